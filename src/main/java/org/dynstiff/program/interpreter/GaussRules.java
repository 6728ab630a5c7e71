package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntUnaryOperator;
import java.util.stream.Stream;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;

/**
 * The Gauss-Legendre rules on [-1, 1] that have closed forms (Abramowitz and Stegun 1964, 25.4.29).
 */
final class GaussRules {
  /**
   * For each number of points, those that are not negative, outermost first, each with its weight.
   */
  private static final List<String> RULES =
      List.of(
          "0 2",
          "sqrt(1/3) 1",
          "sqrt(3/5) 5/9 0 8/9",
          "sqrt(3/7+2/7*sqrt(6/5)) (18-sqrt(30))/36 sqrt(3/7-2/7*sqrt(6/5)) (18+sqrt(30))/36",
          "sqrt(5+2*sqrt(10/7))/3 (322-13*sqrt(70))/900 sqrt(5-2*sqrt(10/7))/3 (322+13*sqrt(70))/900 0 128/225");

  private static final List<ScalarValue> CONSTANTS =
      RULES.stream()
          .flatMap(rule -> Stream.of(rule.split(" ")))
          .flatMap(
              text ->
                  Stream.of("%s", "(%s)/2", "(1-%s)/2", "(1+%s)/2")
                      .map(form -> number(form.replace("%s", text))))
          .toList();

  private GaussRules() {}

  private static ScalarValue number(String text) {
    Expr formula = Formulas.parse(text);
    return ScalarValue.of(formula, Evaluate.toDouble(formula, Map.of()));
  }

  /** The points in rising order, and their weights. */
  static ListValue of(int count) {
    if (count < 1 || count > RULES.size()) {
      throw new NotFollowedException(
          "asks for a Gauss rule that has no closed form here; use 1 to 5 points");
    }
    String[] words = RULES.get(count - 1).split(" ");
    IntUnaryOperator place = i -> 2 * Math.min(i, count - 1 - i);
    return ListValue.of(
        ListValue.Kind.TUPLE,
        List.of(
            ArrayValue.of(
                1, count, 1, i -> number((i < count / 2 ? "-" : "") + words[place.applyAsInt(i)])),
            ArrayValue.of(1, count, 1, i -> number(words[place.applyAsInt(i) + 1]))));
  }

  /** A point or weight, on [-1, 1] or on [0, 1]. */
  static Optional<Expr> constantNear(double value, double allowed) {
    return CONSTANTS.stream()
        .filter(known -> Math.abs(known.machine() - value) <= allowed)
        .map(ScalarValue::formula)
        .findFirst();
  }
}
