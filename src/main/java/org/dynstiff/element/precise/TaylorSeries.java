package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.Elementary;
import org.dynstiff.formula.ball.Interruption;

/** A power series in one variable. Each coefficient is worked out when it is first asked for. */
final class TaylorSeries {
  private static final int ENDLESS = Integer.MAX_VALUE / 2;

  /** Gives a coefficient, and may ask the series itself for those before it. */
  private interface Recurrence {
    BigComplex at(TaylorSeries self, int k);
  }

  private final int degree;

  /** How many coefficients in a row may vanish before a large one comes, as in 1 + t^8. */
  private final int gap;

  private final Recurrence recurrence;
  private final List<BigComplex> known = new ArrayList<>();

  private TaylorSeries(long degree, long gap, Recurrence recurrence) {
    this.degree = (int) Math.min(ENDLESS, degree);
    this.gap = (int) Math.min(ENDLESS, gap);
    this.recurrence = recurrence;
  }

  static TaylorSeries constant(BigComplex value) {
    return new TaylorSeries(0, 0, (self, k) -> value);
  }

  static TaylorSeries line(BigComplex value, BigComplex slope) {
    return slope.isZero()
        ? constant(value)
        : new TaylorSeries(1, 1, (self, k) -> k == 0 ? value : slope);
  }

  BigComplex get(int k) {
    while (known.size() <= Math.min(k, degree)) {
      known.add(recurrence.at(this, known.size()));
    }
    return k <= degree ? known.get(k) : whole(0);
  }

  private BigComplex whole(long value) {
    return BigComplex.of(value, get(0).bits());
  }

  int gap() {
    return gap;
  }

  boolean isConstant() {
    return degree == 0;
  }

  /**
   * The coefficients until they stay so many bits below the largest; empty if that takes more than
   * {@code most}, as it does near a singularity. Those up to {@code seen} are looked at in any
   * case.
   */
  Optional<List<BigComplex>> cut(int bits, int most, int seen) {
    int largest = get(0).scale();
    int last = 0;
    for (int k = 1; k <= degree && k <= Math.max(seen, last + Math.min(gap, most)); k++) {
      Interruption.check();
      largest = Math.max(largest, get(k).scale());
      last = !get(k).isZero() && get(k).scale() > largest - bits ? k : last;
      if (last > most) {
        return Optional.empty();
      }
    }
    return Optional.of(List.copyOf(known.subList(0, last + 1)));
  }

  TaylorSeries plus(TaylorSeries other) {
    return new TaylorSeries(
        Math.max(degree, other.degree),
        Math.max(gap, other.gap),
        (self, k) -> get(k).plus(other.get(k)));
  }

  TaylorSeries times(BigComplex factor) {
    return factor.isZero()
        ? constant(factor)
        : new TaylorSeries(degree, gap, (self, k) -> get(k).times(factor));
  }

  TaylorSeries times(TaylorSeries other) {
    if (isConstant() || other.isConstant()) {
      return isConstant() ? other.times(get(0)) : times(other.get(0));
    }
    return new TaylorSeries(
        (long) degree + other.degree,
        (long) gap + other.gap,
        (self, k) -> sum(Math.max(0, k - other.degree), k, j -> get(j).times(other.get(k - j))));
  }

  TaylorSeries over(TaylorSeries divisor) {
    if (divisor.isConstant()) {
      return times(whole(1).over(divisor.get(0)));
    }
    return new TaylorSeries(
        ENDLESS,
        (long) gap + divisor.gap,
        (self, k) ->
            get(k)
                .minus(divisor.sum(1, k, j -> divisor.get(j).times(self.get(k - j))))
                .over(divisor.get(0)));
  }

  /** By Miller's recurrence, unless the series may start with zero. */
  TaylorSeries pow(BigFraction exponent) {
    boolean natural = Rationals.isWhole(exponent) && exponent.getNumerator().signum() >= 0;
    if (natural && (degree > 1 || get(0).isZero() || exponent.intValue() < 2)) {
      TaylorSeries product = constant(whole(1));
      for (int i = exponent.intValue(); i > 0; i--) {
        product = product.times(this);
      }
      return product;
    }
    int bits = get(0).bits();
    return composed(
        natural ? exponent.intValue() : ENDLESS,
        gap,
        get(0).pow(exponent),
        (self, k) ->
            sum(
                    1,
                    k,
                    j ->
                        get(j)
                            .times(self.get(k - j))
                            .times(
                                BigComplex.of(
                                    exponent.add(1).multiply(j).subtract(k).divide(k), bits)))
                .over(get(0)));
  }

  TaylorSeries exp() {
    return composed(ENDLESS, gap, get(0).through(Elementary::exp), (self, k) -> chain(self, k));
  }

  TaylorSeries log() {
    TaylorSeries reciprocal = constant(whole(1)).over(this);
    return composed(
        ENDLESS, gap, get(0).through(Elementary::log), (self, k) -> chain(reciprocal, k));
  }

  /** The series whose slope is this one, and which starts from a value. */
  TaylorSeries integral(BigComplex start) {
    return new TaylorSeries(
        degree + 1L, gap + 1L, (self, k) -> k == 0 ? start : get(k - 1).over(k));
  }

  /** The sine or the cosine, circular or hyperbolic. Each is the slope of the other. */
  TaylorSeries wave(boolean odd, boolean hyperbolic) {
    TaylorSeries[] pair = new TaylorSeries[2];
    pair[0] =
        composed(
            ENDLESS,
            2L * gap,
            get(0).through(hyperbolic ? Elementary::cosh : Elementary::cos),
            (self, k) -> hyperbolic ? chain(pair[1], k) : chain(pair[1], k).negate());
    pair[1] =
        composed(
            ENDLESS,
            2L * gap,
            get(0).through(hyperbolic ? Elementary::sinh : Elementary::sin),
            (self, k) -> chain(pair[0], k));
    return pair[odd ? 1 : 0];
  }

  private TaylorSeries composed(int highest, long quiet, BigComplex first, Recurrence later) {
    return new TaylorSeries(
        isConstant() ? 0 : highest, quiet, (self, k) -> k == 0 ? first : later.at(self, k));
  }

  /** A coefficient of f(u), where u is this series, from those of f'(u) by the chain rule. */
  private BigComplex chain(TaylorSeries slope, int k) {
    return sum(1, k, j -> get(j).times(whole(j)).times(slope.get(k - j))).over(k);
  }

  /** A sum over the coefficients of this series between two orders. */
  private BigComplex sum(int from, int to, IntFunction<BigComplex> term) {
    BigComplex sum = whole(0);
    for (int j = from; j <= Math.min(to, degree); j++) {
      sum = sum.plus(term.apply(j));
    }
    return sum;
  }
}
