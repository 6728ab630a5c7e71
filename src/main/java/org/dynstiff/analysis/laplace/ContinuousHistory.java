package org.dynstiff.analysis.laplace;

import java.util.Arrays;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Fourier;
import org.dynstiff.numeric.PeriodicTable;
import org.jspecify.annotations.Nullable;

/** One output's series, cut after some terms, at any time of the run. */
final class ContinuousHistory {
  /** Points of the grid in the shortest wave of the series. */
  static final int POINTS = 4;

  /** The grid may rank crests of nearly one height wrongly, so this many are followed up. */
  private static final int CRESTS = 4;

  /** Each parabola through a crest is this much narrower than the one before. */
  private static final double NARROWING = 8;

  private static final int PARABOLAS = 3;

  /** Beside a jump the sum overshoots by less than this many envelopes of its last band. */
  private static final double RINGING = 2.5;

  private final BromwichContour contour;
  private final double start;
  private final double spacing;

  /** The sum over the whole period, before it is multiplied by its growth. */
  private final double[] grid;

  /** The complex sum of the last band at every other point, where the history may jump. */
  private final double @Nullable [] band;

  ContinuousHistory(
      BromwichContour contour,
      OutputChannel channel,
      KeptSpectrum spectrum,
      int count,
      Fourier fourier) {
    this.contour = contour;
    start = channel.value(0);
    grid = fourier.realSums(spectrum.windowed(count), POINTS * count);
    spacing = contour.period() / grid.length;
    band = channel.control == null ? null : Arrays.copyOf(spectrum.lastBand(count), grid.length);
    if (band != null) {
      fourier.synthesise(band);
    }
  }

  /** The value that is largest in size. What could be ringing does not count towards a crest. */
  HistoryPeak peak() {
    double[] heights = heights();
    HistoryPeak best = new HistoryPeak(0, 0, Double.POSITIVE_INFINITY);
    for (int j : highestCrests(heights)) {
      HistoryPeak top = climb(j * spacing, contour.growth(j * spacing) * ringing(j));
      best = sureSize(top) > sureSize(best) ? top : best;
    }
    return best;
  }

  private static double sureSize(HistoryPeak peak) {
    return Math.abs(peak.value()) - peak.errorEstimate();
  }

  private double[] heights() {
    double[] heights = new double[(int) (contour.duration() / spacing) + 1];
    double growth = contour.growth(0);
    double rise = Math.exp(contour.abscissa() * spacing);
    for (int j = 0; j < heights.length; j++, growth *= rise) {
      heights[j] = Math.abs(start + growth * grid[j]) - growth * ringing(j);
    }
    return heights;
  }

  private double ringing(int j) {
    return band == null
        ? 0
        : RINGING * (Complex.at(band, j / 2).abs() + Complex.at(band, (j + 1) / 2).abs()) / 2;
  }

  private static int[] highestCrests(double[] heights) {
    int[] places = new int[CRESTS];
    double[] tops = new double[CRESTS];
    Arrays.fill(tops, Double.NEGATIVE_INFINITY);
    int lowest = 0;
    for (int j = 0, last = heights.length - 1; j <= last; j++) {
      boolean isCrest =
          (j == 0 || heights[j] >= heights[j - 1]) && (j == last || heights[j] >= heights[j + 1]);
      if (isCrest && crest(heights, j) > tops[lowest]) {
        tops[lowest] = crest(heights, j);
        places[lowest] = j;
        for (int i = 0; i < CRESTS; i++) {
          lowest = tops[i] < tops[lowest] ? i : lowest;
        }
      }
    }
    Arrays.sort(places);
    return places;
  }

  private static double crest(double[] heights, int j) {
    if (j == 0 || j == heights.length - 1) {
      return heights[j];
    }
    double slope = (heights[j + 1] - heights[j - 1]) / 2;
    return heights[j] + slope * vertex(heights[j - 1], heights[j], heights[j + 1]) / 2;
  }

  /** The top of the crest near a time, with the ringing that it may hold as its error. */
  private HistoryPeak climb(double from, double doubt) {
    double time = from;
    double width = spacing;
    for (int i = 0; i < PARABOLAS; i++, width /= NARROWING) {
      double shift = vertex(size(time - width), size(time), size(time + width));
      time = Math.max(0, Math.min(contour.duration(), time + width * shift));
    }
    return new HistoryPeak(time == 0 ? start : at(time), time, doubt);
  }

  private double at(double time) {
    return start + contour.growth(time) * PeriodicTable.at(grid, time / spacing);
  }

  private double size(double time) {
    return Math.abs(at(time));
  }

  /** Where, from -1 to 1, the parabola through three values is highest. */
  private static double vertex(double before, double here, double after) {
    double bend = 2 * here - before - after;
    return bend > 0
        ? Math.max(-1, Math.min(1, (after - before) / (2 * bend)))
        : Math.signum(after - before);
  }
}
