package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** The library's functions that change an array or list in place. */
final class ArrayChanges {
  private ArrayChanges() {}

  static @Nullable Value of(LibraryCall call) {
    Interpreter run = call.run;
    switch (call.member.operation()) {
      case "fill" -> fill(call, line(call, call.value(0)), call.number(1));
      case "fillDiagonal" ->
          fill(call, ArrayShapes.diagonal(line(call, call.value(0), 2)), call.number(1));
      case "copyInto" -> copy(call, call.array(1).flat(true), call.array(0).flat(true));
      case "setEntry" ->
          run.assignments.set(
              run.indexing.entry(call.value(0), call.values(1).subList(0, 2), call.span),
              call.value(3),
              false);
      case "reset" -> reset(call);
      case "resize", "resizeToZeros" ->
          resize(
              call,
              call.member.operation().equals("resize") ? Value.Nothing.UNSET : ScalarValue.ZERO);
      case "scale" ->
          copy(
              call,
              run.operations.each(Operator.TIMES, call.array(0), call.number(1), false),
              call.array(0));
      case "mirrorUpper" -> {
        ArrayValue a = call.matrix(0);
        if (a.rows != a.columns) {
          throw call.notFollowed();
        }
        IntStream.range(0, a.count())
            .filter(i -> i / a.rows > i % a.rows)
            .forEach(i -> run.write(a.slots.get(i), a.at(i % a.rows, i / a.rows)));
      }
      case "addMatrix" -> add(call, call.matrix(2), call.number(3));
      case "addTripleProduct" -> {
        if (call.array(0).overlaps(call.array(2)) || call.array(0).overlaps(call.array(3))) {
          throw call.notFollowed();
        }
        add(
            call,
            ArrayValue.from(
                run.operations.product(
                    call.matrix(2).transposed(),
                    ArrayValue.from(run.operations.product(call.matrix(3), call.matrix(2))))),
            call.number(4));
      }
      case "setBytes" -> {
        if (call.integer(1) != 0) {
          throw new NotFollowedException("sets bytes, and not numbers; use a loop");
        }
        fill(call, bytes(call, 0), ScalarValue.of(0));
      }
      case "copyBytes" -> {
        if (bytes(call, 0).type() != bytes(call, 1).type()
            || (call.name().equals("memcpy") && bytes(call, 0).overlaps(bytes(call, 1)))) {
          throw call.notFollowed();
        }
        copy(call, bytes(call, 1), bytes(call, 0));
      }
      case "copyRange" ->
          copy(
              call,
              stretch(line(call, call.value(0), 1), call.integer(1), call.integer(4)),
              stretch(line(call, call.value(2), 1), call.integer(3), call.integer(4)));
      case "clearRange" -> {
        ArrayValue all = line(call, call.value(0)).flat(false);
        fill(
            call,
            call.count() == 3 ? stretch(all, call.integer(1), call.integer(2)) : all,
            ScalarValue.of(0));
      }
      case "swap" -> swap(call);
      case "append", "extend" -> append(call);
      default -> {
        return null;
      }
    }
    return call.member.operation().matches("fill|copyInto|reset")
            && !call.run.has(LanguageRule.NUMPY_INDICES)
        ? call.value(0)
        : Value.Nothing.NONE;
  }

  /** The array itself, and not one that is made from a list. */
  private static ArrayValue line(LibraryCall call, Value value, int... rank) {
    if (value instanceof ListValue || (rank.length > 0 && ArrayValue.from(value).rank != rank[0])) {
      throw call.notFollowed();
    }
    return ArrayValue.from(value);
  }

  private static void fill(LibraryCall call, ArrayValue array, Value value) {
    array.slots.forEach(slot -> call.run.write(slot, value));
  }

  private static void copy(LibraryCall call, ArrayValue from, ArrayValue to) {
    List<Value> values = from.values();
    if (values.size() != to.count()) {
      throw call.notFollowed();
    }
    IntStream.range(0, values.size()).forEach(i -> call.run.write(to.slots.get(i), values.get(i)));
  }

