package org.dynstiff.numeric;

/**
 * The fast Fourier transform of a power of two of points. Every twiddle factor comes from its own
 * sine and cosine, because a Laplace inversion magnifies the drift of a recurrence.
 */
public final class Fourier {
  /** So many twiddle factors are gathered at a time. Read in place, each would miss the cache. */
  private static final int RUN = 512;

  private final int size;

  /** The cosines of a quarter of a turn. Read backwards, they are its sines. */
  private final double[] cosines;

  /** Prepares for transforms of up to this many points. */
  public Fourier(int size) {
    this.size = size;
    cosines = new double[size / 4 + 1];
    for (int k = 0; k <= size / 8; k++) {
      cosines[size / 4 - k] = Math.sin(2 * Math.PI * k / size);
      cosines[k] = Math.cos(2 * Math.PI * k / size);
    }
  }

  /** Replaces x_j by the sum of x_k exp(2 pi i j k / n). Real and imaginary parts alternate. */
  public void synthesise(double[] pairs) {
    int count = Math.min(size, pairs.length / 2);
    int block = count / occupied(pairs, count);
    spread(pairs, count, block);
    if (Integer.numberOfTrailingZeros(count / block) % 2 == 1) {
      joinPairs(pairs, count, block);
      block *= 2;
    }
    double[] turns = new double[4 * Math.min(RUN, count)];
    for (; block < count; block *= 4) {
      int run = Math.min(RUN, block);
      for (int first = 0; first < block; first += run) {
        gather(first, run, size / block / 4, turns);
        for (int start = first; start < count; start += 4 * block) {
          joinFours(pairs, start, block, turns, run);
        }
      }
    }
  }

  /**
   * The real part of the same sum at some number of points, in half the work. The even and the odd
   * points ride on the real and imaginary parts of one transform.
   *
   * @param pairs at most a quarter as many terms as there are points
   */
  public double[] realSums(double[] pairs, int points) {
    double[] sums = new double[points];
    sums[0] = pairs[0];
    sums[1] = pairs[0];
    for (int i = 2, k = size / points; i < pairs.length; i += 2, k += size / points) {
      double re = pairs[i] / 2;
      double im = pairs[i + 1] / 2;
      double turnedRe = re * cosines[k] - im * cosines[size / 4 - k];
      double turnedIm = re * cosines[size / 4 - k] + im * cosines[k];
      sums[i] = re - turnedIm;
      sums[i + 1] = im + turnedRe;
      sums[points - i] = re + turnedIm;
      sums[points - i + 1] = turnedRe - im;
    }
    synthesise(sums);
    return sums;
  }

  /** The least power of two past which every term is zero. */
  private static int occupied(double[] pairs, int count) {
    int last = 2 * count - 1;
    while (last > 0 && pairs[last] == 0) {
      last--;
    }
    return Math.max(1, 2 * Integer.highestOneBit(last / 2));
  }

  /**
   * Puts the terms in bit-reversed order, each over a whole block. That is all that the first
   * stages would do with the zeros, and many instants from few frequencies are mostly zeros.
   */
  private static void spread(double[] pairs, int points, int block) {
    int count = points / block;
    int shift = Integer.SIZE - Integer.numberOfTrailingZeros(count);
    for (int i = 1; i < count; i++) {
      int j = Integer.reverse(i) >>> shift;
      if (i < j) {
        double re = pairs[2 * i];
        double im = pairs[2 * i + 1];
        pairs[2 * i] = pairs[2 * j];
        pairs[2 * i + 1] = pairs[2 * j + 1];
        pairs[2 * j] = re;
        pairs[2 * j + 1] = im;
      }
    }
    for (int j = points - 1; j > 0 && block > 1; j--) {
      int i = j >> Integer.numberOfTrailingZeros(block);
      pairs[2 * j] = pairs[2 * i];
      pairs[2 * j + 1] = pairs[2 * i + 1];
    }
  }

  /** The cosine of k steps, up to half a turn. */
  private double cos(int k) {
    return k <= size / 4 ? cosines[k] : -cosines[size / 2 - k];
  }

  private double sin(int k) {
    return cosines[Math.abs(size / 4 - k)];
  }

  /** For each of a run of multiples of a step, the factor of its angle and of twice that. */
  private void gather(int first, int run, int step, double[] turns) {
    for (int i = 0, k = first * step; i < 4 * run; i += 4, k += step) {
      turns[i] = cosines[k];
      turns[i + 1] = cosines[size / 4 - k];
      turns[i + 2] = cos(2 * k);
      turns[i + 3] = sin(2 * k);
    }
  }

  /** One stage, which joins the transforms of neighbouring blocks. */
  private void joinPairs(double[] pairs, int count, int block) {
    for (int start = 0; start < count; start += 2 * block) {
      for (int k = 0; k < block; k++) {
        int low = 2 * (start + k);
        int high = low + 2 * block;
        double cos = k == 0 ? 1 : cos(k * (size / block / 2));
        double sin = k == 0 ? 0 : sin(k * (size / block / 2));
        double re = pairs[high] * cos - pairs[high + 1] * sin;
        double im = pairs[high] * sin + pairs[high + 1] * cos;
        pairs[high] = pairs[low] - re;
        pairs[high + 1] = pairs[low + 1] - im;
        pairs[low] += re;
        pairs[low + 1] += im;
      }
    }
  }

  /** Two stages at once, which halves the passes through memory. */
  private static void joinFours(double[] x, int start, int block, double[] turns, int run) {
    for (int i = 0, a = 2 * start; i < 4 * run; i += 4, a += 2) {
      int b = a + 2 * block;
      int c = b + 2 * block;
      int d = c + 2 * block;
      double cos = turns[i + 2];
      double sin = turns[i + 3];
      double secondRe = x[b] * cos - x[b + 1] * sin;
      double secondIm = x[b] * sin + x[b + 1] * cos;
      double fourthRe = x[d] * cos - x[d + 1] * sin;
      double fourthIm = x[d] * sin + x[d + 1] * cos;
      cos = turns[i];
      sin = turns[i + 1];
      double re = x[c] + fourthRe;
      double im = x[c + 1] + fourthIm;
      double evenRe = re * cos - im * sin;
      double evenIm = re * sin + im * cos;
      re = x[c] - fourthRe;
      im = x[c + 1] - fourthIm;
      double oddRe = -(re * sin + im * cos);
      double oddIm = re * cos - im * sin;
      re = x[a];
      im = x[a + 1];
      x[a] = re + secondRe + evenRe;
      x[a + 1] = im + secondIm + evenIm;
      x[c] = re + secondRe - evenRe;
      x[c + 1] = im + secondIm - evenIm;
      x[b] = re - secondRe + oddRe;
      x[b + 1] = im - secondIm + oddIm;
      x[d] = re - secondRe - oddRe;
      x[d + 1] = im - secondIm - oddIm;
    }
  }
}
