package org.dynstiff.audit.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.convergence.CheckedRadius;
import org.dynstiff.convergence.Singularity;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.checked.CheckedValues;
import org.dynstiff.element.doubles.ExactStiffness;
import org.dynstiff.element.precise.PreciseStiffness;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * Values of S and of the radius from the governing system, with no closed form involved. It keeps
 * what it has computed, and serves many threads.
 */
public final class SystemValues {
  /** The relative error of the radius in doubles, with a margin, unless it states a larger one. */
  private static final double RADIUS_ERROR_BITS = -34;

  /** The error allowed for in S in doubles: about 1e-10, far more than it has away from a pole. */
  private static final double DOUBLES_ERROR_BITS = -33;

  /** Up to this working precision the radius in doubles will do; past it, it is refined. */
  private static final int COARSE_BITS = 100;

  /** If rounding the point changes S within so many leading bits, the point is at a pole. */
  private static final int STEADY_BITS = 40;

  private static final int MOST_SECANT_STEPS = 14;

  /** The digits of the working precision that a refined radius does not vouch for. */
  private static final int SECANT_MARGIN = 12;

  /** A value that is not rational is passed on with this many more digits than the result needs. */
  private static final int GUARD_DIGITS = 12;

  private record Request(Element element, Point point, int digits) {}

  private final Map<Request, List<List<ComplexBall>>> matrices = new ConcurrentHashMap<>();

  private record LoadRequest(Request request, int loaded, @Nullable BigFraction xbar) {}

  private record IntegralRequest(Expr integral, List<ExactComplex> values, int bits) {}

  private final Map<LoadRequest, List<ComplexBall>> loads = new ConcurrentHashMap<>();
  private final Map<IntegralRequest, ComplexBall> integrals = new ConcurrentHashMap<>();
  private final Map<Request, CheckedRadius> singularities = new ConcurrentHashMap<>();

  /** The value of an integral at the values of its symbols. The entries of a matrix share most. */
  ComplexBall integral(
      Expr integral, List<ExactComplex> values, int bits, Supplier<ComplexBall> work) {
    return remembered(integrals, new IntegralRequest(integral, values, bits), work);
  }

  /** Unlike computeIfAbsent, this holds no lock during work that may be long. */
  static <K, V> V remembered(Map<K, V> known, K key, Supplier<V> work) {
    V value = known.get(key);
    if (value == null) {
      value = work.get();
      known.put(key, value);
    }
    return value;
  }

  /** A point that is not rational is rounded twice, and the error covers the change between. */
  ComplexBall value(ImplicitQuantity implicit, PointValues probe) {
    return value(
        implicit,
        probe,
        (int) Math.min(PreciseStiffness.MOST_DIGITS, probe.bits() * Math.log10(2)));
  }

  private ComplexBall value(ImplicitQuantity implicit, PointValues probe, int digits) {
    try {
      Request fine =
          new Request(
              implicit.element(), point(implicit, probe, digits + 2 * GUARD_DIGITS), digits);
      if (implicit.isRadius()) {
        return radius(fine, probe.bits(), implicit.isDamped());
      }
      Request coarse =
          new Request(implicit.element(), point(implicit, probe, digits + GUARD_DIGITS), digits);
      BigFraction xbar =
          implicit.kind() == ImplicitQuantity.Kind.POINT_LOAD
              ? probe.exactly(implicit.argument(Vocabulary.XBAR), digits + 2 * GUARD_DIGITS).re()
              : null;
      Function<Request, ComplexBall> at =
          request ->
              implicit.kind() == ImplicitQuantity.Kind.STIFFNESS
                  ? entry(request, implicit.row(), implicit.column())
                  : load(request, implicit.column(), xbar, implicit.row());
      ComplexBall value = at.apply(fine);
      double change =
          coarse.equals(fine) ? Double.NEGATIVE_INFINITY : value.minus(at.apply(coarse)).bound();
      if (change > value.size() - STEADY_BITS) {
        throw NoValueException.definite("S has a pole at the given values");
      }
      return value.widened(change, value.isReal());
    } catch (InputException outOfReach) {
      throw NoValueException.definite(
          String.valueOf(outOfReach.getMessage()).replaceFirst(";.*", ""));
    }
  }

  /** An entry of S from the route in doubles, with a generous allowance for its error. */
  ComplexBall estimate(ImplicitQuantity implicit, PointValues probe) {
    if (implicit.kind() != ImplicitQuantity.Kind.STIFFNESS) {
      return value(implicit, probe, GUARD_DIGITS);
    }
    try {
      Point point = point(implicit, probe, 2 * GUARD_DIGITS);
      Element element = implicit.element().at(point);
      SoftenedSections.refuse(element, point);
      List<List<Complex>> matrix =
          ExactStiffness.of(element, point)
              .at(new Complex(Numbers.toDouble(point.s().re()), Numbers.toDouble(point.s().im())));
      int row = implicit.row();
      int column = implicit.column();
      Complex entry = matrix.get(row).get(column);
      double scale =
          entry.abs()
              + Math.sqrt(matrix.get(row).get(row).abs() * matrix.get(column).get(column).abs());
      if (!Double.isFinite(scale)) {
        throw NoValueException.definite("S has no value in doubles");
      }
      boolean real = isReal(point);
      return new ComplexBall(
              Ball.of(entry.re(), probe.bits()),
              real ? Ball.ZERO : Ball.of(entry.im(), probe.bits()))
          .widened(Math.getExponent(scale) + DOUBLES_ERROR_BITS, real);
    } catch (InputException outOfReach) {
      throw NoValueException.definite(String.valueOf(outOfReach.getMessage()));
    }
  }

