package org.dynstiff.symbolic.symja;

import org.dynstiff.input.InputException;

/** The series of an element cannot be written in the functions of the formula language. */
public final class NoClosedFormException extends InputException {
  private static final long serialVersionUID = 1L;

  NoClosedFormException(String causeAndRemedy) {
    super(causeAndRemedy);
  }

  /** For a coefficient that is too hard to integrate. */
  public static NoClosedFormException ofCoefficient(String cause) {
    return new NoClosedFormException(
        cause
            + "; try a lower order, or list the symbols that make the coefficients vary with x under expandIn");
  }

  static NoClosedFormException ofZeroDivisor() {
    return new NoClosedFormException(
        "with s and the symbols of expandIn at 0 the element has no stiffness matrix; check the"
            + " energies and the values");
  }

  /** The same, as a whole message about an element. */
  NoClosedFormException about(Object element) {
    return new NoClosedFormException(
        "the series of the %s has no closed form: %s. The numerical commands work without it"
            .formatted(element, getMessage()));
  }
}
