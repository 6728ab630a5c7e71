package org.dynstiff.theory;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Rationals;
import org.dynstiff.input.InputException;

/**
 * The one definition of damping, for every theory and every route to S.
 *
 * <ul>
 *   <li>Kelvin damping with retardation time f turns each modulus E into E (1 + f s).
 *   <li>A loss factor eta adds i eta to that, which has a meaning only at s = i omega.
 *   <li>{@link RayleighDamping} of a structure acts on all of its mass and elastic stiffness.
 *   <li>Viscous damping c turns the inertia m(x) s^2 of the first freedom into m(x) (s^2 + c
 *       s/m(0)). So c is its value at end a, and it varies as the mass does. In a massless member
 *       it varies as the mass would.
 * </ul>
 *
 * @param moduli E and G, or what the theory's file names
 * @param mass m(x), the coefficient of s^2 on the first freedom
 */
public record Damping(List<Symbol> moduli, Coefficient mass) {
  /** The terms of a coefficient, grouped by what s does to them. */
  List<WeightedCoefficient> split(Coefficient coefficient, boolean viscous) {
    Map<Weight, Coefficient> groups = new LinkedHashMap<>();
    for (Coefficient.Term term : coefficient.terms()) {
      int inertia = term.monomial().power(Symbol.S) / 2;
      groups.merge(
          new Weight(inertia, modulusPower(term.monomial()), viscous && inertia > 0),
          Coefficient.of(term.number(), term.monomial()),
          Coefficient::plus);
    }
    List<WeightedCoefficient> parts = new ArrayList<>();
    groups.forEach((weight, terms) -> parts.add(new WeightedCoefficient(terms, weight)));
    return List.copyOf(parts);
  }

  /** A symbol that the mass is proportional to and that an energy holds nowhere else, as rho is. */
  public Optional<Symbol> density(Energy energy) {
    return mass.single().stream()
        .map(Coefficient.Term::monomial)
        .flatMap(term -> term.powers().keySet().stream().filter(symbol -> term.power(symbol) == 1))
        .filter(
            symbol ->
                !symbol.isCompound()
                    && !symbol.equals(Symbol.X)
                    && !symbol.equals(Symbol.L)
                    && !moduli.contains(symbol))
        .filter(
            symbol ->
                energy.hessian().stream()
                        .flatMap(List::stream)
                        .flatMap(entry -> entry.terms().stream())
                        .filter(term -> term.monomial().holds(symbol))
                        .count()
                    == 1)
        .findFirst();
  }

  /** The power of 1 + f s in a product. */
  public int modulusPower(Monomial monomial) {
    int power = 0;
    for (Map.Entry<Symbol, Integer> factor : monomial.powers().entrySet()) {
      power += factor.getValue() * modulusPower(factor.getKey()).orElse(0);
    }
    return power;
  }

  /** Empty for a compound symbol, such as sqrt(E), that no whole power of 1 + f s scales. */
  private Optional<Integer> modulusPower(Symbol symbol) {
    if (!symbol.isCompound()) {
      return Optional.of(moduli.contains(symbol) ? 1 : 0);
    }
    List<Expr> written = moduli.stream().map(Symbol::written).toList();
    try {
      // Scaling the moduli is a change of unit, if they alone are given a dimension.
      Dimension scaling =
          Dimension.of(
              symbol.written(), leaf -> written.contains(leaf) ? Dimension.FORCE : Dimension.NONE);
      return Optional.of(scaling.force()).filter(Rationals::isWhole).map(BigFraction::intValue);
    } catch (InputException mixed) {
      return Optional.empty();
    }
  }

  /** Why Kelvin damping has no meaning for an energy, with the remedy. */
  Optional<String> obstacleToKelvin(Energy energy) {
    if (moduli.stream().noneMatch(energy::holds)) {
      return Optional.of(
          "it has no modulus; list the symbols that the material damps under 'moduli' in its file");
    }
    return energy
        .factors()
        .filter(symbol -> modulusPower(symbol).isEmpty())
        .findFirst()
        .map(symbol -> symbol + " is no whole power of the moduli; give it a symbol of its own");
  }
}
