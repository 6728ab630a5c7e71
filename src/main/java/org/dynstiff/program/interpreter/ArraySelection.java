package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.TypeKind;

/** The entry or the part of an array that some indices pick, by the rules of its language. */
final class ArraySelection {
  /** How far an index may make one of MATLAB's matrices grow. */
  private static final int LONGEST_GROWN = 1000;

  private final Interpreter run;
  private final ArrayValue array;
  private final boolean grows;

  ArraySelection(Interpreter run, ArrayValue array, boolean writing) {
    this.run = run;
    this.array = array;
    grows = writing && run.has(LanguageRule.ALL_MATRICES) && !array.isOpen();
  }

  Value of(List<Subscript> indices, boolean square) {
    if (run.has(LanguageRule.NUMPY_INDICES)) {
      return byNumpy(indices);
    } else if (indices.size() == 2
        && (array.rank == 2 || !run.has(LanguageRule.DECLARES_VARIABLES) || array.kind.isEigen())) {
      return crossed(indices.get(0), indices.get(1));
    } else if (indices.size() != 1) {
      throw new NotFollowedException(
          "has indices that do not fit an array that is " + array.shape());
    }
    Subscript index = indices.get(0);
    boolean ofRows =
        array.kind == TypeKind.POINTER
            || array.kind == TypeKind.CONTAINER
            || (square && (array.isOpen() || !array.isVector()) && run.language.firstIndex() == 0);
    if (array.rank == 1 && !run.has(LanguageRule.ALL_MATRICES)) {
      List<Integer> rows = positions(index, 0);
      return index.isSlice() || index.isListed()
          ? part(shaped(array.picked(1, rows, List.of(0)), index), index.isListed())
          : entry(rows.get(0), 0);
    } else if (ofRows) {
      return row(positions(index, 0).get(0));
    } else if (run.has(LanguageRule.DECLARES_VARIABLES)
        && (!array.isVector() || run.language.firstIndex() == 1)) {
      throw new NotFollowedException("has one index for an array that is " + array.shape());
    }
    return linear(index);
  }

  private List<Integer> positions(Subscript index, int side) {
    int first =
        array.lowerBounds.isEmpty() ? run.language.firstIndex() : array.lowerBounds.get(side);
    int room = side == 0 ? array.rows : array.columns;
    try {
      return index.positions(
          run, array.length(side), grows ? Math.max(room, LONGEST_GROWN) : room, first);
    } catch (NotFollowedException outside) {
      // C may well run on from one row into the next.
      throw outside.isError() && array.view && array.kind == TypeKind.POINTER
          ? new NotFollowedException(
              "runs past the end of a row, which is not followed", array.whole())
          : outside;
    }
  }

  private Value entry(int row, int column) {
    return new Value.Reference(array.slot(row, column), array.whole());
  }

  private ArrayValue row(int index) {
    ArrayValue row = array.picked(1, List.of(index), ArrayValue.upTo(array.columns));
    row.expected = array.expected;
    row.contiguous = true;
    return row;
  }

  private Value part(ArrayValue view, boolean listed) {
    return listed || run.has(LanguageRule.SLICES_COPY) || array.kind == TypeKind.SYMPY
        ? new Value.Part(view)
        : view;
  }

  /** A matrix of indices gives a matrix. */
  private static ArrayValue shaped(ArrayValue picked, Subscript index) {
    ArrayValue like = index.isListed() ? ArrayValue.from(index.value()) : picked;
    return like.rank == 2 ? picked.reshaped(like.rows, like.columns, false) : picked;
  }

  private Value crossed(Subscript first, Subscript second) {
    List<Integer> rows = positions(first, 0);
    List<Integer> columns = positions(second, 1);
    if (Stream.of(first, second)
            .anyMatch(index -> index.isListed() && !ArrayValue.from(index.value()).isVector())
        || (grows && array.count() == 0 && (first.isSlice() || second.isSlice()))) {
      throw new NotFollowedException("has an index whose effect on the shape is not followed");
    }
    grow(
        rows.stream().mapToInt(i -> i + 1).max().orElse(0),
        columns.stream().mapToInt(i -> i + 1).max().orElse(0));
    int rank =
        (int) Stream.of(first, second).filter(index -> index.isSlice() || index.isListed()).count();
    boolean matrices =
        run.has(LanguageRule.ALL_MATRICES)
            || array.kind == TypeKind.NUMPY_MATRIX
            || array.kind == TypeKind.SYMPY;
    return rank == 0
        ? entry(rows.get(0), columns.get(0))
        : part(
            array.picked(matrices ? 2 : rank, rows, columns),
            first.isListed() || second.isListed());
  }

