package org.dynstiff.program.interpreter;

import java.util.ArrayDeque;
import java.util.Collections;
import java.util.Deque;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * The terms of the source that a number came from, as a graph that numbers share, and the guesses.
 */
final class ValueOrigin {
  static final ValueOrigin NONE = new ValueOrigin(null, List.of(), List.of());

  /** Stands among the guesses for a constant that is written to a double's last digit. */
  static final String ROUNDED = "rounded";

  private final @Nullable Term term;
  private final List<ValueOrigin> parts;
  private final List<String> assumed;

  private ValueOrigin(@Nullable Term term, List<ValueOrigin> parts, List<String> assumed) {
    this.term = term;
    this.parts = parts;
    this.assumed = assumed;
  }

  ValueOrigin through(Term outer) {
    return new ValueOrigin(outer, List.of(this), assumed);
  }

  ValueOrigin assuming(String clause) {
    return and(new ValueOrigin(null, List.of(), List.of(clause)));
  }

  ValueOrigin and(ValueOrigin other) {
    if (other == NONE || this == NONE) {
      return other == NONE ? this : other;
    }
    return new ValueOrigin(
        null,
        List.of(this, other),
        assumed.containsAll(other.assumed)
            ? assumed
            : Stream.concat(assumed.stream(), other.assumed.stream()).distinct().toList());
  }

  /** One clause for each guess on which the number rests. */
  List<String> assumed() {
    return assumed;
  }

  /** The terms, told apart by identity. */
  Set<Term> terms() {
    Set<Term> terms = Collections.newSetFromMap(new IdentityHashMap<>());
    Set<ValueOrigin> seen = new HashSet<>();
    Deque<ValueOrigin> waiting = new ArrayDeque<>(List.of(this));
    while (!waiting.isEmpty()) {
      ValueOrigin next = waiting.pop();
      if (seen.add(next)) {
        waiting.addAll(next.parts);
        if (next.term != null) {
          terms.add(next.term);
        }
      }
    }
    return terms;
  }
}
