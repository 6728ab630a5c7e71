package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;

/** A refuted claim in a line or two: what is printed, and what is right. */
final class BriefFinding {
  /** The characters that may be kept beside a difference, from most to fewest. */
  private static final List<Integer> CONTEXTS = List.of(36, 28, 22, 16);

  private static final String ARROW = " -> ";

  private BriefFinding() {}

  /** The lines that show a refuted claim, after a heading that names it. */
  static List<String> lines(String heading, Finding finding) {
    Claim claim = finding.claim();
    List<Fault> faults = finding.diagnosis().faults();
    if (faults.isEmpty() || claim.statement().relation() != ClaimStatement.Relation.EQUAL) {
      return List.of();
    }
    Fault first = faults.get(0);
    if (finding.correction().isPresent()) {
      return corrected(heading, finding);
    }
    if (claim.statement().printed().code() != null && !finding.diagnosis().repairs().isEmpty()) {
      return finding.diagnosis().repairs().stream()
          .map(repair -> heading + repair.description())
          .toList();
    }
    Optional<Contrast> series = mendedSeries(finding);
    if (series.isPresent()) {
      return fitted(heading, series.get(), "");
    }
    List<String> others = faults.stream().skip(1).map(Fault::place).toList();
    return fitted(
        heading + (first.place().isEmpty() ? "" : first.place() + ": "),
        new Contrast(Formulas.plain(first.printed()), right(finding)),
        others.isEmpty() ? "" : "; also " + String.join(" ", others));
  }

  /** In the source's notation. A matrix, and calculus, are left to the pages that typeset them. */
  private static List<String> corrected(String heading, Finding finding) {
    List<ShownClaim.Sides> all = new ShownClaim(finding).sides();
    ShownClaim.Sides sides = all.get(all.size() - 1);
    ShownFormula right = sides.right().get(0).formula();
    Vocabulary words = finding.claim().statement().scope().words();
    return right == null || !right.isScalar() || !words.isPlain(sides.printed().whole())
        ? List.of()
        : fitted(
            heading,
            new Contrast(Formulas.plain(sides.printed().whole()), Formulas.plain(right.whole())),
            "");
  }

  /** One line if that leaves enough to read, and otherwise two. */
  private static List<String> fitted(String heading, Contrast whole, String ending) {
    List<Contrast> forms =
        Stream.concat(Stream.of(whole), CONTEXTS.stream().map(whole::shortened)).toList();
    String indent = " ".repeat(Math.max(0, heading.length() - ARROW.length()));
    List<List<String>> layouts = new ArrayList<>();
    forms.forEach(
        form -> layouts.add(List.of(heading + form.printed() + ARROW + form.right() + ending)));
    forms.forEach(
        form ->
            layouts.add(List.of(heading + form.printed(), indent + ARROW + form.right() + ending)));
    return layouts.stream()
        .filter(lines -> lines.stream().allMatch(line -> line.length() <= Wording.WIDTH))
        .findFirst()
        .orElse(layouts.get(layouts.size() - 1));
  }

  /** A series is shown as it is written if no more edits mend it than it has wrong powers. */
  private static Optional<Contrast> mendedSeries(Finding finding) {
    ClaimStatement statement = finding.claim().statement();
    PrintedSide printed = statement.printed();
    return finding.diagnosis().repairs().stream()
        .filter(repair -> statement.series() != null && repair.place().isEmpty())
        .filter(repair -> repair.edits().size() <= finding.diagnosis().faults().size())
        .findFirst()
        .map(
            repair ->
                new Contrast(
                    Wording.reading(printed),
                    Formulas.plain(Exprs.times(printed.factor(), repair.formula()))));
  }

  /** A quantity that is a plain formula is the right one, and in the source's own names. */
  private static String right(Finding finding) {
    ClaimStatement statement = finding.claim().statement();
    Fault fault = finding.diagnosis().faults().get(0);
    if (!finding.diagnosis().repairs().isEmpty()
        || !fault.place().isEmpty()
        || Wording.isNumeric(fault)
        || !statement.scope().values().isEmpty()
        || !statement.scope().words().isPlain(statement.quantity())) {
      return Wording.right(finding.claim(), fault);
    }
    Expr quantity = statement.quantityAsWritten();
    return Formulas.plain(
        Wording.abbreviations(statement).getOrDefault(Formulas.plain(quantity), quantity));
  }
}
