package org.dynstiff.symbolic.proof;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.BinaryOperator;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.Interruption;

/** Expands formulas in one variable by arithmetic on coefficients, to a fixed relative length. */
final class LaurentArithmetic extends Exponentials<Laurent> {
  /** The known terms of a series cancelled, so a longer one is needed. */
  static final class TooShortException extends RuntimeException {
    private static final long serialVersionUID = 1L;
  }

  private final Normaliser forms;
  private final FormField field;
  private final String variable;
  private final Map<String, IntFunction<Expr>> given;
  private final int length;

  /** The symbols in {@code given} are power series, with these coefficients. */
  LaurentArithmetic(
      Normaliser forms, String variable, Map<String, IntFunction<Expr>> given, int length) {
    this.forms = forms;
    field = forms.field();
    this.variable = variable;
    this.given = given;
    this.length = length;
  }

  @Override
  Laurent constant(BigFraction value) {
    return Laurent.of(Fraction.of(value));
  }

  @Override
  protected Laurent symbol(String name) {
    IntFunction<Expr> coefficients = given.get(name);
    if (coefficients == null) {
      return name.equals(variable)
          ? Laurent.of(Fraction.ONE, BigFraction.ONE)
          : Laurent.of(forms.symbol(name));
    }
    NavigableMap<BigFraction, Fraction> terms = new TreeMap<>();
    for (int k = 0; k < length; k++) {
      terms.put(new BigFraction(k), forms.value(coefficients.apply(k)));
    }
    return new Laurent(terms, new BigFraction(length));
  }

  @Override
  protected Laurent sum(List<Laurent> all) {
    Map<BigFraction, List<Fraction>> parts = new HashMap<>();
    BigFraction unknown = Laurent.NEVER;
    for (Laurent series : all) {
      unknown = Laurent.lower(unknown, series.unknownFrom());
      series
          .terms()
          .forEach((power, term) -> parts.computeIfAbsent(power, p -> new ArrayList<>()).add(term));
    }
    return collected(parts, unknown);
  }

  private Laurent collected(Map<BigFraction, List<Fraction>> parts, BigFraction unknown) {
    NavigableMap<BigFraction, Fraction> terms = new TreeMap<>();
    new TreeMap<>(parts)
        .headMap(unknown)
        .forEach((power, list) -> terms.put(power, field.sum(list)));
    return new Laurent(terms, unknown);
  }

  @Override
  protected Laurent multiply(Laurent left, Laurent right) {
    BigFraction unknown =
        Laurent.lower(
            left.unknownFrom().add(right.lowest()), right.unknownFrom().add(left.lowest()));
    if (left.terms().size() > 1 && right.terms().size() > 1) {
      unknown = Laurent.lower(unknown, left.lowest().add(right.lowest()).add(length));
    }
    Map<BigFraction, List<Fraction>> parts = new HashMap<>();
    for (Map.Entry<BigFraction, Fraction> first : left.terms().entrySet()) {
      Interruption.check();
      right
          .terms()
          .headMap(unknown.subtract(first.getKey()))
          .forEach(
              (power, second) ->
                  parts
                      .computeIfAbsent(power.add(first.getKey()), p -> new ArrayList<>())
                      .add(field.times(first.getValue(), second)));
    }
    return collected(parts, unknown);
  }

  private Fraction leading(Laurent series) {
    if (series.terms().isEmpty()) {
      throw new TooShortException();
    }
    Fraction lead = series.coefficient(series.lowest());
    if (new ZeroDivisors(forms).holdsOne(lead)) {
      throw new BeyondAlgebraException(
          "a leading term vanishes for a whole range of values, as abs(b) + b does, so the series depends on their signs; give ranges");
    }
    return lead;
  }

  /**
   * Whether a series starts on the negative axis and leaves it downwards. The axis belongs to the
   * upper side, so its root or logarithm then starts a whole turn back.
   */
  private boolean leavesCutDownwards(Laurent series) {
    Fraction lead = leading(series);
    if (!forms.isReal(lead) || forms.sign(lead) > 0) {
      return false;
    }
    for (Fraction term : series.terms().values()) {
      Fraction imaginary = forms.imaginaryPart(term).orElse(Fraction.ZERO);
      if (!imaginary.isZero()) {
        if (forms.sign(imaginary) <= 0 && forms.sign(imaginary) * forms.sign(lead) == 0) {
          throw new BeyondAlgebraException(
              "a root or logarithm starts on its cut for some values, so its series depends on their signs; give ranges");
        }
        return forms.sign(imaginary) < 0;
      }
    }
    return false;
  }

  /** The u in series = leading term * (1 + u). */
  private Laurent relativeRest(Laurent series) {
    Laurent inverse = Laurent.of(field.pow(leading(series), -1), series.lowest().negate());
    return multiply(series, inverse).small();
  }

