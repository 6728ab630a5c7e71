package org.dynstiff.program.interpreter;

import java.util.Iterator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.syntax.TextSpan;

/**
 * Lays the value that a reading leaves out as the quantity's entries, or says why there are none.
 */
final class ResultLayout {
  private final Interpreter run;
  private final ProgramInputs inputs;
  private final String name;
  private final Set<String> assumed = new LinkedHashSet<>();

  ResultLayout(Interpreter run, ProgramInputs inputs, String name) {
    this.run = run;
    this.inputs = inputs;
    this.name = name;
  }

  RoutineValue of(Value given) {
    TextSpan all = run.passage.statements().span();
    try {
      Value value = run.evaluator.read(given, true);
      Value listed = value instanceof RecordValue record && !record.table ? record.fields() : value;
      return laidOut(
          fitted(
              listed instanceof ScalarValue
                  ? ArrayValue.vector(List.of(listed))
                  : listed instanceof ArrayValue array && array.isOpen()
                      ? written(array)
                      : ArrayValue.from(listed)));
    } catch (NotFollowedException failure) {
      throw RefusedCodeException.of(failure.at(all, run.source), run.source, inputs);
    }
  }

  private RoutineValue laidOut(ArrayValue grid) {
    boolean upper = lacksLowerTriangle(grid);
    boolean lower = !upper && lacksLowerTriangle(grid.transposed());
    List<List<Slot>> rows =
        IntStream.range(0, grid.rows)
            .mapToObj(
                i ->
                    grid.slots.subList(
                        i * grid.columns + (upper ? i : 0),
                        i * grid.columns + (lower ? i + 1 : grid.columns)))
            .toList();
    List<Value> values =
        rows.stream()
            .flatMap(List::stream)
            .map(slot -> run.evaluator.read(new Value.Reference(slot), true))
            .toList();
    if (Unknown.among(values) != null) {
      throw new NotFollowedException("is not followed", values.toArray(Value[]::new));
    } else if (values.contains(Value.Nothing.UNSET)) {
      Slot variable = run.scope.find(run.shape.variable());
      throw run.refusal(
          variable == null || variable.declared == null
              ? run.passage.statements().span()
              : variable.declared.span(),
          "an entry of " + name + " has not been set, or rests on one that has not; set them all");
    }
    Iterator<Value> next = values.iterator();
    List<List<RoutineValue.Entry>> entries =
        rows.stream()
            .map(
                row ->
                    row.stream().map(slot -> entry(slot, ScalarValue.from(next.next()))).toList())
            .toList();
    assumed.addAll(run.assumed);
    if (rows.stream().flatMap(List::stream).anyMatch(ResultLayout::isPresumed)) {
      assumed.add("the entries of " + name + " that are never set are zero");
    }
    if (upper || lower) {
      assumed.add(
          "only the " + (upper ? "upper" : "lower") + " triangle is set, and it alone is judged");
    }
    boolean rounded = assumed.remove(ValueOrigin.ROUNDED);
    return new RoutineValue(entries, List.copyOf(assumed), rounded);
  }

  private RoutineValue.Entry entry(Slot slot, ScalarValue number) {
    assumed.addAll(isPresumed(slot) ? List.of() : number.origin().assumed());
    return new RoutineValue.Entry(number);
  }

  private static boolean isPresumed(Slot slot) {
    return slot.handedIn && !slot.isWritten();
  }

  /** Code that is stopped early may not have come to mirror its triangle. */
  private boolean isLeftOut(Slot slot) {
    return isPresumed(slot)
        || (run.control.isHalted()
            && (slot.value() == Value.Nothing.UNSET
                || (slot.value() instanceof ScalarValue number && number.isZero())));
  }

  /** Whether nothing below the diagonal was set, though something above it was. */
  private boolean lacksLowerTriangle(ArrayValue grid) {
    int n = grid.rows;
    return n > 1
        && n == grid.columns
        && IntStream.range(0, n * n)
            .filter(i -> i / n > i % n)
            .allMatch(i -> isLeftOut(grid.slots.get(i)))
        && IntStream.range(0, n * n)
            .filter(i -> i / n < i % n)
            .anyMatch(i -> !isLeftOut(grid.slots.get(i)));
  }

  /** An array without a declared size reaches as far as the quantity, or as it was written. */
  private ArrayValue written(ArrayValue open) {
    int n = run.shape.size();
    List<Integer> set =
        IntStream.range(0, open.count())
            .filter(
                i ->
                    open.slots.get(i).isWritten()
                        && !(open.slots.get(i).value() instanceof Unknown))
            .boxed()
            .toList();
    int rows = set.stream().mapToInt(i -> i / open.columns + 1).max().orElse(0);
    int columns = set.stream().mapToInt(i -> i % open.columns + 1).max().orElse(0);
    if (open.rank == 1) {
      return open.picked(
          1, ArrayValue.upTo(Math.max(rows, run.shape.indices() == 2 ? n * n : n)), List.of(0));
    }
    boolean line = run.shape.indices() == 1 && Math.min(rows, columns) <= 1;
    return open.picked(
        2,
        ArrayValue.upTo(line && rows <= 1 ? 1 : Math.max(rows, n)),
        ArrayValue.upTo(line && rows > 1 ? 1 : Math.max(columns, n)));
  }

  /** Takes a flat array for a matrix, and a C array that is used from index 1 for a smaller one. */
  private ArrayValue fitted(ArrayValue grid) {
    int n = run.shape.size();
    int indices = run.shape.indices();
    boolean vector = grid.isVector();
    boolean fromOne =
        run.has(LanguageRule.DECLARES_VARIABLES)
            && run.language.firstIndex() == 0
            && grid.rows == n + 1
            && (grid.columns == 1 || grid.columns == n + 1)
            && IntStream.range(0, grid.count())
                .filter(i -> i < grid.columns || (!vector && i % grid.columns == 0))
                .mapToObj(i -> grid.slots.get(i).value())
                .allMatch(
                    value ->
                        value == Value.Nothing.UNSET
                            || (value instanceof ScalarValue number && number.isZero()));
    if (fromOne && indices > 0) {
      assumed.add(name + " is used from index 1");
      List<Integer> rest = ArrayValue.upTo(n + 1).subList(1, n + 1);
      return fitted(grid.picked(grid.rank, rest, vector ? List.of(0) : rest));
    } else if (indices == 2 && vector && grid.count() == n * n) {
      return grid.reshaped(n, n, run.language.firstIndex() == 1);
    } else if (indices == 2
        ? grid.rows == n && grid.columns == n
        : vector && grid.count() == (indices == 0 ? 1 : n)) {
      return indices == 2 ? grid : grid.reshaped(1, grid.count(), false);
    }
    throw run.refusal(
        run.passage.statements().span(),
        "%s is %s, but the quantity is %s; name another result, or give the element its frame or freedoms"
            .formatted(
                name,
                grid.count() == 1 ? "one value" : grid.shape(),
                indices == 0 ? "one value" : indices == 1 ? n + " long" : n + " x " + n));
  }
}
