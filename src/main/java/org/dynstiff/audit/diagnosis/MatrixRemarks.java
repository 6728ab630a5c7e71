package org.dynstiff.audit.diagnosis;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.PointValues;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.element.layout.RigidMotion;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Elementary;
import org.dynstiff.formula.ball.NoResultException;

/** Faults of a matrix as a whole: asymmetry, and resistance to rigid motion. */
final class MatrixRemarks {
  private static final int DIGITS = 40;

  private final ClaimDomain setting;
  private final PrintedSide printed;

  private final int size;

  MatrixRemarks(ClaimDomain setting) {
    this.setting = setting;
    printed = setting.statement().printed();

    size = setting.statement().scope().size();
  }

  List<String> structure() {
    List<String> remarks = new ArrayList<>();
    if (printed.cells().get(0).index().size() < 2 || setting.statement().series() != null) {
      return remarks;
    }
    try {
      Map<List<Integer>, Expr> right = new HashMap<>();
      Map<List<Integer>, Expr> said = new HashMap<>();
      Map<List<Integer>, Expr> slack = new HashMap<>();
      for (PrintedSide.Cell cell : printed.cells()) {
        right.put(cell.index(), setting.right(cell));
        said.put(cell.index(), scaled(cell.formula()));
        slack.put(cell.index(), slack(cell));
      }
      asymmetry(said, slack).ifPresent(remarks::add);
      Set<String> resisted = new LinkedHashSet<>();
      for (RigidMotion motion : setting.words().element().orElseThrow().rigidMotions()) {
        List<Expr> values =
            motion.values().stream()
                .map(value -> Trees.substitute(value, setting.values()))
                .toList();
        if (rows().anyMatch(i -> exceeds(force(said, i, values), force(slack, i, sizes(values))))
            && rows().allMatch(i -> vanishes(force(right, i, values)))) {
          resisted.add(motion.name());
        }
      }
      if (!resisted.isEmpty()) {
        remarks.add(
            "the matrix resists a rigid "
                + String.join(" and ", resisted)
                + ", which must give no force");
      }
    } catch (NoResultException noValue) {
      return remarks;
    }
    return remarks;
  }

  private Expr scaled(Expr entry) {
    return setting.atValues(setting.resolve(Exprs.times(printed.factor(), entry)));
  }

  /** How far an entry may be from what its author had, by rounding or by the claim's tolerance. */
  private Expr slack(PrintedSide.Cell cell) {
    BigFraction tolerance = setting.statement().tolerance();
    BigDecimal rounding = cell.rounding();
    Expr slack =
        tolerance != null
            ? Exprs.times(Exprs.num(tolerance), cell.formula())
            : rounding == null ? Exprs.ZERO : new Expr.Num(rounding);
    return Exprs.call("abs", scaled(slack));
  }

  private IntStream rows() {
    return IntStream.rangeClosed(1, size);
  }

  private static List<Expr> sizes(List<Expr> values) {
    return values.stream().map(value -> Exprs.call("abs", value)).toList();
  }

  private Optional<String> asymmetry(
      Map<List<Integer>, Expr> said, Map<List<Integer>, Expr> slack) {
    for (int i = 1; i <= size; i++) {
      for (int j = i + 1; j <= size; j++) {
        if (exceeds(
            Exprs.minus(entry(said, i, j), entry(said, j, i)),
            Exprs.plus(entry(slack, i, j), entry(slack, j, i)))) {
          return Optional.of(
              "the matrix is not symmetric: [%1$s,%2$s] differs from [%2$s,%1$s]".formatted(i, j));
        }
      }
    }
    return Optional.empty();
  }

  /** An entry, or its mirror image if only one triangle is printed. */
  private static Expr entry(Map<List<Integer>, Expr> matrix, int i, int j) {
    return matrix.getOrDefault(List.of(i, j), matrix.getOrDefault(List.of(j, i), Exprs.ZERO));
  }

  private Expr force(Map<List<Integer>, Expr> matrix, int row, List<Expr> motion) {
    return Exprs.sum(
        rows().mapToObj(j -> Exprs.times(entry(matrix, row, j), motion.get(j - 1))).toList());
  }

  private boolean exceeds(Expr formula, Expr slack) {
    PointValues probe = setting.probe(new SamplePoint(setting.domain(), 0), DIGITS);
    return Elementary.abs(probe.value(formula)).minus(probe.value(slack)).re().sign() > 0;
  }

  private boolean vanishes(Expr force) {
    return !exceeds(force, Exprs.ZERO) && Judge.agree(setting, force, Exprs.ZERO, null);
  }
}
