package org.dynstiff.convergence;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Monomial;
import org.dynstiff.element.Point;
import org.dynstiff.element.Symbol;
import org.dynstiff.element.exact.ExactStiffness;
import org.dynstiff.formula.Rationals;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;

/** The radii of convergence of an element's series. Zeros are counted, so that none is missed. */
public final class Radius {
  /** What is promised for a radius, relative to its size. */
  public static final double ACCURACY = 1e-10;

  private static final double COUNT_TOLERANCE = 1e-15;

  /** The relative error that rounding leaves in a frequency or a load found by counting. */
  private static final double COUNT_ERROR = 0x1p-47;

  /**
   * In a taut beam the pivots cancel, and the count loses this much for each unit of N L^2/(E I).
   */
  private static final double TENSION_ERROR = 2e-15;

  /** A radius that is uncertain by more than this share cannot be told from 0. */
  private static final double LOST = 0.005;

  private static final double CIRCLE_TOLERANCE = ACCURACY / 50;

  /** Circles approach the point where zeros gather by this factor at a time. */
  private static final double APPROACH = 10;

  /** A zero within this angle of an axis lies on it. */
  private static final double ON_AXIS = 1e-9;

  private final Element element;
  private final Point point;
  private final LocalSystem system;
  private final ExactStiffness stiffness;
  private final double kelvin;

  private Radius(Element element, Point point) {
    this.element = element;
    this.point = point;
    if (Rationals.isZero(point.value(Symbol.RHO))) {
      throw new InputException("with rho = 0 the stiffness has no series in s; give a density");
    }
    system = new LocalSystem(element, point);
    if (system.softening() >= 1) {
      throw new InputException("N reaches G As, where the beam has no stiffness; use a smaller N");
    }
    stiffness = ExactStiffness.of(element, point);
    kelvin = Numbers.toDouble(point.kelvin());
  }

  /** The nearest singularity in s, at the point's axial force and damping. */
  public static Singularity inS(Element element, Point point) {
    Radius search = new Radius(element, point);
    double doubt = Math.max(ACCURACY, COUNT_ERROR / search.gapToBuckling());
    if (doubt > LOST) {
      return new Singularity(Complex.ZERO, Singularity.Kind.BUCKLED, 1);
    }
    Singularity found = search.nearest();
    return new Singularity(
        found.place(),
        found.kind(),
        Math.max(Math.max(doubt, found.uncertainty()), TENSION_ERROR * search.system.axialLoad()));
  }

  /** The radius in N at s = 0, which is the lowest buckling load of the clamped member. */
  public static double inN(Element element, Point point) {
    ExactStiffness stiffness = ExactStiffness.of(element, point);
    DoublePredicate buckles = force -> stiffness.withAxialForce(force).clampedCount(0) > 0;
    double shear = 1 / new LocalSystem(element, point.with(Symbol.N, BigFraction.ONE)).softening();
    for (double force = natural(element, point, Symbol.N); force < shear / 2; force *= 4) {
      if (buckles.test(force)) {
        return Bisection.below(buckles, force, COUNT_TOLERANCE);
      }
    }
    // The system itself is singular at N = G As, which a deep tapered beam reaches unbuckled.
    for (double gap = 1.0 / 2; gap > ACCURACY / 4; gap /= APPROACH) {
      if (buckles.test(shear * (1 - gap))) {
        return Bisection.below(buckles, shear * (1 - gap), COUNT_TOLERANCE);
      }
    }
    return shear;
  }

  /** The value of s or N that makes its dimensionless number 1 at end a. */
  private static double natural(Element element, Point point, Symbol variable) {
    Monomial number = element.theory().number(variable);
    double log = 0;
    for (Symbol symbol : element.theory().symbols()) {
      log +=
          number.power(symbol) == 0
              ? 0
              : number.power(symbol) * StrictMath.log(point.doubleValue(symbol));
    }
    return StrictMath.exp(-log / number.power(variable));
  }

  /**
   * By what share, at least, N misses every buckling load of the clamped member. The square of the
   * radius vanishes with this gap, so rounding is magnified by its reciprocal.
   */
  private double gapToBuckling() {
    double force = point.doubleValue(Symbol.N);
    double gap = 2 * COUNT_ERROR / ACCURACY;
    while (force > 0
        && gap > COUNT_ERROR
        && system.softening() * (1 + gap) < 1
        && stiffness.withAxialForce(force * (1 - gap)).clampedCount(0)
            != stiffness.withAxialForce(force * (1 + gap)).clampedCount(0)) {
      gap /= APPROACH;
    }
    return gap;
  }

