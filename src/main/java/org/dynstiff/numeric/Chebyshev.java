package org.dynstiff.numeric;

import java.util.Arrays;
import java.util.function.DoubleUnaryOperator;
import org.jspecify.annotations.Nullable;

/** Polynomials that stand for smooth functions on [-1, 1], to rounding error. */
public final class Chebyshev {
  /** The number of points at which a function is sampled. */
  public static final int POINTS = 20;

  /** A fit has converged when this many last coefficients are negligible. */
  private static final int TAIL = 3;

  /** Coefficients this far below the allowed error are rounding noise, and are dropped. */
  private static final double NOISE = 0.125;

  private static final double[][] COSINES = new double[POINTS][POINTS];
  private static final double[][] MONOMIALS = new double[POINTS][POINTS];
  private static final double[] WEIGHTS = new double[POINTS];

  static {
    for (int k = 0; k < POINTS; k++) {
      for (int i = 0; i < POINTS; i++) {
        COSINES[k][i] = Math.cos(Math.PI * (k * (2 * i + 1) % (4 * POINTS)) / (2 * POINTS));
        if (k < 2) {
          MONOMIALS[k][k] = 1;
        } else {
          MONOMIALS[k][i] = (i > 0 ? 2 * MONOMIALS[k - 1][i - 1] : 0) - MONOMIALS[k - 2][i];
        }
        WEIGHTS[i] += k % 2 == 1 ? 0 : (k == 0 ? 1 : 2) * COSINES[k][i] / (1 - k * k) / POINTS;
      }
    }
  }

  private Chebyshev() {}

  /** The position of a sampling point. */
  public static double point(int index) {
    return COSINES[1][index];
  }

  /** The function at the sampling points. */
  public static double[] sample(DoubleUnaryOperator function) {
    double[] values = new double[POINTS];
    for (int i = 0; i < POINTS; i++) {
      values[i] = function.applyAsDouble(point(i));
    }
    return values;
  }

  /** The mean over the interval, by Fejer's first rule. */
  public static double mean(double[] values) {
    double sum = 0;
    for (int i = 0; i < POINTS; i++) {
      sum += WEIGHTS[i] * values[i];
    }
    return sum;
  }

  /** The monomial coefficients of the fit, or null if it misses the absolute tolerance. */
  public static double @Nullable [] fit(double[] values, double tolerance) {
    double[] monomial = new double[POINTS];
    int length = 0;
    for (int k = POINTS - 1; k >= 0; k--) {
      double sum = 0;
      for (int i = 0; i < POINTS; i++) {
        // Taking off a constant keeps the rounding of the cosines out of the higher coefficients.
        sum += (values[i] - values[0]) * COSINES[k][i];
      }
      double coefficient = k == 0 ? values[0] + sum / POINTS : 2 * sum / POINTS;
      if (k >= POINTS - TAIL) {
        if (!(Math.abs(coefficient) <= tolerance)) {
          return null;
        }
      } else if (length > 0 || k == 0 || Math.abs(coefficient) > NOISE * tolerance) {
        length = Math.max(length, k + 1);
        for (int i = k; i >= 0; i -= 2) {
          monomial[i] += coefficient * MONOMIALS[k][i];
        }
      }
    }
    return Arrays.copyOf(monomial, length);
  }
}
