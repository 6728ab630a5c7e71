package org.dynstiff.program.interpreter;

import java.math.RoundingMode;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.BinaryOperator;
import java.util.function.DoubleBinaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.SourceLanguage;

/** The arithmetic of single numbers: exact, but with the language's rules for integers. */
final class ScalarArithmetic {
  /** If rounding moves a constant by more than this share, the program does not compute it. */
  private static final double MOST_ROUNDING = 1e-5;

  private static final int LARGEST_EXPONENT = 1000;

  private final SourceLanguage language;
  private final InputSigns signs;

  ScalarArithmetic(SourceLanguage language, InputSigns signs) {
    this.language = language;
    this.signs = signs;
  }

  /** Of two entries, either of which may be unknown. */
  Value ofEntries(Operator operator, Value left, Value right) {
    if (left instanceof ScalarValue a && right instanceof ScalarValue b) {
      return of(operator, a, b);
    }
    Unknown unknown = Unknown.among(List.of(left, right));
    if (unknown == null && left != Value.Nothing.UNSET && right != Value.Nothing.UNSET) {
      throw new NotFollowedException("needs numbers", left, right);
    }
    return unknown == null ? Value.Nothing.UNSET : unknown.and(null);
  }

  ScalarValue of(Operator operator, ScalarValue left, ScalarValue right) {
    NumberType type = left.type().with(right.type());
    boolean wraps =
        operator == Operator.PLUS || operator == Operator.MINUS || operator == Operator.TIMES;
    if (type == NumberType.UNSIGNED && !wraps && (left.machine() < 0 || right.machine() < 0)) {
      throw new NotFollowedException(
          "takes an unsigned integer below zero, where it wraps round; use a signed one");
    }
    ScalarValue a = NumberConversion.to(type, left);
    ScalarValue b = NumberConversion.to(type, right);
    return switch (operator) {
      case PLUS -> result(a, b, type, BigFraction::add, Exprs::plus, Double::sum);
      case MINUS -> result(a, b, type, BigFraction::subtract, Exprs::minus, (x, y) -> x - y);
      case TIMES -> result(a, b, type, BigFraction::multiply, Exprs::times, (x, y) -> x * y);
      case OVER -> quotient(a, b);
      case POWER -> power(a, b);
      case FLOOR_OVER -> wholeQuotient(a, b, RoundingMode.FLOOR);
      case WHOLE_OVER -> wholeQuotient(a, b, RoundingMode.DOWN);
      case REMAINDER -> remainder(a, b, language.has(LanguageRule.REMAINDER_FLOORS));
      case BIT_AND, BIT_OR, BIT_XOR, SHIFT, SHIFT_RIGHT -> bits(operator, a, b);
      default -> throw new NotFollowedException("has an operator that is not followed");
    };
  }

  ScalarValue negated(ScalarValue number) {
    BigFraction constant = number.constant();
    return NumberConversion.checked(
        new ScalarValue(
            Exprs.neg(number.formula()),
            constant == null ? null : constant.negate(),
            number.type().with(NumberType.INTEGER),
            -number.machine(),
            number.parts() + 1,
            number.depth() + 1,
            number.origin()));
  }

  private static ScalarValue result(
      ScalarValue a,
      ScalarValue b,
      NumberType type,
      BinaryOperator<BigFraction> exact,
      BinaryOperator<Expr> formula,
      DoubleBinaryOperator rounded) {
    double machine = rounded.applyAsDouble(a.machine(), b.machine());
    machine = type == NumberType.SINGLE ? (float) machine : machine;
    BigFraction x = a.constant();
    BigFraction y = b.constant();
    if (x == null || y == null) {
      return a.joined(b, formula.apply(a.formula(), b.formula()), type, machine);
    }
    ScalarValue value = ScalarValue.of(exact.apply(x, y), type, a.origin().and(b.origin()));
    if (type.isInteger()) {
      return NumberConversion.checked(value);
    } else if (!value.isZero()
        && !(Math.abs(machine - value.machine()) <= MOST_ROUNDING * Math.abs(value.machine()))) {
      throw new NotFollowedException("loses its digits to rounding; rearrange it");
    }
    return new ScalarValue(value.formula(), value.constant(), type, machine, 1, 1, value.origin());
  }

