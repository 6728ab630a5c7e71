package org.dynstiff.element.exact;

import org.dynstiff.input.InputException;

/** The route in doubles cannot follow this member at this s. */
public final class Unresolved extends InputException {
  private static final long serialVersionUID = 1L;

  Unresolved(String cause) {
    super(cause + "; check the taper, the axial force and the frequency");
  }
}
