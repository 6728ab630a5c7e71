package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.theory.Coupling;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * The pure numbers that govern one theory, as formulas in a claim's symbols.
 *
 * @param values of the element's symbols, of N and of s
 */
record SystemNumbers(Element element, Map<String, Expr> values) {
  /** The terms of the scaled system and of its softening, at end a. */
  Stream<Expr> groups(Domain domain) {
    return terms()
        .map(
            term ->
                written(
                    term,
                    symbol -> symbol.holds(Symbol.X) ? typical(symbol, domain) : symbol.written()));
  }

  /** For each factor that varies along the member, its value at end b over that at end a. */
  Stream<Expr> variations() {
    Stream<Expr> ofX =
        terms()
            .map(term -> term.only(symbol -> symbol.isCompound() && symbol.holds(Symbol.X)))
            .map(
                term ->
                    written(
                        term,
                        symbol ->
                            Exprs.over(at(symbol, Symbol.L.written()), at(symbol, Exprs.ZERO))));
    // A power of 1 + r has its limits already, unless the exponent is free too.
    Expr shape =
        Trees.substitute(Exprs.pow(Exprs.num(2), Exprs.call("abs", Symbol.M.written())), values);
    return element.hasSymbolicShape() ? Stream.concat(ofX, Stream.of(shape)) : ofX;
  }

  private Stream<Monomial> terms() {
    Theory theory = element.theory();
    return Stream.concat(
            theory.system().stream().map(theory::scaled),
            theory.system().stream().map(Coupling::totalSoftening))
        .flatMap(sum -> sum.terms().stream())
        .map(term -> MemberIntegral.estimated(term.monomial()))
        .distinct();
  }

  private static Expr at(Symbol symbol, Expr x) {
    return Trees.substitute(symbol.written(), Map.of(Symbol.X.label(), x));
  }

  /**
   * At end a, or at end b if it vanishes there, as x does. Tidying drops what then plays no part.
   */
  private static Expr typical(Symbol symbol, Domain domain) {
    try {
      Expr first = Algebra.tidy(at(symbol, Exprs.ZERO), domain);
      return first.equals(Exprs.ZERO) ? at(symbol, Symbol.L.written()) : first;
    } catch (NoResultException noValue) {
      return at(symbol, Symbol.L.written());
    }
  }

  private Expr written(Monomial monomial, Function<Symbol, Expr> factor) {
    List<Expr> above = new ArrayList<>();
    List<Expr> below = new ArrayList<>();
    monomial
        .powers()
        .forEach(
            (symbol, power) ->
                (power > 0 ? above : below)
                    .add(
                        Exprs.pow(
                            Trees.substitute(factor.apply(symbol), values), Math.abs(power))));
    return Exprs.over(Exprs.product(above), Exprs.product(below));
  }
}
