package org.dynstiff.element.doubles;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.formula.bounds.EnclosureArithmetic;
import org.dynstiff.formula.bounds.Partition;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.FieldDerivative;
import org.dynstiff.theory.KnownSymbols;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * The one test of whether values describe a member. Every coefficient must be real and finite, no
 * mass may be negative, and the rigidity d2W/dh2 must be definite: positive, or negative for a
 * potential such as a voltage. Bounds show that for every section, and not only for some samples.
 */
public final class SectionCheck {
  /** A mass that is negative by less than this share of its largest size is a rounded zero. */
  private static final double ROUNDED_ZERO = 1e-12;

  private static final double BESIDE_END = 1e-9;

  private final MemberBehaviour behaviour;
  private final Theory theory;
  private final int fields;
  private final CoefficientBounds bounds;

  SectionCheck(MemberBehaviour behaviour) {
    this.behaviour = behaviour;
    theory = behaviour.theory();
    fields = theory.energy().highest().size();
    bounds = new CoefficientBounds(behaviour);
  }

  /** Throws a {@link NoMemberException} unless the values describe a member. */
  public static void require(Element element, Point point) {
    if (!alwaysHolds(element.theory())) {
      MemberBehaviour.of(element, point);
    }
  }

  /**
   * For assumed shapes, which need no stiffness at each section, but no pole in what they
   * integrate.
   */
  public static void requireBounded(
      Theory theory, List<Expr> formulas, String variable, Point point) {
    Map<String, Enclosure> values = new HashMap<>();
    point.given().forEach((symbol, value) -> values.put(symbol.label(), Enclosure.of(value)));
    for (Expr formula : formulas) {
      OptionalDouble place =
          Partition.firstFailure(
              t ->
                  isBesideEnd(t)
                      || new EnclosureArithmetic(
                              name ->
                                  name.equals(variable)
                                      ? t
                                      : values.getOrDefault(name, Enclosure.ONE))
                          .value(formula)
                          .isBounded());
      if (place.isPresent()) {
        throw new NoMemberException(
            theory,
            String.format(
                Locale.ROOT,
                "a section, near x = %.3f L, where %s is not finite",
                place.getAsDouble(),
                Formulas.plain(formula)));
      }
    }
  }

  /** Whether any values in the symbols' ranges describe a member. */
  public static boolean alwaysHolds(Theory theory) {
    Energy energy = theory.energy();
    return energy.factors().noneMatch(Symbol::isCompound)
        && isStiffByForm(theory)
        && IntStream.range(0, energy.hessian().size()).allMatch(i -> isMassByForm(mass(energy, i)));
  }

  void run() {
    if (!isStiffByForm(theory)) {
      checkRigidity();
    }
    checkFinite();
    for (int i = 0; i < theory.energy().hessian().size(); i++) {
      checkMass(i);
    }
  }

  /** Such a rigidity needs no numbers, which values past the range of doubles would spoil. */
  private static boolean isStiffByForm(Theory theory) {
    for (int i = 0; i < theory.energy().highest().size(); i++) {
      for (int j = 0; j <= i; j++) {
        List<Coefficient.Term> terms =
            theory.energy().rigidity(i, j).only(SectionRigidity::isElastic).terms();
        boolean positive =
            !terms.isEmpty() && terms.stream().allMatch(term -> isPositive(theory, term));
        if (i == j ? !positive : !terms.isEmpty()) {
          return false;
        }
      }
    }
    return true;
  }

  private static boolean isPositive(Theory theory, Coefficient.Term term) {
    return term.number().getNumerator().signum() > 0
        && term.monomial().powers().keySet().stream()
            .allMatch(
                symbol ->
                    isExponential(symbol)
                        || KnownSymbols.of(symbol).filter(known -> !known.mayVanish()).isPresent()
                            && !theory.expandIn().contains(symbol));
  }

  private static boolean isExponential(Symbol symbol) {
    return symbol.written() instanceof Expr.Call call && call.function().equals("exp");
  }

