package org.dynstiff.symbolic.algebra;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;

/** A small square matrix of series. */
public final class SeriesMatrix {
  private final List<List<Series>> rows;

  private SeriesMatrix(List<List<Series>> rows) {
    this.rows = rows;
  }

  public static SeriesMatrix of(int size, Matrix.Entries<Series> entries) {
    return new SeriesMatrix(Matrix.of(size, size, entries).rows());
  }

  public int size() {
    return rows.size();
  }

  public Series get(int row, int column) {
    return rows.get(row).get(column);
  }

  public SeriesMatrix times(SeriesMatrix other) {
    return of(size(), (i, j) -> sum(k -> get(i, k).times(other.get(k, j))));
  }

  public Series determinant() {
    return size() == 0 ? Series.ONE : sum(j -> get(0, j).times(cofactor(0, j)));
  }

  /** The inverse times the determinant. */
  public SeriesMatrix adjugate() {
    return of(size(), (i, j) -> cofactor(j, i));
  }

  private Series cofactor(int row, int column) {
    Series minor =
        of(size() - 1, (i, j) -> get(i < row ? i : i + 1, j < column ? j : j + 1)).determinant();
    return (row + column) % 2 == 0 ? minor : minor.negate();
  }

  private Series sum(IntFunction<Series> term) {
    return IntStream.range(0, size()).mapToObj(term).reduce(Series::plus).orElseThrow();
  }
}
