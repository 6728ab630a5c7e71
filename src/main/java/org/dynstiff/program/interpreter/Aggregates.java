package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.input.Numbers;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Term;

/** The values of terms that list, join or repeat others. */
final class Aggregates {
  private final Interpreter run;

  /**
   * Python's comprehension has one variable for all its items, which a function among them sees
   * last.
   */
  private final Scope shared;

  Aggregates(Interpreter run) {
    this.run = run;
    shared = run.scope.block();
  }

  Value of(Term term) {
    if (term instanceof Term.Items items) {
      List<Argument> all = items.items().stream().map(run.evaluator::argument).toList();
      if (all.stream().noneMatch(item -> !item.name().isEmpty())) {
        return series(items.series(), all.stream().map(Argument::value).toList());
      }
      RecordValue record = new RecordValue(null, false);
      all.forEach(item -> record.members.put(item.name(), new Slot(item.value())));
      return record;
    } else if (term instanceof Term.Rows rows) {
      List<List<Value>> values =
          rows.rows().stream().map(row -> row.stream().map(run.evaluator::value).toList()).toList();
      ArrayValue joined = MatrixAlgebra.joined(values);
      boolean vector =
          !run.has(LanguageRule.ALL_MATRICES)
              && values.stream()
                  .allMatch(
                      row ->
                          row.size() == 1
                              && !(row.get(0) instanceof ArrayValue block && block.rank == 2));
      return vector ? joined.flat(false).copy() : joined;
    } else if (term instanceof Term.Comprehension each) {
      return repeated(each);
    } else if (term instanceof Term.Slice range && range.from() != null && range.to() != null) {
      ArrayValue values = range(range);
      return run.has(LanguageRule.ALL_MATRICES)
          ? values.reshaped(1, values.rows, true).copy()
          : values;
    }
    throw new NotFollowedException("has no value here");
  }

  private ArrayValue range(Term.Slice term) {
    Value from = run.evaluator.value(Objects.requireNonNull(term.from()));
    Value step = term.step() == null ? ScalarValue.of(1) : run.evaluator.value(term.step());
    Value to = run.evaluator.value(Objects.requireNonNull(term.to()));
    if (Unknown.among(List.of(from, step, to)) != null) {
      throw new NotFollowedException("is not followed", from, step, to);
    }
    return steps(run.relyOn(from), run.relyOn(step), run.relyOn(to), true);
  }

  /**
   * The numbers from one towards another, which is the last if it is {@code included} and is met.
   */
  ArrayValue steps(ScalarValue from, ScalarValue step, ScalarValue to, boolean included) {
    BigFraction first = from.constant();
    BigFraction stride = step.constant();
    BigFraction last = to.constant();
    if (first == null || stride == null || last == null || step.isZero()) {
      throw new NotFollowedException("needs a known whole number; give one under let");
    }
    double count = Numbers.toDouble(last.subtract(first).divide(stride));
    if (!included
        && Math.ceil(count) != Math.ceil((to.machine() - from.machine()) / step.machine())) {
      throw new NotFollowedException("has a length that rounding decides; count with an integer");
    }
    int length = (int) Math.max(0, included ? Math.floor(count) + 1 : Math.ceil(count));
    NumberType type = from.type().with(step.type()).with(to.type());
    ValueOrigin origin = from.origin().and(step.origin());
    return ArrayValue.of(
        1, length, 1, i -> ScalarValue.of(first.add(stride.multiply(i)), type, origin));
  }

  private Value series(Term.Series series, List<Value> items) {
    return switch (series) {
      case TUPLE -> ListValue.of(ListValue.Kind.TUPLE, items);
      case LIST -> ListValue.of(ListValue.Kind.LIST, items);
      case ITERATOR -> ListValue.of(ListValue.Kind.GENERATOR, items);
      case INITIALISER -> ListValue.of(ListValue.Kind.INITIALISER, items);
      case VECTOR ->
          !items.isEmpty()
                  && items.stream()
                      .allMatch(
                          item ->
                              item instanceof ScalarValue
                                  || item instanceof Outside
                                  || item instanceof Unknown)
              ? ArrayValue.vector(items)
              : ListValue.of(ListValue.Kind.LIST, items);
      case FLAT ->
          ArrayValue.vector(
              items.stream()
                  .flatMap(
                      item ->
                          item instanceof ArrayValue array
                              ? array.closed().flat(true).values().stream()
                              : Stream.of(item))
                  .toList());
      case TABLE -> {
        RecordValue table = new RecordValue(null, true);
        for (int i = 0; i < items.size(); i += 2) {
          run.indexing.relyOnKey(items.get(i));
          table.put(items.get(i), items.get(i + 1));
        }
        yield table;
      }
    };
  }

  /** With two variables the first runs down the rows, as in Julia. */
  private Value repeated(Term.Comprehension term) {
    List<Value> sources = term.values().stream().map(run.evaluator::value).toList();
    List<Value> items = new ArrayList<>();
    List<List<Value>> lines = new ArrayList<>();
    try {
      if (sources.size() > 2 || (sources.size() == 2 && term.filter() != null)) {
        throw new NotFollowedException("has more than two indices");
      }
      sources.forEach(source -> lines.add(run.control.items(source)));
    } catch (NotFollowedException failure) {
      Unknown cause = run.failed(failure, term.span()).reaching(sources);
      return cause.reaching(
          List.of(
              run.control.inDoubt(
                  cause,
                  () -> item(term, Collections.nCopies(sources.size(), cause)).orElse(cause))));
    }
    int rows = lines.get(0).size();
    int columns = lines.size() == 2 ? lines.get(1).size() : 1;
    for (int i = 0; i < rows * columns; i++) {
      item(term, List.of(lines.get(0).get(i % rows), lines.get(lines.size() - 1).get(i / rows)))
          .ifPresent(items::add);
    }
    if (term.filter() != null && items.stream().anyMatch(Unknown.class::isInstance)) {
      throw new NotFollowedException("is not followed", items.toArray(Value[]::new));
    }
    return lines.size() == 2
        ? ArrayValue.vector(items).reshaped(rows, columns, true).copy()
        : series(term.series(), items);
  }

  private Optional<Value> item(Term.Comprehension term, List<Value> values) {
    return run.within(
        run.has(LanguageRule.LOOPS_HAVE_SCOPE) ? run.scope.block() : shared,
        () -> {
          for (int i = 0; i < term.variables().size(); i++) {
            run.assignments.bindAnew(term.variables().get(i), values.get(i));
          }
          Term filter = term.filter();
          Value kept = filter == null ? ScalarValue.ONE : run.conditions.decide(filter);
          if (filter != null && kept instanceof Unknown unknown) {
            Unknown cause = run.conditions.undecided(filter, unknown);
            return Optional.of(
                cause.reaching(
                    List.of(run.control.inDoubt(cause, () -> run.evaluator.value(term.item())))));
          }
          return Conditions.holds(kept)
              ? Optional.of(run.evaluator.value(term.item()))
              : Optional.empty();
        });
  }
}
