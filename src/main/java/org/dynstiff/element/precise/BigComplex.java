package org.dynstiff.element.precise;

import java.math.BigInteger;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.Elementary;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.input.InputException;

/**
 * The complex number (re + i im) 2^exponent, cut to a fixed number of bits. It is this package's
 * working number only, and results leave as a {@link ComplexBall}. Balls, which also bound their
 * error, were measured to take two to three times as long for a product and a sum.
 */
record BigComplex(BigInteger re, BigInteger im, int exponent, int bits) {
  /** Covers what an elementary function loses in reducing its argument. */
  private static final int FUNCTION_GUARD_BITS = 16;

  /** Keeps a sum of exponents inside an int, and above the scale that stands for zero. */
  private static final int LARGEST_EXPONENT = 1 << 28;

  static BigComplex of(BigFraction re, BigFraction im, int bits) {
    BigComplex above =
        cut(
            re.getNumerator().multiply(im.getDenominator()),
            im.getNumerator().multiply(re.getDenominator()),
            0,
            bits);
    return above.over(
        cut(re.getDenominator().multiply(im.getDenominator()), BigInteger.ZERO, 0, bits));
  }

  static BigComplex of(BigFraction value, int bits) {
    return of(value, BigFraction.ZERO, bits);
  }

  /** The midpoint of a ball. */
  static BigComplex of(Ball value, int bits) {
    return cut(value.mantissa(), BigInteger.ZERO, value.exponent(), bits);
  }

  static BigComplex of(long value, int bits) {
    return new BigComplex(BigInteger.valueOf(value), BigInteger.ZERO, 0, bits);
  }

  private static BigComplex cut(BigInteger re, BigInteger im, long exponent, int bits) {
    int length = Math.max(re.bitLength(), im.bitLength());
    if (re.signum() == 0 && im.signum() == 0) {
      return new BigComplex(re, im, 0, bits);
    } else if (Math.abs(exponent) > LARGEST_EXPONENT) {
      throw new OutOfReachException(
          "the numbers overflow: an entry is too large or too small to hold; use a smaller s or N");
    }
    int excess = Math.max(0, length - bits);
    return new BigComplex(
        re.shiftRight(excess), im.shiftRight(excess), (int) exponent + excess, bits);
  }

  boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** The base-2 logarithm of the modulus, to within 1; very negative for zero. */
  int scale() {
    return isZero() ? Integer.MIN_VALUE / 4 : exponent + Math.max(re.bitLength(), im.bitLength());
  }

  BigComplex plus(BigComplex other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    int gap = scale() - other.scale();
    if (Math.abs(gap) > bits + 2) {
      return gap > 0 ? this : other;
    }
    int low = Math.min(exponent, other.exponent);
    return cut(
        re.shiftLeft(exponent - low).add(other.re.shiftLeft(other.exponent - low)),
        im.shiftLeft(exponent - low).add(other.im.shiftLeft(other.exponent - low)),
        low,
        bits);
  }

  BigComplex minus(BigComplex other) {
    return plus(other.negate());
  }

  BigComplex negate() {
    return new BigComplex(re.negate(), im.negate(), exponent, bits);
  }

  BigComplex times(BigComplex other) {
    if (im.signum() == 0 && other.im.signum() == 0) {
      return cut(re.multiply(other.re), im, exponent + other.exponent, bits);
    }
    return cut(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent,
        bits);
  }

  /** This number times 2^power. */
  BigComplex shift(int power) {
    return new BigComplex(re, im, exponent + power, bits);
  }

  BigComplex over(BigComplex other) {
    if (other.isZero()) {
      throw NoValueException.atThisPrecision("division by zero");
    }
    BigInteger norm = other.re.multiply(other.re).add(other.im.multiply(other.im));
    BigInteger x = re.multiply(other.re).add(im.multiply(other.im));
    BigInteger y = im.multiply(other.re).subtract(re.multiply(other.im));
    int room = Math.max(0, bits + 2 + norm.bitLength() - Math.max(x.bitLength(), y.bitLength()));
    return cut(
        x.shiftLeft(room).divide(norm),
        y.shiftLeft(room).divide(norm),
        exponent - other.exponent - room,
        bits);
  }

  /** This number over a small positive one, for a third of the work of {@link #over}. */
  BigComplex over(int divisor) {
    int room = Integer.SIZE + Math.max(0, bits - Math.max(re.bitLength(), im.bitLength()));
    BigInteger below = BigInteger.valueOf(divisor);
    return cut(
        re.shiftLeft(room).divide(below), im.shiftLeft(room).divide(below), exponent - room, bits);
  }

  /** A whole power, or any rational power of a positive number. */
  BigComplex pow(BigFraction power) {
    if (power.getDenominator().equals(BigInteger.ONE)) {
      BigComplex product = of(1, bits);
      for (int i = Math.abs(power.intValue()); i > 0; i--) {
        product = product.times(this);
      }
      return power.intValue() < 0 ? of(1, bits).over(product) : product;
    }
    return through(base -> Elementary.pow(base, power));
  }

  /** A real function of a real number. */
  BigComplex through(UnaryOperator<ComplexBall> function) {
    Ball exact = Ball.of(re, bits + FUNCTION_GUARD_BITS).scaled(exponent);
    ComplexBall value = function.apply(ComplexBall.of(exact));
    if (!value.isReal()) {
      throw new InputException("a coefficient is not real along the member; check the values");
    }
    return of(value.re(), bits);
  }

  /** The natural logarithm of the modulus, in double precision. */
  double logAbs() {
    BigComplex head = cut(re, im, exponent, 60);
    return Math.log(Math.hypot(head.re.doubleValue(), head.im.doubleValue()))
        + head.exponent * Math.log(2);
  }

  Enclosure enclosure() {
    return Enclosure.of(toBall(Long.SIZE));
  }

  /** As a ball, given how many of its bits are certain. */
  ComplexBall toBall(int certainBits) {
    return isZero()
        ? ComplexBall.ZERO
        : new ComplexBall(Ball.of(re, bits), Ball.of(im, bits))
            .scaled(exponent)
            .widened(scale() - certainBits, im.signum() == 0);
  }
}
