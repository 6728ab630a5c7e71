package org.dynstiff.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.NoValueException;

/**
 * A rational function as one term times whole powers of polynomials. Variables count as
 * independent, but for the taper: a factor holds r only as R - 1. It is zero exactly when its
 * constant is.
 *
 * @param factors polynomials of two or more terms, without {@link Polynomial#content}, and the
 *     power of each
 */
public record Fraction(BigFraction constant, Powers powers, Map<Polynomial, Integer> factors) {
  public static final Fraction ZERO = of(BigFraction.ZERO);
  public static final Fraction ONE = of(BigFraction.ONE);

  public Fraction {
    Map<Polynomial, Integer> kept = new LinkedHashMap<>(factors);
    kept.values().removeIf(exponent -> exponent == 0);
    kept.remove(Polynomial.ONE);
    Integer taper = kept.remove(Polynomial.TAPER);
    powers = taper == null ? powers : powers.plus(Powers.of(Variable.TAPER, taper));
    factors = Collections.unmodifiableMap(kept);
  }

  public static Fraction of(BigFraction constant) {
    return new Fraction(constant, Powers.NONE, Map.of());
  }

  public static Fraction of(int constant) {
    return of(new BigFraction(constant));
  }

  public static Fraction of(Powers powers) {
    return new Fraction(BigFraction.ONE, powers, Map.of());
  }

  public static Fraction of(Variable variable) {
    return of(Powers.of(variable, 1));
  }

  /** A power of a polynomial that has no content. */
  public static Fraction ofFactor(Polynomial factor, int exponent) {
    return new Fraction(BigFraction.ONE, Powers.NONE, Map.of(factor, exponent));
  }

  public static Fraction of(Polynomial polynomial) {
    if (polynomial.isZero()) {
      return ZERO;
    }
    Polynomial.Term content = polynomial.content();
    Polynomial rest = polynomial.over(content);
    return rest.has(Variable.TAPER)
        ? new Fraction(content.coefficient(), content.powers(), Map.of())
            .times(of(rest.substitute(Variable.TAPER, Polynomial.TAPER)))
        : new Fraction(content.coefficient(), content.powers(), Map.of(rest, 1));
  }

  public boolean isZero() {
    return constant.getNumerator().signum() == 0;
  }

  /** The variables that occur, in rising order. */
  public List<Variable> variables() {
    Powers all = powers.min(powers.times(-1));
    for (Polynomial factor : factors.keySet()) {
      for (Variable variable : factor.variables()) {
        all = all.min(Powers.of(variable, -1));
      }
    }
    return all.variables();
  }

  public Fraction plus(Fraction other) {
    return FractionSum.PLAIN.of(List.of(this, other));
  }

  public Fraction minus(Fraction other) {
    return plus(other.negate());
  }

  public static Fraction sum(List<Fraction> terms) {
    return FractionSum.PLAIN.of(terms);
  }

  public Fraction times(BigFraction number) {
    return Rationals.isZero(number)
        ? ZERO
        : new Fraction(constant.multiply(number), powers, factors);
  }

  public Fraction times(Fraction other) {
    if (isZero() || other.isZero()) {
      return ZERO;
    }
    Map<Polynomial, Integer> product = new LinkedHashMap<>(factors);
    other.factors.forEach((factor, exponent) -> product.merge(factor, exponent, Math::addExact));
    return new Fraction(constant.multiply(other.constant), powers.plus(other.powers), product);
  }

  public Fraction over(Fraction other) {
    return times(other.pow(-1));
  }

  public Fraction negate() {
    return new Fraction(constant.negate(), powers, factors);
  }

  /** A root is a power of the variable if this is one, and else a variable of its own. */
  public Fraction pow(BigFraction exponent) {
    if (Rationals.isWhole(exponent)) {
      return pow(Exponents.narrowed(Exponents.of(exponent.getNumerator())));
    } else if (isZero() || equals(ONE)) {
      return pow(exponent.getNumerator().signum());
    }
    List<Variable> variables = variables();
    if (variables.size() == 1 && equals(of(variables.get(0)))) {
      return of(Powers.of(variables.get(0), exponent));
    }
    BigInteger degree = exponent.getDenominator();
    BigFraction part = new BigFraction(exponent.getNumerator().mod(degree), degree);
    return pow(exponent.subtract(part))
        .times(of(Variable.of(Exprs.pow(written(), Exprs.num(part)))));
  }

