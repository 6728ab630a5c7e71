package org.dynstiff.analysis.laplace;

import java.util.Arrays;
import org.dynstiff.numeric.RealSeries;

/** The first terms of one output's series, unfolded, from which it can be summed at any time. */
final class KeptSpectrum {
  private final int most;
  private double[] terms = new double[0];

  KeptSpectrum(int most) {
    this.most = most;
  }

  /** Keeps the terms from one on, which are real and imaginary parts in turn. */
  void add(int from, double[] pairs) {
    int end = Math.min(most, from + pairs.length / 2);
    if (end > from) {
      if (2 * end > terms.length) {
        terms = Arrays.copyOf(terms, 4 * Integer.highestOneBit(end - 1));
      }
      System.arraycopy(pairs, 0, terms, 2 * from, 2 * (end - from));
    }
  }

  /** The shortest series, up to a count, whose window holds back less than this sum of moduli. */
  int enough(int count, double negligible) {
    double sum = 0;
    int length = count;
    for (int i = 2 * count - 1; length > DurbinInversion.FIRST_BAND; length /= 2) {
      for (; i >= length / 2 && sum <= negligible; i--) {
        sum += Math.abs(terms[i]);
      }
      if (!(sum <= negligible)) {
        break;
      }
    }
    return length;
  }

  /** So many terms, under the window that the inversion uses. */
  double[] windowed(int count) {
    double[] pairs = Arrays.copyOf(terms, 2 * count);
    double[] windows = WindowedSum.windows(count / 2, count, count);
    for (int j = 0; j < windows.length; j++) {
      pairs[count + 2 * j] *= windows[j];
      pairs[count + 2 * j + 1] *= windows[j];
    }
    return pairs;
  }

  /** The terms by which that series differs from the one of half its length. */
  double[] lastBand(int count) {
    return RealSeries.sum(windowed(count), -1, windowed(count / 2));
  }
}
