package org.dynstiff.symbolic.symja;

import java.math.BigInteger;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.UnaryOperator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IAST;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.interfaces.IRational;

/**
 * Symja's Factor, Expand and Inverse, made safe for coefficients that hold roots and exponentials.
 * A symbol stands in for each of those, which Symja would otherwise move across the line.
 */
final class RationalAlgebra {
  /** Factor and Inverse mostly take milliseconds. Past this, they are taken never to end. */
  private static final Duration PATIENCE = Duration.ofSeconds(60);

  /** A higher power of one symbol would keep Factor busy, so it gets a symbol of its own. */
  private static final int MOST_MULTIPLE_BITS = 5;

  private RationalAlgebra() {}

  /** Multiplied out over one denominator, so that a sum which cancels is 0. */
  static IExpr expand(IExpr formula) {
    IExpr sum = Symja.evaluate(() -> F.Expand(formula));
    return sum.isFree(part -> part.isPower() && part.base().isPlus(), false)
        ? sum
        : Symja.evaluate(() -> F.Expand(factor(sum)));
  }

  /** In lowest terms and factored. */
  static IExpr factor(IExpr formula) {
    IExpr value = Symja.evaluate(() -> formula);
    return value.isFree(IExpr::isPlus, false)
        ? value
        : rationally(value, plain -> F.Factor(F.Together(plain)));
  }

  /** With every sum factored, those inside functions and roots too. */
  static IExpr factorInside(IExpr formula) {
    if (!formula.isAST()) {
      return formula;
    }
    IExpr inside = Symja.evaluate(() -> ((IAST) formula).map(RationalAlgebra::factorInside));
    return inside.isPlus() ? factor(inside) : inside;
  }

  static IExpr inverse(IExpr matrix) {
    return rationally(Symja.evaluate(() -> matrix), F::Inverse);
  }

  /**
   * With an arbitrary number for each symbol and function. What is not 0 then is not 0 for Factor.
   */
  static IExpr atSample(IExpr formula) {
    IExpr plain = masked(Symja.evaluate(() -> formula), new LinkedHashMap<>());
    Random random = new Random(1);
    Map<IExpr, IExpr> values = new HashMap<>();
    return Symja.evaluate(
        () ->
            F.subst(
                plain,
                part ->
                    part.isSymbol() && !part.isBuiltInSymbol()
                        ? values.computeIfAbsent(
                            part, key -> F.ZZ(random.nextInt(Integer.MAX_VALUE) + 1L))
                        : F.NIL));
  }

  /** The p in an exponent p/q y, so that R^m and R^(-2 m) are known as powers of one thing. */
  static int multiple(IExpr exponent) {
    IExpr first = SymjaTranslator.factorsOf(exponent).get(0);
    BigInteger count = first.isRational() ? ((IRational) first).toBigNumerator() : BigInteger.ONE;
    return count.bitLength() > MOST_MULTIPLE_BITS ? count.signum() : count.intValueExact();
  }

  private static IExpr rationally(IExpr formula, UnaryOperator<IExpr> operation) {
    Map<IExpr, IExpr> symbols = new LinkedHashMap<>();
    IExpr plain = masked(formula, symbols);
    IExpr result =
        Symja.evaluateWithin(PATIENCE, () -> operation.apply(plain))
            .orElseThrow(
                () ->
                    new NoClosedFormException(
                        "its coefficients are too long for Symja; merge symbols, as EI for a sum"
                            + " of stiffnesses, or list some under expandIn"));
    Map<IExpr, IExpr> back = new HashMap<>();
    symbols.forEach((part, symbol) -> back.put(symbol, part));
    return Symja.evaluate(() -> F.subst(result, part -> back.getOrDefault(part, F.NIL)));
  }

  private static IExpr masked(IExpr formula, Map<IExpr, IExpr> symbols) {
    if (formula.isRational() || formula.isSymbol()) {
      return formula;
    } else if (formula.isPlus() || formula.isTimes() || formula.isList()) {
      return ((IAST) formula).map(part -> masked(part, symbols));
    } else if (!formula.isPower()) {
      return symbol(formula, symbols);
    }
    List<IExpr> factors = new ArrayList<>();
    for (IExpr exponent : SymjaTranslator.termsOf(formula.exponent())) {
      if (exponent.isInteger()) {
        factors.add(F.Power(masked(formula.base(), symbols), exponent));
      } else {
        int multiple = multiple(exponent);
        IExpr step = Symja.evaluate(() -> F.Divide(exponent, F.ZZ(multiple)));
        factors.add(F.Power(symbol(F.Power(formula.base(), step), symbols), multiple));
      }
    }
    return F.Times(factors.toArray(IExpr[]::new));
  }

  private static IExpr symbol(IExpr part, Map<IExpr, IExpr> symbols) {
    return symbols.computeIfAbsent(part, key -> F.Dummy("w" + symbols.size()));
  }
}
