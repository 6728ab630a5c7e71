package org.dynstiff.symbolic.integral;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Symbol;

/**
 * A formula in one variable t, multiplied out into terms c t^k exp(a t) times powers of other
 * parts.
 */
public final class Integrand {
  /** A higher power of a sum is kept whole, as multiplying it out gives very many terms. */
  private static final int HIGHEST_EXPANDED = 12;

  /** Bounds the work on a hostile formula. */
  private static final int MOST_TERMS = 5000;

  /**
   * What a term holds of t: t^power exp(rate t), times each factor to its exponent.
   *
   * @param factors sums and functions of t that are not multiplied out
   */
  record Kernel(int power, Expr rate, Map<Expr, Expr> factors) {
    static final Kernel ONE = new Kernel(0, Exprs.ZERO, Map.of());
  }

  private final String variable;
  private final Domain domain;
  private final Map<Kernel, Expr> terms;

  private Integrand(String variable, Domain domain, Map<Kernel, Expr> terms) {
    this.variable = variable;
    this.domain = domain;
    this.terms = terms;
  }

  public static Integrand of(Expr formula, String variable, Domain domain) {
    return new Integrand(variable, domain, Map.of()).expand(formula);
  }

  /** An energy with its integrals along the member worked out, as far as they have closed forms. */
  public static Expr withoutMemberIntegrals(Expr formula, Domain domain) {
    return Trees.rewrite(
        formula,
        node -> {
          List<Expr> parts = Trees.children(node);
          return MemberIntegral.isOne(node)
              ? of(parts.get(0), Symbol.X.label(), domain).integral(parts.get(2), parts.get(3))
              : node;
        });
  }

  /** The integral between two values of t. What has no closed form stays a {@link Quadrature}. */
  public Expr integral(Expr from, Expr to) {
    KernelIntegrals rules = new KernelIntegrals(variable, domain, from, to);
    return Exprs.sum(
        terms.entrySet().stream()
            .map(term -> Exprs.times(term.getValue(), rules.of(term.getKey())))
            .toList());
  }

  /** The powers of sums and functions of t that its terms hold. */
  public List<Expr.Power> factors() {
    return terms.keySet().stream()
        .flatMap(kernel -> kernel.factors().entrySet().stream())
        .map(factor -> new Expr.Power(factor.getKey(), factor.getValue()))
        .distinct()
        .toList();
  }

  /** The coefficients of 1 and of t, if it has no other terms. */
  public Optional<List<Expr>> linear() {
    List<Kernel> kernels = List.of(Kernel.ONE, new Kernel(1, Exprs.ZERO, Map.of()));
    return kernels.containsAll(terms.keySet())
        ? Optional.of(
            kernels.stream().map(kernel -> terms.getOrDefault(kernel, Exprs.ZERO)).toList())
        : Optional.empty();
  }

  private Integrand term(Expr coefficient, Kernel kernel) {
    return new Integrand(
        variable, domain, coefficient.equals(Exprs.ZERO) ? Map.of() : Map.of(kernel, coefficient));
  }

  private Integrand constant(Expr value) {
    return term(value, Kernel.ONE);
  }

  private Integrand plus(Integrand other) {
    Map<Kernel, Expr> sum = new LinkedHashMap<>(terms);
    other.terms.forEach((kernel, coefficient) -> sum.merge(kernel, coefficient, Exprs::plus));
    return new Integrand(variable, domain, sum);
  }

  public Integrand times(Integrand other) {
    Interruption.check();
    if ((long) terms.size() * other.terms.size() > MOST_TERMS) {
      throw new BeyondAlgebraException("an integrand has too many terms");
    }
    Map<Kernel, Expr> product = new LinkedHashMap<>();
    terms.forEach(
        (left, a) ->
            other.terms.forEach(
                (right, b) -> product.merge(times(left, right), Exprs.times(a, b), Exprs::plus)));
    return new Integrand(variable, domain, product);
  }

  private Kernel times(Kernel left, Kernel right) {
    Map<Expr, Expr> factors = new LinkedHashMap<>(left.factors);
    right.factors.forEach((factor, exponent) -> factors.merge(factor, exponent, this::added));
    factors.values().removeIf(Exprs.ZERO::equals);
    return new Kernel(left.power + right.power, added(left.rate, right.rate), factors);
  }

