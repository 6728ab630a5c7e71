package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.List;
import java.util.function.ToIntBiFunction;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;

/**
 * One index: a value, or a slice.
 *
 * @param bounds the first, the step and the last of a slice, each of which may be none; else empty
 */
record Subscript(Value value, List<Value> bounds) {
  static final Subscript ALL =
      new Subscript(Value.Nothing.UNSET, Collections.nCopies(3, Value.Nothing.NONE));

  static Subscript of(Value value) {
    return new Subscript(value, List.of());
  }

  boolean isSlice() {
    return !bounds.isEmpty();
  }

  boolean isListed() {
    return ArrayValue.isArray(value);
  }

  /**
   * The positions that it names along a side, counted from 0.
   *
   * @param length what slices and negative indices count from; 0 if that is not known
   * @param room how many positions there are
   */
  List<Integer> positions(Interpreter run, int length, int room, int first) {
    List<Integer> positions =
        isSlice()
            ? sliced(run, length, room, first)
            : (isListed() ? ArrayValue.from(value).values() : List.of(value))
                .stream()
                    .map(one -> position(run, one) - first)
                    .map(at -> at < 0 && run.has(LanguageRule.NUMPY_INDICES) ? at + length : at)
                    .toList();
    if (positions.stream().anyMatch(at -> at < 0 || at >= room)) {
      throw NotFollowedException.error("lies outside its array; correct the index");
    }
    return positions;
  }

  private static int position(Interpreter run, Value index) {
    ScalarValue number = run.relyOn(index);
    if (number.type() == NumberType.BOOLEAN && !run.has(LanguageRule.POINTERS)) {
      throw new NotFollowedException(
          "picks entries by a mask, which is not followed; list their indices");
    } else if (number.type().isFloating() && run.has(LanguageRule.WHOLE_INDICES)) {
      throw new NotFollowedException(
          "has an index of a real type, which is an error; make it an integer");
    }
    return number.integer();
  }

  private List<Integer> sliced(Interpreter run, int length, int room, int first) {
    int step = bounds.get(1) == Value.Nothing.NONE ? 1 : position(run, bounds.get(1));
    boolean clamps = run.has(LanguageRule.NUMPY_INDICES);
    boolean backwards = clamps && step < 0;
    if (step == 0 || (length == 0 && room > 0 && bounds.get(2) == Value.Nothing.NONE)) {
      throw new NotFollowedException(
          "needs the size of an array that is not declared; choose lines that give it");
    }
    ToIntBiFunction<Value, Integer> bound =
        (given, otherwise) -> {
          if (given == Value.Nothing.NONE) {
            return otherwise;
          }
          int at = position(run, given) - first;
          int lowest = backwards ? -1 : 0;
          return clamps ? Math.max(lowest, Math.min(room + lowest, at < 0 ? at + length : at)) : at;
        };
    int from = bound.applyAsInt(bounds.get(0), backwards ? length - 1 : 0);
    int to =
        bound.applyAsInt(bounds.get(2), backwards ? -1 : clamps ? length : length - 1)
            + (clamps ? 0 : Integer.signum(step));
    return IntStream.iterate(from, at -> step > 0 ? at < to : at > to, at -> at + step)
        .limit(room + 1L)
        .boxed()
        .toList();
  }
}
