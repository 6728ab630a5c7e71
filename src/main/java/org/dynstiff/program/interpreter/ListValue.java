package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** Items in a row that need not be numbers: a list, a tuple, or an array of arrays. */
final class ListValue implements Value {
  /** What may be done with it. */
  enum Kind {
    TUPLE,
    LIST,
    /** Its first use empties it. */
    ITERATOR,
    /** The same, but its items would be worked out only then. */
    GENERATOR,
    INITIALISER
  }

  final Kind kind;
  final List<Slot> slots;

  /** Why not even its length is known any more. */
  @Nullable Unknown lost;

  private final List<List<Map.Entry<Slot, Value>>> readAhead = new ArrayList<>();
  private boolean used;

  ListValue(Kind kind, List<Slot> slots) {
    this.kind = kind;
    this.slots = new ArrayList<>(slots);
  }

  static ListValue of(Kind kind, List<? extends Value> items) {
    return new ListValue(kind, items.stream().map(Slot::new).toList());
  }

  /**
   * Notes the slots that an iterator has read ahead of the real program, in the order of its items.
   */
  void readFrom(List<Slot> sources) {
    readAhead.add(sources.stream().map(slot -> Map.entry(slot, slot.value())).toList());
  }

  /** Whether one of those has been written since, from a position on. */
  boolean isStale(int from) {
    return readAhead.stream()
        .flatMap(source -> source.stream().skip(from))
        .anyMatch(read -> read.getKey().value() != read.getValue());
  }

  /** The slots of the items, for one pass over them. */
  List<Slot> passed() {
    if (lost != null) {
      throw new NotFollowedException("is not followed", lost);
    } else if (used || isStale(0)) {
      throw new NotFollowedException(
          "goes through an iterator again, or after its source has changed; make a list of it");
    }
    used = kind == Kind.ITERATOR || kind == Kind.GENERATOR;
    return slots;
  }

  List<Value> items() {
    if (lost != null || kind == Kind.ITERATOR || kind == Kind.GENERATOR) {
      throw new NotFollowedException("needs a list", lost == null ? this : lost);
    }
    return slots.stream().map(Slot::value).toList();
  }
}
