package org.dynstiff.program.syntax;

import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dynstiff.program.language.NumberType;
import org.jspecify.annotations.Nullable;

/** A statement of any of the languages, with its place in the source. */
public sealed interface Instruction {
  TextSpan span();

  /** An assignment or a call. */
  record Evaluation(TextSpan span, Term term) implements Instruction {
    static Evaluation of(Term term) {
      return new Evaluation(term.span(), term);
    }
  }

  /** What a declaration says beside the type. */
  enum Trait {
    CONSTANT,
    /** It keeps its value from one call to the next. */
    LASTING,
    POINTER,
    REFERENCE,
    /** A dummy argument of Fortran, whose value the caller has given. */
    DUMMY,
    /** Such an argument that is a copy. */
    BY_VALUE,
    /** A routine that is defined elsewhere. */
    EXTERNAL,
    /** A parameter that only a name can reach. */
    BY_NAME,
    /** A parameter that gathers all further arguments. */
    REST
  }

  /**
   * A variable, parameter or field.
   *
   * @param common the name of Fortran's block that holds it, with that block's list; may be empty
   */
  record Declaration(
      TextSpan span,
      String name,
      DeclaredType type,
      @Nullable Term initial,
      Set<Trait> traits,
      String common)
      implements Instruction {
    static Declaration untyped(Term.Name name, @Nullable Term initial, Set<Trait> traits) {
      return new Declaration(name.span(), name.name(), DeclaredType.ANY, initial, traits, "");
    }

    public boolean is(Trait trait) {
      return traits.contains(trait);
    }
  }

  /** Statements in a row; {@code scoped} if their declarations end with them. */
  record Sequence(TextSpan span, List<Instruction> steps, boolean scoped) implements Instruction {}

  /** An if, with or without an else. */
  record Branch(TextSpan span, Term condition, Instruction then, Instruction otherwise)
      implements Instruction {}

  /**
   * A loop over the values of a range or list.
   *
   * @param declared the variable, where the loop declares it
   * @param inner whether a break also leaves the loop around it, as in Julia's "for i in a, j in b"
   */
  record ForEach(
      TextSpan span,
      Term variable,
      @Nullable Declaration declared,
      Term values,
      Instruction body,
      boolean inner)
      implements Instruction {}

  /** A loop with a condition; {@code step} follows each pass. */
  record While(TextSpan span, Term condition, Instruction body, Instruction step, boolean bodyFirst)
      implements Instruction {}

  /** The cases of a switch, which a break leaves. */
  record Breakable(TextSpan span, Instruction body) implements Instruction {}

  /** How a statement ends: by going on to the next, or by leaving a loop, routine or program. */
  enum Exit {
    NONE,
    CONTINUE,
    BREAK,
    RETURN,
    STOP
  }

  /** A statement that leaves, perhaps with a value. */
  record Jump(TextSpan span, Exit exit, @Nullable Term value) implements Instruction {}

  /** Statements of which it is unknown whether they are reached, such as those of a try. */
  record Uncertain(TextSpan span, Instruction body) implements Instruction {}

  /** The place of a routine or class that is defined among the statements. */
  record Nested(TextSpan span, String name) implements Instruction {}

  /** Gives a name to something from a module. The alias * stands for all that it has. */
  record Import(TextSpan span, String alias, String path) implements Instruction {
    public static final String ALL = "*";
  }

  /**
   * Fortran's types of undeclared names, by their first letters. With none, nothing is implicit.
   */
  record Implicit(TextSpan span, Map<Character, NumberType> letters) implements Instruction {}

  /** Ends variables, whose names are then inputs again. With no names, it ends them all. */
  record Forget(TextSpan span, List<String> names) implements Instruction {}

  /** A statement that is taken to have no effect, which the report says. */
  record Assumed(TextSpan span, String clause) implements Instruction {}

  /**
   * A statement that fits no grammar here.
   *
   * @param names all that it mentions, whose entries it might change
   * @param assigned those that it might give another value
   * @param calls whether it might call a routine
   * @param jumps whether it might skip, repeat or continue other statements
   */
  record Unreadable(
      TextSpan span, List<String> names, List<String> assigned, boolean calls, boolean jumps)
      implements Instruction {}

  static Instruction nothing(TextSpan span) {
    return new Sequence(span, List.of(), false);
  }
}
