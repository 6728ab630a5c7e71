package org.dynstiff.audit.code;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.audit.repair.RepairSearch;
import org.dynstiff.audit.repair.TargetValues;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;
import org.dynstiff.program.ProgramCode;
import org.dynstiff.program.SourceFormulas;
import org.dynstiff.program.TextChange;
import org.dynstiff.program.interpreter.RoutineValue;
import org.dynstiff.program.interpreter.TermValues;
import org.jspecify.annotations.Nullable;

/**
 * Sets the search for a formula's slip to work on one expression of a routine, in its own names.
 */
final class SiteSearch {
  /** Stands for the value of the expression in the entries that rest on it. */
  private static final String HOLE = "?";

  /** Values for it that no formula of an element is likely to be singular at. */
  private static final List<Expr> PROBES =
      Stream.of("7/5", "11/3", "13/7").map(Formulas::parse).toList();

  /** Bound the work: the entries that are solved for the expression, and the sums on offer. */
  private static final int MOST_ENTRIES = 4;

  private static final int MOST_SUMS = 8;

  /** A longer sum would hide the one sign that changes in it. */
  private static final int LONGEST_SHOWN = 40;

  private final ClaimDomain domain;
  private final ProgramCode code;
  private final SourceFormulas written;
  private final EntryTargets targets;
  private final Map<String, Expr> variables;
  private final List<Expr> sums;
  private final Map<SourceFormulas.Site, Optional<Need>> needs = new IdentityHashMap<>();

  /**
   * An entry as a formula in the expression.
   *
   * @param value what the expression must be for the entry to be right; null if that is not known
   */
  private record Need(int entry, Expr formula, @Nullable Expr value) {}

  SiteSearch(ClaimDomain domain, ProgramCode code, SlipSuspects suspects, EntryTargets targets) {
    this.domain = domain;
    this.code = code;
    this.targets = targets;
    written = suspects.written();
    Set<String> needed =
        targets.refuted().stream()
            .flatMap(entry -> Trees.symbols(targets.wanted(entry)).stream())
            .collect(Collectors.toSet());
    variables =
        new OfferedNames(code, written.variables())
            .all(value -> needed.containsAll(Trees.symbols(domain.resolve(value))));
    sums =
        written.sites().stream()
            .flatMap(site -> Trees.nodes(site.formula()).stream())
            .filter(
                node ->
                    node instanceof Expr.Sum
                        && !Trees.symbols(node).isEmpty()
                        && variables.keySet().containsAll(Trees.symbols(node)))
            .distinct()
            .limit(MOST_SUMS)
            .toList();
  }

  /** Two inputs that the routine needs and never reads may be missing together, as E/G often is. */
  private List<Expr> unreadRatios() {
    List<Expr> unread =
        variables.keySet().stream()
            .filter(name -> !written.variables().containsKey(name))
            .map(Exprs::sym)
            .toList();
    return unread.size() == 2
        ? List.of(
            Exprs.over(unread.get(0), unread.get(1)), Exprs.over(unread.get(1), unread.get(0)))
        : List.of();
  }

  private Map<String, Expr> meanings(SourceFormulas.Site site) {
    Map<String, Expr> meanings = new HashMap<>(variables);
    meanings.putAll(site.meanings());
    return meanings;
  }

  /** Offers small edits of the expression, the lightest first, until one is accepted. */
  void edit(SlipSuspects.Suspect suspect, Predicate<CodeEdit> accepts) {
    SourceFormulas.Site site = suspect.site();
    Set<Expr> names = new LinkedHashSet<>();
    Stream.concat(
            site.array() ? Stream.empty() : Trees.symbols(site.formula()).stream(),
            variables.keySet().stream())
        .map(Exprs::sym)
        .forEach(names::add);
    names.addAll(sums);
    names.addAll(unreadRatios());

    Predicate<Edit> offered = edit -> accepts.test(inCode(site, edit));
    try {
      need(suspect)
          .ifPresent(
              need -> {
                Expr value = need.value();
                if (value != null) {
                  RepairSearch.single(
                      site.formula(),
                      targets.values(need.entry(), value, meanings(site)),
                      names,
                      offered);
                } else {
                  RepairSearch.listed(
                      site.formula(),
                      changed ->
                          targets.withFactor(
                              Trees.substitute(need.formula(), Map.of(HOLE, changed))),
                      targets.values(need.entry(), targets.wanted(need.entry()), meanings(site)),
                      names,
                      offered);
                }
              });
    } catch (NoResultException noValue) {
      return;
    }
  }

  /**
   * A sign is shown with the sum that it stands in. A lone name is a less likely place than its
   * definition.
   */
  private CodeEdit inCode(SourceFormulas.Site site, Edit edit) {
    TextChange change = written.change(site, edit.result());
    boolean whole = edit.kind() == Edit.Kind.SIGN && change.span().length() <= LONGEST_SHOWN;
    boolean passedOn = site.formula() instanceof Expr.Sym && edit.kind() != Edit.Kind.SYMBOL;
    return new CodeEdit(
        edit.kind(),
        whole ? code.source().of(change.span()) : written.text(site, edit.before()),
        whole ? change.replacement() : written.text(site, edit.after()),
        edit.weight() + (passedOn ? 1 : 0),
        change.narrowed(code.source()));
  }

