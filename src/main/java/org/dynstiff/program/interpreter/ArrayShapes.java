package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** The library's functions that measure, rearrange or join arrays, or give a view of one. */
final class ArrayShapes {
  private ArrayShapes() {}

  static @Nullable Value of(LibraryCall call) {
    Value measure = measure(call);
    Value part = measure != null ? measure : part(call);
    return part != null ? part : rearranged(call);
  }

  private static @Nullable Value measure(LibraryCall call) {
    Interpreter run = call.run;
    return switch (call.member.operation()) {
      case "length" ->
          length(
              call,
              call.value(0) instanceof ListValue list
                  ? list.items().size()
                  : call.value(0) instanceof RecordValue table && table.table
                      ? table.members.size()
                      : call.array(0).kind == TypeKind.SYMPY
                          ? call.array(0).count()
                          : call.array(0).rows);
      case "count" ->
          run.count(
              call.value(0) instanceof ListValue list && !run.has(LanguageRule.NUMPY_INDICES)
                  ? list.items().size()
                  : call.array(0).count());
      case "columnCount" -> run.count(call.array(0).columns);
      case "longestSide" ->
          run.count(
              call.array(0).count() == 0 ? 0 : Math.max(call.array(0).rows, call.array(0).columns));
      case "isEmpty" ->
          ScalarValue.of(call.value(0) == Value.Nothing.NONE || call.array(0).count() == 0);
      case "sideLength" -> run.count(side(call, call.value(1)));
      case "fortranSize" ->
          run.count(
              call.option(1, "dim")
                  .map(dim -> side(call, dim))
                  .orElseGet(() -> call.array(0).count()));
      case "shape", "size" -> {
        ArrayValue array = call.array(0);
        List<ScalarValue> sizes =
            Stream.of(array.rows, array.columns).limit(array.rank).map(run::count).toList();
        yield call.count() == 2
            ? run.count(side(call, call.value(1)))
            : run.has(LanguageRule.ALL_MATRICES)
                ? ArrayValue.of(2, 1, sizes.size(), sizes::get)
                : ListValue.of(ListValue.Kind.TUPLE, sizes);
      }
      case "axis" ->
          ArrayValue.of(
              1,
              call.count() == 2 ? side(call, call.value(1)) : call.array(0).count(),
              1,
              i -> run.count(i + 1));
      case "entryType" -> {
        NumberType type =
            call.name().equals("typeof") ? call.number(0).type() : call.array(0).type();
        yield new Value.Word(
            type == NumberType.LONG || type == NumberType.INTEGER
                ? "int"
                : type == NumberType.REAL ? "float" : "");
      }
      case "bytes" -> bytes(call);
      default -> null;
    };
  }

  /** The size of a standard container has no sign. */
  private static ScalarValue length(LibraryCall call, int length) {
    return call.value(0) instanceof ArrayValue array && array.kind == TypeKind.CONTAINER
        ? ScalarValue.of(length).typed(NumberType.UNSIGNED)
        : call.run.count(length);
  }

  private static int side(LibraryCall call, Value which) {
    int side = call.run.integer(which) - call.run.language.firstIndex();
    if (side < 0 || side > 1 || call.value(0) instanceof ListValue) {
      throw call.notFollowed();
    }
    return call.array(0).length(side);
  }

  static int width(NumberType type) {
    return switch (type) {
      case REAL -> Double.BYTES;
      case SINGLE, INTEGER -> Integer.BYTES;
      default -> throw new NotFollowedException("needs the size of a type that is not known");
    };
  }

  private static ScalarValue bytes(LibraryCall call) {
    Slot slot = call.place(0) instanceof Value.Reference variable ? variable.slot() : null;
    if (slot != null && slot.pointer) {
      throw new NotFollowedException(
          "is the size of a pointer, and not of the array; multiply the entries by their size");
    }
    int bytes =
        call.value(0) instanceof ArrayValue array && array.kind == TypeKind.POINTER
            ? call.array(0).count() * width(array.type())
            : width(slot != null ? slot.type : call.number(0).type());
    return ScalarValue.of(bytes).typed(NumberType.UNSIGNED);
  }

