package org.dynstiff.convergence;

import java.util.Arrays;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.dynstiff.numeric.RealSeries;

/**
 * Integrates the minors of the solutions that vanish at end a (the compound matrix method), which
 * unlike the solutions themselves lose no digits in strong tension. The minor of the displacements
 * at end b is B. Each minor is an array: a complex number, or a power series in s.
 */
final class CompoundMatrix {
  private static final double TOLERANCE = 1e-13;

  /** The minors are rescaled after each piece, so that they cannot overflow. */
  private static final int PIECES = 8;

  /** The integrator refuses an interval that is shorter than this. */
  private static final double SLIVER = 1e-12;

  /** Ends the integration of a member that is thousands of waves long. */
  private static final int MOST_EVALUATIONS = 100_000;

  /** A beam has six minors, and is the measure of the work done. */
  private static final int BEAM_MINORS = 6;

  /** Multiplies the number that starts at an offset by an entry of the system. */
  @FunctionalInterface
  interface Multiplier {
    double[] times(LocalSystem.Entry entry, double[] numbers, int offset);
  }

  /**
   * The minors at end b, divided by exp(logScale).
   *
   * @param denominator B
   * @param numerator the sum of the diagonal of S at end b, times B; every mode shows in it
   */
  record End(double[] denominator, double[] numerator, double logScale) {}

  private final LocalSystem system;

  /** The rows of each minor: bit i is set if it has row i. */
  private final int[] rowSets;

  private final double[] breaks;
  private long work;

  CompoundMatrix(LocalSystem system) {
    this.system = system;
    int size = system.size();
    // An integrator would step over a narrow feature that no break shows it.
    breaks =
        DoubleStream.concat(
                IntStream.rangeClosed(0, PIECES).mapToDouble(i -> (double) i / PIECES),
                system.knots().filter(t -> Math.abs(Math.IEEEremainder(t, 1.0 / PIECES)) > SLIVER))
            .sorted()
            .toArray();
    rowSets =
        IntStream.range(0, 1 << size).filter(set -> 2 * Integer.bitCount(set) == size).toArray();
  }

  /** The work done so far, in evaluations of a beam's system. */
  long work() {
    return work;
  }

  End integrate(int length, Multiplier multiplier) {
    double[] state = new double[rowSets.length * length];
    // The last minor is that of the forces, which start as a unit matrix.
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
    for (int piece = 1; piece < breaks.length; piece++) {
      integrator.integrate(equations, breaks[piece - 1], state, breaks[piece], state);
      double largest = RealSeries.largest(state);
      Arrays.setAll(state, i -> state[i] / largest);
      logScale += StrictMath.log(largest);
    }
    // By Cramer's rule, S_ii B is B with the row of a displacement replaced by that of its force.
    int n = system.size() / 2;
    int displacements = rowSets[0];
    double[] trace = new double[length];
    for (int i = 0; i < n; i++) {
      int others = displacements & ~(1 << i);
      int start = length * place(others | 1 << (n + i));
      trace =
          RealSeries.sum(
              trace, sign(others, i, n + i), Arrays.copyOfRange(state, start, start + length));
    }
    return new End(Arrays.copyOf(state, length), trace, logScale);
  }

  private int place(int rows) {
    return Arrays.binarySearch(rowSets, rows);
  }

  /** Putting one row in the place of another, and sorting, passes it over the rows in between. */
  private static int sign(int others, int replaced, int inserted) {
    int between = ((1 << replaced) - 1) ^ ((1 << inserted) - 1);
    return Integer.bitCount(others & between) % 2 == 0 ? 1 : -1;
  }

  /** The derivative of a minor replaces each of its rows in turn by that row's derivative. */
  private void slopes(double t, double[] minors, double[] slopes, Multiplier multiplier) {
    work += Math.max(1, rowSets.length / BEAM_MINORS);
    int length = minors.length / rowSets.length;
    Arrays.fill(slopes, 0);
    for (LocalSystem.Entry entry : system.at(t)) {
      for (int target = 0; target < rowSets.length; target++) {
        int others = rowSets[target] & ~(1 << entry.row());
        boolean hasRow = others != rowSets[target];
        boolean repeatsRow = (others & 1 << entry.column()) != 0;
        if (hasRow && !repeatsRow) {
          int source = place(others | 1 << entry.column());
          int sign = sign(others, entry.row(), entry.column());
          double[] product = multiplier.times(entry, minors, source * length);
          for (int i = 0; i < length; i++) {
            slopes[target * length + i] += sign * product[i];
          }
        }
      }
    }
  }
}
