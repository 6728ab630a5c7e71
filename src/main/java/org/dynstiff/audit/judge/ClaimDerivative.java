package org.dynstiff.audit.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BinaryOperator;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Derivative;
import org.dynstiff.symbolic.proof.Singularities;

/** The function {@code diff} of a claim. A difference quotient must bear out each derivative. */
final class ClaimDerivative {
  private final ClaimDomain setting;
  private final Surroundings place;

  ClaimDerivative(ClaimDomain setting, Surroundings place) {
    this.setting = setting;
    this.place = place;
  }

  /** By a symbol, or by a coordinate that is a formula in xbar. */
  Expr of(Expr formula, Expr by) {
    // Where one of s and omega is written by the other, it is a multiple of that one.
    List<String> names = List.copyOf(Trees.symbols(by));
    if (by instanceof Expr.Sym symbol) {
      return witnessed(formula, symbol.name());
    } else if (names.equals(List.of(Vocabulary.S)) || names.equals(List.of(Vocabulary.OMEGA))) {
      return Exprs.over(witnessed(formula, names.get(0)), byRules(by, names.get(0)));
    }
    return Exprs.over(witnessed(formula, Vocabulary.XBAR), slope(by));
  }

  /** The derivative of a coordinate by xbar. */
  Expr slope(Expr coordinate) {
    if (!Trees.symbols(coordinate).contains(Vocabulary.XBAR)) {
      throw new BeyondAlgebraException("a coordinate under diff or integral is no formula in xbar");
    }
    return byRules(coordinate, Vocabulary.XBAR);
  }

  private Expr byRules(Expr formula, String variable) {
    return Derivative.of(
        formula,
        variable,
        argument -> {
          if (!place.domain().real().containsKey(variable)) {
            throw new BeyondAlgebraException(
                "a modulus has no derivative by the complex %s; give it a range, or use omega"
                    .formatted(variable));
          }
          return Surroundings.isReal(argument, place.domain());
        });
  }

  private Expr witnessed(Expr formula, String variable) {
    Expr slope = byRules(formula, variable);
    Approach.Trend trend = trend(formula, slope, variable, place);
    if (trend == Approach.Trend.NO_VALUE) {
      trend = trend(formula, slope, variable, place.nudged(variable));
    }
    if (trend != Approach.Trend.VANISHES) {
      throw new RoutesDifferException(
          "difference quotients do not bear out the derivative by %s; the formula may jump there, or have no value"
              .formatted(variable));
    }
    return slope;
  }

  /** Values are taken beside the point, so a removable singularity there does no harm. */
  private Approach.Trend trend(Expr formula, Expr slope, String variable, Surroundings at) {
    Expr centre = at.at(Exprs.sym(variable));
    BinaryOperator<Expr> beside =
        (function, offset) -> {
          Map<String, Expr> values = new HashMap<>(at.values());
          values.put(variable, Exprs.plus(centre, offset));
          return Trees.substitute(function, values);
        };
    List<Integer> sides = Surroundings.sides(at.domain(), variable, centre);
    // Only a root, logarithm or modulus can make a formula jump, which a step across would show.
    boolean across = sides.size() > 1 && Singularities.branchesIn(formula, variable);
    Expr near = Exprs.times(Exprs.num(sides.get(0)), Approach.STEP);
    Expr other = across ? Exprs.neg(near) : Exprs.times(near, Exprs.plus(Exprs.ONE, Approach.STEP));
    Expr quotient =
        Exprs.over(
            Exprs.minus(beside.apply(formula, other), beside.apply(formula, near)),
            Exprs.minus(other, near));
    Expr expected =
        across
            ? Exprs.over(
                Exprs.plus(beside.apply(slope, near), beside.apply(slope, other)), Exprs.num(2))
            : beside.apply(slope, near);
    Expr gap =
        Exprs.over(
            Exprs.minus(quotient, expected),
            Exprs.plus(Exprs.ONE, Functions.Basic.ABS.of(expected)));
    return new Approach(setting, gap, across ? 1 : 2).at(new SamplePoint(at.free(), 0));
  }
}