  private static @Nullable Value part(LibraryCall call) {
    return switch (call.member.operation()) {
      case "entry" -> call.run.indexing.entry(call.value(0), call.values(1), call.span);
      case "entryFromOne" ->
          call.run.indexing.entry(
              call.value(0),
              call.values(1).stream()
                  .<Value>map(index -> ScalarValue.of(call.run.integer(index) - 1))
                  .toList(),
              call.span);
      case "eigenView" -> {
        ArrayValue view =
            call.array(0).as(call.name().equals("array") ? TypeKind.EIGEN_ARRAY : TypeKind.EIGEN);
        view.view = true;
        yield view;
      }
      case "line" ->
          call.name().equals("row")
              ? block(call, call.integer(1), 0, 1, call.array(0).columns)
              : block(call, 0, call.integer(1), call.array(0).rows, 1);
      case "block" ->
          block(call, call.integer(1), call.integer(2), call.integer(3), call.integer(4));
      case "corner" ->
          block(
              call,
              call.name().startsWith("top") ? 0 : call.array(0).rows - call.integer(1),
              call.name().contains("Left") ? 0 : call.array(0).columns - call.integer(2),
              call.integer(1),
              call.integer(2));
      case "segment" -> {
        int length = call.integer(call.count() - 1);
        int first =
            call.count() == 3
                ? call.integer(1)
                : call.name().equals("head") ? 0 : call.vector(0).count() - length;
        yield call.vector(0).columns == 1
            ? block(call, first, 0, length, 1)
            : block(call, 0, first, 1, length);
      }
      case "diagonalOf" -> diagonal(call.matrix(0));
      case "transpose" ->
          call.value(0) instanceof ScalarValue number
              ? number
              : call.array(0).rank == 1 && call.run.has(LanguageRule.NUMPY_INDICES)
                  ? call.array(0)
                  : transposed(call);
      case "transposedCopy" ->
          call.value(0) instanceof ScalarValue number ? number : transposed(call).copy();
      case "reshape" -> reshaped(call);
      case "ravel" -> shared(call, call.array(0).flat(call.run.language.firstIndex() == 1));
      case "flatten" -> shared(call, call.array(0).flat(false)).copy();
      case "flip" -> {
        ArrayValue a = call.matrix(0);
        boolean down = call.name().endsWith("ud");
        yield a.view(
            2,
            a.rows,
            a.columns,
            i ->
                a.slot(
                    down ? a.rows - 1 - i / a.columns : i / a.columns,
                    down ? i % a.columns : a.columns - 1 - i % a.columns));
      }
      case "symmetricView" -> symmetric(call);
      default -> null;
    };
  }

  private static ArrayValue symmetric(LibraryCall call) {
    ArrayValue a = call.matrix(0);
    boolean upper = call.count() == 1 || call.value(1).equals(new Value.Word("U"));
    if (a.rows != a.columns || (!upper && !call.value(1).equals(new Value.Word("L")))) {
      throw call.notFollowed();
    }
    return a.view(
        2,
        a.rows,
        a.rows,
        i -> i / a.rows <= i % a.rows == upper ? a.slots.get(i) : a.slot(i % a.rows, i / a.rows));
  }

  private static ArrayValue transposed(LibraryCall call) {
    if (call.name().equals("adjoint")
        && call.array(0).values().stream().anyMatch(MatrixAlgebra::isComplex)) {
      throw call.notFollowed();
    }
    return call.array(0).transposed();
  }

  private static ArrayValue block(LibraryCall call, int row, int column, int rows, int columns) {
    ArrayValue array = call.array(0);
    if (Math.min(Math.min(row, column), Math.min(rows, columns)) < 0
        || row + rows > array.rows
        || column + columns > array.columns) {
      throw NotFollowedException.error("lies outside its array; correct the index");
    }
    return array.view(
        columns == 1 ? 1 : 2,
        rows,
        columns,
        i -> array.slot(row + i / columns, column + i % columns));
  }

  static ArrayValue diagonal(ArrayValue matrix) {
    return matrix.view(1, Math.min(matrix.rows, matrix.columns), 1, i -> matrix.slot(i, i));
  }

