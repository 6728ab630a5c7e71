package org.dynstiff.symbolic.proof;

import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;

/** The parts of a formula at whose zeros it may stop being analytic. */
public final class Singularities {
  private Singularities() {}

  /** What one node takes a root, a logarithm or a Bessel function of. Each has a cut below zero. */
  public static List<Expr> cutArguments(Expr node) {
    if (node instanceof Expr.Power power) {
      return Rationals.value(power.exponent()).filter(Rationals::isWhole).isPresent()
          ? List.of()
          : List.of(power.base());
    }
    if (!(node instanceof Expr.Call call) || !Functions.ARITY.containsKey(call.function())) {
      return List.of();
    }
    if (BesselKind.of(call.function()).isPresent()) {
      boolean entire =
          List.of(BesselKind.I.function(), BesselKind.J.function()).contains(call.function())
              && Rationals.value(call.arguments().get(0)).filter(Rationals::isWhole).isPresent();
      return entire ? List.of() : List.of(call.arguments().get(1));
    }
    Expr x = call.arguments().get(0);
    return switch (call.function()) {
      case "sqrt", "log", "log10" -> List.of(x);
      case "log1p" -> List.of(Exprs.plus(Exprs.ONE, x));
      case "atanh" -> List.of(Exprs.plus(Exprs.ONE, x), Exprs.minus(Exprs.ONE, x));
      default -> List.of();
    };
  }

  /**
   * Those of every node, with the arguments of abs: where one changes sign, so may the formula's
   * law.
   */
  public static List<Expr> branches(Expr formula) {
    return Trees.nodes(formula).stream()
        .flatMap(
            node ->
                node instanceof Expr.Call call && call.function().equals("abs")
                    ? call.arguments().stream()
                    : cutArguments(node).stream())
        .distinct()
        .toList();
  }

  /** Whether a formula has a root, logarithm or modulus of something that varies with a symbol. */
  public static boolean branchesIn(Expr formula, String variable) {
    return branches(formula).stream()
        .anyMatch(argument -> Trees.symbols(argument).contains(variable));
  }

  /** The factors that a formula divides by or takes the logarithm of, or may for some exponent. */
  public static List<Expr> poles(Expr formula) {
    return Trees.nodes(formula).stream()
        .flatMap(Singularities::divisors)
        .flatMap(Singularities::factors)
        .distinct()
        .toList();
  }

  private static Stream<Expr> divisors(Expr node) {
    if (node instanceof Expr.Quotient quotient) {
      return Stream.of(quotient.denominator());
    } else if (node instanceof Expr.Power power) {
      boolean rising =
          Rationals.value(power.exponent()).filter(p -> p.getNumerator().signum() >= 0).isPresent();
      return rising ? Stream.empty() : Stream.of(power.base());
    } else if (node instanceof Expr.Call call && Functions.ARITY.containsKey(call.function())) {
      return call.function().equals("sqrt")
          ? Stream.empty()
          : Stream.concat(
              cutArguments(call).stream(),
              Functions.definition(call).stream()
                  .filter(Expr.Quotient.class::isInstance)
                  .flatMap(Singularities::divisors));
    }
    return Stream.empty();
  }

  /** A product vanishes where one of these does. */
  public static Stream<Expr> factors(Expr node) {
    List<Expr> parts = Trees.children(node);
    if (node instanceof Expr.Product || node instanceof Expr.Neg) {
      return parts.stream().flatMap(Singularities::factors);
    }
    boolean asItsFirst =
        node instanceof Expr.Quotient
            || node instanceof Expr.Power
            || node instanceof Expr.Call call && List.of("sqrt", "abs").contains(call.function());
    return asItsFirst ? factors(parts.get(0)) : Stream.of(node);
  }
}