  public Fraction pow(int exponent) {
    if (isZero() && exponent < 0) {
      throw NoValueException.definite("division by zero");
    }
    Map<Polynomial, Integer> raised = new LinkedHashMap<>();
    factors.forEach(
        (factor, power) -> raised.put(factor, Exponents.narrowed((long) power * exponent)));
    return new Fraction(constant.pow(exponent), powers.times(exponent), raised);
  }

  /** The same product with each polynomial, the single term among them, replaced. */
  public Fraction map(Function<Polynomial, Fraction> image) {
    Fraction product = image.apply(Polynomial.of(powers)).times(of(constant));
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      product = product.times(image.apply(factor.getKey()).pow(factor.getValue()));
    }
    return product;
  }

  /**
   * Puts a fraction in the place of a variable. A root of the variable becomes a variable of its
   * own. Throws an {@link ArithmeticException} if that divides by zero.
   */
  public Fraction substitute(Variable variable, Fraction value) {
    return map(
        polynomial -> {
          List<Fraction> terms = new ArrayList<>();
          for (BigFraction power :
              polynomial.terms().stream()
                  .map(term -> term.powers().exponent(variable))
                  .distinct()
                  .toList()) {
            Polynomial part = polynomial.only(term -> term.exponent(variable).equals(power));
            terms.add(of(part.times(Powers.of(variable, power.negate()))).times(value.pow(power)));
          }
          return sum(terms);
        });
  }

  /** The same value, with every power of a divisor split off from the factors that it divides. */
  public Fraction splitting(Polynomial divisor) {
    // R^2 - 1 is divisible by R^(1/1000) - 1, but nobody wants the quotient.
    return splitting(
        List.of(divisor),
        factor ->
            factor.hasFractionalPowers() || divisor.hasFractionalPowers()
                ? factor.size()
                : Integer.MAX_VALUE);
  }

  /** The same for several divisors, with a limit on the terms of a factor's quotient. */
  public Fraction splitting(Collection<Polynomial> divisors, ToIntFunction<Polynomial> mostTerms) {
    Map<Polynomial, Integer> split = new LinkedHashMap<>();
    factors.forEach(
        (factor, exponent) -> {
          Polynomial rest = factor;
          for (Polynomial divisor : divisors) {
            Optional<Polynomial> quotient =
                ExactDivision.exact(rest, divisor, mostTerms.applyAsInt(rest));
            while (quotient.isPresent()) {
              split.merge(divisor, exponent, Integer::sum);
              rest = quotient.get();
              quotient = ExactDivision.exact(rest, divisor, mostTerms.applyAsInt(rest));
            }
          }
          split.merge(rest, exponent, Integer::sum);
        });
    return new Fraction(constant, powers, split);
  }

  /** Whether both are the same function, however they are factored. */
  public boolean sameAs(Fraction other) {
    if (isZero() || other.isZero()) {
      return isZero() && other.isZero();
    }
    Fraction ratio = over(other);
    return ratio.above().equals(ratio.pow(-1).above().times(ratio.constant.reciprocal()));
  }

  /** The product of everything that has a positive exponent, without the constant. */
  private Polynomial above() {
    return Polynomial.of(powers.positive())
        .substitute(Variable.TAPER, Polynomial.TAPER)
        .times(FractionSum.PLAIN.numerator(this));
  }

  /** As one quotient, with what each variable stands for; {@link FractionReader} reads it back. */
  public Expr written() {
    return AlgebraWriter.quotient(constant, powers, factors);
  }

  /** What two fractions share: the lower power of each factor, over a common denominator. */
  public Fraction common(Fraction other) {
    Map<Polynomial, Integer> least = new LinkedHashMap<>();
    Stream.concat(factors.keySet().stream(), other.factors.keySet().stream())
        .forEach(
            f ->
                least.put(
                    f, Math.min(factors.getOrDefault(f, 0), other.factors.getOrDefault(f, 0))));
    BigInteger mine = constant.getDenominator();
    BigInteger theirs = other.constant.getDenominator();
    return new Fraction(
        new BigFraction(BigInteger.ONE, mine.divide(mine.gcd(theirs)).multiply(theirs)),
        powers.min(other.powers),
        least);
  }
}
