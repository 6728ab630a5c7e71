package org.dynstiff.analysis.laplace;

import java.util.Arrays;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Fourier;
import org.jspecify.annotations.Nullable;

/**
 * Durbin's series for one output, summed one octave at a time under a smooth window. Each octave
 * changes the history by a band of frequencies, and the modulus of that band's complex sum is an
 * envelope which, unlike the change itself, has no accidental zeros.
 */
final class WindowedSum {
  /** The history at every instant that the period resolves, without its value at t = 0. */
  final double[] values;

  /** The envelopes of the latest band and of the one before it. */
  double[] envelope;

  double[] earlier;

  /** Where the terms are kept unfolded too, if they are. */
  @Nullable KeptSpectrum spectrum;

  private final int mask;
  private double[] band;
  private double[] carried;

  WindowedSum(BromwichContour contour, int kept) {
    mask = contour.size() - 1;
    values = new double[kept];
    envelope = new double[contour.instants() + 1];
    earlier = new double[envelope.length];
    band = new double[2 * contour.size()];
    carried = new double[band.length];
  }

  /** Adds the terms from one on. The share that their windows hold back joins the next band. */
  void add(int from, double[] pairs, double[] windows) {
    if (spectrum != null) {
      spectrum.add(from, pairs);
    }
    double[] now = band;
    double[] later = carried;
    for (int j = 0; j < windows.length; j++) {
      int slot = 2 * (from + j & mask);
      double window = windows[j];
      double re = pairs[2 * j];
      double im = pairs[2 * j + 1];
      now[slot] += window * re;
      now[slot + 1] += window * im;
      later[slot] += (1 - window) * re;
      later[slot + 1] += (1 - window) * im;
    }
  }

  /** Ends a band. {@code growth} holds (2 / period) exp(abscissa t) at each instant. */
  void close(Fourier fourier, double[] growth) {
    fourier.synthesise(band);
    double[] latest = earlier;
    for (int j = 0; j < values.length; j++) {
      values[j] += growth[j] * band[2 * j];
    }
    for (int j = 0; j < latest.length; j++) {
      latest[j] = growth[j] * Complex.at(band, j).abs();
    }
    earlier = envelope;
    envelope = latest;
    double[] next = carried;
    carried = band;
    band = next;
    Arrays.fill(carried, 0);
  }

  /** The window at the terms from one to just before another, in a series of some length. */
  static double[] windows(int from, int to, int length) {
    double[] windows = new double[to - from];
    double scale = 2.0 / length;
    for (int k = from; k < to; k++) {
      windows[k - from] = 2 * k <= length ? 1 : window(k * scale - 1);
    }
    return windows;
  }

  /** Falls from 1 to 0 as x runs from 0 to 1, with seven derivatives that vanish at both ends. */
  static double window(double x) {
    double rest = (1 - x) * (1 - x);
    rest *= rest;
    // The first eight terms of the series of (1 - x)^-8.
    double sum = 1 + x * (8 + x * (36 + x * (120 + x * (330 + x * (792 + x * (1716 + x * 3432))))));
    return sum * rest * rest;
  }
}
