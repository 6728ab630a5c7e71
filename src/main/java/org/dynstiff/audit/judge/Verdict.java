package org.dynstiff.audit.judge;

import java.util.Locale;

/** What became of a claim, from the best case to the worst. */
public enum Verdict {
  /** Exact algebra reduces the difference to zero. */
  PROVED,
  /** Equal to 40 digits at many points, or to the printed digits. */
  AGREES,
  /** Neither shown nor refuted. */
  UNDECIDED,
  /** There is a counterexample. */
  REFUTED;

  public boolean holds() {
    return this == PROVED || this == AGREES;
  }

  /** The word in reports. */
  public String label() {
    return name().toLowerCase(Locale.ROOT);
  }
}
