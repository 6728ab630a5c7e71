package org.dynstiff.analysis.frame;

import java.util.Arrays;
import org.dynstiff.numeric.Terms;

/** A displacement as a weighted sum of unknowns. Those that are held have negative numbers. */
record Port(int[] unknowns, double[] factors) {
  static final Port NONE = new Port(new int[0], new double[0]);

  static Port of(int unknown) {
    return new Port(new int[] {unknown}, new double[] {1});
  }

  int size() {
    return unknowns.length;
  }

  /** Adds the upper triangle of this port times another, over the free unknowns, to a matrix. */
  void addProduct(Port other, Terms matrix, int value, double factor) {
    for (int i = 0; i < unknowns.length; i++) {
      for (int j = 0; j < other.unknowns.length; j++) {
        if (unknowns[i] >= 0 && unknowns[i] <= other.unknowns[j]) {
          matrix.add(unknowns[i], other.unknowns[j], value, factor * factors[i] * other.factors[j]);
        }
      }
    }
  }

  /** This plus a multiple of another. */
  Port plus(double factor, Port other) {
    if (factor == 0) {
      return this;
    }
    int[] all = Arrays.copyOf(unknowns, size() + other.size());
    double[] weights = Arrays.copyOf(factors, all.length);
    for (int i = 0; i < other.size(); i++) {
      all[size() + i] = other.unknowns[i];
      weights[size() + i] = factor * other.factors[i];
    }
    return new Port(all, weights);
  }
}
