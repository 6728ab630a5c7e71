package org.dynstiff.audit;

import java.time.Duration;
import java.util.List;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimContext;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.ClaimsFile;
import org.dynstiff.audit.claim.StatementBuilder;
import org.dynstiff.audit.claim.TypedText;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.audit.judge.Verdict;
import org.dynstiff.element.Element;

/** Audits claims that are written in a test. */
final class Audits {
  /** Generous, so that a busy machine changes no verdict. */
  static final Auditor AUDITOR = new Auditor(Duration.ofMinutes(5));

  private Audits() {}

  /** One claim, from its keys on lines of their own. */
  static Finding of(String... keys) {
    String text = "claims:\n  - " + String.join("\n    ", keys) + "\n";
    return AUDITOR.audit(ClaimsFile.parse(text, "test").claims().get(0));
  }

  static Finding of(Element element, String quantity, String printed) {
    ClaimStatement statement =
        new StatementBuilder(ClaimContext.EMPTY.withElement(element), TypedText.of(quantity))
            .printed(List.of(List.of(TypedText.of(printed))))
            .build();
    return AUDITOR.audit(new Claim("test", "", "", false, statement));
  }

  /** The verdict alone, which spares the diagnosis. */
  static Verdict verdict(String claim) {
    ClaimStatement statement =
        ClaimsFile.parse("claims: [" + claim + "]", "test").claims().get(0).statement();
    return Judge.of(new ClaimDomain(statement, new SystemValues()), statement.printed()).verdict();
  }
}
