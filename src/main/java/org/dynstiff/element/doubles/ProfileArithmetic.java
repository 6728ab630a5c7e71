package org.dynstiff.element.doubles;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Arithmetic;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;

/**
 * A formula in x and a theory's symbols, as a profile. Powers of a straight line stay power laws.
 */
final class ProfileArithmetic extends Arithmetic<Profile> {
  private final Function<String, Profile> symbols;

  ProfileArithmetic(Function<String, Profile> symbols) {
    this.symbols = symbols;
  }

  @Override
  protected Profile number(BigDecimal value) {
    return Profile.constant(value.doubleValue());
  }

  @Override
  protected Profile symbol(String name) {
    return Functions.isConstant(name)
        ? Profile.constant(Evaluate.toDouble(Exprs.sym(name), Map.of()))
        : symbols.apply(name);
  }

  @Override
  protected Profile negate(Profile operand) {
    return multiply(Profile.constant(-1), operand);
  }

  @Override
  protected Profile add(Profile left, Profile right) {
    return isLine(left) && isLine(right)
        ? Profile.linear(left.at(0) + right.at(0), left.at(1) + right.at(1))
        : left.plus(right);
  }

  @Override
  protected Profile multiply(Profile left, Profile right) {
    return isLine(left) && isLine(right) && (left.isConstant() || right.isConstant())
        ? Profile.linear(left.at(0) * right.at(0), left.at(1) * right.at(1))
        : left.times(right);
  }

  private static boolean isLine(Profile profile) {
    return profile.isConstant()
        || profile instanceof Profile.Power law && law.exponent() == 1
        || profile instanceof Profile.Patch patch && patch.from() == 0 && patch.to() == 1;
  }

  @Override
  protected Profile divide(Profile numerator, Profile denominator) {
    return multiply(numerator, denominator.pow(-1));
  }

  @Override
  protected Profile power(Profile base, BigFraction exponent) {
    return base.pow(exponent.doubleValue());
  }

  @Override
  protected Profile generalPower(Profile base, Profile exponent) {
    return exponent.isConstant()
        ? base.pow(exponent.at(0))
        : Profile.combine(Math::pow, base, exponent);
  }

  /** A steep step would overflow as a quotient of sinh and cosh. */
  @Override
  protected Profile call(Expr.Call call) {
    return switch (call.function()) {
      case "tanh" -> value(call.arguments().get(0)).map(Math::tanh);
      case "coth" -> value(call.arguments().get(0)).map(z -> 1 / Math.tanh(z));
      default -> super.call(call);
    };
  }

  @Override
  protected Profile function(Functions.Basic function, Profile argument) {
    DoubleUnaryOperator operator =
        switch (function) {
          case LOG -> Math::log;
          case EXP -> Math::exp;
          case SIN -> Math::sin;
          case COS -> Math::cos;
          case SINH -> Math::sinh;
          case COSH -> Math::cosh;
          case ABS -> Math::abs;
        };
    return argument.map(operator);
  }

  @Override
  protected Profile bessel(BesselKind kind, BigFraction order, Profile argument) {
    throw new IllegalStateException("a theory file cannot hold a Bessel function");
  }
}
