package org.dynstiff.formula;

import java.math.BigDecimal;
import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.Elementary;

/** Formulas at one point and one working precision, with a bound on the error. */
public class BallArithmetic extends Arithmetic<ComplexBall> {
  private final int bits;
  private final Map<String, BigFraction> exact;
  private final Function<String, ComplexBall> others;
  private final Map<Bessel, ComplexBall> bessels = new HashMap<>();

  /** Closed forms call for the same few Bessel values again and again. */
  private record Bessel(BesselKind kind, BigFraction order, ComplexBall argument) {}

  /** Symbols take their value from {@code exact}, or failing that from {@code others}. */
  public BallArithmetic(
      int bits, Map<String, BigFraction> exact, Function<String, ComplexBall> others) {
    this.bits = bits;
    this.exact = exact;
    this.others = others;
  }

  public int bits() {
    return bits;
  }

  @Override
  protected Optional<BigFraction> rational(Expr formula) {
    return Rationals.value(formula, exact);
  }

  @Override
  protected ComplexBall number(BigDecimal value) {
    return ComplexBall.of(Ball.of(value, bits));
  }

  @Override
  protected ComplexBall symbol(String name) {
    BigFraction value = exact.get(name);
    if (value != null) {
      return ComplexBall.of(Ball.of(value, bits));
    }
    return switch (name) {
      case Functions.PI -> Elementary.pi(bits);
      case Functions.EULER -> Elementary.euler(bits);
      default -> others.apply(name).withBits(bits);
    };
  }

  @Override
  protected ComplexBall negate(ComplexBall operand) {
    return operand.negate();
  }

  @Override
  protected ComplexBall add(ComplexBall left, ComplexBall right) {
    return left.plus(right);
  }

  @Override
  protected ComplexBall multiply(ComplexBall left, ComplexBall right) {
    return left.times(right);
  }

  @Override
  protected ComplexBall divide(ComplexBall numerator, ComplexBall denominator) {
    return numerator.over(denominator);
  }

  @Override
  protected ComplexBall power(ComplexBall base, BigFraction exponent) {
    return Elementary.pow(base, exponent);
  }

  @Override
  protected ComplexBall generalPower(ComplexBall base, ComplexBall exponent) {
    return Elementary.pow(base, exponent);
  }

  @Override
  protected ComplexBall function(Functions.Basic function, ComplexBall argument) {
    return switch (function) {
      case LOG -> Elementary.log(argument);
      case EXP -> Elementary.exp(argument);
      case SIN -> Elementary.sin(argument);
      case COS -> Elementary.cos(argument);
      case SINH -> Elementary.sinh(argument);
      case COSH -> Elementary.cosh(argument);
      case ABS -> Elementary.abs(argument);
    };
  }

  @Override
  protected ComplexBall bessel(BesselKind kind, BigFraction order, ComplexBall argument) {
    return bessels.computeIfAbsent(
        new Bessel(kind, order, argument), key -> kind.value(order, argument));
  }
}
