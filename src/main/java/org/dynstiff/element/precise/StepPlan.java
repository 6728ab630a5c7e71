package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.numeric.Balance;
import org.dynstiff.theory.Theory;

/** Divides a member into steps, each short beside its waves and the coefficients' singularities. */
final class StepPlan {
  /** More steps than this would take minutes. */
  static final int MOST_STEPS = 20_000;

  /** The largest wave number times half-length of a step; a longer one needs too many terms. */
  private static final double LOG_HALF_PHASE = Math.log(4);

  /** A step this far below the local length of the taper has run into a singular section. */
  private static final BigFraction SHORTEST = BigFraction.TWO.pow(-100);

  /** How much a step shrinks after a failure, and grows after a success. */
  private static final BigFraction SHRINKING = new BigFraction(3, 4);

  private final PreciseSystem system;
  private final Balance balance;
  private final BigFraction taper;

  private final int mostSteps;

  StepPlan(PreciseSystem system, Theory theory, BigFraction taper, int mostSteps) {
    this.mostSteps = mostSteps;
    this.system = system;
    this.taper = taper;
    balance = theory.balance();
  }

  /** How often a uniform member must be halved. */
  int halvings() {
    double excess = excess(BigFraction.ZERO, BigFraction.ONE);
    if (Double.isNaN(excess)) {
      throw PreciseSystem.singular();
    }
    return (int) Math.max(0, Math.ceil(excess / Math.log(2)));
  }

  /** The values of x/L between the steps, from 0 to 1. */
  List<BigFraction> breaks() {
    List<BigFraction> breaks = new ArrayList<>(List.of(BigFraction.ZERO));
    BigFraction at = BigFraction.ZERO;
    BigFraction step = BigFraction.ONE;
    for (int failures = 0; at.compareTo(BigFraction.ONE) < 0; ) {
      BigFraction rest = BigFraction.ONE.subtract(at);
      BigFraction xi = at.multiply(taper).add(1);
      // Two equal steps serve better than a long one and a sliver.
      step =
          step.compareTo(rest) >= 0
              ? rest
              : step.multiply(2).compareTo(rest) > 0 ? rest.divide(2) : step;
      double excess = excess(at, at.add(step));
      if (excess <= 0) {
        at = at.add(step);
        breaks.add(at);
        step = rounded(step.divide(SHRINKING));
        failures = 0;
      } else if (!Double.isNaN(excess)) {
        step =
            rounded(
                step.multiply(SHRINKING).divide(BigFraction.TWO.pow((int) (excess / Math.log(2)))));
        boolean gentle = rest.multiply(taper.abs()).compareTo(xi.multiply(16)) <= 0;
        if (gentle && step.multiply(1000 * mostSteps).compareTo(rest) < 0 && excess > 1) {
          throw tooLong();
        }
      } else if (step.multiply(taper.abs().add(1)).compareTo(xi.multiply(SHORTEST)) < 0) {
        throw PreciseSystem.singular();
      } else {
        step = rounded(step.multiply(++failures > 2 ? BigFraction.ONE_HALF : SHRINKING));
      }
      if (breaks.size() > mostSteps) {
        throw tooLong();
      }
    }
    return breaks;
  }

  /** To four bits, so that the positions stay short binary fractions. */
  private static BigFraction rounded(BigFraction step) {
    int shift = 4 + step.getDenominator().bitLength() - step.getNumerator().bitLength();
    BigFraction unit = BigFraction.TWO.pow(-shift);
    return unit.multiply(step.divide(unit).intValue());
  }

  /** The logarithm of the factor by which a step has too many waves; NaN if it is not smooth. */
  private double excess(BigFraction from, BigFraction to) {
    Interruption.check();
    return system
        .trial(from, to)
        .map(all -> all.stream().mapToDouble(StepPolynomial::logSize).toArray())
        .map(logs -> balance.logCycleMean(logs) - LOG_HALF_PHASE)
        .orElse(Double.NaN);
  }

  private OutOfReachException tooLong() {
    return new OutOfReachException(
        ("the member is too many wavelengths long, or its section too varied, for %d Taylor steps;"
                + " use a smaller s or N")
            .formatted(mostSteps));
  }
}
