package org.dynstiff.analysis.frame;

import org.dynstiff.model.History;

/**
 * What a group of loads is multiplied by in the Laplace domain: the transform of a history, times s
 * if {@code rate}, over 1 + kelvin s. Initial conditions enter as impulses.
 */
public record Source(Kind kind, History history, boolean rate, double kelvin) {
  /** What the source drives. */
  public enum Kind {
    FORCE,
    MOTION,
    INITIAL
  }

  static Source of(Kind kind, History history) {
    return new Source(kind, history, false, 0);
  }

  static Source initial(boolean rate, double kelvin) {
    return new Source(Kind.INITIAL, History.IMPULSE, rate, kelvin);
  }
}
