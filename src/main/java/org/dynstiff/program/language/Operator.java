package org.dynstiff.program.language;

/** What a sign between two operands means, whichever way a language spells it. */
public enum Operator {
  OR,
  AND,
  /** As OR and AND, but both operands are always evaluated. */
  EITHER_OF,
  BOTH_OF,
  EQUAL,
  UNEQUAL,
  LESS,
  AT_MOST,
  GREATER,
  AT_LEAST,
  /** Identity, as in "x is None". */
  SAME,
  NOT_SAME,
  AMONG,
  NOT_AMONG,
  RANGE,
  PLUS,
  MINUS,
  /** Entry by entry with rows and columns repeated to fit, where PLUS and MINUS do not. */
  EACH_PLUS,
  EACH_MINUS,
  /** Entry by entry, as are OVER and POWER. */
  TIMES,
  OVER,
  POWER,
  MATRIX_TIMES,
  MATRIX_OVER,
  MATRIX_POWER,
  SOLVE,
  FLOOR_OVER,
  WHOLE_OVER,
  REMAINDER,
  BIT_AND,
  BIT_OR,
  BIT_XOR,
  /** Also output to a stream, or the entries of one of Eigen's matrices. */
  SHIFT,
  SHIFT_RIGHT,
  /** One that has no meaning for formulas. */
  OTHER;

  public boolean isComparison() {
    return compareTo(EQUAL) >= 0 && compareTo(NOT_AMONG) <= 0;
  }

  public boolean isConnective() {
    return compareTo(BOTH_OF) <= 0;
  }

  public boolean isPower() {
    return this == POWER || this == MATRIX_POWER;
  }
}
