package org.dynstiff.symbolic.proof;

/**
 * An indeterminate of the algebra.
 *
 * @param name the symbol, or the function and order of an opaque value
 * @param argument the radicand, or the function's argument; 1 for a symbol
 */
record Atom(Kind kind, String name, Form argument, Values values) {
  /** What an atom to the power e stands for. */
  enum Kind {
    /** symbol^e */
    SYMBOL,
    /** The principal value of argument^e, with e kept between 0 and 1. */
    ROOT,
    /** exp(e argument) */
    EXP,
    /** log(argument)^e */
    LOG,
    /** A value about which nothing is known, such as that of a Bessel function, to the power e. */
    OPAQUE
  }

  /** What is known of an atom's values. */
  enum Values {
    POSITIVE,
    REAL,
    RIGHT_HALF_PLANE,
    COMPLEX;

    boolean isReal() {
      return this == POSITIVE || this == REAL;
    }
  }
}
