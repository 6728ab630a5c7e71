package org.dynstiff.theory;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.input.Numbers;

/** Multiplies an energy out, and checks that it is quadratic in the fields and is a force. */
final class EnergyExpander {
  /** No coefficient needs a higher power, and a huge one would exhaust the memory. */
  private static final int HIGHEST_POWER = 100;

  private final Map<String, Symbol> names;

  /** A sum that holds one of these is multiplied out, since damping or the series must see it. */
  private final List<Symbol> exposed;

  /** A rate is an unknown of its own at first: as s v, dot(v) w would cancel against v dot(w). */
  private final Map<Symbol, Symbol> fieldOfRate = new HashMap<>();

  /**
   * Prepares for the energies of one theory.
   *
   * @param names the constants, and every field with its derivatives
   */
  EnergyExpander(Map<String, Symbol> names, List<Symbol> exposed) {
    this.names = names;
    this.exposed = exposed;
  }

  /** The strain energy, or the kinetic energy times s^2 with dot(v) read as v. */
  Coefficient energy(Expr formula, boolean kinetic) {
    Coefficient energy = Coefficient.ZERO;
    for (Coefficient.Term term : expand(formula).terms()) {
      checkQuadratic(term, kinetic);
      energy = energy.plus(Coefficient.of(term.number(), withoutRates(term.monomial())));
    }
    for (Expr term : formula instanceof Expr.Sum sum ? sum.terms() : List.of(formula)) {
      if (!term.equals(Exprs.ZERO) && !dimension(term).equals(Dimension.FORCE)) {
        throw new InputException(
            ("the term %s has the dimension %s, but an energy per length is a force; mend the term,"
                    + " or the dimension of a symbol or field in it")
                .formatted(quote(term), dimension(term)));
      }
    }
    return energy;
  }

  private void checkQuadratic(Coefficient.Term term, boolean kinetic) {
    String text = quote(term.monomial().written(term.number()));
    int moving = degree(term.monomial().only(fieldOfRate::containsKey));
    if (degree(term.monomial()) != 2) {
      throw new InputException(
          ("the term %s is not quadratic in the fields; each term must be a coefficient times two"
                  + " of them, and loads belong in the model")
              .formatted(text));
    } else if (moving == 1) {
      throw new InputException(
          ("in the term %s one field stands without dot(), as in a gyroscopic force, which is not"
                  + " supported; write both as rates under kinetic, or neither under strain")
              .formatted(text));
    } else if (moving != (kinetic ? 2 : 0)) {
      throw new InputException(
          (kinetic
                  ? "in the term %s a field stands without dot(); write both as rates, or move"
                      + " the term to strain"
                  : "the term %s holds dot(); move it to kinetic")
              .formatted(text));
    }
  }

  private Monomial withoutRates(Monomial term) {
    Monomial product = term.only(symbol -> !fieldOfRate.containsKey(symbol));
    for (Map.Entry<Symbol, Symbol> rate : fieldOfRate.entrySet()) {
      product =
          product.times(Monomial.of(rate.getValue(), Symbol.S).pow(term.power(rate.getKey())));
    }
    return product;
  }

  /** The number of fields in a product. */
  private static int degree(Monomial monomial) {
    int degree = 0;
    for (int power : monomial.only(Symbol::isUnknown).powers().values()) {
      degree += power;
    }
    return degree;
  }

  Dimension dimension(Expr formula) {
    return Dimension.of(
        formula,
        leaf ->
            leaf instanceof Expr.Call call
                ? dimension(call.arguments().get(0))
                    .over(MemberIntegral.isOne(call) ? Dimension.of(0, -1, 0) : Dimension.TIME)
                : symbol(Formulas.plain(leaf)).dimension());
  }

  private Symbol symbol(String name) {
    Symbol symbol = names.get(name);
    if (symbol != null) {
      return symbol;
    }
    String bare = name.replace("'", "");
    String remedy;
    if (names.containsKey(bare)) {
      remedy =
          names.get(bare).isUnknown()
              ? "it is past the limit of " + Energy.HIGHEST_DERIVATIVE + " derivatives"
              : "only a field has derivatives, so list " + bare + " under fields";
    } else if (name.equals("s") || name.equals("omega")) {
      remedy = "write inertia under kinetic, with dot()";
    } else {
      remedy =
          bare.equals(name)
              ? "add it to symbols, with its dimension if it is new, as in {kw: force/length^2}"
              : "add " + bare + " to fields, with its dimension";
    }
    throw new InputException(Node.quote(name) + " is not declared; " + remedy);
  }

  Coefficient expand(Expr formula) {
    if (formula instanceof Expr.Num number) {
      return Coefficient.of(Numbers.exact(number.value()), Monomial.ONE);
    } else if (formula instanceof Expr.Sym symbol && !Functions.isConstant(symbol.name())) {
      return Coefficient.of(Monomial.of(symbol(symbol.name())));
    } else if (formula instanceof Expr.Neg neg) {
      return expand(neg.operand()).negate();
    } else if (formula instanceof Expr.Sum sum) {
      return sum(sum);
    } else if (formula instanceof Expr.Product product) {
      return product.factors().stream().map(this::expand).reduce(Coefficient::times).orElseThrow();
    } else if (formula instanceof Expr.Quotient quotient) {
      return expand(quotient.numerator()).times(power(quotient.denominator(), -1));
    } else if (formula instanceof Expr.Call call && call.function().equals(EnergyText.DOT)) {
      return rate(call);
    } else if (MemberIntegral.isOne(formula)) {
      return integral((Expr.Call) formula);
    } else if (formula instanceof Expr.Power power) {
      Optional<BigFraction> whole = Rationals.value(power.exponent()).filter(Rationals::isWhole);
      if (whole.isPresent()) {
        if (Math.abs(whole.get().doubleValue()) > HIGHEST_POWER) {
          throw new InputException(
              quote(power) + " is past the limit of " + HIGHEST_POWER + " on a power; lower it");
        }
        return power(power.base(), whole.get().intValue());
      }
    }
    return compound(formula);
  }

