package org.dynstiff.element.doubles;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.Stream;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Peak;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.FieldDerivative;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.RayleighDamping;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * One uncoupled behaviour of a member, such as its stretching or its bending in one plane: a theory
 * with values for its symbols.
 *
 * @param values the constants, section properties and axial force that the theory uses
 * @param kelvin the retardation time of the material
 * @param viscous the damping force per length and velocity at end a
 * @param lossFactor eta in E (1 + i eta)
 * @param rayleigh that of the structure, by whose factor the stiffness is then divided
 */
public record MemberBehaviour(
    Theory theory,
    double length,
    Map<Symbol, Profile> values,
    double kelvin,
    double viscous,
    double lossFactor,
    RayleighDamping rayleigh) {
  private static final Profile ZERO = Profile.constant(0);

  public MemberBehaviour {
    values = Map.copyOf(values);
  }

  /** A behaviour with Kelvin and viscous damping alone. */
  public MemberBehaviour(
      Theory theory, double length, Map<Symbol, Profile> values, double kelvin, double viscous) {
    this(theory, length, values, kelvin, viscous, 0, RayleighDamping.NONE);
  }

  /** The same with the damping that only a structure gives it. */
  public MemberBehaviour damped(double loss, RayleighDamping whole) {
    return new MemberBehaviour(theory, length, values, kelvin, viscous, loss, whole);
  }

  /** Whether the material damps its moduli. */
  boolean relaxes() {
    return kelvin != 0 || lossFactor != 0;
  }

  /** What damping multiplies each modulus by. */
  Complex modulusFactor(Complex s) {
    return rayleigh.reduced(s.times(kelvin).plus(new Complex(0, lossFactor)), s).plus(1);
  }

  /**
   * The element at a point, rounded to doubles. The point's s plays no part.
   *
   * @throws InputException if the values describe no member
   */
  public static MemberBehaviour of(Element family, Point point) {
    Element element = family.at(point);
    double ratio = Numbers.toDouble(point.value(Symbol.R).add(1));
    Map<Symbol, Profile> values = new HashMap<>();
    for (Symbol symbol : element.theory().symbols()) {
      element.theory().constants().check(symbol, point.value(symbol));
      double power = Numbers.toDouble(element.power(symbol));
      values.put(symbol, new Profile.Power(point.doubleValue(symbol), ratio, power));
    }
    values.put(Symbol.N, Profile.constant(point.doubleValue(Symbol.N)));
    MemberBehaviour behaviour =
        new MemberBehaviour(
            element.theory(),
            point.doubleValue(Symbol.L),
            values,
            Numbers.toDouble(point.kelvin()),
            Numbers.toDouble(point.viscous()));
    behaviour.check();
    return behaviour;
  }

  /** Refuses values that describe no member, and damping that has no meaning. */
  public void check() {
    theory.checkDamping(relaxes(), viscous > 0);
    new SectionCheck(this).run();
  }

  /** The values of x/L between which no coefficient has a feature that samples could miss. */
  public List<Double> knots() {
    return new CoefficientBounds(this).knots();
  }

  /** The largest value along the member of a function of the coefficients. */
  public double peak(DoubleUnaryOperator function) {
    if (isUniform()) {
      return function.applyAsDouble(0);
    }
    return Peak.of(
        function, Stream.concat(profile(Symbol.N).knots().stream(), knots().stream()).toList());
  }

  /** For each freedom of an end, whether it belongs to a potential, whose stiffness is negative. */
  public List<Boolean> potentials() {
    Energy energy = theory.energy();
    SectionCheck section = new SectionCheck(this);
    List<String> fields = energy.highest().stream().map(FieldDerivative::field).toList();
    return energy.freedoms().stream()
        .map(freedom -> section.isPotential(fields.indexOf(freedom.field())))
        .toList();
  }

  /** The profile of a symbol, with 1 for s; zero for one that has no value. */
  public Profile profile(Symbol symbol) {
    Expr formula = symbol.formula();
    MemberIntegral integral = symbol.integral();
    if (integral != null) {
      return IntegralProfile.of(
          profile(Coefficient.of(integral.integrand())), length, integral.span(), knots());
    } else if (formula != null) {
      return new ProfileArithmetic(name -> profile(theory.symbol(name).orElseThrow()))
          .value(formula);
    } else if (symbol == Symbol.X) {
      return Profile.linear(0, length);
    } else if (symbol == Symbol.L || symbol == Symbol.S) {
      return Profile.constant(symbol == Symbol.L ? length : 1);
    }
    return values.getOrDefault(symbol, ZERO);
  }

  /** The profile of a coefficient, at s = 1 and without damping. */
  public Profile profile(Coefficient coefficient) {
    Profile sum = ZERO;
    for (Coefficient.Term term : coefficient.terms()) {
      Profile product = Profile.constant(term.number().doubleValue());
      for (Map.Entry<Symbol, Integer> factor : term.monomial().powers().entrySet()) {
        product = product.times(profile(factor.getKey()).pow(factor.getValue()));
      }
      sum = sum.plus(product);
    }
    return sum;
  }

  public MemberBehaviour with(Symbol symbol, Profile profile) {
    Map<Symbol, Profile> changed = new HashMap<>(values);
    changed.put(symbol, profile);
    return new MemberBehaviour(theory, length, changed, kelvin, viscous, lossFactor, rayleigh);
  }

  public MemberBehaviour undamped() {
    return new MemberBehaviour(theory, length, values, 0, 0);
  }

  /** The same with 1 for each factor of the mass that is 0, which shows how a mass would vary. */
  public MemberBehaviour withMass() {
    MemberBehaviour massive = this;
    for (Coefficient.Term term : theory.damping().mass().terms()) {
      for (Symbol symbol : term.monomial().powers().keySet()) {
        massive = profile(symbol).isZero() ? massive.with(symbol, Profile.ONE) : massive;
      }
    }
    return massive;
  }

  /** Whether anything in it has mass. */
  public boolean hasInertia() {
    return theory.energy().hessian().stream()
        .flatMap(List::stream)
        .anyMatch(entry -> !profile(entry.only(term -> term.holds(Symbol.S))).isZero());
  }

  public boolean isUniform() {
    for (Profile profile : values.values()) {
      if (!profile.isConstant()) {
        return false;
      }
    }
    return !theory.energy().variesWithX();
  }

  /** The largest N / (G As) along the member, or its like in another theory. At 1 it buckles. */
  public double shearShare() {
    return lostRigidity(0);
  }

  /**
   * The largest share of a section's rigidity that the axial force and the inertia at this
   * frequency take away. As it nears 1, modes of ever shorter waves gather without end.
   */
  public double lostRigidity(double omega) {
    return new SectionRigidity(this).lost(omega);
  }

  /**
   * Whether damping keeps the undamped modes. Then Kelvin's factor multiplies the whole strain
   * energy and none of the kinetic, and viscous damping follows all of the inertia.
   */
  public boolean isProportionallyDamped() {
    Energy energy = theory.energy();
    boolean proportional = viscous == 0 || !profile(theory.damping().mass()).isZero();
    for (int i = 0; i < energy.hessian().size(); i++) {
      for (int j = 0; j <= i; j++) {
        for (Coefficient.Term term : energy.at(i, j).terms()) {
          boolean inertial = term.monomial().holds(Symbol.S);
          int modulus = theory.damping().modulusPower(term.monomial());
          proportional &=
              (kelvin == 0 || modulus == (inertial ? 0 : 1))
                      && (viscous == 0 || !inertial || i == 0)
                  || profile(Coefficient.of(term.monomial())).isZero();
        }
      }
    }
    return proportional;
  }
}
