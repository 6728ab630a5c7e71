package org.dynstiff.formula.ball;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Optional;
import java.util.function.Function;

/** A simple zero of a real function, to many digits, by the secant method. */
public final class SecantRoot {
  /** From a fair start the digits grow by 1.6 a step, so this many reach any precision in use. */
  private static final int MOST_STEPS = 40;

  private SecantRoot() {}

  /** Empty unless the function changes sign between two places, and the steps stay between them. */
  public static Optional<BigDecimal> between(
      Function<BigDecimal, Ball> function, BigDecimal from, BigDecimal to, int digits) {
    return function.apply(from).sign() * function.apply(to).sign() < 0
        ? near(function, from, to, digits)
            .filter(zero -> zero.compareTo(from) > 0 && zero.compareTo(to) < 0)
        : Optional.empty();
  }

  /** From two first guesses, until the function cannot be told from zero; empty if it never is. */
  private static Optional<BigDecimal> near(
      Function<BigDecimal, Ball> function, BigDecimal first, BigDecimal second, int digits) {
    MathContext working = new MathContext(digits);
    BigDecimal before = first;
    BigDecimal valueBefore = function.apply(first).toBigDecimal(digits);
    BigDecimal place = second;
    for (int step = 0; step < MOST_STEPS; step++) {
      Ball ball = function.apply(place);
      BigDecimal value = ball.toBigDecimal(digits);
      if (ball.sign() == 0 || place.compareTo(before) == 0) {
        return Optional.of(place);
      } else if (value.compareTo(valueBefore) == 0) {
        break;
      }
      BigDecimal change =
          value.multiply(place.subtract(before)).divide(value.subtract(valueBefore), working);
      before = place;
      valueBefore = value;
      place = place.subtract(change, working);
    }
    return Optional.empty();
  }
}