  @Override
  protected Laurent power(Laurent base, BigFraction exponent) {
    if (base.isConstant()) {
      return Laurent.of(forms.power(base.coefficient(BigFraction.ZERO), exponent));
    }
    Fraction lead = forms.power(leading(base), exponent);
    if (!Rationals.isWhole(exponent) && leavesCutDownwards(base)) {
      lead = field.times(lead, forms.power(Fraction.of(-1), exponent.multiply(-2)));
    }
    Laurent first = Laurent.of(lead, base.lowest().multiply(exponent));
    return multiply(
        first, recurrence(relativeRest(base), (k, n) -> exponent.add(1).multiply(k).subtract(n)));
  }

  /**
   * Solves n b_n = sum over k of weight(k, n) u_k b_(n-k) with b_0 = 1, which gives (1 + u)^q and
   * exp(u) (Knuth, The Art of Computer Programming, section 4.7).
   */
  private Laurent recurrence(Laurent u, BinaryOperator<BigFraction> weight) {
    BigFraction unknown =
        u.isConstant() ? Laurent.NEVER : u.cut(new BigFraction(length)).unknownFrom();
    NavigableMap<BigFraction, Fraction> terms =
        new TreeMap<>(Map.of(BigFraction.ZERO, Fraction.ONE));
    TreeSet<BigFraction> waiting = new TreeSet<>(u.terms().keySet());
    while (!waiting.isEmpty() && waiting.first().compareTo(unknown) < 0) {
      Interruption.check();
      BigFraction n = waiting.first();
      waiting.remove(n);
      List<Fraction> parts = new ArrayList<>();
      u.terms()
          .forEach(
              (k, term) -> {
                waiting.add(n.add(k));
                Fraction earlier = terms.getOrDefault(n.subtract(k), Fraction.ZERO);
                parts.add(field.times(term, earlier).times(weight.apply(k, n).divide(n)));
              });
      terms.put(n, field.sum(parts));
    }
    return new Laurent(terms, unknown);
  }

  /** The sum over k of coefficient(k) u^k, for a small u. */
  Laurent composed(IntFunction<Fraction> coefficient, Laurent u) {
    BigFraction end = new BigFraction(length);
    List<Laurent> terms = new ArrayList<>(List.of(Laurent.of(coefficient.apply(0))));
    Laurent power = u;
    for (int k = 1; power.lowest().compareTo(end) < 0; k++) {
      terms.add(multiply(Laurent.of(coefficient.apply(k)), power));
      power = multiply(power.cut(end), u);
    }
    return u.isConstant() ? sum(terms) : sum(terms).cut(end);
  }

  /** The value at zero of a function's argument. */
  Fraction limit(Laurent argument) {
    if (argument.lowest().getNumerator().signum() < 0 && !argument.terms().isEmpty()) {
      throw new BeyondAlgebraException(
          "a function's argument grows without bound as %s goes to 0, so there is no power series"
              .formatted(variable));
    }
    if (argument.unknownFrom().getNumerator().signum() <= 0) {
      throw new TooShortException();
    }
    return argument.coefficient(BigFraction.ZERO);
  }

  @Override
  Laurent exp(Laurent argument) {
    return multiply(
        Laurent.of(forms.exp(limit(argument))), recurrence(argument.small(), (k, n) -> k));
  }

  @Override
  Laurent log(Laurent argument) {
    if (argument.isConstant()) {
      return Laurent.of(forms.log(argument.coefficient(BigFraction.ZERO)));
    }
    Fraction first =
        field.plus(
            leavesCutDownwards(argument)
                ? field.minus(
                    forms.log(leading(argument)), forms.log(Fraction.of(-1)).times(BigFraction.TWO))
                : forms.log(leading(argument)),
            forms.log(forms.symbol(variable)).times(argument.lowest()));
    return composed(
        k -> k == 0 ? first : Fraction.of(new BigFraction(k % 2 == 1 ? 1 : -1, k)),
        relativeRest(argument));
  }

  @Override
  Laurent abs(Laurent argument) {
    if (argument.isConstant()) {
      return Laurent.of(forms.abs(argument.coefficient(BigFraction.ZERO)));
    }
    if (!argument.terms().values().stream().allMatch(forms::isReal)) {
      throw new BeyondAlgebraException("the modulus of a complex value has no power series");
    }
    return multiply(
        Laurent.of(field.over(forms.abs(leading(argument)), leading(argument))), argument);
  }

  @Override
  boolean isZero(Laurent value) {
    return value.isConstant() && value.coefficient(BigFraction.ZERO).isZero();
  }

  @Override
  Laurent cylinder(boolean firstKind, BigFraction order, Laurent z) {
    return new BesselExpansion(this, forms).of(firstKind, order, z);
  }
}
