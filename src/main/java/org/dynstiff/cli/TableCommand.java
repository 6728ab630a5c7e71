package org.dynstiff.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.report.Table;
import org.dynstiff.report.table.TableReport;
import org.dynstiff.report.table.Tabulation;
import org.dynstiff.report.table.ValueRange;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The table command. */
@Command(
    name = "table",
    description = {
      "Tabulates quantities over ranges of r, m, s or any other symbol, correct to every digit shown.",
      "Symbols left out are 1, except N and s, which are 0. Formats: text, json, csv, markdown, latex."
    },
    footer = {"%nExample:", "  dynstiff table bar --m 1 'M[2,2]' radius --over r=0:2:0.5"})
final class TableCommand implements Callable<Integer> {
  @Mixin private ElementOptions options;
  @Mixin private ProgramOptions program;

  @Parameters(
      index = "1..*",
      arity = "1..*",
      paramLabel = "QUANTITY",
      description =
          "A formula as in a claim, such as K, M[2,2], S[1,1], Pu or radius. HEADING=FORMULA names the column.")
  private List<String> quantities;

  @Option(
      names = "--over",
      paramLabel = "NAME=FROM:TO:STEP",
      description = "A range, or a list such as m=1,1.5,2. May be repeated.")
  private List<String> over = new ArrayList<>();

  @Option(names = "--digits", paramLabel = "N", description = "Significant digits. Default: 8.")
  private int digits = 8;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw against the last range, as .svg or .png.")
  private @Nullable Path plot;

  @Mixin private Output output;

  @Override
  public Integer call() {
    String format = output.format("text", "json", "csv", "markdown", "latex");
    output.checkPlot(plot);
    quantities.forEach(quantity -> CommandWords.refuseIfOption(quantity, "table"));
    List<ValueRange> ranges = over.stream().map(ValueRange::parse).toList();
    Tabulation tabulation =
        Tabulation.of(
            m -> program.element(options, m), quantities, options.typedValues(), ranges, digits);
    if (plot != null) {

      ProgramElement element = program.element(options);
      boolean overM =
          element.theory().symbol("m").isEmpty()
              && ranges.stream().anyMatch(range -> range.name().equals("m"));
      TableReport.figure(
              overM ? "tapered " + element.theory().name() : element.toString(),
              tabulation,
              overM || element.main().isTapered())
          .write(plot);
    }
    Table table = tabulation.table();
    output.write(
        switch (format) {
          case "json" -> TableReport.json(table);
          case "csv" -> table.csv();
          case "markdown" -> table.markdown();
          case "latex" -> table.latex();
          default -> table.text();
        });
    tabulation.gaps().forEach(output::warn);
    return tabulation.gaps().isEmpty() ? Main.DONE : Main.NOT_MET;
  }
}
