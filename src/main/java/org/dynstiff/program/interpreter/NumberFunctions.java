package org.dynstiff.program.interpreter;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.InputException;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.jspecify.annotations.Nullable;

/** The library's constants, and its functions of single numbers. */
final class NumberFunctions {
  private NumberFunctions() {}

  static @Nullable Value of(LibraryCall call) {
    ScalarArithmetic numbers = call.run.numbers;
    return switch (call.member.operation()) {
      case "pi" -> ScalarValue.PI;
      case "euler" -> ScalarValue.of(Exprs.call("exp", Exprs.ONE), Math.E);
      case "imaginaryUnit" -> ScalarValue.of(Functions.IMAGINARY_UNIT);
      case "elementary" -> each(call, x -> elementary(call, x));
      case "complexElementary" ->
          each(
              call,
              x ->
                  call.run.signs.of(x).orElse(-1) < 0 && call.name().matches("c?(sqrt|log)")
                      ? elementary(call, x.typed(NumberType.COMPLEX))
                      : elementary(call, x));
      case "realModulus" -> modulus(call, real(call.number(0)));
      case "wholeModulus" -> modulus(call, NumberConversion.to(NumberType.LONG, call.number(0)));
      case "overloadedModulus" -> {
        ScalarValue x = call.number(0);
        yield modulus(
            call,
            x.type().isFloating()
                ? x.assuming("abs is the one for real numbers, and not C's for integers")
                : x);
      }
      case "angle" -> angle(call);
      case "radians" ->
          numbers.of(
              Operator.OVER,
              numbers.of(Operator.TIMES, call.number(0), ScalarValue.PI),
              ScalarValue.of(180));
      case "real" ->
          each(
              call,
              x ->
                  call.name().endsWith("32")
                      ? NumberConversion.to(NumberType.SINGLE, x)
                      : x.type() == NumberType.COMPLEX && call.name().equals("double")
                          ? x
                          : NumberConversion.to(NumberType.REAL, x));
      case "realOfKind" ->
          NumberConversion.to(
              call.option(1, "kind").isPresent() ? NumberType.REAL : NumberType.SINGLE,
              call.number(0));
      case "integer" -> each(call, x -> NumberConversion.to(call.run.count(0).type(), x));
      case "rounded", "roundedReal" -> rounded(call);
      case "complex" ->
          numbers.of(
              Operator.PLUS,
              real(call.number(0)),
              numbers.of(
                  Operator.TIMES, real(call.number(1)), ScalarValue.of(Functions.IMAGINARY_UNIT)));
      case "realPower" -> numbers.of(Operator.POWER, real(call.number(0)), call.number(1));
      case "hypotenuse" -> norm(call, call.values(0));
      case "distance" ->
          norm(
              call,
              call.run
                  .operations
                  .each(Operator.MINUS, call.vector(0), call.vector(1), false)
                  .values());
      case "norm" -> norm(call, call.vector(0).values());
      case "extreme", "realExtreme" -> extreme(call);
      case "remainder", "modulo" ->
          numbers.remainder(
              call.number(0), call.number(1), call.member.operation().equals("modulo"));
      case "realRemainder" -> real(numbers.remainder(call.number(0), call.number(1), false));
      case "wholeOver" -> numbers.of(Operator.WHOLE_OVER, call.number(0), call.number(1));
      case "parity" -> ScalarValue.of(call.integer(0) % 2 == 0 == call.name().equals("iseven"));
      case "merge" -> merged(call);
      default -> null;
    };
  }

  private static ScalarValue real(ScalarValue number) {
    return number.type() == NumberType.COMPLEX
        ? number
        : NumberConversion.to(NumberType.REAL, number);
  }

  private static Value each(LibraryCall call, UnaryOperator<ScalarValue> function) {
    if (ArrayValue.isArray(call.value(0)) && call.member.options().contains("arrays")) {
      return call.array(0)
          .map(
              entry ->
                  entry instanceof ScalarValue number
                      ? function.apply(number)
                      : call.run.numbers.ofEntries(Operator.PLUS, entry, entry));
    }
    return function.apply(call.number(0));
  }

  /** The function's name in formulas, without the letters that give its type. */
  private static String function(String name) {
    String plain = name.toLowerCase(Locale.ROOT).replace("arc", "a").replace("absolute", "abs");
    return Stream.of(plain, plain.substring(1), plain.substring(0, plain.length() - 1))
        .filter(Functions.ARITY::containsKey)
        .findFirst()
        .orElseThrow();
  }

  private static ScalarValue elementary(LibraryCall call, ScalarValue given) {
    String function = function(call.name());
    if (function.equals("abs")) {
      return modulus(call, given);
    }
    ScalarValue x = given.type().isFloating() ? given : real(given);
    return applied(
        function, function.matches("sqrt|log|log10") ? call.run.numbers.inRealDomain(x) : x);
  }

