package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.dynstiff.audit.claim.NameScope;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.audit.repair.RepairSearch;
import org.dynstiff.audit.repair.RoundedNumberSearch;
import org.dynstiff.audit.repair.TargetValues;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;

/**
 * Sets the search to work on a claim: on a matrix's factor, on causes that entries share, and on
 * each cell.
 */
final class Repairs {
  /** A longer sum in the right formula is not offered as a missing factor, as it is no slip. */
  private static final int LARGEST_BRACKET = 10;

  /** Each sum that is offered is tried at every place, so their number bounds the search. */
  private static final int MOST_BRACKETS = 8;

  /** Bound the work on abbreviations that the claim does not use: their number and their size. */
  private static final int MOST_STRANGERS = 60;

  private static final int LARGEST_STRANGER = 40;

  private final ClaimDomain setting;
  private final PrintedSide printed;

  Repairs(ClaimDomain setting) {
    this.setting = setting;
    printed = setting.statement().printed();
  }

  /** The repair of a single formula, or the one cause of all that fails in a matrix. */
  List<Repair> ofOneCause(List<Failure> failures) {
    return printed.isScalar()
        ? of(failures)
        : commonCause(printed.factor(), failures)
            .filter(cause -> cause.explained().size() == failures.size())
            .map(CommonCause::repair)
            .stream()
            .toList();
  }

  List<Repair> of(List<Failure> failures) {
    List<Repair> repairs = new ArrayList<>();
    Expr factor = printed.factor();
    List<Failure> left = failures;
    if (byCell(failures).size() >= nonZero().size() && !factor.equals(Exprs.ONE)) {
      List<Edit> edits = ofFactor(failures);
      if (!edits.isEmpty()) {
        repairs.add(new Repair(Repair.FACTOR, edits));
        factor = repairs.get(0).formula();
        left = Judge.of(setting, new PrintedSide(factor, printed.cells())).failures();
      }
    }
    left = new ArrayList<>(left);
    for (Optional<CommonCause> cause = commonCause(factor, left);
        cause.isPresent();
        cause = commonCause(factor, left)) {
      repairs.add(cause.get().repair());
      left.removeAll(cause.get().explained());
    }
    for (List<Failure> own : byCell(left)) {
      PrintedSide.Cell cell = own.get(0).cell();
      List<Edit> edits = ofCell(cell, factor, own);
      if (!edits.isEmpty()) {
        repairs.add(new Repair(cell.place(), edits));
      }
    }
    if (repairs.isEmpty()
        && setting.statement().series() == null
        && failures.get(0).cell().rounding() == null) {
      new DefinitionSlips(setting, factor, this::names)
          .find(failures)
          .map(CommonCause::repair)
          .ifPresent(repairs::add);
    }
    return repairs;
  }

  /** One cause is one finding, however many entries it spoils. */
  private Optional<CommonCause> commonCause(Expr factor, List<Failure> failures) {
    if (failures.size() < 2
        || setting.statement().series() != null
        || setting.statement().tolerance() != null) {
      return Optional.empty();
    }
    List<Supplier<Optional<CommonCause>>> searches =
        List.of(
            () ->
                new NameMixups(setting, factor, failures.get(0).counterexample().sample())
                    .find(failures),
            () -> new DefinitionSlips(setting, factor, this::names).find(failures),
            () -> MissingFactor.find(setting, factor, nonZero(), failures));
    try {
      CommonCause best = null;
      for (Supplier<Optional<CommonCause>> search : searches) {
        int toBeat = best == null ? 1 : best.explained().size();
        best =
            toBeat == failures.size()
                ? best
                : search.get().filter(cause -> cause.explained().size() > toBeat).orElse(best);
      }
      return Optional.ofNullable(best);
    } catch (NoResultException noValue) {
      return Optional.empty();
    }
  }

  /** No factor can spoil or mend a zero. */
  private List<PrintedSide.Cell> nonZero() {
    return printed.cells().stream()
        .filter(cell -> cell.number().filter(n -> n.signum() == 0).isEmpty())
        .toList();
  }

  private static Collection<List<Failure>> byCell(List<Failure> failures) {
    return failures.stream()
        .collect(Collectors.groupingBy(Failure::cell, LinkedHashMap::new, Collectors.toList()))
        .values();
  }

  private boolean holds(Expr factor, PrintedSide.Cell cell) {
    return Judge.of(setting, new PrintedSide(factor, List.of(cell))).verdict().holds();
  }

  /** A repair of the factor is believed if it mends at least a third of the entries, and two. */
  private List<Edit> ofFactor(List<Failure> failures) {
    List<PrintedSide.Cell> cells = nonZero();
    if (cells.isEmpty()) {
      return List.of();
    }
    Predicate<Expr> mends =
        factor ->
            cells.stream().filter(cell -> holds(factor, cell)).count()
                >= Math.min(cells.size(), Math.max(2, cells.size() / 3));
    for (List<Failure> own : byCell(failures).stream().limit(2).toList()) {
      List<Edit> edits = search(printed.factor(), own.get(0).cell().formula(), own, mends);
      if (!edits.isEmpty() && (cells.size() > 1 || edits.size() == 1)) {
        return cells.size() == 1 && !ofCell(cells.get(0), printed.factor(), own).isEmpty()
            ? List.of()
            : edits;
      }
    }
    return List.of();
  }

