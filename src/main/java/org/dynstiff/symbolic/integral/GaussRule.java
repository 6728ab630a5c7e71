package org.dynstiff.symbolic.integral;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.stream.IntStream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.Interruption;

/** The nodes and weights of Gauss and Legendre on the interval from 0 to 1, to any precision. */
final class GaussRule {
  /** Covers what the recurrence for a polynomial of high degree loses. */
  private static final int GUARD_DIGITS = 12;

  private record Size(int nodes, int bits) {}

  private static final Map<Size, List<QuadratureNode>> RULES = new ConcurrentHashMap<>();

  private GaussRule() {}

  static List<QuadratureNode> of(int nodes, int bits) {
    Size size = new Size(nodes, bits);
    List<QuadratureNode> rule = RULES.get(size);
    if (rule == null) {
      rule = IntStream.range(0, nodes).mapToObj(k -> node(size, k)).toList();
      RULES.put(size, rule);
    }
    return rule;
  }

  /** Newton's method on P_n from the asymptotic place of its k-th zero. */
  private static QuadratureNode node(Size size, int k) {
    int n = size.nodes;
    int digits = (int) (size.bits * Math.log10(2)) + GUARD_DIGITS;
    BigDecimal x = BigDecimal.valueOf(Math.cos(Math.PI * (k + 0.75) / (n + 0.5)));
    while (true) {
      Interruption.check();
      MathContext working = new MathContext(digits + GUARD_DIGITS);
      BigDecimal lower = BigDecimal.ONE;
      BigDecimal upper = x;
      for (int j = 2; j <= n; j++) {
        BigDecimal next =
            upper
                .multiply(x, working)
                .multiply(BigDecimal.valueOf(2L * j - 1))
                .subtract(lower.multiply(BigDecimal.valueOf(j - 1L)))
                .divide(BigDecimal.valueOf(j), working);
        lower = upper;
        upper = next;
      }
      BigDecimal rest = BigDecimal.ONE.subtract(x.pow(2, working));
      BigDecimal slope =
          lower
              .subtract(x.multiply(upper, working))
              .multiply(BigDecimal.valueOf(n))
              .divide(rest, working);
      BigDecimal change = upper.divide(slope, working);
      if (change.abs().compareTo(BigDecimal.ONE.movePointLeft(digits)) < 0) {
        BigDecimal weight = BigDecimal.ONE.divide(rest.multiply(slope.pow(2, working)), working);
        BigDecimal place = BigDecimal.ONE.add(x).divide(BigDecimal.valueOf(2), working);
        return new QuadratureNode(new Expr.Num(place), ComplexBall.of(Ball.of(weight, size.bits)));
      }
      x = x.subtract(change, working);
    }
  }
}
