package org.dynstiff.program.language;

/** What an operation on one operand does. Brackets and a plus sign leave the value as it is. */
public enum UnaryAction {
  BRACKET,
  PLUS,
  MINUS,
  NOT,
  /** Every bit turned over, so that 0 becomes -1. */
  COMPLEMENT,
  /** A transpose that also conjugates. */
  ADJOINT,
  TRANSPOSE,
  ADDRESS,
  CONTENT
}
