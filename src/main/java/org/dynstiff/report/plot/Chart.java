package org.dynstiff.report.plot;

import java.util.List;

/**
 * One pair of axes.
 *
 * @param equalScale whether a unit is equally long on both axes, as a drawing of a frame needs
 */
public record Chart(
    String title, Axis x, Axis y, List<Curve> curves, List<Note> notes, boolean equalScale) {
  /** A few words beside a point. */
  public record Note(double x, double y, String text) {}

  public Chart {
    curves = List.copyOf(curves);
    notes = List.copyOf(notes);
  }

  public static Chart of(String title, Axis x, Axis y, List<Curve> curves) {
    return new Chart(title, x, y, curves, List.of(), false);
  }
}
