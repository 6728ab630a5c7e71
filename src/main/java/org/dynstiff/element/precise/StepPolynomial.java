package org.dynstiff.element.precise;

import java.util.List;
import java.util.Optional;
import java.util.function.DoubleFunction;
import org.dynstiff.formula.bounds.Enclosure;

/**
 * A coefficient across one step: its Taylor series, cut where the rest is negligible.
 *
 * @param gap how many terms in a row may vanish before a large one comes
 */
record StepPolynomial(List<BigComplex> terms, int gap) {
  /** The radii, in half-lengths of the step, of the discs on which a coefficient is bounded. */
  private static final double[] REACHES = {3, 6, 12};

  /** A bound is never sharp, so it may ask for this many times the terms that turn out to count. */
  private static final int BLUNTNESS = 2;

  /** By its first terms alone, which is sound for powers of x and of the taper. */
  static Optional<StepPolynomial> of(TaylorSeries series, int bits, int most) {
    return series.cut(bits, most, 0).map(terms -> new StepPolynomial(terms, series.gap()));
  }

  /**
   * For any function. If it is at most M on a disc of radius R, its k-th term is at most M/R^k
   * (Cauchy's inequality), so no later term can bring a lump that the first ones do not show.
   *
   * @param bound the function over a disc of so many half-lengths
   */
  static Optional<StepPolynomial> bounded(
      TaylorSeries series, DoubleFunction<Enclosure> bound, int bits, int most) {
    if (!bound.apply(REACHES[0]).isSmooth()) {
      return Optional.empty();
    }
    return of(series, bits, most)
        .flatMap(
            first -> {
              double negligible = first.logSize() - bits * Math.log(2);
              double needed = Double.POSITIVE_INFINITY;
              for (double reach : REACHES) {
                Enclosure values = bound.apply(reach);
                if (values.isZero() || values.shape() == Enclosure.Shape.CONSTANT) {
                  needed = 0;
                } else if (values.isSmooth()) {
                  needed = Math.min(needed, (values.most() - negligible) / Math.log(reach));
                }
              }
              return needed <= (double) BLUNTNESS * most
                  ? series.cut(bits, most, (int) needed + 1)
                  : Optional.empty();
            })
        .map(terms -> new StepPolynomial(terms, series.gap()));
  }

  /** The natural logarithm of its largest term. */
  double logSize() {
    return terms.stream().mapToDouble(BigComplex::logAbs).max().orElseThrow();
  }

  /** Its mean across the step. */
  BigComplex mean() {
    BigComplex sum = terms.get(0);
    for (int k = 2; k < terms.size(); k += 2) {
      sum = sum.plus(terms.get(k).over(k + 1));
    }
    return sum;
  }
}
