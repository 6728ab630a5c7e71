package org.dynstiff.symbolic.integral;

import org.dynstiff.formula.ball.NoValueException;

/** Quadrature finds no value: the integral diverges, or its integrand cannot be followed. */
public final class NoIntegralException extends NoValueException {
  private static final long serialVersionUID = 1L;

  NoIntegralException() {
    super("an integral diverges, or its integrand is too rough for quadrature", true);
  }
}
