package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.input.InputException;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * Equivalent nodal loads at s and N, to any number of digits. By reciprocity they are the loaded
 * field's response to each end value: at the load's place, or integrated along the member.
 */
public final class PreciseLoads {
  /** A length of the member, with the response as fromA q(a) + fromB q(b). */
  private record Piece(BigMatrix stiffness, BigMatrix fromA, BigMatrix fromB) {
    Piece joined(Piece right) {
      BigMatrix atJoint =
          fromB
              .plus(right.fromA)
              .times(
                  stiffness.quarter(1, 1).plus(right.stiffness.quarter(0, 0)).inverse().negate());
      return new Piece(
          MemberSweep.join(stiffness, right.stiffness),
          fromA.plus(atJoint.times(stiffness.quarter(1, 0))),
          right.fromB.plus(atJoint.times(right.stiffness.quarter(0, 1))));
    }

    /** A diagonal of the largest load, beside which one may be zero, with the loads in row 0. */
    BigMatrix loads(int loaded) {
      int n = fromA.size();
      List<BigComplex> loads =
          IntStream.range(0, 2 * n)
              .mapToObj(j -> (j < n ? fromA : fromB).at(loaded, j % n))
              .toList();
      BigComplex largest = Collections.max(loads, Comparator.comparingInt(BigComplex::scale));
      return new BigMatrix(2 * n + 1, (i, j) -> i == 0 && j > 0 ? loads.get(j - 1) : largest);
    }
  }

  private final Theory theory;
  private final BigFraction length;
  private final int bits;
  private final MemberSweep sweep;
  private final PreciseSystem system;
  private final StepPlan plan;
  private final BigMatrix zero;
  private final BigMatrix unit;

  private PreciseLoads(Element element, Point point, int bits) {
    this.bits = bits;
    theory = element.theory();
    length = point.value(Symbol.L);
    sweep = new MemberSweep(element, point, bits, StepPlan.MOST_STEPS);
    system = sweep.system();
    plan = sweep.plan();
    zero = new BigMatrix(theory.freedoms(), (i, j) -> BigComplex.of(0, bits));
    unit = new BigMatrix(theory.freedoms(), (i, j) -> BigComplex.of(i == j ? 1 : 0, bits));
  }

  /** Of a unit uniform load along one freedom of a section. */
  public static List<ComplexBall> uniform(Element element, Point point, int loaded, int digits) {
    return PreciseStiffness.refined(
            element,
            point,
            digits,
            bits ->
                new PreciseLoads(element.at(point), point, bits)
                    .piece(BigFraction.ZERO, BigFraction.ONE, true)
                    .loads(loaded))
        .get(0)
        .subList(1, 2 * element.theory().freedoms() + 1);
  }

  /** Of a unit point load at x = xbar L. */
  public static List<ComplexBall> point(
      Element element, Point point, int loaded, BigFraction xbar, int digits) {
    if (xbar.getNumerator().signum() < 0 || xbar.compareTo(BigFraction.ONE) > 0) {
      throw new InputException("xbar lies outside the member; use 0 to 1");
    }
    return PreciseStiffness.refined(
            element,
            point,
            digits,
            bits -> new PreciseLoads(element.at(point), point, bits).cutAt(xbar).loads(loaded))
        .get(0)
        .subList(1, 2 * element.theory().freedoms() + 1);
  }

  private Piece cutAt(BigFraction xbar) {
    if (Rationals.isWhole(xbar)) {
      return Rationals.isZero(xbar) ? new Piece(zero, unit, zero) : new Piece(zero, zero, unit);
    }
    return new Piece(piece(BigFraction.ZERO, xbar, false).stiffness, zero, unit)
        .joined(piece(xbar, BigFraction.ONE, false));
  }

  private Piece piece(BigFraction from, BigFraction to, boolean loaded) {
    if (system.isUniform()) {
      int halvings = plan.halvings();
      Piece whole =
          step(
              BigFraction.ZERO, to.subtract(from).multiply(BigFraction.TWO.pow(-halvings)), loaded);
      for (int i = 0; i < halvings; i++) {
        whole = whole.joined(whole);
      }
      return whole;
    }
    List<BigFraction> breaks = new ArrayList<>(List.of(from));
    plan.breaks().stream()
        .filter(at -> at.compareTo(from) > 0 && at.compareTo(to) < 0)
        .forEach(breaks::add);
    breaks.add(to);
    return IntStream.range(1, breaks.size())
        .mapToObj(i -> step(breaks.get(i - 1), breaks.get(i), loaded))
        .reduce(Piece::joined)
        .orElseThrow();
  }

  private Piece step(BigFraction from, BigFraction to, boolean loaded) {
    BigMatrix stiffness = sweep.step(from, to);
    if (!loaded) {
      return new Piece(stiffness, zero, zero);
    }
    // The internal forces at the start are minus the end forces there.
    BigMatrix start =
        BigMatrix.of(
            unit, zero, stiffness.quarter(0, 0).negate(), stiffness.quarter(0, 1).negate());
    BigMatrix mean = new PreciseTaylorStep(theory, system.across(from, to)).mean().times(start);
    BigComplex width = BigComplex.of(to.subtract(from).multiply(length), bits);
    BigMatrix integral = new BigMatrix(mean.size(), (i, j) -> mean.at(i, j).times(width));
    return new Piece(stiffness, integral.quarter(0, 0), integral.quarter(0, 1));
  }
}