  private static ArrayValue stretch(ArrayValue vector, int first, int length) {
    if (first < 0 || length < 0 || first + length > vector.count()) {
      throw NotFollowedException.error("lies outside its array; correct the size");
    }
    return vector.view(1, length, 1, i -> vector.slots.get(first + i));
  }

  /** The entries that the last argument's bytes cover. */
  private static ArrayValue bytes(LibraryCall call, int position) {
    Value given =
        call.value(position) instanceof Value.Pointer address
            ? address.slot().value()
            : call.value(position);
    ArrayValue array =
        given instanceof Outside input && input.isResult()
            ? input.opened(1)
            : given instanceof ArrayValue open && open.rank == 1 && open.isOpen()
                ? open
                : line(call, given);
    int width = ArrayShapes.width(array.type());
    if (array.kind != TypeKind.POINTER
        || call.integer(2) % width != 0
        || call.integer(2) / width > array.count()) {
      throw call.notFollowed();
    }
    return stretch(array.flat(false), 0, call.integer(2) / width);
  }

  private static void resize(LibraryCall call, Value filler) {
    List<Integer> sizes = call.sizes(call.values(1));
    ArrayValue array =
        call.value(0) instanceof Outside input
            ? input.opened(sizes.size())
            : call.value(0) instanceof ArrayValue own ? own : line(call, call.value(0));
    int columns = sizes.size() == 2 ? sizes.get(1) : 1;
    NumberType type = array.count() == 0 ? array.entryType : array.type();
    if (filler != Value.Nothing.UNSET
        || array.isOpen()
        || array.rows != sizes.get(0)
        || array.columns != columns) {
      Value entry = NumberConversion.to(type, filler, call.run.language);
      call.run.effects.resize(
          array, ArrayValue.of(sizes.size(), sizes.get(0), columns, type, i -> entry));
    }
  }

  private static void reset(LibraryCall call) {
    if (call.count() > 1) {
      resize(call, Value.Nothing.UNSET);
    }
    ArrayValue array = call.array(0);
    for (int i = 0; i < array.count(); i++) {
      boolean one =
          call.name().equals("setOnes")
              || (call.name().equals("setIdentity") && i / array.columns == i % array.columns);
      call.run.write(array.slots.get(i), ScalarValue.of(one ? 1 : 0));
    }
  }

  /**
   * OpenSees's this = thisFactor * this + factor * other. A factor of zero discards what was there.
   */
  private static void add(LibraryCall call, ArrayValue other, ScalarValue factor) {
    Operations operations = call.run.operations;
    ArrayValue added = operations.each(Operator.TIMES, other, factor, false);
    copy(
        call,
        call.number(1).isZero()
            ? added
            : operations.each(
                Operator.PLUS,
                operations.each(Operator.TIMES, call.array(0), call.number(1), false),
                added,
                false),
        call.array(0));
  }

  private static void swap(LibraryCall call) {
    for (int i = 0; i < 2; i++) {
      if (!(call.place(i) instanceof Value.Reference) || !(call.value(i) instanceof ScalarValue)) {
        Unknown cause = call.notFollowed().at(call.span, call.run.source);
        IntStream.range(0, 2).forEach(each -> call.run.effects.spoil(call.place(each), cause));
        return;
      }
    }
    call.run.assignments.set(call.place(0), call.value(1), false);
    call.run.assignments.set(call.place(1), call.value(0), false);
  }

  private static void append(LibraryCall call) {
    if (!(call.value(0) instanceof ListValue list) || list.kind != ListValue.Kind.LIST) {
      throw call.notFollowed();
    }
    call.run.effects.append(
        list,
        call.member.operation().equals("append")
            ? call.values(1)
            : call.run.control.items(call.value(1)));
  }
}
