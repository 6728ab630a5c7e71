package org.dynstiff.convergence;

import java.util.ArrayList;
import java.util.List;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Coupling;
import org.dynstiff.element.Element;
import org.dynstiff.element.Monomial;
import org.dynstiff.element.Point;
import org.dynstiff.element.Symbol;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Series;

/**
 * The governing system at a point's values, in a form that stays of order 1 under any taper. The
 * coordinate t runs from 0 to 1 with xi = (1 + r)^t, and the state is measured in local units.
 */
final class LocalSystem {
  /** A quotient of polynomials in s, lowest power first. */
  record Coefficient(int row, int column, double[] above, double[] below) {}

  /** A number that varies along the member as exp(rate t). */
  private record Varying(double start, double rate) {
    double at(double t) {
      return start * StrictMath.exp(rate * t);
    }
  }

  /** A coupling: size * above(s) / (below(s) - softening). */
  private record Term(
      Coupling coupling, Varying size, double[] above, double[] below, Varying softening) {}

  private final Element element;
  private final Point point;
  private final double logTaper;
  private final List<Term> terms;
  private final double[] unitRates;

  LocalSystem(Element element, Point point) {
    this.element = element;
    this.point = point;
    logTaper = element.isTapered() ? StrictMath.log1p(point.doubleValue(Symbol.R)) : 0;
    terms = element.theory().system().stream().map(this::term).toList();
    unitRates =
        element.theory().units().stream().mapToDouble(unit -> varying(unit).rate()).toArray();
  }

  private Term term(Coupling coupling) {
    Monomial factor = coupling.factor();
    Monomial softening = coupling.softening();
    double[] kelvin = {1, Numbers.toDouble(point.kelvin())};
    double[] above = {coupling.sign()};
    if (factor.power(Symbol.S) != 0) {
      above =
          new double[] {
            0, coupling.column() == 0 ? coupling.sign() * dampingRate() : 0, coupling.sign()
          };
    }
    boolean overModulus = factor.power(Symbol.E) + factor.power(Symbol.G) < 0;
    if (softening != null && !overModulus) {
      // 1/(1 - g/(1 + f s)) is (1 + f s)/(1 + f s - g).
      above = Series.product(above, kelvin, above.length + 1);
    }
    return new Term(
        coupling,
        varying(element.theory().scaled(coupling)),
        above,
        overModulus || softening != null ? kelvin : new double[] {1},
        softening == null ? new Varying(0, 0) : varying(softening));
  }

  /** The local length dx/dt takes the place of L. */
  private Varying varying(Monomial monomial) {
    BigFraction start = BigFraction.ONE;
    for (Symbol symbol : monomial.powers().keySet()) {
      start =
          symbol == Symbol.S
              ? start
              : start.multiply(point.value(symbol).pow(monomial.power(symbol)));
    }
    int lengths = monomial.power(Symbol.L);
    double stretch = logTaper == 0 ? 1 : logTaper / point.doubleValue(Symbol.R);
    return new Varying(
        Numbers.toDouble(start) * StrictMath.pow(stretch, lengths),
        logTaper * (Numbers.toDouble(element.power(monomial)) + lengths));
  }

  int size() {
    return element.size();
  }

  /** The viscous damping over the mass. */
  double dampingRate() {
    Coupling inertia =
        element.theory().system().stream()
            .filter(c -> c.column() == 0 && c.factor().power(Symbol.S) != 0)
            .findFirst()
            .orElseThrow();
    return Numbers.toDouble(point.viscous()) / varying(inertia.factor()).start();
  }

  /** The largest value of N/(G As) along the member, or 0 if it is nowhere positive. */
  double softening() {
    return terms.stream()
        .mapToDouble(term -> Math.max(0, Math.max(term.softening().at(0), term.softening().at(1))))
        .max()
        .orElse(0);
  }

  /** The largest value of |N| L^2/(E I) along the member, in the local length. */
  double axialLoad() {
    Varying number = varying(element.theory().number(Symbol.N));
    return Math.max(Math.abs(number.at(0)), Math.abs(number.at(1)));
  }

  /** The terms of dy/dt, the change of the local units among them. */
  List<Coefficient> at(double t) {
    List<Coefficient> coefficients = new ArrayList<>();
    for (Term term : terms) {
      double[] below = term.below().clone();
      below[0] -= term.softening().at(t);
      double[] above = Series.sum(new double[0], term.size().at(t), term.above());
      coefficients.add(
          new Coefficient(term.coupling().row(), term.coupling().column(), above, below));
    }
    for (int i = 0; i < size(); i++) {
      if (unitRates[i] != 0) {
        coefficients.add(new Coefficient(i, i, new double[] {-unitRates[i]}, new double[] {1}));
      }
    }
    return coefficients;
  }
}
