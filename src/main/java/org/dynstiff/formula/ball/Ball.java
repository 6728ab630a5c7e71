package org.dynstiff.formula.ball;

import java.math.BigDecimal;
import java.math.BigInteger;
import java.math.MathContext;
import java.math.RoundingMode;
import org.apache.commons.math3.fraction.BigFraction;

/**
 * A real number known to lie within 2^error of mantissa * 2^exponent. A result keeps as many bits
 * as the more precise operand, and its error covers those of the operands and the rounding.
 *
 * @param error the binary logarithm of the radius; minus infinity for an exact number
 * @param bits the working precision
 */
public record Ball(BigInteger mantissa, long exponent, double error, int bits) {
  static final double EXACT = Double.NEGATIVE_INFINITY;
  private static final int FEWEST_BITS = 64;
  private static final double LN_2 = Math.log(2);

  /** Keeps every exponent, and the sum of two, well inside a long and a double. */
  private static final long LARGEST_EXPONENT = 1L << 42;

  /** Added to every logarithmic bound, to cover the rounding of the doubles that hold it. */
  private static final double SLACK = 1.0 / 256;

  public static final Ball ZERO = of(0);
  public static final Ball ONE = of(1);

  public static Ball of(long value) {
    return new Ball(BigInteger.valueOf(value), 0, EXACT, FEWEST_BITS);
  }

  public static Ball of(BigInteger value, int bits) {
    return rounded(value, 0, EXACT, bits);
  }

  public static Ball of(BigFraction value, int bits) {
    return of(value.getNumerator(), bits).over(of(value.getDenominator(), bits));
  }

  public static Ball of(BigDecimal value, int bits) {
    Ball scale = of(BigInteger.TEN.pow(Math.abs(value.scale())), bits);
    Ball digits = of(value.unscaledValue(), bits);
    return value.scale() > 0 ? digits.over(scale) : digits.times(scale);
  }

  /** Exactly this double. */
  public static Ball of(double value, int bits) {
    int shift = Math.getExponent(value) - 52;
    return rounded(BigInteger.valueOf((long) Math.scalb(value, -shift)), shift, EXACT, bits);
  }

  /** The working precision that holds so many decimal digits. */
  public static int bitsFor(int digits) {
    return (int) Math.ceil(digits * Math.log(10) / LN_2);
  }

  private static Ball rounded(BigInteger mantissa, long exponent, double error, int bits) {
    if (mantissa.signum() == 0) {
      return new Ball(mantissa, 0, error, bits);
    }
    if (Math.abs(exponent) > LARGEST_EXPONENT) {
      throw NoValueException.definite("a value is too large or too small");
    }
    int excess = mantissa.bitLength() - bits;
    if (excess <= 0) {
      return new Ball(mantissa, exponent, error, bits);
    }
    double total = mantissa.getLowestSetBit() >= excess ? error : sum(error, exponent + excess);
    return new Ball(mantissa.shiftRight(excess), exponent + excess, total, bits);
  }

  /** An upper bound on log2(2^a + 2^b), by the chord of a convex function. */
  static double sum(double a, double b) {
    double high = Math.max(a, b);
    double gap = high - Math.min(a, b);
    if (!(gap < Double.POSITIVE_INFINITY)) {
      return high;
    }
    return high + SLACK + (gap < 1 ? 1 - 0.41 * gap : Math.scalb(1.45, -(int) Math.min(gap, 60)));
  }

  /** The binary logarithm of the midpoint's size. */
  public double size() {
    int shift = Math.max(0, mantissa.bitLength() - 60);
    return Math.log(Math.abs(mantissa.shiftRight(shift).doubleValue())) / LN_2 + shift + exponent;
  }

  /** The binary logarithm of a size that no number in the ball exceeds. */
  public double bound() {
    return sum(size(), error);
  }

  public boolean isZero() {
    return mantissa.signum() == 0 && error == EXACT;
  }

  /** 1 or -1 if every number in the ball has that sign by a factor of two, and otherwise 0. */
  public int sign() {
    return size() > error + 1 ? mantissa.signum() : 0;
  }

  public Ball withBits(int precision) {
    return rounded(mantissa, exponent, error, precision);
  }

  /** Adds 2^extra to the radius. */
  public Ball widened(double extra) {
    return new Ball(mantissa, exponent, sum(error, extra), bits);
  }

  public Ball negate() {
    return new Ball(mantissa.negate(), exponent, error, bits);
  }

