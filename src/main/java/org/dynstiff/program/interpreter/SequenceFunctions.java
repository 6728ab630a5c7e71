package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** The library's functions of lists, iterators, dicts, records and strings. */
final class SequenceFunctions {
  /** Keeps the product of long ranges from filling the memory. */
  private static final int MOST_COMBINATIONS = 10_000;

  private SequenceFunctions() {}

  static @Nullable Value of(LibraryCall call) {
    Interpreter run = call.run;
    return switch (call.member.operation()) {
      case "range" -> range(call);
      case "sequence" ->
          ListValue.of(
              call.name().equals("list") ? ListValue.Kind.LIST : ListValue.Kind.TUPLE,
              run.control.items(call.value(0)));
      case "reversed" -> {
        List<Value> items = new ArrayList<>(run.control.items(call.value(0)));
        Collections.reverse(items);
        yield iterator(call, items);
      }
      case "enumerate" ->
          zipped(
              call,
              List.of(
                  new Value.Counter(
                      call.option(1, "start").map(run::integer).orElse(run.language.firstIndex())),
                  call.value(0)));
      case "zip" -> zipped(call, call.values(0));
      case "counter" -> new Value.Counter(call.count() == 0 ? 0 : call.integer(0));
      case "combinations" ->
          combinations(call, call.values(0).stream().map(run.control::items).toList());
      case "allIndices" ->
          combinations(
              call,
              call.sizes(call.values(0)).stream().map(size -> indices(size).values()).toList());
      case "diagonalIndices" ->
          ListValue.of(ListValue.Kind.TUPLE, Collections.nCopies(2, indices(call.integer(0))));
      case "deal" ->
          call.count() == 1 ? call.value(0) : ListValue.of(ListValue.Kind.TUPLE, call.values(0));
      case "toList" ->
          ListValue.of(
              ListValue.Kind.LIST,
              call.array(0).rank == 1
                  ? call.array(0).values()
                  : run.control.items(call.array(0).as(TypeKind.NATIVE)).stream()
                      .map(row -> ListValue.of(ListValue.Kind.LIST, ArrayValue.from(row).values()))
                      .toList());
      case "shallowCopy", "deepCopy" ->
          copy(call, call.value(0), call.member.operation().equals("deepCopy"));
      case "table" -> {
        RecordValue table = new RecordValue(null, true);
        call.keywords().forEach((name, value) -> table.put(new Value.Word(name), value));
        yield table;
      }
      case "structure" -> structure(call);
      case "recordType" ->
          new Value.TypeName(
              null,
              call.value(1) instanceof Value.Word names
                  ? List.of(names.text().strip().split("[,\\s]+"))
                  : run.control.items(call.value(1)).stream().map(name -> word(name)).toList());
      case "lookUp" -> {
        run.indexing.relyOnKey(call.value(1));
        yield Optional.ofNullable(table(call).members.get(RecordValue.keyOf(call.value(1))))
            .map(Slot::value)
            .or(() -> call.option(2, ""))
            .orElse(Value.Nothing.NONE);
      }
      case "pairs" -> {
        RecordValue table = table(call);
        yield zipped(call, List.of(table, table.fields()));
      }
      case "changeCase" ->
          new Value.Word(
              call.name().equals("lower")
                  ? word(call.value(0)).toLowerCase(Locale.ROOT)
                  : word(call.value(0)).toUpperCase(Locale.ROOT));
      case "sameWord" -> ScalarValue.of(word(call.value(0)).equals(word(call.value(1))));
      default -> null;
    };
  }

  private static RecordValue structure(LibraryCall call) {
    RecordValue record = new RecordValue(null, false);
    for (int i = 0; i < call.count(); i += 2) {
      record.members.put(
          word(call.value(i)),
          new Slot(call.run.assignments.copied(call.required(i + 1, ""), false)));
    }
    return record;
  }

  private static ListValue range(LibraryCall call) {
    if (call.values(0).stream()
        .anyMatch(bound -> bound instanceof ScalarValue number && number.type().isFloating())) {
      throw new NotFollowedException(
          "has a bound of a real type, which is an error; make it an integer");
    }
    return ListValue.of(ListValue.Kind.LIST, ArrayMakers.range(call).values());
  }

