package org.dynstiff.element.precise;

import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * One pass along a member at a fixed working precision, joining steps as stiffness matrices. Unlike
 * the route in doubles it takes no block from reciprocity, so the symmetry of S is a result.
 */
final class MemberSweep {
  private final Theory theory;
  private final PreciseSystem system;
  private final StepPlan plan;

  MemberSweep(Element element, Point point, int bits, int mostSteps) {
    theory = element.theory();
    system = new PreciseSystem(element, point, bits);
    plan =
        new StepPlan(
            system,
            theory,
            element.isTapered() ? point.value(Symbol.R) : BigFraction.ZERO,
            mostSteps);
  }

  PreciseSystem system() {
    return system;
  }

  StepPlan plan() {
    return plan;
  }

  BigMatrix stiffness() {
    if (system.isUniform()) {
      int halvings = plan.halvings();
      BigMatrix whole = step(BigFraction.ZERO, BigFraction.TWO.pow(-halvings));
      for (int i = 0; i < halvings; i++) {
        whole = join(whole, whole);
      }
      return whole;
    }
    List<BigFraction> breaks = plan.breaks();
    BigMatrix whole = step(breaks.get(0), breaks.get(1));
    for (int i = 2; i < breaks.size(); i++) {
      whole = join(whole, step(breaks.get(i - 1), breaks.get(i)));
    }
    return whole;
  }

  BigMatrix step(BigFraction from, BigFraction to) {
    Interruption.check();
    BigMatrix transfer = new PreciseTaylorStep(theory, system.across(from, to)).transfer();
    BigMatrix inverse = transfer.quarter(0, 1).inverse();
    BigMatrix near = inverse.times(transfer.quarter(0, 0));
    return BigMatrix.of(
        near,
        inverse.negate(),
        transfer.quarter(1, 0).plus(transfer.quarter(1, 1).times(near).negate()),
        transfer.quarter(1, 1).times(inverse));
  }

  static BigMatrix join(BigMatrix left, BigMatrix right) {
    BigMatrix middle = left.quarter(1, 1).plus(right.quarter(0, 0)).inverse().negate();
    BigMatrix fromLeft = left.quarter(0, 1).times(middle);
    BigMatrix fromRight = right.quarter(1, 0).times(middle);
    return BigMatrix.of(
        left.quarter(0, 0).plus(fromLeft.times(left.quarter(1, 0))),
        fromLeft.times(right.quarter(0, 1)),
        fromRight.times(left.quarter(1, 0)),
        right.quarter(1, 1).plus(fromRight.times(right.quarter(0, 1))));
  }
}
