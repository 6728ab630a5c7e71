package org.dynstiff.symbolic.proof;

import java.math.BigInteger;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import org.dynstiff.formula.ball.Interruption;
import org.jspecify.annotations.Nullable;

/** A sum of powers of atoms with whole coefficients, none of them zero. */
final class Polynomial {
  static final Polynomial ONE = term(BigInteger.ONE, Powers.ONE);

  /** Past these sizes a proof would take seconds, and sampling decides sooner. */
  private static final long MOST_PRODUCTS = 2_000_000;

  private static final int MOST_TERMS = 50_000;

  private final NavigableMap<Powers, BigInteger> terms;
  private final int hash;

  Polynomial(Map<Powers, BigInteger> terms) {
    this.terms = new TreeMap<>(terms);
    this.terms.values().removeIf(coefficient -> coefficient.signum() == 0);
    hash = this.terms.hashCode();
  }

  static Polynomial term(BigInteger coefficient, Powers powers) {
    return new Polynomial(Map.of(powers, coefficient));
  }

  /** Lowest term first. */
  NavigableMap<Powers, BigInteger> terms() {
    return Collections.unmodifiableNavigableMap(terms);
  }

  SortedSet<Integer> atoms() {
    SortedSet<Integer> atoms = new TreeSet<>();
    terms.keySet().forEach(powers -> Arrays.stream(powers.atoms()).forEach(atoms::add));
    return atoms;
  }

  /** Adds this polynomial times one term to a running sum. */
  void addTo(Map<Powers, BigInteger> sum, BigInteger coefficient, Powers powers) {
    Interruption.check();
    terms.forEach(
        (own, value) -> sum.merge(own.times(powers), value.multiply(coefficient), BigInteger::add));
    if (sum.size() > MOST_TERMS) {
      throw tooLarge();
    }
  }

  private static BeyondAlgebraException tooLarge() {
    return new BeyondAlgebraException("the formula is too large to expand");
  }

  Polynomial times(Polynomial other) {
    if (this == ONE) {
      return other;
    }
    if ((long) terms.size() * other.terms.size() > MOST_PRODUCTS) {
      throw tooLarge();
    }
    Map<Powers, BigInteger> product = new HashMap<>();
    other.terms.forEach((powers, coefficient) -> addTo(product, coefficient, powers));
    return new Polynomial(product);
  }

  Polynomial pow(int power) {
    Polynomial result = ONE;
    for (int i = 0; i < power; i++) {
      result = result.times(this);
    }
    return result;
  }

  /** Divides by a term that divides every term. */
  Polynomial over(BigInteger coefficient, Powers powers) {
    Map<Powers, BigInteger> quotient = new HashMap<>();
    terms.forEach((own, value) -> quotient.put(own.over(powers), value.divide(coefficient)));
    return new Polynomial(quotient);
  }

  /** The quotient, if there is no remainder. Neither polynomial may have a common factor. */
  Optional<Polynomial> over(Polynomial divisor) {
    if (!terms.firstKey().isMultipleOf(divisor.terms.firstKey())) {
      return Optional.empty();
    }
    Powers leading = divisor.terms.lastKey();
    NavigableMap<Powers, BigInteger> rest = new TreeMap<>(terms);
    Map<Powers, BigInteger> quotient = new HashMap<>();
    while (!rest.isEmpty()) {
      Map.Entry<Powers, BigInteger> top = rest.lastEntry();
      if (top.getValue().signum() == 0) {
        rest.pollLastEntry();
        continue;
      }
      BigInteger[] parts = top.getValue().divideAndRemainder(divisor.terms.lastEntry().getValue());
      if (parts[1].signum() != 0 || !top.getKey().isMultipleOf(leading)) {
        return Optional.empty();
      }
      Powers powers = top.getKey().over(leading);
      quotient.put(powers, parts[0]);
      divisor.addTo(rest, parts[0].negate(), powers);
    }
    return Optional.of(new Polynomial(quotient));
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Polynomial that && hash == that.hash && terms.equals(that.terms);
  }

  @Override
  public int hashCode() {
    return hash;
  }
}
