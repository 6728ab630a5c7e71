package org.dynstiff.audit.code;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.audit.repair.TargetValues;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;

/** What each entry of a routine's result should be, for a quick test of many changed routines. */
final class EntryTargets {
  private final ClaimDomain domain;
  private final PrintedSide printed;
  private final SamplePoint sample;
  private final Map<Integer, List<Failure>> failures = new TreeMap<>();
  private final Map<Integer, TargetValues> targets = new HashMap<>();

  EntryTargets(ClaimDomain domain, List<Failure> found) {
    this.domain = domain;
    printed = domain.statement().printed();
    sample = found.get(0).counterexample().sample();
    found.forEach(
        failure ->
            failures
                .computeIfAbsent(printed.cells().indexOf(failure.cell()), key -> new ArrayList<>())
                .add(failure));
  }

  /** The positions, among the printed cells, of those that were refuted. */
  Set<Integer> refuted() {
    return failures.keySet();
  }

  PrintedSide.Cell cell(int entry) {
    return printed.cells().get(entry);
  }

  /** A formula for an entry in plain symbols, with the claim's factor. */
  Expr plain(Expr formula) {
    return domain.atValues(domain.resolve(Exprs.times(printed.factor(), formula)));
  }

  /** The right value in plain symbols. For a series, only the powers that fail are changed. */
  Expr wanted(int entry) {
    List<Failure> own = failures.getOrDefault(entry, List.of());
    if (!own.isEmpty() && domain.statement().series() == null) {
      return own.get(0).right();
    }
    List<Expr> terms = new ArrayList<>(List.of(plain(cell(entry).formula())));
    own.forEach(
        failure ->
            terms.add(
                Exprs.times(Exprs.minus(failure.right(), failure.printed()), failure.weight())));
    return Exprs.sum(terms);
  }

  /** Target values for formulas in the program's names, which have these meanings. */
  TargetValues values(int entry, Expr value, Map<String, Expr> meanings) {
    List<Failure> own = failures.get(entry);
    return new TargetValues(
        domain, value, own == null ? sample : own.get(0).counterexample().sample(), meanings);
  }

  Expr withFactor(Expr formula) {
    return Exprs.times(printed.factor(), formula);
  }

  /** Whether a formula has the entry's right value at a few points. */
  boolean fits(int entry, Expr formula) {
    if (formula.equals(cell(entry).formula())) {
      return !failures.containsKey(entry);
    }
    try {
      return domain.statement().tolerance() != null
          ? holds(entry, formula)
          : targets
              .computeIfAbsent(entry, key -> values(key, wanted(key), Map.of()))
              .isMetBy(withFactor(formula));
    } catch (NoResultException | InputException noValue) {
      return false;
    }
  }

  /** Whether the judge finds the entry true with this formula. */
  boolean holds(int entry, Expr formula) {
    PrintedSide changed =
        new PrintedSide(
            printed.factor(), List.of(new PrintedSide.Cell(cell(entry).index(), formula, null)));
    return Judge.of(domain, changed).verdict().holds();
  }

  /**
   * Whether an entry and its mirror image should both be zero, and neither is. That is seldom a
   * slip, and more often an effect that the theory leaves out.
   */
  boolean isFurtherEffect(int entry) {
    List<Integer> index = cell(entry).index();
    return index.size() == 2
        && failures.containsKey(entry)
        && wanted(entry).equals(Exprs.ZERO)
        && failures.keySet().stream()
            .anyMatch(other -> cell(other).index().equals(List.of(index.get(1), index.get(0))));
  }
}
