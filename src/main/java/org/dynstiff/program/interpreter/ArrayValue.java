package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** A vector or matrix, or a view of some entries of one. Its slots are listed row after row. */
final class ArrayValue implements Value {
  private static final int MOST_ENTRIES = 10_000;

  /** 1 or 2. A vector has one column. */
  int rank;

  int rows;
  int columns;
  List<Slot> slots;
  TypeKind kind = TypeKind.NATIVE;

  /** The type that its entries are to have, while it has none. */
  NumberType entryType = NumberType.UNSEEN;

  /** The array that it is a view of; null if it is no view. */
  private @Nullable ArrayValue parent;

  /** The first index of each side, where a declaration gives one. */
  List<Integer> lowerBounds = List.of();

  /** Whether it shares the slots of another array. */
  boolean view;

  /** Whether NumPy is known to keep it row after row, so that reshaping it gives a view. */
  boolean contiguous = true;

  /** Whether it is the transpose of a vector, whose product with a vector is a number. */
  boolean turned;

  /** The arrays that Eigen would read entry by entry as it assigns this one. */
  List<ArrayValue> operands = List.of();

  /** Those whose product it holds, which Eigen works out first unless it is told not to. */
  List<ArrayValue> factors = List.of();

  /** Whether it is Eigen's noalias() of an array. */
  boolean unguarded;

  /** Why not even its size is known any more. */
  @Nullable Unknown lost;

  /**
   * For a result whose size is not declared, the size of the quantity, or 0 if that does not tell.
   * It then has spare rows and columns. Otherwise negative.
   */
  int expected = -1;

  private ArrayValue(int rank, int rows, int columns, List<Slot> slots) {
    this.rank = rank;
    this.rows = rows;
    this.columns = columns;
    this.slots = slots;
  }

  /** The entries are numbered row after row, and must be of the type. */
  static ArrayValue of(int rank, int rows, int columns, NumberType type, IntFunction<Value> entry) {
    if (rows < 0 || columns < 0 || (long) Math.max(1, rows) * Math.max(1, columns) > MOST_ENTRIES) {
      throw new NotFollowedException(
          "is past the limit of " + MOST_ENTRIES + " entries; audit a smaller part");
    }
    return new ArrayValue(
        rank,
        rows,
        columns,
        IntStream.range(0, rows * columns).mapToObj(i -> new Slot(type, entry.apply(i))).toList());
  }

  /** Its type is the widest of its entries'. */
  static ArrayValue of(int rank, int rows, int columns, IntFunction<Value> entry) {
    List<Value> values = of(rank, rows, columns, NumberType.ANY, entry).values();
    NumberType widest =
        values.stream()
            .map(value -> value instanceof ScalarValue number ? number.type() : NumberType.DOUBTFUL)
            .max(Comparator.naturalOrder())
            .orElse(NumberType.REAL);
    NumberType type = widest == NumberType.UNBOUNDED ? NumberType.LONG : widest;
    return of(rank, rows, columns, type, i -> entry(values.get(i), type));
  }

  private static Value entry(Value value, NumberType type) {
    return value instanceof Unknown || value instanceof Outside || value == Value.Nothing.UNSET
        ? value
        : NumberConversion.to(type, ScalarValue.from(value));
  }

  static ArrayValue vector(List<? extends Value> values) {
    return of(1, values.size(), 1, values::get);
  }

  /** Whether a value is an array, or a list that could be made into one. */
  static boolean isArray(Value value) {
    return value instanceof ArrayValue || value instanceof ListValue;
  }

  /** An array as it is, or a new one from a list or from a list of rows. */
  static ArrayValue from(Value value) {
    if (value instanceof ArrayValue array && array.lost == null) {
      return array.closed();
    } else if (value instanceof Outside input && input.isResult()) {
      return input.opened(0).closed();
    } else if (!(value instanceof ListValue list)) {
      throw new NotFollowedException(
          "needs an array",
          value instanceof ArrayValue array ? Objects.requireNonNull(array.lost) : value);
    } else if (list.items().stream().noneMatch(ArrayValue::isArray)) {
      return vector(list.items());
    } else {
      List<ArrayValue> lines = list.items().stream().map(ArrayValue::row).toList();
      int width = lines.get(0).rows;
      if (lines.stream().anyMatch(line -> line.rows != width)) {
        throw new NotFollowedException("has rows of different lengths");
      }
      return of(2, lines.size(), width, i -> lines.get(i / width).slots.get(i % width).value());
    }
  }

  private static ArrayValue row(Value item) {
    boolean nested =
        item instanceof ListValue list
            ? list.items().stream().anyMatch(ArrayValue::isArray)
            : from(item).rank > 1;
    if (nested) {
      throw new NotFollowedException("has more than two indices");
    }
    return from(item);
  }

  boolean isOpen() {
    return expected >= 0;
  }

  /** Without its spare rows and columns. */
  ArrayValue closed() {
    if (expected == 0) {
      throw new NotFollowedException(
          "needs the size of an array that is not declared; choose lines that give it");
    }
    return !isOpen() ? this : picked(rank, upTo(expected), upTo(rank == 1 ? 1 : expected));
  }

