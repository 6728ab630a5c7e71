package org.dynstiff.audit.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.jspecify.annotations.Nullable;

/** Gives a statement its verdict, entry by entry and power by power. */
public final class Judge {
  /** A whole number of this many digits, printed for a value with no symbols, may be rounded. */
  private static final int ROUNDED_FROM_DIGITS = 3;

  /** How far from a value at which the printed side is infinite the counterexample lies. */
  private static final Expr BESIDE = Exprs.num(new BigFraction(1, 1_000_000_000));

  private final ClaimDomain setting;
  private final ClaimStatement statement;
  private final List<Failure> failures = new ArrayList<>();
  private final List<Outcome> outcomes = new ArrayList<>();

  private Judge(ClaimDomain setting) {
    this.setting = setting;
    statement = setting.statement();
  }

  /** The verdict on a printed side: the statement's own, or a changed one. */
  public static Judgement of(ClaimDomain setting, PrintedSide printed) {
    Judge judge = new Judge(setting);
    for (PrintedSide.Cell cell : printed.cells()) {
      try {
        judge.cell(cell, printed.factor());
      } catch (NoResultException | InputException obstacle) {
        judge.outcomes.add(Outcome.undecided(String.valueOf(obstacle.getMessage())));
      }
    }
    // Of outcomes with one verdict, the longest reason is the one with the most reservations.
    Outcome worst =
        Collections.max(
            judge.outcomes,
            Comparator.comparing(Outcome::verdict)
                .thenComparing(outcome -> outcome.reason().length()));
    Optional<WorstPoint> point =
        judge.outcomes.stream()
            .flatMap(outcome -> Stream.ofNullable(outcome.worst()))
            .max(Comparator.comparing(WorstPoint::relative).thenComparing(WorstPoint::error))
            .filter(found -> worst.verdict() == Verdict.AGREES);
    return new Judgement(
        worst.verdict(),
        worst.reason()
            + point.map(p -> ": " + p.describe(judge.statement.relation(), true)).orElse(""),
        judge.failures,
        point.orElse(null));
  }

  /** Whether two formulas in plain symbols are equal throughout, or within a relative tolerance. */
  public static boolean agree(
      ClaimDomain setting, Expr right, Expr printed, @Nullable BigFraction tolerance) {
    Expr allowance = tolerance == null ? null : Exprs.times(Exprs.num(tolerance), right);
    Comparison comparison =
        new Comparison(
            setting, right, printed, ClaimStatement.Relation.EQUAL, allowance, tolerance != null);
    return setting.decide(comparison).verdict().holds();
  }

  /**
   * Whether a formula's series above zero serves below zero too, as far as the range goes there.
   */
  public static boolean agreeBelowZero(
      ClaimDomain setting, Expr formula, Expr above, ClaimStatement.Series series) {
    if (!setting.hasTwoSeries(formula, series.variable())) {
      return true;
    }
    Judge judge = new Judge(setting);
    judge.coefficients(
        setting.statement().printed().cells().get(0), formula, above, series, -1, "");
    return judge.outcomes.stream().allMatch(outcome -> outcome.verdict().holds());
  }

  private void cell(PrintedSide.Cell cell, Expr factor) {
    Expr written = setting.resolve(Exprs.times(factor, cell.formula()));
    Expr quantity;
    try {
      quantity = setting.quantity(cell);
    } catch (ClaimIntegral.DivergentException diverges) {
      if (statement.relation() != ClaimStatement.Relation.EQUAL
          || !isOneIntegral(statement.quantity())) {
        throw diverges;
      }
      outcomes.add(new Outcome(Verdict.REFUTED, String.valueOf(diverges.getMessage()), null));
      return;
    }
    Expr right = setting.atValues(quantity);
    Expr printed;
    try {
      printed = setting.atValues(written);
    } catch (Substitution.UnboundedException infinite) {
      Map<String, Expr> beside = new HashMap<>(setting.values());
      beside.replaceAll((name, value) -> Exprs.plus(value, BESIDE));
      Expr near = Trees.substitute(written, beside);
      Outcome outcome = compare(right, near, null);
      String reason =
          "the printed formula is infinite at the given values; its value is taken just beside them";
      record(
          cell,
          "",
          Exprs.ONE,
          near,
          right,
          new Outcome(outcome.verdict(), reason, outcome.counterexample()));
      return;
    } catch (BeyondAlgebraException noLimit) {
      // What holds for all values holds in the limit too.
      Outcome general = compare(quantity, written, null);
      outcomes.add(
          general.verdict().holds() && statement.relation() == ClaimStatement.Relation.EQUAL
              ? general
              : Outcome.undecided(String.valueOf(noLimit.getMessage())));
      return;
    }
    ClaimStatement.Series series = statement.series();
    if (series == null) {
      record(
          cell,
          "",
          Exprs.ONE,
          printed,
          right,
          compare(right, printed, rounding(cell, factor, right)));
    } else {
      series(cell, right, printed, series);
    }
  }

