package org.dynstiff.audit.judge;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.ClosedForm;
import org.dynstiff.symbolic.TaperedBeamForm;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.layout.NodalLoad;
import org.dynstiff.symbolic.layout.ProgramFormulas;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/** The formulas that an exact result has at a point, if any: its terms, and its closed form. */
final class ImplicitForms {
  private static final String N = Symbol.N.label();

  private final ImplicitQuantity quantity;
  private final Theory theory;

  /** The element itself; at r = 0 the uniform one, and at a number for m that of this shape. */
  private final Element element;

  ImplicitForms(ImplicitQuantity quantity) {
    this.quantity = quantity;
    Element given = quantity.element();
    theory = given.theory();
    element =
        given.isTapered() && quantity.isZero(Symbol.R.label())
            ? Element.uniform(theory)
            : Rationals.value(quantity.argument(Symbol.M.label()))
                .map(m -> given.at(Point.NONE.with(Symbol.M, m)))
                .orElse(given);
  }

  /** A term of the series of S, at this point. */
  Expr term(TermIndex index) {
    return Trees.substitute(
        formulas().term(index, quantity.row(), quantity.column()), quantity.arguments());
  }

  /** The value with s and the symbols of expandIn at 0; empty if the theory has no series. */
  Optional<Expr> atRest() {
    try {
      return Optional.ofNullable(
          switch (quantity.kind()) {
            case STIFFNESS -> term(TermIndex.of(theory, 0));
            case UNIFORM_LOAD -> staticLoad(NodalLoad.Kind.UNIFORM);
            case POINT_LOAD -> staticLoad(NodalLoad.Kind.POINT);
            case RADIUS -> null;
          });
    } catch (InputException noSeries) {
      return Optional.empty();
    }
  }

  private ProgramFormulas formulas() {
    return new ProgramFormulas(ProgramElement.of(element));
  }

  private Expr staticLoad(NodalLoad.Kind kind) {
    return Trees.substitute(
        formulas().ownLoad(new NodalLoad(kind, quantity.column()), quantity.row()),
        quantity.arguments());
  }

  /**
   * The closed form at this point.
   *
   * @param besselPrinted only then is the long form of a tapered beam worth its cost
   */
  Optional<Expr> closedForm(BooleanSupplier besselPrinted) {
    if (quantity.variables().stream().allMatch(quantity::isZero)) {
      return atRest();
    } else if (element.hasSymbolicShape()) {
      return Optional.empty();
    }
    Optional<Expr> form =
        switch (quantity.kind()) {
          case STIFFNESS ->
              matrix()
                  .map(matrix -> matrix.get(quantity.row(), quantity.column()))
                  .or(
                      () ->
                          quantity.isZero(N) && besselPrinted.getAsBoolean()
                              ? TaperedBeamForm.entry(element, quantity.row(), quantity.column())
                              : Optional.empty());
          case UNIFORM_LOAD -> uniformLoad();
          default -> Optional.empty();
        };
    return form.flatMap(undamped -> damped().map(values -> Trees.substitute(undamped, values)));
  }

  private Optional<Matrix<Expr>> matrix() {
    return (quantity.isZero(N)
            ? ClosedForm.withoutAxialForce(element)
            : quantity.isZero(Vocabulary.S)
                ? ClosedForm.withoutInertia(element)
                : ClosedForm.of(element))
        .map(ClosedForm::writtenOut);
  }

  /** A uniform load k moves a free, uniform member by 1, if the energy holds v as k v^2/2 alone. */
  private Optional<Expr> uniformLoad() {
    Energy energy = theory.energy();
    Coefficient k =
        energy
            .at(0, 0)
            .only(
                term ->
                    quantity.variables().stream()
                        .noneMatch(
                            name ->
                                quantity.isZero(name)
                                    && term.holds(theory.symbol(name).orElseThrow())));
    boolean moves =
        quantity.column() == 0
            && !k.isZero()
            && !element.isTapered()
            && !energy.variesWithX()
            && IntStream.range(1, energy.variables().size())
                .allMatch(j -> energy.at(0, j).isZero());
    return moves
        ? matrix()
            .map(
                matrix ->
                    Exprs.over(
                        Exprs.plus(
                            matrix.get(quantity.row(), 0),
                            matrix.get(quantity.row(), theory.freedoms())),
                        k.written()))
        : Optional.empty();
  }

  /** The values that put {@link Damping} into an undamped form; empty if none can. */
  private Optional<Map<String, Expr>> damped() {
    Expr s = quantity.argument(Vocabulary.S);
    Map<String, Expr> values = new HashMap<>(quantity.arguments());
    theory.checkDamping(!quantity.isZero(Vocabulary.KELVIN), !quantity.isZero(Vocabulary.VISCOUS));
    Expr stiffening = Exprs.plus(Exprs.ONE, Exprs.times(quantity.argument(Vocabulary.KELVIN), s));
    theory
        .damping()
        .moduli()
        .forEach(
            modulus ->
                values.put(
                    modulus.label(), Exprs.times(quantity.argument(modulus.label()), stiffening)));
    if (quantity.isZero(Vocabulary.VISCOUS) || quantity.isZero(Vocabulary.S)) {
      return Optional.of(values);
    }
    // m s^2 + c s is the inertia of the mass m + c/s, which a symbol of the mass alone can carry.
    return theory
        .damping()
        .density(theory.energy())
        .map(
            density -> {
              Expr rest =
                  theory
                      .damping()
                      .mass()
                      .times(Coefficient.of(Monomial.ONE.over(density)))
                      .written();
              Expr atA =
                  Trees.substitute(
                      Trees.substitute(rest, Map.of(Symbol.X.label(), Exprs.ZERO)),
                      quantity.arguments());
              values.put(
                  density.label(),
                  Exprs.plus(
                      quantity.argument(density.label()),
                      Exprs.over(quantity.argument(Vocabulary.VISCOUS), Exprs.times(atA, s))));
              return values;
            });
  }
}
