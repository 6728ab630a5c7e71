package org.dynstiff.element.doubles;

import java.util.Arrays;
import org.dynstiff.numeric.Chebyshev;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.RealSeries;
import org.jspecify.annotations.Nullable;

/**
 * The coefficients and loads of a system on one interval, as polynomials on [-1, 1] that are right
 * to rounding. Coefficients and loads include the half-length.
 */
final class PolynomialFit {
  /** The relative error allowed in a polynomial that stands for a coefficient or a load. */
  private static final double TOLERANCE = 4e-15;

  /** A coefficient that changes by more than this factor would lose digits at its small end. */
  private static final double SPREAD = 8;

  /** The same for 1 / (1 - N/(G As)), which keeps its pole well away from the Taylor series. */
  private static final double SOFTENING_SPREAD = 1.5;

  /** A divisor must pass zero by this much, as the search for a radius comes very near to that. */
  private static final double LOST = 1e-9;

  final double[][] coefficients;

  /** For each softening, its parts. */
  final double[][][] softenings;

  final double[][] loads;

  /** For each coupling, the integral of its modulus, softened by all but inertia. */
  final double[] integrals;

  private final WeightedSystem system;
  private final double from;
  private final double to;

  /** For each softening that holds no inertia, the largest 1 / |1 - softening|; else 1. */
  private final double[] amplifiers;

  private int longestGap = 1;

  private PolynomialFit(WeightedSystem system, double from, double to) {
    this.system = system;
    this.from = from;
    this.to = to;
    coefficients = new double[system.terms.length][];
    softenings = new double[system.softenings.size()][][];
    amplifiers = new double[softenings.length];
    loads = new double[system.forcings.size()][];
    integrals = new double[system.terms.length];
  }

  /** Null if a coefficient or load varies too much for one polynomial. */
  static @Nullable PolynomialFit of(WeightedSystem system, double from, double to) {
    PolynomialFit fit = new PolynomialFit(system, from, to);
    boolean fits = true;
    for (int f = 0; fits && f < fit.loads.length; f++) {
      fits = fit.fitLoad(f);
    }
    for (int g = 0; fits && g < fit.softenings.length; g++) {
      fits = fit.fitSoftening(g);
    }
    for (int c = 0; fits && c < system.terms.length; c++) {
      fits = fit.fitTerm(c);
    }
    return fits ? fit : null;
  }

  private double halfLength() {
    return system.behaviour.length() * (to - from) / 2;
  }

  private boolean fitLoad(int f) {
    double[] values = sample(system.forcings.get(f).shape(), halfLength());
    return store(values, signedScale(system.loadSizes[f] * halfLength(), values), loads, f);
  }

  private boolean fitTerm(int c) {
    WeightedSystem.Term term = system.terms[c];
    double[] values = sample(term.shape(), halfLength());
    double scale = RealSeries.largest(values);
    if (!term.factor().keepsSign()) {
      scale = signedScale(system.size(term.shape()) * halfLength(), values);
    } else if (scale > SPREAD * smallerEnd(values)) {
      return false;
    } else if (system.behaviour.theory().energy().variesWithX()) {
      scale = signedScale(0, values);
    }
    if (!store(values, scale, coefficients, c)) {
      return false;
    }
    noteGaps(coefficients[c]);
    double[] moduli = new double[values.length];
    for (int i = 0; i < moduli.length; i++) {
      moduli[i] = Math.abs(values[i]);
    }
    integrals[c] =
        2
            * (term.softening() < 0 ? 1 : amplifiers[term.softening()])
            * (values.length == 1 ? moduli[0] : Chebyshev.mean(moduli));
    return true;
  }

  private boolean fitSoftening(int g) {
    WeightedSystem.Factor[] parts = system.softenings.get(g);
    softenings[g] = new double[parts.length][];
    double[] factors = new double[Chebyshev.POINTS];
    double noise = 1;
    for (int p = 0; p < parts.length; p++) {
      double[] ratios = sample(parts[p].shape(), 1);
      // The rounding of N is that of its largest value, which a thin section magnifies.
      double own = RealSeries.largest(sample(system.atLargestForce(parts[p]), 1));
      noise = Math.max(noise, own);
      if (!store(ratios, signedScale(isResonant(g) ? own : noise, ratios), softenings[g], p)) {
        return false;
      }
      noteGaps(softenings[g][p]);
      Arrays.setAll(factors, i -> factors[i] + ratios[i % ratios.length]);
    }
    Arrays.setAll(factors, i -> isResonant(g) ? 1 : 1 / (1 - factors[i]));
    double amplifier = RealSeries.largest(factors);
    amplifiers[g] = amplifier;
    return amplifier <= SOFTENING_SPREAD * smallerEnd(factors)
        && store(factors, amplifier * Math.max(1, amplifier) * noise, new double[1][], 0);
  }

