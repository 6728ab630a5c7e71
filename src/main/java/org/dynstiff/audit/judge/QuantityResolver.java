package org.dynstiff.audit.judge;

import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Derivative;

/** Replaces the quantities and the calculus in a formula by formulas in plain symbols. */
final class QuantityResolver {

  private final ClaimDomain setting;
  private final List<Integer> index;
  private final Map<Expr, Expr> done = new IdentityHashMap<>();

  /** A whole matrix or vector stands for its entry at the index, counted from 1. */
  QuantityResolver(ClaimDomain setting, List<Integer> index) {
    this.setting = setting;
    this.index = index;
  }

  Expr resolve(Expr node) {
    Expr result = done.get(node);
    if (result == null) {
      if (node instanceof Expr.Entry entry) {
        result = new QuantityResolver(setting, entry.indices()).resolve(entry.of());
      } else if (node instanceof Expr.Sym symbol) {
        result = setting.tied(quantity(symbol));
      } else {
        Expr inside =
            node instanceof Expr.Call call && call.function().equals("subs")
                ? substituted(call.arguments())
                : Trees.mapChildren(node, this::resolve);
        result = inside instanceof Expr.Call call ? call(call) : inside;
      }
      done.put(node, result);
    }
    return result;
  }

  private Expr quantity(Expr.Sym symbol) {
    return setting
        .words()
        .quantity(symbol.name())
        .map(name -> new ElementQuantities(setting, index).named(name))
        .orElse(symbol);
  }

  private Expr call(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    return switch (call.function()) {
      case "term" ->
          new ElementQuantities(setting, index)
              .term(
                  arguments.stream()
                      .map(power -> Rationals.value(power).orElseThrow().intValue())
                      .toList());
      case "diff" -> derivative(explicit(arguments.get(0)), arguments.get(1));
      case "integral" ->
          new ClaimIntegral(setting.domain(), explicit(arguments.get(0)))
              .over(arguments.subList(1, arguments.size()));
      default -> call;
    };
  }

  /** Of s and omega only one is left in a formula, so a value for the other goes to that one. */
  private Expr substituted(List<Expr> arguments) {
    if (!(arguments.get(1) instanceof Expr.Sym symbol)) {
      throw new BeyondAlgebraException("the second argument of subs is not a symbol");
    }
    Expr value = resolve(arguments.get(2));
    Map<String, Expr> values = Map.of(symbol.name(), value);
    if (!setting.tied(symbol).equals(symbol)) {
      Expr turned = Exprs.times(Functions.IMAGINARY_UNIT, value);
      values =
          symbol.name().equals(Vocabulary.S)
              ? Map.of(Vocabulary.OMEGA, Exprs.neg(turned))
              : Map.of(Vocabulary.S, turned);
    }
    return new Substitution(setting).of(resolve(arguments.get(0)), values);
  }

  private Expr explicit(Expr formula) {
    return setting
        .explicit(formula)
        .orElseThrow(
            () ->
                new BeyondAlgebraException("a quantity under diff or integral has no closed form"));
  }

  /** By a symbol, or by a coordinate that is a formula in xbar. */
  private static Expr derivative(Expr formula, Expr by) {
    // Where one of s and omega is written by the other, it is a multiple of that one.
    List<String> names = List.copyOf(Trees.symbols(by));
    if (names.equals(List.of(Vocabulary.S)) || names.equals(List.of(Vocabulary.OMEGA))) {
      return Exprs.over(
          Derivative.of(formula, names.get(0), p -> false),
          Derivative.of(by, names.get(0), p -> false));
    }
    return by instanceof Expr.Sym symbol
        ? Derivative.of(formula, symbol.name(), p -> false)
        : Exprs.over(Derivative.of(formula, Vocabulary.XBAR, p -> false), ClaimIntegral.slope(by));
  }
}
