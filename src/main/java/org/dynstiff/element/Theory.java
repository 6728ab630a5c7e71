package org.dynstiff.element;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;

/**
 * A structural theory as its first-order system y' = A(x; s, N) y. The state y holds the
 * displacements and then their internal forces, which act on the face whose normal is +x. Viscous
 * damping and loads act on the first displacement.
 *
 * @param name the element's name in commands and files
 * @param symbols its constants in the order of generated code, without r
 * @param state the names of the components of y
 * @param system the terms of A. The first term of each row that holds neither s nor N must lead
 *     from the first displacement through the whole state, as v, theta, M, Q does
 * @param ratios the theory's own dimensionless numbers, at most two
 */
public record Theory(
    String name,
    List<Symbol> symbols,
    List<String> state,
    List<Coupling> system,
    List<Ratio> ratios) {
  /** A named dimensionless number: {@code multiple * monomial}. */
  public record Ratio(String name, int multiple, Monomial monomial) {}

  public Theory {
    symbols = List.copyOf(symbols);
    state = List.copyOf(state);
    system = List.copyOf(system);
    ratios = List.copyOf(ratios);
  }

  /** Freedoms at one end: 1 for a rod, 2 for a beam. */
  public int freedoms() {
    return state.size() / 2;
  }

  public boolean hasAxialForce() {
    return system.stream().anyMatch(term -> term.factor().power(Symbol.N) != 0);
  }

  /** The unit of each component of the state, when the first displacement has the unit 1. */
  public List<Monomial> units() {
    List<Monomial> units = new ArrayList<>(Collections.nCopies(state.size(), Monomial.ONE));
    int reached = 0;
    for (int step = 1; step < state.size(); step++) {
      int row = reached;
      Coupling link =
          system.stream().filter(c -> c.row() == row && c.isStatic()).findFirst().orElseThrow();
      units.set(link.column(), units.get(row).over(Symbol.L).times(link.factor().pow(-1)));
      reached = link.column();
    }
    return units;
  }

  /**
   * A term's factor without dimension: for the state in its {@link #units}, and x in units of L.
   */
  public Monomial scaled(Coupling term) {
    List<Monomial> units = units();
    return term.factor()
        .times(Monomial.of(Symbol.L))
        .times(units.get(term.column()))
        .times(units.get(term.row()).pow(-1));
  }

  /** The dimensionless number that stands for s or for N, such as N L^2/(E I); 1 if none does. */
  public Monomial number(Symbol variable) {
    return system.stream()
        .filter(term -> term.factor().power(variable) != 0)
        .findFirst()
        .map(this::scaled)
        .orElse(Monomial.ONE);
  }

  /** The properties of the cross-section that the theory uses. */
  public List<Symbol> sectionProperties() {
    return symbols.stream().filter(Symbol::isSectionProperty).toList();
  }
}
