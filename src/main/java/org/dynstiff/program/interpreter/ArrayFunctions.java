package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.Orthography;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** The library's arithmetic of arrays. */
final class ArrayFunctions {
  private ArrayFunctions() {}

  static @Nullable Value of(LibraryCall call) {
    MatrixAlgebra algebra = call.algebra();
    return switch (call.member.operation()) {
      case "plus", "minus", "times", "over", "power", "matrixTimes", "dot" -> arithmetic(call);
      case "square" -> each(call, Operator.TIMES, call.value(0), call.value(0));
      case "inner" -> algebra.inner(call.vector(0), call.vector(1));
      case "outer" ->
          algebra.product(
              call.array(0)
                  .flat(false)
                  .reshaped(call.array(0).count(), 1, false)
                  .as(TypeKind.NATIVE),
              call.array(1).reshaped(1, call.array(1).count(), false).as(TypeKind.NATIVE),
              false);
      case "kronecker" -> kronecker(call);
      case "cross" -> cross(call);
      case "total" -> algebra.sum(call.array(0).values());
      case "pythonSum" ->
          call.run.control.items(call.value(0)).stream()
              .reduce(ScalarValue.of(0), (a, b) -> call.run.operations.binary(Operator.PLUS, a, b));
      case "columnSums" -> {
        ArrayValue a = call.array(0);
        yield a.isVector()
            ? algebra.sum(a.values())
            : ArrayValue.of(
                2,
                1,
                a.columns,
                j -> algebra.sum(a.picked(1, ArrayValue.upTo(a.rows), List.of(j)).values()));
      }
      case "trace" -> algebra.sum(ArrayShapes.diagonal(call.matrix(0)).values());
      case "inverse" ->
          call.value(0) instanceof ScalarValue number
              ? call.run.numbers.of(Operator.OVER, ScalarValue.ONE, number)
              : inverse(call);
      case "solve" -> algebra.product(algebra.inverse(call.matrix(0)), call.array(1), true);
      default -> null;
    };
  }

  private static ArrayValue inverse(LibraryCall call) {
    if (call.matrix(0).kind == TypeKind.EIGEN_ARRAY) {
      throw call.notFollowed();
    }
    ArrayValue inverse = call.algebra().inverse(call.matrix(0));
    // Eigen's inverse of a small matrix reads it while it is assigned.
    inverse.operands = inverse.kind.isEigen() ? List.of(call.matrix(0).transposed()) : List.of();
    return inverse;
  }

  private static Value each(LibraryCall call, Operator operator, Value left, Value right) {
    Value a = ArrayValue.isArray(left) ? ArrayValue.from(left) : left;
    Value b = ArrayValue.isArray(right) ? ArrayValue.from(right) : right;
    if (Stream.of(a, b)
        .anyMatch(
            value -> value instanceof ArrayValue array && array.type() == NumberType.BOOLEAN)) {
      throw call.notFollowed();
    }
    return a instanceof ArrayValue || b instanceof ArrayValue
        ? call.run.operations.each(operator, a, b, call.run.has(LanguageRule.BROADCASTS))
        : call.run.numbers.of(operator, ScalarValue.from(a), ScalarValue.from(b));
  }

  /** NumPy may be given an array for the result. */
  private static Value arithmetic(LibraryCall call) {
    Optional<Value> out = call.option(2, "out");
    call.markChanging(out.isPresent());
    String operation = call.member.operation();
    boolean product = operation.equals("matrixTimes") || operation.equals("dot");
    Value result =
        product && Stream.of(call.value(0), call.value(1)).noneMatch(ScalarValue.class::isInstance)
            ? call.run.operations.product(call.array(0), call.array(1))
            : each(
                call,
                product ? Operator.TIMES : Orthography.named(Operator.class, operation),
                call.value(0) instanceof Outside ? call.array(0) : call.value(0),
                call.value(1));
    if (out.isEmpty()) {
      return result;
    } else if (!(out.get() instanceof ArrayValue target) || !target.type().isFloating()) {
      throw call.notFollowed();
    }
    call.run.assignments.set(out.get(), result, true);
    return out.get();
  }

  private static ArrayValue kronecker(LibraryCall call) {
    int rank = Math.max(call.array(0).rank, call.array(1).rank);
    ArrayValue a = call.run.operations.aligned(call.array(0), rank);
    ArrayValue b = call.run.operations.aligned(call.array(1), rank);
    int columns = a.columns * b.columns;
    if (a.kind != TypeKind.NATIVE || b.kind != TypeKind.NATIVE) {
      throw call.notFollowed();
    }
    return ArrayValue.of(
        rank,
        a.rows * b.rows,
        columns,
        i ->
            call.algebra()
                .times(
                    a.at(i / columns / b.rows, i % columns / b.columns),
                    b.at(i / columns % b.rows, i % b.columns)));
  }

  private static ArrayValue cross(LibraryCall call) {
    ArrayValue first = call.vector(0);
    List<Value> a = first.values();
    List<Value> b = call.vector(1).values();
    if (a.size() != 3 || b.size() != 3 || first.rows != call.vector(1).rows) {
      throw call.notFollowed();
    }
    MatrixAlgebra algebra = call.algebra();
    return ArrayValue.of(
            first.rank,
            first.rows,
            first.columns,
            i ->
                call.run.numbers.ofEntries(
                    Operator.MINUS,
                    algebra.times(a.get((i + 1) % 3), b.get((i + 2) % 3)),
                    algebra.times(a.get((i + 2) % 3), b.get((i + 1) % 3))))
        .as(first.kind);
  }
}
