package org.dynstiff.analysis.laplace;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.model.History;

/** The jumps and kinks of a load history after t = 0, placed among the output instants. */
final class LoadBreaks {
  /** A break this share of the duration from an instant is on it, but for rounding. */
  private static final double ON = 1e-13;

  /** A change of slope below this share of the slopes is rounding. */
  private static final double STRAIGHT = 1e-12;

  /**
   * A jump in the load, or in its slope.
   *
   * @param step the nearest output instant after t = 0
   * @param gap the time between the two, which is 0 if the break lies on the instant
   */
  record Break(int step, double gap, double jump, double kink) {}

  private final List<Break> breaks = new ArrayList<>();
  private final double duration;
  private final int steps;
  private double lag;

  LoadBreaks(History history, double duration, int steps) {
    this.duration = duration;
    this.steps = steps;
    lag = duration / steps;
    if (history instanceof History.Sine sine) {
      add(sine.until(), 0, sine.omega());
    } else if (history instanceof History.Polyline line) {
      for (PolylineCorner corner : PolylineCorner.of(line)) {
        double kink = Math.abs(corner.kink());
        add(
            corner.time(),
            Math.abs(corner.jump()),
            kink > STRAIGHT * Math.abs(corner.slope()) ? kink : 0);
      }
    }
  }

  private void add(double time, double jump, double kink) {
    double interval = duration / steps;
    if (time > 0 && time < duration + interval && jump + kink > 0) {
      int step = (int) Math.max(1, Math.min(steps, Math.rint(time / interval)));
      double gap = Math.abs(time - step * interval);
      boolean on = gap <= ON * duration;
      breaks.add(new Break(step, on ? 0 : gap, jump, kink));
      if (!on && time < duration) {
        lag = Math.min(lag, Math.ceil(time / interval) * interval - time);
      }
    }
  }

  List<Break> all() {
    return breaks;
  }

  /** The shortest time from the start or a break to a later output instant. */
  double lag() {
    return lag;
  }
}
