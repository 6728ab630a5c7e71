package org.dynstiff.element.exact;

import org.dynstiff.element.Symbol;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Dense;

/**
 * The uniform beam under axial force (Paz, chapter 18, equations 18.45 to 18.52). Split into its
 * symmetric and antisymmetric halves it needs only tanh, which cannot overflow.
 */
final class UniformBeam implements ClosedForm {
  /** When the two roots are closer than this share of their size, their difference cancels. */
  private static final double DISTINCT = 0.25;

  /** The places of the weights of 1/(E I) and of the inertia in the beam's system. */
  private static final int FLEXIBILITY = 1;

  private static final int INERTIA = 2;

  private final double half;
  private final double rigidity;
  private final double area;
  private final double force;

  UniformBeam(Strand strand, double length) {
    half = length / 2;
    rigidity = strand.profile(Symbol.E).at(0) * strand.profile(Symbol.I).at(0);
    area = strand.profile(Symbol.A).at(0);
    force = strand.profile(Symbol.N).at(0);
  }

  @Override
  public boolean stiffness(Weights weights, double[] scratch, Dense result) {
    // With the half-length as the unit, p^4 + 2 alpha p^2 + beta = 0.
    Complex flexibility = weights.at(FLEXIBILITY).times(half * half / rigidity);
    Complex alpha = flexibility.times(force / 2);
    Complex beta = flexibility.times(weights.at(INERTIA)).times(area * half * half);
    Complex root = alpha.times(alpha).minus(beta).sqrt();
    double sign = alpha.re() * root.re() + alpha.im() * root.im() < 0 ? 1 : -1;
    Complex first = root.times(sign).minus(alpha);
    if (root.abs() < DISTINCT * first.abs()) {
      return false;
    }
    Complex second = beta.over(first);
    Complex firstTanh = tanhOverRoot(first);
    Complex secondTanh = tanhOverRoot(second);
    Complex unit = flexibility.inverse().times(0.5);
    result.clear();
    addHalf(first, second, first.times(firstTanh), second.times(secondTanh), unit, 1, result);
    addHalf(first, second, firstTanh.inverse(), secondTanh.inverse(), unit, -1, result);
    return true;
  }

  /** tanh(p) / p, given p^2. */
  private static Complex tanhOverRoot(Complex square) {
    Complex p = square.sqrt();
    Complex change = p.times(-2).expm1();
    return p.size() == 0 ? Complex.ONE : change.negate().over(change.plus(2).times(p));
  }

  /** Adds the half of one parity, whose solutions have unit deflection and these end slopes. */
  private void addHalf(
      Complex first,
      Complex second,
      Complex firstSlope,
      Complex secondSlope,
      Complex unit,
      int parity,
      Dense result) {
    Complex scale = unit.over(secondSlope.minus(firstSlope));
    Complex moment = second.minus(first).times(scale);
    Complex shear = moment.times(firstSlope).times(secondSlope).times(1 / half);
    Complex mixed = first.times(secondSlope).minus(second.times(firstSlope)).times(scale);
    for (int i = 0; i < 4; i++) {
      for (int j = 0; j < 4; j++) {
        Complex entry = i % 2 != j % 2 ? mixed : i % 2 == 0 ? shear : moment.times(half);
        result.add(i, j, entry.times(mirror(i, parity) * mirror(j, parity)));
      }
    }
  }

  /** A freedom's value when those of end b are 1. */
  private static int mirror(int freedom, int parity) {
    return freedom >= 2 ? 1 : freedom == 0 ? parity : -parity;
  }
}
