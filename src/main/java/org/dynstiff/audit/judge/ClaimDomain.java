package org.dynstiff.audit.judge;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.NameScope;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.numeric.Complex;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;

/** The domain and the values within which one statement is judged. It serves one thread. */
public final class ClaimDomain {
  static final String CLOSED_FORM_DIFFERS =
      "the closed form of S and the governing system disagree here";

  private static final int DOUBLE_DIGITS = 17;

  private final ClaimStatement statement;
  private final SystemValues witness;
  private final Set<String> symbols = new LinkedHashSet<>();

  private final Map<String, Expr> tie;
  private final Map<String, Expr> values;
  private final Domain domain;
  private final Map<Expr, Optional<Expr>> closedForms = new HashMap<>();
  private final Map<Comparison, Outcome> outcomes = new HashMap<>();
  private final Map<SeriesRequest, SortedMap<BigFraction, Expr>> series = new HashMap<>();
  private final Map<DerivativeRequest, Expr> derivatives = new HashMap<>();
  private @Nullable Surroundings top;
  private @Nullable MemberGuard members;

  private record SeriesRequest(Expr formula, String variable, int through, int side) {}

  private record DerivativeRequest(Expr formula, Expr by, Surroundings place) {}

  public ClaimDomain(ClaimStatement statement, SystemValues witness) {
    this.statement = statement;
    this.witness = witness;
    NameScope scope = statement.scope();
    scope
        .element()
        .ifPresent(element -> element.symbols().forEach(symbol -> symbols.add(symbol.label())));
    symbols.addAll(List.of(Symbol.N.label(), Vocabulary.S, Vocabulary.XBAR));
    Set<String> mentioned = mentioned(statement);
    symbols.addAll(mentioned);
    // A range for omega makes S a function of omega, unless the claim speaks of s.
    if (scope.ranges().containsKey(Vocabulary.OMEGA)
        && !scope.ranges().containsKey(Vocabulary.S)
        && !mentioned.contains(Vocabulary.S)) {
      symbols.add(Vocabulary.OMEGA);
    }
    ClaimStatement.Series expansion = statement.series();
    tie = tie(scope.values(), expansion == null ? "" : expansion.variable());
    Map<String, Expr> given = new LinkedHashMap<>(scope.values());
    given.replaceAll((name, value) -> Trees.substitute(tied(value), scope.values()));
    values = Collections.unmodifiableMap(given);
    Map<String, Interval> ranges = new HashMap<>(scope.ranges());
    for (String name : symbols) {
      if (!ranges.containsKey(name) && !name.equals(Vocabulary.S)) {
        ranges.put(name, words().range(name).orElse(Interval.REAL));
      }
    }
    domain = new Domain(ranges, ranges.containsKey(Vocabulary.S) ? Set.of() : Set.of(Vocabulary.S));
  }

  private static Set<String> mentioned(ClaimStatement statement) {
    NameScope scope = statement.scope();
    Set<String> names = new LinkedHashSet<>(Trees.symbols(statement.quantity()));
    names.addAll(Trees.symbols(scope.expand(statement.printed().factor())));
    statement
        .printed()
        .cells()
        .forEach(cell -> names.addAll(Trees.symbols(scope.expand(cell.formula()))));
    scope.values().values().forEach(value -> names.addAll(Trees.symbols(value)));
    names.addAll(scope.values().keySet());
    ClaimStatement.Series series = statement.series();
    if (series != null) {
      names.add(series.variable());
    }
    return names;
  }

  /** If the claim mentions omega, one of s and omega is written by the other, as s = i omega. */
  private Map<String, Expr> tie(Map<String, Expr> given, String variable) {
    Expr s = given.get(Vocabulary.S);
    if (!symbols.contains(Vocabulary.OMEGA)
        || (s != null && Trees.symbols(s).contains(Vocabulary.OMEGA))) {
      return Map.of();
    }
    return s != null || variable.equals(Vocabulary.S)
        ? Map.of(
            Vocabulary.OMEGA,
            Exprs.neg(Exprs.times(Functions.IMAGINARY_UNIT, Exprs.sym(Vocabulary.S))))
        : Map.of(Vocabulary.S, Exprs.times(Functions.IMAGINARY_UNIT, Exprs.sym(Vocabulary.OMEGA)));
  }

  /** A formula in only one of s and omega. */
  Expr tied(Expr formula) {
    return Trees.substitute(formula, tie);
  }

  /** The domain of another statement, which shares the values of S with this one. */
  public ClaimDomain about(ClaimStatement other) {
    return new ClaimDomain(other, witness);
  }

  public ClaimStatement statement() {
    return statement;
  }

  public Vocabulary words() {
    return statement.scope().words();
  }

  public Domain domain() {
    return domain;
  }

  /** The value of each symbol that has one. */
  public Map<String, Expr> values() {
    return values;
  }

  /** Every symbol that may occur, in the order of reports. */
  public Set<String> symbols() {
    return Collections.unmodifiableSet(symbols);
  }

  /** The symbols of a formula that the user brought in, and whose meaning is therefore unknown. */
  public List<String> ownSymbols(Expr formula) {
    return Trees.symbols(formula).stream()
        .filter(name -> !words().symbols().contains(name))
        .toList();
  }

  SystemValues witness() {
    return witness;
  }

  ProgramElement element() {
    return statement.scope().element().orElseThrow();
  }

  /** Whether the claim speaks of the radius of convergence. */
  public boolean isOfRadius() {
    return symbols.stream()
        .anyMatch(name -> words().quantity(name).equals(Optional.of(Vocabulary.RADIUS)));
  }