  private Singularity nearest() {
    boolean buckled = stiffness.clampedCount(0) > 0;
    boolean loaded = !Rationals.isZero(point.value(Symbol.N));
    long inertias =
        element.theory().system().stream().filter(c -> c.factor().power(Symbol.S) != 0).count();
    boolean proportional = (kelvin == 0 || !loaded) && (system.dampingRate() == 0 || inertias == 1);
    if (!buckled && proportional) {
      return ofLowestMode(lowestFrequency());
    }
    try {
      return byCircles(buckled);
    } catch (MaxCountExceededException tooLong) {
      throw new InputException(
          "the zeros of B are too dense to count here; use a smaller N or less damping");
    }
  }

  private double lowestFrequency() {
    double guess = natural(element, point, Symbol.S);
    return Bisection.threshold(omega -> stiffness.clampedCount(omega) > 0, guess, COUNT_TOLERANCE);
  }

  /**
   * Damping that keeps the modes turns each into s^2 + (c/m + f omega^2) s + omega^2 = 0. The
   * lowest mode has the nearest root, unless that lies past -1/f, where the roots of high modes
   * gather.
   */
  private Singularity ofLowestMode(double omega) {
    double zeta = (system.dampingRate() / omega + kelvin * omega) / 2;
    double root = Math.sqrt(Math.abs((1 - zeta) * (1 + zeta)));
    Complex pole =
        zeta < 1
            ? new Complex(0 - zeta * omega, root * omega)
            : Complex.real(-omega / (zeta + root));
    if (kelvin * pole.abs() > 1) {
      return new Singularity(Complex.real(-1 / kelvin), Singularity.Kind.RELAXATION, 0);
    }
    // Just past critical damping the two roots part as the square root of the error in zeta.
    double doubt =
        zeta < 1 - COUNT_ERROR ? 0 : COUNT_ERROR / Math.max(root, Math.sqrt(COUNT_ERROR));
    return new Singularity(
        pole, zeta == 0 ? Singularity.Kind.VIBRATION : Singularity.Kind.DAMPED, doubt);
  }

  private Singularity byCircles(boolean buckled) {
    ZeroCount zeros = new ZeroCount(system);
    DoublePredicate holdsZero = radius -> zeros.inside(radius) > 0;
    Singularity.Kind kind = buckled ? Singularity.Kind.BUCKLED : Singularity.Kind.DAMPED;
    double gathering = (1 - system.softening()) / kelvin;
    double clear = 0;
    double next = Math.min(natural(element, point, Symbol.S), gathering / 2);
    try {
      while (!holdsZero.test(next)) {
        clear = next;
        if (clear >= gathering * (1 - ACCURACY) || !buckled && isClearBeyond(clear, gathering)) {
          return new Singularity(Complex.real(-gathering), Singularity.Kind.RELAXATION, 0);
        }
        next =
            Math.min(
                2 * next,
                Double.isFinite(gathering) ? gathering - (gathering - next) / APPROACH : gathering);
      }
    } catch (MaxCountExceededException tooDense) {
      if (clear < gathering / 2) {
        throw tooDense;
      }
      return new Singularity(
          Complex.real(-gathering), Singularity.Kind.RELAXATION, 1 - clear / gathering);
    }
    double radius =
        clear == 0
            ? Bisection.below(holdsZero, next, CIRCLE_TOLERANCE)
            : Bisection.between(holdsZero, clear, next, CIRCLE_TOLERANCE);
    Complex direction = new Complex(0, zeros.nearestAngle()).exp();
    return new Singularity(
        new Complex(snap(direction.re()), snap(direction.im())).times(radius), kind, 0);
  }

  /**
   * Without compression every energy is positive for real s between -c/m and -1/f, so no real zero
   * lies there, and a complex zero is no nearer than the lowest undamped frequency.
   */
  private boolean isClearBeyond(double clear, double gathering) {
    return point.doubleValue(Symbol.N) <= 0
        && system.dampingRate() <= clear
        && lowestFrequency() >= gathering;
  }

  private static double snap(double component) {
    return Math.abs(component) < ON_AXIS ? 0 : component;
  }
}
