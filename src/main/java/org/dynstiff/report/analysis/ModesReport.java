package org.dynstiff.report.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.DoubleFunction;
import org.dynstiff.analysis.Mode;
import org.dynstiff.analysis.Modes;
import org.dynstiff.model.Freedom;
import org.dynstiff.model.Model;
import org.dynstiff.report.Decimals;
import org.dynstiff.report.Table;
import org.dynstiff.report.plot.Chart;
import org.dynstiff.report.plot.Figure;

/**
 * Natural frequencies or buckling factors.
 *
 * @param shapes whether the text and the JSON list the shapes
 */
public record ModesReport(Model model, Modes result, boolean buckling, boolean shapes)
    implements ModelReport {
  private static final int DIGITS = 10;

  /** More shapes than this would make a picture too long to look at. */
  private static final int MOST_DRAWN = 12;

  private String heading() {
    return Listing.heading(model, buckling ? "Buckling factors" : "Natural frequencies");
  }

  private static double hertz(Mode mode) {
    return mode.value() / (2 * Math.PI);
  }

  @Override
  public String text() {
    StringBuilder text = new StringBuilder(heading() + "\n\n");
    text.append(
        result.modes().isEmpty() ? "none\n" : table(value -> Decimals.of(value, DIGITS)).text());
    for (int i = 0; shapes && i < result.modes().size(); i++) {
      Mode.Shape shape = result.modes().get(i).shape().orElseThrow();
      text.append("\nMode ").append(i + 1).append('\n');
      text.append(Listing.table("node", shape.joints(), Freedom::label).text());
    }
    return text.toString();
  }

  @Override
  public void json(JsonGenerator json) throws IOException {
    json.writeArrayFieldStart("modes");
    for (Mode mode : result.modes()) {
      json.writeStartObject();
      json.writeNumberField(buckling ? "factor" : "omega", mode.value());
      if (!buckling) {
        json.writeNumberField("hertz", hertz(mode));
      }
      if (shapes) {
        Listing.json(json, "shape", mode.shape().orElseThrow().joints(), Freedom::label);
        Listing.diagrams(json, "members", mode.shape().orElseThrow().members(), false);
      }
      json.writeEndObject();
    }
    json.writeEndArray();
  }

  @Override
  public Table table() {
    return table(Listing::full);
  }

  private Table table(DoubleFunction<String> number) {
    List<List<String>> rows = new ArrayList<>();
    for (Mode mode : result.modes()) {
      List<String> row =
          List.of(
              Integer.toString(rows.size() + 1),
              number.apply(mode.value()),
              number.apply(hertz(mode)));
      rows.add(buckling ? row.subList(0, 2) : row);
    }
    return new Table(
        buckling ? List.of("mode", "factor") : List.of("mode", "omega", "hertz"), rows);
  }

  @Override
  public Figure figure() {
    Drawing drawing = new Drawing(model);
    List<Chart> charts = new ArrayList<>();
    for (Mode mode : result.modes().subList(0, Math.min(MOST_DRAWN, result.modes().size()))) {
      String value =
          buckling ? "factor " + Decimals.of(mode.value(), 5) : Decimals.of(hertz(mode), 5) + " Hz";
      Mode.Shape shape = mode.shape().orElseThrow();
      charts.add(
          drawing.shape(
              "Mode " + (charts.size() + 1) + ": " + value,
              shape.members(),
              shape.joints(),
              false));
    }
    return new Figure(heading(), charts, charts.size() > 1 ? 2 : 1);
  }

  @Override
  public List<String> warnings() {
    return result.warnings();
  }
}
