package org.dynstiff.numeric.sparse;

import java.util.Arrays;

/** Rows of fronts, stored one after another in arrays that grow and are then reused. */
final class FrontStorage {
  double[] re = new double[64];
  double[] im = new double[64];
  int[] unknowns = new int[16];
  int values;
  int places;

  void clear() {
    values = 0;
    places = 0;
  }

  /**
   * Stores the front's unknowns from place {@code from} on, and its rows from there to {@code to}.
   */
  void push(FrontMatrix front, int from, int to) {
    int width = front.order - from;
    long needed = values + (long) (to - from) * width;
    if (needed > re.length) {
      re = Arrays.copyOf(re, (int) Math.min(Integer.MAX_VALUE, needed + needed / 2));
      im = Arrays.copyOf(im, re.length);
    }
    if (places + width > unknowns.length) {
      unknowns = Arrays.copyOf(unknowns, 2 * (places + width));
    }
    System.arraycopy(front.unknowns, from, unknowns, places, width);
    places += width;
    for (int i = from; i < to; i++) {
      System.arraycopy(front.re[i], i, re, values, front.order - i);
      if (!front.real) {
        System.arraycopy(front.im[i], i, im, values, front.order - i);
      }
      values += front.order - i;
    }
  }
}
