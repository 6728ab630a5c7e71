package org.dynstiff.input;

import java.util.List;

/** Bad input. The message gives the place, the cause and the remedy, one fault a line. */
public class InputException extends IllegalArgumentException {
  private static final long serialVersionUID = 1L;

  /** A fault that belongs to no file, such as one in an option. */
  public InputException(String causeAndRemedy) {
    super(causeAndRemedy);
  }

  /** A fault at a place in a file. */
  public InputException(Location where, String causeAndRemedy) {
    super(where + ": " + causeAndRemedy);
  }

  /** Several faults, reported at once. */
  public InputException(List<InputException> faults) {
    super(String.join("\n", faults.stream().map(Throwable::getMessage).toList()));
  }
}