  /** NumPy gives a view only of entries that lie in order, and else a copy. */
  private static ArrayValue shared(LibraryCall call, ArrayValue view) {
    ArrayValue source = call.array(0);
    if (source.kind != TypeKind.NATIVE) {
      throw call.notFollowed();
    }
    view.contiguous = source.contiguous;
    return !call.run.has(LanguageRule.NUMPY_INDICES) || source.contiguous ? view : view.twin();
  }

  private static ArrayValue reshaped(LibraryCall call) {
    List<Integer> sizes =
        new ArrayList<>(
            call.sizes(call.count() == 1 ? List.of(call.required(1, "shape")) : call.values(1)));
    ArrayValue array = call.array(0);
    Optional<Value> order = Optional.ofNullable(call.keywords().get("order"));
    boolean byColumns = call.run.language.firstIndex() == 1;
    if (order.isPresent() && byColumns) {
      byColumns = call.sizes(List.of(order.get())).get(0) == 1;
    } else if (order.isPresent()) {
      byColumns = order.get().equals(new Value.Word("F"));
      if (!byColumns && !order.get().equals(new Value.Word("C"))) {
        throw call.notFollowed();
      }
    }
    int open = call.run.has(LanguageRule.NUMPY_INDICES) ? sizes.indexOf(-1) : -1;
    if (open >= 0) {
      sizes.set(open, array.count() / Math.max(1, sizes.size() == 2 ? sizes.get(1 - open) : 1));
    }
    // Fortran's order says only how the result is filled.
    ArrayValue flat = array.flat(byColumns || call.run.language.firstIndex() == 1);
    ArrayValue view =
        sizes.size() == 1
            ? flat.reshaped(sizes.get(0), 1, false).flat(false)
            : flat.reshaped(sizes.get(0), sizes.get(1), byColumns);
    return call.run.has(LanguageRule.ASSIGNMENT_COPIES)
        ? view.copy()
        : byColumns && order.isPresent() ? view.twin() : shared(call, view);
  }

  private static @Nullable Value rearranged(LibraryCall call) {
    return switch (call.member.operation()) {
      case "triangle" -> {
        ArrayValue a = call.matrix(0);
        int offset = call.option(1, "k").map(call.run::integer).orElse(0);
        int side = call.name().equals("triu") ? 1 : -1;
        yield ArrayValue.of(
            2,
            a.rows,
            a.columns,
            i ->
                side * (i % a.columns - i / a.columns - offset) >= 0
                    ? a.slots.get(i).value()
                    : zero(a));
      }
      case "diagonal", "diagonalView" -> diagonalMatrix(call);
      case "blocks" -> blocks(call);
      case "stack" -> stacked(call);
      case "tile" -> tiled(call);
      case "blockDiagonal" -> {
        ArrayValue all = MatrixAlgebra.above(List.of());
        for (int i = 0; i < call.count(); i++) {
          ArrayValue next =
              call.run.operations.aligned(
                  call.value(i) instanceof ScalarValue ? call.value(i) : call.array(i), 2);
          all =
              MatrixAlgebra.above(
                  List.of(
                      MatrixAlgebra.beside(List.of(all, zeros(all.rows, next.columns))),
                      MatrixAlgebra.beside(List.of(zeros(next.rows, all.columns), next))));
        }
        yield all;
      }
      case "spread" -> {
        ArrayValue line = call.vector(0);
        ArrayValue columns =
            MatrixAlgebra.beside(
                Collections.nCopies(
                    zeros(call.run.integer(call.required(2, "ncopies")), 1).rows, line));
        yield call.run.integer(call.required(1, "dim")) == 1 ? columns.transposed() : columns;
      }
      case "crossedIndices" ->
          ListValue.of(
              ListValue.Kind.TUPLE,
              List.of(
                  call.vector(0).reshaped(call.vector(0).count(), 1, false),
                  call.vector(1).reshaped(1, call.vector(1).count(), false)));
      default -> null;
    };
  }

  private static ScalarValue zero(ArrayValue like) {
    return like.type().isInteger() ? ScalarValue.of(0) : ScalarValue.ZERO;
  }

  private static ArrayValue zeros(int rows, int columns) {
    return ArrayValue.of(2, rows, columns, i -> ScalarValue.of(0));
  }