  private static ScalarValue applied(String function, ScalarValue x) {
    Expr formula = Exprs.call(function, x.formula());
    BigFraction constant = x.constant();
    if (constant != null && function.equals("sqrt") && constant.getNumerator().signum() >= 0) {
      BigFraction root =
          new BigFraction(constant.getNumerator().sqrt(), constant.getDenominator().sqrt());
      formula = root.multiply(root).equals(constant) ? Exprs.num(root) : formula;
    } else if (x.isZero() && function.matches("sinh?|tanh?|cosh?|exp")) {
      formula = function.matches("cosh?|exp") ? Exprs.ONE : Exprs.ZERO;
    }
    double machine = Double.NaN;
    if (Double.isFinite(x.machine()) && x.type() != NumberType.COMPLEX) {
      try {
        machine =
            function.equals("sqrt")
                ? Math.sqrt(x.machine())
                : Evaluate.toDouble(
                    Exprs.call(function, new Expr.Num(BigDecimal.valueOf(x.machine()))), Map.of());
      } catch (NoValueException | InputException none) {
        throw new NotFollowedException("has no real value");
      }
    }
    return new ScalarValue(
        formula,
        Rationals.value(formula).orElse(null),
        x.type(),
        machine,
        x.parts() + 1,
        x.depth() + 1,
        x.origin());
  }

  private static ScalarValue modulus(LibraryCall call, ScalarValue x) {
    if (x.constant() != null || (x.type() != NumberType.COMPLEX && Double.isFinite(x.machine()))) {
      return x.machine() < 0 ? call.run.numbers.negated(x) : x;
    }
    return applied("abs", x).typed(x.type() == NumberType.COMPLEX ? NumberType.REAL : x.type());
  }

  /**
   * Formulas have no inverse circular functions, so only the angles along axes and diagonals are
   * known.
   */
  private static ScalarValue angle(LibraryCall call) {
    String name = call.name().toLowerCase(Locale.ROOT);
    ScalarValue first = call.number(0);
    int y = call.run.signs.of(first).orElse(2);
    int x = call.count() == 1 ? 1 : call.run.signs.of(call.number(1)).orElse(2);
    boolean unit = first.constant() != null && first.constant().abs().equals(BigFraction.ONE);
    boolean diagonal =
        call.count() == 1 ? unit : first.formula().equals(call.number(1).formula()) && x == 1;
    int eighths;
    if (name.contains("tan") && x < 2 && y < 2 && (x != 0 || y != 0) && (x * y == 0 || diagonal)) {
      eighths = y == 0 ? 2 - 2 * x : x == 0 ? 2 * y : y;
    } else if (!name.contains("tan") && (y == 0 || unit)) {
      eighths = name.contains("sin") ? 2 * y : 2 - 2 * y;
    } else {
      throw new NotFollowedException(
          "is an angle that formulas cannot hold; use its sine and cosine");
    }
    ValueOrigin origin =
        call.values(0).stream()
            .map(value -> ScalarValue.from(value).origin())
            .reduce(ValueOrigin::and)
            .orElseThrow();
    return call.run.numbers.of(
        Operator.TIMES,
        ScalarValue.of(new BigFraction(eighths, 4), NumberType.REAL, origin),
        ScalarValue.PI);
  }

  private static ScalarValue rounded(LibraryCall call) {
    String name = call.name().toLowerCase(Locale.ROOT);
    RoundingMode mode =
        name.startsWith("floor")
            ? RoundingMode.FLOOR
            : name.startsWith("ceil")
                ? RoundingMode.CEILING
                : name.matches("fix|trunc") ? RoundingMode.DOWN : RoundingMode.HALF_UP;
    ScalarValue whole = NumberConversion.rounded(call.number(0), mode);
    if (mode == RoundingMode.HALF_UP
        && !whole
            .formula()
            .equals(NumberConversion.rounded(call.number(0), RoundingMode.HALF_DOWN).formula())) {
      throw new NotFollowedException("rounds a half, which languages do differently");
    }
    return whole.typed(
        call.member.operation().equals("roundedReal") ? NumberType.REAL : call.run.count(0).type());
  }

  private static ScalarValue norm(LibraryCall call, List<Value> parts) {
    if (parts.stream().anyMatch(MatrixAlgebra::isComplex)) {
      throw call.notFollowed();
    }
    return applied(
        "sqrt",
        real(
            ScalarValue.from(
                call.algebra()
                    .sum(parts.stream().map(part -> call.algebra().times(part, part)).toList()))));
  }

  private static ScalarValue extreme(LibraryCall call) {
    int sign = call.name().toLowerCase(Locale.ROOT).contains("max") ? 1 : -1;
    List<ScalarValue> all =
        (call.count() == 1 ? call.run.control.items(call.value(0)) : call.values(0))
            .stream().map(ScalarValue::from).toList();
    ScalarValue best =
        all.stream()
            .reduce((a, b) -> call.run.conditions.order(b, a) == sign ? b : a)
            .orElseThrow(call::notFollowed);
    NumberType type = all.stream().map(ScalarValue::type).reduce(NumberType::with).orElseThrow();
    return call.member.operation().equals("realExtreme")
        ? real(best)
        : call.run.has(LanguageRule.LIST_ARITHMETIC) ? best : NumberConversion.to(type, best);
  }

  private static Value merged(LibraryCall call) {
    Value truth = call.run.conditions.truthOf(call.value(2), call.span);
    return truth instanceof Unknown ? truth : call.number(Conditions.holds(truth) ? 0 : 1);
  }
}
