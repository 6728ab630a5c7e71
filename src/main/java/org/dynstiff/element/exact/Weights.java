package org.dynstiff.element.exact;

import org.dynstiff.numeric.Complex;

/** The factors that s brings into a governing system. One thread reuses one instance. */
final class Weights {
  private static final int MOST_TERMS = 32;

  /** The weight of each coupling, real and imaginary parts in turn. */
  final double[] values = new double[2 * MOST_TERMS];

  /** The geometric mean of the moduli of the weights round each cycle. */
  final double[] cycles = new double[MOST_TERMS];

  /** 1 / (1 + kelvin s), the weight of a softening ratio. */
  double complianceRe;

  double complianceIm;

  void set(Equations equations, double re, double im) {
    double kelvin = equations.strand.kelvin();
    Complex modulus = new Complex(1 + kelvin * re, kelvin * im);
    Complex compliance = modulus.inverse();
    complianceRe = compliance.re();
    complianceIm = compliance.im();
    for (int c = 0; c < equations.terms.length; c++) {
      Equations.Term term = equations.terms[c];
      if (term.inertial()) {
        double x = term.density() * re + term.damping();
        new Complex(x, term.density() * im).times(new Complex(re, im)).store(values, c);
      } else {
        Complex.ONE.store(values, c);
      }
      for (int power = term.moduli(); power < 0; power++) {
        at(c).times(compliance).store(values, c);
      }
      for (int power = term.moduli(); power > 0; power--) {
        at(c).times(modulus).store(values, c);
      }
    }
    for (int i = 0; i < equations.cycles.length; i++) {
      double product = 1;
      for (int c : equations.cycles[i]) {
        product *= at(c).abs();
      }
      cycles[i] = root(product, equations.cycles[i].length);
    }
  }

  Complex at(int term) {
    return Complex.at(values, term);
  }

  Complex compliance() {
    return new Complex(complianceRe, complianceIm);
  }

  static double root(double value, int degree) {
    if (degree == 2 || degree == 4) {
      return degree == 2 ? Math.sqrt(value) : Math.sqrt(Math.sqrt(value));
    }
    return Math.pow(value, 1.0 / degree);
  }
}
