package org.dynstiff.numeric.bessel;

import org.dynstiff.numeric.Complex;

/**
 * Hankel's expansions (Abramowitz and Stegun, 9.7.1 and 9.7.2). I and K share the sums of the even
 * and the odd terms. At half-integer orders they end, and are the hyperbolic closed forms.
 */
final class LargeArgument {
  /** From this modulus on, the smallest term, about exp(-2 |z|), is below rounding. */
  private static final double CONVERGES = 18;

  private static final int TERMS = 40;
  private static final double NEGLIGIBLE = 5e-17;

  private final double[] lower;
  private final double[] upper;
  private final double threshold;
  private final Complex turn;

  /** The number of pairs of terms that a modulus in each octave needs. */
  private final int[] pairs = new int[32];

  LargeArgument(double order) {
    lower = coefficients(order);
    upper = coefficients(order + 1);
    // Below (order + 1)^2 / 2 the first terms grow, and cancel.
    threshold = Math.max(upper[TERMS - 1] == 0 ? 1 : CONVERGES, (order + 1) * (order + 1) / 2);
    turn = new Complex(-Math.sin(Math.PI * order), Math.cos(Math.PI * order));
    for (int octave = 0; octave < pairs.length; octave++) {
      double modulus = Math.max(threshold, Math.scalb(1.0, octave));
      double power = 1;
      for (int k = 0; k < TERMS; k++, power *= modulus) {
        if (Math.max(Math.abs(lower[k]), Math.abs(upper[k])) > NEGLIGIBLE * power) {
          pairs[octave] = k / 2 + 1;
        }
      }
    }
  }

  private static double[] coefficients(double order) {
    double[] terms = new double[TERMS];
    terms[0] = 1;
    for (int k = 1; k < TERMS; k++) {
      terms[k] = terms[k - 1] * (order - k + 0.5) * (order + k - 0.5) / (2 * k);
    }
    return terms;
  }

  boolean covers(double modulus) {
    return modulus >= threshold;
  }

  void dominant(Complex z, double modulus, double[] values) {
    Complex inverse = z.inverse();
    Complex square = inverse.times(inverse);
    Complex root = inverse.times(0.5 / Math.PI).sqrt();
    int count = pairs[Math.min(pairs.length - 1, Math.getExponent(modulus))];
    for (int step = 0; step < 2; step++) {
      double[] terms = step == 0 ? lower : upper;
      double evenRe = 0;
      double evenIm = 0;
      double oddRe = 0;
      double oddIm = 0;
      for (int k = 2 * count - 2; k >= 0; k -= 2) {
        double next = evenRe * square.re() - evenIm * square.im() + terms[k];
        evenIm = evenRe * square.im() + evenIm * square.re();
        evenRe = next;
        next = oddRe * square.re() - oddIm * square.im() + terms[k + 1];
        oddIm = oddRe * square.im() + oddIm * square.re();
        oddRe = next;
      }
      Complex even = new Complex(evenRe, evenIm);
      Complex odd = new Complex(oddRe, oddIm).times(inverse);
      even.minus(odd).times(root).store(values, Bessel.I + step);
      even.plus(odd).times(root).times(Math.PI).store(values, Bessel.K + step);
    }
  }

  /** Adds to I its part in exp(-z), which matters near the imaginary axis. */
  void addRecessive(Complex z, double[] values) {
    Complex phase = new Complex(turn.re(), z.im() >= 0 ? turn.im() : -turn.im());
    Complex factor = z.times(-2).exp().times(phase).times(1 / Math.PI);
    factor.times(Complex.at(values, Bessel.K)).addTo(values, Bessel.I);
    factor.times(Complex.at(values, Bessel.K + 1)).negate().addTo(values, Bessel.I + 1);
  }
}
