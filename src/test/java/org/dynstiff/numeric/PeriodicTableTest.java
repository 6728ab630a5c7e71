package org.dynstiff.numeric;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PeriodicTableTest {
  private static Complex wave(double place) {
    return new Complex(0, 1 + 2 * Math.PI * place / 16).exp();
  }

  @ParameterizedTest
  @ValueSource(doubles = {0, 5, 63, 0.5, 31.999999999, 63.25, -0.75, 70.3})
  void aWaveOfSixteenEntriesIsRightAcrossTheEnds(double place) {
    double[] values = new double[64];
    double[] pairs = new double[128];
    for (int j = 0; j < values.length; j++) {
      values[j] = wave(j).re();
      wave(j).store(pairs, j);
    }
    assertThat(PeriodicTable.at(values, place)).isCloseTo(wave(place).re(), within(1e-14));
    assertThat(PeriodicTable.pairAt(pairs, place).minus(wave(place)).abs()).isLessThan(1e-14);
  }
}
