package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.numeric.BigComplex;

/** The transfer matrix of one step, from the Taylor series about its middle. */
final class BigStep {
  /**
   * The coupling {@code y[row]' += factor xi^power / (1 - softening xi^softeningPower) y[column]}.
   */
  record Term(
      int row,
      int column,
      BigComplex factor,
      BigFraction power,
      BigComplex softening,
      BigFraction softeningPower) {}

  private final List<Term> terms;
  private final List<List<BigComplex>> coefficients = new ArrayList<>();
  private final int size;
  private final int bits;
  private final BigComplex zero;

  /** A step of half-length {@code half}, over which xi changes from its middle by {@code rise}. */
  BigStep(List<Term> terms, int size, BigComplex xi, BigComplex rise, BigComplex half) {
    this.terms = terms;
    this.size = size;
    bits = xi.bits();
    zero = BigComplex.of(0, bits);
    BigComplex slope = rise.over(xi);
    for (Term term : terms) {
      List<BigComplex> series =
          binomial(term.factor().times(half).times(xi.pow(term.power())), term.power(), slope);
      if (!term.softening().isZero()) {
        BigFraction power = term.softeningPower();
        series =
            overOneMinus(series, binomial(term.softening().times(xi.pow(power)), power, slope));
      }
      coefficients.add(series);
    }
  }

  /** The series of first (1 + slope t)^power. */
  private List<BigComplex> binomial(BigComplex first, BigFraction power, BigComplex slope) {
    List<BigComplex> series = new ArrayList<>();
    BigComplex next = first;
    for (int k = 0; !next.isZero() && next.scale() > first.scale() - bits; k++) {
      series.add(next);
      next = next.times(slope).times(BigComplex.of(power.subtract(k).divide(k + 1), bits));
    }
    return series;
  }

  private List<BigComplex> overOneMinus(List<BigComplex> above, List<BigComplex> ratio) {
    BigComplex lead = BigComplex.of(1, bits).minus(ratio.get(0));
    List<BigComplex> quotient = new ArrayList<>();
    int small = 0;
    for (int k = 0; k < above.size() || (k > 0 && ratio.size() > 1 && small < 3); k++) {
      BigComplex sum = k < above.size() ? above.get(k) : zero;
      for (int j = 1; j <= k && j < ratio.size(); j++) {
        sum = sum.plus(ratio.get(j).times(quotient.get(k - j)));
      }
      quotient.add(sum.over(lead));
      small = quotient.get(k).scale() < quotient.get(0).scale() - bits ? small + 1 : 0;
    }
    return quotient;
  }

  BigMatrix transfer() {
    List<List<BigComplex[]>> columns = IntStream.range(0, size).mapToObj(this::solution).toList();
    BigMatrix ahead = new BigMatrix(size, (i, j) -> sum(columns.get(j), i, false));
    BigMatrix back = new BigMatrix(size, (i, j) -> sum(columns.get(j), i, true));
    // By reciprocity the matrix is symplectic, so its inverse is a rearrangement.
    return ahead.times(
        BigMatrix.of(
            back.quarter(1, 1).transposed(),
            back.quarter(0, 1).transposed().negate(),
            back.quarter(1, 0).transposed().negate(),
            back.quarter(0, 0).transposed()));
  }

  private BigComplex sum(List<BigComplex[]> series, int row, boolean alternate) {
    BigComplex sum = zero;
    for (int k = series.size() - 1; k >= 0; k--) {
      sum = series.get(k)[row].plus(alternate ? sum.negate() : sum);
    }
    return sum;
  }

  /** The Taylor coefficients of the solution that is a unit vector at the middle. */
  private List<BigComplex[]> solution(int unit) {
    List<BigComplex[]> series = new ArrayList<>();
    BigComplex[] next = new BigComplex[size];
    Arrays.setAll(next, i -> i == unit ? BigComplex.of(1, bits) : zero);
    int[] largest = new int[size];
    Arrays.fill(largest, zero.scale());
    for (int k = 0, small = 0; small <= size; k++) {
      series.add(next);
      small++;
      for (int i = 0; i < size; i++) {
        largest[i] = Math.max(largest[i], next[i].scale());
        small = !next[i].isZero() && next[i].scale() > largest[i] - bits ? 0 : small;
      }
      next = following(series, k);
    }
    return series;
  }

  private BigComplex[] following(List<BigComplex[]> series, int k) {
    BigComplex[] next = new BigComplex[size];
    Arrays.fill(next, zero);
    for (int c = 0; c < terms.size(); c++) {
      Term term = terms.get(c);
      List<BigComplex> coefficient = coefficients.get(c);
      for (int j = 0; j <= k && j < coefficient.size(); j++) {
        next[term.row()] =
            next[term.row()].plus(coefficient.get(j).times(series.get(k - j)[term.column()]));
      }
    }
    Arrays.setAll(next, i -> next[i].over(BigComplex.of(k + 1, bits)));
    return next;
  }
}
