package org.dynstiff.element.exact;

import java.lang.ref.SoftReference;
import java.util.Arrays;
import java.util.List;
import org.dynstiff.numeric.Chebyshev;
import org.dynstiff.numeric.Series;
import org.jspecify.annotations.Nullable;

/**
 * An interval of a strand with the loads on it, and what can be known of it before s is. Its halves
 * are made when first needed. Instances may be shared among threads.
 */
public final class Stretch {
  /** The relative error allowed in a polynomial that stands for a coefficient or a load. */
  private static final double FIT = 4e-15;

  /** A coefficient that changes by more than this factor would lose digits at its small end. */
  private static final double SPREAD = 8;

  /** Below this share of its position, an interval has no room for distinct sampling points. */
  private static final double NARROWEST = 0x1p-50;

  final Equations equations;
  final double from;
  final double to;

  /** Null if a coefficient or load varies too much for one polynomial. */
  final @Nullable Fit fit;

  /** For each coupling, the integral of its modulus. */
  private final double[] integrals;

  /** For each cycle, the integral of its wave number at unit weights. */
  private final double[] phases;

  private final double[] loadScales;
  private final @Nullable Halves fixedHalves;
  private volatile SoftReference<Halves> spareHalves = new SoftReference<>(null);

  /** Polynomials on [-1, 1]. Coefficients and loads include the half-length. */
  record Fit(double[][] coefficients, double[][] softenings, double[][] loads) {}

  /** The two halves of an interval. */
  record Halves(Stretch left, Stretch right) {}

  /** The part of a strand between two values of x/L. */
  public static Stretch of(Strand strand, List<Forcing> forcings, double from, double to) {
    return new Stretch(new Equations(strand, forcings), from, to, new double[forcings.size()]);
  }

  private Stretch(Equations equations, double from, double to, double[] outerLoadScales) {
    this.equations = equations;
    this.from = from;
    this.to = to;
    loadScales = outerLoadScales.clone();
    integrals = new double[equations.terms.length];
    phases = new double[equations.cycles.length];
    fit = fit();
    if (fit == null) {
      fixedHalves = split();
      for (int c = 0; c < integrals.length; c++) {
        integrals[c] = fixedHalves.left.integrals[c] + fixedHalves.right.integrals[c];
      }
      for (int i = 0; i < phases.length; i++) {
        phases[i] = fixedHalves.left.phases[i] + fixedHalves.right.phases[i];
      }
    } else {
      fixedHalves = null;
      for (int i = 0; i < phases.length; i++) {
        phases[i] = cycleBound(i);
      }
    }
  }

  private @Nullable Fit fit() {
    int count = equations.terms.length;
    Fit fit = new Fit(new double[count][], new double[count][], new double[loadScales.length][]);
    for (int f = 0; f < loadScales.length; f++) {
      Profile shape = equations.forcings.get(f).shape();
      double[] values = sample(shape, shape.isConstant(), halfLength());
      loadScales[f] = Math.max(loadScales[f], Series.largest(values) / halfLength());
      if (!store(values, loadScales[f] * halfLength(), fit.loads, f)) {
        return null;
      }
    }
    for (int c = 0; c < count; c++) {
      if (!fitTerm(c, fit)) {
        return null;
      }
    }
    return fit;
  }

