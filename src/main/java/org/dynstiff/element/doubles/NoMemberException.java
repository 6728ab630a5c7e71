package org.dynstiff.element.doubles;

import org.dynstiff.input.InputException;
import org.dynstiff.theory.Theory;

/**
 * The values describe no member: a section has no stiffness, a negative mass or no finite value.
 */
public final class NoMemberException extends InputException {
  private static final long serialVersionUID = 1L;

  NoMemberException(Theory theory, String fault) {
    super(
        "with these values the %s has %s; check them, and those left out".formatted(theory, fault));
  }
}
