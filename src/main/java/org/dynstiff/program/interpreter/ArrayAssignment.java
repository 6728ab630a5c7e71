package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.syntax.TypeKind;

/** Assigns to all entries of an array, or of a part of one. */
final class ArrayAssignment {
  private final Interpreter run;
  private final ArrayValue target;

  ArrayAssignment(Interpreter run, ArrayValue target) {
    this.run = run;
    this.target = target;
  }

  /** An assignment to a whole variable, which in C++ also gives it the value's size. */
  void replace(Value value) {
    boolean resizes = run.has(LanguageRule.LAZY_MATRICES) && !target.view;
    Value source = value instanceof ListValue list ? run.constructions.filled(target, list) : value;
    if (resizes
        && source instanceof ArrayValue other
        && (target.isOpen()
            || target.lost != null
            || target.count() != other.closed().count()
            || (target.rank == 2 && target.rows != other.rows))) {
      ArrayValue given = other.closed();
      if (Stream.concat(Stream.of(given), given.operands.stream()).anyMatch(target::overlaps)
          && !target.isOpen()) {
        throw aliased();
      }
      ArrayValue sized =
          target.rank == 1 ? given.flat(false) : given.reshaped(given.rows, given.columns, false);
      run.effects.resize(
          target,
          ArrayValue.of(
              sized.rank,
              sized.rows,
              sized.columns,
              target.count() == 0 ? target.entryType : target.type(),
              i -> Value.Nothing.UNSET));
      if (given.operands.stream()
          .noneMatch(operand -> operand.slots.stream().anyMatch(slot -> slot.handedIn))) {
        write(sized.values());
        return;
      }
      throw aliased();
    } else if (resizes && source instanceof Unknown cause && target.kind != TypeKind.POINTER) {
      run.effects.spoil(target, cause);
      target.lost = target.count() == 0 ? cause : target.lost;
      return;
    }
    new ArrayAssignment(run, ArrayValue.from(target)).fill(source, false);
  }

  private static NotFollowedException aliased() {
    return new NotFollowedException(
        "overwrites entries that Eigen still has to read; put .eval() after the right side");
  }

  /**
   * With {@code spreads}, a number or a line is repeated to fit even where the language would not.
   */
  void fill(Value value, boolean spreads) {
    if (target.kind == TypeKind.POINTER
        || (run.has(LanguageRule.ROWS_ARE_ARRAYS) && target.kind == TypeKind.NATIVE)) {
      throw new NotFollowedException(
          "makes two rows one, which is not followed; copy the entries", target.whole());
    } else if (value instanceof Unknown || (value instanceof Outside input && !input.isResult())) {
      write(
          Collections.nCopies(
              target.count(), Objects.requireNonNull(Unknown.among(List.of(value))).and(null)));
    } else if (value instanceof ScalarValue
        && (spreads
            || run.has(LanguageRule.SCALARS_SPREAD)
            || target.kind == TypeKind.EIGEN_ARRAY)) {
      write(Collections.nCopies(target.count(), value));
    } else {
      ArrayValue source = ArrayValue.from(value);
      ArrayValue fitted = fitted(source, spreads);
      if (target.kind.isEigen()) {
        requireNoAliasing(source);
      }
      write(fitted.values());
    }
  }

  private ArrayValue fitted(ArrayValue source, boolean spreads) {
    boolean numpy = run.has(LanguageRule.NUMPY_INDICES);
    boolean lines = source.isVector() && target.isVector() && source.count() == target.count();
    boolean loose =
        !spreads && !run.has(LanguageRule.SCALARS_SPREAD)
            || run.has(LanguageRule.ALL_MATRICES)
            || target.kind.isEigen();
    if ((lines && (loose || (numpy && target.rank == 1 && source.rows == 1)))
        || (run.has(LanguageRule.ALL_MATRICES)
            && target.isVector()
            && source.count() == target.count())) {
      return source.flat(true);
    }
    ArrayValue line = run.operations.aligned(source, target.rank);
    boolean alike = line.rows == target.rows && line.columns == target.columns;
    if (!alike
        && !((numpy || (spreads && !run.has(LanguageRule.DECLARES_VARIABLES)))
            && Operations.fits(line, target.rows, target.columns))) {
      throw new NotFollowedException(
          "puts an array that is %s into one that is %s".formatted(source.shape(), target.shape()),
          target.whole());
    }
    return line.view(
        2,
        target.rows,
        target.columns,
        i -> line.slot(i / target.columns % line.rows, i % target.columns % line.columns));
  }

  /**
   * Eigen works out each entry as it stores it, so no entry may rest on another one of the target.
   */
  private void requireNoAliasing(ArrayValue source) {
    Set<Slot> own = new HashSet<>(target.slots);
    for (ArrayValue operand : Stream.concat(Stream.of(source), source.operands.stream()).toList()) {
      for (int i = 0; i < operand.count(); i++) {
        if (own.contains(operand.slots.get(i))
            && (operand.count() != target.count() || operand.slots.get(i) != target.slots.get(i))) {
          throw aliased();
        }
      }
    }
    if ((target.unguarded || source.unguarded)
        && source.factors.stream().anyMatch(target::overlaps)) {
      throw aliased();
    }
  }

  private void write(List<Value> values) {
    for (int i = 0; i < values.size(); i++) {
      run.write(target.slots.get(i), values.get(i));
    }
  }
}