  private boolean fitTerm(int c, Fit fit) {
    Equations.Shape shape = equations.terms[c].shape();
    double[] values = sample(shape::at, !shape.varies(), halfLength());
    double largest = Series.largest(values);
    // Only the axial force, which has neither modulus nor inertia, may pass through zero.
    boolean positive = equations.terms[c].inertial() || equations.terms[c].moduli() != 0;
    double ends = Math.min(Math.abs(values[0]), Math.abs(values[values.length - 1]));
    double scale = positive ? largest : Math.max(largest, forceScale(shape));
    if ((positive && largest > SPREAD * ends) || !store(values, scale, fit.coefficients, c)) {
      return false;
    }
    Equations.Shape softening = equations.terms[c].softening();
    double amplifier = 1;
    fit.softenings[c] = new double[0];
    if (softening != null) {
      double[] ratios = sample(softening::at, !softening.varies(), 1);
      double[] factors = Arrays.stream(ratios).map(ratio -> 1 / (1 - ratio)).toArray();
      amplifier = Series.largest(factors);
      if (!store(factors, amplifier * Math.max(1, amplifier), fit.softenings, c)
          || !store(ratios, Math.max(1, Series.largest(ratios)), fit.softenings, c)) {
        return false;
      }
    }
    double[] moduli = Arrays.stream(values).map(Math::abs).toArray();
    integrals[c] = 2 * amplifier * (values.length == 1 ? moduli[0] : Chebyshev.mean(moduli));
    return true;
  }

  /** The rounding error of an axial force is set by its size over the member, not by its zeros. */
  private double forceScale(Equations.Shape shape) {
    return halfLength() * Math.max(Math.abs(shape.at(0, 1)), Math.abs(shape.at(1, 0)));
  }

  private double[] sample(Profile profile, boolean constant, double factor) {
    if (constant) {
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
      throw new Unresolved("a section property, or N beside G As, is past the range of doubles");
    }
    double[] polynomial = values.length == 1 ? values : Chebyshev.fit(values, FIT * scale);
    if (polynomial != null) {
      into[index] = polynomial;
    }
    return polynomial != null;
  }

  private Halves split() {
    if (to - from < Math.max(NARROWEST * to, Double.MIN_NORMAL)) {
      throw new Unresolved("the section or the wave changes too quickly to follow in doubles");
    }
    double middle = from + (to - from) / 2;
    Stretch left = new Stretch(equations, from, middle, loadScales);
    return new Halves(left, repeats() ? left : new Stretch(equations, middle, to, loadScales));
  }

  /** Whether any two parts of equal length behave alike. */
  private boolean repeats() {
    for (Forcing forcing : equations.forcings) {
      if (!forcing.shape().isConstant()) {
        return false;
      }
    }
    return equations.uniform;
  }

  Halves halves() {
    Halves halves = fixedHalves != null ? fixedHalves : spareHalves.get();
    if (halves == null) {
      halves = split();
      spareHalves = new SoftReference<>(halves);
    }
    return halves;
  }

  double halfLength() {
    return equations.strand.length() * (to - from) / 2;
  }

  /** Freedoms at one end. */
  public int freedoms() {
    return equations.freedoms;
  }

  /** The number of distributed loads. */
  public int loads() {
    return loadScales.length;
  }

  /** The largest wave number times length, which governs the growth of the transfer matrix. */
  double phase(Weights weights) {
    double largest = 0;
    for (int i = 0; i < phases.length; i++) {
      largest = Math.max(largest, weights.cycles[i] * phases[i]);
    }
    return largest;
  }

  /**
   * The phase with all flexibility and mass gathered where they do most harm. By Lyapunov's
   * inequality and Dunkerley's sum, the clamped interval has no natural frequency or buckling load
   * below a bound of 1.5, and the cantilever none below 0.7.
   */
  double bound(Weights weights) {
    double[] sums = new double[equations.size + 1];
    for (int i = 0; i < phases.length; i++) {
      int length = equations.cycles[i].length;
      sums[length] += Math.pow(weights.cycles[i] * cycleBound(i), length);
    }
    double largest = 0;
    for (int length = 1; length < sums.length; length++) {
      largest = Math.max(largest, sums[length] == 0 ? 0 : Weights.root(sums[length], length));
    }
    return largest;
  }

  private double cycleBound(int cycle) {
    double product = 1;
    for (int c : equations.cycles[cycle]) {
      product *= Weights.root(integrals[c], equations.cycles[cycle].length);
    }
    return product;
  }
}
