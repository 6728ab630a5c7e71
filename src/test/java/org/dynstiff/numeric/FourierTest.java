package org.dynstiff.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FourierTest {
  private static double[] spectrum(int terms) {
    Random random = new Random(9);
    return DoubleStream.generate(random::nextGaussian).limit(2L * terms).toArray();
  }

  private static Complex directSum(double[] spectrum, int j, int points) {
    Complex sum = Complex.ZERO;
    for (int k = 0; 2 * k < spectrum.length; k++) {
      Complex turn = new Complex(0, 2 * Math.PI * (j * k % points) / points).exp();
      sum = sum.plus(Complex.at(spectrum, k).times(turn));
    }
    return sum;
  }

  @ParameterizedTest
  @CsvSource({
    "1,1,1",
    "2,2,2",
    "8,8,0",
    "8,8,1",
    "8,8,3",
    "64,64,33",
    "8192,32,32",
    "8192,8192,5",
    "8192,8192,8192"
  })
  void anyNumberOfTermsGivesTheDirectSum(int most, int points, int terms) {
    double[] spectrum = spectrum(terms);
    double[] pairs = Arrays.copyOf(spectrum, 2 * points);
    new Fourier(most).synthesise(pairs);
    for (int j = 0; j < points; j += 1 + points / 60) {
      assertThat(Complex.at(pairs, j).minus(directSum(spectrum, j, points)).abs())
          .isLessThan(1e-11);
    }
  }

  @ParameterizedTest
  @CsvSource({"4,4,1", "64,64,16", "8192,128,32", "8192,8192,3", "8192,8192,2048"})
  void realSumsAreTheRealPartOfTheDirectSum(int most, int points, int terms) {
    double[] spectrum = spectrum(terms);
    double[] sums = new Fourier(most).realSums(spectrum, points);
    for (int j = 0; j < points; j += 1 + 2 * (points / 120)) {
      assertThat(sums[j]).isCloseTo(directSum(spectrum, j, points).re(), within(1e-11));
    }
  }
}
