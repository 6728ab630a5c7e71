package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Set;
import org.dynstiff.formula.Expr;
import org.dynstiff.program.syntax.Term;

/**
 * What a routine leaves in its result.
 *
 * @param rows one entry for a number, one row for a vector, and else all rows or one triangle
 * @param assumptions what the reading took for granted, one clause each
 * @param rounded whether it rests on a constant that is written to a double's last digit
 */
public record RoutineValue(List<List<Entry>> rows, List<String> assumptions, boolean rounded) {
  /** Stands in the guess about a name that a routine uses, but is not given. */
  public static final String FROM_OUTSIDE = " from outside the routine";

  /** One number of the result. */
  public static final class Entry {
    private final ScalarValue value;

    Entry(ScalarValue value) {
      this.value = value;
    }

    public Expr formula() {
      return value.formula();
    }

    /** The terms of the source that it came from, told apart by identity. */
    public Set<Term> sources() {
      return value.origin().terms();
    }
  }

  /** The entries, row after row. */
  public List<Entry> entries() {
    return rows.stream().flatMap(List::stream).toList();
  }
}
