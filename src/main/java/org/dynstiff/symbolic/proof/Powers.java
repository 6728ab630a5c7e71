package org.dynstiff.symbolic.proof;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Rationals;
import org.jspecify.annotations.Nullable;

/**
 * A product of rational powers of numbered atoms, ordered lexicographically from the newest atom.
 * Exponents are whole multiples of 1/UNIT.
 */
final class Powers implements Comparable<Powers> {
  /** Covers halves to sixteenths and four decimal places, and leaves a long room for 8e9. */
  static final long UNIT = 64L * 27 * 625 * 7 * 11 * 13;

  static final Powers ONE = new Powers(new long[0]);

  /** By atom, without trailing zeros. */
  private final long[] exponents;

  private Powers(long[] exponents) {
    int length = exponents.length;
    while (length > 0 && exponents[length - 1] == 0) {
      length--;
    }
    this.exponents = length == exponents.length ? exponents : Arrays.copyOf(exponents, length);
  }

  static Powers of(int atom, long exponent) {
    long[] exponents = new long[atom + 1];
    exponents[atom] = exponent;
    return new Powers(exponents);
  }

  /** An exponent in units, if it is a whole number of them. */
  static Optional<Long> units(BigFraction exponent) {
    BigFraction scaled = exponent.multiply(UNIT);
    return Rationals.isWhole(scaled) && scaled.getNumerator().bitLength() < 56
        ? Optional.of(scaled.getNumeratorAsLong())
        : Optional.empty();
  }

  long units(int atom) {
    return atom < exponents.length ? exponents[atom] : 0;
  }

  BigFraction exponent(int atom) {
    return new BigFraction(units(atom), UNIT);
  }

  /** The atoms that occur, oldest first. */
  int[] atoms() {
    return IntStream.range(0, exponents.length).filter(atom -> exponents[atom] != 0).toArray();
  }

  private Powers combine(Powers other, java.util.function.LongBinaryOperator operation) {
    long[] result = new long[Math.max(exponents.length, other.exponents.length)];
    for (int atom = 0; atom < result.length; atom++) {
      result[atom] = operation.applyAsLong(units(atom), other.units(atom));
    }
    return new Powers(result);
  }

  Powers times(Powers other) {
    return combine(other, Math::addExact);
  }

  Powers over(Powers other) {
    return combine(other, Math::subtractExact);
  }

  Powers pow(int power) {
    return combine(ONE, (exponent, zero) -> Math.multiplyExact(exponent, power));
  }

  /** The lower exponent of each atom. */
  Powers common(Powers other) {
    return combine(other, Math::min);
  }

  Powers without(int atom) {
    return over(of(atom, units(atom)));
  }

  boolean isMultipleOf(Powers other) {
    return common(other).equals(other);
  }

  @Override
  public int compareTo(Powers other) {
    for (int atom = Math.max(exponents.length, other.exponents.length) - 1; atom >= 0; atom--) {
      if (units(atom) != other.units(atom)) {
        return Long.compare(units(atom), other.units(atom));
      }
    }
    return 0;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Powers powers && Arrays.equals(exponents, powers.exponents);
  }

  @Override
  public int hashCode() {
    long hash = 0;
    for (long exponent : exponents) {
      hash = (hash + exponent) * 0x9E3779B97F4A7C15L;
    }
    return Long.hashCode(hash);
  }
}
