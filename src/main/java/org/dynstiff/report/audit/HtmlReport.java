package org.dynstiff.report.audit;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.audit.Erratum;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.code.LineChange;
import org.dynstiff.audit.diagnosis.Repair;
import org.dynstiff.audit.judge.Verdict;
import org.dynstiff.report.Escape;
import org.dynstiff.report.Table;

/** Findings as one page that needs no network and runs no script. Its filter is plain CSS. */
public final class HtmlReport {
  /** The later findings are folded away, so that the plot and the filter stay within reach. */
  private static final int FIRST_RANKS = 12;

  private final StringBuilder html = new StringBuilder();

  private HtmlReport() {}

  public static String of(List<SourceAudit> audits) {
    HtmlReport page = new HtmlReport();
    page.head(audits);
    page.table(Wording.totals(audits));
    RankedSummary summary = RankedSummary.of(audits);
    page.ranking(summary, Wording.isOfCode(audits));
    page.filter(audits);
    page.add("<main>\n");
    audits.forEach(audit -> page.source(audit, summary));
    page.add("</main>\n</body>\n</html>\n");
    return page.html.toString();
  }

  private void add(String... parts) {
    Stream.of(parts).forEach(html::append);
  }

  /** An element that holds a user's text. */
  private void text(String tag, String style, String content) {
    add(
        "<",
        tag,
        style.isEmpty() ? "" : " class=\"" + style + "\"",
        ">",
        Escape.xml(content),
        "</",
        tag,
        ">\n");
  }

