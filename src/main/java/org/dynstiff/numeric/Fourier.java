package org.dynstiff.numeric;

/**
 * The fast Fourier transform of a power of two of points. Every twiddle factor comes from its own
 * sine and cosine, because a Laplace inversion magnifies the drift of a recurrence.
 */
public final class Fourier {
  /** So many twiddle factors are gathered at a time. Read in place, each would miss the cache. */
  private static final int RUN = 1024;

  private final int size;
  private final double[] twiddles;

  public Fourier(int size) {
    this.size = size;
    twiddles = new double[size];
    for (int k = 0; k < size / 2; k++) {
      twiddles[2 * k] = Math.cos(2 * Math.PI * k / size);
      twiddles[2 * k + 1] = Math.sin(2 * Math.PI * k / size);
    }
  }

  /** Replaces x_j by the sum of x_k exp(2 pi i j k / n). Real and imaginary parts alternate. */
  public void synthesise(double[] pairs) {
    int block = size / occupied(pairs);
    spread(pairs, block);
    double[] turns = new double[2 * Math.min(RUN, size)];
    for (int half = block; half < size; half *= 2) {
      int run = Math.min(RUN, half);
      for (int first = 0; first < half; first += run) {
        for (int k = 0; k < run; k++) {
          Complex.at(twiddles, (first + k) * (size / half / 2)).store(turns, k);
        }
        for (int start = first; start < size; start += 2 * half) {
          butterflies(pairs, start, half, turns, run);
        }
      }
    }
  }

  /** The least power of two past which every term is zero. */
  private int occupied(double[] pairs) {
    int last = 2 * size - 1;
    while (last > 0 && pairs[last] == 0) {
      last--;
    }
    return Math.max(1, 2 * Integer.highestOneBit(last / 2));
  }

  /**
   * Puts the terms in bit-reversed order, each over a whole block. That is all that the first
   * stages would do with the zeros, and many instants from few frequencies are mostly zeros.
   */
  private void spread(double[] pairs, int block) {
    int count = size / block;
    int shift = Integer.SIZE - Integer.numberOfTrailingZeros(count);
    for (int i = 1; i < count; i++) {
      int j = Integer.reverse(i) >>> shift;
      if (i < j) {
        Complex first = Complex.at(pairs, i);
        Complex.at(pairs, j).store(pairs, i);
        first.store(pairs, j);
      }
    }
    for (int i = count - 1; i >= 0 && block > 1; i--) {
      Complex term = Complex.at(pairs, i);
      for (int j = i * block; j < (i + 1) * block; j++) {
        term.store(pairs, j);
      }
    }
  }

  private static void butterflies(double[] pairs, int start, int half, double[] turns, int run) {
    for (int k = 0; k < run; k++) {
      int low = 2 * (start + k);
      int high = low + 2 * half;
      double cos = turns[2 * k];
      double sin = turns[2 * k + 1];
      double re = pairs[high] * cos - pairs[high + 1] * sin;
      double im = pairs[high] * sin + pairs[high + 1] * cos;
      pairs[high] = pairs[low] - re;
      pairs[high + 1] = pairs[low + 1] - im;
      pairs[low] += re;
      pairs[low + 1] += im;
    }
  }
}