  private ScalarValue quotient(ScalarValue a, ScalarValue b) {
    if (a.type().isFloating() || !language.has(LanguageRule.DIVISION_CUTS)) {
      return realQuotient(a, b);
    }
    ScalarValue whole = wholeQuotient(a, b, RoundingMode.DOWN);
    if (a.type() == NumberType.DOUBTFUL && !realQuotient(a, b).isWhole()) {
      throw new NotFollowedException(
          "is an integer division or not, by a type that is not in sight; declare the type, or write a real number");
    }
    return whole;
  }

  private static ScalarValue realQuotient(ScalarValue a, ScalarValue b) {
    if (b.isZero()) {
      throw new NotFollowedException("divides by zero");
    }
    NumberType type = a.type().isFloating() ? a.type() : NumberType.REAL;
    return result(a, b, type, BigFraction::divide, Exprs::over, (x, y) -> x / y);
  }

  private static ScalarValue wholeQuotient(ScalarValue a, ScalarValue b, RoundingMode mode) {
    if (!a.isWhole() || !b.isWhole()) {
      throw new NotFollowedException(
          "is an integer division of values that are not known to be whole; make it a real one");
    }
    return NumberConversion.rounded(realQuotient(a, b), mode).typed(a.type());
  }

  /** With the sign of the divisor if it {@code floors}, and else of the dividend. */
  ScalarValue remainder(ScalarValue a, ScalarValue b, boolean floors) {
    if (!a.isWhole() || !b.isWhole()) {
      throw new NotFollowedException("takes a remainder of values that are not known to be whole");
    }
    ScalarValue times = wholeQuotient(a, b, floors ? RoundingMode.FLOOR : RoundingMode.DOWN);
    return of(Operator.MINUS, a, of(Operator.TIMES, times, b));
  }

  private static ScalarValue bits(Operator operator, ScalarValue a, ScalarValue b) {
    if (a.type().isFloating()) {
      throw new NotFollowedException(
          "is no arithmetic in this language, but works on the bits of integers; write a power as the language does");
    }
    int x = a.integer();
    int y = b.integer();
    boolean shifts = operator == Operator.SHIFT || operator == Operator.SHIFT_RIGHT;
    if (shifts && (y < 0 || y >= Integer.SIZE || x < 0)) {
      throw new NotFollowedException("shifts bits out of its integer");
    }
    long value =
        switch (operator) {
          case BIT_AND -> x & y;
          case BIT_OR -> x | y;
          case BIT_XOR -> x ^ y;
          case SHIFT -> (long) x << y;
          default -> x >> y;
        };
    return NumberConversion.checked(
        ScalarValue.of(new BigFraction(value), a.type(), a.origin().and(b.origin())));
  }

  private ScalarValue power(ScalarValue a, ScalarValue b) {
    BigFraction exponent = b.constant();
    if (exponent != null && exponent.abs().compareTo(new BigFraction(LARGEST_EXPONENT)) > 0) {
      throw new NotFollowedException(
          "grows past the limit on the size of a formula; audit a smaller part");
    } else if (exponent != null && b.isWhole() && exponent.intValue() < 0) {
      return quotient(NumberConversion.to(a.type(), ScalarValue.of(1)), power(a, negated(b)));
    } else if (b.isWhole()) {
      return result(a, b, a.type(), (x, y) -> x.pow(y.intValue()), Exprs::pow, Math::pow);
    }
    ScalarValue base = inRealDomain(a);
    return base.joined(
        b, Exprs.pow(a.formula(), b.formula()), base.type(), Math.pow(a.machine(), b.machine()));
  }

  /** The argument of a root or logarithm, which in most languages has no value below zero. */
  ScalarValue inRealDomain(ScalarValue number) {
    OptionalInt sign = signs.of(number);
    if (number.type() == NumberType.COMPLEX || sign.orElse(-1) >= 0) {
      return number;
    } else if (language.has(LanguageRule.COMPLEX_ROOTS)) {
      return number.typed(NumberType.COMPLEX);
    } else if (sign.isPresent()) {
      throw new NotFollowedException(
          "takes a root or logarithm of a negative number, which has no real value");
    }
    return number.assuming("roots and logarithms are taken of numbers that are not negative");
  }
}
