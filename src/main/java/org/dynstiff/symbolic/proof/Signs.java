package org.dynstiff.symbolic.proof;

import java.math.BigInteger;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Polynomial;
import org.dynstiff.algebra.Powers;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;

/** Finds the sign of a polynomial over a whole domain, where a simple argument shows it. */
final class Signs {
  private final Domain domain;

  Signs(Domain domain) {
    this.domain = domain;
  }

  boolean isReal(Fraction form) {
    return Atom.all(form.variables()).stream().allMatch(atom -> atom.values().isReal());
  }

  /** 1 or -1, or 0 if it is not known. Isolated zeros do not count. */
  int of(Fraction form) {
    // A power below the line has the sign that it would have above it.
    Powers above = form.powers().positive().plus(form.powers().times(-1).positive());
    int sign = form.constant().getNumerator().signum() * of(Polynomial.of(above));
    for (Map.Entry<Polynomial, Integer> factor : form.factors().entrySet()) {
      boolean square = factor.getValue() % 2 == 0 && isReal(Fraction.ofFactor(factor.getKey(), 1));
      sign *=
          square ? 1 : of(factor.getKey()) * (factor.getValue() % 2 == 0 ? of(factor.getKey()) : 1);
    }
    return sign;
  }

  /** The same for a polynomial. */
  int of(Polynomial polynomial) {
    int sign = ofCoefficients(polynomial, Set.of());
    Set<Atom> mapped = new HashSet<>();
    Polynomial changed = polynomial;
    for (Atom atom : Atom.all(polynomial.variables())) {
      Interval range = atom.kind() == Atom.Kind.SYMBOL ? domain.real().get(atom.name()) : null;
      boolean whole =
          polynomial.terms().stream()
              .map(term -> term.powers().exponent(atom))
              .allMatch(power -> power.getNumerator().signum() >= 0 && Rationals.isWhole(power));
      if (sign == 0 && whole && range != null && !range.equals(Interval.REAL)) {
        changed = overPositiveAxis(changed, atom, range);
        mapped.add(atom);
        sign = ofCoefficients(changed, mapped);
      }
    }
    return sign;
  }

  private static int ofCoefficients(Polynomial polynomial, Set<Atom> positive) {
    Set<Integer> signs = new HashSet<>();
    for (Polynomial.Term term : polynomial.terms()) {
      for (Atom atom : Atom.all(term.powers().variables())) {
        boolean square =
            atom.values().isReal() && Rationals.isWhole(term.powers().exponent(atom).divide(2));
        if (!square && atom.values() != Atom.Values.POSITIVE && !positive.contains(atom)) {
          return 0;
        }
      }
      signs.add(term.coefficient().getNumerator().signum());
    }
    return signs.size() == 1 ? signs.iterator().next() : 0;
  }

  /**
   * Puts x = (a + b t)/(c + d t), which covers the range as t covers the positive axis, and clears
   * the positive denominator. An infinite end has a denominator of 0.
   */
  private static Polynomial overPositiveAxis(Polynomial polynomial, Atom x, Interval range) {
    BigFraction low = range.low();
    BigFraction high = range.high();
    Polynomial above =
        line(
            low == null ? BigInteger.ONE.negate() : low.getNumerator(),
            high == null ? BigInteger.ONE : high.getNumerator(),
            x);
    Polynomial below =
        line(
            low == null ? BigInteger.ZERO : low.getDenominator(),
            high == null ? BigInteger.ZERO : high.getDenominator(),
            x);
    int degree = polynomial.degree(x);
    Map<Integer, Polynomial> images = new HashMap<>();
    // Bounds the work, as each term may turn into one for every power of t.
    FormField.checkTerms((long) polynomial.partsIn(x).size() * (degree + 1));
    return polynomial.map(
        term ->
            images
                .computeIfAbsent(term.get(x), k -> above.pow(k).times(below.pow(degree - k)))
                .times(term.without(x)));
  }

  private static Polynomial line(BigInteger start, BigInteger slope, Atom t) {
    return Polynomial.of(new BigFraction(start), Powers.NONE)
        .plus(Polynomial.of(new BigFraction(slope), Powers.of(t, 1)));
  }
}
