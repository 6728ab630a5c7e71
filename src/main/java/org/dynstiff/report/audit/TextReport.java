package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dynstiff.audit.Erratum;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.Commentary;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.code.LineChange;
import org.dynstiff.audit.diagnosis.Diagnosis;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.audit.diagnosis.Repair;
import org.dynstiff.audit.judge.Verdict;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;

/** Findings for a terminal: totals, then what does not hold. */
public final class TextReport {
  /** The default report fits one screen. */
  private static final int MOST_LINES = 45;

  /** With more sources than this, the default report has only the last line of the totals. */
  private static final int MOST_SOURCES = 10;

  private static final String FIELD_INDENT = " ".repeat(12);

  /**
   * Further wrong entries of a routine are only named, so that its corrected lines stay in sight.
   */
  private static final int MOST_OF_A_ROUTINE = 4;

  private final StringBuilder text = new StringBuilder();

  private TextReport() {}

  /**
   * With {@code all}, every claim in full and what could not be checked. Otherwise one screen: what
   * does not hold in full if that fits, and else the findings that matter most.
   */
  public static String of(List<SourceAudit> audits, boolean all) {
    List<String> lines = new ArrayList<>(Wording.totals(audits).text().lines().toList());
    if (!all && audits.size() > MOST_SOURCES) {
      lines.subList(1, lines.size() - 1).clear();
    }
    lines.addAll(List.of("", Wording.notice(audits)));
    RankedSummary summary = RankedSummary.of(audits);
    if (!summary.errata().isEmpty()) {
      lines.add(summary.count());
    }
    long unexpected =
        audits.stream()
            .flatMap(audit -> audit.findings().stream())
            .filter(f -> !f.isAsExpected())
            .count();
    long guessed =
        audits.stream()
            .flatMap(audit -> audit.findings().stream())
            .filter(f -> f.verdict().holds() && isGuessed(f))
            .count();
    String outcome =
        (unexpected == 0
                ? "Every verdict is as expected."
                : "Verdicts that are not as expected: " + unexpected + ".")
            + (guessed == 0 ? "" : " Claims that hold assuming a guess: " + guessed + ".");
    TextReport report = new TextReport();
    audits.forEach(audit -> report.source(audit, all));
    List<String> body = report.text.toString().lines().toList();
    List<String> end = List.of("", outcome);
    if (!all) {
      lines = new ArrayList<>(wrapped(lines));
      body = wrapped(body);
      end = List.of("", outcome, "--all lists the other claims.");
      if (lines.size() + body.size() + end.size() > MOST_LINES) {
        lines.addAll(
            List.of(
                "The gravest come first. A size is that of the %s value beside the right one, for a typical member."
                    .formatted(Wording.isOfCode(audits) ? "code's" : "printed"),
                ""));
        end =
            List.of(
                "",
                outcome
                    + " --all gives every claim in full, and --format html shows them as a page.");
        body = RankedText.lines(audits, MOST_LINES - lines.size() - end.size());
      }
    }
    return Stream.of(lines, body, end)
        .flatMap(List::stream)
        .collect(Collectors.joining("\n", "", "\n"));
  }

  private static boolean isGuessed(Finding finding) {
    PrintedCode code = finding.claim().statement().printed().code();
    return code != null && !code.assumptions().isEmpty();
  }

  private static List<String> wrapped(List<String> lines) {
    return lines.stream().flatMap(line -> Wording.wrapped(line, FIELD_INDENT).stream()).toList();
  }

  /** One finding in full. */
  public static String of(Finding finding) {
    TextReport report = new TextReport();
    report.line(finding.verdict().label() + ": " + finding.reason());
    report.details(finding);
    return report.text.toString();
  }

  private void line(String content) {
    text.append(Wording.line(content).stripTrailing()).append('\n');
  }

  private void field(String name, String content) {
    line("  " + name + " ".repeat(Math.max(1, 10 - name.length())) + content);
  }

  /**
   * All claims in the file's order, or else the refuted ones by rank and then what needs a look.
   */
  private void source(SourceAudit audit, boolean all) {
    List<Finding> shown =
        all
            ? audit.findings()
            : Stream.concat(
                    Erratum.ranked(List.of(audit)).stream()
                        .flatMap(erratum -> erratum.findings().stream()),
                    audit.findings().stream()
                        .filter(f -> f.verdict() != Verdict.REFUTED)
                        .filter(f -> !f.isAsExpected() || !f.warnings().isEmpty() || isGuessed(f)))
                .toList();
    if (shown.isEmpty()) {
      return;
    }
    line("");
    line("== " + audit.source().name());
    shown.forEach(this::finding);
    if (all) {
      line("");
      audit
          .source()
          .notCheckable()
          .forEach(
              entry ->
                  line(Wording.label(entry.equation()) + " is not checkable: " + entry.reason()));
    }
  }

