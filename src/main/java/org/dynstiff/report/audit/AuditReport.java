package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Spelling;
import org.dynstiff.report.Table;

/** The formats in which findings are written. */
public final class AuditReport {
  public static final List<String> FORMATS =
      List.of("text", "json", "csv", "html", "junit", "sarif", "latex");

  private AuditReport() {}

  /** Text and LaTeX leave out the claims that hold, unless {@code all} are asked for. */
  public static String of(List<SourceAudit> audits, String format, boolean all) {
    return switch (format) {
      case "text" -> TextReport.of(audits, all);
      case "json" -> JsonReport.of(audits);
      case "csv" -> table(audits).csv();
      case "html" -> HtmlReport.of(audits);
      case "junit" -> JunitReport.of(audits);
      case "sarif" -> SarifReport.of(audits);
      case "latex" -> LatexReport.of(audits, all);
      default ->
          throw new InputException(
              "there is no format '" + format + "'; " + Spelling.remedy(format, FORMATS));
    };
  }

  private static Table table(List<SourceAudit> audits) {
    List<List<String>> rows = new ArrayList<>();
    for (SourceAudit audit : audits) {
      for (Finding finding : audit.findings()) {
        Claim claim = finding.claim();
        Expr corrected = finding.diagnosis().corrected();
        rows.add(
            List.of(
                audit.source().name(),
                claim.id(),
                claim.equation(),
                finding.verdict().label(),
                Wording.reading(claim.statement().printed()),
                corrected == null ? "" : Formulas.plain(corrected),
                finding.verdict().holds() ? "" : finding.explanation(),
                String.join("; ", finding.warnings())));
      }
    }
    return new Table(
        List.of(
            "source", "id", "equation", "verdict", "printed", "corrected", "diagnosis", "warnings"),
        rows);
  }
}
