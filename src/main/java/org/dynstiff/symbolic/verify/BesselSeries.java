package org.dynstiff.symbolic.verify;

import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Rationals;
import org.dynstiff.symbolic.algebra.Polynomial;
import org.dynstiff.symbolic.algebra.Powers;
import org.dynstiff.symbolic.algebra.Variable;

/**
 * The two solutions of (xi^p u')' = c xi^q u as series in c. With g = 2 + q - p they are
 * xi^((1-p)/2) times I and K of order |1-p|/|g| at z = (2 sqrt(c)/|g|) xi^(g/2), each divided by a
 * power of c so that it starts with a constant (Spyrakos and Chen 1990, equations 19 and A1).
 */
record BesselSeries(BigFraction p, BigFraction q) {
  /** At 0 the equation is Euler's, whose solutions are plain powers. */
  BigFraction growth() {
    return q.subtract(p).add(2);
  }

  BigFraction order() {
    return BigFraction.ONE.subtract(p).divide(growth()).abs();
  }

  /** The coefficient of c^k in the solution that holds I. */
  Polynomial regular(int k) {
    return power(order(), k)
        .times(rising(order(), k).multiply(rising(BigFraction.ZERO, k)).reciprocal());
  }

  /** The same for K. If the order is not whole, I of the negative order takes its place. */
  Polynomial singular(int k) {
    Polynomial power = power(order().negate(), k);
    if (!Rationals.isWhole(order())) {
      return power.times(rising(order().negate(), k).multiply(factorial(k)).reciprocal());
    }
    int n = order().intValue();
    if (k < n) {
      return power.times(factorial(n - k - 1).divide(factorial(k)).divide(k % 2 == 0 ? 2 : -2));
    }
    Polynomial logarithm =
        Polynomial.sum(
            List.of(
                Polynomial.of(Variable.GAMMA, 1),
                Polynomial.of(Variable.LOG_XI, 1).times(growth().divide(2)),
                Polynomial.ONE.times(harmonic(k - n).add(harmonic(k)).divide(-2))));
    return power
        .times(logarithm)
        .times(new BigFraction(n % 2 == 0 ? -1 : 1).divide(factorial(k - n)).divide(factorial(k)));
  }

  /** xi^((1-p)/2) (z/2)^(order + 2k), without the powers of c and the constant (1/g)^order. */
  private Polynomial power(BigFraction order, int k) {
    BigFraction exponent =
        BigFraction.ONE.subtract(p).add(growth().multiply(order.add(2 * k))).divide(2);
    return Polynomial.of(growth().pow(-2 * k), Powers.of(Variable.XI, exponent));
  }

  /** (base + 1)(base + 2)...(base + k). */
  private static BigFraction rising(BigFraction base, int k) {
    return IntStream.rangeClosed(1, k)
        .mapToObj(base::add)
        .reduce(BigFraction.ONE, BigFraction::multiply);
  }

  static BigFraction factorial(int k) {
    return rising(BigFraction.ZERO, k);
  }

  private static BigFraction harmonic(int k) {
    return IntStream.rangeClosed(1, k)
        .mapToObj(i -> new BigFraction(1, i))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }
}
