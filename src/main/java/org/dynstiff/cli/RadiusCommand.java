package org.dynstiff.cli;

import java.nio.file.Path;
import java.util.concurrent.Callable;
import org.dynstiff.convergence.Convergence;
import org.dynstiff.convergence.Radius;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.report.Decimals;
import org.dynstiff.report.series.RadiusReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The radius command. */
@Command(
    name = "radius",
    description = {
      "Finds where the series converges, and how far a few terms reach.",
      "Symbols left out are 1, except N, kelvin and viscous, which are 0. Formats: text, json, csv."
    },
    footer = {"%nExample:", "  dynstiff radius bar --m 1 --at r=1"})
final class RadiusCommand implements Callable<Integer> {
  @Mixin private ElementOptions options;

  @Option(
      names = "--plot",
      paramLabel = "FILE",
      description = "Draw the cut series' error, as .svg or .png.")
  private @Nullable Path plot;

  @Mixin private Output output;

  @Override
  public Integer call() {
    String format = output.format("text", "json", "csv");
    output.checkPlot(plot);
    Element element = options.element();
    Point point = Point.of(element, options.values());
    if (!point.s().equals(ExactComplex.ZERO)) {
      output.warn("the radius does not depend on s, so its value is not used");
    }
    Convergence convergence = Convergence.of(element, point);
    RadiusReport report = new RadiusReport(element, point, convergence);
    if (plot != null && convergence.radius() > 0) {
      report.figure().write(plot);
    } else if (plot != null) {
      output.warn("the radius is 0, so there is nothing to draw in " + plot);
    }
    output.write(
        switch (format) {
          case "json" -> report.json();
          case "csv" -> report.csv();
          default -> report.text();
        });
    double uncertainty = convergence.nearest().uncertainty();
    String difference = convergence.inS().difference();
    if (difference != null) {
      output.warn(difference);
      return Main.NOT_MET;
    } else if (uncertainty > Radius.ACCURACY) {
      output.warn(
          "the radius is uncertain by "
              + Decimals.of(uncertainty, 1)
              + " of itself: N is huge or beside a buckling load, the damping is beside critical,"
              + " or the zeros of B are too dense to count");
      return Main.NOT_MET;
    }
    return Main.DONE;
  }
}
