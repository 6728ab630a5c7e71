package org.dynstiff.report;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.regex.Pattern;
import org.dynstiff.input.Node;

/** A model or claims file as JSON, with its numbers as they were typed. */
public final class DocumentJson {
  private static final Pattern NUMBER =
      Pattern.compile("-?(0|[1-9]\\d*)(\\.\\d+)?([eE][-+]?\\d+)?");

  private DocumentJson() {}

  public static String of(Node document) {
    return Json.object(json -> fields(json, document));
  }

  private static void fields(JsonGenerator json, Node map) throws IOException {
    for (Node entry : map.entries()) {
      json.writeFieldName(entry.key());
      value(json, entry);
    }
  }

  private static void value(JsonGenerator json, Node node) throws IOException {
    if (node.isMap()) {
      json.writeStartObject();
      fields(json, node);
      json.writeEndObject();
    } else if (node.isList()) {
      json.writeStartArray();
      for (Node item : node.list()) {
        value(json, item);
      }
      json.writeEndArray();
    } else if (NUMBER.matcher(node.text()).matches() || node.text().matches("true|false")) {
      json.writeRawValue(node.text());
    } else {
      json.writeString(node.text());
    }
  }
}
