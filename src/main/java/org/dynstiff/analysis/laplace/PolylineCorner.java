package org.dynstiff.analysis.laplace;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.model.History;

/**
 * What a piecewise linear history does at one of its times.
 *
 * @param kink the change of slope
 * @param slope the slope that follows
 */
record PolylineCorner(double time, double jump, double kink, double slope) {
  /** One for each distinct time. */
  static List<PolylineCorner> of(History.Polyline line) {
    List<PolylineCorner> corners = new ArrayList<>();
    double before = 0;
    for (int i = 0; i < line.size(); i++) {
      double arriving = i == 0 ? 0 : line.value(i);
      while (i + 1 < line.size() && line.time(i + 1) == line.time(i)) {
        i++;
      }
      double after =
          i + 1 == line.size()
              ? 0
              : (line.value(i + 1) - line.value(i)) / (line.time(i + 1) - line.time(i));
      corners.add(
          new PolylineCorner(line.time(i), line.value(i) - arriving, after - before, after));
      before = after;
    }
    return corners;
  }
}