  /**
   * A vector gives a matrix, and a matrix its diagonal. NumPy's and Julia's Diagonal may share
   * storage.
   */
  private static ArrayValue diagonalMatrix(LibraryCall call) {
    ArrayValue a = call.array(0);
    boolean matrices = call.run.has(LanguageRule.ALL_MATRICES);
    boolean builds =
        call.name().matches("diagm|Diagonal") || (matrices ? a.isVector() : a.rank == 1);
    if (builds && a.rank == 2 && !matrices) {
      throw call.notFollowed();
    } else if (!builds) {
      return matrices
          ? diagonal(a).reshaped(diagonal(a).rows, 1, true).copy()
          : call.run.has(LanguageRule.NUMPY_INDICES)
              ? diagonal(a).as(TypeKind.NATIVE)
              : diagonal(a).copy();
    }
    int n = a.count();
    ArrayValue matrix =
        ArrayValue.of(2, n, n, i -> i / n == i % n ? a.slots.get(i / n).value() : zero(a));
    for (int i = 0; call.name().equals("Diagonal") && i < n; i++) {
      matrix.slot(i, i).twin(a.slots.get(i));
    }
    return matrix;
  }

  private static ArrayValue line(LibraryCall call, Value item) {
    if (item instanceof ArrayValue array && array.kind != TypeKind.NATIVE) {
      throw call.notFollowed();
    }
    return call.run.operations.aligned(
        item instanceof ScalarValue ? item : ArrayValue.from(item), 2);
  }

  private static ArrayValue blocks(LibraryCall call) {
    List<Value> rows = call.run.control.items(call.value(0));
    if (!rows.stream().allMatch(ListValue.class::isInstance)) {
      throw call.notFollowed();
    }
    return MatrixAlgebra.above(
        rows.stream()
            .map(
                row ->
                    MatrixAlgebra.beside(
                        call.run.control.items(row).stream()
                            .map(item -> line(call, item))
                            .toList()))
            .toList());
  }

  private static ArrayValue fail(LibraryCall call) {
    throw call.notFollowed();
  }

  private static ArrayValue stacked(LibraryCall call) {
    boolean numpy = call.run.has(LanguageRule.NUMPY_INDICES);
    List<Value> items = numpy ? call.run.control.items(call.value(0)) : call.values(0);
    List<ArrayValue> lines = items.stream().map(item -> line(call, item)).toList();
    boolean vectors =
        !call.run.has(LanguageRule.ALL_MATRICES)
            && items.stream()
                .allMatch(item -> item instanceof ScalarValue || ArrayValue.from(item).rank == 1);
    String name = call.name();
    int axis =
        name.equals("concatenate")
            ? call.option(1, "axis").map(call.run::integer).orElse(0)
            : name.startsWith("v") ? 0 : 1;
    if (name.equals("stack")) {
      return MatrixAlgebra.above(
          items.stream()
              .map(item -> ArrayValue.from(item).rank == 1 ? line(call, item) : fail(call))
              .toList());
    } else if (name.equals("column_stack")) {
      return MatrixAlgebra.beside(items.stream().map(ArrayValue::from).toList());
    } else if (numpy && vectors && !name.equals("vstack")) {
      return MatrixAlgebra.beside(lines).flat(false).copy();
    }
    ArrayValue joined = axis == 0 ? MatrixAlgebra.above(lines) : MatrixAlgebra.beside(lines);
    return vectors && !numpy && axis == 0 ? joined.flat(false).copy() : joined;
  }

  private static ArrayValue tiled(LibraryCall call) {
    List<Integer> times = call.sizes(call.values(1));
    ArrayValue a = line(call, call.value(0));
    int rows = times.size() == 2 || call.run.has(LanguageRule.ALL_MATRICES) ? times.get(0) : 1;
    int columns = zeros(1, times.get(times.size() - 1)).columns * a.columns;
    ArrayValue tiled =
        ArrayValue.of(
            2,
            zeros(rows, 1).rows * a.rows,
            columns,
            i -> a.at(i / columns % a.rows, i % columns % a.columns));
    boolean flat =
        call.run.has(LanguageRule.NUMPY_INDICES)
            && times.size() == 1
            && (call.value(0) instanceof ScalarValue || call.array(0).rank == 1);
    return flat ? tiled.flat(false).copy() : tiled;
  }
}
