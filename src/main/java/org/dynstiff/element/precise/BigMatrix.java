package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;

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

  /** By Gauss-Jordan elimination. A pivot lost to rounding throws a NoValueException. */
  BigMatrix inverse() {
    int n = size();
    int bits = at(0, 0).bits();
    List<BigComplex[]> rows = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      BigComplex[] row = Arrays.copyOf(entries[i], 2 * n);
      Arrays.fill(row, n, 2 * n, BigComplex.of(0, bits));
      row[n + i] = BigComplex.of(1, bits);
      rows.add(row);
    }
    for (int k = 0; k < n; k++) {
      for (int i = k + 1; i < n; i++) {
        Collections.swap(rows, k, rows.get(i)[k].scale() > rows.get(k)[k].scale() ? i : k);
      }
      BigComplex[] pivot = rows.get(k);
      BigComplex reciprocal = BigComplex.of(1, bits).over(pivot[k]);
      Arrays.setAll(pivot, j -> pivot[j].times(reciprocal));
      for (BigComplex[] row : rows) {
        BigComplex factor = row[k];
        Arrays.setAll(row, j -> row == pivot ? row[j] : row[j].minus(factor.times(pivot[j])));
      }
    }
    return new BigMatrix(n, (i, j) -> rows.get(i)[n + j]);
  }
}