  private List<Edit> ofCell(PrintedSide.Cell cell, Expr factor, List<Failure> failures) {
    Predicate<Expr> mends =
        formula -> holds(factor, new PrintedSide.Cell(cell.index(), formula, cell.rounding()));
    if (cell.rounding() == null && setting.statement().tolerance() == null) {
      return search(cell.formula(), factor, failures, mends);
    }
    // What is only nearly right cannot be found by equality, but its sign can be tried.
    Expr opposite = Exprs.neg(cell.formula());
    boolean signs =
        failures.get(0).counterexample().printed().re().sign()
            != failures.get(0).counterexample().right().re().sign();
    if (signs && mends.test(opposite)) {
      return List.of(new Edit(Edit.Kind.SIGN, cell.formula(), opposite, opposite));
    }
    return Trees.symbols(cell.formula()).isEmpty()
        ? List.of()
        : search(cell.formula(), factor, failures, mends);
  }

  /** What an edit may bring in: whatever occurs on either side. */
  private Set<Expr> names(Expr part, List<Failure> failures) {
    Expr quantity = setting.statement().quantityAsWritten();
    Set<String> symbols = new LinkedHashSet<>(Trees.symbols(part));
    symbols.addAll(setting.statement().scope().abbreviationsIn(List.of(part, quantity)).keySet());
    failures.forEach(failure -> symbols.addAll(Trees.symbols(failure.right())));
    symbols.add(Functions.PI);
    Set<Expr> names = new LinkedHashSet<>(symbols.stream().map(Exprs::sym).toList());
    Trees.nodes(failures.get(0).right()).stream()
        .filter(node -> node instanceof Expr.Sum && Trees.size(node) <= LARGEST_BRACKET)
        .distinct()
        .limit(MOST_BRACKETS)
        .forEach(names::add);
    // Offering the quantity for itself would explain nothing.
    names.remove(quantity);
    if (Trees.nodes(part).stream().anyMatch(Expr.Entry.class::isInstance)) {
      Trees.nodes(quantity).stream()
          .filter(node -> node instanceof Expr.Entry && node != quantity)
          .forEach(names::add);
    }
    return names;
  }

  /** The short abbreviations that may have been meant, where a formula uses another one. */
  private List<Expr> strangers(Expr part) {
    NameScope scope = setting.statement().scope();
    return scope.abbreviationsIn(List.of(part)).isEmpty() && setting.ownSymbols(part).isEmpty()
        ? List.of()
        : scope.abbreviationNames().stream()
            .limit(MOST_STRANGERS)
            .map(Exprs::sym)
            .filter(this::isShortAndKnown)
            .toList();
  }

  private boolean isShortAndKnown(Expr name) {
    try {
      Expr meaning = setting.statement().scope().expand(name);
      return Trees.size(meaning) <= LARGEST_STRANGER
          && setting.words().isPlain(meaning)
          && setting.symbols().containsAll(Trees.symbols(meaning));
    } catch (InputException unusable) {
      return false;
    }
  }

  /** Searches one part of a product, which falls short by what its failures add up to. */
  private List<Edit> search(Expr part, Expr other, List<Failure> failures, Predicate<Expr> mends) {
    try {
      Expr rest = setting.atValues(setting.resolve(other));
      Expr shortfall =
          Exprs.sum(
              failures.stream()
                  .map(f -> Exprs.times(Exprs.minus(f.right(), f.printed()), f.weight()))
                  .toList());
      Expr wanted =
          Exprs.plus(setting.atValues(setting.resolve(part)), Exprs.over(shortfall, rest));
      Set<Expr> names = names(part, failures);
      SamplePoint sample = failures.get(0).counterexample().sample();
      TargetValues target = new TargetValues(setting, wanted, sample);
      List<Edit> edits = RepairSearch.of(part, target, names, strangers(part), mends);
      if (edits.isEmpty() && setting.statement().tolerance() != null) {
        return RoundedNumberSearch.of(part, target, mends);
      }
      if (edits.isEmpty()
          && setting.statement().series() != null
          && Trees.nodes(part).stream()
              .anyMatch(node -> node instanceof Expr.Call || node instanceof Expr.Entry)) {
        // A closed form that is claimed as a series is mended by making it the quantity itself.
        Expr whole = Exprs.over(setting.right(failures.get(0).cell()), rest);
        return RepairSearch.of(
            part, new TargetValues(setting, whole, sample), names, List.of(), mends);
      }
      return edits;
    } catch (NoResultException noValue) {
      return List.of();
    }
  }
}
