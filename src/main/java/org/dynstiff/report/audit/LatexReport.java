package org.dynstiff.report.audit;

import java.util.List;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.Commentary;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.report.Escape;

/** Findings as a LaTeX document: the totals, and an erratum for each claim that does not hold. */
public final class LatexReport {
  private LatexReport() {}

  public static String of(List<SourceAudit> audits, boolean all) {
    StringBuilder tex =
        new StringBuilder("\\documentclass{article}\n\\usepackage{amsmath}\n\\begin{document}\n");
    tex.append(Escape.latex(Wording.notice(audits)))
        .append("\n\n\\medskip\\noindent\n")
        .append(Wording.totals(audits).latex());
    for (SourceAudit audit : audits) {
      tex.append("\n\\section*{").append(Escape.latex(audit.source().name())).append("}\n");
      audit.findings().stream()
          .filter(finding -> all || !finding.verdict().holds())
          .forEach(finding -> finding(finding, tex));
    }
    return tex.append("\\end{document}\n").toString();
  }

  private static void finding(Finding finding, StringBuilder tex) {
    Claim claim = finding.claim();
    String name =
        claim.id() + (claim.equation().isEmpty() ? "" : ", " + Wording.label(claim.equation()));
    String summary =
        Wording.subject(claim.statement())
            + ". "
            + finding.verdict().label()
            + ": "
            + finding.explanation()
            + "."
            + (finding.impact() == null ? "" : " Size: " + FaultSize.withValues(finding) + ".")
            + finding
                .correction()
                .map(Commentary.Correction::assumes)
                .filter(text -> !text.isEmpty())
                .map(text -> " The correction assumes: " + text)
                .orElse("");
    tex.append("\n\\paragraph{")
        .append(Escape.latex(name))
        .append("} ")
        .append(Escape.latex(summary))
        .append('\n');
    for (Fault fault : finding.diagnosis().faults()) {
      Expr right = fault.right();
      tex.append("\\par\\noindent ")
          .append(Escape.latex(fault.place()))
          .append(" " + Wording.side(claim) + ": $")
          .append(Formulas.latex(fault.printed()));
      tex.append("$\\par\\noindent right: ");
      tex.append(
              right == null || Wording.isNumeric(fault)
                  ? Escape.latex(Wording.right(claim, fault))
                  : "$" + Formulas.latex(right) + "$")
          .append('\n');
    }
  }
}
