package org.dynstiff.report.audit;

import java.util.List;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.report.Escape;

/** Findings as JUnit XML: a suite for each source, and a failure for each unexpected verdict. */
public final class JunitReport {
  private JunitReport() {}

  public static String of(List<SourceAudit> audits) {
    StringBuilder xml = new StringBuilder("<?xml version=\"1.0\" encoding=\"UTF-8\"?>\n");
    xml.append("<testsuites name=\"dynstiff audit\"").append(counts(audits)).append(">\n");
    for (SourceAudit audit : audits) {
      String source = Escape.xml(audit.source().name());
      xml.append("  <testsuite name=\"")
          .append(source)
          .append('"')
          .append(counts(List.of(audit)))
          .append(">\n");
      for (Finding finding : audit.findings()) {
        xml.append(
            "    <testcase classname=\"%s\" name=\"%s\">\n"
                .formatted(source, Escape.xml(finding.claim().id())));
        String details = Escape.xml(TextReport.of(finding));
        String verdict = finding.verdict().label();
        String expected = finding.claim().expectRefuted() ? "to be refuted" : "to hold";
        xml.append(
            audit.source().unreadable().containsKey(finding.claim().id())
                ? "      <error type=\"unreadable\" message=\"%s\"/>\n"
                    .formatted(Escape.xml(finding.reason()))
                : finding.isAsExpected()
                    ? "      <system-out>" + details + "</system-out>\n"
                    : "      <failure type=\"%s\" message=\"%s\">%s</failure>\n"
                        .formatted(
                            verdict,
                            Escape.xml(
                                verdict
                                    + ", but expected "
                                    + expected
                                    + ": "
                                    + finding.explanation()),
                            details));
        xml.append("    </testcase>\n");
      }
      xml.append("  </testsuite>\n");
    }
    return xml.append("</testsuites>\n").toString();
  }

  private static String counts(List<SourceAudit> audits) {
    List<Finding> all = audits.stream().flatMap(audit -> audit.findings().stream()).toList();
    int errors = audits.stream().mapToInt(audit -> audit.source().unreadable().size()).sum();
    return " tests=\"%s\" failures=\"%s\" errors=\"%s\""
        .formatted(
            all.size(), all.stream().filter(f -> !f.isAsExpected()).count() - errors, errors);
  }
}
