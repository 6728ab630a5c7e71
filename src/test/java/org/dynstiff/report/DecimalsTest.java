package org.dynstiff.report;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DecimalsTest {
  @ParameterizedTest
  @CsvSource({
    "1.03e-3, 0.0011",
    "1e-3, 0.001",
    "9.91e-5, 0.0001",
    "2.301e-7, 2.4e-7",
    "0, 0",
    "Infinity, Infinity"
  })
  void anEstimateIsNeverShownSmallerThanItIs(double estimate, String shown) {
    assertThat(Decimals.atLeast(estimate, 2)).isEqualTo(shown);
  }
}