  private void grow(int rows, int columns) {
    if (rows <= array.rows && columns <= array.columns) {
      return;
    }
    int width = Math.max(columns, array.columns);
    ArrayValue larger =
        ArrayValue.of(
            2,
            Math.max(rows, array.rows),
            width,
            NumberType.ANY,
            i ->
                i / width < array.rows && i % width < array.columns
                    ? array.at(i / width, i % width)
                    : ScalarValue.ZERO);
    run.effects.resize(array, larger);
  }

  /** One index runs down the columns. */
  private Value linear(Subscript index) {
    boolean vector = array.rank == 1 && array.isOpen();
    int count = vector ? array.rows : array.closed().count();
    List<Integer> at =
        index.positions(
            run,
            vector ? array.expected : count,
            grows && array.rows <= 1 || grows && array.columns == 1
                ? Math.max(count, LONGEST_GROWN)
                : count,
            run.language.firstIndex());
    int length = at.stream().mapToInt(i -> i + 1).max().orElse(0);
    if (length > count) {
      grow(array.rows > 1 ? length : 1, array.rows > 1 ? 1 : length);
    }
    ArrayValue all = (vector ? array : array.closed()).flat(true);
    if (!index.isSlice() && !index.isListed()) {
      return new Value.Reference(all.slots.get(at.get(0)), array.whole());
    }
    ArrayValue picked = all.picked(1, at, List.of(0));
    if (!run.has(LanguageRule.ALL_MATRICES)) {
      return part(shaped(picked, index), true);
    }
    boolean follows =
        index.isListed()
            && !(array.isVector()
                && array.count() > 1
                && ArrayValue.from(index.value()).isVector());
    boolean row = !index.isSlice() && array.rows == 1;
    return part(
        follows
            ? shaped(picked, index)
            : picked.reshaped(row ? 1 : at.size(), row ? at.size() : 1, true),
        true);
  }

  private Value byNumpy(List<Subscript> indices) {
    List<Subscript> own =
        new ArrayList<>(
            indices.stream().filter(index -> index.value() != Value.Nothing.NONE).toList());
    boolean widens = own.size() < indices.size();
    if (own.size() > array.rank
        || own.isEmpty()
        || (widens && (array.rank == 2 || indices.size() != 2 || !own.get(0).isSlice()))) {
      throw new NotFollowedException(
          "has indices that do not fit an array that is " + array.shape());
    } else if (array.kind == TypeKind.SYMPY && own.size() == 1) {
      if (own.get(0).isSlice() || own.get(0).isListed()) {
        throw new NotFollowedException("has an index whose effect on the shape is not followed");
      }
      return new Value.Reference(
          array.slots.get(own.get(0).positions(run, array.count(), array.count(), 0).get(0)));
    }
    Subscript first = own.get(0);
    if (array.rank == 1) {
      List<Integer> rows = positions(first, 0);
      ArrayValue picked = array.picked(widens ? 2 : 1, rows, List.of(0));
      if (widens) {
        return indices.get(0) == first ? picked : picked.transposed();
      }
      return first.isSlice() || first.isListed()
          ? part(shaped(picked, first), first.isListed())
          : entry(rows.get(0), 0);
    } else if (own.size() == 1
        && !first.isSlice()
        && !first.isListed()
        && array.kind == TypeKind.NATIVE) {
      return row(positions(first, 0).get(0));
    }
    Subscript second = own.size() == 2 ? own.get(1) : Subscript.ALL;
    return first.isListed() && second.isListed() && array.kind != TypeKind.SYMPY
        ? paired(first, second)
        : crossed(first, second);
  }

  /** Two arrays of indices are repeated to one shape, and each pair names an entry. */
  private Value paired(Subscript first, Subscript second) {
    int rank = Math.max(ArrayValue.from(first.value()).rank, ArrayValue.from(second.value()).rank);
    ArrayValue a = run.operations.aligned(ArrayValue.from(first.value()), rank);
    ArrayValue b = run.operations.aligned(ArrayValue.from(second.value()), rank);
    int rows = Math.max(a.rows, b.rows);
    int columns = Math.max(a.columns, b.columns);
    if (!Operations.fits(a, rows, columns)
        || !Operations.fits(b, rows, columns)
        || a.count() * b.count() == 0
        || (rank == 1 && array.kind != TypeKind.NATIVE)) {
      throw new NotFollowedException("has lists of indices that do not pair off");
    }
    List<Integer> down = positions(first, 0);
    List<Integer> across = positions(second, 1);
    return new Value.Part(
        array.view(
            rank,
            rows,
            columns,
            i ->
                array.slot(
                    down.get(i / columns % a.rows * a.columns + i % columns % a.columns),
                    across.get(i / columns % b.rows * b.columns + i % columns % b.columns))));
  }
}
