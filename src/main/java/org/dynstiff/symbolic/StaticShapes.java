package org.dynstiff.symbolic;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Polynomial;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.series.Coordinate;
import org.dynstiff.symbolic.series.StiffnessSeries;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/**
 * The static shape functions of an element and, by reciprocity, its equivalent nodal loads. A load
 * acts along one freedom of a section, as a rule the first, and the fixed-end actions are minus the
 * equivalent loads.
 */
public final class StaticShapes {
  private final Derivation derivation;
  private final int size;

  private final int loaded;

  public StaticShapes(Element element) {
    this(Derivation.usual(element, 0));
  }

  /** For a load along the first freedom. */
  public StaticShapes(Derivation derivation) {
    this(derivation, 0);
  }

  /** By the engine of a derivation, for a load along the freedom at this place. */
  public StaticShapes(Derivation derivation, int loaded) {
    this.derivation = derivation;
    this.loaded = loaded;
    size = derivation.element().size();
  }

  /** The displacement at x under a unit value of each freedom. */
  public List<Expr> functions(Expr x) {
    return pointLoad(Exprs.over(x, Exprs.sym("L")));
  }

  /** Pc: the equivalent nodal loads of a unit point load at x = xbar L. */
  public List<Expr> pointLoad(Expr xbar) {
    if (derivation.engine() == Engine.SYMJA) {
      return write(
          bySymja(i -> derivation.symja().shape(loaded, i)), derivation.symja().xi(), xbar);
    }
    Expr xi = Formulas.parse(derivation.element().isTapered() ? "1 + r*xbar" : "xbar");
    return write(loads(UnaryOperator.identity(), Monomial.ONE), xi, xbar);
  }

  /** Pu: the equivalent nodal loads of a unit uniform load. */
  public List<Expr> uniformLoad() {
    return write(scaledUniformLoad(), Exprs.ONE, Exprs.ONE);
  }

  public List<Dimensioned> scaledUniformLoad() {
    if (derivation.engine() == Engine.SYMJA) {
      return bySymja(i -> derivation.symja().uniformLoad(loaded, i));
    }
    Coordinate along = derivation.series().system().coordinate();
    return loads(shape -> along.atEnd(along.integral(shape)), Monomial.of(Symbol.L));
  }

  private List<Dimensioned> bySymja(IntFunction<Fraction> load) {
    return IntStream.range(0, size)
        .mapToObj(i -> new Dimensioned(derivation.reduce(load.apply(i)), Monomial.ONE))
        .toList();
  }

  private List<Dimensioned> loads(UnaryOperator<Polynomial> weigh, Monomial unit) {
    StiffnessSeries series = derivation.series();
    Fraction below = Fraction.of(series.denominator().constant());
    return IntStream.range(0, size)
        .mapToObj(
            i ->
                new Dimensioned(
                    derivation.reduce(
                        series
                            .system()
                            .restored(
                                Fraction.of(weigh.apply(series.shape(loaded, i))).over(below))),
                    unit.times(series.system().unit(loaded))
                        .times(series.system().unit(i % (size / 2)).pow(-1))))
        .toList();
  }

  private List<Expr> write(List<Dimensioned> loads, Expr xi, Expr xbar) {
    Element element = derivation.element();
    Expr r = Exprs.sym("r");
    FractionWriter lettering = FractionWriter.spelledOut(element.theory(), r).along(xi);
    List<Abbreviation> ratios = derivation.ratios(Point.NONE);
    return loads.stream()
        .map(load -> Trees.rewrite(load.write(lettering), StaticShapes::addNumbers))
        .map(load -> Abbreviation.expand(load, ratios))
        .map(load -> Trees.substitute(load, Map.of("xbar", xbar)))
        .toList();
  }

  /** Writing out xi leaves sums such as 1 + r xbar - 1. */
  private static Expr addNumbers(Expr node) {
    if (!(node instanceof Expr.Sum sum)) {
      return node;
    }
    List<Expr> terms = new ArrayList<>(sum.terms());
    List<BigFraction> numbers =
        terms.stream().map(Rationals::value).flatMap(Optional::stream).toList();
    if (numbers.size() < 2) {
      return node;
    }
    terms.removeIf(term -> Rationals.value(term).isPresent());
    terms.add(0, Exprs.num(numbers.stream().reduce(BigFraction.ZERO, BigFraction::add)));
    return Exprs.sum(terms);
  }
}
