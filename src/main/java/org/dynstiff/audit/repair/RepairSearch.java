package org.dynstiff.audit.repair;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.formula.ball.NoResultException;

/** Searches for the lightest edit, or pair of edits, that makes a formula true. */
public final class RepairSearch {
  /** A larger formula was not typed from print, and searching it would take long. */
  static final int LARGEST_FORMULA = 3000;

  /** Bounds the proofs attempted for candidates that fit at the points of the search. */
  static final int MOST_CHECKS = 4;

  /**
   * Bounds the size of a definition times that of the formula, which is evaluated for each edit.
   */
  private static final int DEFINITION_BUDGET = 2500;

  /** Each place of a part is given dozens of edits, and each is evaluated in the whole formula. */
  private static final int LARGEST_PART = 100;

  private final TargetValues target;
  private final List<Expr> symbols;
  private final DictatedEdits solver;
  private final Predicate<Edit> isTrue;
  private final UnaryOperator<Expr> whole;
  private final Expr original;
  private int checks;

  private RepairSearch(
      Expr formula,
      TargetValues target,
      Collection<Expr> names,
      Predicate<Edit> isTrue,
      UnaryOperator<Expr> whole) {
    this.whole = whole;
    original = whole.apply(formula);
    this.target = target;
    this.isTrue = isTrue;
    symbols = names.stream().filter(name -> !(name instanceof Expr.Sum) && hasValue(name)).toList();
    Stream<Expr> parts =
        Trees.nodes(formula).stream()
            .filter(
                node -> node != formula && (node instanceof Expr.Sum || node instanceof Expr.Call));
    Stream<Expr> taper =
        names.contains(Exprs.sym("r"))
            ? Stream.of("1 + r", "log(1 + r)").map(Formulas::parse)
            : Stream.empty();
    solver =
        new DictatedEdits(
            target,
            Stream.of(symbols.stream(), taper, parts)
                .flatMap(s -> s)
                .distinct()
                .filter(this::hasValue)
                .toList());
  }

  /**
   * The edits in order, or none. A candidate is returned only if {@code isTrue} accepts its result.
   *
   * @param names the symbols, abbreviations and entries that an edit may bring in, and sums that
   *     may be missing as factors
   * @param strangers further abbreviations, which may only take the place of another name
   */
  public static List<Edit> of(
      Expr formula,
      TargetValues target,
      Collection<Expr> names,
      Collection<Expr> strangers,
      Predicate<Expr> isTrue) {
    if (Trees.size(formula) > LARGEST_FORMULA) {
      return List.of();
    }
    RepairSearch search =
        new RepairSearch(
            formula, target, names, edit -> isTrue.test(edit.result()), UnaryOperator.identity());
    List<RequiredChange> needs = search.needs(formula);
    List<Edit> listed = new ArrayList<>();
    return search
        .lightestSingle(needs, names, listed)
        .or(() -> search.renamed(formula, strangers))
        .map(List::of)
        .orElseGet(
            () ->
                PairSearch.of(needs, listed, search.symbols, search.solver, search::lightestAfter));
  }

  /** The lightest single edit that meets the target and is accepted. */
  public static Optional<Edit> single(
      Expr formula, TargetValues target, Collection<Expr> names, Predicate<Edit> accepts) {
    if (Trees.size(formula) > LARGEST_FORMULA) {
      return Optional.empty();
    }
    RepairSearch search =
        new RepairSearch(formula, target, names, accepts, UnaryOperator.identity());
    return search
        .lightestSingle(search.needs(formula), names, new ArrayList<>())
        .or(() -> search.renamed(formula, List.of()));
  }

  /** Adds the edits that it lists, fitting or not, to {@code listed}. */
  private Optional<Edit> lightestSingle(
      List<RequiredChange> needs, Collection<Expr> names, List<Edit> listed) {
    List<Edit> fitting = solved(needs);
    fitting.addAll(missingSums(needs, names));
    for (RequiredChange need : needs) {
      Interruption.check();
      List<Edit> own = ListedEdits.at(need.site(), symbols);
      if (!need.unique()) {
        own.addAll(ListedEdits.guesses(need.site(), symbols));
      }
      listed.addAll(own);
      own.stream().filter(edit -> mayFit(edit, need)).forEach(fitting::add);
    }
    return lightest(fitting)
        .or(
            () ->
                lightest(
                    needs.stream()
                        .flatMap(need -> TextBrackets.at(need.site()).stream())
                        .toList()));
  }

