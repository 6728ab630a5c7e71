package org.dynstiff.convergence;

import java.util.function.DoublePredicate;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.ExactStiffness;
import org.dynstiff.element.doubles.MemberBehaviour;
import org.dynstiff.element.doubles.Profile;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/** The radii of convergence of an element's series. Zeros are counted, so that none is missed. */
public final class Radius {
  /** What is promised for a radius, relative to its size. */
  public static final double ACCURACY = 1e-10;

  static final double COUNT_TOLERANCE = 1e-15;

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

  private final LocalSystem system;
  private final MemberBehaviour behaviour;
  private final ExactStiffness stiffness;
  private final double kelvin;

  private Radius(Element element, Point point) {
    behaviour = MemberBehaviour.of(element, point);
    if (!behaviour.hasInertia()) {
      throw new InputException("without mass the stiffness has no series in s; give a density");
    }
    if (behaviour.shearShare() >= 1) {
      throw new InputException("N reaches G As, where the beam has no stiffness; use a smaller N");
    }
    system = new LocalSystem(element, point);
    if (!Double.isFinite(system.dampingRate())) {
      throw new InputException("viscous damping follows the mass, which is 0 at end a; remove it");
    }
    stiffness = ExactStiffness.of(element, point);
    kelvin = behaviour.kelvin();
  }

  /**
   * The nearest singularity in s, at the point's axial force and damping, by one route. A result
   * that a user sees comes from {@link CheckedRadius}.
   */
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
        Math.max(
            Math.max(doubt, found.uncertainty()),
            TENSION_ERROR * Math.pow(search.stiffness.phase(0), 2)));
  }

  /** The radius in N at s = 0, which is the lowest buckling load of the clamped member. */
  public static double inN(Element element, Point point) {
    return LoadRadius.of(element, point);
  }

  /** A frequency at which inertia starts to matter. */
  private double naturalFrequency() {
    double still = stiffness.phase(0);
    return Bisection.magnitude(omega -> !(stiffness.phase(omega) < still + 1)) / 2;
  }

  /**
   * By what share, at least, the clamped member misses every buckling load. The square of the
   * radius vanishes with this gap, so rounding is magnified by its reciprocal.
   */
  private double gapToBuckling() {
    double gap = 2 * COUNT_ERROR / ACCURACY;
    while (gap > COUNT_ERROR
        && behaviour.shearShare() * (1 + gap) < 1
        && nearer(-gap).clampedCount(0) != nearer(gap).clampedCount(0)) {
      gap /= APPROACH;
    }
    return gap;
  }

  /** The member a share nearer to buckling: under more compression, or else a little longer. */
  private ExactStiffness nearer(double share) {
    double force = behaviour.profile(Symbol.N).at(0);
    return force > 0
        ? stiffness.withAxialForce(force * (1 + share))
        : stiffness.withLength(behaviour.length() * (1 + share / 2));
  }

  private Singularity nearest() {
    boolean buckled = stiffness.clampedCount(0) != 0;
    if (!buckled && behaviour.isProportionallyDamped()) {
      Singularity found = ofLowestMode(lowestFrequency());
      // Where inertia bounds the frequencies, no modes are left to gather at -1/f.
      boolean gathers = found.kind() != Singularity.Kind.RELAXATION || !isResonant();
      if (gathers && !isCancelled(found)) {
        return found;
      }
    }
    return anywhere(buckled);
  }

  /** Whether the section's lost rigidity belongs to a field that S does not feel. */
  private boolean isCancelled(Singularity found) {
    return found.kind() == Singularity.Kind.GATHERING
        && system
            .gatheringPoint()
            .filter(place -> place.abs() < found.radius() * (1 + LOST))
            .isEmpty();
  }

  /**
   * The nearest zero of B by the argument principle alone, which takes no energy to be positive.
   */
  static Singularity byZeros(Element element, Point point) {
    Radius search = new Radius(element, point);
    return search.anywhere(search.stiffness.clampedCount(0) != 0);
  }

  private Singularity anywhere(boolean buckled) {
    try {
      return byCircles(buckled);
    } catch (MaxCountExceededException tooLong) {
      throw new InputException(
          "the zeros of B are too dense to count here; a milder section, less axial force or less damping thins them");
    }
  }

  /** Whether inertia takes rigidity from a section, as in Love's rod. */
  private boolean isResonant() {
    return behaviour.lostRigidity(naturalFrequency()) > behaviour.shearShare();
  }

  private double lowestFrequency() {
    return Bisection.threshold(
        omega ->
            behaviour.lostRigidity(omega) > 1 - COUNT_ERROR || stiffness.clampedCount(omega) > 0,
        naturalFrequency(),
        COUNT_TOLERANCE);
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
    if (behaviour.lostRigidity(omega) > 1 - 2 * COUNT_ERROR) {
      return new Singularity(pole, Singularity.Kind.GATHERING, doubt);
    }
    return new Singularity(
        pole, zeta == 0 ? Singularity.Kind.VIBRATION : Singularity.Kind.DAMPED, doubt);
  }

  private Singularity byCircles(boolean buckled) {
    ZeroCount zeros = new ZeroCount(system);
    DoublePredicate holdsZero = radius -> zeros.inside(radius) > 0;
    boolean damped = kelvin > 0 || system.dampingRate() > 0;
    Singularity.Kind kind =
        buckled
            ? Singularity.Kind.BUCKLED
            : damped ? Singularity.Kind.DAMPED : Singularity.Kind.VIBRATION;
    Complex place = system.gatheringPoint().orElse(Complex.real(Double.POSITIVE_INFINITY));
    Singularity.Kind gathered =
        place.im() == 0 && kelvin > 0 ? Singularity.Kind.RELAXATION : Singularity.Kind.GATHERING;
    double gathering = place.abs();
    double clear = 0;
    double next = Math.min(naturalFrequency(), gathering / 2);
    try {
      while (!holdsZero.test(next)) {
        clear = next;
        if (clear >= gathering * (1 - ACCURACY) || !buckled && isClearBeyond(clear, gathering)) {
          return new Singularity(place, gathered, 0);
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
      return new Singularity(place, gathered, 1 - clear / gathering);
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
    return kelvin > 0
        && !isResonant()
        && onlyStiffens()
        && system.dampingRate() <= clear
        && lowestFrequency() >= gathering;
  }

  /** Whether every static term that the material does not damp adds to the energy. */
  private boolean onlyStiffens() {
    Theory theory = behaviour.theory();
    for (int i = 0; i < theory.energy().hessian().size(); i++) {
      for (int j = 0; j <= i; j++) {
        Profile undamped =
            behaviour.profile(
                theory
                    .energy()
                    .at(i, j)
                    .only(
                        term ->
                            theory.damping().modulusPower(term) != (term.holds(Symbol.S) ? 0 : 1)));
        if (i == j ? behaviour.peak(t -> -undamped.at(t)) > 0 : !undamped.isZero()) {
          return false;
        }
      }
    }
    return true;
  }

  private static double snap(double component) {
    return Math.abs(component) < ON_AXIS ? 0 : component;
  }
}
