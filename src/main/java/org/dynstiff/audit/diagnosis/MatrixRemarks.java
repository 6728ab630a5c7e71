package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.complex.Complex;
import org.dynstiff.audit.claim.Printed;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.Sample;
import org.dynstiff.audit.judge.Setting;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;

/**
 * Faults of a matrix as a whole: another sign convention, asymmetry, resistance to rigid motion.
 */
final class MatrixRemarks {
  /** Sums of doubles that are zero in exact arithmetic stay far below this share of their terms. */
  private static final double NEGLIGIBLE = 1e-12;

  private final Setting setting;
  private final Printed printed;
  private final Set<Printed.Cell> failing;
  private final int size;

  MatrixRemarks(Setting setting, List<Failure> failures) {
    this.setting = setting;
    printed = setting.statement().printed();
    failing = failures.stream().map(Failure::cell).collect(Collectors.toSet());
    size = setting.statement().scope().size();
  }

  /** Tries each choice of reversed freedoms; the bit past the last freedom reverses every entry. */
  Optional<String> convention() {
    List<Integer> choices =
        IntStream.range(1, printed.isScalar() ? 0 : 2 << size)
            .boxed()
            .sorted(
                Comparator.comparingInt(Integer::bitCount).thenComparing(Comparator.reverseOrder()))
            .toList();
    for (int reversed : choices) {
      Predicate<Printed.Cell> flips =
          cell ->
              (cell.index().stream().mapToInt(i -> reversed >> (i - 1) & 1).sum()
                          + (reversed >> size))
                      % 2
                  == 1;
      if (printed.cells().stream().allMatch(cell -> flips.test(cell) == failing.contains(cell))
          && isPlausible(reversed)) {
        List<Printed.Cell> turned =
            printed.cells().stream()
                .filter(flips)
                .map(
                    cell ->
                        new Printed.Cell(cell.index(), Exprs.neg(cell.formula()), cell.rounding()))
                .toList();
        return Optional.of(describe(reversed))
            .filter(
                text -> Judge.of(setting, new Printed(printed.factor(), turned)).verdict().holds());
      }
    }
    return Optional.empty();
  }

  /** One wrong sign in a vector is a slip, not a convention. */
  private boolean isPlausible(int reversed) {
    return printed.cells().get(0).index().size() == 2
        || failing.size() > 1
        || reversed >> size == 1;
  }

  private String describe(int reversed) {
    List<String> state = setting.statement().scope().element().orElseThrow().theory().state();
    List<String> changes = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      if ((reversed >> i & 1) == 1) {
        changes.add(state.get(i % (size / 2)) + (i < size / 2 ? "_a" : "_b"));
      }
    }
    if (reversed >> size == 1) {
      changes.add("every entry");
    }
    return "it is right in another sign convention, with the opposite sign for "
        + String.join(" and ", changes);
  }

  List<String> structure() {
    List<String> remarks = new ArrayList<>();
    if (printed.cells().get(0).index().size() < 2 || setting.statement().series() != null) {
      return remarks;
    }
    try {
      Sample sample = new Sample(setting.domain(), 0);
      Map<List<Integer>, Complex> right = new HashMap<>();
      Map<List<Integer>, Complex> error = new HashMap<>();
      for (Printed.Cell cell : printed.cells()) {
        Expr truth = setting.right(cell);
        Expr said =
            setting.atValues(setting.resolve(Exprs.times(printed.factor(), cell.formula())));
        right.put(cell.index(), setting.value(truth, sample));
        error.put(
            cell.index(),
            failing.contains(cell)
                ? setting.value(Exprs.minus(said, truth), sample)
                : Complex.ZERO);
      }
      asymmetry(error).ifPresent(remarks::add);
      double length =
          setting.value(setting.values().getOrDefault("L", Exprs.sym("L")), sample).getReal();
      Map<String, List<Double>> motions = new LinkedHashMap<>();
      motions.put("translation", size == 2 ? List.of(1.0, 1.0) : List.of(1.0, 0.0, 1.0, 0.0));
      if (size > 2) {
        motions.put("rotation", List.of(0.0, 1.0, length, 1.0));
      }
      motions
          .entrySet()
          .removeIf(
              motion -> resists(right, motion.getValue()) || !resists(error, motion.getValue()));
      if (!motions.isEmpty()) {
        remarks.add(
            "the matrix resists a rigid "
                + String.join(" and ", motions.keySet())
                + ", which must give no force");
      }
    } catch (ArithmeticException noValue) {
      return remarks;
    }
    return remarks;
  }

  private Optional<String> asymmetry(Map<List<Integer>, Complex> error) {
    for (int i = 1; i <= size; i++) {
      for (int j = i + 1; j <= size; j++) {
        Complex upper = entry(error, i, j);
        if (upper.subtract(entry(error, j, i)).abs() > NEGLIGIBLE * upper.abs()) {
          return Optional.of(
              "the matrix is not symmetric: [%1$s,%2$s] differs from [%2$s,%1$s]".formatted(i, j));
        }
      }
    }
    return Optional.empty();
  }

  /** An entry, or its mirror image if only one triangle is printed. */
  private static Complex entry(Map<List<Integer>, Complex> matrix, int i, int j) {
    return matrix.getOrDefault(List.of(i, j), matrix.getOrDefault(List.of(j, i), Complex.ZERO));
  }

  private boolean resists(Map<List<Integer>, Complex> matrix, List<Double> motion) {
    for (int i = 1; i <= size; i++) {
      Complex force = Complex.ZERO;
      double scale = 0;
      for (int j = 1; j <= size; j++) {
        Complex part = entry(matrix, i, j).multiply(motion.get(j - 1));
        force = force.add(part);
        scale += part.abs();
      }
      if (force.abs() > NEGLIGIBLE * scale) {
        return true;
      }
    }
    return false;
  }
}
