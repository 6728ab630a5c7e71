package org.dynstiff.analysis.laplace;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.model.History;

/**
 * The transform along the contour of a polyline with few points. It is the sum of a delayed step
 * and a delayed ramp for each corner.
 */
final class CornerSpectrum implements LoadSpectrum {
  /** The work of one corner at one frequency: as a delay, and as a segment. */
  private static final double DELAY_WORK = 5;

  private static final double SEGMENT_WORK = 50;

  private record Delayed(PolylineCorner corner, DelayFactors delay) {}

  private final History.Polyline line;
  private final BromwichContour contour;
  private final List<Delayed> corners = new ArrayList<>();

  /** Below this circular frequency the ramps at the two ends of a segment would cancel. */
  private final double lowest;

  CornerSpectrum(History.Polyline line, BromwichContour contour) {
    this.line = line;
    this.contour = contour;
    double shortest = Double.POSITIVE_INFINITY;
    double before = Double.NEGATIVE_INFINITY;
    for (PolylineCorner corner : PolylineCorner.of(line)) {
      shortest = Math.min(shortest, corner.time() - before);
      before = corner.time();
      boolean felt = contour.abscissa() * corner.time() < LoadTransform.FADED;
      if (felt && (corner.jump() != 0 || corner.kink() != 0)) {
        corners.add(new Delayed(corner, new DelayFactors(contour, corner.time())));
      }
    }
    lowest = 1 / shortest;
  }

  @Override
  public double work(int from) {
    return (contour.frequency(from) < lowest ? SEGMENT_WORK : DELAY_WORK) * line.size();
  }

  @Override
  public double[] at(int from, int to) {
    double[] pairs = new double[2 * (to - from)];
    if (corners.isEmpty()) {
      return pairs;
    }
    double[] steps = contour.stepTransforms(from, to);
    for (Delayed one : corners) {
      add(one.corner.jump(), one.corner.kink(), one.delay.at(from, to), steps, pairs);
    }
    for (int k = from; k < to && contour.frequency(k) < lowest; k++) {
      LoadTransform.polyline(line, contour.at(k)).store(pairs, k - from);
    }
    return pairs;
  }

  private static void add(
      double jump, double kink, double[] delays, double[] steps, double[] pairs) {
    for (int i = 0; i < pairs.length; i += 2) {
      double x = steps[i];
      double y = steps[i + 1];
      double re = jump * x + kink * (x * x - y * y);
      double im = (jump + 2 * kink * x) * y;
      pairs[i] += re * delays[i] - im * delays[i + 1];
      pairs[i + 1] += re * delays[i + 1] + im * delays[i];
    }
  }
}
