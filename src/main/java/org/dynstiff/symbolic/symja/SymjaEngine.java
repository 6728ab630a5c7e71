package org.dynstiff.symbolic.symja;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Variable;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.theory.Symbol;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The series of one element, derived by Symja: a full set of solutions, their determinant B, 1/B,
 * and the products. A term is named by the power of s^2 and then one for each of expandIn. Results
 * are in the theory's own symbols, and need not be in lowest terms. It is thread-safe.
 */
public final class SymjaEngine {
  private final Element element;
  private final SymjaTranslator names = new SymjaTranslator();
  private final ConstantArithmetic constants = new ConstantArithmetic(names);
  private final SolutionSet set;
  private final StiffnessQuotients quotients;
  private final FractionExport export;

  private SymjaEngine(Element element, boolean asInPapers, Map<Symbol, BigFraction> values) {
    this.element = element;
    values.forEach((symbol, value) -> names.define(symbol.label(), SymjaTranslator.number(value)));
    List<Variable> variables =
        new ArrayList<>(asInPapers ? List.of(Variable.GAMMA) : element.symbols());
    if (!asInPapers) {
      variables.add(Symbol.N);
    }
    if (element.isTapered()) {
      variables.addAll(List.of(Variable.TAPER, Variable.END, Variable.LOG_END));
    }
    export = new FractionExport(names, constants, variables);
    set =
        asInPapers
            ? new PaperSolutions(element, names, constants).solutions()
            : new RepeatedIntegration(element, names, constants).solutions();
    quotients = new StiffnessQuotients(set);
  }

  /** Whether the element is a rod or a uniform slender beam, whose solutions the papers give. */
  public static boolean followsPapers(Element element) {
    return PaperSolutions.exist(element);
  }

  /** From the papers' solutions if there are any, and otherwise from the energies. */
  public static SymjaEngine of(Element element) {
    return create(element, followsPapers(element), Map.of());
  }

  /**
   * From the energies, by repeated integration.
   *
   * @param values put into the energies first, so that no formula can become 0/0 with them
   */
  public static SymjaEngine fromEnergies(Element element, Map<Symbol, BigFraction> values) {
    return create(element, false, values);
  }

  private static SymjaEngine create(
      Element element, boolean asInPapers, Map<Symbol, BigFraction> values) {
    Symja.start();
    return explained(element, () -> new SymjaEngine(element, asInPapers, values));
  }

  private static <T> T explained(Element element, Supplier<T> work) {
    try {
      return work.get();
    } catch (NoClosedFormException refusal) {
      throw refusal.about(element);
    }
  }

  private synchronized Fraction exported(Supplier<SymjaConstant> work) {
    return explained(element, () -> export.of(work.get()));
  }

  private synchronized Fraction exportedFunction(Supplier<FunctionOfX> work) {
    return explained(element, () -> export.of(work.get(), set.calculus().functions().axis()));
  }

  /** An entry of a term of S. */
  public Fraction entry(int row, int column, List<Integer> powers) {
    Fraction entry = quotient(row, column, powers).times(unit(row, column));
    for (int i = 0; i < powers.size(); i++) {
      entry = entry.times(set.variables().get(i).scale().pow(powers.get(i)));
    }
    return entry;
  }

  /** A sentence on where the solutions come from. */
  public String route() {
    return set.route();
  }

  /** Those in whose powers the intermediate series below run. */
  public List<SeriesVariable> variables() {
    return set.variables();
  }

  /** What {@link Variable#XI} stands for, as a formula in xbar = x/L. */
  public Expr xi() {
    return names.toFormula(set.calculus().functions().axis().xi()).orElseThrow();
  }

  /** What a solution is, with formulas between dollar signs. */
  public String describe(int solution) {
    return set.solutions().get(solution).description();
  }

  /** A term of one displacement of a solution. */
  public Fraction solution(int solution, int component, List<Integer> powers) {
    return exportedFunction(() -> displacement(solution, component, powers));
  }

  private FunctionOfX displacement(int solution, int component, List<Integer> powers) {
    return set.solutions().get(solution).state().get(component).get(powers);
  }

  /** A term of B. */
  public Fraction determinant(List<Integer> powers) {
    return exported(() -> quotients.determinant().get(powers));
  }

  /** A term of 1/B. */
  public Fraction reciprocal(List<Integer> powers) {
    return exported(() -> quotients.reciprocal().get(powers));
  }

  public Fraction numerator(int row, int column, List<Integer> powers) {
    return exported(() -> quotients.numerator(row, column).get(powers));
  }

  /** A term of a numerator times 1/B, which is an entry of S in its {@link #unit}. */
  public Fraction quotient(int row, int column, List<Integer> powers) {
    return exported(() -> quotients.entry(row, column, powers));
  }

  public Fraction unit(int row, int column) {
    return set.units().get(row, column);
  }

  /** Pc: a displacement at xi under a unit value of one freedom. */
  public Fraction shape(int component, int freedom) {
    return exportedFunction(() -> staticShape(component, freedom))
        .times(shapeUnit(component, freedom));
  }

  /** Pu: its integral along the member. */
  public Fraction uniformLoad(int component, int freedom) {
    Calculus calculus = set.calculus();
    return exported(() -> calculus.atEnd(calculus.integral(staticShape(component, freedom))))
        .times(shapeUnit(component, freedom))
        .times(Fraction.of(Symbol.L));
  }

  private Fraction shapeUnit(int component, int freedom) {
    return unit(0, freedom).over(unit(0, component));
  }

  private FunctionOfX staticShape(int component, int freedom) {
    List<Integer> none = Collections.nCopies(set.variables().size(), 0);
    FunctionArithmetic functions = set.calculus().functions();
    List<FunctionOfX> parts = new ArrayList<>();
    for (int k = 0; k < element.size(); k++) {
      parts.add(
          functions.times(quotients.cofactor(freedom, k, none), displacement(k, component, none)));
    }
    return functions.times(quotients.reciprocal().get(none), functions.sum(parts));
  }

  /** The values of a symbol at which an integral so far would have divided by zero. */
  public synchronized SortedSet<BigFraction> criticalValues(Symbol symbol) {
    IExpr unknown = names.named(symbol.label());
    SortedSet<BigFraction> roots = new TreeSet<>();
    for (IExpr divisor : set.calculus().divisors()) {
      IExpr slope = Symja.evaluate(() -> F.D(divisor, unknown));
      IExpr start = Symja.substitute(divisor, unknown, F.C0);
      if (slope.isRational() && !slope.isZero() && start.isRational()) {
        roots.add(SymjaTranslator.fraction(start).divide(SymjaTranslator.fraction(slope)).negate());
      }
    }
    return roots;
  }

  /** How many products of two terms it has formed: a measure of work that no clock affects. */
  public synchronized long work() {
    return constants.ring().products();
  }
}
