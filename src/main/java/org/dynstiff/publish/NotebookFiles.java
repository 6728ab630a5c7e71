package org.dynstiff.publish;

import com.fasterxml.jackson.core.JsonGenerator;
import java.io.IOException;
import java.util.Locale;
import org.dynstiff.report.Escape;
import org.dynstiff.report.Json;
import org.dynstiff.report.page.Html;
import org.dynstiff.report.page.Markdown;
import org.jspecify.annotations.Nullable;

/** A notebook in Jupyter's format 4, and as one HTML page that needs nothing else. */
final class NotebookFiles {
  private static final String SETUP =
      """
      import pathlib, subprocess, tempfile
      from IPython.display import SVG, display

      def dynstiff(command, *more):
          words = ["./dynstiff", *command.split(), *more]
          return subprocess.run(words, cwd="..", check=True, capture_output=True, text=True).stdout

      def run(command):
          print(dynstiff(command), end="")

      def summary(command):
          print(*dynstiff(command).split("\\n\\n")[:2], sep="\\n\\n")

      def plot(command):
          with tempfile.TemporaryDirectory() as folder:
              picture = pathlib.Path(folder, "plot.svg")
              dynstiff(command, "--plot", str(picture))
              display(SVG(picture.read_text()))""";

  private static final String STYLE =
      """
      body { max-width: 52rem; margin: 2rem auto; padding: 0 1rem; font: 17px/1.55 Georgia, serif; color: #222; }
      h1, h2, h3, table { font-family: Helvetica, Arial, sans-serif; line-height: 1.25; }
      pre, code { font: 13px/1.4 "DejaVu Sans Mono", Menlo, Consolas, monospace; }
      pre { overflow-x: auto; padding: .5rem .8rem; margin: 0 0 1rem; }
      pre.command { background: #eef3f7; border-left: 3px solid #0072b2; margin: 1rem 0 0; white-space: pre-wrap; }
      svg { max-width: 100%; height: auto; }
      .scroll { overflow-x: auto; overflow-y: hidden; padding: .4rem 0; }
      table { border-collapse: collapse; font-size: 14px; }
      td, th { border-bottom: 1px solid #ccc; padding: .25rem .7rem; text-align: left; }
      math { font-family: "Latin Modern Math", "STIX Two Math", "Cambria Math", math; }
      mtable.lines mtd { text-align: left; padding: .2em .15em; }
      mtable.matrix { border: solid #222; border-width: 0 1.5px; border-radius: .5em; margin-left: .3em; }
      """;

  private NotebookFiles() {}

  static String html(Notebook notebook) {
    StringBuilder page =
        new StringBuilder(
            "<!DOCTYPE html>\n<html lang=\"en\">\n<head>\n<meta charset=\"utf-8\">\n");
    page.append("<meta name=\"viewport\" content=\"width=device-width, initial-scale=1\">\n");
    page.append(
        "<title>"
            + Escape.xml(notebook.title())
            + "</title>\n<style>\n"
            + STYLE
            + "</style>\n</head>\n<body>\n");
    for (Notebook.Cell cell : notebook.cells()) {
      if (cell instanceof Notebook.Command command) {
        page.append(
            "<pre class=\"command\">./dynstiff "
                + Escape.xml(quoted(command.line()))
                + (command.plot() ? " --plot plot.svg" : "")
                + "</pre>\n");
        page.append(
            command.plot()
                ? command.output()
                : "<pre>" + Escape.xml(command.output()) + "</pre>\n");
      } else if (cell instanceof Notebook.Prose prose) {
        page.append(Html.of(prose.blocks()));
      }
    }
    return page + "</body>\n</html>\n";
  }

  /** The line as a shell needs it. */
  private static String quoted(String line) {
    return line.replaceAll("\\S*[\\[(*^]\\S*", "'$0'");
  }

  static String ipynb(Notebook notebook) {
    return Json.object(
        json -> {
          json.writeArrayFieldStart("cells");
          int count = 0;
          for (Notebook.Cell cell : notebook.cells()) {
            if (cell instanceof Notebook.Command command) {
              if (count == 0) {
                code(json, ++count, SETUP, null);
              }
              code(
                  json,
                  ++count,
                  command.kind().name().toLowerCase(Locale.ROOT) + "(\"" + command.line() + "\")",
                  command);
            } else if (cell instanceof Notebook.Prose prose) {
              start(json, "markdown", Markdown.of(prose.blocks()));
              json.writeEndObject();
            }
          }
          json.writeEndArray();
          json.writeObjectFieldStart("metadata");
          json.writeObjectFieldStart("kernelspec");
          json.writeStringField("display_name", "Python 3");
          json.writeStringField("language", "python");
          json.writeStringField("name", "python3");
          json.writeEndObject();
          json.writeEndObject();
          json.writeNumberField("nbformat", 4);
          json.writeNumberField("nbformat_minor", 4);
        });
  }

  private static void start(JsonGenerator json, String type, String source) throws IOException {
    json.writeStartObject();
    json.writeStringField("cell_type", type);
    noMetadata(json);
    json.writeStringField("source", source);
  }

  private static void noMetadata(JsonGenerator json) throws IOException {
    json.writeObjectFieldStart("metadata");
    json.writeEndObject();
  }

  private static void code(
      JsonGenerator json, int count, String source, Notebook.@Nullable Command command)
      throws IOException {
    start(json, "code", source);
    json.writeNumberField("execution_count", count);
    json.writeArrayFieldStart("outputs");
    if (command != null) {
      json.writeStartObject();
      json.writeStringField("output_type", command.plot() ? "display_data" : "stream");
      if (command.plot()) {
        noMetadata(json);
        json.writeObjectFieldStart("data");
        json.writeStringField("image/svg+xml", command.output());
        json.writeEndObject();
      } else {
        json.writeStringField("name", "stdout");
        json.writeStringField("text", command.output());
      }
      json.writeEndObject();
    }
    json.writeEndArray();
    json.writeEndObject();
  }
}
