package org.dynstiff.element.layout;

import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dynstiff.formula.DoubleArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.FieldDerivative;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/** Refuses shapes, laws of variation and releases that describe no element. */
public final class ChoicesCheck {
  /** These vary with time or load, or are the theory's own coordinate. */
  private static final Set<String> FOREIGN =
      Set.of("s", "omega", "kelvin", "viscous", Symbol.X.label());

  /** Decimals in a law, such as 0.333333 + 0.666667, may miss 1 at end a by this much. */
  private static final double ROUNDING = 1e-5;

  private ChoicesCheck() {}

  /** Call this once any abbreviations in the formulas are written out. */
  public static ProgramElement checked(ProgramElement element) {
    ElementChoices choices = element.choices();
    choices.vary().forEach(ChoicesCheck::checkLaw);
    if (choices.shapes().kind() == AssumedShapes.Kind.LISTED) {
      checkShapes(choices.theory(), choices.shapes().formulas());
    }
    for (PlacedPart part : element.parts()) {
      checkReleases(part);
      if (choices.shapes().isExact()) {
        part.definition().exact();
      } else {
        checkIntegrals(part.definition());
      }
    }
    return element;
  }

  /** A constant has been taken out of the energy's integrals, so a law would miss them. */
  private static void checkIntegrals(PartDefinition part) {
    Theory.Energies energies = part.theory().energies();
    for (Expr node : Trees.nodes(Exprs.plus(energies.strain(), energies.kinetic()))) {
      for (Symbol varied : part.vary().keySet()) {
        if (MemberIntegral.isOne(node)
            && !varied.mayVary()
            && Trees.symbols(node).contains(varied.label())) {
          throw new InputException(
              "with shapes, %s cannot vary inside the integral of %s; vary a section property, or leave out shapes"
                  .formatted(varied, part.theory()));
        }
      }
    }
  }

  private static void checkSymbols(Expr formula) {
    Trees.symbols(formula).stream()
        .filter(FOREIGN::contains)
        .findFirst()
        .ifPresent(
            name -> {
              throw new InputException(
                  "%s cannot stand under shapes or vary; write a formula in xbar, which is x/L"
                      .formatted(name));
            });
  }

  private static void checkLaw(String property, Expr law) {
    checkSymbols(law);
    // Any unequal values will do, since the law must be 1 there for all of them.
    List<String> names = List.copyOf(Trees.symbols(law));
    double start =
        new DoubleArithmetic(
                name ->
                    Complex.real(
                        name.equals(PartDefinition.XBAR) ? 0 : 1 / (names.indexOf(name) + Math.PI)))
            .value(law)
            .plus(-1)
            .abs();
    if (start > ROUNDING) {
      throw new InputException(
          "the law of %s is not 1 at xbar = 0; give the property over its value at end a, as in 1 + a1*xbar"
              .formatted(property));
    }
  }

  private static void checkShapes(Theory theory, List<List<Expr>> shapes) {
    List<String> fields = theory.energy().highest().stream().map(FieldDerivative::field).toList();
    if (shapes.size() != 2 * theory.freedoms()
        || shapes.stream().anyMatch(row -> row.size() != fields.size())) {
      throw new InputException(
          "a %s needs %d shapes, one for each freedom at end a and then at end b; give each as %s"
              .formatted(
                  theory,
                  2 * theory.freedoms(),
                  fields.size() == 1
                      ? "one formula in xbar"
                      : "a list of formulas in xbar for " + fields));
    }
    shapes.stream().flatMap(List::stream).forEach(ChoicesCheck::checkSymbols);
  }

  /** A field that the energy holds only by its derivatives can drift, unless an end holds it. */
  private static void checkReleases(PlacedPart part) {
    Theory theory = part.definition().theory();
    List<Integer> released = part.definition().released();
    int n = theory.freedoms();
    boolean drifts =
        IntStream.range(0, n)
            .anyMatch(
                i ->
                    released.contains(i)
                        && released.contains(n + i)
                        && theory.energy().freedoms().get(i).order() == 0
                        && theory.energy().at(i, i).only(term -> !term.holds(Symbol.S)).isZero());
    if (drifts) {
      throw new InputException(
          "with %s released the member is free to move; release fewer"
              .formatted(
                  released.stream()
                      .map(i -> part.freedoms().get(i).unsigned().toString())
                      .collect(Collectors.joining(", "))));
    }
  }
}
