package org.dynstiff.cli;

import java.util.Optional;
import java.util.concurrent.Callable;
import org.dynstiff.analysis.ElementMatrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.report.analysis.MatrixReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** Evaluates the exact dynamic stiffness of one element. */
@Command(
    name = "matrix",
    description = "Evaluates the exact dynamic stiffness matrix S(s, N) of one element.",
    footer = {"%nExample:", "  dynstiff matrix beam --m 2 --at r=0.5,L=2,N=3,s=1+4i --digits 50"})
final class MatrixCommand implements Callable<Integer> {
  @Mixin private ElementOptions options;
  @Mixin private Output output;

  @Option(
      names = "--digits",
      paramLabel = "N",
      description = "Evaluate to this many digits, by a route that is independent of doubles.")
  private @Nullable Integer digits;

  @Override
  public Integer call() {
    String format = output.format("text", "json", "csv");
    Element element = options.element();
    Point point = Point.of(element, options.values());
    ElementMatrix matrix =
        digits == null
            ? ElementMatrix.of(element, point)
            : ElementMatrix.of(element, point, digits);
    matrix.warnings().forEach(output::warn);
    output.write(new MatrixReport(element, matrix, digits).in(format));
    Optional.ofNullable(matrix.difference()).ifPresent(output::warn);
    return matrix.difference() == null ? Main.DONE : Main.NOT_MET;
  }
}
