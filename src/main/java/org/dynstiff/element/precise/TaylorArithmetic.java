package org.dynstiff.element.precise;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Arithmetic;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Limits;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.Elementary;
import org.dynstiff.input.Numbers;

/** A formula in x and a theory's symbols, as a Taylor series about one section. */
final class TaylorArithmetic extends Arithmetic<TaylorSeries> {
  private final int bits;
  private final Function<String, TaylorSeries> symbols;

  /** The symbols that are constant along the member. An exponent among them may be whole. */
  private final Map<String, BigFraction> constants;

  TaylorArithmetic(
      int bits, Map<String, BigFraction> constants, Function<String, TaylorSeries> symbols) {
    this.constants = constants;
    this.bits = bits;
    this.symbols = symbols;
  }

  @Override
  protected Optional<BigFraction> rational(Expr formula) {
    return Rationals.value(formula, constants)
        .filter(power -> Math.abs(power.doubleValue()) <= Limits.LARGEST_EXPONENT);
  }

  @Override
  protected TaylorSeries number(BigDecimal value) {
    return TaylorSeries.constant(BigComplex.of(Numbers.exact(value), bits));
  }

  @Override
  protected TaylorSeries symbol(String name) {
    if (!Functions.isConstant(name)) {
      return symbols.apply(name);
    }
    ComplexBall value = name.equals(Functions.PI) ? Elementary.pi(bits) : Elementary.euler(bits);
    return TaylorSeries.constant(BigComplex.of(value.re(), bits));
  }

  @Override
  protected TaylorSeries negate(TaylorSeries operand) {
    return operand.times(BigComplex.of(-1, bits));
  }

  @Override
  protected TaylorSeries add(TaylorSeries left, TaylorSeries right) {
    return left.plus(right);
  }

  @Override
  protected TaylorSeries multiply(TaylorSeries left, TaylorSeries right) {
    return left.times(right);
  }

  @Override
  protected TaylorSeries divide(TaylorSeries numerator, TaylorSeries denominator) {
    return numerator.over(denominator);
  }

  @Override
  protected TaylorSeries power(TaylorSeries base, BigFraction exponent) {
    return base.pow(exponent);
  }

  /** Far from its step, tanh is 1 less a little, which a quotient of two huge series would lose. */
  @Override
  protected TaylorSeries call(Expr.Call call) {
    TaylorSeries z = value(call.arguments().get(0));
    if (!call.function().equals("tanh") || z.get(0).scale() < 2) {
      return super.call(call);
    }
    BigComplex sense = BigComplex.of(z.get(0).re().signum(), bits);
    TaylorSeries one = number(BigDecimal.ONE);
    TaylorSeries little = z.times(sense.shift(1).negate()).exp();
    return one.plus(little.over(one.plus(little)).times(BigComplex.of(-2, bits))).times(sense);
  }

  @Override
  protected TaylorSeries function(Functions.Basic function, TaylorSeries argument) {
    return switch (function) {
      case LOG -> argument.log();
      case EXP -> argument.exp();
      case SIN -> argument.wave(true, false);
      case COS -> argument.wave(false, false);
      case SINH -> argument.wave(true, true);
      case COSH -> argument.wave(false, true);
      case ABS -> argument.get(0).re().signum() < 0 ? negate(argument) : argument;
    };
  }

  @Override
  protected TaylorSeries bessel(BesselKind kind, BigFraction order, TaylorSeries argument) {
    throw new IllegalStateException("a theory file cannot hold a Bessel function");
  }
}