  private void checkRigidity() {
    // A string is stiff through its tension alone.
    OptionalDouble place =
        Partition.firstFailure(
            t ->
                isDefinite(SectionRigidity::isElastic, t)
                    || isDefinite(term -> !term.holds(Symbol.S), t));
    if (place.isPresent()) {
      throw new NoMemberException(
          theory,
          "a section%s whose stiffness against %s is not positive and finite"
              .formatted(
                  near(place.getAsDouble()),
                  String.join(
                      " and ",
                      theory.energy().highest().stream().map(FieldDerivative::label).toList())));
    }
  }

  private String near(double t) {
    return behaviour.isUniform() ? "" : String.format(Locale.ROOT, ", near x = %.3f L,", t);
  }

  /**
   * Whether a field's energy enters with a minus sign, as that of a voltage does in an enthalpy.
   */
  boolean isPotential(int field) {
    return fields > 1
        && theory.mayBePotential(field)
        && behaviour
                .profile(theory.energy().rigidity(field, field).only(SectionRigidity::isElastic))
                .at(0.5)
            < 0;
  }

  /** By elimination, with the potentials last: each pivot must have the sign of its field. */
  private boolean isDefinite(Predicate<Monomial> kept, Enclosure t) {
    List<Integer> order =
        IntStream.range(0, fields).boxed().sorted(Comparator.comparing(this::isPotential)).toList();
    Enclosure[][] rest = new Enclosure[fields][fields];
    for (int i = 0; i < fields; i++) {
      for (int j = 0; j <= i; j++) {
        rest[i][j] =
            bounds.over(theory.energy().rigidity(order.get(i), order.get(j)).only(kept), t);
      }
    }
    for (int k = 0; k < fields; k++) {
      if (rest[k][k].sign() != (k > 0 && isPotential(order.get(k)) ? -1 : 1)) {
        return false;
      }
      for (int i = k + 1; i < fields; i++) {
        for (int j = k + 1; j <= i; j++) {
          rest[i][j] = rest[i][j].minus(rest[i][k].times(rest[k][k].inverse()).times(rest[j][k]));
        }
      }
    }
    return true;
  }

  private void checkFinite() {
    for (Monomial function : bounds.functions()) {
      Coefficient formula = Coefficient.of(function);
      OptionalDouble place =
          Partition.firstFailure(t -> isBesideEnd(t) || isRealAndSmooth(bounds.over(formula, t)));
      if (place.isPresent()) {
        throw new NoMemberException(
            theory,
            "a section%s where %s is not real, finite and smooth"
                .formatted(near(place.getAsDouble()), formula));
      }
    }
  }

  /** A coefficient may be singular at an end, as sqrt(x) is. */
  private static boolean isBesideEnd(Enclosure t) {
    return Math.abs(t.centre().re() - 0.5) - t.radius() > 0.5 - BESIDE_END;
  }

  private static boolean isRealAndSmooth(Enclosure value) {
    return value.isSmooth() && Math.abs(value.centre().im()) <= value.radius();
  }

  private static Coefficient mass(Energy energy, int variable) {
    return energy.at(variable, variable).only(term -> term.holds(Symbol.S));
  }

  private static boolean isMassByForm(Coefficient mass) {
    return mass.terms().stream()
        .allMatch(
            term ->
                term.number().getNumerator().signum() > 0
                    && term.monomial().powers().entrySet().stream()
                        .allMatch(
                            factor ->
                                factor.getValue() % 2 == 0
                                    || isExponential(factor.getKey())
                                    || KnownSymbols.of(factor.getKey()).isPresent()));
  }

  private void checkMass(int variable) {
    Coefficient formula = mass(theory.energy(), variable);
    if (isMassByForm(formula)) {
      return;
    }
    Profile mass = behaviour.profile(formula);
    double deficit = behaviour.peak(t -> -mass.at(t));
    if (deficit > 0 && deficit > ROUNDED_ZERO * behaviour.peak(mass::at)) {
      throw new NoMemberException(
          theory,
          "a section with a negative mass in " + theory.energy().variables().get(variable).label());
    }
  }
}
