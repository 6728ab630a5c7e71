package org.dynstiff.algebra;

import java.math.BigInteger;
import org.dynstiff.formula.ball.NoResultException;

/** Arithmetic on exponents, which a user's nested powers can drive past the length of a long. */
final class Exponents {
  private Exponents() {}

  static long sum(long first, long second) {
    long sum = first + second;
    return checked(sum, ((first ^ sum) & (second ^ sum)) >= 0);
  }

  static long product(long first, long second) {
    long product = first * second;
    return checked(product, Math.multiplyHigh(first, second) == product >> (Long.SIZE - 1));
  }

  static long of(BigInteger value) {
    return checked(value.longValue(), value.bitLength() < Long.SIZE);
  }

  static int narrowed(long value) {
    return (int) checked(value, (int) value == value);
  }

  private static long checked(long value, boolean fits) {
    if (!fits) {
      throw new NoResultException("an exponent is too long to expand");
    }
    return value;
  }
}
