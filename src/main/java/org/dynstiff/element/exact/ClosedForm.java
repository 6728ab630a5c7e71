package org.dynstiff.element.exact;

import java.util.Optional;
import org.dynstiff.element.EulerBernoulli;
import org.dynstiff.numeric.Dense;

/** The stiffness of an unloaded interval in closed form. It cancels unless the interval is long. */
interface ClosedForm {
  /** Writes the stiffness, or returns false where the formula would lose its digits. */
  boolean stiffness(Weights weights, double[] scratch, Dense result);

  /** The closed form of an interval of a strand, if it has one. */
  static Optional<ClosedForm> of(Equations equations, double from, double to) {
    double length = equations.strand.length() * (to - from);
    if (!equations.forcings.isEmpty()) {
      return Optional.empty();
    }
    if (equations.isRod()) {
      return equations.uniform
          ? Optional.of(new UniformRod(equations, length))
          : TaperedRod.of(equations, from, to);
    }
    return equations.uniform && equations.strand.theory() == EulerBernoulli.BEAM
        ? Optional.of(new UniformBeam(equations.strand, length))
        : Optional.empty();
  }
}
