package org.dynstiff.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.dynstiff.input.Spelling;
import org.jspecify.annotations.Nullable;

/**
 * A family of elements: a theory whose section properties vary as powers of xi = 1 + r x/L.
 *
 * @param powers the power of each section property; empty for a uniform element, which has no r
 */
public record Element(Theory theory, Map<Symbol, BigFraction> powers) {
  /** No real member comes near this, and (1 + r)^power stays far inside the range of a double. */
  public static final int LARGEST_POWER = 50;

  public Element {
    Map<Symbol, BigFraction> ordered = new EnumMap<>(Symbol.class);
    ordered.putAll(powers);
    powers = Collections.unmodifiableMap(ordered);
    for (BigFraction power : powers.values()) {
      if (power.abs().compareTo(new BigFraction(LARGEST_POWER)) > 0) {
        throw new InputException(
            "a taper power of " + Numbers.text(power) + " is past the limit of " + LARGEST_POWER);
      }
    }
  }

  public static Element uniform(Theory theory) {
    return new Element(theory, Map.of());
  }

  /** Areas vary as xi^m and second moments as xi^(m+2) (Spyrakos 1987, equation 1). */
  public static Element tapered(Theory theory, BigFraction m) {
    return of(theory, m, Map.of());
  }

  /**
   * The element that a user describes. A property that {@code powers} leaves out follows {@code m};
   * without {@code m}, As follows A, J and Ip follow each other, and the rest are constant.
   */
  public static Element of(
      Theory theory, @Nullable BigFraction m, Map<String, BigFraction> powers) {
    if (m == null && powers.isEmpty()) {
      return uniform(theory);
    }
    List<String> known = theory.sectionProperties().stream().map(Symbol::label).toList();
    for (String name : powers.keySet()) {
      if (!known.contains(name)) {
        throw new InputException(
            "a %s has no section property '%s'; %s"
                .formatted(theory.name(), name, Spelling.remedy(name, known)));
      }
    }
    Map<Symbol, BigFraction> all = new EnumMap<>(Symbol.class);
    for (Symbol property : theory.sectionProperties()) {
      BigFraction otherwise =
          m != null
              ? m.add(offset(property))
              : powers.getOrDefault(companion(property).label(), BigFraction.ZERO);
      all.put(property, powers.getOrDefault(property.label(), otherwise));
    }
    return new Element(theory, all);
  }

  private static Symbol companion(Symbol property) {
    return switch (property) {
      case AS -> Symbol.A;
      case IP -> Symbol.J;
      case J -> Symbol.IP;
      default -> property;
    };
  }

  private static int offset(Symbol property) {
    return property.kind() == Symbol.Kind.SECOND_MOMENT ? 2 : 0;
  }

  public boolean isTapered() {
    return !powers.isEmpty();
  }

  /** The power of xi in a symbol; 0 for one that is constant along the member. */
  public BigFraction power(Symbol symbol) {
    return powers.getOrDefault(symbol, BigFraction.ZERO);
  }

  /** The power of xi in a product of symbols. */
  public BigFraction power(Monomial monomial) {
    return powers.keySet().stream()
        .map(property -> power(property).multiply(monomial.power(property)))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  /** The shape factor m, if one number describes the taper. */
  public Optional<BigFraction> shapeFactor() {
    List<BigFraction> implied =
        powers.keySet().stream().map(p -> power(p).subtract(offset(p))).distinct().toList();
    return implied.size() == 1 ? Optional.of(implied.get(0)) : Optional.empty();
  }

  /** The element's symbols, in the order that generated code takes them. */
  public List<Symbol> symbols() {
    List<Symbol> symbols = new ArrayList<>(theory.symbols());
    if (isTapered()) {
      symbols.add(Symbol.R);
    }
    return List.copyOf(symbols);
  }

  /** The order of the element's matrices. */
  public int size() {
    return 2 * theory.freedoms();
  }

  /** A short description, such as "bar, m = 1". */
  @Override
  public String toString() {
    List<String> parts = new ArrayList<>();
    parts.add((isTapered() ? "" : "uniform ") + theory.name());
    shapeFactor()
        .ifPresentOrElse(
            m -> parts.add("m = " + Numbers.text(m)),
            () -> powers.forEach((p, n) -> parts.add(p.label() + " ~ xi^" + Numbers.text(n))));
    if (theory.equals(Timoshenko.WITHOUT_ROTARY_INERTIA)) {
      parts.add("no rotary inertia");
    }
    return String.join(", ", parts);
  }
}
