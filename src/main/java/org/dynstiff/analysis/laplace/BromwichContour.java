package org.dynstiff.analysis.laplace;

import org.dynstiff.model.Model;
import org.dynstiff.numeric.Complex;

/**
 * The line along which Durbin's (1974) series samples a transform: s = abscissa + 2 pi i k /
 * period.
 *
 * @param size the number of instants in a period, a power of two
 * @param stride the number of those in one step of the output
 * @param rounding the relative error that rounding may leave in a solution
 */
record BromwichContour(
    double abscissa, double period, int size, int stride, int steps, double rounding) {
  /** Later periods fold back by exp(-abscissa period), kept this many e-folds below tolerance. */
  private static final double ALIAS_MARGIN = 10;

  /** Bounds on abscissa times duration, the exponent by which the inversion magnifies rounding. */
  private static final double LEAST_GROWTH = 3;

  private static final double MOST_GROWTH = 13;

  /** Magnified rounding is kept this far below the tolerance. */
  private static final double NOISE_MARGIN = 1e-2;

  /** Even a well-scaled solution loses about this many units in the last place. */
  private static final double LEAST_LOSS = 100;

  /** The error estimate needs at least this many instants to sample. */
  private static final int LEAST_INSTANTS = 128;

  /** The period leaves this much room after the duration, away from the next start. */
  private static final double LEAST_PERIOD = 1.4;

  /** Modes that cancel to less than one part in this many cannot be told from rounding. */
  private static final double MOST_BEAT = 1e6;

  /**
   * The contour for a run.
   *
   * @param loss the units in the last place that a solution may lose
   * @param extraDecay further e-folds against a response that grows much larger after the run
   */
  static BromwichContour of(Model.Timing timing, double loss, double extraDecay) {
    double rounding = 0x1p-53 * Math.max(loss, LEAST_LOSS);
    double allowed = Math.log(NOISE_MARGIN * timing.tolerance() / rounding);
    double growth = Math.max(LEAST_GROWTH, Math.min(MOST_GROWTH, allowed));
    double decay = ALIAS_MARGIN + extraDecay - Math.log(Math.min(timing.tolerance(), 1e-3));
    int stride = (LEAST_INSTANTS + timing.steps() - 1) / timing.steps();
    int instants = stride * timing.steps();
    int size = Integer.highestOneBit((int) (instants * Math.max(LEAST_PERIOD, decay / growth))) * 2;
    double period = timing.duration() * size / instants;
    return new BromwichContour(decay / period, period, size, stride, timing.steps(), rounding);
  }

  Complex at(long k) {
    return new Complex(abscissa, frequency(k));
  }

  double frequency(long k) {
    return 2 * Math.PI * k / period;
  }

  /** 1 / s from one frequency to just before another, real and imaginary parts in turn. */
  double[] stepTransforms(int from, int to) {
    double[] pairs = new double[2 * (to - from)];
    // In units of the first frequency, no square can overflow.
    double unit = 1 / frequency(1);
    double decay = abscissa * unit;
    double k = from;
    for (int i = 0; i < pairs.length; i += 2, k++) {
      double scale = unit / (decay * decay + k * k);
      pairs[i] = decay * scale;
      pairs[i + 1] = -k * scale;
    }
    return pairs;
  }

  /** The factor that turns the sum of the series at a time into the history there. */
  double growth(double time) {
    return 2 / period * Math.exp(abscissa * time);
  }

  /** The factor by which the inversion magnifies an error of the transform, at most. */
  double magnification() {
    return Math.exp(abscissa * duration());
  }

  /** The rounding error that the inversion leaves, as a share of a peak. */
  double noise() {
    return rounding * magnification();
  }

  /**
   * How much larger two opposed modes may grow in the run than they look in samples this many
   * frequencies apart. With a gap g they show g / spacing of their amplitude, and reach g t of it.
   */
  double beatGrowth(long spacing) {
    return Math.max(1, Math.min(MOST_BEAT, 2 * frequency(spacing) * duration()));
  }

  /** The time after a break in a load at which samples this far apart see the motion. */
  double timeSeen(long spacing) {
    return period / (2.0 * spacing);
  }

  /** The instants of the duration, which include those of the output. */
  int instants() {
    return stride * steps;
  }

  double duration() {
    return period * instants() / size;
  }
}
