package org.dynstiff.analysis.laplace;

import org.dynstiff.model.History;
import org.dynstiff.numeric.Complex;

/** The exact Laplace transform of one load history, and what the error estimate must know of it. */
final class LoadTransform {
  /** Below this |s| times its length, a segment's closed form cancels and its series is used. */
  private static final double SHORT_SEGMENT = 0.1;

  /** Beyond this exponent the rest of a history adds nothing. */
  static final double FADED = 700;

  /** Many kinks of random phase excite a mode at most this many times their root sum square. */
  private static final double COHERENCE = 3;

  final History history;

  /** 0 for an impulse, 1 for a history with a jump, and 2 for a continuous one. */
  final int smoothness;

  /** The sum of the jumps, and the root sum square of the changes of slope. */
  private double jumps;

  private double kinks;
  private double kinkSum;
  private double variation;
  private double peak;
  private double shortest = Double.POSITIVE_INFINITY;
  private int points;

  /** Describes the history up to a time. */
  LoadTransform(History history, double until) {
    this.history = history;
    if (history instanceof History.Polyline line) {
      describe(line, until);
    } else if (history instanceof History.Sine sine) {
      shortest = 1 / sine.omega();
      kinks = 2 * sine.omega();
      kinkSum = kinks;
      variation = 2;
      peak = 1;
    }
    smoothness = history == History.IMPULSE ? 0 : jumps > 0 ? 1 : 2;
  }

  private void describe(History.Polyline line, double until) {
    jumps = line.time(0) <= until ? Math.abs(line.value(0)) : 0;
    double slope = 0;
    for (points = 0; points < line.size() && line.time(points) <= until; points++) {
      int next = Math.min(points + 1, line.size() - 1);
      double width = line.time(next) - line.time(points);
      double rise = line.value(next) - line.value(points);
      jumps += width == 0 ? Math.abs(rise) : 0;
      kinks = Math.hypot(kinks, (width == 0 ? 0 : rise / width) - slope);
      kinkSum += Math.abs((width == 0 ? 0 : rise / width) - slope);
      variation += width == 0 ? 0 : Math.abs(rise);
      slope = width == 0 ? 0 : rise / width;
      peak = Math.max(peak, Math.max(Math.abs(line.value(points)), Math.abs(line.value(next))));
      shortest = width > 0 ? Math.min(shortest, width) : shortest;
    }
  }

  /** The rate of the history's quickest feature. */
  double fastest() {
    return 1 / shortest;
  }

  /** The circular frequency that must be passed before the history's oscillations are seen. */
  double bandwidth(double until) {
    if (history instanceof History.Sine sine) {
      return sine.until() > until ? 2 * sine.omega() : 0;
    }
    return Math.PI * points / until;
  }

  /** A bound on the transform's modulus at |s| = sigma, as if all of it happened at t = 0. */
  double envelope(double sigma) {
    if (history == History.IMPULSE) {
      return 1;
    }
    return jumps / sigma + (kinks == 0 ? 0 : 2 * peak / (sigma * (1 + 2 * peak * sigma / kinks)));
  }

  /** The largest value in the run. */
  double peak() {
    return peak;
  }

  /** How strongly the whole history can excite a mode that is faster than its oscillations. */
  double excitation(double omega) {
    return history == History.IMPULSE ? 1 : breaks(omega, Math.min(kinkSum, COHERENCE * kinks));
  }

  private double breaks(double omega, double bends) {
    return (jumps + Math.min(variation, bends / omega)) / omega;
  }

  /** A bound on the modulus of the run's part of the transform, between two frequencies. */
  double bound(double abscissa, double low, double high) {
    if (history instanceof History.Sine sine) {
      double detuning = Math.max(abscissa, Math.max(low - sine.omega(), sine.omega() - high));
      return Math.min(sine.until(), 2 * sine.omega() / (detuning * (low + sine.omega())));
    }
    return history == History.IMPULSE ? 1 : Math.min(peak / abscissa, breaks(low, kinkSum));
  }

  Complex at(Complex s) {
    if (history == History.STEP) {
      return s.inverse();
    } else if (history instanceof History.Polyline line) {
      return polyline(line, s);
    } else if (history instanceof History.Sine sine) {
      Complex endless = s.times(s).plus(sine.omega() * sine.omega()).inverse().times(sine.omega());
      return Double.isInfinite(sine.until())
          ? endless
          : endless.times(s.times(-sine.until()).exp().plus(1));
    }
    return Complex.ONE;
  }

  static Complex polyline(History.Polyline line, Complex s) {
    Complex sum = Complex.ZERO;
    for (int i = 0; i < line.size() && s.re() * line.time(i) < FADED; i++) {
      Complex part =
          i + 1 == line.size()
              ? s.inverse().times(line.value(i))
              : segment(s, line.time(i + 1) - line.time(i), line.value(i), line.value(i + 1));
      sum = sum.plus(line.time(i) == 0 ? part : part.times(s.times(-line.time(i)).exp()));
    }
    return sum;
  }

  /** The transform of a straight line from t = 0 to t = width. */
  private static Complex segment(Complex s, double width, double start, double end) {
    Complex z = s.times(width);
    if (z.size() > SHORT_SEGMENT) {
      Complex change = z.negate().expm1();
      Complex mean = change.over(z).negate();
      return mean.times(end - start).plus(start).minus(change.plus(1).times(end)).over(s);
    }
    Complex sum = Complex.ZERO;
    Complex term = Complex.real(width / 2);
    for (int k = 0; k < 10; k++) {
      sum = sum.plus(term.times(start + (k + 1) * end));
      term = term.times(z).times(-1.0 / (k + 3));
    }
    return sum;
  }
}
