package org.dynstiff.element;

import java.util.Collections;
import java.util.EnumMap;
import java.util.Map;

/** A product of whole powers of symbols, such as rho A s^2 or 1/(E I). */
public record Monomial(Map<Symbol, Integer> powers) {
  public static final Monomial ONE = new Monomial(Map.of());

  public Monomial {
    Map<Symbol, Integer> ordered = new EnumMap<>(Symbol.class);
    ordered.putAll(powers);
    ordered.values().removeIf(power -> power == 0);
    powers = Collections.unmodifiableMap(ordered);
  }

  /** The product of the factors. A repeated factor gives a power. */
  public static Monomial of(Symbol... factors) {
    Monomial product = ONE;
    for (Symbol factor : factors) {
      product = product.times(new Monomial(Map.of(factor, 1)));
    }
    return product;
  }

  public Monomial over(Symbol... factors) {
    return times(of(factors).pow(-1));
  }

  public Monomial times(Monomial other) {
    Map<Symbol, Integer> product = new EnumMap<>(Symbol.class);
    product.putAll(powers);
    other.powers.forEach((symbol, power) -> product.merge(symbol, power, Integer::sum));
    return new Monomial(product);
  }

  public Monomial pow(int exponent) {
    Map<Symbol, Integer> raised = new EnumMap<>(Symbol.class);
    powers.forEach((symbol, power) -> raised.put(symbol, power * exponent));
    return new Monomial(raised);
  }

  /** The power of a symbol, 0 if it is absent. */
  public int power(Symbol symbol) {
    return powers.getOrDefault(symbol, 0);
  }
}
