package org.dynstiff.algebra;

import java.util.Arrays;
import java.util.List;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.util.ArithmeticUtils;
import org.dynstiff.formula.ball.NoResultException;
import org.jspecify.annotations.Nullable;

/**
 * A product of rational powers of variables, as the exponents of one term. The order is
 * lexicographic, from the last variable to the first. An exponent too long to keep throws a {@link
 * NoResultException}.
 */
public final class Powers implements Comparable<Powers> {
  public static final Powers NONE = new Powers(new Variable[0], new long[0], 1);

  /** Spreads the hashes of terms that differ in two small exponents. */
  private static final long HASH_MIX = 0x9E3779B97F4A7C15L;

  /** In rising order, and only those whose exponent is not 0. */
  private final Variable[] variables;

  /** The exponents times their least common denominator. */
  private final long[] numerators;

  private final long denominator;

  private Powers(Variable[] variables, long[] numerators, long denominator) {
    this.variables = variables;
    this.numerators = numerators;
    this.denominator = denominator;
  }

  public static Powers of(Variable variable, int exponent) {
    return reduced(new Variable[] {variable}, new long[] {exponent}, 1);
  }

  public static Powers of(Variable variable, BigFraction exponent) {
    return reduced(
        new Variable[] {variable},
        new long[] {Exponents.of(exponent.getNumerator())},
        Exponents.of(exponent.getDenominator()));
  }

  /** Drops the zeros and cancels the denominator. */
  private static Powers reduced(Variable[] variables, long[] numerators, long denominator) {
    int count = 0;
    long gcd = denominator;
    for (long numerator : numerators) {
      count += numerator == 0 ? 0 : 1;
      gcd = gcd == 1 ? 1 : ArithmeticUtils.gcd(gcd, numerator);
    }
    if (count == numerators.length && gcd == 1) {
      return new Powers(variables, numerators, denominator);
    }
    Variable[] kept = new Variable[count];
    long[] exponents = new long[count];
    for (int from = 0, to = 0; to < count; from++) {
      if (numerators[from] != 0) {
        kept[to] = variables[from];
        exponents[to++] = numerators[from] / gcd;
      }
    }
    return new Powers(kept, exponents, denominator / gcd);
  }

  private static int order(Variable a, Variable b) {
    if (a == b) {
      return 0;
    }
    return a.rank() != b.rank()
        ? Integer.compare(a.rank(), b.rank())
        : a.label().compareTo(b.label());
  }

  private boolean hasVariablesOf(Powers other) {
    boolean same = variables.length == other.variables.length;
    for (int i = 0; same && i < variables.length; i++) {
      same = order(variables[i], other.variables[i]) == 0;
    }
    return same;
  }

  private long commonDenominator(Powers other) {
    return denominator == other.denominator
        ? denominator
        : Exponents.product(
            denominator / ArithmeticUtils.gcd(denominator, other.denominator), other.denominator);
  }

  private long numerator(int place, long over) {
    return over == denominator
        ? numerators[place]
        : Exponents.product(numerators[place], over / denominator);
  }

  /** The exponents of the product of two terms. */
  public Powers plus(Powers other) {
    if (isNone() || other.isNone()) {
      return isNone() ? other : this;
    }
    if (denominator != other.denominator || !hasVariablesOf(other)) {
      return merged(other, false);
    }
    long[] sums = new long[numerators.length];
    for (int i = 0; i < sums.length; i++) {
      sums[i] = Exponents.sum(numerators[i], other.numerators[i]);
    }
    return reduced(variables, sums, denominator);
  }

  /** The smaller exponent of each variable. */
  public Powers min(Powers other) {
    return merged(other, true);
  }

  /** The larger exponent of each variable. */
  Powers max(Powers other) {
    return plus(other).minus(min(other));
  }

  private Powers merged(Powers other, boolean least) {
    long common = commonDenominator(other);
    Variable[] all = new Variable[variables.length + other.variables.length];
    long[] results = new long[all.length];
    for (int i = 0, j = 0, to = 0; i + j < all.length; to++) {
      int side =
          i == variables.length
              ? 1
              : j == other.variables.length ? -1 : order(variables[i], other.variables[j]);
      all[to] = side <= 0 ? variables[i] : other.variables[j];
      long mine = side <= 0 ? numerator(i++, common) : 0;
      long theirs = side >= 0 ? other.numerator(j++, common) : 0;
      results[to] = least ? Math.min(mine, theirs) : Exponents.sum(mine, theirs);
    }
    return reduced(all, results, common);
  }

  public Powers times(int multiple) {
    long[] products = new long[numerators.length];
    for (int i = 0; i < products.length; i++) {
      products[i] = Exponents.product(numerators[i], multiple);
    }
    return reduced(variables, products, denominator);
  }

  public Powers minus(Powers other) {
    return plus(other.times(-1));
  }

  public boolean isNone() {
    return variables.length == 0;
  }

  /** Whether every exponent is a whole number. */
  public boolean isWhole() {
    return denominator == 1;
  }

  /** The factors with a positive exponent. */
  public Powers positive() {
    return minus(min(NONE));
  }

  /** The variables that occur, in rising order. */
  public List<Variable> variables() {
    return List.of(variables);
  }

  private int placeOf(Variable variable) {
    int place = variables.length - 1;
    while (place >= 0 && order(variables[place], variable) != 0) {
      place--;
    }
    return place;
  }

  public boolean has(Variable variable) {
    return placeOf(variable) >= 0;
  }

  /** The exponent of a variable, rounded towards zero. */
  public int get(Variable variable) {
    int place = placeOf(variable);
    return place < 0 ? 0 : Exponents.narrowed(numerators[place] / denominator);
  }

  public BigFraction exponent(Variable variable) {
    int place = placeOf(variable);
    if (place < 0) {
      return BigFraction.ZERO;
    }
    return isWhole()
        ? new BigFraction(numerators[place])
        : new BigFraction(numerators[place], denominator);
  }

  /** The factors whose variables pass a test. */
  public Powers only(Predicate<Variable> kept) {
    long[] some = new long[numerators.length];
    for (int i = 0; i < some.length; i++) {
      some[i] = kept.test(variables[i]) ? numerators[i] : 0;
    }
    return reduced(variables, some, denominator);
  }

  public Powers without(Variable variable) {
    int place = placeOf(variable);
    if (place < 0) {
      return this;
    }
    long[] rest = numerators.clone();
    rest[place] = 0;
    return reduced(variables, rest, denominator);
  }

  @Override
  public int compareTo(Powers other) {
    long common = commonDenominator(other);
    int result = 0;
    for (int i = variables.length - 1, j = other.variables.length - 1;
        result == 0 && (i >= 0 || j >= 0); ) {
      int side = i < 0 ? -1 : j < 0 ? 1 : order(variables[i], other.variables[j]);
      result =
          Long.compare(
              side >= 0 ? numerator(i--, common) : 0, side <= 0 ? other.numerator(j--, common) : 0);
    }
    return result;
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof Powers that
        && denominator == that.denominator
        && Arrays.equals(numerators, that.numerators)
        && hasVariablesOf(that);
  }

  @Override
  public int hashCode() {
    long hash = denominator;
    for (int i = 0; i < variables.length; i++) {
      hash = ((hash + variables[i].hashCode()) * HASH_MIX + numerators[i]) * HASH_MIX;
    }
    return (int) (hash >>> Integer.SIZE);
  }
}