  /** Whether a softening holds inertia, so that its size is unknown until s is. */
  private boolean isResonant(int g) {
    return Arrays.stream(system.softenings.get(g)).anyMatch(part -> part.weight().inertia() > 0);
  }

  /**
   * The factor by which inertia in a coupling's softening magnifies it at this s. It is infinite if
   * the divisor varies so much that the interval must be halved first.
   */
  double resonance(int coupling, WeightValues weights) {
    int g = system.terms[coupling].softening();
    if (g < 0 || !isResonant(g)) {
      return 1;
    }
    Complex middle = Complex.ONE;
    double variation = 0;
    for (int p = 0; p < softenings[g].length; p++) {
      Complex weight = weights.of(system, system.softenings.get(g)[p].weight());
      middle = middle.minus(weight.times(softenings[g][p][0]));
      for (int k = 1; k < softenings[g][p].length; k++) {
        variation += weight.abs() * Math.abs(softenings[g][p][k]);
      }
    }
    double least = middle.abs() - variation;
    if (least < 0 && middle.im() == 0) {
      requireRigidity(g, weights);
    }
    return middle.abs() + variation < SOFTENING_SPREAD * least
        ? 1 / least
        : Double.POSITIVE_INFINITY;
  }

  /** Without damping, the equations are singular where a divisor passes through zero. */
  private void requireRigidity(int g, WeightValues weights) {
    double lowest = Double.POSITIVE_INFINITY;
    double highest = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < Chebyshev.POINTS; i++) {
      double divisor = 1;
      for (int p = 0; p < softenings[g].length; p++) {
        double part = 0;
        for (int k = softenings[g][p].length - 1; k >= 0; k--) {
          part = part * Chebyshev.point(i) + softenings[g][p][k];
        }
        divisor -= weights.of(system, system.softenings.get(g)[p].weight()).re() * part;
      }
      lowest = Math.min(lowest, divisor);
      highest = Math.max(highest, divisor);
    }
    if (lowest < -LOST && highest > LOST) {
      throw new UnresolvedException(
          "at this frequency inertia leaves a section no rigidity, so the undamped member has no matrix");
    }
  }

  /**
   * How many powers a polynomial may skip before a larger term comes, as 1 + t^4 skips to t^4. The
   * series of a solution can lie as quiet for as long, and then go on.
   */
  int longestGap() {
    return longestGap;
  }

  private void noteGaps(double[] polynomial) {
    for (int k = 1; k < polynomial.length; k++) {
      int before = k - 1;
      while (before >= 0 && Math.abs(polynomial[before]) < Math.abs(polynomial[k])) {
        before--;
      }
      longestGap = Math.max(longestGap, k - before);
    }
  }

  private static double smallerEnd(double[] values) {
    return Math.min(Math.abs(values[0]), Math.abs(values[values.length - 1]));
  }

  /**
   * The size against which rounding is judged in a quantity that may pass through zero. Near a zero
   * that is its size elsewhere, and where it is steep it is the rounding of the position.
   */
  private double signedScale(double elsewhere, double[] values) {
    double variation = 0;
    for (int i = 1; i < values.length; i++) {
      variation += Math.abs(values[i] - values[i - 1]);
    }
    return Math.max(elsewhere, RealSeries.largest(values)) + variation * to / (to - from);
  }

  private double[] sample(Profile profile, double factor) {
    if (profile.isConstant()) {
      return new double[] {factor * profile.at(0, 1)};
    }
    double half = (to - from) / 2;
    double[] values = new double[Chebyshev.POINTS];
    for (int i = 0; i < values.length; i++) {
      double x = Chebyshev.point(i);
      values[i] = factor * profile.at(from + half * (1 + x), (1 - to) + half * (1 - x));
    }
    return values;
  }

  private static boolean store(double[] values, double scale, double[][] into, int index) {
    if (!Double.isFinite(scale)) {
      throw new UnresolvedException("a coefficient has no real value within the range of doubles");
    }
    double[] polynomial = values.length == 1 ? values : Chebyshev.fit(values, TOLERANCE * scale);
    if (polynomial != null) {
      into[index] = polynomial;
    }
    return polynomial != null;
  }
}
