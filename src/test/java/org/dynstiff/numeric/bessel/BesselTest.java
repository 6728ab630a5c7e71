package org.dynstiff.numeric.bessel;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Arrays;
import org.dynstiff.Reference;
import org.dynstiff.numeric.Complex;
import org.junit.jupiter.api.Test;

class BesselTest {
  @Test
  void everyRegionMatchesMpmath() {
    double[] values = new double[8];

    for (String line : Reference.lines("bessel.csv")) {
      if (line.startsWith("#")) {
        continue;
      }
      double[] row = Arrays.stream(line.split(",")).mapToDouble(Double::parseDouble).toArray();
      double[] expected = Arrays.copyOfRange(row, 3, row.length);
      new Bessel(row[0]).scaled(new Complex(row[1], row[2]), values);
      for (int i = 0; i < 4; i++) {
        // Near a zero of one order, the other gives the size of the oscillation.
        double size =
            Math.max(Complex.at(expected, i).abs(), i < 2 ? Complex.at(expected, 1).abs() : 0);
        double error = Complex.at(values, i).minus(Complex.at(expected, i)).abs();

        assertThat(error / size).as(line).isLessThan(1e-13);
      }
    }
  }
}
