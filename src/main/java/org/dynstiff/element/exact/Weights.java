package org.dynstiff.element.exact;

import org.dynstiff.numeric.Complex;

/** The factors that s brings into a governing system. One thread reuses one instance. */
final class Weights {
  private static final int MOST_TERMS = 32;

  /** The weight of each coupling, real and imaginary parts in turn. */
  final double[] values = new double[2 * MOST_TERMS];

  /** The geometric mean of the moduli of the weights round each cycle. */
  final double[] cycles = new double[MOST_TERMS];

  private final double[] moduli = new double[MOST_TERMS];

  /** 1 / (1 + kelvin s), the weight of a softening ratio. */
  double complianceRe;

  double complianceIm;

  void set(Equations equations, double re, double im) {
    double kelvin = equations.strand.kelvin();
    complianceRe = 1;
    complianceIm = 0;
    for (int c = 0; c < equations.terms.length; c++) {
      Equations.Term term = equations.terms[c];
      double x = term.density() * re + term.damping();
      double y = term.density() * im;
      values[2 * c] = term.inertial() ? x * re - y * im : 1;
      values[2 * c + 1] = term.inertial() ? x * im + y * re : 0;
      moduli[c] = term.inertial() ? at(c).abs() : 1;
    }
    if (kelvin != 0) {
      soften(equations, new Complex(1 + kelvin * re, kelvin * im));
    }
    for (int i = 0; i < equations.cycles.length; i++) {
      double product = 1;
      for (int c : equations.cycles[i]) {
        product *= moduli[c];
      }
      cycles[i] = root(product, equations.cycles[i].length);
    }
  }

  /** Kelvin's law multiplies every elastic modulus by 1 + kelvin s. */
  private void soften(Equations equations, Complex modulus) {
    Complex compliance = modulus.inverse();
    complianceRe = compliance.re();
    complianceIm = compliance.im();
    for (int c = 0; c < equations.terms.length; c++) {
      int power = equations.terms[c].moduli();
      for (int i = 0; i < Math.abs(power); i++) {
        at(c).times(power < 0 ? compliance : modulus).store(values, c);
        moduli[c] = at(c).abs();
      }
    }
  }

  /** The weights of an elastic system in which every inertia has this one. */
  void setInertia(Equations equations, Complex inertia) {
    set(equations, 0, 0);
    for (int c = 0; c < equations.terms.length; c++) {
      if (equations.terms[c].inertial()) {
        inertia.store(values, c);
      }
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
