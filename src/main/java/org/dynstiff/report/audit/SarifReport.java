package org.dynstiff.report.audit;

import com.fasterxml.jackson.databind.node.ArrayNode;
import com.fasterxml.jackson.databind.node.JsonNodeFactory;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.audit.claim.CodeRequest;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.code.LineChange;
import org.dynstiff.audit.diagnosis.Repair;
import org.dynstiff.input.Location;

/** Findings as SARIF 2.1.0: a result for each slip in code, or else for each unexpected verdict. */
final class SarifReport {
  private static final Map<String, String> RULES =
      new TreeMap<>(
          Map.of(
              "refuted", "The claim differs from what the governing equations give.",
              "undecided", "The claim could be neither proved nor refuted.",
              "unreadable", "The claim could not be read.",
              "unexpected", "The claim holds, but was expected to be refuted."));

  private final ArrayNode results;

  private SarifReport(ArrayNode results) {
    this.results = results;
  }

  static String of(List<SourceAudit> audits) {
    ObjectNode log =
        JsonNodeFactory.instance
            .objectNode()
            .put("$schema", "https://json.schemastore.org/sarif-2.1.0.json")
            .put("version", "2.1.0");
    ObjectNode run = log.putArray("runs").addObject();
    ArrayNode rules =
        run.putObject("tool").putObject("driver").put("name", "dynstiff").putArray("rules");
    RULES.forEach(
        (id, text) ->
            rules.addObject().put("id", id).putObject("shortDescription").put("text", text));
    SarifReport report = new SarifReport(run.putArray("results"));
    for (SourceAudit audit : audits) {
      audit.findings().stream()
          .filter(finding -> !finding.isAsExpected())
          .forEach(finding -> report.add(audit.source(), finding));
    }
    return log.toPrettyString() + "\n";
  }

  private void add(ClaimsSource source, Finding finding) {
    String id = finding.claim().id();
    String rule =
        source.unreadable().containsKey(id)
            ? "unreadable"
            : finding.verdict().holds() ? "unexpected" : finding.verdict().label();
    Location claim = source.places().getOrDefault(id, new Location(source.name(), 0));
    PrintedCode code = finding.claim().statement().printed().code();
    boolean inFile = code != null && !code.program().source().name().equals(CodeRequest.PASTED);
    List<Repair> slips =
        finding.diagnosis().repairs().stream()
            .filter(repair -> inFile && repair.change() != null)
            .toList();
    for (Repair slip : slips) {
      LineChange change = Objects.requireNonNull(slip.change());
      // A notebook's lines are those of its cells, and not of its file.
      boolean cells = change.file().endsWith(".ipynb");
      ObjectNode result =
          result(
              rule,
              id + ": " + slip.description(),
              new Location(change.file(), cells ? 0 : change.line()));
      if (!cells && !change.diff().isEmpty()) {
        fix(result.putArray("fixes").addObject(), slip, change);
      }
    }
    if (slips.isEmpty()) {
      result(
          rule,
          id + ": " + finding.verdict().label() + ": " + finding.explanation(),
          code != null && inFile ? code.program().location() : claim);
    }
  }

  private ObjectNode result(String rule, String message, Location where) {
    ObjectNode result = results.addObject().put("ruleId", rule).put("level", "error");
    // Square brackets would start a link.
    result.putObject("message").put("text", message.replaceAll("[\\\\\\[\\]]", "\\\\$0"));
    ObjectNode place = result.putArray("locations").addObject().putObject("physicalLocation");
    place.putObject("artifactLocation").put("uri", uri(where.file()));
    if (where.line() > 0) {
      place.putObject("region").put("startLine", where.line());
    }
    return result;
  }

  private static void fix(ObjectNode fix, Repair slip, LineChange change) {
    fix.putObject("description").put("text", slip.edits().get(0).description());
    ObjectNode file = fix.putArray("artifactChanges").addObject();
    file.putObject("artifactLocation").put("uri", uri(change.file()));
    ObjectNode replacement = file.putArray("replacements").addObject();
    replacement
        .putObject("deletedRegion")
        .put("startLine", change.line())
        .put("startColumn", 1)
        .put("endLine", change.line() + change.before().size() - 1)
        .put("endColumn", change.before().get(change.before().size() - 1).length() + 1);
    replacement.putObject("insertedContent").put("text", String.join("\n", change.after()));
  }

  private static String uri(String file) {
    String path =
        Stream.of(file.split("[/\\\\]", -1))
            .map(part -> URLEncoder.encode(part, StandardCharsets.UTF_8).replace("+", "%20"))
            .collect(Collectors.joining("/"));
    return path.startsWith("/") ? "file://" + path : path;
  }
}
