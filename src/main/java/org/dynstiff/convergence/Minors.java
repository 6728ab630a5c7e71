package org.dynstiff.convergence;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.dynstiff.numeric.Series;

/**
 * Integrates the minors of the solutions that vanish at end a (the compound matrix method), which
 * unlike the solutions themselves lose no digits in strong tension. The minor of the displacements
 * at end b is B. Each minor is an array: a complex number, or a power series in s.
 */
final class Minors {
  private static final double TOLERANCE = 1e-13;

  /** The minors are rescaled after each piece, so that they cannot overflow. */
  private static final int PIECES = 8;

  /** Ends the integration of a member that is thousands of waves long. */
  private static final int MOST_EVALUATIONS = 100_000;

  /** Multiplies the number that starts at an offset by a coefficient. */
  @FunctionalInterface
  interface Multiplier {
    double[] times(LocalSystem.Coefficient coefficient, double[] numbers, int offset);
  }

  /**
   * The minors at end b, divided by exp(logScale).
   *
   * @param denominator B
   * @param numerator the last diagonal entry of S, times B
   */
  record End(double[] denominator, double[] numerator, double logScale) {}

  private final LocalSystem system;

  /** The rows of each minor, as bits. */
  private final List<Integer> rowSets;

  private long evaluations;

  Minors(LocalSystem system) {
    this.system = system;
    int size = system.size();
    rowSets =
        IntStream.range(0, 1 << size)
            .filter(set -> 2 * Integer.bitCount(set) == size)
            .boxed()
            .toList();
  }

  /** The work done so far, in evaluations of the system. */
  long evaluations() {
    return evaluations;
  }

  End integrate(int length, Multiplier multiplier) {
    double[] state = new double[rowSets.size() * length];
    state[state.length - length] = 1;
    FirstOrderDifferentialEquations equations =
        new FirstOrderDifferentialEquations() {
          @Override
          public int getDimension() {
            return state.length;
          }

          @Override
          public void computeDerivatives(double t, double[] minors, double[] slopes) {
            slopes(t, minors, slopes, multiplier);
          }
        };
    DormandPrince853Integrator integrator =
        new DormandPrince853Integrator(0, 1, TOLERANCE / 100, TOLERANCE);
    integrator.setMaxEvaluations(MOST_EVALUATIONS / PIECES);
    double logScale = 0;
    for (int piece = 0; piece < PIECES; piece++) {
      integrator.integrate(
          equations, (double) piece / PIECES, state, (piece + 1.0) / PIECES, state);
      double largest = Series.largest(state);
      Arrays.setAll(state, i -> state[i] / largest);
      logScale += StrictMath.log(largest);
    }
    int n = system.size() / 2;
    int last = length * rowSets.indexOf((1 << n - 1) - 1 | 1 << 2 * n - 1);
    return new End(
        Arrays.copyOf(state, length), Arrays.copyOfRange(state, last, last + length), logScale);
  }

  /** The derivative of a minor replaces each of its rows in turn by that row's derivative. */
  private void slopes(double t, double[] minors, double[] slopes, Multiplier multiplier) {
    evaluations++;
    int length = minors.length / rowSets.size();
    Arrays.fill(slopes, 0);
    for (LocalSystem.Coefficient c : system.at(t)) {
      for (int target = 0; target < rowSets.size(); target++) {
        int others = rowSets.get(target) ^ 1 << c.row();
        int source = rowSets.indexOf(others | 1 << c.column());
        if (others < rowSets.get(target) && source >= 0) {
          int passed = Integer.bitCount(others & ((1 << c.row()) - 1 ^ (1 << c.column()) - 1));
          double[] product = multiplier.times(c, minors, source * length);
          for (int i = 0; i < length; i++) {
            slopes[target * length + i] += passed % 2 == 0 ? product[i] : -product[i];
          }
        }
      }
    }
  }
}
