package org.dynstiff.element.doubles;

import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.DenseMatrix;

/**
 * The transfer matrix of a short, smooth interval as a polynomial in the weight of its inertia. It
 * costs a few Taylor steps to make, and then a small fraction of one at each s.
 */
final class TransferSeries {
  /** Terms fall as phase^(n j) / (n j)!, where n is 2 for waves of stretching or shear, else 4. */
  private static final int WAVE_TERMS = 14;

  private static final int BENDING_TERMS = 8;

  private final WeightedSystem system;
  private final double radius;
  private final int terms;

  /** For each entry its real coefficients, in powers of the weight over the radius. */
  private final double[] coefficients;

  /** Samples a circle on which the interval is just short, in the matrix {@code work}. */
  TransferSeries(
      WeightedSystem system,
      PolynomialFit fit,
      double[] phases,
      TaylorStep taylor,
      DenseMatrix work) {
    this.system = system;
    double least = Double.POSITIVE_INFINITY;
    boolean waves = false;
    for (int i = 0; i < phases.length; i++) {
      int inertial = 0;
      for (int c : system.cycles.chains()[i]) {
        inertial += system.terms[c].isInertial() ? 1 : 0;
      }
      if (inertial > 0) {
        double power = (double) system.cycles.chains()[i].length / inertial;
        least = Math.min(least, Math.pow(SegmentEvaluator.SHORT / phases[i], power));
        waves |= power < 4;
      }
    }
    radius = least;
    terms = waves ? WAVE_TERMS : BENDING_TERMS;
    int columns = work.columns();
    coefficients = new double[system.size * columns * terms];
    WeightValues weights = new WeightValues();
    for (int point = 0; point < terms / 2; point++) {
      Complex turn = new Complex(0, Math.PI * (2 * point + 1) / terms).exp();
      weights.setInertia(system, turn.times(radius));
      taylor.transfer(system, fit, weights, work);
      Complex share = Complex.real(2.0 / terms);
      for (int j = 1; j < terms; j++) {
        share = share.times(turn.conjugate());
        for (int row = 0, place = j; row < system.size; row++) {
          for (int column = 0; column < columns; column++, place += terms) {
            coefficients[place] +=
                work.re(row, column) * share.re() - work.im(row, column) * share.im();
          }
        }
      }
    }
    // Taken directly, the static term keeps its zeros, so small inertia forces keep their digits.
    weights.setInertia(system, Complex.ZERO);
    taylor.transfer(system, fit, weights, work);
    for (int entry = 0; entry < system.size * columns; entry++) {
      coefficients[entry * terms] = work.re(entry / columns, entry % columns);
    }
  }

  void transfer(WeightValues weights, DenseMatrix result) {
    Complex inertia = weights.at(system.soleWeight);
    if (!system.behaviour.relaxes()) {
      transfer(inertia, system.size, result);
      return;
    }
    Complex factor = weights.modulusFactor(system);
    Complex inverse = factor.inverse();
    transfer(inertia.times(inverse), system.size, result);
    for (int column = 0; column < result.columns(); column++) {
      int driven = column < system.size ? column : system.forcings.get(column - system.size).row();
      for (int row = 0; row < system.size; row++) {
        int power = system.forcePower(row) - system.forcePower(driven);
        if (power != 0) {
          result.set(row, column, result.at(row, column).times(power > 0 ? factor : inverse));
        }
      }
    }
  }

  private void transfer(double x, int rows, DenseMatrix result) {
    double[] series = coefficients;
    for (int row = 0, first = 0; row < rows; row++) {
      for (int column = 0; column < result.columns(); column++, first += terms) {
        double sum = 0;
        for (int j = first + terms - 1; j >= first; j--) {
          sum = sum * x + series[j];
        }
        result.set(row, column, sum, 0);
      }
    }
  }

  private void transfer(Complex inertia, int rows, DenseMatrix result) {
    double x = inertia.re() / radius;
    double y = inertia.im() / radius;
    if (y == 0) {
      transfer(x, rows, result);
      return;
    }
    // Dividing by the real quadratic that has this root takes half the work of Horner's rule.
    double sum = 2 * x;
    double product = x * x + y * y;
    for (int row = 0, first = 0; row < rows; row++) {
      for (int column = 0; column < result.columns(); column++, first += terms) {
        double upper = 0;
        double lower = 0;
        for (int j = terms - 1; j > 0; j--) {
          double next = coefficients[first + j] - product * upper + sum * lower;
          upper = lower;
          lower = next;
        }
        result.set(row, column, coefficients[first] - product * upper + x * lower, y * lower);
      }
    }
  }
}
