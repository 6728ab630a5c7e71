package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.Term;
import org.jspecify.annotations.Nullable;

/**
 * The value that each term had during a reading. One term may be given another, to see what it
 * bears on.
 */
public final class TermValues {
  private final Map<Term, Optional<Expr>> numbers = new IdentityHashMap<>();
  private final Set<Term> arrays = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Term> skipped = Collections.newSetFromMap(new IdentityHashMap<>());
  private final List<Term> evaluated = new ArrayList<>();
  private final @Nullable Term replaced;
  private final Expr replacement;

  public TermValues() {
    this(null, Exprs.ZERO);
  }

  /** In this reading a term has the given value; an array is multiplied by it. */
  public TermValues(@Nullable Term replaced, Expr replacement) {
    this.replaced = replaced;
    this.replacement = replacement;
  }

  /** A reading in which some assignments are left out. */
  public static TermValues without(List<Term> assignments) {
    TermValues values = new TermValues();
    values.skipped.addAll(assignments);
    return values;
  }

  boolean skips(Term assignment) {
    return skipped.contains(assignment);
  }

  /** The terms that were reached, operands first. */
  public List<Term> terms() {
    return Collections.unmodifiableList(evaluated);
  }

  /** The value of a term that was a number, the first time that it was reached. */
  public Optional<Expr> number(Term term) {
    return numbers.getOrDefault(term, Optional.empty());
  }

  /** Whether a term made a new array. */
  public boolean isArray(Term term) {
    return arrays.contains(term);
  }

  /** Whether an array that is a term's value is a new one, and no view of another. */
  private static boolean makesArray(Term term) {
    return term instanceof Term.Binary
        || term instanceof Term.Rows
        || (term instanceof Term.Unary unary && unary.action() == UnaryAction.MINUS)
        || (term instanceof Term.Apply call
            && call.brackets() == Term.Brackets.ROUND
            && !call.arguments().isEmpty()
            && call.arguments().get(0) instanceof Term.Items);
  }

  /** Forgets a pass that is to be made again. */
  void clear() {
    numbers.clear();
    arrays.clear();
    evaluated.clear();
  }

  Value noted(Term term, Value value) {
    Optional<Expr> number =
        value instanceof ScalarValue scalar ? Optional.of(scalar.formula()) : Optional.empty();
    if (!numbers.containsKey(term)) {
      evaluated.add(term);
    }
    numbers.putIfAbsent(term, number);
    Value result = value;
    if (term == replaced && number.equals(numbers.get(term))) {
      ScalarValue given = ScalarValue.of(replacement);
      result =
          value instanceof ArrayValue grid
              ? grid.closed()
                  .map(
                      entry ->
                          entry instanceof ScalarValue own
                              ? own.joined(
                                  given,
                                  Exprs.times(replacement, own.formula()),
                                  NumberType.REAL,
                                  Double.NaN)
                              : entry)
              : given;
    }
    if (result instanceof ArrayValue grid && makesArray(term)) {
      arrays.add(term);
      grid.slots.forEach(
          slot ->
              slot.reset(
                  slot.value() instanceof ScalarValue entry ? entry.through(term) : slot.value()));
    }
    return result instanceof ScalarValue scalar ? scalar.through(term) : result;
  }
}
