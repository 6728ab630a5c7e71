package org.dynstiff.symbolic.algebra;

import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.UnaryOperator;

/**
 * A power series in two variables, the scaled s^2 and N, with polynomial coefficients. Each
 * coefficient is worked out when first asked for, so no order is fixed beforehand.
 */
public final class Series {
  public static final Series ZERO = of(Polynomial.ZERO);
  public static final Series ONE = of(Polynomial.ONE);

  /** How to find the coefficient of s^(2j) N^k. */
  @FunctionalInterface
  public interface Rule {
    Polynomial coefficient(int j, int k);
  }

  private record Place(int j, int k) {}

  private final Rule rule;
  private final Map<Place, Polynomial> known = new ConcurrentHashMap<>();

  public Series(Rule rule) {
    this.rule = rule;
  }

  public static Series of(Polynomial constant) {
    return new Series((j, k) -> j == 0 && k == 0 ? constant : Polynomial.ZERO);
  }

  /** 0 for a negative power. */
  public Polynomial get(int j, int k) {
    if (j < 0 || k < 0) {
      return Polynomial.ZERO;
    }
    // A rule asks for lower coefficients, which computeIfAbsent does not allow.
    Place place = new Place(j, k);
    Polynomial value = known.get(place);
    if (value == null) {
      value = rule.coefficient(j, k);
      known.put(place, value);
    }
    return value;
  }

  public Series map(UnaryOperator<Polynomial> change) {
    return new Series((j, k) -> change.apply(get(j, k)));
  }

  public Series plus(Series other) {
    return new Series((j, k) -> get(j, k).plus(other.get(j, k)));
  }

  public Series minus(Series other) {
    return plus(other.negate());
  }

  public Series negate() {
    return map(Polynomial::negate);
  }

  public Series times(Polynomial factor) {
    return map(factor::times);
  }

  public Series times(Series other) {
    return new Series(
        (j, k) -> {
          ProductSum sum = new ProductSum();
          for (int a = 0; a <= j; a++) {
            for (int b = 0; b <= k; b++) {
              Polynomial mine = get(a, b);
              if (!mine.isZero()) {
                sum.add(mine, other.get(j - a, k - b));
              }
            }
          }
          return sum.total();
        });
  }

  /** This series times s^(2j) N^k. */
  public Series shifted(int byJ, int byK) {
    return new Series((j, k) -> get(j - byJ, k - byK));
  }
}
