package org.dynstiff.element.precise;

import org.dynstiff.input.InputException;

/** The precise route cannot afford this member, or cannot hold its numbers. It is no pole. */
public final class OutOfReachException extends InputException {
  private static final long serialVersionUID = 1L;

  OutOfReachException(String causeAndRemedy) {
    super(causeAndRemedy);
  }
}
