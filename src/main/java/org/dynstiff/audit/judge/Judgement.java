package org.dynstiff.audit.judge;

import java.util.List;

/** One verdict on a whole statement, and the parts that fail. */
public record Judgement(Verdict verdict, String reason, List<Failure> failures) {
  public Judgement {
    failures = List.copyOf(failures);
  }

  public static Judgement undecided(String reason) {
    return new Judgement(Verdict.UNDECIDED, reason, List.of());
  }
}
