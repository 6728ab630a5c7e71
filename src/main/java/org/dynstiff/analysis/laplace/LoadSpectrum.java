package org.dynstiff.analysis.laplace;

import org.dynstiff.model.History;

/** One load history's transform at the frequencies of the contour. */
@FunctionalInterface
interface LoadSpectrum {
  /** The work of a closed form at one frequency. */
  double FORMULA_WORK = 50;

  /** The quickest exact route for a history. */
  static LoadSpectrum of(LoadTransform transform, BromwichContour contour) {
    if (transform.history instanceof History.Polyline line) {
      return line.size() <= RecordSpectrum.LONG
          ? new CornerSpectrum(line, contour)
          : EvenRecord.of(line, contour).orElseGet(() -> new RecordSpectrum(line, contour));
    }
    return (from, to) -> {
      double[] pairs = new double[2 * (to - from)];
      for (int k = from; k < to; k++) {
        transform.at(contour.at(k)).store(pairs, k - from);
      }
      return pairs;
    };
  }

  /** The transform from one frequency to just before another, real and imaginary parts in turn. */
  double[] at(int from, int to);

  /** Prepares for a band, within which every call of {@link #at} will lie. */
  default void startBand(int from, int to) {}

  /** The work at each frequency of the band that starts at this one. */
  default double work(int from) {
    return FORMULA_WORK;
  }
}
