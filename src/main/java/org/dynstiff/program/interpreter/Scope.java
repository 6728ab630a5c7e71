package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.jspecify.annotations.Nullable;

/** The variables of a block, routine or file, with what its statements have said about names. */
final class Scope {
  final @Nullable Scope outer;

  /** Whether it is the outermost one of a routine. */
  final boolean routine;

  /** The routine that it lies in, if that has a name. */
  final @Nullable Definition definition;

  final Map<String, Slot> variables = new LinkedHashMap<>();
  final List<Instruction.Import> imports = new ArrayList<>();

  /** Whether only some lines of it are read, so that a name that they do not set is an input. */
  boolean partial;

  /** Fortran's types of undeclared names; empty if they are not known. */
  Map<Character, NumberType> letters;

  private Scope(@Nullable Scope outer, boolean routine, @Nullable Definition definition) {
    this.outer = outer;
    this.routine = routine;
    this.definition = definition;
    letters = outer == null ? Map.of() : outer.letters;
  }

  static Scope ofFile() {
    return new Scope(null, false, null);
  }

  Scope block() {
    return new Scope(this, false, definition);
  }

  Scope routine(@Nullable Definition own) {
    return new Scope(this, true, own == null ? definition : own);
  }

  /** This one, and those around it. */
  List<Scope> chain() {
    List<Scope> chain = new ArrayList<>();
    for (Scope scope = this; scope != null; scope = scope.outer) {
      chain.add(scope);
    }
    return chain;
  }

  /** The outermost one of its routine, or that of the file. */
  Scope top() {
    return routine || outer == null ? this : outer.top();
  }

  @Nullable Slot find(String name) {
    Slot own = variables.get(name);
    return own != null || outer == null ? own : outer.find(name);
  }

  /** Takes an implicit statement. Without one, the letters i to n start integers. */
  void imply(Map<Character, NumberType> given) {
    Map<Character, NumberType> all = new HashMap<>(letters);
    for (char letter = 'a'; letter <= 'z'; letter++) {
      all.putIfAbsent(
          letter, letter >= 'i' && letter <= 'n' ? NumberType.INTEGER : NumberType.SINGLE);
    }
    all.putAll(given);
    letters = given.isEmpty() ? Map.of() : all;
  }

  NumberType impliedType(String name) {
    return letters.getOrDefault(name.charAt(0), NumberType.UNSEEN);
  }
}
