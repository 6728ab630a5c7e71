package org.dynstiff.numeric;

/**
 * The fast Fourier transform of a power of two of points. Every twiddle factor comes from its own
 * sine and cosine, because a Laplace inversion magnifies the drift of a recurrence.
 */
public final class Fourier {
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
    int shift = 32 - Integer.numberOfTrailingZeros(size);
    for (int i = 1; i < size; i++) {
      int j = Integer.reverse(i) >>> shift;
      if (i < j) {
        Complex first = Complex.at(pairs, i);
        Complex.at(pairs, j).store(pairs, i);
        first.store(pairs, j);
      }
    }
    for (int half = 1; half < size; half *= 2) {
      for (int start = 0; start < size; start += 2 * half) {
        butterflies(pairs, start, half);
      }
    }
  }

  private void butterflies(double[] pairs, int start, int half) {
    int stride = size / half;
    for (int k = 0; k < half; k++) {
      int low = 2 * (start + k);
      int high = low + 2 * half;
      double cos = twiddles[k * stride];
      double sin = twiddles[k * stride + 1];
      double re = pairs[high] * cos - pairs[high + 1] * sin;
      double im = pairs[high] * sin + pairs[high + 1] * cos;
      pairs[high] = pairs[low] - re;
      pairs[high + 1] = pairs[low + 1] - im;
      pairs[low] += re;
      pairs[low + 1] += im;
    }
  }
}
