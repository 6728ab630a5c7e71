package org.dynstiff.formula.ball;

/**
 * The mathematics has no answer here, or none that can be vouched for. Callers catch this and never
 * a bare {@link ArithmeticException}, which would be a bug.
 */
public class NoResultException extends ArithmeticException {
  private static final long serialVersionUID = 1L;

  public NoResultException(String reason) {
    super(reason);
  }
}