  /** A matrix repeats its entries, and a search its candidates, so each is decided once. */
  Outcome decide(Comparison comparison) {
    Outcome outcome = outcomes.get(comparison);
    if (outcome == null) {
      outcome = new ComparisonTrial(comparison).decide();
      outcomes.put(comparison, outcome);
    }
    return outcome;
  }

  ImplicitQuantity implicit(Expr node) {
    return ImplicitQuantity.of(element(), node);
  }

  Optional<Expr> closedForm(Expr node) {
    return closedForms.computeIfAbsent(
        node,
        call -> new ImplicitForms(implicit(call)).closedForm(statement::printsBesselFunction));
  }

  /** The formula with closed forms in place of S, if each has one. */
  public Optional<Expr> explicit(Expr formula) {
    Expr replaced =
        Trees.rewrite(
            formula, node -> ImplicitQuantity.isOne(node) ? closedForm(node).orElse(node) : node);
    return ImplicitQuantity.occursIn(replaced)
            || Quadrature.occursIn(replaced)
            || PointValues.isEstimate(replaced)
        ? Optional.empty()
        : Optional.of(replaced);
  }

  public PointValues probe(SamplePoint sample, int digits) {
    return new PointValues(this, sample, digits, PointValues.Route.CLOSED_FORM);
  }

  /** The quantity at a cell's place, in plain symbols, before any of them is given its value. */
  Expr quantity(PrintedSide.Cell cell) {
    return new QuantityResolver(this, cell.index(), top(), false).resolve(statement.quantity());
  }

  /** A printed formula in plain symbols, before any of them is given its value. */
  public Expr resolve(Expr written) {
    return new QuantityResolver(this, List.of(), top(), false)
        .resolve(statement.scope().expand(written));
  }

  /**
   * A candidate of a search at the claim's values. It has no witness, so it must still be judged.
   */
  public Expr screened(Expr written) {
    return atValues(
        new QuantityResolver(this, List.of(), top(), true)
            .resolve(statement.scope().expand(written)));
  }

  /** A formula in plain symbols at the claim's values, or its limit there. */
  public Expr atValues(Expr resolved) {
    return new Substitution(this, top().domain()).of(resolved, values);
  }

  /** The quantity at a cell's place and at the claim's values. */
  public Expr right(PrintedSide.Cell cell) {
    return atValues(quantity(cell));
  }

  /**
   * The coefficients that are not zero, up to a power of a variable; above zero if its range goes
   * there.
   */
  public SortedMap<BigFraction, Expr> series(Expr formula, String variable, int through) {
    return series(
        formula, variable, through, Surroundings.sides(domain, variable, Exprs.ZERO).get(0));
  }

  /** The same on one side of zero, 1 or -1. A search for a repair asks for each many times. */
  SortedMap<BigFraction, Expr> series(Expr formula, String variable, int through, int side) {
    return SystemValues.remembered(
        series,
        new SeriesRequest(formula, variable, through, side),
        () ->
            Collections.unmodifiableSortedMap(
                new SeriesExpander(this, domain, variable).of(formula, through, side)));
  }

  /** Whether the variable's range has two sides of zero, on which a formula's series may differ. */
  boolean hasTwoSeries(Expr formula, String variable) {
    return Surroundings.sides(domain, variable, Exprs.ZERO).size() > 1
        && new SeriesExpander(this, domain, variable).isSided(formula);
  }

  Expr derivative(Expr formula, Expr by, Surroundings place) {
    return SystemValues.remembered(
        derivatives,
        new DerivativeRequest(formula, by, place),
        () -> new ClaimDerivative(this, place).of(formula, by));
  }

  private Surroundings top() {
    if (top == null) {
      top = Surroundings.of(this);
    }
    return top;
  }

  MemberGuard members() {
    if (members == null) {
      members = new MemberGuard(this);
    }
    return members;
  }

  /** Throws an {@link InputException} if the claim's values describe no member. */
  public void requireMember() {
    members().require(top());
  }

  /** The limit of a formula as a symbol goes to zero; empty if it grows without bound. */
  public Optional<Expr> limitAtZero(Expr formula, String name) {
    try {
      return Optional.of(
          new Substitution(this, top().domain()).of(formula, Map.of(name, Exprs.ZERO)));
    } catch (Substitution.UnboundedException infinite) {
      return Optional.empty();
    }
  }

  /** Throws if the governing system contradicts a value that was had from a closed form of S. */
  public void requireBorneOut(Expr formula, SamplePoint sample, ComplexBall value) {
    boolean closed =
        Trees.nodes(formula).stream()
            .anyMatch(node -> ImplicitQuantity.isOne(node) && closedForm(node).isPresent());
    // Doubles are quick but fail beside a pole, so only the precise route may contradict.
    if (closed
        && Stream.of(PointValues.Route.WITNESS_IN_DOUBLES, PointValues.Route.WITNESS)
            .allMatch(
                route ->
                    contradicts(
                        new PointValues(this, sample, DOUBLE_DIGITS, route), formula, value))) {
      throw new RoutesDifferException(CLOSED_FORM_DIFFERS);
    }
  }

  private static boolean contradicts(PointValues witness, Expr formula, ComplexBall value) {
    try {
      return witness.value(formula).minus(value).isNonZero();
    } catch (NoValueException outOfReach) {
      return false;
    }
  }

  /** A value at a sample, right to the last place of a double. */
  public Complex value(Expr formula, SamplePoint sample) {
    return value(formula, sample, DOUBLE_DIGITS).toComplex();
  }

  /** A value at a sample, with so many certain digits. */
  public ComplexBall value(Expr formula, SamplePoint sample, int digits) {
    return Evaluate.refine(
        digits, bits -> probe(sample, (int) (bits * Math.log10(2))).value(formula));
  }
}
