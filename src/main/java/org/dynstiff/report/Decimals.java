package org.dynstiff.report;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;

/** Numbers for people to read, the same in every locale. */
public final class Decimals {
  /** Outside these powers of ten, a row of zeros is harder to read than an exponent. */
  private static final int LOWEST_PLAIN = -4;

  private static final int HIGHEST_PLAIN = 6;

  private Decimals() {}

  /** Rounds to significant digits and drops trailing zeros: 0.25, 1234.5, 1.5e-7. */
  public static String of(double value, int digits) {
    return Double.isFinite(value) ? of(new BigDecimal(value), digits) : Double.toString(value);
  }

  public static String of(BigDecimal value, int digits) {
    return write(
        value.round(new MathContext(digits, RoundingMode.HALF_EVEN)).stripTrailingZeros(), digits);
  }

  /**
   * Rounds up, so that a bound on an error is still one, and is not shown as a tolerance it missed.
   */
  public static String atLeast(double value, int digits) {
    return Double.isFinite(value)
        ? of(BigDecimal.valueOf(value).round(new MathContext(digits, RoundingMode.CEILING)), digits)
        : Double.toString(value);
  }

  /** With exactly the digits that the value has, trailing zeros too. */
  public static String asIs(BigDecimal value) {
    return write(value, value.precision());
  }

  private static String write(BigDecimal rounded, int digits) {
    int exponent = rounded.precision() - rounded.scale() - 1;
    if (exponent >= LOWEST_PLAIN && exponent <= HIGHEST_PLAIN && exponent < digits) {
      return rounded.toPlainString();
    }
    return rounded.scaleByPowerOfTen(-exponent).toPlainString() + "e" + exponent;
  }
}
