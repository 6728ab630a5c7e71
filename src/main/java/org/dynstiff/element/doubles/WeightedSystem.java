package org.dynstiff.element.doubles;

import java.util.ArrayList;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableSet;
import java.util.Objects;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.bessel.Bessel;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Coupling;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.RayleighDamping;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.SystemShape;
import org.dynstiff.theory.Weight;
import org.dynstiff.theory.WeightedCoefficient;
import org.jspecify.annotations.Nullable;

/**
 * The governing system of a behaviour, with each coefficient split into a real function of position
 * and a complex weight that depends on s alone.
 */
final class WeightedSystem {

  final MemberBehaviour behaviour;
  final List<DistributedTerm> forcings;
  final int freedoms;
  final int size;
  final boolean uniform;
  final Term[] terms;

  /** The distinct softenings, each the sum of its parts. */
  final List<Factor[]> softenings = new ArrayList<>();

  final CouplingCycles cycles;

  /** Where a coefficient or a load is not smooth. */
  final NavigableSet<Double> knots = new TreeSet<>();

  /** Whether any two parts of equal length behave alike. */
  final boolean repeats;

  /** For each load, about its largest value along the member. */
  final double[] loadSizes;

  /**
   * A coupling whose weight is all that s changes in the system, once the forces are divided by the
   * material's factor; -1 if there is none.
   */
  final int soleWeight;

  /** Under viscous damping the first freedom's inertia has the weight density s^2 + rate s. */
  final double density;

  final double dampingRate;

  private volatile @Nullable Bessel bessel;

  /**
   * A coefficient as a shape times a weight.
   *
   * @param keepsSign whether the shape stays away from zero, so that its small values need digits
   */
  record Factor(Coefficient formula, Profile shape, Weight weight, boolean keepsSign) {}

  /**
   * One coupling.
   *
   * @param softening its place in {@link #softenings}; -1 if it has none
   */
  record Term(int row, int column, Factor factor, int softening) {
    Profile shape() {
      return factor.shape;
    }

    boolean isInertial() {
      return factor.weight.inertia() > 0;
    }
  }

  WeightedSystem(MemberBehaviour behaviour, List<DistributedTerm> forcings) {
    this.behaviour = behaviour;
    this.forcings = List.copyOf(forcings);
    freedoms = behaviour.theory().freedoms();
    size = 2 * freedoms;
    uniform = behaviour.isUniform();
    cycles = CouplingCycles.of(behaviour.theory());
    Coefficient mass = behaviour.theory().damping().mass();
    boolean massless = behaviour.viscous() > 0 && behaviour.profile(mass).isZero();
    MemberBehaviour massive = massless ? behaviour.withMass() : behaviour;
    density = massless ? 0 : 1;
    dampingRate = behaviour.viscous() > 0 ? behaviour.viscous() / massive.profile(mass).at(0) : 0;
    if (!Double.isFinite(dampingRate)) {
      throw new InputException("viscous damping follows the mass, which is 0 at end a; remove it");
    }
    List<Coupling> system = behaviour.theory().system();
    Map<List<WeightedCoefficient>, Integer> places = new IdentityHashMap<>();
    terms = new Term[system.size()];
    for (int c = 0; c < terms.length; c++) {
      Coupling coupling = system.get(c);
      terms[c] =
          new Term(
              coupling.row(),
              coupling.column(),
              factor(coupling.factor(), coupling.weight().viscous() ? massive : behaviour),
              places.computeIfAbsent(coupling.softening(), this::addSoftening));
    }
    knots.addAll(behaviour.profile(Symbol.N).knots());
    knots.addAll(massive.knots());
    for (DistributedTerm forcing : forcings) {
      knots.addAll(forcing.shape().knots());
    }
    repeats = repeats(behaviour, forcings);
    soleWeight = cycles.areListed() && (!behaviour.relaxes() || relaxesAlike()) ? soleWeight() : -1;
    loadSizes = new double[forcings.size()];
    for (int f = 0; f < loadSizes.length; f++) {
      loadSizes[f] = size(forcings.get(f).shape());
    }
  }

  /** The weight of the first freedom's inertia, with the viscous damping that follows it. */
  Complex viscousInertia(Complex s) {
    RayleighDamping rayleigh = behaviour.rayleigh();
    return rayleigh.velocity(s).times(s.plus(rayleigh.alpha()).times(density).plus(dampingRate));
  }

