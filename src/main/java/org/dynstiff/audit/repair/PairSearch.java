package org.dynstiff.audit.repair;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;

/** Searches for the lightest pair of edits, where no single edit makes a formula true. */
final class PairSearch {
  /** Bounds the places visited in the search for pairs, by count so that results repeat. */
  private static final int PAIR_BUDGET = 30_000;

  /** Finds the lightest allowed edit that makes the result of a first edit true. */
  interface SecondEdit {
    Optional<Edit> lightestAfter(Edit first, Predicate<Edit> allowed);
  }

  private PairSearch() {}

  /**
   * Makes each listed edit in turn and solves for a second. Brackets go early, as they cannot be
   * solved for.
   */
  static List<Edit> of(
      List<RequiredChange> needs,
      List<Edit> listed,
      List<Expr> symbols,
      DictatedEdits solver,
      SecondEdit seconds) {
    List<Edit> firsts = NumberPairs.firstEdits(needs);
    Map<Edit.Kind, Deque<Edit>> byKind = new EnumMap<>(Edit.Kind.class);
    listed.forEach(
        edit -> byKind.computeIfAbsent(edit.kind(), kind -> new ArrayDeque<>()).add(edit));
    needs.stream()
        .filter(RequiredChange::unique)
        .limit(1)
        .forEach(root -> firsts.addAll(ListedEdits.guesses(root.site(), symbols)));
    while (byKind.values().stream().anyMatch(queue -> !queue.isEmpty())) {
      byKind.values().stream()
          .filter(queue -> !queue.isEmpty())
          .forEach(queue -> firsts.add(queue.pop()));
    }
    // Two changed numbers can make any coefficient, so they would show nothing about this one.
    boolean coefficient = needs.stream().anyMatch(solver::lacksOnlyACoefficient);
    firsts.removeIf(first -> coefficient && first.kind() != Edit.Kind.SIGN);
    List<Edit> best = List.of();
    int lightest = Integer.MAX_VALUE;
    for (Edit first :
        firsts.subList(0, Math.min(firsts.size(), PAIR_BUDGET / Math.max(1, needs.size())))) {
      if (first.weight() < lightest / 2) {
        int allowed = lightest - first.weight();
        Optional<Edit> second =
            seconds.lightestAfter(
                first,
                edit -> edit.weight() < allowed && !undoes(first, edit) && !onlyFits(first, edit));
        if (second.isPresent()) {
          best = List.of(first, second.get());
          lightest = first.weight() + second.get().weight();
        }
      }
    }
    return best;
  }

  /** Regrouping a formula so that a part can be dropped explains nothing. */
  private static boolean undoes(Edit first, Edit second) {
    boolean dropped =
        Trees.nodes(second.result()).stream().noneMatch(node -> node == first.after());
    return (dropped
            || Set.of(Edit.Kind.OPERATOR, Edit.Kind.BRACKET, Edit.Kind.MISSING_FACTOR)
                .contains(first.kind()))
        && Set.of(Edit.Kind.EXTRA_FACTOR, Edit.Kind.EXTRA_TERM).contains(second.kind());
  }

  /** After any first edit, an added number, a 1 for a name, or a whole new formula may fit. */
  private static boolean onlyFits(Edit first, Edit second) {
    return second.kind() == Edit.Kind.MISSING_TERM
        || (second.kind() == Edit.Kind.EXPONENT && second.after().equals(Exprs.ONE))
        || second.after().equals(new Expr.Quotient(second.before(), second.before()))
        || (second.kind() == Edit.Kind.SYMBOL && second.before() == first.result());
  }
}
