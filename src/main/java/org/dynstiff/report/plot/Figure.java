package org.dynstiff.report.plot;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dynstiff.input.InputException;
import org.dynstiff.report.OutputFile;

/** Charts in a grid, under an optional title. */
public record Figure(String title, List<Chart> charts, int columns) {
  private static final int FULL_WIDTH = 760;
  private static final int NARROW_WIDTH = 480;
  private static final int CHART_HEIGHT = 360;
  private static final int TITLE_HEIGHT = 34;

  public Figure {
    charts = List.copyOf(charts);
  }

  public static Figure of(Chart chart) {
    return new Figure("", List.of(chart), 1);
  }

  /** Refuses a file that {@link #write} could not write. Ask before the work starts. */
  public static void checkTarget(Path file) {
    if (!hasEnding(file, ".svg") && !hasEnding(file, ".png")) {
      throw new InputException("cannot plot to " + file + "; end its name in .svg or .png");
    }
    OutputFile.checkWritable(file);
  }

  private static boolean hasEnding(Path file, String ending) {
    return file.toString().toLowerCase(Locale.ROOT).endsWith(ending);
  }

  public void write(Path file) {
    checkTarget(file);
    if (hasEnding(file, ".svg")) {
      OutputFile.write(file, svg());
    } else {
      OutputFile.write(file, PngCanvas.render(width(), height(), this::draw));
    }
  }

  public String svg() {
    return SvgCanvas.render(width(), height(), this::draw);
  }

  private int chartWidth() {
    return columns == 1 ? FULL_WIDTH : NARROW_WIDTH;
  }

  private int width() {
    return columns * chartWidth();
  }

  private int top() {
    return title.isEmpty() ? 0 : TITLE_HEIGHT;
  }

  private int height() {
    return top() + Math.max(1, (charts.size() + columns - 1) / columns) * CHART_HEIGHT;
  }

  private void draw(Canvas canvas) {
    canvas.text(width() / 2.0, 24, title, Canvas.Text.HEADING);
    for (int i = 0; i < charts.size(); i++) {
      int left = i % columns * chartWidth();
      int top = top() + i / columns * CHART_HEIGHT;
      new ChartPainter(charts.get(i), left, top, chartWidth(), CHART_HEIGHT).paint(canvas);
    }
  }
}
