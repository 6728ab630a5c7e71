package org.dynstiff.numeric;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class FourierTest {
  @ParameterizedTest
  @CsvSource({"1,1", "2,2", "8,0", "8,1", "8,3", "64,33", "8192,5", "8192,8192"})
  void anyNumberOfTermsGivesTheDirectSum(int size, int terms) {
    Random random = new Random(9);
    double[] pairs = new double[2 * size];
    IntStream.range(0, 2 * terms).forEach(i -> pairs[i] = random.nextGaussian());
    double[] spectrum = pairs.clone();
    new Fourier(size).synthesise(pairs);
    for (int j = 0; j < size; j += 1 + size / 60) {
      Complex sum = Complex.ZERO;
      for (int k = 0; k < terms; k++) {
        sum =
            sum.plus(
                Complex.at(spectrum, k)
                    .times(new Complex(0, 2 * Math.PI * (j * k % size) / size).exp()));
      }
      assertThat(Complex.at(pairs, j).minus(sum).abs()).isLessThan(1e-11);
    }
  }
}
