package org.dynstiff.symbolic.series;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.FractionReader;
import org.dynstiff.algebra.MultiIndex;
import org.dynstiff.algebra.Polynomial;
import org.dynstiff.algebra.PowerSeries;
import org.dynstiff.algebra.Powers;
import org.dynstiff.algebra.Variable;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * Turns a theory's coefficients into series whose terms are polynomials in xi and the symbols. A
 * divisor that is a sum of constants, such as E1 I1 + E2 I2, becomes a variable of its own until
 * {@link #restored} takes it back. Throws a {@link NotPolynomialException} for what it cannot do.
 */
final class CoefficientExpander {
  private final Element element;

  /** s, and then the theory's {@code expandIn}. */
  private final List<Symbol> running = new ArrayList<>(List.of(Symbol.S));

  /** For each of those, the constants that join it in the number that the series runs in. */
  private final List<Monomial> scales = new ArrayList<>();

  private final List<Symbol> named;
  private final Map<Variable, Polynomial> divisors = new ConcurrentHashMap<>();

  CoefficientExpander(Element element) {
    this.element = element;
    Theory theory = element.theory();
    running.addAll(theory.expandIn());
    for (Symbol symbol : running) {
      Monomial number = theory.number(symbol);
      boolean proportional = number.power(symbol) == step(symbol);
      scales.add(
          number.only(other -> proportional && !other.isCompound() && !running.contains(other)));
    }
    named =
        Stream.concat(theory.symbols().stream(), Stream.of(Symbol.N, Symbol.S, Symbol.X)).toList();
  }

  private static int step(Symbol symbol) {
    return symbol.equals(Symbol.S) ? 2 : 1;
  }

  /** The factor of s^2 (place 0), or of a symbol of {@code expandIn}, in its number. */
  Monomial scale(int place) {
    return scales.get(place);
  }

  int variables() {
    return running.size();
  }

  PowerSeries expand(Coefficient coefficient) {
    PowerSeries sum =
        expand(
            coefficient
                .only(term -> term.only(Symbol::isCompound).equals(Monomial.ONE))
                .polynomial());
    for (Coefficient.Term term : coefficient.terms()) {
      if (!term.monomial().only(Symbol::isCompound).equals(Monomial.ONE)) {
        Monomial plain = term.monomial().only(symbol -> symbol.integral() == null);
        PowerSeries product = expand(new FractionReader(named).read(plain.written(term.number())));
        for (Map.Entry<Symbol, Integer> factor :
            term.monomial().times(plain.pow(-1)).powers().entrySet()) {
          product = product.times(integral(factor.getKey(), factor.getValue()));
        }
        sum = sum.plus(product);
      }
    }
    return sum;
  }

  private Polynomial integral(Symbol symbol, int power) {
    MemberIntegral integral = Objects.requireNonNull(symbol.integral());
    if (power < 0) {
      throw new NotPolynomialException("its equations divide by " + symbol);
    }
    Coordinate along = Coordinate.of(element);
    Polynomial before =
        along
            .integral(expand(Coefficient.of(integral.integrand())).constant())
            .times(Powers.of(Symbol.L, 1));
    return (switch (integral.span()) {
          case BEFORE -> before;
          case AFTER -> along.atEnd(before).minus(before);
          case WHOLE -> along.atEnd(before);
        })
        .pow(power);
  }

  private PowerSeries expand(Fraction fraction) {
    PowerSeries product = expand(Polynomial.of(fraction.constant(), fraction.powers()));
    for (Map.Entry<Polynomial, Integer> factor : fraction.factors().entrySet()) {
      PowerSeries base = expand(factor.getKey());
      if (factor.getValue() < 0) {
        base = reciprocal(base, factor.getKey().written());
      }
      for (int i = 0; i < Math.abs(factor.getValue()); i++) {
        product = product.times(base);
      }
    }
    return product;
  }

  private PowerSeries expand(Polynomial polynomial) {
    Map<MultiIndex, Polynomial> terms = new HashMap<>();
    for (Polynomial.Term term : polynomial.terms()) {
      Powers rest = term.powers();
      List<Integer> powers = new ArrayList<>();
      for (Symbol symbol : running) {
        int power = wholePower(term.powers(), symbol) / step(symbol);
        rest = rest.without(symbol).minus(scale(powers.size()).exponents().times(power));
        powers.add(power);
      }
      Polynomial value = Polynomial.of(term.coefficient(), rest.without(Symbol.X));
      terms.merge(MultiIndex.of(powers), value.times(variation(term.powers())), Polynomial::plus);
    }
    return PowerSeries.of(terms);
  }

  private static int wholePower(Powers powers, Symbol symbol) {
    BigFraction power = powers.exponent(symbol);
    if (!Rationals.isWhole(power) || power.intValue() < 0) {
      throw new NotPolynomialException(
          "its equations hold "
              + Formulas.plain(Exprs.pow(symbol.written(), Exprs.num(power)))
              + ", which is no polynomial in "
              + symbol);
    }
    return power.intValue();
  }

  /** What x and the taper make of one term along the member. */
  private Polynomial variation(Powers powers) {
    BigFraction taper = BigFraction.ZERO;
    for (Variable variable : powers.variables()) {
      if (variable instanceof Symbol symbol) {
        taper = taper.add(element.power(symbol).multiply(powers.exponent(symbol)));
      } else {
        checkConstant(variable.written());
      }
    }
    Polynomial x = Coordinate.of(element).position().times(Powers.of(Symbol.L, 1));
    return x.pow(wholePower(powers, Symbol.X)).times(Powers.of(Variable.XI, taper));
  }

  private void checkConstant(Expr formula) {
    Set<String> held = Trees.symbols(formula);
    for (Symbol symbol : named) {
      boolean varies =
          symbol.equals(Symbol.X)
              || running.contains(symbol)
              || !Rationals.isZero(element.power(symbol));
      if (varies && held.contains(symbol.label())) {
        throw new NotPolynomialException(
            Formulas.plain(formula) + " is no polynomial in " + symbol);
      }
    }
  }

  /** One over a series whose constant term varies along the member as one power of xi at most. */
  PowerSeries reciprocal(PowerSeries series, Expr source) {
    Polynomial constant = series.constant();
    if (constant.size() > 1) {
      Polynomial.Term content = constant.content();
      Polynomial sum = constant.over(content);
      if (!sum.has(Variable.XI)) {
        Variable divisor = Variable.of(sum.written());
        divisors.put(divisor, sum);
        constant =
            Polynomial.of(content.coefficient(), content.powers().plus(Powers.of(divisor, 1)));
      }
    }
    if (constant.size() != 1 || !element.isTapered() && constant.has(Variable.XI)) {
      throw new NotPolynomialException(
          "its equations divide by "
              + Formulas.plain(source)
              + (constant.isZero()
                  ? ", which vanishes where the series starts"
                  : ", which varies along the member"));
    }
    return series.reciprocal(constant.pow(-1));
  }

  /** With each divisor's sum, changed as the rest was, in the place of its variable. */
  Fraction restored(Fraction fraction, UnaryOperator<Polynomial> change) {
    Fraction result = fraction;
    for (Variable variable : divisors.isEmpty() ? List.<Variable>of() : fraction.variables()) {
      Polynomial sum = divisors.get(variable);
      if (sum != null) {
        result = result.substitute(variable, restored(Fraction.of(change.apply(sum)), change));
      }
    }
    return result;
  }
}
