package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.syntax.TypeKind;

/** Products, inverses and joins of arrays. */
final class MatrixAlgebra {
  /** Cofactors grow with the factorial of the size. */
  private static final int LARGEST_INVERSE = 6;

  private final ScalarArithmetic numbers;

  MatrixAlgebra(ScalarArithmetic numbers) {
    this.numbers = numbers;
  }

  Value sum(List<Value> terms) {
    return terms.stream()
        .reduce((a, b) -> numbers.ofEntries(Operator.PLUS, a, b))
        .orElse(ScalarValue.of(0));
  }

  /** Zero times an entry that lacks only its meaning is zero. */
  Value times(Value a, Value b) {
    for (List<Value> pair : List.of(List.of(a, b), List.of(b, a))) {
      Value other = pair.get(1);
      if (pair.get(0) instanceof ScalarValue number
          && number.isZero()
          && (other instanceof Outside
              || (other instanceof Unknown unknown && unknown.reason().isEmpty()))) {
        return number.typed(NumberType.REAL);
      }
    }
    return numbers.ofEntries(Operator.TIMES, a, b);
  }

  Value inner(ArrayValue a, ArrayValue b) {
    if (!a.isVector()
        || !b.isVector()
        || a.count() != b.count()
        || a.values().stream().anyMatch(MatrixAlgebra::isComplex)) {
      throw new NotFollowedException("needs two real vectors of one length");
    }
    return sum(
        IntStream.range(0, a.count())
            .mapToObj(i -> times(a.slots.get(i).value(), b.slots.get(i).value()))
            .toList());
  }

  static boolean isComplex(Value value) {
    return value instanceof ScalarValue number && number.type() == NumberType.COMPLEX;
  }

  /** With {@code neutral}, a vector on the left is a row. */
  Value product(ArrayValue left, ArrayValue b, boolean neutral) {
    ArrayValue a = neutral && left.rank == 1 ? left.transposed() : left;
    if (a.columns != b.rows) {
      throw NotFollowedException.error(
          "multiplies an array that is %s by one that is %s".formatted(left.shape(), b.shape()));
    }
    boolean row = a != left;
    ArrayValue product =
        ArrayValue.of(
            row || b.rank == 1 ? 1 : 2,
            row ? b.columns : a.rows,
            row ? 1 : b.columns,
            at ->
                sum(
                    IntStream.range(0, a.columns)
                        .mapToObj(k -> times(a.at(at / b.columns, k), b.at(k, at % b.columns)))
                        .toList()));
    product.turned = a.turned && product.rank == 2 && !neutral;
    product.kind = a.kind == TypeKind.NATIVE ? b.kind : a.kind;
    return a.turned && b.rank == 1 && (row || (!neutral && a.kind == TypeKind.NATIVE))
        ? product.at(0, 0)
        : product;
  }

  ArrayValue inverse(ArrayValue a) {
    int n = a.rows;
    if (n != a.columns || n == 0 || n > LARGEST_INVERSE || Unknown.among(a.values()) != null) {
      throw new NotFollowedException(
          "inverts an array that is "
              + a.shape()
              + ", and only square ones up to 6 x 6 are followed",
          a.copy());
    }
    List<Integer> all = ArrayValue.upTo(n);
    ScalarValue determinant = determinant(a, all, all);
    ArrayValue inverse =
        ArrayValue.of(
            2,
            n,
            n,
            at -> {
              ScalarValue minor = determinant(a, without(all, at % n), without(all, at / n));
              return numbers.of(
                  Operator.OVER,
                  (at / n + at % n) % 2 == 0 ? minor : numbers.negated(minor),
                  determinant);
            });
    inverse.kind = a.kind;
    return inverse;
  }

  private static List<Integer> without(List<Integer> indices, int position) {
    return IntStream.range(0, indices.size())
        .filter(i -> i != position)
        .mapToObj(indices::get)
        .toList();
  }

  private ScalarValue determinant(ArrayValue a, List<Integer> rows, List<Integer> columns) {
    ScalarValue sum = rows.isEmpty() ? ScalarValue.ONE : ScalarValue.ZERO;
    for (int j = 0; j < columns.size(); j++) {
      ScalarValue entry = ScalarValue.from(a.at(rows.get(0), columns.get(j)));
      ScalarValue term =
          entry.isZero()
              ? entry
              : numbers.of(
                  Operator.TIMES, entry, determinant(a, without(rows, 0), without(columns, j)));
      sum = numbers.of(j % 2 == 0 ? Operator.PLUS : Operator.MINUS, sum, term);
    }
    return sum;
  }

  /** A number as a block of one entry. A vector is a column. */
  static ArrayValue block(Value value) {
    return value instanceof ScalarValue
            || value instanceof Unknown
            || (value instanceof Outside input && !input.isResult())
        ? ArrayValue.of(2, 1, 1, i -> value)
        : ArrayValue.from(value);
  }

  /** Blocks side by side. Empty ones count for nothing. */
  static ArrayValue beside(List<ArrayValue> blocks) {
    List<ArrayValue> filled = blocks.stream().filter(block -> block.count() > 0).toList();
    int rows = filled.isEmpty() ? 0 : filled.get(0).rows;
    if (filled.stream().anyMatch(block -> block.rows != rows)) {
      throw new NotFollowedException("joins blocks that do not fit", filled.toArray(Value[]::new));
    }
    List<Value> entries = new ArrayList<>();
    for (int i = 0; i < rows; i++) {
      for (ArrayValue block : filled) {
        entries.addAll(block.values().subList(i * block.columns, (i + 1) * block.columns));
      }
    }
    return ArrayValue.of(
        2, rows, filled.stream().mapToInt(block -> block.columns).sum(), entries::get);
  }

  static ArrayValue above(List<ArrayValue> blocks) {
    ArrayValue turned = beside(blocks.stream().map(ArrayValue::transposed).toList());
    return ArrayValue.of(
        2, turned.columns, turned.rows, i -> turned.at(i % turned.rows, i / turned.rows));
  }

  /** An unknown item may be a block of any size. */
  static ArrayValue joined(List<List<Value>> rows) {
    Unknown unknown = Unknown.among(rows.stream().flatMap(List::stream).toList());
    if (unknown != null
        && rows.stream()
            .flatMap(List::stream)
            .anyMatch(item -> item instanceof Unknown || item instanceof Outside)) {
      throw new NotFollowedException("is not followed", unknown);
    }
    return above(
        rows.stream().map(row -> beside(row.stream().map(MatrixAlgebra::block).toList())).toList());
  }
}