  private void finding(Finding finding) {
    Claim claim = finding.claim();
    String equation = claim.equation();
    String unexpected = finding.isAsExpected() ? "" : ", NOT AS EXPECTED";
    line("");
    line(
        "%s%s: %s%s: %s"
            .formatted(
                claim.id(),
                equation.isEmpty() ? "" : " (" + Wording.label(equation) + ")",
                finding.verdict().label(),
                unexpected,
                finding.reason()));
    details(finding);
  }

  private void fault(Claim claim, Fault fault) {
    String place = fault.place().isEmpty() ? "" : fault.place() + ": ";
    field(Wording.side(claim), place + Formulas.plain(fault.printed()));
    field(
        fault.right() != null || fault.counterexample().at().isEmpty() ? "right" : "but",
        place + Wording.right(claim, fault));
  }

  private void repair(Repair repair) {
    field("slip", repair.description());
    LineChange change = repair.change();
    if (change != null) {
      change.diff().forEach(changed -> line("    " + changed.replace("\t", "  ")));
      if (!change.entries().isEmpty()) {
        field("mends", String.join(" ", change.entries()));
      }
    }
  }

  /** What the file says of a refuted claim, and its size. */
  private void erratum(Finding finding) {
    if (finding.verdict() != Verdict.REFUTED) {
      return;
    }
    Commentary commentary = finding.claim().commentary();
    Commentary.Cause cause = commentary.cause();
    BiConsumer<String, String> optional =
        (name, content) ->
            Optional.of(content).filter(c -> !c.isEmpty()).ifPresent(c -> field(name, c));
    optional.accept("fault", commentary.summary());
    optional.accept(
        "cause",
        cause == null
            ? ""
            : cause.id() + (cause.summary().isEmpty() ? "" : ": " + cause.summary()));
    finding
        .correction()
        .ifPresent(
            correction -> {
              field(
                  "mended",
                  Wording.correction(finding.claim().statement(), correction.statement()));
              optional.accept("assuming", correction.assumes());
            });
    optional.accept("size", finding.impact() == null ? "" : FaultSize.withValues(finding));
    optional.accept("marked", RankedSummary.mark(commentary.standing()));
  }

  private void details(Finding finding) {
    ClaimStatement statement = finding.claim().statement();
    if (statement.isUnread()) {
      return;
    }
    Diagnosis diagnosis = finding.diagnosis();
    field("quantity", Wording.subject(statement));
    diagnosis.matches().forEach(match -> field("match", match));
    PrintedCode code = statement.printed().code();
    if (code != null) {
      field("code", code.program().description());
      if (!code.assumptions().isEmpty()) {
        field("assumed", String.join("; ", code.assumptions()));
      }
    } else if (diagnosis.faults().stream().allMatch(fault -> !fault.place().isEmpty())) {
      field("read as", Wording.reading(statement.printed()));
    }
    List<Fault> shown = Wording.faultsToShow(diagnosis);
    int most = code == null ? shown.size() : Math.min(shown.size(), MOST_OF_A_ROUTINE);
    shown.subList(0, most).forEach(fault -> fault(finding.claim(), fault));
    if (most < shown.size()) {
      field("also", shown.stream().skip(most).map(Fault::place).collect(Collectors.joining(" ")));
    }
    Wording.abbreviations(statement)
        .forEach((name, formula) -> field("where", name + " = " + Formulas.plain(formula)));
    Expr corrected = diagnosis.corrected();
    if (corrected != null && !corrected.equals(diagnosis.faults().get(0).right())) {
      field("in full", Formulas.plain(corrected));
    }
    diagnosis.repairs().forEach(this::repair);
    diagnosis.remarks().forEach(remark -> field("remark", remark));
    diagnosis.faults().stream()
        .limit(1)
        .filter(fault -> fault.right() != null && !Wording.isNumeric(fault))
        .forEach(
            fault ->
                field(
                    "example",
                    (fault.place().isEmpty() ? "" : fault.place() + ": ")
                        + Wording.counterexample(finding.claim(), fault.counterexample())));
    erratum(finding);
    finding.warnings().forEach(warning -> field("warning", warning));
    if (!finding.claim().note().isEmpty()) {
      field("note", finding.claim().note());
    }
  }
}