  /** Tidied, so that what cancels is seen to be zero. */
  private Expr added(Expr first, Expr second) {
    Expr sum = Exprs.plus(first, second);
    return first.equals(Exprs.ZERO) || second.equals(Exprs.ZERO) ? sum : Algebra.tidy(sum, domain);
  }

  private boolean varies(Expr node) {
    return Trees.symbols(node).contains(variable);
  }

  private Integrand expand(Expr node) {
    if (!varies(node)) {
      return constant(node);
    } else if (node instanceof Expr.Sym) {
      return term(Exprs.ONE, new Kernel(1, Exprs.ZERO, Map.of()));
    } else if (node instanceof Expr.Neg neg) {
      return expand(neg.operand()).times(constant(Exprs.num(-1)));
    } else if (node instanceof Expr.Sum sum) {
      return sum.terms().stream().map(this::expand).reduce(Integrand::plus).orElseThrow();
    } else if (node instanceof Expr.Product product) {
      return product.factors().stream().map(this::expand).reduce(Integrand::times).orElseThrow();
    } else if (node instanceof Expr.Quotient quotient) {
      return expand(quotient.numerator()).times(raised(quotient.denominator(), Exprs.num(-1)));
    } else if (node instanceof Expr.Power power && !varies(power.exponent())) {
      return raised(power.base(), power.exponent());
    }
    return node instanceof Expr.Call call ? function(call) : whole(node, Exprs.ONE);
  }

  private Integrand whole(Expr factor, Expr exponent) {
    return term(Exprs.ONE, new Kernel(0, Exprs.ZERO, Map.of(factor, exponent)));
  }

  private Integrand raised(Expr base, Expr exponent) {
    Optional<Integer> whole =
        Rationals.value(exponent).filter(Rationals::isWhole).map(BigFraction::intValue);
    if (!varies(base)) {
      return constant(Exprs.pow(base, exponent));
    } else if (whole.isEmpty()) {
      return whole(base, exponent);
    } else if (base instanceof Expr.Power inner && !varies(inner.exponent())) {
      return raised(inner.base(), Exprs.times(inner.exponent(), exponent));
    } else if (base instanceof Expr.Product product) {
      return product.factors().stream()
          .map(factor -> raised(factor, exponent))
          .reduce(Integrand::times)
          .orElseThrow();
    } else if (base instanceof Expr.Call call && call.function().equals("exp")) {
      return expand(Functions.Basic.EXP.of(Exprs.times(exponent, call.arguments().get(0))));
    }
    return whole.get() < 0 || whole.get() > HIGHEST_EXPANDED
        ? whole(base, exponent)
        : Collections.nCopies(whole.get(), expand(base)).stream()
            .reduce(constant(Exprs.ONE), Integrand::times);
  }

  private Integrand function(Expr.Call call) {
    if (!Functions.ARITY.containsKey(call.function()) || call.arguments().size() > 1) {
      return whole(call, Exprs.ONE);
    }
    Expr argument = call.arguments().get(0);
    if (call.function().equals("sqrt")) {
      return raised(argument, Exprs.num(BigFraction.ONE_HALF));
    }
    Optional<List<Expr>> line = expand(argument).linear();
    if (line.isEmpty()) {
      return whole(call, Exprs.ONE);
    }
    Expr i = Functions.IMAGINARY_UNIT;
    return switch (call.function()) {
      case "exp" -> exponential(line.get(), Exprs.ONE, Exprs.ONE);
      case "cosh" -> pair(line.get(), Exprs.ONE, 1);
      case "sinh" -> pair(line.get(), Exprs.ONE, -1);
      case "cos" -> pair(line.get(), i, 1);
      case "sin" -> pair(line.get(), i, -1).times(constant(Exprs.neg(i)));
      default -> whole(call, Exprs.ONE);
    };
  }

  /** Returns (exp(unit z) + sign exp(-unit z))/2. */
  private Integrand pair(List<Expr> line, Expr unit, int sign) {
    return exponential(line, unit, Exprs.num(BigFraction.ONE_HALF))
        .plus(exponential(line, Exprs.neg(unit), Exprs.num(new BigFraction(sign, 2))));
  }

  private Integrand exponential(List<Expr> line, Expr unit, Expr weight) {
    return term(
        Exprs.times(weight, KernelIntegrals.exp(Exprs.times(unit, line.get(0)))),
        new Kernel(0, Algebra.tidy(Exprs.times(unit, line.get(1)), domain), Map.of()));
  }
}
