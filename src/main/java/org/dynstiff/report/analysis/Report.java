package org.dynstiff.report.analysis;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import org.dynstiff.report.Json;
import org.dynstiff.report.Table;

/** A result in the three formats that every numeric command has. */
public interface Report {
  String text();

  void json(JsonGenerator json) throws IOException;

  /** The result's main table, with every digit. */
  Table table();

  /** The result as "text", "json" or "csv". */
  default String in(String format) {
    return switch (format) {
      case "json" -> Json.object(this::json);
      case "csv" -> table().csv();
      default -> text();
    };
  }
}
