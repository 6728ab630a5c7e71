package org.dynstiff.symbolic.algebra;

import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;

/**
 * The exponents of one term, packed so that multiplying terms is three additions. The order is
 * lexicographic, from the last variable to the first.
 *
 * @param xi the exponent of XI times the grain
 * @param end the exponent of END times the grain
 * @param grain the least common denominator of those two exponents
 * @param whole the exponents of the other variables, in signed fields
 */
public record Powers(long xi, long end, long grain, long whole) implements Comparable<Powers> {
  public static final Powers NONE = new Powers(0, 0, 1, 0);

  /** Room for exponents up to 511, which is four times what the highest order needs. */
  private static final int BITS = 10;

  private static final int HALF = 1 << (BITS - 1);
  private static final int FIRST_WHOLE = Variable.TAPER.ordinal();

  /** Added to the fields to make each one positive, so that none borrows from its neighbour. */
  private static final long BIAS =
      IntStream.range(0, Variable.ALL.size() - FIRST_WHOLE)
          .mapToLong(i -> (long) HALF << BITS * i)
          .sum();

  public static Powers of(Variable variable, int exponent) {
    return switch (variable) {
      case XI -> new Powers(exponent, 0, 1, 0);
      case END -> new Powers(0, exponent, 1, 0);
      default -> new Powers(0, 0, 1, (long) exponent << shift(variable));
    };
  }

  public static Powers of(Variable variable, BigFraction exponent) {
    long above = exponent.getNumerator().longValueExact();
    long below = exponent.getDenominator().longValueExact();
    return switch (variable) {
      case XI -> new Powers(above, 0, below, 0);
      case END -> new Powers(0, above, below, 0);
      default -> of(variable, Math.toIntExact(above));
    };
  }

  private static int shift(Variable variable) {
    return BITS * (variable.ordinal() - FIRST_WHOLE);
  }

  public Powers plus(Powers other) {
    if (grain == 1 && other.grain == 1) {
      return new Powers(xi + other.xi, end + other.end, 1, whole + other.whole);
    }
    long common = ArithmeticUtils.lcm(grain, other.grain);
    long mine = common / grain;
    long theirs = common / other.grain;
    return reduced(
        xi * mine + other.xi * theirs,
        end * mine + other.end * theirs,
        common,
        whole + other.whole);
  }

  public Powers times(int multiple) {
    return reduced(xi * multiple, end * multiple, grain, whole * multiple);
  }

  public Powers minus(Powers other) {
    return plus(new Powers(-other.xi, -other.end, other.grain, -other.whole));
  }

  private static Powers reduced(long xi, long end, long grain, long whole) {
    long gcd = grain == 1 ? 1 : ArithmeticUtils.gcd(grain, ArithmeticUtils.gcd(xi, end));
    return new Powers(xi / gcd, end / gcd, grain / gcd, whole);
  }

  /** The exponent of a variable whose exponent is whole. */
  public int get(Variable variable) {
    return (int) (scaled(variable) / (variable.ordinal() < FIRST_WHOLE ? grain : 1));
  }

  public BigFraction exponent(Variable variable) {
    return grain == 1 || variable.ordinal() >= FIRST_WHOLE
        ? new BigFraction(scaled(variable))
        : new BigFraction(scaled(variable), grain);
  }

  public boolean has(Variable variable) {
    return scaled(variable) != 0;
  }

  private long scaled(Variable variable) {
    return switch (variable) {
      case XI -> xi;
      case END -> end;
      default -> ((whole + BIAS) >> shift(variable) & (2 * HALF - 1)) - HALF;
    };
  }

  /** The power of one variable alone. */
  public Powers only(Variable variable) {
    return switch (variable) {
      case XI -> reduced(xi, 0, grain, 0);
      case END -> reduced(0, end, grain, 0);
      default -> of(variable, get(variable));
    };
  }

  public Powers without(Variable variable) {
    return minus(only(variable));
  }

  /** The smaller exponent of each variable. */
  public Powers min(Powers other) {
    Powers excess = minus(other);
    Powers least = other;
    for (Variable variable : Variable.ALL) {
      if (excess.scaled(variable) < 0) {
        least = least.plus(excess.only(variable));
      }
    }
    return least;
  }

  @Override
  public int compareTo(Powers other) {
    Powers excess = minus(other);
    return Long.signum(excess.whole != 0 ? excess.whole : excess.end != 0 ? excess.end : excess.xi);
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Powers p
        && xi == p.xi
        && end == p.end
        && grain == p.grain
        && whole == p.whole;
  }

  /** The default would make terms that differ in two small exponents collide. */
  @Override
  public int hashCode() {
    long mix = 0x9E3779B97F4A7C15L;
    return (int) ((((xi * mix + end) * mix + whole) * mix) >>> 32);
  }
}
