package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.audit.Erratum;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.Commentary;
import org.dynstiff.formula.Formulas;
import org.dynstiff.report.Table;

/** What the HTML and Markdown pages say of one finding, apart from its formulas. */
public final class ShownErratum {
  /** From so many claims on, wrong numbers are a table and not a list of equations. */
  private static final int TABLE_FROM = 13;

  private final Erratum erratum;

  public ShownErratum(Erratum erratum) {
    this.erratum = erratum;
  }

  /** The summary, the note on the cause, and what the corrections assume. */
  public List<String> paragraphs() {
    List<String> assumptions =
        erratum.findings().stream()
            .flatMap(finding -> finding.correction().stream())
            .map(Commentary.Correction::assumes)
            .filter(text -> !text.isEmpty())
            .distinct()
            .toList();
    return Stream.of(
            (erratum.summary() + " " + erratum.cause().map(Commentary.Cause::note).orElse(""))
                .strip(),
            assumptions.isEmpty() ? "" : "The correction assumes: " + String.join(" ", assumptions))
        .filter(text -> !text.isEmpty())
        .toList();
  }

  /** Many wrong numbers, side by side with the right ones. */
  public Optional<Table> table() {
    List<Finding> findings = erratum.findings();
    if (findings.size() < TABLE_FROM
        || !findings.stream()
            .allMatch(
                f ->
                    f.isAsExpected()
                        && f.claim().statement().printed().isScalar()
                        && f.diagnosis().faults().stream()
                            .findFirst()
                            .filter(Wording::isNumeric)
                            .isPresent())) {
      return Optional.empty();
    }
    List<List<String>> rows = new ArrayList<>();
    for (Finding finding : findings) {
      ShownClaim shown = new ShownClaim(finding);
      ShownClaim.Sides sides = shown.sides().get(0);
      ShownClaim.Right right = sides.right().isEmpty() ? null : sides.right().get(0);
      ShownFormula formula = right == null ? null : right.formula();
      rows.add(
          List.of(
              (Formulas.plain(sides.printed().left()) + " " + shown.conditions()).strip(),
              Formulas.plain(sides.printed().whole()),
              formula == null
                  ? Wording.right(finding.claim(), finding.diagnosis().faults().get(0))
                  : Formulas.plain(formula.whole())));
    }
    return Optional.of(new Table(List.of("value", "printed", "right"), rows));
  }

  /**
   * The line above a claim's formulas, such as "Equation 31j, for the beam, n = 1: 79 % too small".
   */
  public static String lead(Finding finding, ShownClaim shown) {
    Claim claim = finding.claim();
    String label =
        claim.equation().isEmpty() ? "claim " + claim.id() : Wording.label(claim.equation());
    return Wording.capitalised(label)
        + (shown.conditions().isEmpty() ? "" : ", " + shown.conditions())
        + ": "
        + FaultSize.withValues(finding)
        + ".";
  }

  /** A claim's note, after its own summary if the finding is headed by another. */
  public String note(Finding finding) {
    String own = finding.claim().commentary().summary();
    return ((own.equals(erratum.summary()) ? "" : own) + " " + finding.claim().note()).strip();
  }

  /** The names of all its claims. */
  public List<SourceNotation.Definition> definitions() {
    return SourceNotation.merged(
        erratum.findings().stream()
            .flatMap(finding -> new ShownClaim(finding).definitions().stream())
            .toList());
  }
}
