package org.dynstiff.element;

import static org.dynstiff.element.EulerBernoulli.DEFLECTION;
import static org.dynstiff.element.EulerBernoulli.MOMENT;
import static org.dynstiff.element.EulerBernoulli.ROTATION;
import static org.dynstiff.element.EulerBernoulli.SHEAR;
import static org.dynstiff.element.Symbol.A;
import static org.dynstiff.element.Symbol.AS;
import static org.dynstiff.element.Symbol.E;
import static org.dynstiff.element.Symbol.G;
import static org.dynstiff.element.Symbol.I;
import static org.dynstiff.element.Symbol.L;
import static org.dynstiff.element.Symbol.N;
import static org.dynstiff.element.Symbol.RHO;
import static org.dynstiff.element.Symbol.S;

import java.util.ArrayList;
import java.util.List;

/**
 * The beam with shear deformation. N acts on the slope of the deflection, so the transverse force
 * is Q = G As (v' - theta) - N v'. Solving that for v' brings in 1 - N/(G As).
 */
public final class Timoshenko {
  public static final Theory BEAM = theory(true);
  public static final Theory WITHOUT_ROTARY_INERTIA = theory(false);

  private Timoshenko() {}

  private static Theory theory(boolean rotary) {
    Monomial ratio = Monomial.of(N).over(G, AS);
    List<Coupling> system = new ArrayList<>();
    system.add(Coupling.plus(DEFLECTION, Monomial.ONE, ROTATION).overOneMinus(ratio));
    system.add(Coupling.plus(DEFLECTION, Monomial.ONE.over(G, AS), SHEAR).overOneMinus(ratio));
    system.add(Coupling.plus(ROTATION, Monomial.ONE.over(E, I), MOMENT));
    system.add(Coupling.plus(SHEAR, Monomial.of(RHO, A, S, S), DEFLECTION));
    system.add(Coupling.minus(MOMENT, Monomial.ONE, SHEAR).overOneMinus(ratio));
    system.add(Coupling.minus(MOMENT, Monomial.of(N), ROTATION).overOneMinus(ratio));
    List<Theory.Ratio> ratios = new ArrayList<>();
    ratios.add(new Theory.Ratio("phi", 12, Monomial.of(E, I).over(G, AS, L, L)));
    if (rotary) {
      ratios.add(new Theory.Ratio("psi", 1, Monomial.of(I).over(A, L, L)));
      system.add(Coupling.plus(MOMENT, Monomial.of(RHO, I, S, S), ROTATION));
    }
    return new Theory(
        "timoshenko", List.of(E, I, A, G, AS, RHO, L), EulerBernoulli.BEAM.state(), system, ratios);
  }
}
