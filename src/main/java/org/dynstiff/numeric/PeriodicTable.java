package org.dynstiff.numeric;

/**
 * Interpolates an evenly spaced table of one period, whose length is a power of two. A wave of 16
 * entries or more comes out right to rounding.
 */
public final class PeriodicTable {
  private static final int NODES = 20;

  /** The barycentric weights of evenly spaced nodes, which are binomial coefficients. */
  private static final double[] WEIGHTS = new double[NODES];

  static {
    WEIGHTS[0] = 1;
    for (int j = 1; j < NODES; j++) {
      WEIGHTS[j] = -WEIGHTS[j - 1] * (NODES - j) / j;
    }
  }

  private PeriodicTable() {}

  /** The value at a place, which is counted in entries. */
  public static double at(double[] values, double place) {
    return at(values, 1, place).re();
  }

  /** The same in a table that holds real and imaginary parts in turn. */
  public static Complex pairAt(double[] pairs, double place) {
    return at(pairs, 2, place);
  }

  private static Complex at(double[] table, int width, double place) {
    int mask = table.length - 1;
    int below = (int) Math.floor(place);
    if (place == below) {
      return new Complex(table[width * below & mask], table[width * below + 1 & mask]);
    }
    double re = 0;
    double im = 0;
    double total = 0;
    for (int j = 0; j < NODES; j++) {
      int node = below + j + 1 - NODES / 2;
      double weight = WEIGHTS[j] / (place - node);
      re += weight * table[width * node & mask];
      im += weight * table[width * node + 1 & mask];
      total += weight;
    }
    return new Complex(re / total, im / total);
  }
}
