package org.dynstiff.convergence;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.MemberBehaviour;
import org.dynstiff.element.doubles.Profile;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.RealSeries;
import org.dynstiff.theory.Coupling;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Weight;
import org.dynstiff.theory.WeightedCoefficient;

/**
 * The governing system at a point's values, in a form that stays of order 1 under any taper. The
 * coordinate t runs from 0 to 1 with xi = (1 + r)^t, and the state is measured in local units.
 */
final class LocalSystem {
  /** This near a root, terms that sum to less than this share of their sizes have no pole there. */
  private static final double BESIDE = 1e-10;

  private static final double CANCELLED = 1e-7;

  /** A term of dy/dt: a quotient of polynomials in s, lowest power first. */
  record Entry(int row, int column, double[] above, double[] below) {}

  /** A shape along the member, times a polynomial in s. */
  private record Part(Profile shape, double[] polynomial) {}

  /** A coupling, with enough powers of 1 + kelvin s above and below to make both polynomials. */
  private record Term(int row, int column, Part above, List<Part> below) {}

  private final MemberBehaviour behaviour;
  private final double taper;
  private final double logTaper;
  private final double[] relaxation;
  private final List<Term> terms;

  /** The logarithm of each component's unit at end a, and its change up to end b. */
  private final double[] logUnits;

  private final double[] unitRates;

  LocalSystem(Element element, Point point) {
    behaviour = MemberBehaviour.of(element, point);
    taper = element.isTapered() ? point.doubleValue(Symbol.R) : 0;
    logTaper = StrictMath.log1p(taper);
    relaxation = new double[] {1, behaviour.kelvin()};
    terms = element.theory().system().stream().map(this::term).toList();
    List<Monomial> units = element.theory().units();
    logUnits = units.stream().mapToDouble(unit -> logUnit(unit, 0)).toArray();
    unitRates = new double[logUnits.length];
    Arrays.setAll(unitRates, i -> logUnit(units.get(i), 1) - logUnits[i]);
  }

  private Term term(Coupling coupling) {
    int clearing = Math.max(0, -coupling.weight().modulus());
    for (WeightedCoefficient part : coupling.softening()) {
      clearing = Math.max(clearing, -part.weight().modulus());
    }
    List<Part> below = new ArrayList<>();
    below.add(new Part(Profile.ONE, polynomial(new Weight(0, 0, false), clearing)));
    for (WeightedCoefficient part : coupling.softening()) {
      below.add(
          new Part(
              behaviour.profile(part.coefficient().negate()), polynomial(part.weight(), clearing)));
    }
    Part above =
        new Part(
            behaviour.profile(coupling.coefficient()), polynomial(coupling.weight(), clearing));
    return new Term(coupling.row(), coupling.column(), above, below);
  }

  private double[] polynomial(Weight weight, int clearing) {
    double[] inertia = {0, weight.viscous() ? dampingRate() : 0, 1};
    double[] product = {1};
    for (int i = 0; i < weight.inertia(); i++) {
      product = RealSeries.product(product, inertia, Integer.MAX_VALUE);
    }
    for (int i = 0; behaviour.kelvin() != 0 && i < weight.modulus() + clearing; i++) {
      product = RealSeries.product(product, relaxation, Integer.MAX_VALUE);
    }
    return product;
  }

  /** The local length dx/dt takes the place of L. A unit that vanishes is taken as 1. */
  private double logUnit(Monomial unit, int end) {
    double log = unit.power(Symbol.L) * StrictMath.log(localLength(end));
    for (Map.Entry<Symbol, Integer> factor : unit.powers().entrySet()) {
      double value = Math.abs(behaviour.profile(factor.getKey()).at(end));
      log +=
          factor.getKey() == Symbol.L || value == 0 ? 0 : factor.getValue() * StrictMath.log(value);
    }
    return log;
  }

  private double localLength(double t) {
    return behaviour.length() * (taper == 0 ? 1 : logTaper / taper * StrictMath.exp(logTaper * t));
  }

  MemberBehaviour behaviour() {
    return behaviour;
  }

  /** The values of t between which the coefficients hide no narrow feature. */
  DoubleStream knots() {
    return behaviour.knots().stream()
        .mapToDouble(x -> taper == 0 ? x : StrictMath.log1p(taper * x) / logTaper);
  }

  int size() {
    return logUnits.length;
  }

  /** The viscous damping over the mass. */
  double dampingRate() {
    return behaviour.viscous() == 0
        ? 0
        : behaviour.viscous() / behaviour.profile(behaviour.theory().damping().mass()).at(0);
  }

  /** The terms of dy/dt, the change of the local units among them. */
  List<Entry> at(double t) {
    double x = taper == 0 ? t : StrictMath.expm1(logTaper * t) / taper;
    double rest =
        taper == 0
            ? 1 - t
            : StrictMath.exp(logTaper * t) * StrictMath.expm1(logTaper * (1 - t)) / taper;
    double length = localLength(t);
    List<Entry> entries = new ArrayList<>();
    for (Term term : terms) {
      double units =
          logUnits[term.column]
              - logUnits[term.row]
              + t * (unitRates[term.column] - unitRates[term.row]);
      double size = term.above.shape.at(x, rest) * length * StrictMath.exp(units);
      double[] above = RealSeries.sum(new double[0], size, term.above.polynomial);
      entries.add(new Entry(term.row, term.column, above, divisor(term, x, rest)));
    }
    for (int i = 0; i < size(); i++) {
      if (unitRates[i] != 0) {
        entries.add(new Entry(i, i, new double[] {-unitRates[i]}, new double[] {1}));
      }
    }
    return entries;
  }

  private static double[] divisor(Term term, double x, double rest) {
    double[] sum = new double[0];
    for (Part part : term.below) {
      sum = RealSeries.sum(sum, part.shape.at(x, rest), part.polynomial);
    }
    return sum;
  }

  /**
   * The nearest s at which some section loses its rigidity, such as -1/kelvin. The system itself is
   * singular there, and zeros of B gather towards it.
   */
  Optional<Complex> gatheringPoint() {
    Complex[] nearest = {Complex.real(Double.POSITIVE_INFINITY)};
    behaviour.peak(
        x -> {
          double least = Double.POSITIVE_INFINITY;
          for (Term term : terms) {
            for (Complex root : RealSeries.roots(divisor(term, x, 1 - x))) {
              if (root.abs() < least && !cancels(term, root, x)) {
                least = root.abs();
                nearest[0] = least < nearest[0].abs() ? root : nearest[0];
              }
            }
          }
          return -least;
        });
    return Optional.of(nearest[0]).filter(root -> Double.isFinite(root.abs()));
  }

  /**
   * Whether an entry of the system stays finite at a root of one term's divisor, as it does at the
   * resonance of a field that nothing ties to the ends.
   */
  private boolean cancels(Term singular, Complex root, double x) {
    Complex beside = root.times(1 + BESIDE);
    Complex sum = Complex.ZERO;
    double sizes = 0;
    for (Term term : terms) {
      if (term.row == singular.row && term.column == singular.column) {
        Complex value =
            RealSeries.value(term.above.polynomial, beside)
                .times(term.above.shape.at(x))
                .over(RealSeries.value(divisor(term, x, 1 - x), beside));
        sum = sum.plus(value);
        sizes += value.abs();
      }
    }
    return singular.above.shape.isZero() || sum.abs() < CANCELLED * sizes;
  }
}