  /** Times 2^power. */
  public Ball scaled(long power) {
    return rounded(mantissa, exponent + power, error + power, bits);
  }

  public Ball plus(Ball other) {
    int precision = Math.max(bits, other.bits);
    if (other.mantissa.signum() == 0 || isFarAbove(other, precision)) {
      return rounded(mantissa, exponent, sum(error, other.bound()), precision);
    }
    if (mantissa.signum() == 0 || other.isFarAbove(this, precision)) {
      return other.plus(this);
    }
    long low = Math.min(exponent, other.exponent);
    BigInteger total =
        mantissa
            .shiftLeft((int) (exponent - low))
            .add(other.mantissa.shiftLeft((int) (other.exponent - low)));
    return rounded(total, low, sum(error, other.error), precision);
  }

  private boolean isFarAbove(Ball other, int precision) {
    long gap = exponent + mantissa.bitLength() - other.exponent - other.mantissa.bitLength();
    return mantissa.signum() != 0 && gap > precision + 2;
  }

  public Ball minus(Ball other) {
    return plus(other.negate());
  }

  public Ball times(Ball other) {
    int precision = Math.max(bits, other.bits);
    if (isZero() || other.isZero()) {
      return new Ball(BigInteger.ZERO, 0, EXACT, precision);
    }
    double spread =
        sum(
            error == EXACT ? EXACT : error + other.bound(),
            other.error == EXACT ? EXACT : other.error + size());
    return rounded(mantissa.multiply(other.mantissa), exponent + other.exponent, spread, precision);
  }

  public Ball over(Ball other) {
    if (other.isZero()) {
      throw NoValueException.definite("division by zero");
    }
    double below = other.size();
    if (below <= other.error + 1) {
      throw NoValueException.atThisPrecision("division by zero");
    }
    int precision = Math.max(bits, other.bits);
    int shift = Math.max(0, precision + other.mantissa.bitLength() - mantissa.bitLength());
    BigInteger[] parts = mantissa.shiftLeft(shift).divideAndRemainder(other.mantissa);
    long unit = exponent - other.exponent - shift;
    // The least divisor in the ball is its midpoint times 1 - d, and 1/(1 - d) <= 2^(2 d).
    double least = below - (other.error == EXACT ? 0 : 2 * Math.pow(2, other.error - below));
    double spread = sum(error, size() + other.error - below) - least + SLACK;
    return rounded(parts[0], unit, parts[1].signum() == 0 ? spread : sum(spread, unit), precision);
  }

  /** The square root of a positive ball. */
  Ball sqrt() {
    int shift = 2 * bits - mantissa.bitLength();
    shift += (int) ((exponent - shift) & 1);
    BigInteger square = mantissa.shiftLeft(shift);
    BigInteger root = floorSqrt(square);
    long unit = (exponent - shift) / 2;
    double spread = error - size() / 2;
    return rounded(root, unit, root.pow(2).equals(square) ? spread : sum(spread, unit), bits);
  }

  /** One Newton step from the root of the upper half. Java 17 takes every step at full length. */
  private static BigInteger floorSqrt(BigInteger square) {
    if (square.bitLength() < Long.SIZE) {
      return square.sqrt();
    }
    int dropped = square.bitLength() / 4 - 1;
    BigInteger guess = floorSqrt(square.shiftRight(2 * dropped)).shiftLeft(dropped);
    BigInteger root = guess.add(square.divide(guess)).shiftRight(1);
    return root.pow(2).compareTo(square) > 0 ? root.subtract(BigInteger.ONE) : root;
  }

  /** The midpoint, to the nearest double. */
  public double doubleValue() {
    int shift = Math.max(0, mantissa.bitLength() - 120);
    int power = (int) Math.max(-5000, Math.min(5000, exponent + shift));
    return Math.scalb(mantissa.shiftRight(shift).doubleValue(), power);
  }

  /** The midpoint, rounded to significant digits. */
  public BigDecimal toBigDecimal(int digits) {
    if (Math.abs(exponent) > Integer.MAX_VALUE / 4) {
      throw NoValueException.definite("a value is too large or too small to write");
    }
    MathContext wide = new MathContext(digits + 15);
    return new BigDecimal(mantissa)
        .multiply(BigDecimal.valueOf(2).pow((int) exponent, wide), wide)
        .round(new MathContext(digits, RoundingMode.HALF_EVEN));
  }
}
