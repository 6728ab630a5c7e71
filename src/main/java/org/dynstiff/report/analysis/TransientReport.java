package org.dynstiff.report.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.analysis.laplace.HistoryPeak;
import org.dynstiff.analysis.laplace.TimeHistory;
import org.dynstiff.analysis.laplace.TransientAnalysis;
import org.dynstiff.analysis.laplace.TransientResult;
import org.dynstiff.model.Model;
import org.dynstiff.report.Decimals;
import org.dynstiff.report.Table;
import org.dynstiff.report.plot.Axis;
import org.dynstiff.report.plot.Chart;
import org.dynstiff.report.plot.Curve;
import org.dynstiff.report.plot.Figure;

/** The result of a transient analysis, and of its conventional model if one was run. */
public record TransientReport(Model model, TransientResult exact, Optional<Comparison> comparison)
    implements ModelReport {
  /** More outputs than this would make a picture too long to look at. */
  private static final int MOST_DRAWN = 12;

  /** A warning names at most this many outputs. */
  private static final int MOST_NAMED = 5;

  /** A conventional model with its histories. */
  public record Comparison(TransientAnalysis.Cut cut, TransientResult result) {
    TimeHistory trace(String name) {
      return Objects.requireNonNull(result.outputs().get(name));
    }

    String legend() {
      return "series cut to %d terms, with %d element%s per member"
          .formatted(cut.terms(), cut.split(), cut.split() == 1 ? "" : "s");
    }

    String label() {
      return cut.terms() + " terms, " + cut.split() + " a member";
    }
  }

  /** Such as "displacement 3.ux". A further freedom of a theory keeps its name alone. */
  private static String axisName(String output) {
    Matcher kind = Pattern.compile("\\.([urafm])[xyz](Total)?$").matcher(output);
    return kind.find()
        ? Map.of(
                    "u",
                    "displacement",
                    "r",
                    "rotation",
                    "a",
                    "acceleration",
                    "f",
                    "force",
                    "m",
                    "moment")
                .get(kind.group(1))
            + " "
            + output
        : output;
  }

  private String heading() {
    return Listing.heading(model, "Transient response");
  }

  @Override
  public String text() {
    List<String> header = new ArrayList<>(List.of("output", "peak", "at t", "error estimate"));
    comparison.ifPresent(other -> header.add("error with " + other.label()));
    List<List<String>> rows = new ArrayList<>();
    StringBuilder notes = new StringBuilder();
    double[] times = exact.times();
    exact
        .outputs()
        .forEach(
            (name, trace) -> {
              HistoryPeak peak = trace.peak();
              if (peak.errorEstimate()
                  > Math.max(exact.timing().tolerance(), trace.errorEstimate())) {
                notes.append(
                    "\nThe peak of %s is sharp, and has the error estimate %s\n"
                        .formatted(name, Decimals.atLeast(peak.errorEstimate(), 2)));
              }
              List<String> row =
                  new ArrayList<>(
                      List.of(
                          name,
                          shown(peak.value()),
                          shown(peak.time()),
                          Decimals.atLeast(trace.errorEstimate(), 2)));
              comparison.ifPresent(
                  other -> row.add(Decimals.of(other.trace(name).errorAgainst(trace), 2)));
              rows.add(row);
              if (!trace.jumps().isEmpty()) {
                List<String> instants =
                    trace.jumps().stream().map(step -> shown(times[step])).toList();
                notes.append(
                    "\n"
                        + name
                        + " jumps, and its estimate does not apply, at t = "
                        + String.join(", ", instants)
                        + "\n");
              }
            });
    return heading()
        + ", from "
        + exact.frequencies()
        + " frequencies\n\n"
        + new Table(header, rows).text()
        + notes
        + RecordListing.text(model)
        + "\n"
        + table(TransientReport::shown).text();
  }

  private static String shown(double value) {
    return Decimals.of(value, Listing.DIGITS);
  }

  @Override
  public Table table() {
    return table(Listing::full);
  }

  private Table table(DoubleFunction<String> number) {
    List<String> header = new ArrayList<>(List.of("t"));
    List<double[]> columns = new ArrayList<>();
    columns.add(exact.times());
    for (Map.Entry<String, TimeHistory> output : exact.outputs().entrySet()) {
      header.add(output.getKey());
      columns.add(output.getValue().values());
      if (comparison.isPresent()) {
        header.add(output.getKey() + " series");
        columns.add(comparison.get().trace(output.getKey()).values());
      }
    }
    List<List<String>> rows = new ArrayList<>();
    for (int step = 0; step <= exact.timing().steps(); step++) {
      List<String> row = new ArrayList<>();
      for (double[] column : columns) {
        row.add(number.apply(column[step]));
      }
      rows.add(row);
    }
    return new Table(header, rows);
  }

  @Override
  public void json(JsonGenerator json) throws IOException {
    double[] times = exact.times();
    Listing.array(json, "t", times);
    histories(json, exact);
    peaks(json);
    RecordListing.json(json, model);
    json.writeObjectFieldStart("jumps");
    for (Map.Entry<String, TimeHistory> output : exact.outputs().entrySet()) {
      List<Integer> steps = output.getValue().jumps();
      if (!steps.isEmpty()) {
        Listing.array(
            json, output.getKey(), steps.stream().mapToDouble(step -> times[step]).toArray());
      }
    }
    json.writeEndObject();
    json.writeArrayFieldStart("negligible");
    for (Map.Entry<String, TimeHistory> output : exact.outputs().entrySet()) {
      if (output.getValue().isNegligible()) {
        json.writeString(output.getKey());
      }
    }
    json.writeEndArray();
    json.writeNumberField("tolerance", exact.timing().tolerance());
    json.writeNumberField("frequencies", exact.frequencies());
    json.writeNumberField("solves", exact.solves());
    if (comparison.isPresent()) {
      series(json, comparison.get());
    }
  }

  private void peaks(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("peaks");
    for (Map.Entry<String, TimeHistory> output : exact.outputs().entrySet()) {
      HistoryPeak peak = output.getValue().peak();
      json.writeObjectFieldStart(output.getKey());
      json.writeNumberField("value", peak.value());
      json.writeNumberField("t", peak.time());
      json.writeNumberField("errorEstimate", peak.errorEstimate());
      json.writeEndObject();
    }
    json.writeEndObject();
  }

  private static void histories(JsonGenerator json, TransientResult result) throws IOException {
    json.writeObjectFieldStart("outputs");
    for (Map.Entry<String, TimeHistory> output : result.outputs().entrySet()) {
      Listing.array(json, output.getKey(), output.getValue().values());
    }
    json.writeEndObject();
    json.writeObjectFieldStart("errorEstimate");
    for (Map.Entry<String, TimeHistory> output : result.outputs().entrySet()) {
      json.writeNumberField(output.getKey(), output.getValue().errorEstimate());
    }
    json.writeEndObject();
  }

  private void series(JsonGenerator json, Comparison other) throws IOException {
    json.writeObjectFieldStart("series");
    json.writeNumberField("terms", other.cut.terms());
    json.writeNumberField("split", other.cut.split());
    json.writeBooleanField("stable", other.cut.isStable());
    histories(json, other.result);
    json.writeObjectFieldStart("error");
    for (Map.Entry<String, TimeHistory> output : exact.outputs().entrySet()) {
      json.writeNumberField(
          output.getKey(), other.trace(output.getKey()).errorAgainst(output.getValue()));
    }
    json.writeEndObject();
    json.writeEndObject();
  }

  @Override
  public Figure figure(PlotOptions options) {
    double[] times = exact.times();
    List<Chart> charts = new ArrayList<>();
    for (String name : options.among(exact.outputs().keySet(), MOST_DRAWN)) {
      TimeHistory history = Objects.requireNonNull(exact.outputs().get(name));
      List<Curve> curves = new ArrayList<>();
      curves.add(Curve.line(comparison.isPresent() ? "exact" : "", times, history.values()));
      comparison.ifPresent(
          other ->
              curves.add(
                  new Curve(
                      other.legend(), times, other.trace(name).values(), Curve.Style.DASHED)));
      HistoryPeak peak = history.peak();
      Chart.Note note =
          new Chart.Note(
              peak.time(),
              peak.value(),
              Decimals.of(peak.value(), 4) + " at t = " + Decimals.of(peak.time(), 4));
      charts.add(
          new Chart(
              "",
              Axis.linear("time"),
              Axis.linear(axisName(name)),
              curves,
              history.isNegligible() ? List.of() : List.of(note)));
    }
    return new Figure(heading(), charts, charts.size() > 3 ? 2 : 1);
  }

  @Override
  public List<String> warnings() {
    List<String> warnings = new ArrayList<>(exact.warnings());
    double tolerance = exact.timing().tolerance();
    List<String> jumping = new ArrayList<>();
    List<String> negligible = new ArrayList<>();
    List<String> missed = new ArrayList<>();
    for (Map.Entry<String, TimeHistory> output : exact.outputs().entrySet()) {
      TimeHistory trace = output.getValue();
      if (trace.errorEstimate() > tolerance) {
        missed.add(output.getKey() + " (" + Decimals.atLeast(trace.errorEstimate(), 2) + ")");
      }
      if (!trace.jumps().isEmpty()) {
        jumping.add(output.getKey() + " (" + trace.jumps().size() + ")");
      }
      if (trace.isNegligible()) {
        negligible.add(output.getKey());
      }
    }
    warn(
        warnings,
        "the estimate does not apply at the listed instants, which lie on or beside a jump, in ",
        jumping,
        "");
    warn(
        warnings,
        "zero to within rounding, and so measured against the largest of their kind: ",
        negligible,
        "");
    if (!missed.isEmpty()) {
      warn(
          warnings,
          "the tolerance "
              + Decimals.of(tolerance, 3)
              + " was not reached with "
              + exact.frequencies()
              + " frequencies by ",
          missed,
          "; loosen it, shorten the run, add damping or raise --max-frequencies");
    }
    if (comparison.isPresent() && !comparison.get().cut.isStable()) {
      warnings.add(
          "the series cut after "
              + comparison.get().cut.terms()
              + " terms is unstable: it has modes that grow,"
              + " so time stepping would diverge; its histories here leave those modes out");
    }
    return warnings;
  }

  private static void warn(List<String> warnings, String before, List<String> names, String after) {
    if (!names.isEmpty()) {
      String more =
          names.size() > MOST_NAMED ? " and " + (names.size() - MOST_NAMED) + " more" : "";
      warnings.add(
          before
              + String.join(", ", names.subList(0, Math.min(MOST_NAMED, names.size())))
              + more
              + after);
    }
  }

  @Override
  public boolean reached() {
    return exact.reached();
  }
}
