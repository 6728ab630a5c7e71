package org.dynstiff.program.interpreter;

import java.math.BigDecimal;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.input.Numbers;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Term;

/** The value of a number in the source. */
final class LiteralNumbers {
  /** With so many digits a decimal is as near as a double can come to what was meant. */
  private static final int DOUBLE_DIGITS = 15;

  /** Fractions with larger denominators lie so close together that one would fit by chance. */
  private static final int LARGEST_DENOMINATOR = 10_000;

  /** The same for a fraction under a root, or before pi. */
  private static final int LARGEST_INNER_DENOMINATOR = 200;

  private LiteralNumbers() {}

  /** Exact, but for what is written out to a double's last digit. */
  static ScalarValue value(Term.Literal literal) {
    BigDecimal written = literal.value().stripTrailingZeros();
    if (literal.type() == NumberType.COMPLEX) {
      return ScalarValue.of(
          Exprs.times(Exprs.num(Numbers.exact(written)), Functions.IMAGINARY_UNIT));
    }
    double value = written.doubleValue();
    Expr number = new Expr.Num(written.scale() < 0 ? written.setScale(0) : written);
    ScalarValue exact =
        new ScalarValue(
            number, Numbers.exact(written), NumberType.ANY, value, 1, 1, ValueOrigin.NONE);
    if (literal.value().precision() < DOUBLE_DIGITS
        || written.precision() < DOUBLE_DIGITS - 2
        || written.scale() <= 0) {
      return NumberConversion.checked(exact.typed(literal.type()));
    }
    ScalarValue meant =
        meant(value, Math.max(literal.value().ulp().doubleValue(), Math.ulp(value)))
            .map(formula -> ScalarValue.of(formula, value))
            .orElse(exact.assuming(ValueOrigin.ROUNDED))
            .typed(literal.type());
    return literal.type() == NumberType.SINGLE
        ? meant.assuming("constants of single precision are exact")
        : meant;
  }

  /** A fraction, its root or its product with pi, or a point or weight of Gauss's rules. */
  private static Optional<Expr> meant(double value, double allowed) {
    if (value > LARGEST_DENOMINATOR || value < 1.0 / LARGEST_DENOMINATOR) {
      return Optional.empty();
    }
    return fraction(value, allowed, LARGEST_DENOMINATOR)
        .or(
            () ->
                fraction(value / Math.PI, allowed, LARGEST_INNER_DENOMINATOR)
                    .map(share -> Exprs.times(share, ScalarValue.PI.formula())))
        .or(
            () ->
                fraction(value * value, 2 * value * allowed, LARGEST_INNER_DENOMINATOR)
                    .map(square -> Exprs.call("sqrt", square)))
        .or(() -> GaussRules.constantNear(value, allowed));
  }

  private static Optional<Expr> fraction(double value, double allowed, int largest) {
    return IntStream.rangeClosed(1, largest)
        .filter(below -> Math.abs(Math.rint(value * below) / below - value) <= allowed)
        .mapToObj(below -> Exprs.num(new BigFraction(Math.round(value * below), (long) below)))
        .findFirst();
  }
}
