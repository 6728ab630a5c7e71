package org.dynstiff.program.interpreter;

import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.Numbers;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * One number of a program, as a formula.
 *
 * @param constant its exact value, if it has no symbols and is rational
 * @param machine what the real program would hold, with its rounding; NaN if that is not known
 * @param parts no less than the size of the formula
 * @param depth no less than the depth of the formula
 */
record ScalarValue(
    Expr formula,
    @Nullable BigFraction constant,
    NumberType type,
    double machine,
    int parts,
    int depth,
    ValueOrigin origin)
    implements Value {
  static final ScalarValue ZERO = of(0).typed(NumberType.REAL);
  static final ScalarValue ONE = of(1).typed(NumberType.REAL);
  static final ScalarValue PI = of(Exprs.sym(Functions.PI), Math.PI);

  /** Beyond these, a loop is building something that no later step could handle. */
  private static final int MOST_PARTS = 100_000;

  private static final int DEEPEST = 300;
  private static final int MOST_BITS = 4000;

  ScalarValue {
    if (parts > MOST_PARTS
        || depth > DEEPEST
        || (constant != null
            && constant.getNumerator().bitLength() + constant.getDenominator().bitLength()
                > MOST_BITS)) {
      throw new NotFollowedException(
          "grows past the limit on the size of a formula; audit a smaller part");
    }
  }

  static ScalarValue of(int value) {
    return of(new BigFraction(value), NumberType.INTEGER, ValueOrigin.NONE);
  }

  static ScalarValue of(boolean truth) {
    return of(truth ? 1 : 0).typed(NumberType.BOOLEAN);
  }

  static ScalarValue of(BigFraction value, NumberType type, ValueOrigin origin) {
    return new ScalarValue(Exprs.num(value), value, type, Numbers.toDouble(value), 1, 1, origin);
  }

  /** A real, unless it holds the imaginary unit. */
  static ScalarValue of(Expr formula) {
    return of(formula, Rationals.value(formula).map(Numbers::toDouble).orElse(Double.NaN));
  }

  static ScalarValue of(Expr formula, double machine) {
    return new ScalarValue(
        formula,
        Rationals.value(formula).orElse(null),
        Trees.nodes(formula).contains(Functions.IMAGINARY_UNIT)
            ? NumberType.COMPLEX
            : NumberType.REAL,
        machine,
        (int) Trees.size(formula),
        Trees.depth(formula),
        ValueOrigin.NONE);
  }

  /** The value as a number; anything else is not followed. */
  static ScalarValue from(Value value) {
    if (value instanceof ScalarValue scalar) {
      return scalar;
    } else if (value instanceof ArrayValue array && array.kind.isEigen() && array.count() == 1) {
      return from(array.values().get(0));
    }
    throw new NotFollowedException("needs a single number", value);
  }

  boolean isWhole() {
    return constant != null && Rationals.isWhole(constant);
  }

  /** The value as an index, a size or a bound. */
  int integer() {
    if (constant == null || !isWhole() || constant.getNumerator().bitLength() >= Integer.SIZE - 2) {
      throw new NotFollowedException("needs a known whole number; give one under let");
    } else if (machine != constant.intValue() || (type == NumberType.UNSIGNED && machine < 0)) {
      throw new NotFollowedException("is a whole number only without rounding; use integers");
    }
    return constant.intValue();
  }

  boolean isZero() {
    return constant != null && Rationals.isZero(constant);
  }

  ScalarValue typed(NumberType other) {
    return other == type
        ? this
        : new ScalarValue(
            formula,
            constant,
            other,
            other == NumberType.SINGLE ? (float) machine : machine,
            parts,
            depth,
            origin);
  }

  ScalarValue with(ValueOrigin other) {
    return new ScalarValue(formula, constant, type, machine, parts, depth, other);
  }

  ScalarValue through(Term term) {
    return with(origin.through(term));
  }

  ScalarValue assuming(String clause) {
    return with(origin.assuming(clause));
  }

  /** A formula that was made from this number and another. */
  ScalarValue joined(ScalarValue other, Expr result, NumberType resultType, double rounded) {
    ValueOrigin both = origin.and(other.origin);
    if (result.equals(Exprs.ZERO)) {
      return of(BigFraction.ZERO, resultType, both);
    }
    boolean flat = result instanceof Expr.Sum && formula instanceof Expr.Sum;
    return new ScalarValue(
        result,
        result.equals(Exprs.ONE) ? BigFraction.ONE : null,
        resultType,
        result.equals(Exprs.ONE) ? 1 : rounded,
        parts + other.parts + 1,
        Math.max(flat ? depth : depth + 1, other.depth + 2),
        both);
  }
}
