package org.dynstiff.symbolic.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Rationals;

/**
 * A rational function of atoms, kept in factors. It is zero exactly when its scale is.
 *
 * @param factors polynomials of two or more terms, with no common factor and a positive highest
 *     term, and the power of each
 */
record Form(BigFraction scale, Powers powers, Map<Polynomial, Integer> factors) {
  static final Form ZERO = of(BigFraction.ZERO);
  static final Form ONE = of(BigFraction.ONE);

  static Form of(BigFraction number) {
    return new Form(number, Powers.ONE, Map.of());
  }

  static Form of(int number) {
    return of(new BigFraction(number));
  }

  static Form of(Powers powers) {
    return new Form(BigFraction.ONE, powers, Map.of());
  }

  static Form of(Polynomial factor, int power) {
    return new Form(BigFraction.ONE, Powers.ONE, Map.of(factor, power));
  }

  boolean isZero() {
    return Rationals.isZero(scale);
  }

  Form times(BigFraction number) {
    return Rationals.isZero(number) ? ZERO : new Form(scale.multiply(number), powers, factors);
  }

  Form negate() {
    return times(BigFraction.MINUS_ONE);
  }

  /** Every atom that occurs. */
  SortedSet<Integer> atoms() {
    SortedSet<Integer> atoms = new TreeSet<>();
    Arrays.stream(powers.atoms()).forEach(atoms::add);
    factors.keySet().forEach(factor -> atoms.addAll(factor.atoms()));
    return atoms;
  }

  /** The factors with a positive power, multiplied out. */
  Polynomial numerator() {
    Polynomial product = Polynomial.ONE;
    for (Map.Entry<Polynomial, Integer> factor : factors.entrySet()) {
      if (factor.getValue() > 0) {
        product = product.times(factor.getKey().pow(factor.getValue()));
      }
    }
    return product;
  }

  /** Forms with one term above the line each, whose sum is this form. */
  List<Form> terms() {
    Map<Polynomial, Integer> below = new LinkedHashMap<>(factors);
    below.values().removeIf(power -> power > 0);
    List<Form> terms = new ArrayList<>();
    numerator()
        .terms()
        .forEach(
            (own, value) -> terms.add(new Form(scale.multiply(value), powers.times(own), below)));
    return terms;
  }
}
