package org.dynstiff.symbolic.integral;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.symbolic.proof.Domain;

/** The integral of each kind of term of an {@link Integrand}, between two limits. */
final class KernelIntegrals {
  private final String variable;
  private final Domain domain;
  private final Expr from;
  private final Expr to;

  KernelIntegrals(String variable, Domain domain, Expr from, Expr to) {
    this.variable = variable;
    this.domain = domain;
    this.from = from;
    this.to = to;
  }

  static Expr exp(Expr argument) {
    return argument.equals(Exprs.ZERO) ? Exprs.ONE : Functions.Basic.EXP.of(argument);
  }

  Expr of(Integrand.Kernel kernel) {
    int k = kernel.power();
    boolean plain = kernel.rate().equals(Exprs.ZERO);
    if (kernel.factors().isEmpty()) {
      return between(
          t ->
              plain
                  ? Exprs.over(power(t, k + 1), Exprs.num(k + 1))
                  : exponential(k, kernel.rate(), t));
    }
    Map.Entry<Expr, Expr> factor = kernel.factors().entrySet().iterator().next();
    Optional<List<Expr>> line =
        Integrand.of(factor.getKey(), variable, domain)
            .linear()
            .filter(any -> plain && kernel.factors().size() == 1);
    if (line.isEmpty()) {
      return Quadrature.of(written(kernel), variable, from, to);
    }
    return line.get().get(1).equals(Exprs.ZERO)
        ? Exprs.times(
            Exprs.pow(line.get().get(0), factor.getValue()),
            of(new Integrand.Kernel(k, Exprs.ZERO, Map.of())))
        : between(t -> binomial(k, line.get(), factor.getValue(), t));
  }

  private Expr between(UnaryOperator<Expr> primitive) {
    return Exprs.minus(primitive.apply(to), primitive.apply(from));
  }

  private static Expr power(Expr base, int exponent) {
    return base.equals(Exprs.ZERO) && exponent > 0 ? Exprs.ZERO : Exprs.pow(base, exponent);
  }

  /** A primitive of t^k exp(a t), by parts. */
  private static Expr exponential(int k, Expr rate, Expr t) {
    Expr own = Exprs.times(power(t, k), exp(Exprs.times(rate, t)));
    return Exprs.over(
        k == 0 ? own : Exprs.minus(own, Exprs.times(Exprs.num(k), exponential(k - 1, rate, t))),
        rate);
  }

  /** A primitive of t^k u^p for u = a + b t, with t^k written in powers of u. */
  private static Expr binomial(int k, List<Expr> line, Expr p, Expr t) {
    Expr u = Exprs.plus(line.get(0), Exprs.times(line.get(1), t));
    List<Expr> terms = new ArrayList<>();
    BigFraction choose = BigFraction.ONE;
    for (int j = 0; j <= k; j++) {
      int step = j + 1;
      Expr raised =
          Rationals.value(p)
              .map(value -> Exprs.num(value.add(step)))
              .orElse(Exprs.plus(p, Exprs.num(step)));
      Expr primitive =
          raised.equals(Exprs.ZERO)
              ? Functions.Basic.LOG.of(u)
              : Exprs.over(Exprs.pow(u, raised), raised);
      terms.add(Exprs.times(Exprs.num(choose), power(Exprs.neg(line.get(0)), k - j), primitive));
      choose = choose.multiply(k - j).divide(step);
    }
    return Exprs.over(Exprs.sum(terms), Exprs.pow(line.get(1), k + 1));
  }

  private Expr written(Integrand.Kernel kernel) {
    Expr t = Exprs.sym(variable);
    List<Expr> factors =
        new ArrayList<>(List.of(Exprs.pow(t, kernel.power()), exp(Exprs.times(kernel.rate(), t))));
    kernel.factors().forEach((factor, exponent) -> factors.add(Exprs.pow(factor, exponent)));
    return Exprs.product(factors);
  }
}
