package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/** The storage of one variable, member or entry. Only {@link Interpreter#write} changes it. */
final class Slot {
  final NumberType type;

  /** The declaration of a variable that has one. */
  Instruction.@Nullable Declaration declared;

  /** Whether it holds an address, so that an assignment shares and never copies. */
  boolean pointer;

  /** Whether its declaration could not be read, so that it may stand for anything it reaches. */
  boolean obscure;

  /** Whether it is an entry of the result that the caller has handed in. */
  boolean handedIn;

  /** Whether its first value comes from outside the code. */
  boolean input;

  private Value value;
  private @Nullable TextSpan writtenAt;
  private List<Slot> twins = List.of();

  Slot(NumberType type, Value value) {
    this.type = type;
    this.value = value;
  }

  Slot(Value value) {
    this(NumberType.ANY, value);
  }

  Value value() {
    return value;
  }

  /** The statement that last wrote it; null if it still has its first value. */
  @Nullable TextSpan writtenAt() {
    return writtenAt;
  }

  boolean isWritten() {
    return writtenAt != null;
  }

  void set(Value other, TextSpan statement) {
    value = other;
    writtenAt = statement;
  }

  /** Another first value, or the same one with more known about it. */
  void reset(Value other) {
    value = other;
  }

  /** Its present value counts as its first. */
  void settle() {
    writtenAt = null;
  }

  /** The slots that may or may not be this one, so that a write here leaves them unknown. */
  List<Slot> twins() {
    return twins;
  }

  void twin(Slot other) {
    List<Slot> all =
        Stream.of(List.of(this, other), twins, other.twins)
            .flatMap(List::stream)
            .distinct()
            .toList();
    all.forEach(slot -> slot.twins = all);
  }
}
