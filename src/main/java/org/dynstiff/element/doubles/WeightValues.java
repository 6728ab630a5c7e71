package org.dynstiff.element.doubles;

import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.Weight;

/**
 * The value of each {@link Weight} of a governing system at one s. One thread reuses one instance.
 */
final class WeightValues {
  /** The weight of each coupling, real and imaginary parts in turn. */
  double[] values = new double[0];

  /** The geometric mean of the moduli of the weights round each cycle. */
  double[] cycles = new double[0];

  private double[] moduli = new double[0];
  private double re;
  private double im;

  void set(WeightedSystem system, double re, double im) {
    this.re = re;
    this.im = im;
    int[][] chains = system.cycles.chains();
    if (moduli.length < system.terms.length || cycles.length < chains.length) {
      moduli = new double[Math.max(moduli.length, system.terms.length)];
      values = new double[2 * moduli.length];
      cycles = new double[Math.max(cycles.length, chains.length)];
    }
    boolean relaxes = system.behaviour.relaxes();
    for (int c = 0; c < system.terms.length; c++) {
      Weight weight = system.terms[c].factor().weight();
      if (weight.inertia() == 0 && !relaxes) {
        Complex.ONE.store(values, c);
        moduli[c] = 1;
      } else {
        of(system, weight).store(values, c);
        moduli[c] = at(c).abs();
      }
    }
    for (int i = 0; i < chains.length; i++) {
      double product = 1;
      for (int c : chains[i]) {
        product *= moduli[c];
      }
      cycles[i] = root(product, chains[i].length);
    }
  }

  /** Any weight at the present s. */
  Complex of(WeightedSystem system, Weight weight) {
    Complex s = new Complex(re, im);
    Complex value = Complex.ONE;
    for (int i = 0; i < weight.inertia(); i++) {
      value =
          value.times(
              weight.viscous() ? system.viscousInertia(s) : system.behaviour.rayleigh().inertia(s));
    }
    if (weight.modulus() != 0 && system.behaviour.relaxes()) {
      Complex relaxation = system.behaviour.modulusFactor(s);
      for (int i = 0; i < Math.abs(weight.modulus()); i++) {
        value = weight.modulus() < 0 ? value.over(relaxation) : value.times(relaxation);
      }
    }
    return value;
  }

  /** The weights of an elastic system in which every inertia has this one. */
  void setInertia(WeightedSystem system, Complex inertia) {
    set(system, 0, 0);
    for (int c = 0; c < system.terms.length; c++) {
      (system.terms[c].isInertial() ? inertia : Complex.ONE).store(values, c);
    }
  }

  /** What the material's damping multiplies its moduli by, at the present s. */
  Complex modulusFactor(WeightedSystem system) {
    return system.behaviour.modulusFactor(new Complex(re, im));
  }

  Complex at(int term) {
    return Complex.at(values, term);
  }

  double modulus(int term) {
    return moduli[term];
  }

  static double root(double value, int degree) {
    if (degree == 2 || degree == 4) {
      return degree == 2 ? Math.sqrt(value) : Math.sqrt(Math.sqrt(value));
    }
    return Math.pow(value, 1.0 / degree);
  }
}
