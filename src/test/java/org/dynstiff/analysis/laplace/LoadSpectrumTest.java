package org.dynstiff.analysis.laplace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegrator;
import org.apache.commons.math3.analysis.integration.gauss.GaussIntegratorFactory;
import org.dynstiff.model.History;
import org.dynstiff.model.Model;
import org.dynstiff.numeric.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Each route to the transform of a polyline, against quadrature of the defining integral. */
class LoadSpectrumTest {
  private static final GaussIntegrator RULE = new GaussIntegratorFactory().legendre(24);

  /** Its period is 5.12, in steps of 0.01. */
  private static final BromwichContour CONTOUR =
      BromwichContour.of(new Model.Timing(2, 200, 1e-3), 1, 0);

  private static Complex quadrature(History.Polyline line, Complex s) {
    int last = line.size() - 1;
    Complex sum = s.times(-line.time(last)).exp().times(line.value(last)).over(s);
    for (int i = 0; i < last; i++) {
      double width = line.time(i + 1) - line.time(i);
      int parts = 1 + (int) (s.abs() * width / 10);
      for (int part = 0; part < parts; part++) {
        for (int j = 0; j < RULE.getNumberOfPoints(); j++) {
          double share = (part + (1 + RULE.getPoint(j)) / 2) / parts;
          double value = line.value(i) + share * (line.value(i + 1) - line.value(i));
          double weight = RULE.getWeight(j) * width / parts / 2;
          sum = sum.plus(s.times(-line.time(i) - share * width).exp().times(value * weight));
        }
      }
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "1, 0.3, 0.1, 0, false, CornerSpectrum",
    "7, 0, 0.2, 0.9, true, CornerSpectrum",
    "5, 0.5, 1e-9, 0.5, false, CornerSpectrum",
    "150, 0, 0.01, 0, false, EvenRecord",
    "150, 0.137, 0.01, 0, true, EvenRecord",
    "150, 0, 0.0123, 0, true, EvenRecord",
    "400, 0, 0.0005, 0, false, EvenRecord",
    "150, 0.1, 0.01, 0.9, true, RecordSpectrum"
  })
  void everyRouteGivesTheIntegral(
      int points, double start, double step, double jitter, boolean drops, String route) {
    Random random = new Random(points);
    double[] times =
        IntStream.range(0, points)
            .mapToDouble(i -> start + step * (i + jitter * random.nextDouble()))
            .toArray();
    double[] values = random.doubles(points, -1, 1).toArray();
    History.Polyline line = new History.Polyline(times, values);
    if (drops) {
      line =
          line.asRecord(
              new History.RecordLabel("record", points, 0, Optional.empty(), Optional.empty()));
    }
    LoadSpectrum spectrum = LoadSpectrum.of(new LoadTransform(line, 2), CONTOUR);
    assertThat(spectrum.getClass().getSimpleName()).isEqualTo(route);
    for (int[] band : new int[][] {{0, 256}, {2048, 4096}}) {
      spectrum.startBand(band[0], band[1]);
      double[] pairs = spectrum.at(band[0], band[1]);
      for (int k = band[0]; k < band[1]; k += 1 + k / 8) {
        Complex s = CONTOUR.at(k);
        Complex error = Complex.at(pairs, k - band[0]).minus(quadrature(line, s));
        assertThat(error.abs() * s.abs()).as("frequency %d", k).isLessThan(1e-10);
      }
    }
  }
}
