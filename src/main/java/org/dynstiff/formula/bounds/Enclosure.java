package org.dynstiff.formula.bounds;

import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.numeric.Complex;

/**
 * The values of a function over a disc of the complex plane, as a ball in doubles and as bounds on
 * the modulus. Those bounds are logarithms. They survive an overflow, and they keep 1 + exp(z) away
 * from zero where the ball is too wide to.
 *
 * @param radius infinite if only the modulus is known
 * @param least the natural logarithm of a lower bound on the modulus
 * @param most the same of an upper bound
 * @param real whether the function is real on the real axis
 */
public record Enclosure(
    Complex centre, double radius, double least, double most, boolean real, Shape shape) {
  /** Covers the rounding of one operation, with a wide margin. */
  private static final double ROUNDING = 0x1p-49;

  /** A ball that reaches nearer to zero than this share of its centre counts as holding zero. */
  private static final double CLEARANCE = 1e-6;

  private static final double ENDLESS = Double.POSITIVE_INFINITY;

  public static final Enclosure ZERO = exactly(Complex.ZERO);
  public static final Enclosure ONE = exactly(Complex.ONE);

  /** Nothing is known, as at a pole. */
  public static final Enclosure UNKNOWN =
      new Enclosure(Complex.ZERO, ENDLESS, -ENDLESS, ENDLESS, false, Shape.ROUGH);

  /** How the function behaves across the disc, from the best case to the worst. */
  public enum Shape {
    CONSTANT,
    ANALYTIC,
    /** It may have a pole, a kink or a cut there. */
    ROUGH;

    Shape with(Shape other) {
      return compareTo(other) > 0 ? this : other;
    }
  }

  public static Enclosure exactly(Complex value) {
    double size = Math.log(value.abs());
    return new Enclosure(value, 0, down(size), up(size), value.im() == 0, Shape.CONSTANT);
  }

  /** A constant that has been rounded to a double. */
  public static Enclosure of(double value) {
    Enclosure exact = exactly(Complex.real(value));
    return value == Math.rint(value) && Double.isFinite(value) ? exact : exact.widened(0);
  }

  /** A constant of any size. */
  public static Enclosure of(ComplexBall value) {
    Complex near = value.toComplex();
    if (value.error() == -ENDLESS && value.minus(ComplexBall.of(near, value.bits())).isZero()) {
      return exactly(near);
    }
    double least = value.isNonZero() ? (value.size() - 2) * Math.log(2) : -ENDLESS;
    return joined(
        near,
        Math.pow(2, value.error()),
        value.hasDigits(1) ? least : -ENDLESS,
        up(value.bound() * Math.log(2)),
        value.isReal(),
        Shape.CONSTANT);
  }

  public static Enclosure of(BigFraction value) {
    return of(ComplexBall.of(Ball.of(value, Long.SIZE)));
  }

  /** The variable itself, over a disc about a real point. */
  public static Enclosure around(double centre, double radius) {
    return joined(Complex.real(centre), radius, -ENDLESS, ENDLESS, true, Shape.ANALYTIC);
  }

  private static double up(double log) {
    return Double.isInfinite(log) ? log : log + ROUNDING * (1 + Math.abs(log));
  }

  private static double down(double log) {
    return -up(-log);
  }

  /** Allows for rounding, and lets the ball and the modulus tighten each other. */
  private static Enclosure joined(
      Complex centre, double spread, double least, double most, boolean real, Shape shape) {
    double size = centre.abs();
    double radius = spread + ROUNDING * (size + spread) + Double.MIN_NORMAL;
    double low = Double.isNaN(least) ? -ENDLESS : down(least);
    double high = Double.isNaN(most) ? ENDLESS : up(most);
    if (radius < ENDLESS) {
      low = size > radius ? Math.max(low, down(Math.log(size * (1 - ROUNDING) - radius))) : low;
      high = Math.min(high, up(Math.log(size + radius)));
    }
    low = Double.isNaN(low) ? -ENDLESS : low;
    double reach = Math.exp(high) * (1 + ROUNDING) + Double.MIN_NORMAL;
    return radius < reach
        ? new Enclosure(real ? Complex.real(centre.re()) : centre, radius, low, high, real, shape)
        : new Enclosure(Complex.ZERO, reach, low, high, real, shape);
  }

  /** The same with more added to its radius. */
  public Enclosure widened(double extra) {
    return joined(centre, radius + extra, -ENDLESS, ENDLESS, real, shape);
  }

  /** The same, for a function that is no better behaved than another. */
  public Enclosure shapedLike(Enclosure other) {
    return new Enclosure(centre, radius, least, most, real, shape.with(other.shape));
  }

  /** The same, for a function that is known to be real, or not known to be. */
  Enclosure asReal(boolean known) {
    return joined(centre, radius, least, most, known, shape);
  }

  public boolean isZero() {
    return most == -ENDLESS;
  }

  public boolean isBounded() {
    return most < ENDLESS;
  }

  public boolean isSmooth() {
    return shape != Shape.ROUGH && isBounded();
  }

  /** 1 or -1 if the function is real and has that sign throughout, and otherwise 0. */
  public int sign() {
    return real && isClear() ? (int) Math.signum(centre.re()) : 0;
  }

  private boolean isClear() {
    return radius < centre.abs() * (1 - CLEARANCE);
  }

  /** Only a bound on the modulus, of a function that may have a kink or a cut here. */
  private Enclosure rough(double low, double high, boolean stillReal) {
    Shape worse = shape == Shape.CONSTANT ? shape : Shape.ROUGH;
    return joined(Complex.ZERO, ENDLESS, low, high, stillReal, worse);
  }

  public Enclosure negate() {
    return new Enclosure(centre.negate(), radius, least, most, real, shape);
  }

  public Enclosure plus(Enclosure other) {
    if (isZero() || other.isZero()) {
      return isZero() ? other : this;
    }
    double top = Math.max(most, other.most);
    return joined(
        centre.plus(other.centre),
        radius + other.radius,
        Math.max(excess(least, other.most), excess(other.least, most)),
        top + Math.log1p(Math.exp(Math.min(most, other.most) - top)),
        real && other.real,
        shape.with(other.shape));
  }

  /** The logarithm of exp(larger) - exp(smaller), where that is clearly positive. */
  private static double excess(double larger, double smaller) {
    return larger > smaller + CLEARANCE
        ? larger + Math.log(-Math.expm1(smaller - larger)) - CLEARANCE
        : -ENDLESS;
  }

  public Enclosure minus(Enclosure other) {
    return plus(other.negate());
  }

  public Enclosure times(Enclosure other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    return joined(
        centre.times(other.centre),
        centre.abs() * other.radius + other.centre.abs() * radius + radius * other.radius,
        least + other.least,
        most + other.most,
        real && other.real,
        shape.with(other.shape));
  }

  public Enclosure times(double factor) {
    return times(of(factor));
  }

  /** The image of a disc is a disc. */
  public Enclosure inverse() {
    if (least == -ENDLESS) {
      return UNKNOWN;
    }
    double share = radius / centre.abs();
    double stretch = 1 / (1 - share * share);
    double spread = isClear() ? (share + ROUNDING * stretch) * stretch / centre.abs() : ENDLESS;
    return joined(centre.inverse().times(stretch), spread, -most, -least, real, shape);
  }

  public Enclosure exp() {
    double size = Math.exp(centre.re());
    return joined(
        new Complex(size * Math.cos(centre.im()), size * Math.sin(centre.im())),
        (size + Double.MIN_NORMAL) * Math.expm1(radius),
        centre.re() - radius,
        centre.re() + radius,
        real,
        shape);
  }

  /** The principal value. A real function that is negative runs along the top of the cut. */
  public Enclosure log() {
    if (sign() < 0) {
      return negate().log().plus(exactly(new Complex(0, Math.PI)).widened(0));
    }
    boolean offCut = centre.re() >= 0 || Math.abs(centre.im()) > radius;
    if (!isClear() || !offCut) {
      return rough(-ENDLESS, Math.log(Math.max(-least, most) + Math.PI), false);
    }
    double share = radius / centre.abs();
    return joined(
        new Complex(Math.log(centre.abs()), Math.atan2(centre.im(), centre.re())),
        ROUNDING / (1 - share) - Math.log1p(-share),
        -ENDLESS,
        ENDLESS,
        real,
        shape);
  }

  public Enclosure pow(int exponent) {
    if (exponent < 2) {
      return exponent == 1 ? this : exponent == 0 ? ONE : inverse().pow(-exponent);
    }
    Enclosure half = pow(exponent / 2);
    return half.times(half).times(exponent % 2 == 0 ? ONE : this);
  }

  /** The principal value. */
  public Enclosure pow(Enclosure exponent) {
    double power = exponent.centre.re();
    boolean fixed = exponent.shape == Shape.CONSTANT && exponent.real;
    if (fixed && exponent.radius == 0 && power == (int) power) {
      return pow((int) power);
    }
    Enclosure logarithm = log();
    if (logarithm.isSmooth() || !fixed || exponent.sign() == 0) {
      return logarithm.times(exponent).exp();
    }
    double doubt = exponent.radius / Math.abs(power);
    double high = power * (power > 0 ? most : least);
    return isZero() && power > 0
        ? ZERO
        : rough(-ENDLESS, Double.isInfinite(high) ? high : high + doubt * Math.abs(high), false);
  }

  /** The modulus on the real axis, continued off it as the root of f times its mirror image. */
  public Enclosure abs() {
    if (sign() != 0 || isZero()) {
      return sign() < 0 ? negate() : this;
    }
    Enclosure square =
        times(new Enclosure(centre.conjugate(), radius, least, most, real, shape)).asReal(true);
    return square.sign() > 0 ? square.pow(of(0.5)) : rough(least, most, true);
  }
}