  private void head(List<SourceAudit> audits) {
    add("<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    add("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    add(
        "<meta http-equiv=\"Content-Security-Policy\" content=\"default-src 'none'; style-src 'unsafe-inline'\">\n");
    String title = Wording.isOfCode(audits) ? "Audit of code" : "Audit of printed formulas";
    add("<title>", title, "</title>\n<style>\n");
    try (InputStream style = HtmlReport.class.getResourceAsStream("audit.css")) {
      add(new String(Objects.requireNonNull(style).readAllBytes(), StandardCharsets.UTF_8));
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
    add("</style>\n</head>\n<body>\n<h1>", title, "</h1>\n");
    text("p", "", Wording.notice(audits));
  }

  private void table(Table table) {
    add("<div class=\"scroll\"><table class=\"totals\">\n<tr>");
    table.header().forEach(cell -> text("th", "", cell));
    for (List<String> row : table.rows()) {
      add("</tr><tr>");
      row.forEach(cell -> text("td", "", cell));
    }
    add("</tr></table></div>\n");
  }

  private void ranking(RankedSummary summary, boolean ofCode) {
    if (summary.errata().isEmpty()) {
      return;
    }
    add("<h2>Findings</h2>\n");
    text("p", "", summary.count() + " The gravest come first.");
    int size = summary.errata().size();
    ranks(summary, 0, Math.min(size, FIRST_RANKS));
    if (size > FIRST_RANKS) {
      add("<details><summary>The other " + (size - FIRST_RANKS) + "</summary>\n");
      ranks(summary, FIRST_RANKS, size);
      add("</details>\n");
    }
    text(
        "p",
        "quiet",
        ofCode
            ? FaultSize.TYPICAL_MEMBER.replace("printed", "computed")
            : FaultSize.TYPICAL_MEMBER);
    summary
        .figure()
        .ifPresent(
            figure ->
                add(
                    "<figure class=\"scroll\">",
                    figure.svg().replaceFirst(" xmlns=\"[^\"]*\"", ""),
                    "</figure>\n"));
  }

  private void ranks(RankedSummary summary, int from, int to) {
    add("<ol class=\"ranking\" start=\"" + (from + 1) + "\">\n");
    for (Erratum erratum : summary.errata().subList(from, to)) {
      add("<li>", Escape.xml(summary.place(erratum)), ": ");
      text("b", "", RankedSummary.weight(erratum));
      text("div", "", RankedSummary.words(erratum));
      add("</li>\n");
    }
    add("</ol>\n");
  }

  /** The page opens on what does not hold, if there is any. */
  private void filter(List<SourceAudit> audits) {
    boolean allHold =
        audits.stream()
            .flatMap(audit -> audit.findings().stream())
            .allMatch(f -> f.verdict().holds());
    add("<span>Show:</span>\n");
    for (Verdict verdict :
        List.of(Verdict.REFUTED, Verdict.UNDECIDED, Verdict.AGREES, Verdict.PROVED)) {
      int count = audits.stream().mapToInt(audit -> audit.with(verdict).size()).sum();
      add(
          "<label><input type=\"checkbox\" id=\"show-%1$s\"%2$s>%1$s (%3$s)</label>\n"
              .formatted(verdict.label(), allHold || !verdict.holds() ? " checked" : "", count));
    }
  }

  private void source(SourceAudit audit, RankedSummary summary) {
    ClaimsSource source = audit.source();
    add("<section>\n");
    text("h2", "", source.name());
    if (!source.title().isEmpty()) {
      text("p", "quiet", source.title());
    }
    for (int i = 0; i < summary.errata().size(); i++) {
      if (summary.errata().get(i).source() == source) {
        erratum(i + 1, summary.errata().get(i));
      }
    }
    audit.findings().stream().filter(f -> f.verdict() != Verdict.REFUTED).forEach(this::finding);
    if (!source.notCheckable().isEmpty()) {
      add("<details><summary>Not checkable (" + source.notCheckable().size() + ")</summary><ul>\n");
      source
          .notCheckable()
          .forEach(
              entry -> text("li", "", Wording.label(entry.equation()) + ": " + entry.reason()));
      add("</ul></details>\n");
    }
    add("</section>\n");
  }

  private void erratum(int rank, Erratum erratum) {
    ShownErratum shown = new ShownErratum(erratum);
    add("<article class=\"refuted\">\n<header>");
    verdict(Verdict.REFUTED, erratum.findings().stream().allMatch(Finding::isAsExpected));
    text(
        "h3",
        "",
        rank
            + ". "
            + (erratum.findings().get(0).claim().equation().isEmpty()
                ? erratum.id()
                : Wording.capitalised(RankedSummary.equations(erratum))));
    text("span", "", RankedSummary.weight(erratum));
    add("</header>\n");
    shown.paragraphs().forEach(paragraph -> text("p", "", paragraph));
    Optional<Table> table = shown.table();
    if (table.isPresent()) {
      add("<details><summary>" + erratum.findings().size() + " values</summary>");
      table(table.get());
      add("</details>\n");
    } else {
      for (Finding finding : erratum.findings()) {
        ShownClaim claim = new ShownClaim(finding);
        add(
            "<p class=\"lead\">",
            Escape.xml(ShownErratum.lead(finding, claim) + " " + shown.note(finding)),
            " ");
        text("code", "quiet", finding.claim().id());
        add("</p>\n");
        code(finding);
        add(HtmlFormulas.sides(claim));
        list(claim.remarks(), "");
      }
    }
    add(HtmlFormulas.where(shown.definitions()), "</article>\n");
  }

  /** A claim that is not refuted. */
  private void finding(Finding finding) {
    Claim claim = finding.claim();
    ShownClaim shown = new ShownClaim(finding);
    add("<article class=\"", finding.verdict().label(), "\">\n<header>");
    verdict(finding.verdict(), finding.isAsExpected());
    text("h3", "", claim.id());
    text("span", "quiet", (Wording.label(claim.equation()) + " " + shown.conditions()).strip());
    add("</header>\n");
    code(finding);
    if (!claim.statement().isUnread()) {
      add(HtmlFormulas.sides(shown));
      add(HtmlFormulas.where(SourceNotation.merged(shown.definitions())));
    }
    list(shown.remarks(), "");
    list(finding.warnings(), "warning");
    list(claim.note().isEmpty() ? List.of() : List.of("Note: " + claim.note()), "quiet");
    add("</article>\n");
  }

  /** Where a routine stands, and its corrected lines as diffs. */
  private void code(Finding finding) {
    PrintedCode code = finding.claim().statement().printed().code();
    if (code == null) {
      return;
    }
    text(
        "p",
        "quiet",
        code.program().description()
            + (code.assumptions().isEmpty()
                ? ""
                : ", assuming that " + String.join("; ", code.assumptions())));
    for (Repair repair : finding.diagnosis().repairs()) {
      LineChange change = repair.change();
      if (change != null) {
        add("<div class=\"diff scroll\">");
        text("b", "", repair.place());
        change.diff().forEach(line -> text("pre", line.startsWith("-") ? "old" : "new", line));
        add("</div>\n");
      }
    }
  }

  private void verdict(Verdict verdict, boolean asExpected) {
    text("span", "verdict", verdict.label() + (asExpected ? "" : ", not as expected"));
  }

  private void list(List<String> items, String style) {
    if (!items.isEmpty()) {
      add("<ul>\n");
      items.forEach(item -> text("li", style, item));
      add("</ul>\n");
    }
  }
}