  /**
   * One listed edit of an abbreviation's definition.
   *
   * @param inPlace the whole formula with a given definition written in
   * @param isTrue judges a changed definition
   */
  public static List<Edit> inDefinition(
      Expr definition,
      UnaryOperator<Expr> inPlace,
      TargetValues target,
      Collection<Expr> names,
      Predicate<Expr> isTrue) {
    if (Trees.size(definition) * Trees.size(inPlace.apply(definition)) > DEFINITION_BUDGET) {
      return List.of();
    }
    return listed(definition, inPlace, target, names, edit -> isTrue.test(edit.result())).stream()
        .toList();
  }

  /**
   * The lightest listed edit of a part, with which the whole meets the target and that is accepted.
   */
  public static Optional<Edit> listed(
      Expr definition,
      UnaryOperator<Expr> inPlace,
      TargetValues target,
      Collection<Expr> names,
      Predicate<Edit> accepts) {
    if (Trees.size(definition) > LARGEST_PART) {
      return Optional.empty();
    }
    RepairSearch search = new RepairSearch(definition, target, names, accepts, inPlace);
    List<Edit> listed = new ArrayList<>();
    Deque<FormulaPlace> sites = new ArrayDeque<>(List.of(FormulaPlace.root(definition)));
    while (!sites.isEmpty()) {
      FormulaPlace site = sites.pop();
      sites.addAll(site.children());
      listed.addAll(ListedEdits.at(site, search.symbols));
      listed.addAll(ListedEdits.guesses(site, search.symbols));
    }
    return search.lightest(listed);
  }

  private Optional<Edit> renamed(Expr formula, Collection<Expr> strangers) {
    List<Expr> names =
        Stream.concat(symbols.stream(), strangers.stream().filter(this::hasValue))
            .distinct()
            .toList();
    return lightest(Renamings.of(formula, names));
  }

  private boolean hasValue(Expr part) {
    try {
      target.of(part);
      return true;
    } catch (NoResultException e) {
      return false;
    }
  }

  private List<RequiredChange> needs(Expr formula) {
    try {
      return RequiredChange.all(formula, target);
    } catch (NoResultException e) {
      return List.of();
    }
  }

  private List<Edit> solved(List<RequiredChange> needs) {
    List<Edit> edits = new ArrayList<>();
    needs.forEach(need -> edits.addAll(solver.at(need)));
    return edits;
  }

  /** Only as the sole edit: with a second, a foreign sum can be made to fit almost anywhere. */
  private List<Edit> missingSums(List<RequiredChange> needs, Collection<Expr> names) {
    DictatedEdits ofSums =
        new DictatedEdits(
            target,
            names.stream().filter(name -> name instanceof Expr.Sum && hasValue(name)).toList());
    return needs.stream()
        .flatMap(need -> ofSums.at(need).stream())
        .filter(edit -> edit.kind() == Edit.Kind.MISSING_FACTOR)
        .toList();
  }

  /** Where only one value can serve, an edit is tested on the spot, which is far cheaper. */
  private boolean mayFit(Edit edit, RequiredChange need) {
    SampledValues shortfall = need.shortfall();
    try {
      return shortfall == null
          || !need.unique()
          || edit.before() != need.site().node()
          || SampledValues.areClose(shortfall.first(), target.change(edit.before(), edit.after()));
    } catch (NoResultException e) {
      return false;
    }
  }

  private boolean fits(Edit edit) {
    try {
      Expr changed = whole.apply(edit.result());
      return target.mayBeMetBy(changed, original) && target.isMetBy(changed);
    } catch (NoResultException e) {
      return false;
    }
  }

  private Optional<Edit> lightest(List<Edit> candidates) {
    for (Edit edit : candidates.stream().sorted(Comparator.comparingInt(Edit::weight)).toList()) {
      if (!edit.before().equals(edit.after())
          && fits(edit)
          && checks++ < MOST_CHECKS
          && isTrue.test(edit)) {
        return Optional.of(edit);
      }
    }
    return Optional.empty();
  }

  /** Each first edit gets its own allowance of proofs. */
  private Optional<Edit> lightestAfter(Edit first, Predicate<Edit> allowed) {
    checks = 0;
    return lightest(solved(needs(first.result())).stream().filter(allowed).toList());
  }
}
