package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * A value that the reading could not follow. It refuses the claim only if the result rests on it.
 *
 * @param reason empty if nothing but the meaning of inputs is lacking
 * @param missing the inputs that let could name
 * @param reach what it may share storage with, so that a write through it changes those
 */
record Unknown(TextSpan span, String reason, List<String> missing, List<Value> reach)
    implements Value {
  static final String UNREADABLE = " cannot be read; ";

  /** A longer list would bury its message. */
  private static final int MOST_MISSING = 40;

  Unknown(TextSpan span, String reason) {
    this(span, reason, List.of(), List.of());
  }

  /** What is unknown in some values, or in their entries; null if nothing is. */
  static @Nullable Unknown among(List<? extends Value> values) {
    Unknown all = null;
    for (Value value : values) {
      Unknown own = null;
      if (value instanceof Unknown unknown) {
        own = unknown;
      } else if (value instanceof Outside input) {
        own = new Unknown(input.span, "", List.of(input.path), List.of());
      } else if (value instanceof ArrayValue array && !array.isOpen()) {
        own = among(array.values());
      }
      all = all == null ? own : all.and(own);
    }
    return all;
  }

  /** The first reason, with the missing inputs of both. It shares storage with nothing. */
  Unknown and(@Nullable Unknown other) {
    if (other == null || other == this) {
      return reach.isEmpty() ? this : new Unknown(span, reason, missing, List.of());
    }
    Unknown first = reason.isEmpty() && !other.reason.isEmpty() ? other : this;
    return new Unknown(
        first.span,
        first.reason,
        Stream.concat(missing.stream(), other.missing.stream())
            .distinct()
            .limit(MOST_MISSING)
            .toList(),
        List.of());
  }

  Unknown reaching(List<? extends Value> more) {
    Set<Value> all = Collections.newSetFromMap(new IdentityHashMap<>());
    all.addAll(reach);
    for (Value value : more) {
      if (value instanceof Unknown other) {
        all.addAll(other.reach);
      } else if (!(value instanceof ScalarValue || value instanceof Value.Nothing)) {
        all.add(value);
      }
    }
    return new Unknown(span, reason, missing, List.copyOf(all));
  }
}
