package org.dynstiff.audit.repair;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.function.Predicate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Trees;

/** For a formula that need only be nearly right: one number, changed within its printed places. */
public final class RoundedNumberSearch {
  /** How alike the needed changes of a number must be at all points, where rounding blurs them. */
  private static final double NEARLY = 0.05;

  private RoundedNumberSearch() {}

  public static List<Edit> of(Expr formula, TargetValues target, Predicate<Expr> isTrue) {
    List<Edit> edits = new ArrayList<>();
    for (RequiredChange need :
        Trees.size(formula) > RepairSearch.LARGEST_FORMULA
            ? List.<RequiredChange>of()
            : RequiredChange.all(formula, target)) {
      SampledValues shortfall = need.shortfall();
      if (shortfall != null && need.site().node() instanceof Expr.Num number) {
        double change = shortfall.first().re();
        if (shortfall.at().stream()
            .allMatch(value -> value.plus(-change).abs() < NEARLY * Math.abs(change))) {
          BigDecimal value =
              number
                  .value()
                  .add(new BigDecimal(change))
                  .setScale(number.value().scale(), RoundingMode.HALF_UP);
          edits.add(
              need.site()
                  .edit(
                      Edit.Kind.NUMBER,
                      value.signum() < 0
                          ? new Expr.Neg(new Expr.Num(value.abs()))
                          : new Expr.Num(value)));
        }
      }
    }
    return edits.stream()
        .sorted(Comparator.comparingInt(Edit::weight))
        .limit(RepairSearch.MOST_CHECKS)
        .filter(edit -> isTrue.test(edit.result()))
        .limit(1)
        .toList();
  }
}
