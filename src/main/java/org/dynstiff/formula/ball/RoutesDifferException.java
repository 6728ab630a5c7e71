package org.dynstiff.formula.ball;

/** Two independent routes to one result differ, so neither is believed. */
public final class RoutesDifferException extends NoResultException {
  private static final long serialVersionUID = 1L;

  public RoutesDifferException(String reason) {
    super(reason);
  }
}
