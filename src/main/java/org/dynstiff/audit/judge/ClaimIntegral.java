package org.dynstiff.audit.judge;

import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.integral.Integrand;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Derivative;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.theory.Symbol;

/** The function {@code integral} of a claim. */
final class ClaimIntegral {
  /** The variable of integration; no user's symbol can have this name. */
  private static final String DUMMY = "t'";

  private final Domain domain;
  private final Expr formula;

  ClaimIntegral(Domain domain, Expr formula) {
    this.domain = domain;
    this.formula = formula;
  }

  /** The derivative of a coordinate by xbar. */
  static Expr slope(Expr coordinate) {
    if (!Trees.symbols(coordinate).contains(Vocabulary.XBAR)) {
      throw new BeyondAlgebraException("a coordinate under diff or integral is no formula in xbar");
    }
    return Derivative.of(coordinate, Vocabulary.XBAR, part -> false);
  }

  /** By a coordinate along the whole member; or by it or by any symbol, between two limits. */
  Expr over(List<Expr> arguments) {
    Expr coordinate = arguments.get(0);
    if (arguments.size() == 1) {
      return between(
          Exprs.times(formula, slope(coordinate)), Vocabulary.XBAR, Exprs.ZERO, Exprs.ONE);
    } else if (coordinate instanceof Expr.Sym symbol) {
      return between(formula, symbol.name(), arguments.get(1), arguments.get(2));
    }
    Expr slope = Algebra.tidy(slope(coordinate), domain);
    if (Trees.symbols(slope).contains(Vocabulary.XBAR)) {
      throw new BeyondAlgebraException("a coordinate with limits must be linear in xbar");
    }
    Expr start = Trees.substitute(coordinate, Map.of(Vocabulary.XBAR, Exprs.ZERO));
    UnaryOperator<Expr> place =
        limit -> Algebra.tidy(Exprs.over(Exprs.minus(limit, start), slope), domain);
    return between(
        Exprs.times(formula, slope),
        Vocabulary.XBAR,
        place.apply(arguments.get(1)),
        place.apply(arguments.get(2)));
  }

  private Expr between(Expr integrand, String variable, Expr from, Expr to) {
    if (variable.equals(Vocabulary.XBAR) && Trees.symbols(integrand).contains(Symbol.R.label())) {
      try {
        return alongTaper(integrand, from, to);
      } catch (BeyondAlgebraException otherForm) {
        return Integrand.of(integrand, variable, domain).integral(from, to);
      }
    }
    return Integrand.of(integrand, variable, domain).integral(from, to);
  }

  /** The forms of a tapered member are powers of 1 + r xbar and of its logarithm. */
  private Expr alongTaper(Expr integrand, Expr from, Expr to) {
    Expr r = Symbol.R.written();
    Expr position = Exprs.over(Exprs.minus(Exprs.sym(DUMMY), Exprs.ONE), r);
    Expr primitive =
        Algebra.antiderivative(
            Trees.substitute(integrand, Map.of(Vocabulary.XBAR, position)), domain, DUMMY);
    UnaryOperator<Expr> at =
        xbar ->
            Trees.substitute(primitive, Map.of(DUMMY, Exprs.plus(Exprs.ONE, Exprs.times(r, xbar))));
    return Exprs.over(Exprs.minus(at.apply(to), at.apply(from)), r);
  }
}
