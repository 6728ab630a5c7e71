package org.dynstiff.numeric.sparse;

import org.dynstiff.numeric.Complex;

/** The upper triangle of a dense front, with threshold pivoting on blocks of order 1 and 2. */
final class FrontMatrix {
  /**
   * A pivot is accepted if its multipliers stay below this, or if what it adds to other entries
   * does. The matrix is scaled to about unit diagonal, so either bounds the growth of rounding.
   */
  private static final double GROWTH = 100;

  /** Stands for a pivot that is exactly zero, so that a singular matrix can still be counted. */
  private static final double TINY = 1e-100;

  double[][] re = new double[0][];
  double[][] im = new double[0][];
  int[] unknowns = new int[0];
  int order;

  /** Whether the imaginary parts are all zero, and so are neither assembled nor stored. */
  final boolean real;

  FrontMatrix(boolean real) {
    this.real = real;
  }

  void reset(int newOrder) {
    order = newOrder;
    if (order > unknowns.length) {
      int room = order + order / 4;
      re = new double[room][room];
      im = new double[room][room];
      unknowns = new int[room];
    }
    for (int i = 0; i < order; i++) {
      double[] rowRe = re[i];
      double[] rowIm = im[i];
      for (int j = i; j < order; j++) {
        rowRe[j] = 0;
        rowIm[j] = 0;
      }
    }
  }

  Complex at(int row, int column) {
    return new Complex(re[row][column], im[row][column]);
  }

  private double size(int i, int j) {
    int row = Math.min(i, j);
    int column = Math.max(i, j);
    return Math.abs(re[row][column]) + Math.abs(im[row][column]);
  }

  /**
   * Moves a safe pivot to place k, from among the places below {@code summed}. Returns its order,
   * or 0 if there is none, and the rest must wait for a later front.
   */
  int choosePivot(int k, int summed) {
    for (int i = k; i < summed; i++) {
      double largest = largest(i, i, k);
      if (!(largest * Math.min(1, largest) > GROWTH * size(i, i))) {
        swap(k, i);
        re[k][k] = size(k, k) < TINY ? TINY : re[k][k];
        return 1;
      }
      int partner = partner(i, k, summed);
      if (partner >= 0 && isSafePair(i, partner, k)) {
        swap(k, Math.min(i, partner));
        swap(k + 1, Math.max(i, partner));
        return 2;
      }
    }
    return 0;
  }

  /** The largest entry of row i from place k on, off the diagonal and outside one column. */
  private double largest(int i, int skipped, int k) {
    double largest = 0;
    for (int j = k; j < i; j++) {
      largest = j == skipped ? largest : Math.max(largest, size(j, i));
    }
    double[] rowRe = re[i];
    double[] rowIm = im[i];
    for (int j = i + 1; j < order; j++) {
      double size = Math.abs(rowRe[j]) + Math.abs(rowIm[j]);
      if (size > largest && j != skipped) {
        largest = size;
      }
    }
    return largest;
  }

  private int partner(int i, int k, int summed) {
    int partner = -1;
    for (int j = k; j < summed; j++) {
      if (j != i && (partner < 0 || size(i, j) > size(i, partner))) {
        partner = j;
      }
    }
    return partner;
  }

  private boolean isSafePair(int i, int j, int k) {
    Complex off = at(Math.min(i, j), Math.max(i, j));
    double determinant = at(i, i).times(at(j, j)).minus(off.times(off)).size();
    double largestI = largest(i, j, k);
    double largestJ = largest(j, i, k);
    double fromI = size(j, j) * largestI + off.size() * largestJ;
    double fromJ = off.size() * largestI + size(i, i) * largestJ;
    double growth = Math.min(Math.max(fromI, fromJ), fromI * largestI + fromJ * largestJ);
    return determinant > 0.25 * off.size() * off.size() && growth <= GROWTH * determinant;
  }

  /** Exchanges places i and j, where i is not above j, in finished rows too. */
  private void swap(int i, int j) {
    if (i == j) {
      return;
    }
    int unknown = unknowns[i];
    unknowns[i] = unknowns[j];
    unknowns[j] = unknown;
    exchange(i, i, j, j);
    for (int k = 0; k < order; k++) {
      if (k != i && k != j) {
        exchange(Math.min(i, k), Math.max(i, k), Math.min(j, k), Math.max(j, k));
      }
    }
  }

  private void exchange(int row, int column, int otherRow, int otherColumn) {
    Complex kept = at(row, column);
    set(row, column, at(otherRow, otherColumn));
    set(otherRow, otherColumn, kept);
  }

  private void set(int row, int column, Complex value) {
    re[row][column] = value.re();
    im[row][column] = value.im();
  }

  /** Eliminates the pivot at k. Its row then holds its inverse and its multipliers. */
  void eliminate(int k) {
    Complex inverse = at(k, k).inverse();
    set(k, k, inverse);
    double[] pivotRe = re[k];
    double[] pivotIm = im[k];
    for (int i = k + 1; i < order; i++) {
      double x = pivotRe[i] * inverse.re() - pivotIm[i] * inverse.im();
      double y = pivotRe[i] * inverse.im() + pivotIm[i] * inverse.re();
      subtract(i, x, y, k);
      pivotRe[i] = x;
      pivotIm[i] = y;
    }
  }

  /** The same for the pivot of order 2 at k. */
  void eliminatePair(int k, Complex determinant) {
    Complex scale = determinant.inverse();
    Complex first = at(k + 1, k + 1).times(scale);
    Complex off = at(k, k + 1).times(scale).negate();
    Complex second = at(k, k).times(scale);
    set(k, k, first);
    set(k, k + 1, off);
    set(k + 1, k + 1, second);
    for (int i = k + 2; i < order; i++) {
      Complex upper = at(k, i).times(first).plus(at(k + 1, i).times(off));
      Complex lower = at(k, i).times(off).plus(at(k + 1, i).times(second));
      subtract(i, upper.re(), upper.im(), k);
      subtract(i, lower.re(), lower.im(), k + 1);
      set(k, i, upper);
      set(k + 1, i, lower);
    }
  }

  /** Takes a multiple of row k from row i. Equal indices on both sides let the loops vectorise. */
  private void subtract(int i, double x, double y, int k) {
    if (x == 0 && y == 0) {
      return;
    }
    double[] rowRe = re[i];
    double[] rowIm = im[i];
    double[] pivotRe = re[k];
    double[] pivotIm = im[k];
    int end = order;
    if (real) {
      for (int j = i; j < end; j++) {
        rowRe[j] -= x * pivotRe[j];
      }
    } else {
      for (int j = i; j < end; j++) {
        double a = pivotRe[j];
        double b = pivotIm[j];
        rowRe[j] -= x * a - y * b;
        rowIm[j] -= x * b + y * a;
      }
    }
  }
}
