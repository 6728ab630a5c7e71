package org.dynstiff.symbolic.proof;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Interruption;

/** Differentiates a formula by the rules, without simplifying it. */
public final class Derivative {
  private final String variable;
  private final Map<Expr, Expr> known = new IdentityHashMap<>();

  private final Predicate<Expr> real;

  private Derivative(String variable, Predicate<Expr> real) {
    this.variable = variable;
    this.real = real;
  }

  /**
   * The derivative wherever it has one. A modulus has one only by a real variable.
   *
   * @param real whether the argument of a modulus is known to be real
   */
  public static Expr of(Expr formula, String variable, Predicate<Expr> real) {
    return new Derivative(variable, real).slope(formula);
  }

  /** The same where nothing is known to be real. */
  public static Expr of(Expr formula, String variable) {
    return of(formula, variable, argument -> false);
  }

  private Expr slope(Expr node) {
    Expr slope = known.get(node);
    if (slope == null) {
      Interruption.check();
      slope = compute(node);
      known.put(node, slope);
    }
    return slope;
  }

  private Expr compute(Expr node) {
    List<Expr> operands = Trees.children(node);
    List<Expr> slopes = operands.stream().map(this::slope).toList();
    if (slopes.stream().allMatch(Exprs.ZERO::equals)) {
      return node.equals(Exprs.sym(variable)) ? Exprs.ONE : Exprs.ZERO;
    } else if (node instanceof Expr.Neg) {
      return Exprs.neg(slopes.get(0));
    } else if (node instanceof Expr.Sum) {
      return Exprs.sum(slopes);
    } else if (node instanceof Expr.Product) {
      List<Expr> terms = new ArrayList<>();
      for (int i = 0; i < operands.size(); i++) {
        List<Expr> factors = new ArrayList<>(operands);
        factors.set(i, slopes.get(i));
        terms.add(Exprs.product(factors));
      }
      return Exprs.sum(terms);
    } else if (node instanceof Expr.Quotient quotient) {
      return Exprs.over(
          Exprs.minus(slopes.get(0), Exprs.times(node, slopes.get(1))), quotient.denominator());
    } else if (node instanceof Expr.Power power) {
      Expr lowered =
          Rationals.value(power.exponent())
              .map(exponent -> Exprs.num(exponent.subtract(1)))
              .orElse(Exprs.minus(power.exponent(), Exprs.ONE));
      return Exprs.plus(
          Exprs.times(power.exponent(), Exprs.pow(power.base(), lowered), slopes.get(0)),
          Exprs.times(node, Functions.Basic.LOG.of(power.base()), slopes.get(1)));
    }
    Expr.Call call = (Expr.Call) node;
    if (slopes.size() > 1 && !slopes.get(0).equals(Exprs.ZERO)) {
      throw new BeyondAlgebraException("a Bessel function cannot be differentiated by its order");
    }
    if (call.function().equals("abs") && !real.test(operands.get(0))) {
      // |z|' = |z| Re(z'/z), and 4 Re(w) = |w + 1|^2 - |w - 1|^2.
      Expr growth = Exprs.over(slopes.get(0), operands.get(0));
      IntFunction<Expr> square =
          shift -> Exprs.pow(Functions.Basic.ABS.of(Exprs.plus(growth, Exprs.num(shift))), 2);
      return Exprs.over(
          Exprs.times(call, Exprs.minus(square.apply(1), square.apply(-1))), Exprs.num(4));
    }
    return Functions.definition(call)
        .map(this::slope)
        .orElseGet(() -> Exprs.times(outer(call), slopes.get(slopes.size() - 1)));
  }

  /** The derivative of a function by its last argument; for Bessel's, DLMF 10.6.2 and 10.29.2. */
  private static Expr outer(Expr.Call call) {
    Expr x = call.arguments().get(0);
    return switch (call.function()) {
      case "log" -> Exprs.over(Exprs.ONE, x);
      case "exp" -> call;
      case "sin" -> Functions.Basic.COS.of(x);
      case "cos" -> Exprs.neg(Functions.Basic.SIN.of(x));
      case "sinh" -> Functions.Basic.COSH.of(x);
      case "cosh" -> Functions.Basic.SINH.of(x);
      case "abs" -> Exprs.over(call, x);
      default -> {
        Expr z = call.arguments().get(1);
        Expr next = Exprs.call(call.function(), Exprs.plus(x, Exprs.ONE), z);
        yield Exprs.plus(
            Exprs.over(Exprs.times(x, call), z),
            call.function().equals(BesselKind.I.function()) ? next : Exprs.neg(next));
      }
    };
  }
}
