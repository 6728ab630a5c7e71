package org.dynstiff.symbolic.layout;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.SortedMap;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.layout.PlacedPart;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.Abbreviation;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.Engine;
import org.dynstiff.symbolic.SeriesExpansion;
import org.dynstiff.symbolic.SeriesTerm;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.theory.Symbol;

/** The series of a program's element, ready to print. */
public final class ProgramSeries {
  /** The distance from a value at which a formula is 0/0; no user's symbol can have this name. */
  private static final String OFFSET = "h'";

  private final ProgramElement element;
  private final Point at;
  private final int order;
  private final List<Abbreviation> abbreviations = new ArrayList<>();
  private final SortedSet<BigFraction> excludedShapes = new TreeSet<>();

  private ProgramSeries(ProgramElement element, Point at, int order) {
    this.element = element;
    this.at = at;
    this.order = order;
  }

  /** An element on assumed shapes has no terms past the first order, nor any engine's help. */
  public static SeriesExpansion of(
      ProgramElement element, int order, Point at, Function<Element, Derivation> derivations) {
    boolean exact = element.choices().shapes().isExact();
    ProgramSeries series = new ProgramSeries(element, at, exact ? order : Math.min(order, 1));
    List<PartFormulas> parts =
        element.parts().stream()
            .map(
                part ->
                    exact
                        ? series.exact(part, derivations.apply(part.definition().exact()))
                        : series.assumed(part))
            .toList();
    ProgramFormulas formulas = new ProgramFormulas(element, parts::get);
    List<SeriesTerm> terms = new ArrayList<>();
    for (TermIndex index : TermIndex.upTo(element.main(), series.order)) {
      Matrix<Expr> matrix = Matrix.symmetric(element.size(), (i, j) -> formulas.term(index, i, j));
      terms.add(new SeriesTerm(index, Exprs.ONE, matrix, matrix));
    }
    Engine engine =
        exact
            ? derivations.apply(element.parts().get(0).definition().exact()).engine()
            : Engine.POLYNOMIAL;
    return new SeriesExpansion(
        element, at, engine, series.abbreviations, terms, List.copyOf(series.excludedShapes));
  }

  /** The given values by the part's own names. */
  private Map<String, BigFraction> values(PlacedPart part) {
    Map<String, BigFraction> values = new LinkedHashMap<>();
    at.given().forEach((symbol, value) -> values.put(symbol.label(), value));
    part.names()
        .forEach(
            (own, name) ->
                Optional.ofNullable(values.get(name)).ifPresent(value -> values.put(own, value)));
    return values;
  }

  private PartFormulas exact(PlacedPart part, Derivation derivation) {
    SeriesExpansion expansion = derivation.expand(order, part.own(at));
    excludedShapes.addAll(expansion.excludedShapes());
    Map<String, Expr> names = new HashMap<>();
    for (Abbreviation abbreviation : expansion.abbreviations()) {
      names.put(
          abbreviation.name(),
          named(
              abbreviation.name(),
              part,
              part.renamed(Trees.substitute(abbreviation.value(), names))));
    }
    Map<List<Integer>, Matrix<Expr>> terms = new HashMap<>();
    expansion
        .terms()
        .forEach(
            term ->
                terms.put(
                    term.index().powers(),
                    term.matrix().map(entry -> Trees.substitute(entry, names))));
    return ReleasedPart.of(
        new GivenTerms(
            index -> Objects.requireNonNull(terms.get(index.powers())), load -> List.of()),
        part.definition(),
        () -> new PartAlgebra(part.definition()));
  }

  /** Parts share an abbreviation that means the same. One that differs by plane gets its axis. */
  private Expr named(String own, PlacedPart part, Expr value) {
    boolean ofPlane = !Collections.disjoint(Trees.symbols(value), part.names().values());
    String name =
        ofPlane
            ? own
                + (part.local().stream().anyMatch(freedom -> freedom.name().equals("uy"))
                    ? "_y"
                    : "_z")
            : own;
    while (!abbreviations.contains(new Abbreviation(name, value))) {
      if (Stream.concat(
              abbreviations.stream().map(Abbreviation::name),
              element.symbols().stream().map(Symbol::label))
          .anyMatch(name::equals)) {
        name += "2";
      } else {
        abbreviations.add(new Abbreviation(name, value));
      }
    }
    return Exprs.sym(name);
  }

  private PartFormulas assumed(PlacedPart part) {
    PartFormulas general = ProgramFormulas.of(part.definition());
    PartAlgebra algebra = new PartAlgebra(part.definition());
    Map<List<Integer>, Matrix<Expr>> terms = new HashMap<>();
    return new GivenTerms(
        index ->
            terms.computeIfAbsent(
                index.powers(),
                powers ->
                    Matrix.symmetric(
                        part.definition().element().size(),
                        (i, j) -> {
                          Expr entry = closed(general.term(index, i, j));
                          for (Map.Entry<String, BigFraction> value : values(part).entrySet()) {
                            entry = at(entry, value.getKey(), Exprs.num(value.getValue()), algebra);
                          }
                          return entry;
                        })),
        load -> List.of());
  }

  static Expr closed(Expr entry) {
    if (Quadrature.occursIn(entry)) {
      throw new InputException(
          "the integrals over these shapes have no closed form; use table for their values, or a polynomial law");
    }
    return entry;
  }

  /** A formula at one symbol's value, or its limit where it is 0/0. */
  private static Expr at(Expr formula, String name, Expr value, PartAlgebra algebra) {
    if (!Trees.symbols(formula).contains(name)) {
      return formula;
    }
    try {
      return algebra.tidy(Trees.substitute(formula, Map.of(name, value)));
    } catch (NoValueException singular) {
      SortedMap<BigFraction, Expr> terms =
          Algebra.series(
              Trees.substitute(formula, Map.of(name, Exprs.plus(value, Exprs.sym(OFFSET)))),
              algebra.domain(),
              OFFSET,
              0,
              Map.of());
      if (!terms.headMap(BigFraction.ZERO).isEmpty()) {
        throw new InputException(
            "a term is infinite at %s = %s; use another value"
                .formatted(name, Formulas.plain(value)));
      }
      return terms.getOrDefault(BigFraction.ZERO, Exprs.ZERO);
    }
  }
}
