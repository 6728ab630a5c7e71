package org.dynstiff.program.interpreter;

import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;

/**
 * The storage that outlives a call: static and saved variables, those of the file, and Python's
 * defaults. What one pass writes there is unknown at the start of the next, until nothing is added.
 */
final class LastingState {
  /** One slot of a variable, which its place in the source names. */
  private record Key(TextSpan variable, int position) {}

  private final Set<Key> stale = new HashSet<>();
  private final Set<Key> grown = new HashSet<>();
  private final Map<Key, Slot> slots = new HashMap<>();
  private final Map<TextSpan, Slot> variables = new HashMap<>();

  /** The variable that is defined at a place. It is made when it is first asked for. */
  Slot variable(TextSpan place, SourceText source, Supplier<Slot> make) {
    Slot slot = variables.get(place);
    if (slot == null) {
      slot = make.get();
      variables.put(place, slot);
      List<Slot> all = Effects.storage(slot);
      for (int i = 0; i < all.size(); i++) {
        Key key = new Key(place, i);
        Slot part = all.get(i);
        slots.put(key, part);
        if (stale.contains(key)) {
          part.reset(
              new Unknown(
                      place,
                      source.quote(place)
                          + " keeps what an earlier call left in it; set it anew in each call")
                  .reaching(List.of(part.value())));
        }
      }
    }
    return slot;
  }

  /** A list has changed its length, which counts as a write to the variable that keeps it. */
  void grew(ListValue list) {
    slots.forEach((key, slot) -> grown.addAll(slot.value() == list ? List.of(key) : List.of()));
  }

  /** Ends a pass. False if it wrote to slots whose first values it may have used. */
  boolean isSettled() {
    boolean added =
        stale.addAll(
            slots.keySet().stream()
                .filter(
                    key ->
                        grown.contains(key) || Objects.requireNonNull(slots.get(key)).isWritten())
                .toList());
    if (added) {
      slots.clear();
      variables.clear();
    }
    return !added;
  }

  Collection<Slot> variables() {
    return variables.values();
  }
}
