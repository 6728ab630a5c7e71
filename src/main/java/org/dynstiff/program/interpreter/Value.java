package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Map;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.jspecify.annotations.Nullable;

/** What a term of a program stands for. */
sealed interface Value
    permits ScalarValue,
        ArrayValue,
        ListValue,
        RecordValue,
        Outside,
        Unknown,
        Value.Nothing,
        Value.Word,
        Value.Reference,
        Value.Part,
        Value.Pointer,
        Value.Closure,
        Value.TypeName,
        Value.LibraryName,
        Value.Counter {
  /** None, null or nothing; and the content of a variable that has not been set. */
  enum Nothing implements Value {
    NONE,
    UNSET
  }

  /** A string. */
  record Word(String text) implements Value {}

  /**
   * A variable, member or entry as a place, which may be read or written.
   *
   * @param array the one that it is an entry of
   */
  record Reference(Slot slot, @Nullable ArrayValue array) implements Value {
    Reference(Slot slot) {
      this(slot, null);
    }
  }

  /** Some entries of an array as a place. Reading it gives a copy. */
  record Part(ArrayValue view) implements Value {}

  /** The address of a variable. */
  record Pointer(Slot slot) implements Value {}

  /**
   * A routine, with the variables that it sees.
   *
   * @param definition null for one that is written in place
   * @param defaults those that were made when it was defined, by their parameters' names
   */
  record Closure(
      RoutineDefinition routine,
      @Nullable Definition definition,
      Scope scope,
      Map<String, Value> defaults)
      implements Value {}

  /**
   * A class, module or kind of record.
   *
   * @param fields those of a record that has no definition in the text
   */
  record TypeName(@Nullable Definition definition, List<String> fields) implements Value {}

  /** A module or function of the language's library. */
  record LibraryName(String path) implements Value {}

  /** The whole numbers from one on, without end. */
  record Counter(int start) implements Value {}
}
