package org.dynstiff.element;

import java.util.List;

/**
 * A structural theory as its first-order system y' = A(x; s, N) y. The state y holds the
 * displacements and then their internal forces, which act on the face whose normal is +x. Viscous
 * damping and loads act on the first displacement.
 *
 * @param name the element's name in commands and files
 * @param symbols its constants in the order of generated code, without r
 * @param state the names of the components of y
 * @param system the terms of A
 */
public record Theory(String name, List<Symbol> symbols, List<String> state, List<Coupling> system) {
  public Theory {
    symbols = List.copyOf(symbols);
    state = List.copyOf(state);
    system = List.copyOf(system);
  }

  /** Freedoms at one end: 1 for a rod, 2 for a beam. */
  public int freedoms() {
    return state.size() / 2;
  }

  public boolean hasAxialForce() {
    return system.stream().anyMatch(term -> term.factor().power(Symbol.N) != 0);
  }

  /** The properties of the cross-section that the theory uses. */
  public List<Symbol> sectionProperties() {
    return symbols.stream().filter(Symbol::isSectionProperty).toList();
  }
}
