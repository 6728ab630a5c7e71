package org.dynstiff.element.precise;

import org.dynstiff.numeric.BigComplex;

/** A small square matrix of long complex numbers. */
final class BigMatrix {
  private final BigComplex[][] entries;

  /** Gives one entry. */
  interface Entries {
    BigComplex at(int row, int column);
  }

  BigMatrix(int size, Entries source) {
    entries = new BigComplex[size][size];
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        entries[i][j] = source.at(i, j);
      }
    }
  }

  /** The matrix [[aa, ab], [ba, bb]]. */
  static BigMatrix of(BigMatrix aa, BigMatrix ab, BigMatrix ba, BigMatrix bb) {
    int n = aa.size();
    return new BigMatrix(
        2 * n, (i, j) -> (i < n ? (j < n ? aa : ab) : (j < n ? ba : bb)).at(i % n, j % n));
  }

  int size() {
    return entries.length;
  }

  BigComplex at(int row, int column) {
    return entries[row][column];
  }

  /** One of the four quarters, each index 0 or 1. */
  BigMatrix quarter(int row, int column) {
    int n = size() / 2;
    return new BigMatrix(n, (i, j) -> at(row * n + i, column * n + j));
  }

  BigMatrix transposed() {
    return new BigMatrix(size(), (i, j) -> at(j, i));
  }

  BigMatrix negate() {
    return new BigMatrix(size(), (i, j) -> at(i, j).negate());
  }

  BigMatrix plus(BigMatrix other) {
    return new BigMatrix(size(), (i, j) -> at(i, j).plus(other.at(i, j)));
  }

  BigMatrix times(BigMatrix other) {
    return new BigMatrix(
        size(),
        (i, j) -> {
          BigComplex sum = at(i, 0).times(other.at(0, j));
          for (int k = 1; k < size(); k++) {
            sum = sum.plus(at(i, k).times(other.at(k, j)));
          }
          return sum;
        });
  }

  /** By Gauss-Jordan exchange steps. A pivot lost to rounding throws ArithmeticException. */
  BigMatrix inverse() {
    BigMatrix result = this;
    for (int pivot = 0; pivot < size(); pivot++) {
      result = result.exchange(pivot);
    }
    return result;
  }

  private BigMatrix exchange(int p) {
    BigComplex reciprocal = BigComplex.of(1, at(p, p).bits()).over(at(p, p));
    return new BigMatrix(
        size(),
        (i, j) -> {
          if (i == p) {
            return j == p ? reciprocal : at(p, j).times(reciprocal).negate();
          }
          BigComplex ratio = at(i, p).times(reciprocal);
          return j == p ? ratio : at(i, j).minus(ratio.times(at(p, j)));
        });
  }
}
