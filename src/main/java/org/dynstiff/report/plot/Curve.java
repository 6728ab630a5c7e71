package org.dynstiff.report.plot;

/**
 * Points to draw. A point that is not finite, or not positive on a logarithmic axis, breaks the
 * line, so one curve can hold every member of a frame.
 *
 * @param label the legend's text; an empty one keeps the curve out of the legend
 */
public record Curve(String label, double[] x, double[] y, Style style) {
  /** How a curve is drawn. A FAINT curve is grey, for backgrounds and reference lines. */
  public enum Style {
    LINE,
    DASHED,
    MARKERS,
    FAINT
  }

  public static Curve line(String label, double[] x, double[] y) {
    return new Curve(label, x, y, Style.LINE);
  }
}
