package org.dynstiff.analysis.laplace;

import org.dynstiff.numeric.Complex;

/** The factor exp(-s t) by which a delay t multiplies a transform, along the contour. */
final class DelayFactors {
  /** Only one frequency in this many takes a sine. The others turn from it, so nothing drifts. */
  private static final int RUN = 64;

  private final BromwichContour contour;
  private final double time;
  private final double[] turns = new double[2 * RUN];

  DelayFactors(BromwichContour contour, double time) {
    this.contour = contour;
    this.time = time;
    for (int k = 0; k < RUN; k++) {
      new Complex(0, -contour.frequency(k) * time).exp().store(turns, k);
    }
  }

  /** From one frequency to just before another, real and imaginary parts in turn. */
  double[] at(int from, int to) {
    double[] pairs = new double[2 * (to - from)];
    for (int i = 0; i < pairs.length; i += 2 * RUN) {
      turn(contour.at(from + i / 2).times(-time).exp(), pairs, i);
    }
    return pairs;
  }

  private void turn(Complex first, double[] pairs, int start) {
    double re = first.re();
    double im = first.im();
    for (int i = 0, end = Math.min(2 * RUN, pairs.length - start); i < end; i += 2) {
      pairs[start + i] = re * turns[i] - im * turns[i + 1];
      pairs[start + i + 1] = re * turns[i + 1] + im * turns[i];
    }
  }
}
