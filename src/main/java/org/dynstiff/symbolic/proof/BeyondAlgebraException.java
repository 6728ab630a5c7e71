package org.dynstiff.symbolic.proof;

import org.dynstiff.formula.ball.NoResultException;

/** The algebra cannot do what was asked: there is no such series, or the work is too large. */
public final class BeyondAlgebraException extends NoResultException {
  private static final long serialVersionUID = 1L;

  public BeyondAlgebraException(String reason) {
    super(reason);
  }
}
