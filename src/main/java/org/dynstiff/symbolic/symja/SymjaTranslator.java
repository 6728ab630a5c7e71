package org.dynstiff.symbolic.symja;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;
import org.matheclipse.core.interfaces.ISymbol;

/**
 * Turns formulas into Symja's expressions and back, tree to tree. Symja gets numbered symbols, so
 * no user's name can be taken for one of its own, such as E, I or N.
 */
final class SymjaTranslator {
  private final Map<String, IExpr> byName = new HashMap<>();
  private final Map<IExpr, Expr> meanings = new HashMap<>();
  private int count;

  /** A new symbol that never appears in a result. */
  ISymbol unknown() {
    return F.Dummy("v" + count++);
  }

  /** A new symbol that results show as a formula. */
  ISymbol standingFor(Expr meaning) {
    ISymbol symbol = unknown();
    meanings.put(symbol, meaning);
    return symbol;
  }

  /** From now on, a name is translated as this value. */
  void define(String name, IExpr value) {
    byName.put(name, value);
  }

  /** A formula with the numbers that names have been defined as. */
  Expr withValues(Expr formula) {
    Map<String, Expr> values = new HashMap<>();
    byName.forEach(
        (name, value) ->
            values.compute(
                name, (key, none) -> value.isRational() ? Exprs.num(fraction(value)) : null));
    return Trees.substitute(formula, values);
  }

  IExpr named(String name) {
    return byName.computeIfAbsent(name, key -> standingFor(Exprs.sym(key)));
  }

  static IExpr number(BigFraction value) {
    return F.fraction(value.getNumerator(), value.getDenominator()).normalize();
  }

  static BigFraction fraction(IExpr number) {
    IRational rational = (IRational) number;
    return new BigFraction(rational.toBigNumerator(), rational.toBigDenominator());
  }

  static List<IExpr> arguments(IExpr call) {
    return IntStream.range(1, call.size()).mapToObj(((IAST) call)::get).toList();
  }

  static List<IExpr> termsOf(IExpr sum) {
    return sum.isPlus() ? arguments(sum) : List.of(sum);
  }

  static List<IExpr> factorsOf(IExpr product) {
    return product.isTimes() ? arguments(product) : List.of(product);
  }

  /** Not yet evaluated. Hyperbolic functions become exponentials. */
  IExpr toSymja(Expr formula) {
    if (formula instanceof Expr.Num) {
      return number(Rationals.value(formula).orElseThrow());
    } else if (formula instanceof Expr.Sym symbol) {
      return switch (symbol.name()) {
        case Functions.PI -> F.Pi;
        case Functions.EULER -> F.EulerGamma;
        default -> named(symbol.name());
      };
    } else if (formula instanceof Expr.Neg neg) {
      return F.Times(F.CN1, toSymja(neg.operand()));
    } else if (formula instanceof Expr.Sum sum) {
      return F.Plus(sum.terms().stream().map(this::toSymja).toArray(IExpr[]::new));
    } else if (formula instanceof Expr.Product product) {
      return F.Times(product.factors().stream().map(this::toSymja).toArray(IExpr[]::new));
    } else if (formula instanceof Expr.Quotient quotient) {
      return F.Times(toSymja(quotient.numerator()), F.Power(toSymja(quotient.denominator()), -1));
    } else if (formula instanceof Expr.Power power) {
      return F.Power(toSymja(power.base()), toSymja(power.exponent()));
    }
    return call((Expr.Call) formula);
  }

  private IExpr call(Expr.Call call) {
    Optional<Expr> definition = Functions.definition(call);
    if (definition.isPresent()) {
      return toSymja(definition.get());
    }
    IExpr x = toSymja(call.arguments().get(0));
    return switch (call.function()) {
      case "exp" -> F.Exp(x);
      case "log" -> F.Log(x);
      case "sin" -> F.Sin(x);
      case "cos" -> F.Cos(x);
      case "sinh" -> F.Times(F.C1D2, F.Subtract(F.Exp(x), F.Exp(F.Negate(x))));
      case "cosh" -> F.Times(F.C1D2, F.Plus(F.Exp(x), F.Exp(F.Negate(x))));
      case "abs" -> F.Abs(x);
      case "dot" -> x;
      default -> throw new IllegalArgumentException("no energy holds " + call.function());
    };
  }

  /** Empty if the value is infinite, or holds a function that formulas lack. */
  Optional<Expr> toFormula(IExpr value) {
    if (value.isRational()) {
      return Optional.of(Exprs.num(fraction(value)));
    } else if (value == F.Pi || value == F.EulerGamma) {
      return Optional.of(Exprs.sym(value == F.Pi ? Functions.PI : Functions.EULER));
    } else if (value == F.E) {
      return Optional.of(Exprs.call("exp", Exprs.ONE));
    } else if (!value.isAST()) {
      return Optional.ofNullable(meanings.get(value));
    }
    List<Expr> parts = new ArrayList<>();
    arguments(value).forEach(argument -> toFormula(argument).ifPresent(parts::add));
    return parts.size() == value.argSize() ? join(value, parts) : Optional.empty();
  }

  private static Optional<Expr> join(IExpr call, List<Expr> parts) {
    if (call.isPlus()) {
      return Optional.of(Exprs.sum(parts));
    } else if (call.isTimes()) {
      return Optional.of(parts.stream().reduce(Exprs.ONE, Exprs::fractionProduct));
    } else if (call.isPower()) {
      Expr exponent = parts.get(1);
      if (call.base() == F.E) {
        return Optional.of(Exprs.call("exp", exponent));
      }
      return Optional.of(
          exponent instanceof Expr.Neg neg
              ? Exprs.over(Exprs.ONE, Exprs.pow(parts.get(0), neg.operand()))
              : Exprs.pow(parts.get(0), exponent));
    }
    Map<IExpr, String> names =
        Map.of(
            F.Log, "log", F.Sin, "sin", F.Cos, "cos", F.Tan, "tan", F.Cot, "cot", F.Sec, "sec",
            F.Csc, "csc", F.Abs, "abs");
    return Optional.ofNullable(names.get(call.head())).map(name -> Exprs.call(name, parts.get(0)));
  }
}
