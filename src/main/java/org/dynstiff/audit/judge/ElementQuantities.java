package org.dynstiff.audit.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.layout.NodalLoad;
import org.dynstiff.symbolic.layout.ProgramFormulas;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.theory.Symbol;

/** The one place where the judge asks for an element's results, at one entry. */
final class ElementQuantities {
  private final ClaimDomain setting;
  private final ProgramElement element;
  private final ProgramFormulas formulas;
  private final List<Integer> index;

  /** The index counts from 1. */
  ElementQuantities(ClaimDomain setting, List<Integer> index) {
    this.setting = setting;
    this.index = index;
    element = setting.element();
    formulas = new ProgramFormulas(element);
  }

  /** A quantity by its name. */
  Expr named(String name) {
    if (name.equals(Vocabulary.RADIUS)) {
      return part(0).radius();
    } else if (index.isEmpty()) {
      throw new BeyondAlgebraException(name + " is not one value");
    }
    return switch (name) {
      case "K" -> term(List.of(0));
      case "M" -> term(List.of(1));
      case "A1" -> term(List.of(2));
      case "A2" -> term(List.of(3));
      case "Kg" ->
          element.hasAxialForce()
              ? Exprs.neg(term(TermIndex.geometric(element.theory())))
              : Exprs.ZERO;
      case "Pu" -> staticLoad(NodalLoad.Kind.UNIFORM);
      case "Pc" -> staticLoad(NodalLoad.Kind.POINT);
      case "Su" -> load(NodalLoad.Kind.UNIFORM);
      case "Sc" -> load(NodalLoad.Kind.POINT);
      default -> stiffness();
    };
  }

  /** The term with these powers of s^2 and of the symbols of expandIn. */
  Expr term(List<Integer> powers) {
    // Without N in the theory, term(j,k) has always been zero for any k above 0.
    boolean absent =
        element.expandIn().isEmpty()
            && !element.hasAxialForce()
            && powers.size() > 1
            && powers.get(1) > 0;
    return absent ? Exprs.ZERO : term(TermIndex.of(element.theory(), powers));
  }

  /** Where a theory has no series, its first terms are still had from the values of S. */
  private Expr term(TermIndex term) {
    try {
      return formulas.term(term, index.get(0) - 1, index.get(1) - 1);
    } catch (InputException noSeries) {
      if (term.order() > 1) {
        throw noSeries;
      }
      Optional<String> variable = Trees.symbols(term.power()).stream().findAny();
      Expr along = atRest(stiffness(), variable.orElse(""));
      int power = term.j() + term.order();
      return variable
          .map(
              name ->
                  setting
                      .series(along, name, power)
                      .getOrDefault(new BigFraction(power), Exprs.ZERO))
          .orElse(along);
    }
  }

  private Expr staticLoad(NodalLoad.Kind load) {
    try {
      return formulas.staticLoad(load, index.get(0) - 1);
    } catch (InputException noSeries) {
      return atRest(load(load), "");
    }
  }

  /** Without damping, and with every variable of the series but one at 0. */
  private Expr atRest(Expr formula, String kept) {
    Map<String, Expr> zeros = new HashMap<>();
    Stream.concat(
            Stream.of(Vocabulary.S, Vocabulary.KELVIN, Vocabulary.VISCOUS),
            element.expandIn().stream().map(Symbol::label))
        .filter(name -> !name.equals(kept))
        .forEach(name -> zeros.put(name, Exprs.ZERO));
    return Trees.substitute(formula, zeros);
  }

  private Expr stiffness() {
    return formulas.stiffness(this::part, index.get(0) - 1, index.get(1) - 1);
  }

  private Expr load(NodalLoad.Kind load) {
    return formulas.load(this::part, load, index.get(0) - 1);
  }

  private ImplicitQuantity.OfPart part(int place) {
    return new ImplicitQuantity.OfPart(element, place, setting.symbols());
  }
}
