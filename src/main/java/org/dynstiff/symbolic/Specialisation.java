package org.dynstiff.symbolic;

import java.math.BigInteger;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.FractionReader;
import org.dynstiff.algebra.LogExpansion;
import org.dynstiff.algebra.Polynomial;
import org.dynstiff.algebra.Powers;
import org.dynstiff.algebra.Variable;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/** Puts the values that a user gave into exact results. */
final class Specialisation {
  private final Element element;
  private final Point at;

  Specialisation(Element element, Point at) {
    this.element = element;
    this.at = at;
  }

  /** The value of a ratio whose symbols all have values, or which is 0 whatever the others are. */
  Optional<BigFraction> value(Theory.Ratio ratio) {
    BigFraction number = numeric(ratio.monomial()).multiply(ratio.multiple());
    return Optional.of(number)
        .filter(
            value -> Rationals.isZero(value) || symbolic(ratio.monomial()).equals(Monomial.ONE));
  }

  /** The product of the factors that have values. */
  BigFraction numeric(Monomial monomial) {
    BigFraction product = BigFraction.ONE;
    for (Map.Entry<Symbol, BigFraction> given : at.given().entrySet()) {
      int power = monomial.power(given.getKey());
      if (power < 0 && Rationals.isZero(given.getValue())) {
        throw noValue();
      }
      product = product.multiply(given.getValue().pow(power));
    }
    return product;
  }

  /** The product of the factors that have none. */
  Monomial symbolic(Monomial monomial) {
    Map<Symbol, Integer> rest = new HashMap<>(monomial.powers());
    rest.keySet().removeAll(at.given().keySet());
    return new Monomial(rest);
  }

  /**
   * With every value put in, where r = 0 gives the limit. The unit goes along, since a symbol that
   * is 0 may stand above the line in it and below the line in the number.
   */
  Dimensioned apply(Dimensioned entry) {
    Monomial unit = entry.unit();
    Monomial valued = unit.only(at.given()::containsKey);
    return new Dimensioned(
        apply(entry.number().times(Fraction.of(valued.exponents()))), symbolic(unit));
  }

  private Fraction apply(Fraction fraction) {
    if (at.given().isEmpty()) {
      return fraction;
    }
    Fraction result = fraction;
    BigFraction r = at.given().get(Symbol.R);
    if (r != null) {
      result =
          Rationals.isZero(r)
              ? LogExpansion.limit(fraction).orElseThrow(this::noValue)
              : fraction.map(polynomial -> Fraction.of(polynomial.map(p -> atTaper(p, r))));
    }
    List<Theory.Ratio> ratios = element.theory().ratios();
    for (int i = 0; i < ratios.size(); i++) {
      Theory.Ratio ratio = ratios.get(i);
      if (value(ratio).isPresent()) {
        result =
            substituted(
                result,
                Variable.ratio(i, ratio.name()),
                Fraction.of(ratio.monomial().exponents()).times(ratio.multiple()));
      }
    }
    for (Variable variable : result.variables()) {
      Optional<Fraction> value = valueOf(variable);
      result = value.isPresent() ? substituted(result, variable, value.get()) : result;
    }
    return result;
  }

  private Fraction substituted(Fraction fraction, Variable variable, Fraction value) {
    try {
      return fraction.substitute(variable, value);
    } catch (NoResultException e) {
      throw noValue();
    }
  }

  private InputException noValue() {
    return new InputException(
        "the formulas of the %s divide by zero at these values; change one a little, or use the matrix command"
            .formatted(element));
  }

  private static boolean isTaper(Variable variable) {
    return List.of(Variable.TAPER, Variable.END, Variable.LOG_END).contains(variable);
  }

  /** What a symbol, or a variable such as exp(b), becomes; empty if it holds no given symbol. */
  private Optional<Fraction> valueOf(Variable variable) {
    Map<String, Expr> values = new HashMap<>();
    at.given().forEach((symbol, value) -> values.put(symbol.label(), Exprs.num(value)));
    if (isTaper(variable)
        || Collections.disjoint(Trees.symbols(variable.written()), values.keySet())) {
      return Optional.empty();
    }
    return Optional.of(
        new FractionReader(element.symbols()).read(Trees.substitute(variable.written(), values)));
  }

  /** Only log(1 + r) and irrational roots of 1 + r stay unevaluated. */
  private static Polynomial atTaper(Powers term, BigFraction r) {
    BigFraction exponent = term.exponent(Variable.END);
    BigInteger below = exponent.getDenominator();
    BigFraction part = new BigFraction(exponent.getNumerator().mod(below), below);
    BigFraction value =
        r.add(1).pow(exponent.subtract(part).intValue()).multiply(r.pow(term.get(Variable.TAPER)));
    Powers rest = term.without(Variable.TAPER).without(Variable.END);
    return root(r.add(1), below)
        .map(root -> Polynomial.of(value.multiply(root.pow(part.getNumerator())), rest))
        .orElseGet(() -> Polynomial.of(value, rest.plus(Powers.of(Variable.END, part))));
  }

  /** A rational root, if rounding in doubles finds one. */
  private static Optional<BigFraction> root(BigFraction value, BigInteger degree) {
    if (degree.compareTo(BigInteger.valueOf(Long.SIZE)) > 0) {
      return Optional.empty();
    }
    Function<BigInteger, Long> whole =
        n -> Math.round(StrictMath.pow(n.doubleValue(), 1 / degree.doubleValue()));
    return Optional.of(
            new BigFraction(whole.apply(value.getNumerator()), whole.apply(value.getDenominator())))
        .filter(root -> root.pow(degree).equals(value));
  }
}
