package org.dynstiff.report.audit;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.math.BigDecimal;
import java.math.MathContext;
import java.util.List;
import java.util.Map;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.code.LineChange;
import org.dynstiff.audit.diagnosis.Diagnosis;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.audit.diagnosis.Repair;
import org.dynstiff.audit.judge.Counterexample;
import org.dynstiff.audit.judge.Reach;
import org.dynstiff.audit.judge.WorstPoint;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.report.Json;
import org.jspecify.annotations.Nullable;

/** Findings as JSON. Every key is always present; one that does not apply is null or empty. */
public final class JsonReport {
  static final MathContext ERROR_DIGITS = new MathContext(6);

  private JsonReport() {}

  public static String of(List<SourceAudit> audits) {
    return Json.object(
        json -> {
          json.writeStringField("notice", Wording.notice(audits));
          json.writeArrayFieldStart("claims");
          for (SourceAudit audit : audits) {
            for (Finding finding : audit.findings()) {
              finding(json, audit.source().name(), finding);
            }
          }
          json.writeEndArray();
          ErrataJson.findings(json, audits);
          json.writeArrayFieldStart("notCheckable");
          for (SourceAudit audit : audits) {
            for (ClaimsSource.NotCheckable entry : audit.source().notCheckable()) {
              json.writeStartObject();
              json.writeStringField("source", audit.source().name());
              json.writeStringField("equation", entry.equation());
              json.writeStringField("reason", entry.reason());
              json.writeEndObject();
            }
          }
          json.writeEndArray();
        });
  }

  private static @Nullable String plain(@Nullable Expr formula) {
    return formula == null ? null : Formulas.plain(formula);
  }

  private static void finding(JsonGenerator json, String source, Finding finding)
      throws IOException {
    Claim claim = finding.claim();
    Diagnosis diagnosis = finding.diagnosis();
    json.writeStartObject();
    json.writeStringField("source", source);
    json.writeStringField("id", claim.id());
    json.writeStringField("equation", claim.equation().isEmpty() ? null : claim.equation());
    json.writeStringField("verdict", finding.verdict().label());
    json.writeStringField("reason", finding.reason());
    json.writeBooleanField("asExpected", finding.isAsExpected());
    json.writeStringField("quantity", plain(claim.statement().quantityAsWritten()));
    printed(json, claim.statement().printed());
    json.writeStringField("corrected", plain(diagnosis.corrected()));
    json.writeStringField("diagnosis", finding.verdict().holds() ? null : finding.explanation());
    strings(json, "matches", diagnosis.matches());
    json.writeArrayFieldStart("faults");
    for (Fault fault : diagnosis.faults()) {
      fault(json, fault);
    }
    json.writeEndArray();
    json.writeArrayFieldStart("repairs");
    for (Repair repair : diagnosis.repairs()) {
      json.writeStartObject();
      json.writeStringField("place", repair.place().isEmpty() ? null : repair.place());
      LineChange change = repair.change();
      json.writeStringField("file", change == null ? null : change.file());
      json.writeFieldName("line");
      if (change == null) {
        json.writeNull();
      } else {
        json.writeNumber(change.line());
      }
      json.writeStringField("before", change == null ? null : String.join("\n", change.before()));
      json.writeStringField("after", change == null ? null : String.join("\n", change.after()));
      strings(json, "edits", repair.edits().stream().map(Edit::description).toList());
      json.writeStringField("formula", plain(repair.formula()));
      json.writeEndObject();
    }
    json.writeEndArray();
    worst(json, finding.accuracy().worst());
    reach(json, finding.accuracy().reach());
    ErrataJson.keysOfClaim(json, finding);
    strings(json, "warnings", finding.warnings());
    PrintedCode code = claim.statement().printed().code();
    strings(json, "assumed", code == null ? List.of() : code.assumptions());
    json.writeStringField("note", claim.note().isEmpty() ? null : claim.note());
    json.writeEndObject();
  }

  private static void worst(JsonGenerator json, @Nullable WorstPoint worst) throws IOException {
    json.writeFieldName("worst");
    if (worst == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    boolean known = worst.relative() && Math.abs(worst.error()) < Double.MAX_VALUE;
    json.writeFieldName("error");
    json.writeNumber(known ? new BigDecimal(worst.error(), ERROR_DIGITS) : null);
    json.writeObjectFieldStart("at");
    for (Map.Entry<String, String> value : worst.values().entrySet()) {
      json.writeStringField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  private static void reach(JsonGenerator json, @Nullable Reach reach) throws IOException {
    json.writeFieldName("reach");
    if (reach == null) {
      json.writeNull();
      return;
    }
    json.writeStartObject();
    json.writeStringField("of", reach.of());
    json.writeNumberField("from", reach.from());
    json.writeNumberField("to", reach.to());
    json.writeEndObject();
  }

  /** As a claims file would give it: a formula or rows, and a factor. */
  static void printed(JsonGenerator json, PrintedSide printed) throws IOException {
    json.writeStringField(
        "factor", printed.factor().equals(Exprs.ONE) ? null : plain(printed.factor()));
    if (printed.isScalar()) {
      json.writeStringField("printed", plain(printed.cells().get(0).formula()));
      return;
    }
    json.writeArrayFieldStart("printed");
    for (List<PrintedSide.Cell> row : Wording.rows(printed)) {
      json.writeArray(
          row.stream().map(cell -> Formulas.plain(cell.formula())).toArray(String[]::new),
          0,
          row.size());
    }
    json.writeEndArray();
  }

  private static void fault(JsonGenerator json, Fault fault) throws IOException {
    Counterexample counterexample = fault.counterexample();
    json.writeStartObject();
    json.writeStringField("place", fault.place().isEmpty() ? null : fault.place());
    json.writeStringField("printed", plain(fault.printed()));
    json.writeStringField("right", plain(fault.right()));
    json.writeObjectFieldStart("counterexample");
    json.writeObjectFieldStart("at");
    for (Map.Entry<String, String> value : Wording.point(counterexample).entrySet()) {
      json.writeStringField(value.getKey(), value.getValue());
    }
    json.writeEndObject();
    json.writeStringField("printed", Wording.value(counterexample.printed(), counterexample));
    json.writeStringField("right", Wording.value(counterexample.right(), counterexample));
    json.writeStringField("difference", Wording.difference(counterexample));
    json.writeEndObject();
    json.writeEndObject();
  }

  static void strings(JsonGenerator json, String key, List<String> values) throws IOException {
    json.writeFieldName(key);
    json.writeArray(values.toArray(String[]::new), 0, values.size());
  }
}
