package org.dynstiff.element;

import static org.dynstiff.element.Symbol.A;
import static org.dynstiff.element.Symbol.E;
import static org.dynstiff.element.Symbol.I;
import static org.dynstiff.element.Symbol.L;
import static org.dynstiff.element.Symbol.N;
import static org.dynstiff.element.Symbol.RHO;
import static org.dynstiff.element.Symbol.S;

import java.util.List;

/** The slender beam under axial force (Paz, chapter 18, equations 18.37 to 18.41). */
public final class EulerBernoulli {
  static final int DEFLECTION = 0;
  static final int ROTATION = 1;
  static final int SHEAR = 2;
  static final int MOMENT = 3;

  public static final Theory BEAM =
      new Theory(
          "beam",
          List.of(E, I, A, RHO, L),
          List.of("v", "theta", "Q", "M"),
          List.of(
              Coupling.plus(DEFLECTION, Monomial.ONE, ROTATION),
              Coupling.plus(ROTATION, Monomial.ONE.over(E, I), MOMENT),
              Coupling.plus(SHEAR, Monomial.of(RHO, A, S, S), DEFLECTION),
              Coupling.minus(MOMENT, Monomial.ONE, SHEAR),
              Coupling.minus(MOMENT, Monomial.of(N), ROTATION)),
          List.of());

  private EulerBernoulli() {}
}