  /** Whether a formula is an integral with no other inside it, and so diverges if one does. */
  private static boolean isOneIntegral(Expr formula) {
    Predicate<Expr> integral =
        node -> node instanceof Expr.Call call && call.function().equals("integral");
    return formula instanceof Expr.Neg neg
        ? isOneIntegral(neg.operand())
        : integral.test(formula) && Trees.nodes(formula).stream().filter(integral).count() == 1;
  }

  private @Nullable Expr rounding(PrintedSide.Cell cell, Expr factor, Expr right) {
    BigDecimal rounding = cell.rounding();
    if (rounding == null && Trees.symbols(right).isEmpty()) {
      rounding =
          cell.number()
              .filter(n -> n.precision() >= ROUNDED_FROM_DIGITS)
              .map(n -> PrintedSide.halfUnit(n.scale()))
              .orElse(null);
    }
    return rounding == null
        ? null
        : Exprs.times(new Expr.Num(rounding), setting.atValues(setting.resolve(factor)));
  }

  private Outcome compare(Expr right, Expr printed, @Nullable Expr rounding) {
    return setting.decide(Comparison.of(setting, right, printed, rounding));
  }

  private void record(
      PrintedSide.Cell cell, String power, Expr weight, Expr printed, Expr right, Outcome outcome) {
    outcomes.add(outcome);
    Counterexample counterexample = outcome.counterexample();
    if (counterexample != null) {
      failures.add(new Failure(cell, power, weight, printed, right, counterexample));
    }
  }

  private void series(
      PrintedSide.Cell cell, Expr right, Expr printed, ClaimStatement.Series series) {
    String name = series.variable();

    List<Expr> functions =
        Trees.nodes(printed).stream()
            .filter(
                node ->
                    node instanceof Expr.Call
                        || (node instanceof Expr.Power p
                            && Rationals.value(p.exponent()).filter(Rationals::isWhole).isEmpty()))
            .filter(node -> Trees.symbols(node).contains(name))
            .toList();
    // Equal functions have equal series, and that is quicker to see than to expand a closed form.
    Optional<Outcome> whole =
        functions.isEmpty() ? Optional.empty() : Optional.of(compare(right, printed, null));
    if (whole.filter(outcome -> outcome.verdict() == Verdict.PROVED).isPresent()) {
      outcomes.add(whole.get());
      return;
    }
    int before = outcomes.size();
    try {
      boolean twoSided = setting.hasTwoSeries(right, name) || setting.hasTwoSeries(printed, name);
      int failed = failures.size();
      coefficients(
          cell,
          right,
          printed,
          series,
          Surroundings.sides(setting.domain(), name, Exprs.ZERO).get(0),
          "");
      if (twoSided && failures.size() == failed) {
        coefficients(cell, right, printed, series, -1, " for %s < 0".formatted(name));
      }
    } catch (NoResultException noSeries) {
      outcomes.add(Outcome.undecided(String.valueOf(noSeries.getMessage())));
    }
    List<Outcome> own = outcomes.subList(before, outcomes.size());
    whole
        .filter(outcome -> outcome.verdict().holds())
        .ifPresent(equal -> own.replaceAll(o -> o.verdict() == Verdict.UNDECIDED ? equal : o));
  }

  /** Compares the series on one side of zero, which the remark names in a failure. */
  private void coefficients(
      PrintedSide.Cell cell,
      Expr right,
      Expr printed,
      ClaimStatement.Series series,
      int side,
      String remark) {
    SortedMap<BigFraction, Expr> truths =
        setting.series(right, series.variable(), series.through(), side);
    SortedMap<BigFraction, Expr> claims =
        setting.series(printed, series.variable(), series.through(), side);
    SortedSet<BigFraction> powers = new TreeSet<>(Set.of(BigFraction.ZERO));
    powers.addAll(truths.keySet());
    powers.addAll(claims.keySet());
    for (BigFraction power : powers) {
      Expr truth = truths.getOrDefault(power, Exprs.ZERO);
      Expr claim = claims.getOrDefault(power, Exprs.ZERO);
      Expr weight = new Expr.Power(Exprs.sym(series.variable()), Exprs.num(power));
      record(
          cell, Formulas.plain(weight) + remark, weight, claim, truth, compare(truth, claim, null));
    }
  }
}
