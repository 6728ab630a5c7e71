package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Objects;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TypeKind;

/** Follows the passes of a loop. One whose passes are not known is followed twice in doubt. */
final class Loops {
  /** The second pass sees the sharing that the first has set up. */
  private static final int DOUBTFUL_PASSES = 2;

  private final Interpreter run;
  private final Function<Instruction, Instruction.Exit> step;

  Loops(Interpreter run, Function<Instruction, Instruction.Exit> step) {
    this.run = run;
    this.step = step;
  }

  /**
   * The places of the items of a list or array. MATLAB goes through columns, and NumPy through
   * rows.
   */
  static List<Value> places(Interpreter run, Value value) {
    if (value instanceof ListValue list) {
      return list.passed().stream().<Value>map(Value.Reference::new).toList();
    } else if (value instanceof RecordValue record
        && (record.table || run.constructions.isTuple(record))) {
      return record.table ? List.copyOf(record.keys.values()) : places(run, record.fields());
    }
    boolean columns = run.has(LanguageRule.ALL_MATRICES);
    ArrayValue array =
        columns && value instanceof ScalarValue
            ? MatrixAlgebra.block(value)
            : ArrayValue.from(value);
    if (columns) {
      ArrayValue copy = array.copy();
      return IntStream.range(0, array.columns)
          .<Value>mapToObj(j -> copy.picked(2, ArrayValue.upTo(copy.rows), List.of(j)))
          .toList();
    } else if (array.kind == TypeKind.NUMPY_MATRIX
        || array.kind == TypeKind.FOREIGN
        || array.kind == TypeKind.LIBRARY) {
      throw new NotFollowedException(
          "goes through a matrix of a class in a way that is not followed", array);
    }
    boolean rows =
        array.rank == 2
            && (array.kind == TypeKind.NATIVE
                ? run.has(LanguageRule.NUMPY_INDICES)
                    || array.slots.stream().anyMatch(slot -> slot.handedIn)
                        && run.language.firstIndex() == 0
                : array.kind != TypeKind.SYMPY);
    return rows
        ? IntStream.range(0, array.rows)
            .<Value>mapToObj(i -> array.picked(1, List.of(i), ArrayValue.upTo(array.columns)))
            .toList()
        : array.flat(run.language.firstIndex() == 1).slots.stream()
            .<Value>map(Value.Reference::new)
            .toList();
  }

  Instruction.Exit over(Instruction.ForEach loop) {
    Value values = run.evaluator.value(loop.values());
    List<Value> places;
    try {
      places = places(run, values);
    } catch (NotFollowedException failure) {
      Unknown cause = run.failed(failure, loop.values().span()).reaching(List.of(values));
      return inDoubt(cause, () -> pass(loop, cause));
    }
    for (int i = 0; i < places.size(); i++) {
      Instruction.Exit exit = pass(loop, places.get(i));
      if (values instanceof ListValue list
          && (list.slots.size() != places.size() || list.lost != null || list.isStale(i + 1))) {
        run.effects.everything(
            new Unknown(
                loop.values().span(),
                run.source.quote(loop.values().span())
                    + " changes while the loop goes through it; loop over a copy"));
      }
      if (exit.compareTo(Instruction.Exit.BREAK) >= 0) {
        return exit;
      }
    }
    if (places.isEmpty() && run.has(LanguageRule.ALL_MATRICES)) {
      run.assignments.to(
          loop.variable(),
          new Unknown(
              loop.variable().span(), "the variable of a loop without passes has no number"),
          false);
    }
    if (run.has(LanguageRule.LOOP_OVERSHOOTS)
        && loop.declared() == null
        && loop.values() instanceof Term.Slice range) {
      run.statement = range.span();
      run.assignments.to(loop.variable(), beyond(range, ArrayValue.from(values)), false);
    }
    return Instruction.Exit.NONE;
  }

  /** Fortran's variable ends one step past its last value. */
  private Value beyond(Term.Slice range, ArrayValue values) {
    int count = values.count();
    if (count == 0) {
      return run.evaluator.value(Objects.requireNonNull(range.from()));
    }
    Value stride =
        count > 1
            ? run.numbers.ofEntries(Operator.MINUS, values.at(1, 0), values.at(0, 0))
            : range.step() == null ? ScalarValue.of(1) : run.evaluator.value(range.step());
    return run.numbers.ofEntries(Operator.PLUS, values.at(count - 1, 0), stride);
  }

  private Instruction.Exit pass(Instruction.ForEach loop, Value place) {
    Instruction.Declaration declared = loop.declared();
    Value value = run.evaluator.read(place, true);
    run.statement = loop.variable().span();
    if (declared == null && !run.has(LanguageRule.LOOPS_HAVE_SCOPE)) {
      run.assignments.to(loop.variable(), value, false);
      return step.apply(loop.body());
    }
    return run.within(
        run.scope.block(),
        () -> {
          if (declared == null) {
            run.assignments.bindAnew(loop.variable(), value);
          } else {
            run.scope.variables.put(
                declared.name(),
                run.declarations.bound(
                    declared, new Argument("", declared.span(), place, value), false));
          }
          return step.apply(loop.body());
        });
  }

  Instruction.Exit repeat(Instruction.While loop) {
    Unknown before = run.doubt;
    for (boolean first = loop.bodyFirst(); ; first = false) {
      Value truth = first ? ScalarValue.ONE : run.conditions.decide(loop.condition());
      Unknown cause =
          truth instanceof Unknown unknown
              ? run.conditions.undecided(loop.condition(), unknown)
              : run.doubt;
      if (cause != null
          && !first
          && (truth instanceof Unknown
              || (Conditions.holds(truth)
                  && (cause != before || loop.condition() instanceof Term.Name)))) {
        return inDoubt(
            cause,
            () -> {
              pass(loop);
              run.conditions.decide(loop.condition());
              return Instruction.Exit.NONE;
            });
      }
      Instruction.Exit exit = Conditions.holds(truth) ? pass(loop) : Instruction.Exit.BREAK;
      if (exit.compareTo(Instruction.Exit.BREAK) >= 0) {
        return exit;
      }
    }
  }

  private Instruction.Exit pass(Instruction.While loop) {
    Instruction.Exit exit = step.apply(loop.body());
    return exit.compareTo(Instruction.Exit.BREAK) >= 0 ? exit : step.apply(loop.step());
  }

  private Instruction.Exit inDoubt(Unknown cause, Supplier<Instruction.Exit> pass) {
    for (int i = 0; i < DOUBTFUL_PASSES; i++) {
      run.control.inDoubt(cause.and(null), pass);
    }
    return Instruction.Exit.NONE;
  }
}
