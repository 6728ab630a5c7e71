package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.Function;
import java.util.function.Predicate;
import org.dynstiff.audit.claim.NameScope;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.audit.repair.RepairSearch;
import org.dynstiff.audit.repair.TargetValues;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;

/** Finds a slip in an abbreviation that the printed side alone uses. */
final class DefinitionSlips {
  private final ClaimDomain setting;
  private final NameScope scope;
  private final Expr factor;
  private final List<PrintedSide.Cell> cells;

  /** What an edit of a formula may bring in, given the failures. */
  private final BiFunction<Expr, List<Failure>, Set<Expr>> names;

  DefinitionSlips(
      ClaimDomain setting, Expr factor, BiFunction<Expr, List<Failure>, Set<Expr>> names) {
    this.setting = setting;
    this.factor = factor;
    this.names = names;
    scope = setting.statement().scope();
    cells = setting.statement().printed().cells();
  }

  /** The edit of a definition that mends the most entries and breaks none. */
  Optional<CommonCause> find(List<Failure> failures) {
    Map<String, Expr> used =
        scope.abbreviationsIn(failures.stream().map(failure -> whole(failure.cell())).toList());
    Set<String> ofQuantity =
        scope.abbreviationsIn(List.of(setting.statement().quantityAsWritten())).keySet();
    CommonCause best = null;
    for (String name : used.keySet()) {
      if (!ofQuantity.contains(name)
          && (best == null || best.explained().size() < failures.size())) {
        CommonCause found = in(name, Objects.requireNonNull(used.get(name)), failures).orElse(null);
        best =
            found != null && (best == null || found.explained().size() > best.explained().size())
                ? found
                : best;
      }
    }
    return Optional.ofNullable(best);
  }

  private Expr whole(PrintedSide.Cell cell) {
    return Exprs.times(factor, cell.formula());
  }

  private Optional<CommonCause> in(String name, Expr definition, List<Failure> failures) {
    Map<PrintedSide.Cell, Expr> users = new LinkedHashMap<>();
    for (PrintedSide.Cell cell : cells) {
      Map<String, Expr> used = scope.abbreviationsIn(List.of(whole(cell)));
      if (used.containsKey(name)) {
        // A name that replaces a symbol could mean either in a definition, so none is written in.
        if (used.keySet().stream().anyMatch(other -> setting.words().symbols().contains(other))) {
          return Optional.empty();
        }
        users.put(cell, writtenOutExcept(name, whole(cell), used));
      }
    }
    List<Failure> own =
        failures.stream().filter(failure -> users.containsKey(failure.cell())).toList();
    if (own.size() < users.size()) {
      return Optional.empty();
    }
    Function<Failure, Expr> open = failure -> Objects.requireNonNull(users.get(failure.cell()));
    Function<Expr, List<Failure>> mended =
        changed ->
            own.stream()
                .filter(
                    failure ->
                        holds(
                            failure.cell(),
                            Trees.substitute(open.apply(failure), Map.of(name, changed))))
                .toList();
    try {
      // An entry may have a second slip of its own, so most of them are enough.
      List<Edit> edits =
          search(
              name,
              definition,
              own,
              open,
              changed -> 2 * mended.apply(changed).size() > own.size());
      return edits.isEmpty()
          ? Optional.empty()
          : Optional.of(new Repair(Repair.DEFINITION + name, edits))
              .map(repair -> new CommonCause(repair, mended.apply(repair.formula())));
    } catch (NoResultException noValue) {
      return Optional.empty();
    }
  }

  private boolean holds(PrintedSide.Cell cell, Expr formula) {
    return Judge.of(
            setting,
            new PrintedSide(Exprs.ONE, List.of(new PrintedSide.Cell(cell.index(), formula, null))))
        .verdict()
        .holds();
  }

  /** An entry that holds the name once says what its value must be. Otherwise edits are tried. */
  private List<Edit> search(
      String name,
      Expr definition,
      List<Failure> own,
      Function<Failure, Expr> open,
      Predicate<Expr> mends) {
    Failure first = own.get(0);
    SamplePoint sample = first.counterexample().sample();
    Set<Expr> offered = new LinkedHashSet<>(names.apply(definition, List.of(first)));
    offered.remove(Exprs.sym(name));
    List<Edit> solved =
        own.stream()
            .flatMap(failure -> solved(name, open.apply(failure), failure.right()).stream())
            .findFirst()
            .map(
                wanted ->
                    RepairSearch.of(
                        definition,
                        new TargetValues(setting, wanted, sample),
                        offered,
                        List.of(),
                        mends))
            .orElse(List.of());
    boolean slow =
        Trees.nodes(scope.expand(whole(first.cell()))).stream()
            .anyMatch(node -> node instanceof Expr.Call call && call.arguments().size() > 1);
    if (solved.size() == 1 || slow) {
      return solved;
    }
    List<Edit> listed =
        RepairSearch.inDefinition(
            definition,
            changed -> Trees.substitute(open.apply(first), Map.of(name, changed)),
            new TargetValues(setting, first.right(), sample),
            offered,
            mends);
    return listed.isEmpty() && own.size() > 1 ? solved : listed;
  }

  /** The value of a name at which a formula has a value, if the four operations alone undo it. */
  private Optional<Expr> solved(String name, Expr formula, Expr value) {
    List<Expr> operands = new ArrayList<>(Trees.children(formula));
    List<Expr> holding =
        operands.stream().filter(operand -> Trees.symbols(operand).contains(name)).toList();
    if (holding.size() != 1) {
      return Optional.of(value).filter(found -> formula.equals(Exprs.sym(name)));
    }
    Expr inner = holding.get(0);
    boolean first = operands.get(0) == inner;
    operands.remove(inner);
    operands.replaceAll(operand -> setting.atValues(setting.resolve(operand)));
    if (formula instanceof Expr.Quotient) {
      return solved(
          name,
          inner,
          first ? Exprs.times(value, operands.get(0)) : Exprs.over(operands.get(0), value));
    } else if (formula instanceof Expr.Product) {
      return solved(name, inner, Exprs.over(value, Exprs.product(operands)));
    } else if (formula instanceof Expr.Sum) {
      return solved(name, inner, Exprs.minus(value, Exprs.sum(operands)));
    }
    return formula instanceof Expr.Neg ? solved(name, inner, Exprs.neg(value)) : Optional.empty();
  }

  private static Expr writtenOutExcept(String name, Expr formula, Map<String, Expr> definitions) {
    Map<String, Expr> others = new HashMap<>(definitions);
    others.remove(name);
    Expr result = formula;
    for (int round = 0; round < definitions.size(); round++) {
      result = Trees.substitute(result, others);
    }
    return result;
  }
}
