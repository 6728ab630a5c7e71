package org.dynstiff.audit.judge;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.ExactComplex;

/**
 * Whether a formula tends to zero with a small step, judged by its values alone. It is the witness
 * of every series, limit and derivative that the algebra gives.
 */
final class Approach {
  /** The step, a positive number. No user's symbol can have this name. */
  static final Expr STEP = Exprs.sym("step'");

  /** The step is 10^-n and then its square. The second n is for values in extreme units. */
  private static final List<Integer> DECADES = List.of(6, 30);

  /** A longer step, for a formula that overflows at the others. */
  private static final int MILD_DECADES = 2;

  /** A gap that is not told from zero, and is below so many digits, is zero. */
  private static final int ZERO_DIGITS = 30;

  /** The precision is doubled this often, as a formula may cancel far more than its order says. */
  private static final int DOUBLINGS = 4;

  enum Trend {
    VANISHES,
    REMAINS,
    NO_VALUE
  }

  private final ClaimDomain setting;
  private final Expr gap;
  private final int order;

  /** The gap loses about the step's power {@code order} by cancellation. */
  Approach(ClaimDomain setting, Expr gap, int order) {
    this.setting = setting;
    this.gap = gap;
    this.order = Math.max(0, order);
  }

  /** The sample with a step of 10^-decades. */
  static SamplePoint stepped(SamplePoint sample, int decades) {
    return sample.with(
        ((Expr.Sym) STEP).name(), ExactComplex.real(new BigFraction(10).pow(-decades)));
  }

  Trend at(SamplePoint sample) {
    Trend trend = Trend.NO_VALUE;
    for (int decades : DECADES) {
      Trend own = between(sample, decades);
      if (own == Trend.VANISHES) {
        return own;
      }
      trend = own == Trend.REMAINS ? own : trend;
    }
    return trend == Trend.NO_VALUE ? between(sample, MILD_DECADES) : trend;
  }

  private Trend between(SamplePoint sample, int decades) {
    try {
      ComplexBall near = value(sample, 2 * decades);
      if (!near.isNonZero()) {
        return Trend.VANISHES;
      }
      ComplexBall far = value(sample, decades);
      return far.isNonZero() && near.size() + 2 < far.size() ? Trend.VANISHES : Trend.REMAINS;
    } catch (NoValueException none) {
      return Trend.NO_VALUE;
    }
  }

  private ComplexBall value(SamplePoint sample, int decades) {
    int digits = ZERO_DIGITS + (order + 1) * decades;
    for (int doubled = 0; doubled <= DOUBLINGS; doubled++, digits *= 2) {
      try {
        ComplexBall value = setting.probe(stepped(sample, decades), digits).value(gap);
        if (value.hasDigits(1)
            || (!value.isNonZero() && value.bound() < -Ball.bitsFor(ZERO_DIGITS))) {
          return value;
        }
      } catch (NoValueException none) {
        if (none.isDefinite()) {
          throw none;
        }
      }
    }
    throw NoValueException.definite("a formula cancels too much");
  }
}