  /** Offers a whole new expression: another of the routine's own, or else the derived one. */
  void rewrite(SlipSuspects.Suspect suspect, Predicate<CodeEdit> accepts) {
    SourceFormulas.Site site = suspect.site();
    try {
      Need need = site.array() ? null : need(suspect).orElse(null);
      Expr value = need == null ? null : need.value();
      if (need == null || value == null) {
        return;
      }
      Predicate<Expr> offered =
          formula ->
              accepts.test(
                  new CodeEdit(
                      Edit.Kind.FORMULA,
                      written.text(site, site.formula()),
                      written.text(site, formula),
                      Edit.Kind.FORMULA.weight(),
                      written.change(site, formula).narrowed(code.source())));
      TargetValues target = targets.values(need.entry(), value, Map.of());
      boolean done =
          target.isMetBy(Exprs.ZERO)
              ? offered.test(Exprs.ZERO)
              : written.sites().stream()
                  .filter(other -> !other.array())
                  .anyMatch(
                      other -> {
                        Expr meaning = Trees.substitute(other.formula(), other.meanings());
                        return (target.isMetBy(meaning) && offered.test(other.formula()))
                            || (target.isMetBy(Exprs.neg(meaning))
                                && offered.test(Exprs.neg(other.formula())));
                      });
      if (!done) {
        derived(need).ifPresent(offered::test);
      }
    } catch (NoResultException noValue) {
      return;
    }
  }

  /** The right entry in the program's names, where the expression is the whole entry. */
  private Optional<Expr> derived(Need need) {
    Map<String, Expr> names = new HashMap<>();
    variables.forEach(
        (name, value) -> {
          if (value instanceof Expr.Sym symbol) {
            names.put(symbol.name(), Exprs.sym(name));
          }
        });
    Expr right = targets.wanted(need.entry());
    Expr entry = targets.withFactor(need.formula());
    boolean direct = entry.equals(Exprs.sym(HOLE)) || entry.equals(Exprs.neg(Exprs.sym(HOLE)));
    return Optional.of(entry instanceof Expr.Neg ? Exprs.neg(right) : right)
        .filter(
            formula ->
                direct
                    && domain.explicit(formula).isPresent()
                    && names.keySet().containsAll(Trees.symbols(formula)))
        .map(formula -> Trees.substitute(formula, names));
  }

  private Optional<Need> need(SlipSuspects.Suspect suspect) {
    return needs.computeIfAbsent(suspect.site(), site -> solved(suspect));
  }

  private Optional<Need> solved(SlipSuspects.Suspect suspect) {
    List<RoutineValue.Entry> entries;
    try {
      entries = code.value(new TermValues(suspect.site().term(), Exprs.sym(HOLE))).entries();
    } catch (InputException needsItsNumber) {
      return Optional.empty();
    }
    Set<Expr> seen = new HashSet<>();
    List<Need> open =
        suspect.failing().stream()
            .filter(i -> i < entries.size())
            .map(i -> new Need(i, entries.get(i).formula(), null))
            .filter(
                need -> Trees.symbols(need.formula()).contains(HOLE) && seen.add(need.formula()))
            .sorted(Comparator.comparingDouble(need -> Trees.size(need.formula())))
            .limit(MOST_ENTRIES)
            .toList();
    return open.stream()
        .flatMap(need -> inverted(need).stream())
        .findFirst()
        .or(() -> open.stream().findFirst());
  }

  /**
   * Most entries are (a x + b)/(c x + d) in any one expression x. Such a map keeps cross-ratios, so
   * three values of it give its inverse. The result is put back in, to see whether this is such a
   * map.
   */
  private Optional<Need> inverted(Need need) {
    UnaryOperator<Expr> entry = value -> Trees.substitute(need.formula(), Map.of(HOLE, value));
    try {
      List<Expr> y = PROBES.stream().map(entry).map(targets::plain).toList();
      Expr wanted = targets.wanted(need.entry());
      Expr p =
          Exprs.times(
              Exprs.minus(PROBES.get(1), PROBES.get(0)),
              Exprs.minus(wanted, y.get(0)),
              Exprs.minus(y.get(1), y.get(2)));
      Expr q =
          Exprs.times(
              Exprs.minus(PROBES.get(1), PROBES.get(2)),
              Exprs.minus(wanted, y.get(2)),
              Exprs.minus(y.get(1), y.get(0)));
      Expr value =
          Exprs.over(
              Exprs.minus(Exprs.times(PROBES.get(0), q), Exprs.times(PROBES.get(2), p)),
              Exprs.minus(q, p));
      TargetValues check = targets.values(need.entry(), wanted, Map.of(HOLE, value));
      return check.isMetBy(targets.withFactor(need.formula()))
          ? Optional.of(new Need(need.entry(), need.formula(), value))
          : Optional.empty();
    } catch (NoResultException noValue) {
      return Optional.empty();
    }
  }
}