  private int addSoftening(List<WeightedCoefficient> sum) {
    List<Factor> parts = new ArrayList<>();
    for (WeightedCoefficient part : sum) {
      Factor factor = factor(part, behaviour);
      if (!factor.shape.isZero()) {
        parts.add(factor);
      }
    }
    if (parts.isEmpty()) {
      return -1;
    }
    softenings.add(parts.toArray(new Factor[0]));
    return softenings.size() - 1;
  }

  private static Factor factor(WeightedCoefficient part, MemberBehaviour values) {
    Coefficient formula = part.coefficient();
    Profile shape = values.profile(formula);
    boolean keepsSign =
        shape instanceof Profile.Power || !formula.holds(Symbol.N) && keepsSign(formula, values);
    return new Factor(formula, shape, part.weight(), keepsSign);
  }

  private static boolean keepsSign(Coefficient formula, MemberBehaviour values) {
    // The tail of a lump or a step is noise, which matters only if the rigidity dwindles with it.
    Energy energy = values.theory().energy();
    if (holdsFunctionOfX(formula)
        && IntStream.range(0, energy.highest().size())
            .noneMatch(i -> holdsFunctionOfX(energy.rigidity(i, i)))) {
      return false;
    }
    return formula
            .single()
            .filter(
                term ->
                    term.monomial().powers().keySet().stream()
                        .noneMatch(
                            symbol ->
                                symbol.holds(Symbol.X) || symbol.isCompound() && symbol.mayVary()))
            .isPresent()
        || new CoefficientBounds(values).keepsSign(formula);
  }

  private static boolean holdsFunctionOfX(Coefficient formula) {
    return formula.terms().stream()
        .flatMap(term -> term.monomial().powers().keySet().stream())
        .anyMatch(symbol -> symbol.formula() != null && symbol.holds(Symbol.X));
  }

  /** 1 for a force of the state, and 0 for a displacement. */
  int forcePower(int place) {
    return place < freedoms ? 0 : 1;
  }

  /**
   * Whether every stiffness has the material's factor, as an axial force or a foundation has not.
   * Dividing the forces by it then leaves the elastic system, with the inertia divided too.
   */
  private boolean relaxesAlike() {
    boolean alike = softenings.isEmpty();
    for (Term term : terms) {
      Weight weight = term.factor.weight;
      alike &=
          term.shape().isZero()
              || weight.modulus() + weight.inertia()
                  == forcePower(term.row) - forcePower(term.column);
    }
    return alike;
  }

  private int soleWeight() {
    int sole = -1;
    for (int c = 0; c < terms.length; c++) {
      Weight weight = terms[c].factor.weight;
      if (weight.inertia() > 1 || terms[c].isInertial() && !weight.viscous() && dampingRate != 0) {
        return -1;
      }
      boolean ownInertia = terms[c].isInertial() && terms[c].row == terms[c].column + freedoms;
      sole = ownInertia && !terms[c].shape().isZero() ? c : sole;
    }
    return sole;
  }

  /** About the largest modulus of a profile, from samples between each pair of knots. */
  double size(Profile profile) {
    double size = 0;
    for (double from = 0; from < 1; ) {
      double to = Objects.requireNonNullElse(knots.higher(from), 1.0);
      for (int i = 1; i < 8; i += 2) {
        size = Math.max(size, Math.abs(profile.at(from + (to - from) * i / 8)));
      }
      from = to;
    }
    return size;
  }

  /** A shape as it would be if the axial force had its largest size everywhere. */
  Profile atLargestForce(Factor factor) {
    Profile force = Profile.constant(size(behaviour.profile(Symbol.N)));
    return behaviour.with(Symbol.N, force).profile(factor.formula);
  }

  static boolean repeats(MemberBehaviour behaviour, List<DistributedTerm> forcings) {
    for (DistributedTerm forcing : forcings) {
      if (!forcing.shape().isConstant()) {
        return false;
      }
    }
    return behaviour.isUniform();
  }

  /** Whether this is a rod whose two coefficients are each one term that keeps its sign. */
  boolean isRod() {
    return terms.length == 2
        && SystemShape.isRod(behaviour.theory())
        && terms[1].row == 1
        && terms[0].factor.keepsSign
        && terms[1].factor.keepsSign;
  }

  /** The Bessel functions of the behaviour's taper, which all of its parts share. */
  Bessel bessel(double order) {
    Bessel known = bessel;
    if (known == null) {
      known = new Bessel(order);
      bessel = known;
    }
    return known;
  }
}
