package org.dynstiff.symbolic.verify;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.ExactStiffness;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.numeric.Complex;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.Engine;
import org.dynstiff.symbolic.OrderLimit;
import org.dynstiff.symbolic.SampleValues;
import org.dynstiff.symbolic.StaticShapes;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.symja.NoClosedFormException;
import org.dynstiff.symbolic.symja.SymjaEngine;

/**
 * The one door to the terms and static loads of an element, for claims, tables and the Java API.
 * They come from the engine that {@code derive} takes, and a witness must bear each one out.
 * Otherwise a {@link RoutesDifferException} is thrown. It serves many threads.
 */
public final class CheckedTerms {
  /** After so many products of terms Symja is too slow a witness, and numbers take its place. */
  private static final long MOST_SYMJA_WORK = 200_000;

  /** Loads in doubles are right to far better than this share of the largest. */
  private static final double LOAD_AGREEMENT = 1e-8;

  private static final BigFraction PLACE = new BigFraction(37, 100);
  private static final int DIGITS = 17;

  private record Place(TermIndex index, int row, int column) {}

  private final Element element;
  private final IntFunction<Derivation> derivations;
  private final Map<TermIndex, Matrix<Expr>> terms = new ConcurrentHashMap<>();
  private final Set<Place> witnessed = ConcurrentHashMap.newKeySet();

  public CheckedTerms(Element element) {
    this(element, order -> Derivation.usual(element, order));
  }

  /** With the derivation for each order. */
  public CheckedTerms(Element element, IntFunction<Derivation> derivations) {
    this.element = element;
    this.derivations = derivations;
  }

  /** What the witnesses say against the first terms of a derivation, if anything. */
  public static Optional<Check> objection(Derivation derivation, int order) {
    CheckedTerms terms = new CheckedTerms(derivation.element(), any -> derivation);
    try {
      TermIndex.upTo(derivation.element(), Math.min(order, 1)).forEach(terms::check);
      return Optional.empty();
    } catch (RoutesDifferException differ) {
      return Optional.of(new Check("The witness", false, String.valueOf(differ.getMessage())));
    }
  }

  /** One entry of a term, counted from 0. */
  public Expr entry(TermIndex index, int row, int column) {
    // The witness goes first, as Symja may still be starting.
    check(new Place(index, Math.min(row, column), Math.max(row, column)));
    Matrix<Expr> term = terms.get(index);
    if (term == null) {
      term = derivations.apply(index.order()).term(index);
      terms.put(index, term);
    }
    return term.get(row, column);
  }

  /** A whole term with values put in, which must describe a member. */
  public Matrix<Expr> term(TermIndex index, Point at) {
    SampleValues.ofMember(element, at);
    Matrix<Expr> term = derivations.apply(index.order()).term(index, at);
    check(index);
    return term;
  }

  /** Holds every entry of a term against its witness. */
  public void check(TermIndex index) {
    for (int row = 0; row < element.size(); row++) {
      for (int column = row; column < element.size(); column++) {
        check(new Place(index, row, column));
      }
    }
  }

  private void check(Place place) {
    if (witnessed.contains(place)) {
      return;
    }
    Derivation derivation = derivations.apply(place.index.order());
    Optional<Fraction> other = byOtherEngine(derivation, place);
    if (other.isEmpty()) {
      checkByNumbers(derivation, place.index);
    } else if (!other.get().sameAs(derivation.scaled(place.index).get(place.row, place.column))) {
      throw new RoutesDifferException(
          "Symja and the polynomial engine differ in %s[%d,%d] of the %s, so neither is vouched for"
              .formatted(place.index.bareName(), place.row + 1, place.column + 1, element));
    }
    witnessed.add(place);
  }

  private Optional<Fraction> byOtherEngine(Derivation derivation, Place place) {
    if (!derivation.isPolynomial()) {
      return Optional.empty();
    } else if (derivation.engine() == Engine.SYMJA) {
      return Optional.of(derivation.series().entry(place.row, place.column, place.index.powers()));
    }
    try {
      SymjaEngine symja = derivation.symja();
      return symja.work() < MOST_SYMJA_WORK && place.index.order() <= OrderLimit.usual(element)
          ? Optional.of(derivation.scaled(symja, place.row, place.column, place.index))
          : Optional.empty();
    } catch (NoClosedFormException beyondSymja) {
      return Optional.empty();
    }
  }

  private void checkByNumbers(Derivation derivation, TermIndex index) {
    Point point = SampleValues.ofMember(element, Point.NONE);
    Matrix<Expr> term = derivation.term(index);
    if (!NumericWitness.bearsOut(element, index, term, point)) {
      throw new RoutesDifferException(
          "the formula of %s of the %s and the values of S differ, so neither is vouched for"
              .formatted(index.bareName(), element));
    }
    for (int row = 0; row < element.size(); row++) {
      for (int column = row; column < element.size(); column++) {
        witnessed.add(new Place(index, row, column));
      }
    }
  }

  /**
   * Pu, or else Pc as formulas in xbar, for a load along one freedom of a section. Their witness is
   * the route in doubles.
   */
  public List<Expr> loads(boolean uniform, int loaded, Expr xbar) {
    StaticShapes shapes = new StaticShapes(derivations.apply(0), loaded);
    Point point = SampleValues.ofMember(element, Point.NONE);
    ExactStiffness member = ExactStiffness.of(element, point);
    List<Complex> right =
        uniform
            ? member.uniformLoad(Complex.ZERO, loaded)
            : member.pointLoad(Complex.ZERO, loaded, PLACE.doubleValue());
    List<Expr> loads = uniform ? shapes.uniformLoad() : shapes.pointLoad(xbar);
    Map<String, ExactComplex> values = SampleValues.byName(point);
    Trees.symbols(xbar).forEach(name -> values.put(name, ExactComplex.real(PLACE)));
    double largest = right.stream().mapToDouble(Complex::abs).max().orElseThrow();
    for (int i = 0; i < loads.size(); i++) {
      Complex value = Evaluate.toDigits(loads.get(i), values, DIGITS).toComplex();
      if (value.minus(right.get(i)).abs() > LOAD_AGREEMENT * largest) {
        throw new RoutesDifferException(
            "the formulas of the loads of the %s and their values in doubles differ, so neither is vouched for"
                .formatted(element));
      }
    }
    return loads;
  }
}
