package org.dynstiff.audit.judge;

import org.jspecify.annotations.Nullable;

/**
 * The verdict on one pair of formulas. A refutation has a counterexample, unless the quantity
 * diverges.
 */
record Outcome(
    Verdict verdict,
    String reason,
    @Nullable Counterexample counterexample,
    @Nullable WorstPoint worst) {
  Outcome(Verdict verdict, String reason, @Nullable Counterexample counterexample) {
    this(verdict, reason, counterexample, null);
  }

  static Outcome undecided(String reason) {
    // The judge's own variables end in a prime, which no user's symbol can.
    return new Outcome(
        Verdict.UNDECIDED,
        reason.replaceAll("\\b(?:share|step|position|[ht])'\\d*(?!\\w)", "<inner variable>"),
        null);
  }

  static Outcome refuted(Counterexample counterexample) {
    return new Outcome(Verdict.REFUTED, "the two sides differ at a counterexample", counterexample);
  }
}
