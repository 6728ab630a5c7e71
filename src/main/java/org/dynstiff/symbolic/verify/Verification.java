package org.dynstiff.symbolic.verify;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.LogExpansion;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.algebra.Powers;
import org.dynstiff.algebra.Variable;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Exprs;
import org.dynstiff.input.Numbers;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.Engine;
import org.dynstiff.symbolic.OrderLimit;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.symja.SymjaEngine;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/** Checks the terms of a series against every witness that the element has. */
public final class Verification {
  /** Higher orders would need thousands of digits, and the exact witnesses cover them. */
  private static final int HIGHEST_NUMERIC_ORDER = 8;

  /** A wrong top term lowers the measured order of the error by a whole unit. */
  private static final double ORDER_MARGIN = 0.1;

  /** After so many products of terms, some seconds' work, Symja is asked for no further term. */
  private static final long MOST_SYMJA_WORK = 2_000_000;

  /** No integral has a logarithm at this m: those values have small denominators. */
  private static final BigFraction SAMPLE_SHAPE = new BigFraction(37, 101);

  /** A witness's value for one entry. */
  @FunctionalInterface
  private interface Witness {
    Fraction entry(int row, int column, TermIndex index);
  }

  private final Derivation derivation;
  private final Element element;
  private final Function<TermIndex, Matrix<Fraction>> terms;
  private final List<TermIndex> indices;
  private final int order;

  /** Checks the given terms, which a test may have falsified. */
  Verification(Derivation derivation, Function<TermIndex, Matrix<Fraction>> terms, int order) {
    this.derivation = derivation;
    this.terms = terms;
    this.order = order;
    element = derivation.element();
    indices = TermIndex.upTo(element, order);
  }

  /** Checks the terms of the engine that {@code derive} takes unless told otherwise. */
  public static List<Check> of(Element element, int order) {
    return of(Derivation.usual(element, order), order);
  }

  public static List<Check> of(Derivation derivation, int order) {
    Verification verification = new Verification(derivation, derivation::scaled, order);
    List<Check> checks = verification.exactChecks();
    checks.add(verification.numbers());
    return List.copyOf(checks);
  }

  List<Check> exactChecks() {
    List<Check> checks = new ArrayList<>();
    if (!derivation.isPolynomial()) {
      atSampleShape().ifPresent(checks::add);
      return checks;
    }
    checks.add(otherEngine());
    for (SolutionBasis route : KnownSolutions.of(derivation.series().system())) {
      checks.add(compare("Closed form in " + route.functions(), route::covers, route::entry));
    }
    EnergyIntegrals.of(derivation.series())
        .map(
            energy ->
                compare(
                    "Energy integrals of the static shape functions",
                    index -> index.order() <= 1,
                    energy::entry))
        .ifPresent(checks::add);
    if (element.isTapered()) {
      Derivation uniform = Derivation.of(Element.uniform(element.theory()));
      checks.add(
          compare(
              "Uniform element, in the limit r -> 0",
              index -> true,
              entry -> LogExpansion.limit(entry).orElse(entry),
              (i, j, index) -> inOwnUnits(uniform, i, j, index)));
    }
    return checks;
  }

  /** The two engines share no arithmetic, and Symja reads the energies and not the system. */
  private Check otherEngine() {
    if (derivation.engine() == Engine.SYMJA) {
      return compare(
          "The polynomial engine",
          index -> true,
          (i, j, index) -> derivation.series().entry(i, j, index.powers()));
    }
    SymjaEngine symja = SymjaEngine.fromEnergies(element, Map.of());
    return compare(
        "Symja, from the Euler-Lagrange equations",
        index -> symja.work() < MOST_SYMJA_WORK,
        (i, j, index) -> derivation.scaled(symja, i, j, index));
  }

  /** The formulas for any m against the polynomial engine's for one m. */
  private Optional<Check> atSampleShape() {
    Element sample = element.at(Point.NONE.with(Symbol.M, SAMPLE_SHAPE));
    if (Engine.quickest(sample) != Engine.POLYNOMIAL) {
      return Optional.empty();
    }
    Derivation other = Derivation.of(sample);
    Variable power = Variable.of(Exprs.pow(Variable.END.written(), Symbol.M.written()));
    return Optional.of(
        compare(
            "The polynomial engine, at m = " + Numbers.text(SAMPLE_SHAPE),
            index -> index.order() <= OrderLimit.of(sample),
            entry ->
                other
                    .series()
                    .system()
                    .inRatios(
                        entry
                            .substitute(power, Fraction.of(Powers.of(Variable.END, SAMPLE_SHAPE)))
                            .substitute(Symbol.M, Fraction.of(SAMPLE_SHAPE))),
            (i, j, index) -> other.series().system().inRatios(inOwnUnits(other, i, j, index))));
  }

  private Fraction inOwnUnits(Derivation other, int row, int column, TermIndex index) {
    Monomial change =
        other.unit(row, column, index).times(derivation.unit(row, column, index).pow(-1));
    return other.scaled(index).get(row, column).times(Fraction.of(change.exponents()));
  }

  private Check compare(String name, Predicate<TermIndex> covers, Witness witness) {
    return compare(name, covers, Function.identity(), witness);
  }

  private Check compare(
      String name,
      Predicate<TermIndex> covers,
      Function<Fraction, Fraction> view,
      Witness witness) {
    List<String> compared = new ArrayList<>();
    List<String> wrong = new ArrayList<>();
    for (TermIndex index : indices) {
      if (covers.test(index)) {
        Matrix<Fraction> term = terms.apply(index).map(view);
        compared.add(index.name());
        for (int i = 0; i < term.height(); i++) {
          for (int j = 0; j < term.width(); j++) {
            if (!term.get(i, j).sameAs(witness.entry(i, j, index))) {
              wrong.add(index.name() + "[" + (i + 1) + "," + (j + 1) + "]");
            }
          }
        }
      }
    }
    String all = compared.size() == indices.size() ? "every term" : String.join(", ", compared);
    return new Check(
        name,
        wrong.isEmpty(),
        wrong.isEmpty() ? "exactly equal in " + all : "differs in " + String.join(", ", wrong));
  }

  private Check numbers() {
    int cut = Math.min(order, HIGHEST_NUMERIC_ORDER);
    // Given values, Symja would derive anew, and the formulas in question would go unchecked.
    double measured =
        NumericWitness.errorOrder(
            element,
            at -> derivation.expand(cut, derivation.isPolynomial() ? at : Point.NONE),
            cut);
    return new Check(
        "S itself, by Taylor steps at high precision",
        measured > cut + 1 - ORDER_MARGIN,
        String.format(
            Locale.ROOT, "cut after order %d, the error is of order %.2f", cut, measured));
  }
}
