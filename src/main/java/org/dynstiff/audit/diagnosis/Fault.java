package org.dynstiff.audit.diagnosis;

import java.util.Optional;
import org.dynstiff.audit.judge.Counterexample;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.jspecify.annotations.Nullable;

/**
 * A formula, entry or coefficient that fails.
 *
 * @param place such as [2,1] or omega^4; empty for a single formula
 * @param printed as written, or for a series the coefficient in plain symbols
 * @param right what should stand there: a single formula as repaired, or else as derived; null if
 *     it has no closed form
 */
public record Fault(
    String place, Expr printed, @Nullable Expr right, Counterexample counterexample) {
  /** A longer formula would bury the sentence that it stands in. */
  private static final int LONGEST_QUOTED = 120;

  /** Such as "[1,2] should be L/2", if there is a short formula to give. */
  Optional<String> rightInShort() {
    return Optional.ofNullable(right)
        .map(Formulas::plain)
        .filter(text -> text.length() <= LONGEST_QUOTED)
        .map(text -> (place.isEmpty() ? "it" : place) + " should be " + text);
  }
}
