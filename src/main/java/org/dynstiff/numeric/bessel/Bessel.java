package org.dynstiff.numeric.bessel;

import org.dynstiff.numeric.Complex;

/**
 * The scaled functions exp(-z) I and exp(z) K, of the orders nu and nu + 1 together, for Re z >= 0.
 * Each is within 1e-13 of the size of its oscillation. Immutable.
 */
public final class Bessel {
  /** The place of I of order nu among the four complex results; order nu + 1 follows it. */
  public static final int I = 0;

  /** The place of K of order nu; order nu + 1 follows it. */
  public static final int K = 2;

  /** The power series lose about exp(|z| + Re z) to cancellation, so they stop here. */
  private static final double SERIES_REACH = 5;

  /** The recurrence for K converges as exp(-sqrt(2 n (|z| + Re z))), to 1e-16 at this product. */
  private static final double K_TERMS = 640;

  /** Backward recurrences are scaled down past this size, so that they cannot overflow. */
  private static final double RESCALE = 1e100;

  private final double order;
  private final int steps;
  private final double fraction;
  private final SmallArgument small;
  private final LargeArgument large;

  /** For an order of -1/2 or more. */
  public Bessel(double order) {
    this.order = order;
    steps = (int) Math.floor(order + 0.5);
    fraction = order - steps;
    small = new SmallArgument(fraction, steps);
    large = new LargeArgument(order);
  }

  /** Writes the four values, real and imaginary parts in turn. */
  public void scaled(Complex z, double[] values) {
    double modulus = z.abs();
    if (large.covers(modulus)) {
      large.dominant(z, modulus, values);
      large.addRecessive(z, values);
    } else if (modulus + z.re() <= SERIES_REACH) {
      small.scaled(z, modulus, values);
      raiseK(z, values);
    } else {
      fractionalK(z, modulus, values);
      raiseK(z, values);
      wronskianI(z, modulus, values);
    }
  }

  /** Whether {@link #withoutRecessive} may be used at this modulus. */
  public boolean isLarge(double modulus) {
    return large.covers(modulus);
  }

  /**
   * As {@link #scaled} at a large argument, but I lacks a constant multiple of K. Cross products of
   * I and K do not change, and are spared the rounding of the huge phase 2 z.
   */
  public void withoutRecessive(Complex z, double[] values) {
    large.dominant(z, z.abs(), values);
  }

  /** Temme (1975): K of the fractional order by backward recurrence on confluent functions. */
  private void fractionalK(Complex z, double modulus, double[] values) {
    double base = 0.25 - fraction * fraction;
    double nextRe = 0;
    double nextIm = 0;
    double re = 1;
    double im = 0;
    double sumRe = 1;
    double sumIm = 0;
    for (int n = (int) (K_TERMS / (modulus + z.re())) + 8; n > 0; n--) {
      double share = 2 * n / ((n - 1.0) * n + base);
      double shift = n + z.re();
      double back = 0.5 * (n + 1);
      double newRe = share * (shift * re - z.im() * im - back * nextRe);
      double newIm = share * (shift * im + z.im() * re - back * nextIm);
      nextRe = re;
      nextIm = im;
      re = newRe;
      im = newIm;
      sumRe += re;
      sumIm += im;
    }
    Complex inverse = z.inverse();
    Complex k = inverse.times(Math.PI / 2).sqrt();
    Complex ratio = z.plus(fraction + 0.5);
    // At order -1/2 the sum is its first term, and the last step has divided by zero.
    if (base > 0) {
      Complex first = new Complex(re, im);
      k = k.times(first.over(new Complex(sumRe, sumIm)));
      ratio = ratio.minus(new Complex(nextRe, nextIm).over(first));
    }
    k.store(values, K);
    k.times(ratio).times(inverse).store(values, K + 1);
  }

  /** Upward recurrence, which is stable for K. */
  private void raiseK(Complex z, double[] values) {
    for (int n = 1; n <= steps; n++) {
      Complex upper = Complex.at(values, K + 1);
      upper.over(z).times(2 * (fraction + n)).plus(Complex.at(values, K)).store(values, K + 1);
      upper.store(values, K);
    }
  }

  /** The ratio of the two I by backward recurrence, and their size from the Wronskian. */
  private void wronskianI(Complex z, double modulus, double[] values) {
    Complex inverse = z.inverse();
    double upperRe = 0;
    double upperIm = 0;
    double re = 1;
    double im = 0;
    for (int n = (int) (1.15 * modulus + 3 * Math.sqrt(modulus)) + 12; n > 0; n--) {
      double x = 2 * (order + n) * inverse.re();
      double y = 2 * (order + n) * inverse.im();
      double scale = Math.abs(re) > RESCALE ? 1 / RESCALE : 1;
      double lowerRe = scale * (x * re - y * im + upperRe);
      double lowerIm = scale * (x * im + y * re + upperIm);
      upperRe = scale * re;
      upperIm = scale * im;
      re = lowerRe;
      im = lowerIm;
    }
    Complex lower = new Complex(re, im);
    Complex upper = new Complex(upperRe, upperIm);
    Complex scale =
        inverse.over(
            lower.times(Complex.at(values, K + 1)).plus(upper.times(Complex.at(values, K))));
    lower.times(scale).store(values, I);
    upper.times(scale).store(values, I + 1);
  }
}
