package org.dynstiff.symbolic.verify;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.precise.PreciseStiffness;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.Numbers;
import org.dynstiff.symbolic.SampleValues;
import org.dynstiff.symbolic.SeriesExpansion;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.theory.Symbol;

/** Compares the cut series with S itself, which Taylor steps give at high precision. */
final class NumericWitness {
  /**
   * s^2 and the symbols of expandIn are of the size 10^-SMALL, so a slip in the eighth digit of a
   * coefficient shows.
   */
  private static final int SMALL = 10;

  private NumericWitness() {}

  /**
   * The power with which the error falls as the series' variables shrink; order + 1 for a right
   * series.
   */
  static double errorOrder(Element element, Function<Point, SeriesExpansion> series, int order) {
    Point point = SampleValues.ofMember(element, Point.NONE);
    int digits = 2 * SMALL * (order + 2);
    SeriesExpansion expansion = series.apply(point);
    List<Matrix<BigDecimal>> terms =
        expansion.terms().stream().map(term -> expansion.values(term, point, digits)).toList();
    BigDecimal ratio =
        error(expansion, point, terms, SMALL, digits)
            .divide(error(expansion, point, terms, SMALL + 2, digits), MathContext.DECIMAL64);
    return Math.log10(ratio.doubleValue()) / 2;
  }

  private static BigDecimal error(
      SeriesExpansion expansion, Point at, List<Matrix<BigDecimal>> terms, int small, int digits) {
    Element element = expansion.element();
    BigDecimal s = BigDecimal.ONE.movePointLeft(small / 2);
    Point point = at.with(ExactComplex.real(Numbers.exact(s)));
    for (Symbol symbol : element.theory().expandIn()) {
      point = point.with(symbol, Numbers.exact(s.pow(2)));
    }
    List<List<ComplexBall>> exact = PreciseStiffness.of(element.at(point), point, digits);
    Matrix<BigDecimal> errors =
        Matrix.of(
            element.size(),
            element.size(),
            (i, j) -> {
              BigDecimal error = exact.get(i).get(j).re().toBigDecimal(digits + 2);
              for (int n = 0; n < terms.size(); n++) {
                TermIndex index = expansion.terms().get(n).index();
                error = error.subtract(terms.get(n).get(i, j).multiply(s.pow(2 * index.order())));
              }
              return error.abs();
            });
    return Collections.max(errors.entries());
  }

  /** Whether the formulas of one term are the divided differences of S, at a point's values. */
  static boolean bearsOut(Element element, TermIndex index, Matrix<Expr> term, Point point) {
    int digits = 2 * SMALL * (index.order() + 1);
    Map<String, ExactComplex> values = SampleValues.byName(point);
    Matrix<ComplexBall> right = difference(element.at(point), index, point, 0, digits);
    Matrix<ComplexBall> errors =
        Matrix.of(
            element.size(),
            element.size(),
            (i, j) -> Evaluate.toDigits(term.get(i, j), values, SMALL).minus(right.get(i, j)));
    // The differences are off by the next term times the square of the step, even if this one is 0.
    double noise =
        largest(new Matrix<>(PreciseStiffness.of(element.at(point), point, 1)))
            - Ball.bitsFor(SMALL + SMALL / 2);
    return largest(errors)
        < (term.entries().stream().allMatch(Exprs.ZERO::equals)
            ? noise
            : largest(right) - Ball.bitsFor(SMALL - 2));
  }

  private static double largest(Matrix<ComplexBall> matrix) {
    return matrix.entries().stream().mapToDouble(ComplexBall::size).max().orElseThrow();
  }

  /** The divided difference by the series' variables from one on, over nodes that crowd round 0. */
  private static Matrix<ComplexBall> difference(
      Element element, TermIndex index, Point point, int variable, int digits) {
    if (variable == index.powers().size()) {
      return new Matrix<>(PreciseStiffness.of(element, point, digits));
    }
    int power = index.powers().get(variable);
    BigFraction step = new BigFraction(10).pow(-SMALL);
    Matrix<ComplexBall> sum = Matrix.symmetric(element.size(), (i, j) -> ComplexBall.ZERO);
    for (int node = 0; node <= power; node++) {
      BigFraction root = step.multiply(node);
      BigFraction weight = BigFraction.ONE;
      for (int other = 0; other <= power; other++) {
        weight =
            other == node
                ? weight
                : weight.divide(root.pow(2).subtract(step.multiply(other).pow(2)));
      }
      Point moved =
          variable == 0
              ? point.with(ExactComplex.real(root))
              : point.with(index.symbols().get(variable - 1), root.pow(2));
      Matrix<ComplexBall> values = difference(element, index, moved, variable + 1, digits);
      ComplexBall share = ComplexBall.of(Ball.of(weight, Ball.bitsFor(digits)));
      Matrix<ComplexBall> before = sum;
      sum =
          Matrix.symmetric(
              element.size(), (i, j) -> before.get(i, j).plus(values.get(i, j).times(share)));
    }
    return sum;
  }
}
