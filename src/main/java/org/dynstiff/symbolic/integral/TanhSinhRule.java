package org.dynstiff.symbolic.integral;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.BallArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;

/**
 * The rule of Takahasi and Mori (1974) on the interval from 0 to 1, for an integrand that is
 * singular at an end. Its error is estimated, not bounded.
 */
final class TanhSinhRule {
  /** The step is halved up to so many times; an integrand that needs more is all but divergent. */
  private static final int MOST_HALVINGS = 8;

  private static final int TRIAL_HALVINGS = 4;

  /** The bits of the working precision that the last two sums need not share. */
  private static final int SPARE_BITS = 16;

  /** What lies past the last node must leave the sum this share of the working bits. */
  private static final double KEPT = 0.25;

  private record Level(int halvings, int bits) {}

  private static final Map<Level, List<QuadratureNode>> NODES = new ConcurrentHashMap<>();

  private final int bits;
  private final Function<Expr, ComplexBall> integrand;

  /** The binary logarithms of the largest term, and of the outermost ones that have a value. */
  private double largest = Double.NEGATIVE_INFINITY;

  private double tail;

  private TanhSinhRule(int bits, Function<Expr, ComplexBall> integrand) {
    this.bits = bits;
    this.integrand = integrand;
  }

  /** The integrand gives its value at a place. */
  static ComplexBall integral(int bits, Function<Expr, ComplexBall> integrand) {
    return new TanhSinhRule(bits, integrand).sum();
  }

  private ComplexBall sum() {
    ComplexBall sum = ComplexBall.ZERO;
    for (int halvings = 0; halvings <= MOST_HALVINGS; halvings++) {
      List<QuadratureNode> nodes = nodes(new Level(halvings, bits));
      tail = Double.NEGATIVE_INFINITY;
      ComplexBall added =
          half(nodes, false).plus(half(nodes.subList(halvings == 0 ? 1 : 0, nodes.size()), true));
      ComplexBall next = sum.scaled(-1).plus(added.scaled(-halvings));
      double change = next.minus(sum).size();
      double allowed = Math.max(Math.max(largest - bits + SPARE_BITS, tail), next.error()) + 1;
      if (halvings > 1 && change < allowed && allowed < largest - KEPT * bits) {
        return next.widened(allowed + 2, next.isReal());
      }
      // Each halving about doubles the right bits, unless the integral diverges.
      if (halvings > TRIAL_HALVINGS && Math.max(change, tail) > largest - SPARE_BITS) {
        break;
      }
      sum = next;
    }
    throw new NoIntegralException();
  }

  /** From the middle towards one end, until rounding can no longer tell a node from that end. */
  private ComplexBall half(List<QuadratureNode> nodes, boolean upper) {
    ComplexBall sum = ComplexBall.ZERO;
    double last = Double.POSITIVE_INFINITY;
    for (QuadratureNode node : nodes) {
      ComplexBall term;
      try {
        term =
            integrand
                .apply(upper ? Exprs.minus(Exprs.ONE, node.place()) : node.place())
                .times(node.weight());
      } catch (NoValueException atTheEnd) {
        break;
      }
      if (term.error() > last) {
        break;
      }
      last = term.bound();
      largest = Math.max(largest, term.size());
      sum = sum.plus(term);
    }
    tail = Math.max(tail, last);
    return sum;
  }

  private static List<QuadratureNode> nodes(Level level) {
    List<QuadratureNode> nodes = NODES.get(level);
    if (nodes == null) {
      nodes = added(level);
      NODES.put(level, nodes);
    }
    return nodes;
  }

  /** The places below the middle that a halving adds, out to where the weights vanish. */
  private static List<QuadratureNode> added(Level level) {
    // The weights fall as exp(-pi sinh(u)), and must also drown a singularity such as 1/sqrt(t).
    double reach = Math.log(4 * level.bits * Math.log(2) / Math.PI + 1);
    int count = (int) Math.ceil(reach * (1 << level.halvings));
    Expr placeFormula = Formulas.parse("1/(1 + exp(pi*sinh(u)))");
    Expr weightFormula = Formulas.parse("pi*cosh(u)/(2*cosh(pi*sinh(u)/2))^2");
    List<QuadratureNode> nodes = new ArrayList<>();
    for (int k = level.halvings == 0 ? 0 : 1; k <= count; k += level.halvings == 0 ? 1 : 2) {
      Map<String, Expr> u = Map.of("u", Exprs.num(new BigFraction(k, 1 << level.halvings)));
      BallArithmetic balls =
          new BallArithmetic(level.bits + 2 * SPARE_BITS, Map.of(), name -> ComplexBall.ZERO);
      BigDecimal place =
          balls
              .value(Trees.substitute(placeFormula, u))
              .re()
              .toBigDecimal((int) (level.bits * Math.log10(2)) + 2);
      nodes.add(
          new QuadratureNode(new Expr.Num(place), balls.value(Trees.substitute(weightFormula, u))));
    }
    return nodes;
  }
}
