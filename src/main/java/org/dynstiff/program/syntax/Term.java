package org.dynstiff.program.syntax;

import java.math.BigDecimal;
import java.util.List;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.jspecify.annotations.Nullable;

/** An expression of any of the languages, with its place in the source. */
public sealed interface Term {
  TextSpan span();

  /** A number. One of the complex type is imaginary. */
  record Literal(TextSpan span, BigDecimal value, NumberType type) implements Term {
    static Literal of(TextSpan span, int value) {
      return new Literal(span, BigDecimal.valueOf(value), NumberType.INTEGER);
    }
  }

  /** A string, without its quotes. */
  record Quoted(TextSpan span, String text) implements Term {}

  /** A variable or function; in lower case where the language ignores case. */
  record Name(TextSpan span, String name) implements Term {
    /** Starts the name of a preprocessor's condition, which only let can decide. */
    public static final String DIRECTIVE = "#";
  }

  /** Such as self.E, sec->A or p%E. */
  record Member(TextSpan span, Term of, String name) implements Term {}

  /** The brackets of a call or an index. Julia's f.(x) applies f to each entry. */
  enum Brackets {
    ROUND,
    SQUARE,
    DOTTED
  }

  /** A call or an index, which several languages write alike. */
  record Apply(TextSpan span, Term of, List<Term> arguments, Brackets brackets) implements Term {
    static Apply call(TextSpan span, String function, List<Term> arguments) {
      return new Apply(span, new Name(span, function), arguments, Brackets.ROUND);
    }

    public boolean square() {
      return brackets == Brackets.SQUARE;
    }
  }

  /** An argument that is given by name. */
  record Keyword(TextSpan span, String name, Term value) implements Term {}

  /** An operation on one operand. */
  record Unary(TextSpan span, UnaryAction action, Term operand) implements Term {}

  /** An operation on two operands. */
  record Binary(TextSpan span, Operator operator, Term left, Term right) implements Term {}

  /** One of two values, by a condition. */
  record Choice(TextSpan span, Term condition, Term then, Term otherwise) implements Term {}

  /** A slice or a range, of which any part may be left out. */
  record Slice(TextSpan span, @Nullable Term from, @Nullable Term step, @Nullable Term to)
      implements Term {}

  /** What several items in a row make. */
  enum Series {
    TUPLE,
    LIST,
    /** A sequence that its first use empties. */
    ITERATOR,
    /** The braces that give a C array or struct its first values. */
    INITIALISER,
    /** A vector whose items are entries, unless they are arrays. */
    VECTOR,
    /** A vector into which the entries of its items are poured, as in Fortran. */
    FLAT,
    /** A dict, whose keys and values alternate. */
    TABLE
  }

  /** Several values that stay apart. */
  record Items(TextSpan span, Series series, List<Term> items) implements Term {}

  /** A matrix that is joined from rows of numbers or blocks. */
  record Rows(TextSpan span, List<List<Term>> rows) implements Term {}

  /**
   * An item for each value of a variable. With two variables it is a matrix.
   *
   * @param filter a condition that the values must meet
   */
  record Comprehension(
      TextSpan span,
      Series series,
      Term item,
      List<Term> variables,
      List<Term> values,
      @Nullable Term filter)
      implements Term {}

  /** How an assignment goes beyond the plain one. */
  enum Manner {
    PLAIN,
    /** Into each entry, as Julia's .= */
    DOTTED,
    /** Its value is the old one, as with i++. */
    POSTFIX
  }

  /** An assignment; with an operator, a compound one. */
  record Assignment(
      TextSpan span, Term target, @Nullable Operator operator, Term value, Manner manner)
      implements Term {}

  /**
   * A new value of a type: a cast, a constructor or an allocation.
   *
   * @param maker a static function of the type, such as Zero; may be empty
   */
  record Construction(TextSpan span, DeclaredType type, String maker, List<Term> arguments)
      implements Term {}

  /** A function that is written in place. */
  record Lambda(TextSpan span, RoutineDefinition routine) implements Term {}
}
