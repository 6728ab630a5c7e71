package org.dynstiff.program.interpreter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.dynstiff.program.syntax.Definition;
import org.jspecify.annotations.Nullable;

/** An object, struct, named tuple or dict that the code has made. */
final class RecordValue implements Value {
  /** Its class; null for a dict, or a record without one. */
  final @Nullable Definition type;

  /** Whether it is a dict, whose keys are in brackets. */
  final boolean table;

  final Map<String, Slot> members = new LinkedHashMap<>();

  /** The keys of a dict as values, by their names among the members. */
  final Map<String, Value> keys = new LinkedHashMap<>();

  /** Why it is not known any more what members it has. */
  @Nullable Unknown lost;

  RecordValue(@Nullable Definition type, boolean table) {
    this.type = type;
    this.table = table;
  }

  /** The name under which a dict keeps a key. */
  static String keyOf(Value key) {
    if (key instanceof Value.Word word) {
      return "'" + word.text() + "'";
    } else if (key instanceof ListValue tuple && tuple.kind == ListValue.Kind.TUPLE) {
      return tuple.items().stream()
          .map(RecordValue::keyOf)
          .collect(Collectors.joining(",", "(", ")"));
    }
    return key == Value.Nothing.NONE ? "None" : String.valueOf(ScalarValue.from(key).integer());
  }

  void put(Value key, Value value) {
    keys.put(keyOf(key), key);
    members.put(keyOf(key), new Slot(value));
  }

  /** The members in their order. */
  ListValue fields() {
    return new ListValue(ListValue.Kind.TUPLE, List.copyOf(members.values()));
  }
}
