package org.dynstiff.element;

import static org.dynstiff.element.Symbol.A;
import static org.dynstiff.element.Symbol.E;
import static org.dynstiff.element.Symbol.G;
import static org.dynstiff.element.Symbol.IP;
import static org.dynstiff.element.Symbol.J;
import static org.dynstiff.element.Symbol.L;
import static org.dynstiff.element.Symbol.RHO;
import static org.dynstiff.element.Symbol.S;

import java.util.List;

/** Bars and shafts, which share one equation (Spyrakos 1987, equations 3 and 14). */
public final class Rods {
  public static final Theory BAR =
      new Theory("bar", List.of(E, A, RHO, L), List.of("u", "F"), system(E, A, A), List.of());

  public static final Theory SHAFT =
      new Theory(
          "shaft", List.of(G, J, IP, RHO, L), List.of("phi", "T"), system(G, J, IP), List.of());

  private Rods() {}

  private static List<Coupling> system(Symbol modulus, Symbol rigidity, Symbol inertia) {
    return List.of(
        Coupling.plus(0, Monomial.ONE.over(modulus, rigidity), 1),
        Coupling.plus(1, Monomial.of(RHO, inertia, S, S), 0));
  }
}
