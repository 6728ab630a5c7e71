package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.dynstiff.theory.Coupling;
import org.dynstiff.theory.Theory;

/** The transfer matrix of one step, from the Taylor series about its middle. */
final class PreciseTaylorStep {
  private final List<Coupling> terms;
  private final List<List<BigComplex>> coefficients = new ArrayList<>();
  private final int size;
  private final int bits;
  private final BigComplex zero;

  /** A solution's series has ended once it has been negligible for more than so many terms. */
  private int quiet;

  /** Nor has it ended before every term of the coefficients has had its say. */
  private int longest;

  /** Takes the series of each coupling across a step that {@link StepPlan} found smooth. */
  PreciseTaylorStep(Theory theory, List<StepPolynomial> series) {
    terms = theory.system();
    size = 2 * theory.freedoms();
    bits = series.get(0).terms().get(0).bits();
    zero = BigComplex.of(0, bits);
    quiet = size;
    for (StepPolynomial coefficient : series) {
      coefficients.add(coefficient.terms());
      quiet = Math.max(quiet, Math.min(coefficient.gap(), coefficient.terms().size()));
      longest = Math.max(longest, coefficient.terms().size());
    }
  }

  BigMatrix transfer() {
    List<List<BigComplex[]>> columns = solutions();
    return new BigMatrix(size, (i, j) -> sum(columns.get(j), i, false)).times(toMiddle(columns));
  }

  /** The mean of the state across the step, from the state at its start. */
  BigMatrix mean() {
    List<List<BigComplex[]>> columns = solutions();
    return new BigMatrix(size, (i, j) -> mean(columns.get(j), i)).times(toMiddle(columns));
  }

  private BigComplex mean(List<BigComplex[]> series, int row) {
    BigComplex sum = zero;
    for (int k = 0; k < series.size(); k += 2) {
      sum = sum.plus(series.get(k)[row].over(k + 1));
    }
    return sum;
  }

  private List<List<BigComplex[]>> solutions() {
    return IntStream.range(0, size).mapToObj(this::solution).toList();
  }

  private BigMatrix toMiddle(List<List<BigComplex[]>> columns) {
    return new BigMatrix(size, (i, j) -> sum(columns.get(j), i, true)).inverse();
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
    for (int k = 0, small = 0; small <= quiet || k < longest; k++) {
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
      Coupling term = terms.get(c);
      List<BigComplex> coefficient = coefficients.get(c);
      for (int j = 0; j <= k && j < coefficient.size(); j++) {
        BigComplex source = series.get(k - j)[term.column()];
        if (!source.isZero()) {
          next[term.row()] = next[term.row()].plus(coefficient.get(j).times(source));
        }
      }
    }
    Arrays.setAll(next, i -> next[i].over(k + 1));
    return next;
  }
}
