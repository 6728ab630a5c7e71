package org.dynstiff.symbolic.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Variable;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.NoValueException;

/**
 * Exact work on formulas over a domain. Each method may throw a {@link NoResultException}: a {@link
 * BeyondAlgebraException}, or a {@link NoValueException} for a division by zero.
 */
public final class Algebra {
  /** How many more terms than were asked for a series may need, because its first ones cancel. */
  private static final int MOST_CANCELLED_TERMS = 64;

  private Algebra() {}

  /**
   * The formula as one fraction. It is {@link Exprs#ZERO} only if the formula is zero wherever it
   * has a value in the domain.
   */
  public static Expr tidy(Expr formula, Domain domain) {
    Normaliser forms = new Normaliser(domain);
    return new FormWriter(forms.field()).write(forms.value(formula));
  }

  /**
   * The coefficients that are not zero, up to a power, as the variable falls to zero from above.
   * Powers may be negative or fractional, and coefficients may hold the variable's logarithm.
   *
   * @param given symbols that stand for power series in the variable, and their coefficients
   */
  public static SortedMap<BigFraction, Expr> series(
      Expr formula,
      Domain domain,
      String variable,
      int through,
      Map<String, IntFunction<Expr>> given) {
    Normaliser forms = new Normaliser(domain.with(variable, Interval.POSITIVE));
    BigFraction last = new BigFraction(through);
    int shortest = Math.max(1, through + 1);
    for (int extra = 0; extra <= MOST_CANCELLED_TERMS; ) {
      try {
        Laurent series =
            new LaurentArithmetic(forms, variable, given, shortest + extra).value(formula);
        if (series.unknownFrom().compareTo(last) > 0) {
          FormWriter writer = new FormWriter(forms.field());
          SortedMap<BigFraction, Expr> terms = new TreeMap<>();
          series
              .terms()
              .headMap(last, true)
              .forEach((power, term) -> terms.put(power, writer.write(term)));
          return terms;
        }
        extra += last.subtract(series.unknownFrom()).intValue() + 1;
      } catch (LaurentArithmetic.TooShortException e) {
        extra += 1 + extra / 2;
      }
    }
    throw new BeyondAlgebraException(
        "more than " + MOST_CANCELLED_TERMS + " terms of the series in " + variable + " cancel");
  }

  /**
   * 1 or -1 if the formula is real and has that sign throughout, isolated zeros apart; otherwise 0.
   */
  public static int sign(Expr formula, Domain domain) {
    if (Trees.symbols(formula).isEmpty()) {
      ComplexBall value = Evaluate.toDigits(formula, Map.of(), 1);
      return value.isReal() ? value.re().sign() : 0;
    }
    Normaliser forms = new Normaliser(domain);
    return forms.sign(forms.value(formula));
  }

  /** Whether a formula may be zero on a whole region, though the algebra does not make it zero. */
  public static boolean mayVanishOnRegion(Expr formula, Domain domain) {
    Normaliser forms = new Normaliser(domain);
    return new ZeroDivisors(forms).holdsOne(forms.value(formula));
  }

  /** Whether a formula is shown to be real throughout. */
  public static boolean isReal(Expr formula, Domain domain) {
    if (formula instanceof Expr.Sym symbol) {
      return Functions.isConstant(symbol.name()) || domain.real().containsKey(symbol.name());
    } else if (formula instanceof Expr.Call call && call.function().equals("abs")) {
      return true;
    }
    boolean byParts =
        Trees.children(formula).stream().allMatch(part -> isReal(part, domain))
            && Singularities.cutArguments(formula).stream()
                .allMatch(argument -> sign(argument, domain) > 0);
    if (byParts) {
      return true;
    }
    Normaliser forms = new Normaliser(domain);
    return forms.isReal(forms.value(formula));
  }

  /** An antiderivative of a sum of terms t^p log(t)^k in a positive variable t. */
  public static Expr antiderivative(Expr formula, Domain domain, String variable) {
    Normaliser forms = new Normaliser(domain.with(variable, Interval.POSITIVE));
    Fraction t = forms.symbol(variable);
    Fraction logarithm = forms.log(t);
    Variable own = t.variables().get(0);
    Variable ownLog = logarithm.variables().get(0);
    FormWriter writer = new FormWriter(forms.field());
    List<Fraction> parts = new ArrayList<>();
    for (Fraction term : forms.field().terms(forms.value(formula))) {
      BigFraction raised = term.powers().exponent(own).add(1);
      int k = term.powers().exponent(ownLog).intValue();
      Fraction rest =
          new Fraction(term.constant(), term.powers().without(own).without(ownLog), term.factors());
      if (k < 0 || Trees.symbols(writer.write(rest)).contains(variable)) {
        throw new BeyondAlgebraException("only sums of powers times logarithms can be integrated");
      }
      Fraction factor = forms.multiply(rest, forms.power(t, raised));
      if (Rationals.isZero(raised)) {
        parts.add(
            forms
                .multiply(factor, forms.field().pow(logarithm, k + 1))
                .times(new BigFraction(1, k + 1)));
        continue;
      }
      for (int j = k; j >= 0; j--) {
        factor = factor.times(raised.reciprocal());
        parts.add(forms.multiply(factor, forms.field().pow(logarithm, j)));
        factor = factor.times(new BigFraction(-j));
      }
    }
    return writer.write(forms.sum(parts));
  }
}
