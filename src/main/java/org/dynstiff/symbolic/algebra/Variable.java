package org.dynstiff.symbolic.algebra;

import java.util.List;

/** The variables of every polynomial here. Only XI and END take fractional powers. */
public enum Variable {
  /** The place along the member: xi = 1 + r x/L, or x/L in a uniform element. */
  XI,
  /** R = 1 + r, the value of xi at end b. */
  END,
  /** The taper r, which every step from x to xi brings in. */
  TAPER,
  /** Euler's constant plus log(a/2), which the series of Bessel's K holds. */
  GAMMA,
  /** log(1 + r). */
  LOG_END,
  /** log(xi). */
  LOG_XI,
  /** The theory's first dimensionless ratio. */
  RATIO_1,
  /** The theory's second dimensionless ratio. */
  RATIO_2;

  public static final List<Variable> ALL = List.of(values());
  public static final List<Variable> RATIOS = List.of(RATIO_1, RATIO_2);
}