  static List<Integer> upTo(int count) {
    return IntStream.range(0, count).boxed().toList();
  }

  ArrayValue whole() {
    return parent == null ? this : parent;
  }

  /** The length of a side, without what is spare. */
  int length(int side) {
    return isOpen() && side < rank ? expected : side == 0 ? rows : columns;
  }

  int count() {
    return slots.size();
  }

  boolean isVector() {
    return rows == 1 || columns == 1;
  }

  NumberType type() {
    return slots.isEmpty() ? NumberType.REAL : slots.get(0).type;
  }

  Slot slot(int row, int column) {
    return slots.get(row * columns + column);
  }

  Value at(int row, int column) {
    return slot(row, column).value();
  }

  List<Value> values() {
    return slots.stream().map(Slot::value).toList();
  }

  /** Such as "2 x 3". */
  String shape() {
    return rank == 1 ? rows + " long" : rows + " x " + columns;
  }

  /** Another array on some of the same slots. */
  ArrayValue view(int newRank, int newRows, int newColumns, IntFunction<Slot> slot) {
    ArrayValue result =
        new ArrayValue(
            newRank,
            newRows,
            newColumns,
            IntStream.range(0, newRows * newColumns).mapToObj(slot).toList());
    result.kind = kind;
    result.view = true;
    result.parent = whole();
    result.contiguous = false;
    result.operands =
        operands.stream()
            .map(operand -> operand.count() == count() ? operand.following(this, result) : operand)
            .toList();
    result.factors = factors;
    return result;
  }

  /** The view of this array that corresponds to one of another of its size. */
  private ArrayValue following(ArrayValue whole, ArrayValue part) {
    return new ArrayValue(
        part.rank,
        part.rows,
        part.columns,
        part.slots.stream().map(slot -> slots.get(whole.slots.indexOf(slot))).toList());
  }

  /** The entries in some rows and columns, which for a rank of 1 lie in one line. */
  ArrayValue picked(int newRank, List<Integer> someRows, List<Integer> someColumns) {
    int width = someColumns.size();
    if ((long) someRows.size() * width > MOST_ENTRIES) {
      throw new NotFollowedException(
          "is past the limit of " + MOST_ENTRIES + " entries; audit a smaller part");
    }
    return view(
        newRank,
        someRows.size() * (newRank == 1 ? width : 1),
        newRank == 1 ? 1 : width,
        i -> slot(someRows.get(i / width), someColumns.get(i % width)));
  }

  ArrayValue transposed() {
    ArrayValue result = view(turned ? 1 : 2, columns, rows, i -> slot(i % rows, i / rows));
    result.turned = rank == 1;
    return result;
  }

  /** All entries as a vector. */
  ArrayValue flat(boolean byColumns) {
    return view(1, count(), 1, i -> byColumns ? slot(i % rows, i / rows) : slots.get(i));
  }

  ArrayValue reshaped(int newRows, int newColumns, boolean byColumns) {
    if (newRows < 0 || newColumns < 0 || (long) newRows * newColumns != count()) {
      throw NotFollowedException.error(
          "gives a shape that does not fit an array that is " + shape());
    }
    List<Slot> all = flat(byColumns).slots;
    return view(
        2,
        newRows,
        newColumns,
        i -> all.get(byColumns ? i % newColumns * newRows + i / newColumns : i));
  }

  /** The entries from one on, in the order of storage, as a pointer to that one sees them. */
  ArrayValue tail(Slot first, boolean byColumns) {
    List<Slot> all = flat(byColumns).slots;
    int start = all.indexOf(first);
    return view(1, count() - start, 1, i -> all.get(start + i));
  }

  /** This array with other operators and methods. */
  ArrayValue as(TypeKind other) {
    ArrayValue result = view(rank, rows, columns, slots::get);
    result.kind = other;
    result.view = view;
    result.parent = parent;
    result.contiguous = contiguous;
    result.turned = turned;
    return result;
  }

  /** A new array of this shape and kind. */
  ArrayValue map(UnaryOperator<Value> change) {
    return like(of(rank, rows, columns, i -> change.apply(slots.get(i).value())));
  }

  ArrayValue copy() {
    return like(of(rank, rows, columns, type(), i -> slots.get(i).value()));
  }

  ArrayValue copy(NumberType type, SourceLanguage language) {
    return like(
        of(
            rank,
            rows,
            columns,
            type,
            i -> NumberConversion.to(type, slots.get(i).value(), language)));
  }

  private ArrayValue like(ArrayValue made) {
    made.kind = kind;
    made.turned = turned;
    made.contiguous = contiguous || isVector();
    return made;
  }

  /** One of which it is not known whether it is a copy or a view. */
  ArrayValue twin() {
    ArrayValue copy = copy();
    IntStream.range(0, count()).forEach(i -> slots.get(i).twin(copy.slots.get(i)));
    return copy;
  }

  /** Takes the size and the slots of another, as when it is resized. */
  void become(ArrayValue other) {
    rank = other.rank;
    rows = other.rows;
    columns = other.columns;
    slots = other.slots;
    expected = -1;
    lost = null;
  }

  boolean overlaps(ArrayValue other) {
    return !Collections.disjoint(new HashSet<>(slots), other.slots);
  }
}
