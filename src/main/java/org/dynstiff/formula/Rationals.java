package org.dynstiff.formula;

import java.math.BigInteger;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.input.Numbers;

/** The exact value of a formula that needs only the four operations and whole powers. */
public final class Rationals {
  /** A longer exact number would be slow, and no formula needs one as an exponent or a value. */
  private static final int MOST_BITS = 20_000;

  private Rationals() {}

  /** Empty if the formula has a symbol or a function, divides by zero, or is too long a number. */
  public static Optional<BigFraction> value(Expr formula) {
    return value(formula, Map.of());
  }

  /** The same, with values for symbols. */
  public static Optional<BigFraction> value(Expr formula, Map<String, BigFraction> values) {
    Optional<BigFraction> result = Optional.empty();
    if (formula instanceof Expr.Num number) {
      result = Optional.of(Numbers.exact(number.value()));
    } else if (formula instanceof Expr.Sym symbol) {
      result = Optional.ofNullable(values.get(symbol.name()));
    } else if (formula instanceof Expr.Neg neg) {
      result = value(neg.operand(), values).map(BigFraction::negate);
    } else if (formula instanceof Expr.Sum sum) {
      result = fold(sum.terms(), values, BigFraction::add);
    } else if (formula instanceof Expr.Product product) {
      result = fold(product.factors(), values, BigFraction::multiply);
    } else if (formula instanceof Expr.Quotient quotient) {
      result =
          value(quotient.denominator(), values)
              .filter(below -> !isZero(below))
              .flatMap(below -> value(quotient.numerator(), values).map(top -> top.divide(below)));
    } else if (formula instanceof Expr.Power power) {
      result =
          value(power.base(), values)
              .flatMap(base -> value(power.exponent(), values).flatMap(n -> power(base, n)));
    }
    return result;
  }

  private static Optional<BigFraction> fold(
      List<Expr> operands, Map<String, BigFraction> values, BinaryOperator<BigFraction> operation) {
    Optional<BigFraction> result = value(operands.get(0), values);
    for (Expr operand : operands.subList(1, operands.size())) {
      Interruption.check();
      result =
          result
              .flatMap(left -> value(operand, values).map(right -> operation.apply(left, right)))
              .filter(total -> bits(total) <= MOST_BITS);
    }
    return result;
  }

  private static Optional<BigFraction> power(BigFraction base, BigFraction exponent) {
    boolean possible =
        isWhole(exponent)
            && Math.abs(exponent.doubleValue()) * bits(base) <= MOST_BITS
            && !(isZero(base) && exponent.getNumerator().signum() < 0);
    return possible ? Optional.of(base.pow(exponent.intValue())) : Optional.empty();
  }

  private static int bits(BigFraction value) {
    return Math.max(value.getNumerator().bitLength(), value.getDenominator().bitLength());
  }

  public static boolean isZero(BigFraction value) {
    return value.getNumerator().signum() == 0;
  }

  public static boolean isWhole(BigFraction value) {
    return value.getDenominator().equals(BigInteger.ONE);
  }
}