  /** A law of variation such as L^2 - x^2 stays whole, since its terms would cancel. */
  private Coefficient sum(Expr.Sum sum) {
    Coefficient total =
        sum.terms().stream().map(this::expand).reduce(Coefficient::plus).orElseThrow();
    boolean whole =
        total.terms().size() > 1
            && total.holds(Symbol.X)
            && !holdsField(sum)
            && !MemberIntegral.occursIn(sum)
            && exposed.stream().noneMatch(total::holds);
    return whole ? compound(sum) : total;
  }

  private Coefficient power(Expr base, int exponent) {
    if (exponent >= 0) {
      return expand(base).pow(exponent);
    }
    checkFree(base);
    if (base instanceof Expr.Product product) {
      return product.factors().stream()
          .map(factor -> power(factor, exponent))
          .reduce(Coefficient.ONE, Coefficient::times);
    }
    Coefficient value = expand(base);
    if (value.isZero()) {
      throw new InputException("the divisor " + quote(base) + " is zero; mend it");
    }
    return (value.single().isPresent() ? value : compound(base)).pow(exponent);
  }

  private Coefficient rate(Expr.Call call) {
    Coefficient sum = Coefficient.ZERO;
    for (Coefficient.Term term : expand(call.arguments().get(0)).terms()) {
      Monomial unknown = term.monomial().only(Symbol::isUnknown);
      if (degree(unknown) != 1 || fieldOfRate.keySet().stream().anyMatch(unknown::holds)) {
        throw new InputException(
            quote(call) + " is not the rate of a field; write dot(v), dot(v') or dot(v + e*phi)");
      }
      Symbol field = unknown.powers().keySet().iterator().next();
      Symbol rate =
          Symbol.unknown(
              EnergyText.DOT + "(" + field + ")", field.dimension().over(Dimension.TIME));
      fieldOfRate.put(rate, field);
      sum =
          sum.plus(
              Coefficient.of(term.number(), term.monomial().over(field).times(Monomial.of(rate))));
    }
    return sum;
  }

  /** Constants are taken out of it, so that damping and the series see them. */
  private Coefficient integral(Expr.Call call) {
    List<Expr> arguments = call.arguments();
    List<Coefficient> places =
        List.of(
            Coefficient.ZERO,
            Coefficient.of(Monomial.of(Symbol.X)),
            Coefficient.of(Monomial.of(Symbol.L)));
    int from = places.indexOf(expand(arguments.get(2)));
    int to = places.indexOf(expand(arguments.get(3)));
    if (!arguments.get(1).equals(Symbol.X.written()) || from < 0 || to < 0 || from == to) {
      throw new InputException(
          quote(call)
              + " does not run along the member; integrate by x between two of 0, x and L, as in integral(rho*A*x, x, x, L)");
    }
    checkFree(arguments.get(0));
    MemberIntegral.Span span =
        Math.min(from, to) == 1
            ? MemberIntegral.Span.AFTER
            : Math.max(from, to) == 1 ? MemberIntegral.Span.BEFORE : MemberIntegral.Span.WHOLE;
    Coefficient sum = Coefficient.ZERO;
    for (Coefficient.Term term : expand(arguments.get(0)).terms()) {
      Monomial varying = term.monomial().only(Symbol::mayVary);
      if (term.monomial().holds(Symbol.N) || exposed.stream().anyMatch(varying::holds)) {
        throw new InputException(
            quote(call)
                + " holds N, or a modulus or a symbol of expandIn in a way that varies with x; make it a factor outside the integral");
      }
      Monomial outside = term.monomial().times(varying.pow(-1));
      sum =
          sum.plus(
              Coefficient.of(
                  term.number(),
                  outside.times(Monomial.of(new MemberIntegral(varying, span).symbol()))));
    }
    return from < to ? sum : sum.negate();
  }

  private Coefficient compound(Expr formula) {
    checkFree(formula);
    for (Expr node : Trees.nodes(formula)) {
      if (node instanceof Expr.Call call
          && (BesselKind.of(call.function()).isPresent()
              || call.function().equals("abs") && Trees.symbols(call).contains(Symbol.X.label()))) {
        throw new InputException(
            quote(call)
                + " cannot be in a coefficient; use powers, exp, log, and circular or hyperbolic"
                + " functions, and one member for each smooth part");
      }
    }
    return Coefficient.of(Monomial.of(Symbol.compound(formula, dimension(formula))));
  }

  private void checkFree(Expr formula) {
    if (MemberIntegral.occursIn(formula)) {
      throw new InputException(
          quote(formula)
              + " holds an integral, which cannot be in a divisor, a root, a function or another integral; write it out");
    } else if (holdsField(formula)) {
      throw new InputException(
          quote(formula)
              + " is not quadratic in the fields; a field cannot be in a divisor, a root or a"
              + " function, so linearise the theory");
    }
  }

  private boolean holdsField(Expr formula) {
    return Trees.symbols(formula).stream().map(this::symbol).toList().stream()
        .anyMatch(Symbol::isUnknown);
  }

  private static String quote(Expr formula) {
    return Node.quote(Formulas.plain(formula));
  }
}
