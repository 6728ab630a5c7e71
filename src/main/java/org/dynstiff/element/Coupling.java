package org.dynstiff.element;

import org.jspecify.annotations.Nullable;

/**
 * One term of a governing system: {@code y[row]' += sign * factor / (1 - softening) * y[column]}.
 * Section properties in it take their local values.
 */
public record Coupling(
    int row, int column, int sign, Monomial factor, @Nullable Monomial softening) {

  static Coupling plus(int row, Monomial factor, int column) {
    return new Coupling(row, column, 1, factor, null);
  }

  static Coupling minus(int row, Monomial factor, int column) {
    return new Coupling(row, column, -1, factor, null);
  }

  Coupling overOneMinus(Monomial ratio) {
    return new Coupling(row, column, sign, factor, ratio);
  }

  /** Whether the term's factor holds neither s nor N. */
  public boolean isStatic() {
    return factor.power(Symbol.S) == 0 && factor.power(Symbol.N) == 0;
  }
}