  private static boolean isReal(Point point) {
    boolean undamped = Rationals.isZero(point.kelvin()) && Rationals.isZero(point.viscous());
    return point.s().isReal() || (undamped && Rationals.isZero(point.s().re()));
  }

  private static Point point(ImplicitQuantity implicit, PointValues probe, int digits) {
    Map<String, ExactComplex> values = new HashMap<>();
    implicit
        .arguments()
        .forEach((name, argument) -> values.put(name, probe.exactly(argument, digits)));
    if (!implicit.element().theory().hasAxialForce()) {
      values.remove(Symbol.N.label());
    }
    values.remove(Vocabulary.XBAR);
    return Point.of(implicit.element(), values);
  }

  private ComplexBall entry(Request request, int row, int column) {
    return enclosed(
        request,
        remembered(
                matrices,
                request,
                () -> {
                  SoftenedSections.refuse(request.element().at(request.point()), request.point());
                  return CheckedValues.stiffness(
                      request.element(), request.point(), request.digits());
                })
            .get(row)
            .get(column));
  }

  /** Of a point load at xbar, or without one of a uniform load. */
  private ComplexBall load(Request request, int loaded, @Nullable BigFraction xbar, int row) {
    return enclosed(
        request,
        remembered(
                loads,
                new LoadRequest(request, loaded, xbar),
                () -> {
                  SoftenedSections.refuse(request.element().at(request.point()), request.point());
                  return CheckedValues.loads(
                      request.element(), request.point(), loaded, xbar, request.digits());
                })
            .get(row));
  }

  private static ComplexBall enclosed(Request request, ComplexBall value) {
    ComplexBall centre = value.withBits(Ball.bitsFor(request.digits() + 2));
    double error = centre.bound() - Ball.bitsFor(request.digits() - 1);
    boolean real = isReal(request.point());
    return new ComplexBall(
        centre.re().widened(error), real ? Ball.ZERO : centre.im().widened(error));
  }

  private ComplexBall radius(Request request, int bits, boolean damped) {
    // It is found in doubles, whatever digits are asked for.
    Request key = new Request(request.element(), request.point(), 0);
    CheckedRadius checked =
        remembered(
            singularities,
            key,
            () -> CheckedRadius.of(request.element().at(request.point()), request.point()));
    if (checked.difference() != null) {
      throw new RoutesDifferException(checked.difference());
    }
    Singularity nearest = checked.nearest();
    double radius = nearest.radius();
    if (!Double.isFinite(radius)) {
      throw NoValueException.definite("the radius is infinite");
    }
    Ball coarse = Ball.of(radius, bits);
    double stated = Math.log(2 * nearest.uncertainty()) / Math.log(2);
    Ball known = coarse.widened(coarse.size() + Math.max(RADIUS_ERROR_BITS, stated));
    if (bits <= COARSE_BITS || damped || radius == 0) {
      return ComplexBall.of(known);
    }
    return ComplexBall.of(
        pole(request, coarse).filter(pole -> pole.minus(known).sign() == 0).orElse(known));
  }

  /** The zero of 1/S(i omega) beside a first guess, by the secant method. */
  private Optional<Ball> pole(Request request, Ball guess) {
    int digits = request.digits();
    int last = request.element().size() - 1;
    MathContext working = new MathContext(digits + 2);
    UnaryOperator<BigDecimal> inverse =
        omega -> {
          Point point =
              request.point().with(new ExactComplex(BigFraction.ZERO, Numbers.exact(omega)));
          Ball value = entry(new Request(request.element(), point, digits), last, last).re();
          return BigDecimal.ONE.divide(value.toBigDecimal(digits), working);
        };
    BigDecimal start = guess.toBigDecimal(15);
    BigDecimal before = start.multiply(new BigDecimal("0.999999999993"));
    BigDecimal omega = start.multiply(new BigDecimal("1.000000000003"));
    BigDecimal valueBefore = inverse.apply(before);
    for (int step = 0; step < MOST_SECANT_STEPS; step++) {
      BigDecimal value = inverse.apply(omega);
      BigDecimal span = omega.subtract(before);
      BigDecimal change = value.multiply(span).divide(value.subtract(valueBefore), working);
      before = omega;
      valueBefore = value;
      omega = omega.subtract(change, working);
      // The error that is left is of the order of the product of the last two steps.
      if (change
              .multiply(span)
              .abs()
              .compareTo(omega.pow(2).movePointLeft(digits - SECANT_MARGIN / 2))
          < 0) {
        Ball pole = Ball.of(omega, guess.bits());
        return Optional.of(pole.widened(pole.size() - Ball.bitsFor(digits - SECANT_MARGIN)));
      }
    }
    return Optional.empty();
  }
}
