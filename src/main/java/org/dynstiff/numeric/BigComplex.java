package org.dynstiff.numeric;

import java.math.BigInteger;
import org.apache.commons.math3.fraction.BigFraction;
import org.apfloat.Apcomplex;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;

/**
 * The complex number (re + i im) 2^exponent, cut to a fixed number of bits. Unlike apfloat's
 * numbers it keeps its length through cancellation, which long recurrences need.
 */
public record BigComplex(BigInteger re, BigInteger im, int exponent, int bits) {
  private static final double LOG10_OF_2 = Math.log10(2);

  public static BigComplex of(BigFraction re, BigFraction im, int bits) {
    BigComplex above =
        cut(
            re.getNumerator().multiply(im.getDenominator()),
            im.getNumerator().multiply(re.getDenominator()),
            0,
            bits);
    return above.over(
        cut(re.getDenominator().multiply(im.getDenominator()), BigInteger.ZERO, 0, bits));
  }

  public static BigComplex of(BigFraction value, int bits) {
    return of(value, BigFraction.ZERO, bits);
  }

  public static BigComplex of(long value, int bits) {
    return new BigComplex(BigInteger.valueOf(value), BigInteger.ZERO, 0, bits);
  }

  private static BigComplex cut(BigInteger re, BigInteger im, int exponent, int bits) {
    int excess = Math.max(0, Math.max(re.bitLength(), im.bitLength()) - bits);
    return new BigComplex(re.shiftRight(excess), im.shiftRight(excess), exponent + excess, bits);
  }

  public boolean isZero() {
    return re.signum() == 0 && im.signum() == 0;
  }

  /** The base-2 logarithm of the modulus, to within 1; very negative for zero. */
  public int scale() {
    return isZero() ? Integer.MIN_VALUE / 4 : exponent + Math.max(re.bitLength(), im.bitLength());
  }

  public BigComplex plus(BigComplex other) {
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

  public BigComplex minus(BigComplex other) {
    return plus(other.negate());
  }

  public BigComplex negate() {
    return new BigComplex(re.negate(), im.negate(), exponent, bits);
  }

  public BigComplex times(BigComplex other) {
    return cut(
        re.multiply(other.re).subtract(im.multiply(other.im)),
        re.multiply(other.im).add(im.multiply(other.re)),
        exponent + other.exponent,
        bits);
  }

  /** This number times 2^power. */
  public BigComplex shift(int power) {
    return new BigComplex(re, im, exponent + power, bits);
  }

  public BigComplex over(BigComplex other) {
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

  /** A whole power, or any rational power of a positive number. */
  public BigComplex pow(BigFraction power) {
    if (power.getDenominator().equals(BigInteger.ONE)) {
      BigComplex product = of(1, bits);
      for (int i = Math.abs(power.intValue()); i > 0; i--) {
        product = product.times(this);
      }
      return power.intValue() < 0 ? of(1, bits).over(product) : product;
    }
    long digits = (long) (bits * LOG10_OF_2) + 10;
    Apfloat exact =
        new Apfloat(power.getNumerator(), digits).divide(new Apint(power.getDenominator()));
    Apfloat value = ApfloatMath.pow(toApcomplex(digits).real(), exact);
    int shift = (int) (value.scale() / LOG10_OF_2) - bits - 8;
    Apfloat whole = value.precision(digits).multiply(twoTo(-shift, digits));
    return cut(whole.truncate().toBigInteger(), BigInteger.ZERO, shift, bits);
  }

  private static Apfloat twoTo(int power, long digits) {
    return ApfloatMath.pow(new Apfloat(2, digits + 10), power);
  }

  /** The natural logarithm of the modulus, in double precision. */
  public double logAbs() {
    BigComplex head = cut(re, im, exponent, 60);
    return Math.log(Math.hypot(head.re.doubleValue(), head.im.doubleValue()))
        + head.exponent * Math.log(2);
  }

  public Apcomplex toApcomplex(long digits) {
    Apfloat unit = isZero() ? Apfloat.ONE : twoTo(exponent, digits);
    return new Apcomplex(part(re, unit, digits), part(im, unit, digits));
  }

  private static Apfloat part(BigInteger whole, Apfloat unit, long digits) {
    return whole.signum() == 0
        ? Apfloat.ZERO
        : new Apfloat(whole, digits + 10).multiply(unit).precision(digits);
  }
}
