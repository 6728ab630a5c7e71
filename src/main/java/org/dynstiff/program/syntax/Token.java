package org.dynstiff.program.syntax;

/**
 * A word, number or sign of a program.
 *
 * @param text in lower case where the language ignores case, unless it is quoted
 * @param spaced whether a blank stands before it
 * @param column counted from 0
 */
record Token(Kind kind, String text, TextSpan span, boolean spaced, int column) {
  enum Kind {
    NAME,
    NUMBER,
    QUOTED,
    SIGN,
    LINE_END,
    /** A whole line for the preprocessor. */
    DIRECTIVE,
    /** Stands for all the tokens of a routine or class that is defined among statements. */
    DEFINITION,
    /** Text whose meaning is not known, such as a macro that is not followed. */
    OBSCURE,
    END
  }

  boolean is(String word) {
    return text.equals(word)
        && kind != Kind.QUOTED
        && kind != Kind.DEFINITION
        && kind != Kind.OBSCURE;
  }

  boolean isName() {
    return kind == Kind.NAME;
  }

  /** Another token in the same place. */
  Token as(Kind otherKind, String otherText) {
    return new Token(otherKind, otherText, span, spaced, column);
  }

  /** 1 for an opening bracket, -1 for a closing one, and otherwise 0. */
  int nesting() {
    return switch (kind == Kind.SIGN ? text : "") {
      case "(", "[", "{", "(/" -> 1;
      case ")", "]", "}", "/)" -> -1;
      default -> 0;
    };
  }
}
