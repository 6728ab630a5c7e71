package org.dynstiff.symbolic.verify;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.algebra.MultiIndex;
import org.dynstiff.algebra.PowerSeries;
import org.dynstiff.algebra.SeriesQuotient;
import org.dynstiff.algebra.Variable;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.series.ScaledSystem;
import org.dynstiff.symbolic.series.StiffnessSeries;
import org.dynstiff.symbolic.symja.SeriesVariable;
import org.dynstiff.symbolic.symja.SymjaEngine;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * The series that either engine forms on its way, each by the powers of its variables.
 *
 * @param route a sentence on where the solutions come from
 * @param xi what {@link Variable#XI} stands for, in xbar = x/L
 * @param covers the terms that these series hold
 * @param units what turns a quotient into an entry of S
 */
record IntermediateSeries(
    String route,
    Expr xi,
    List<SeriesVariable> variables,
    Predicate<TermIndex> covers,
    List<Described> solutions,
    Described determinant,
    Coefficients reciprocal,
    Matrix.Entries<Coefficients> numerators,
    Matrix.Entries<Coefficients> quotients,
    Matrix.Entries<Fraction> units) {
  private static final String OF_SOLUTIONS = "the determinant of the solutions' end displacements";

  /** A series, by the powers of its variables. */
  @FunctionalInterface
  interface Coefficients {
    Fraction of(List<Integer> powers);
  }

  /** A series and what it is, with formulas between dollar signs. */
  record Described(String description, Coefficients series) {}

  static IntermediateSeries of(Element element, SymjaEngine engine) {
    return new IntermediateSeries(
        engine.route() + " Symja forms every series below.",
        engine.xi(),
        engine.variables(),
        index -> true,
        IntStream.range(0, element.size())
            .mapToObj(
                k -> new Described(engine.describe(k), powers -> engine.solution(k, 0, powers)))
            .toList(),
        new Described(OF_SOLUTIONS, engine::determinant),
        engine::reciprocal,
        (i, j) -> powers -> engine.numerator(i, j, powers),
        (i, j) -> powers -> engine.quotient(i, j, powers),
        engine::unit);
  }

  /** Whether the polynomial engine's series can be written in the papers' a and nu. */
  static boolean suitsPolynomials(Theory theory) {
    return theory.freedoms() <= 2
        && !theory.energy().variesWithX()
        && theory.expandIn().stream().allMatch(Symbol.N::equals)
        && theory.system().stream().allMatch(term -> term.coefficient().single().isPresent());
  }

  /** From known solutions if there are any for s, and otherwise from the transfer matrix. */
  static IntermediateSeries of(StiffnessSeries series) {
    ScaledSystem system = series.system();
    Element element = system.element();
    Optional<SolutionBasis> known =
        KnownSolutions.of(system).stream()
            .findFirst()
            .filter(basis -> basis.covers(TermIndex.of(element.theory(), 1)));
    PowerSeries b = known.map(SolutionBasis::denominator).orElseGet(series::denominator);
    Matrix.Entries<PowerSeries> numerators =
        known.isPresent() ? known.get()::numerator : series::numerator;
    return new IntermediateSeries(
        known
            .map(basis -> "The solutions are " + basis.functions() + ".")
            .orElse("There is no closed form, so B comes from integrating the system."),
        Formulas.parse(element.isTapered() ? "1 + r*xbar" : "xbar"),
        variables(system),
        index -> known.isEmpty() || known.get().covers(index),
        known.map(SolutionBasis::solutions).orElse(List.of()).stream()
            .map(each -> new Described(each.description(), inWave(system, each.state().get(0))))
            .toList(),
        new Described(
            known.isPresent()
                ? OF_SOLUTIONS
                : "the determinant of the transfer matrix's block $Tb$",
            inWave(system, b)),
        inWave(system, new SeriesQuotient(PowerSeries.ONE, b)::get),
        (i, j) -> inWave(system, numerators.at(i, j)),
        (i, j) -> inWave(system, new SeriesQuotient(numerators.at(i, j), b)::get),
        (i, j) -> Fraction.of(system.unit(i, j, List.of()).exponents()));
  }

  private static List<SeriesVariable> variables(ScaledSystem system) {
    Element element = system.element();
    Fraction inertia = Fraction.of(system.inertia().over(Symbol.S, Symbol.S).exponents());
    Fraction load = Fraction.of(system.number(Symbol.N).over(Symbol.N).exponents());
    return List.of(
            new SeriesVariable("a", element.size(), inertia.over(inertiaPerWave(element))),
            new SeriesVariable("nu", 1, load))
        .subList(0, 1 + element.theory().expandIn().size());
  }

  /** The papers' a holds 1/r, and for a beam a^4 goes with omega^2, which is minus s^2. */
  private static Fraction inertiaPerWave(Element element) {
    Fraction taper = Fraction.of(Variable.TAPER).pow(element.isTapered() ? element.size() : 0);
    return element.theory().freedoms() == 1 ? taper : taper.negate();
  }

  private static Coefficients inWave(ScaledSystem system, PowerSeries series) {
    return inWave(system, (MultiIndex at) -> Fraction.of(series.get(at)));
  }

  private static Coefficients inWave(ScaledSystem system, Function<MultiIndex, Fraction> series) {
    return powers ->
        system
            .restored(series.apply(MultiIndex.of(powers)))
            .times(inertiaPerWave(system.element()).pow(powers.get(0)));
  }
}
