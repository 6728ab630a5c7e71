package org.dynstiff.element.doubles;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.formula.bounds.EnclosureArithmetic;
import org.dynstiff.formula.bounds.Partition;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/** Bounds on the coefficients of a behaviour, over whole intervals of x/L. */
final class CoefficientBounds {
  /** In a cell below this share of its position, the rounding of x/L would show in the result. */
  private static final double NARROWEST = 0x1p-28;

  private final MemberBehaviour behaviour;
  private final Map<Symbol, Profile> profiles = new HashMap<>();

  CoefficientBounds(MemberBehaviour behaviour) {
    this.behaviour = behaviour;
  }

  /** The functions and divisors that the coefficients hold, each to its power. */
  Set<Monomial> functions() {
    Theory theory = behaviour.theory();
    Set<Monomial> functions = new LinkedHashSet<>();
    Stream.concat(
            theory.energy().hessian().stream().flatMap(List::stream),
            theory.system().stream()
                .flatMap(term -> Stream.of(term.coefficient(), term.totalSoftening())))
        .flatMap(coefficient -> coefficient.terms().stream())
        .map(term -> MemberIntegral.estimated(term.monomial()))
        .filter(product -> !vanishes(product))
        .forEach(
            product ->
                product
                    .only(Symbol::isCompound)
                    .powers()
                    .forEach((symbol, power) -> functions.add(Monomial.of(symbol).pow(power))));
    return functions;
  }

  private boolean vanishes(Monomial product) {
    return product.powers().entrySet().stream()
        .anyMatch(
            factor ->
                factor.getValue() > 0
                    && !factor.getKey().isCompound()
                    && profile(factor.getKey()).isZero());
  }

  /**
   * The places that bound cells on which each of those functions is resolved. Powers of x and of
   * the taper can hide nothing, and need none.
   */
  List<Double> knots() {
    if (behaviour.isUniform() || !behaviour.theory().energy().holdsFunction()) {
      return List.of();
    }
    List<Partition.Cell> cells =
        Partition.of(
            functions().stream()
                .flatMap(
                    function ->
                        Partition.withParts(function.written(BigFraction.ONE), this::over).stream())
                .toList());
    if (Partition.firstFault(cells).isPresent()
        || cells.stream().anyMatch(cell -> cell.to() - cell.from() < NARROWEST * cell.to())) {
      throw new UnresolvedException(
          "a coefficient changes too quickly along the member to follow, or cancels to nothing, as 1 - tanh(z) does where 2/(1 + exp(2*z)) does not");
    }
    return cells.stream().skip(1).map(Partition.Cell::from).toList();
  }

  /** Whether a coefficient is shown to stay away from zero, the ends included. */
  boolean keepsSign(Coefficient coefficient) {
    return Partition.firstFailure(t -> over(coefficient, t).sign() != 0).isEmpty();
  }

  /** A coefficient at s = 1, without damping. */
  Enclosure over(Coefficient coefficient, Enclosure t) {
    EnclosureArithmetic formulas = over(t);
    Enclosure sum = Enclosure.ZERO;
    for (Coefficient.Term term : coefficient.terms()) {
      Enclosure product = Enclosure.of(term.number().doubleValue());
      for (Map.Entry<Symbol, Integer> factor : term.monomial().powers().entrySet()) {
        Symbol symbol = factor.getKey();
        MemberIntegral integral = symbol.integral();
        Enclosure value =
            integral == null
                ? formulas.value(symbol.written())
                : Enclosure.around(
                    profile(symbol).at(t.centre().re()),
                    t.radius()
                        * behaviour.length()
                        * Math.exp(over(Coefficient.of(integral.integrand()), t).most()));
        product = product.times(value.pow(factor.getValue()));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  private EnclosureArithmetic over(Enclosure t) {
    return new EnclosureArithmetic(name -> named(behaviour.theory().symbol(name).orElseThrow(), t));
  }

  private Profile profile(Symbol symbol) {
    return profiles.computeIfAbsent(symbol, behaviour::profile);
  }

  private Enclosure named(Symbol symbol, Enclosure t) {
    Profile profile = profile(symbol);
    double middle = t.centre().re();
    if (symbol == Symbol.X) {
      return t.times(behaviour.length());
    } else if (profile.isConstant()) {
      return Enclosure.of(profile.at(0));
    } else if (profile instanceof Profile.Power law) {
      return Enclosure.around(
              1 - middle + law.ratio() * middle, Math.abs(law.ratio() - 1) * t.radius())
          .pow(Enclosure.of(law.exponent()))
          .times(law.atA());
    }
    // A real section or an axial force changes slowly, so twice the change to either side covers
    // it.
    double value = profile.at(middle);
    double change = 0;
    for (double side :
        new double[] {Math.max(0, middle - t.radius()), Math.min(1, middle + t.radius())}) {
      change = Math.max(change, Math.abs(profile.at(side) - value));
    }
    return Enclosure.around(value, 2 * change);
  }
}
