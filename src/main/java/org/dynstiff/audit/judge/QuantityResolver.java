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

/** Replaces the quantities and the calculus in a formula by formulas in plain symbols. */
final class QuantityResolver {
  private final ClaimDomain setting;
  private final List<Integer> index;
  private final Surroundings place;
  private final boolean screening;
  private final Map<Expr, Expr> done = new IdentityHashMap<>();

  /**
   * A whole matrix or vector stands for its entry at the index, counted from 1.
   *
   * @param screening whether integrals may go without their witness
   */
  QuantityResolver(
      ClaimDomain setting, List<Integer> index, Surroundings place, boolean screening) {
    this.screening = screening;
    this.setting = setting;
    this.index = index;
    this.place = place;
  }

  Expr resolve(Expr node) {
    Expr result = done.get(node);
    if (result == null) {
      if (node instanceof Expr.Entry entry) {
        result =
            new QuantityResolver(setting, entry.indices(), place, screening).resolve(entry.of());
      } else if (node instanceof Expr.Sym symbol) {
        result =
            setting.tied(
                setting
                    .words()
                    .quantity(symbol.name())
                    .map(name -> quantities().named(name))
                    .orElse(symbol));
      } else {
        result =
            node instanceof Expr.Call call ? call(call) : Trees.mapChildren(node, this::resolve);
      }
      done.put(node, result);
    }
    return result;
  }

  private ElementQuantities quantities() {
    setting.members().require(place);
    return new ElementQuantities(setting, index);
  }

  private Expr call(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    return switch (call.function()) {
      case "term" ->
          quantities()
              .term(
                  arguments.stream()
                      .map(power -> Rationals.value(power).orElseThrow().intValue())
                      .toList());
      case "diff" ->
          setting.derivative(explicit(resolve(arguments.get(0))), resolve(arguments.get(1)), place);
      case "integral" -> {
        ClaimIntegral integral =
            new ClaimIntegral(
                setting, place, arguments.stream().skip(1).map(this::resolve).toList());
        yield integral.of(explicit(within(integral.inside(), arguments.get(0))), !screening);
      }
      case "subs" -> substituted(arguments);
      default -> Trees.mapChildren(call, this::resolve);
    };
  }

  private Expr within(Surroundings inner, Expr formula) {
    return new QuantityResolver(setting, index, inner, screening).resolve(formula);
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
    Surroundings inner = place.with(values);
    return new Substitution(setting, inner.domain()).of(within(inner, arguments.get(0)), values);
  }

  private Expr explicit(Expr formula) {
    return setting
        .explicit(formula)
        .orElseThrow(
            () ->
                new BeyondAlgebraException("a quantity under diff or integral has no closed form"));
  }
}
