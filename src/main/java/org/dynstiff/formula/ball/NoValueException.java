package org.dynstiff.formula.ball;

/** A formula has no value at a point, or none that this working precision can vouch for. */
public class NoValueException extends NoResultException {
  private static final long serialVersionUID = 1L;

  private final boolean definite;

  protected NoValueException(String reason, boolean definite) {
    super(reason);
    this.definite = definite;
  }

  /** More precision would not help. */
  public static NoValueException definite(String reason) {
    return new NoValueException(reason, true);
  }

  /** More precision may help. */
  public static NoValueException atThisPrecision(String reason) {
    return new NoValueException(reason, false);
  }

  public boolean isDefinite() {
    return definite;
  }
}