  private static RecordValue table(LibraryCall call) {
    if (call.value(0) instanceof RecordValue table) {
      return table;
    }
    throw call.notFollowed();
  }

  private static String word(Value value) {
    if (value instanceof Value.Word word) {
      return word.text();
    }
    throw new NotFollowedException("needs a string", value);
  }

  /** Its items are read now, so the lists that they come from must not change before it is used. */
  private static ListValue iterator(LibraryCall call, List<? extends Value> items) {
    ListValue iterator =
        ListValue.of(
            call.run.has(LanguageRule.ITERATORS_EMPTY)
                ? ListValue.Kind.ITERATOR
                : ListValue.Kind.TUPLE,
            items);
    for (Value source : call.values(0)) {
      // NumPy's rows are views, which stay live.
      List<Slot> slots =
          new ArrayList<>(
              source instanceof ListValue list
                  ? list.slots
                  : source instanceof ArrayValue array
                          && (array.rank == 1 || !call.run.has(LanguageRule.NUMPY_INDICES))
                      ? array.flat(true).slots
                      : List.of());
      if (call.name().equals("reversed")) {
        Collections.reverse(slots);
      }
      iterator.readFrom(slots);
    }
    return iterator;
  }

  private static ListValue zipped(LibraryCall call, List<Value> sources) {
    List<List<Value>> lists =
        sources.stream()
            .map(
                source ->
                    source instanceof Value.Counter
                        ? List.<Value>of()
                        : call.run.control.items(source))
            .toList();
    int length =
        IntStream.range(0, lists.size())
            .filter(i -> !(sources.get(i) instanceof Value.Counter))
            .map(i -> lists.get(i).size())
            .min()
            .orElseThrow(call::notFollowed);
    return iterator(
        call,
        IntStream.range(0, length)
            .mapToObj(
                at ->
                    ListValue.of(
                        ListValue.Kind.TUPLE,
                        IntStream.range(0, lists.size())
                            .mapToObj(
                                i ->
                                    sources.get(i) instanceof Value.Counter counter
                                        ? call.run.count(counter.start() + at)
                                        : lists.get(i).get(at))
                            .toList()))
            .toList());
  }

  private static ArrayValue indices(int count) {
    return ArrayValue.of(1, count, 1, ScalarValue::of);
  }

  private static ListValue combinations(LibraryCall call, List<List<Value>> factors) {
    List<List<Value>> all = List.of(List.of());
    int repeats = call.option(call.count(), "repeat").map(call.run::integer).orElse(1);
    for (int i = 0; i < repeats * factors.size(); i++) {
      List<Value> factor = factors.get(i % factors.size());
      if ((long) all.size() * factor.size() > MOST_COMBINATIONS || i > Byte.SIZE) {
        throw call.notFollowed();
      }
      all =
          all.stream()
              .flatMap(
                  start ->
                      factor.stream()
                          .map(item -> Stream.concat(start.stream(), Stream.of(item)).toList()))
              .toList();
    }
    return ListValue.of(
        ListValue.Kind.ITERATOR,
        all.stream().map(items -> ListValue.of(ListValue.Kind.TUPLE, items)).toList());
  }

  /** A deep copy keeps what is shared inside it, so only one without sharing is followed. */
  private static Value copy(LibraryCall call, Value value, boolean deep) {
    if (value instanceof ListValue list) {
      List<Value> inner =
          list.items().stream().filter(item -> !(item instanceof ScalarValue)).toList();
      if (deep
          && (inner.contains(value)
              || inner.stream().distinct().count() < inner.size()
              || value != call.value(0) && !inner.isEmpty())) {
        throw call.notFollowed();
      }
      return ListValue.of(
          list.kind == ListValue.Kind.TUPLE && call.name().equals("collect")
              ? ListValue.Kind.LIST
              : list.kind,
          list.items().stream().map(item -> deep ? copy(call, item, true) : item).toList());
    }
    if (value instanceof ScalarValue) {
      return value;
    }
    ArrayValue copy = ArrayValue.from(value).copy();
    copy.contiguous |= call.run.source.of(call.span).endsWith("()");
    return copy;
  }
}
