package org.dynstiff.theory;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Balance;
import org.jspecify.annotations.Nullable;

/**
 * A structural theory: its energies, and the first-order system y' = A(x; s) y that follows from
 * them. The state y holds the freedoms at a section and then their internal forces, which act on
 * the face whose normal is +x. Viscous damping and loads act on the first freedom.
 *
 * @param system the terms of A
 * @param withoutRotaryInertia the same theory less what its file names as {@code rotary}
 */
public record Theory(
    Heading heading,
    TheoryConstants constants,
    Energies energies,
    Damping damping,
    List<Coupling> system,
    Naming naming,
    @Nullable Theory withoutRotaryInertia) {

  /** What people call it. The title and the source are users' text, and may be empty. */
  public record Heading(String name, String title, String source) {}

  /**
   * The energies per length.
   *
   * @param strain as written, with v' as a symbol and dot as a function
   * @param form their sum, multiplied out
   */
  public record Energies(Expr strain, Expr kinetic, Energy form, boolean leavesOutRotaryInertia) {}

  /**
   * The names that results use.
   *
   * @param state those of the components of y
   * @param local for each freedom, what it is in a frame; empty if the file does not say
   */
  public record Naming(List<String> state, List<LocalFreedom> local, List<Ratio> ratios) {}

  /** A named dimensionless number: {@code multiple * monomial}. */
  public record Ratio(String name, BigFraction multiple, Monomial monomial) {}

  /** The name in commands and files. */
  public String name() {
    return heading.name;
  }

  /** Its constants in the order of generated code, with L and without N. */
  public List<Symbol> symbols() {
    return constants.symbols();
  }

  /** One of its constants, or N, x or s. */
  public Optional<Symbol> symbol(String label) {
    return Stream.concat(symbols().stream(), Stream.of(Symbol.N, Symbol.X, Symbol.S))
        .filter(symbol -> symbol.label().equals(label))
        .findFirst();
  }

  /** The symbols, besides s^2, in whose powers the series runs. */
  public List<Symbol> expandIn() {
    return constants.expandIn();
  }

  public Energy energy() {
    return energies.form;
  }

  public List<String> state() {
    return naming.state;
  }

  public List<Ratio> ratios() {
    return naming.ratios;
  }

  /** Freedoms at one end: 1 for a rod, 2 for a beam. */
  public int freedoms() {
    return energy().freedoms().size();
  }

  public boolean hasAxialForce() {
    return energy().holds(Symbol.N);
  }

  /**
   * Whether a field may be a potential, such as a voltage, whose energy enters with a minus sign:
   * it has no mass, and is no displacement or rotation of the member.
   */
  public boolean mayBePotential(int field) {
    List<FieldDerivative> variables = energy().variables();
    return IntStream.range(0, variables.size())
        .filter(i -> variables.get(i).field().equals(energy().highest().get(field).field()))
        .noneMatch(
            i ->
                energy().hessian().get(i).stream().anyMatch(entry -> entry.holds(Symbol.S))
                    || i < naming.local.size() && naming.local.get(i).isStandard());
  }

  /** The properties of the cross-section that the theory uses. */
  public List<Symbol> sectionProperties() {
    return symbols().stream().filter(Symbol::isSectionProperty).toList();
  }

  /** The right-hand side of one row of the system, in the names of the state. */
  public Expr slope(int row) {
    List<Expr> terms = new ArrayList<>();
    for (Coupling coupling : system) {
      if (coupling.row() == row) {
        terms.add(coupling.times(Exprs.sym(state().get(coupling.column()))));
      }
    }
    return Exprs.sum(terms);
  }

  /** The scaling of its system, whose terms are in the order of {@link #system}. */
  public Balance balance() {
    return new Balance(
        2 * freedoms(),
        system.stream().mapToInt(Coupling::row).toArray(),
        system.stream().mapToInt(Coupling::column).toArray());
  }

  /** What {@code rotary: false} asks for. */
  public Theory leavingOutRotaryInertia() {
    if (withoutRotaryInertia == null && !energies.leavesOutRotaryInertia) {
      throw new InputException(
          "a " + name() + " has no rotary inertia to leave out; remove the option");
    }
    return Objects.requireNonNullElse(withoutRotaryInertia, this);
  }

  /** Refuses damping that would do nothing in this theory, or that it cannot define. */
  public void checkDamping(boolean kelvin, boolean viscous) {
    Optional<String> obstacle = kelvin ? damping.obstacleToKelvin(energy()) : Optional.empty();
    if (obstacle.isPresent()) {
      throw new InputException(name() + " cannot take Kelvin damping: " + obstacle.get());
    }
    if (viscous && damping.mass().isZero()) {
      throw new InputException(
          "%s cannot take viscous damping, which follows the mass of %s; give that field a mass"
              .formatted(name(), state().get(0)));
    }
  }

  /**
   * The unit of each component of the state, when the first freedom has the unit 1. Forces are
   * measured by one stiffness, that of the first field with the least dimension of length: E I in a
   * beam, whether or not it shears.
   */
  public List<Monomial> units() {
    List<FieldDerivative> freedoms = energy().freedoms();
    Function<FieldDerivative, Monomial> unit =
        value ->
            Monomial.of(Symbol.L)
                .pow(value.ownDimension().over(freedoms.get(0).ownDimension()).length().intValue());
    Monomial work = Monomial.ONE;
    int least = Integer.MAX_VALUE;
    for (int field = 0; field < energy().highest().size(); field++) {
      Monomial strain = unit.apply(energy().highest().get(field));
      Optional<Monomial> stiffness = mainStiffness(field);
      if (stiffness.isPresent() && strain.power(Symbol.L) < least) {
        least = strain.power(Symbol.L);
        work = stiffness.get().times(strain.pow(2)).times(Monomial.of(Symbol.L));
      }
    }
    List<Monomial> units = new ArrayList<>(freedoms.stream().map(unit).toList());
    for (int i = 0; i < freedoms.size(); i++) {
      units.add(work.times(units.get(i).pow(-1)));
    }
    return units;
  }

  private Optional<Monomial> mainStiffness(int field) {
    return energy().rigidity(field, field).terms().stream()
        .map(Coefficient.Term::monomial)
        .filter(term -> !term.holds(Symbol.S) && expandIn().stream().noneMatch(term::holds))
        .findFirst()
        .map(Theory::atUnitPosition);
  }

  /** With L for x, and for each compound symbol that holds x the power of L that it has. */
  private static Monomial atUnitPosition(Monomial product) {
    Monomial monomial = MemberIntegral.estimated(product);
    Monomial fixed = monomial.only(symbol -> !symbol.holds(Symbol.X));
    for (Map.Entry<Symbol, Integer> factor : monomial.times(fixed.pow(-1)).powers().entrySet()) {
      int lengths = factor.getKey().dimension().length().multiply(factor.getValue()).intValue();
      fixed = fixed.times(Monomial.of(Symbol.L).pow(lengths));
    }
    return fixed;
  }

  /** A coupling's factor without dimension: for the state in its {@link #units}, and x/L. */
  public Coefficient scaled(Coupling term) {
    List<Monomial> units = units();
    Monomial change =
        Monomial.of(Symbol.L).times(units.get(term.column())).times(units.get(term.row()).pow(-1));
    return term.coefficient().times(Coefficient.of(change));
  }

  /**
   * The dimensionless number that stands for s or for a symbol of {@link #expandIn}, such as N
   * L^2/(E I); 1 if there is none. It is the first term of the scaled system that holds the
   * variable alone.
   */
  public Monomial number(Symbol variable) {
    List<Symbol> others = new ArrayList<>(expandIn());
    others.add(Symbol.S);
    others.remove(variable);
    return Stream.concat(
            system.stream().map(this::scaled), system.stream().map(Coupling::totalSoftening))
        .flatMap(sum -> sum.terms().stream())
        .map(Coefficient.Term::monomial)
        .filter(term -> term.power(variable) != 0)
        .min(Comparator.comparing(term -> others.stream().anyMatch(term::holds)))
        .map(Theory::atUnitPosition)
        .orElse(Monomial.ONE);
  }

  /** Equal files give equal theories, so a result derived for one serves the other. */
  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Theory that
            && heading.equals(that.heading)
            && constants.equals(that.constants)
            && energies.equals(that.energies)
            && naming.equals(that.naming);
  }

  @Override
  public int hashCode() {
    return name().hashCode();
  }

  @Override
  public String toString() {
    return name();
  }
}
