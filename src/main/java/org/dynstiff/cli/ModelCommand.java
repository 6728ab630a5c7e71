package org.dynstiff.cli;

import java.io.PrintWriter;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.Callable;
import org.dynstiff.analysis.StaticAnalysis;
import org.dynstiff.input.InputException;
import org.dynstiff.model.Model;
import org.dynstiff.numeric.Workers;
import org.dynstiff.report.analysis.ModelReport;
import org.dynstiff.report.analysis.PlotOptions;
import org.dynstiff.report.drawing.View;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** What the analyses of a model share: its file, the output, the plot and the exit status. */
abstract class ModelCommand implements Callable<Integer> {
  /** A drawn member needs this many points to look smooth. */
  private static final int DRAWN_POINTS = 33;

  /** With more members than this, each is too small in a plot to need them. */
  private static final int MOST_SMOOTH = 1000;

  private static final int MOST_THREADS = 1024;

  @Parameters(index = "0", paramLabel = "MODEL", description = "A model in YAML or JSON.")
  private Path file;

  @Mixin private Output output;

  @Option(
      names = "--case",
      paramLabel = "NAME",
      description = "Run one load case or combination. Default: every load, once.")
  private @Nullable String loadCase;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the result in this .svg or .png file.")
  private @Nullable Path plot;

  @Option(
      names = "--view",
      paramLabel = "VIEW",
      description = "How --plot sees a structure: xy, xz, yz, oblique, or AZIMUTH,ELEVATION.")
  private @Nullable String view;

  @Option(
      names = "--panel",
      paramLabel = "NAME",
      description =
          "Plot only this: loads, shape, a force such as mz, a mode's number, or an output. May be repeated.")
  private List<String> panels = new ArrayList<>();

  @Option(
      names = "--threads",
      paramLabel = "N",
      description = "Default: one for each core. The result is the same for any number.")
  private int threads = Workers.ALL_THREADS;

  abstract ModelReport analyse(Model model);

  /** Whether its plot shows the structure, and so has a view. */
  boolean drawsStructure() {
    return true;
  }

  String format() {
    return output.format("text", "json", "csv");
  }

  int threads() {
    return threads;
  }

  PrintWriter errors() {
    return output.errors();
  }

  /** The points along each member: as asked, or enough for the plot, or else the fallback. */
  int points(Model model, @Nullable Integer asked, int fallback) {
    if (asked != null) {
      // A number past the limit gets the analysis's own message.
      if (plot == null && !format().equals("json") && asked <= StaticAnalysis.MOST_POINTS) {
        throw new InputException(
            format() + " has no place for --points; add --plot, or use --format json");
      }
      return asked;
    }
    return plot == null
        ? fallback
        : model.members().size() > MOST_SMOOTH ? StaticAnalysis.DEFAULT_POINTS : DRAWN_POINTS;
  }

  @Override
  public Integer call() {
    String format = format();
    if (threads < 1 || threads > MOST_THREADS) {
      throw new InputException("--threads is " + threads + "; use 1 to " + MOST_THREADS);
    }
    output.checkPlot(plot);
    if (plot == null && (view != null || !panels.isEmpty())) {
      throw new InputException("--view and --panel go with a picture; add --plot FILE");
    }
    if (view != null && !drawsStructure()) {
      throw new InputException("this plot has curves, and no structure to view; remove --view");
    }
    Model model = ReadAhead.read(file);
    model.sources().forEach(output::protect);
    PlotOptions picture =
        new PlotOptions(Optional.ofNullable(view).map(name -> View.named(name, model)), panels);
    ModelReport report = analyse(loadCase == null ? model : model.withCase(loadCase));
    String result = report.in(format);
    if (plot != null) {
      report.figure(picture).write(plot);
    }
    output.write(result);
    report.warnings().forEach(output::warn);
    return report.reached() ? Main.DONE : Main.NOT_MET;
  }
}
