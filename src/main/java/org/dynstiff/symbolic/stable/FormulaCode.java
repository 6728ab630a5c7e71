package org.dynstiff.symbolic.stable;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.Dimensioned;
import org.dynstiff.symbolic.FractionWriter;
import org.dynstiff.symbolic.StaticShapes;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.symja.SymjaEngine;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/** Code from the derived formulas, each made safe where its one small parameter vanishes. */
final class FormulaCode implements RoutineBody {
  private final Derivation derivation;
  private final Element element;
  private final SmallParameterSearch search;
  private final List<CodeStatement> statements;
  private Optional<SmallParameter> small = Optional.empty();

  FormulaCode(Derivation derivation, List<CodeStatement> statements) {
    this.derivation = derivation;
    this.statements = statements;
    element = derivation.element();
    search = new SmallParameterSearch(element);
  }

  @Override
  public Optional<SmallParameter> small() {
    return small;
  }

  private Stabiliser stabiliser(List<Fraction> values) {
    small = search.atEnd(derivation, values);
    return new Stabiliser(element.theory(), small, "", statements);
  }

  @Override
  public Matrix<Expr> term(TermIndex index) {
    Matrix<Fraction> scaled = derivation.scaled(index);
    Stabiliser whole = stabiliser(scaled.entries());
    Monomial first = derivation.unit(0, 0, index);
    Expr unit = whole.write(index.isGeometric() ? Fraction.ONE.negate() : Fraction.ONE, first);
    Expr named = unit.equals(Exprs.ONE) ? unit : CodeStatement.let(statements, "unit", unit);
    return Matrix.symmetric(
        element.size(),
        (i, j) -> {
          Monomial lengths = derivation.unit(i, j, index).times(first.pow(-1));
          return CodeStatement.let(
              statements,
              "s" + (i + 1) + (j + 1),
              Exprs.fractionProduct(named, whole.write(scaled.get(i, j), lengths)));
        });
  }

  @Override
  public List<Expr> uniformLoad(int loaded) {
    List<Dimensioned> scaled = new StaticShapes(derivation, loaded).scaledUniformLoad();
    Stabiliser whole = stabiliser(scaled.stream().map(Dimensioned::number).toList());
    return scaled.stream().map(load -> whole.write(load.number(), load.unit())).toList();
  }

  /**
   * By way of the transfer matrix from end a to the load. That is a function of r xbar, or of b
   * xbar, so it can be made safe in the same way as K.
   */
  @Override
  public List<Expr> pointLoad(int loaded) {
    if (derivation.isPolynomial() && !element.isTapered()) {
      return new StaticShapes(derivation, loaded).pointLoad(XBAR);
    }
    TermIndex statics = TermIndex.of(element.theory());
    Matrix<Fraction> stiffness = derivation.scaled(statics);
    Stabiliser whole = stabiliser(stiffness.entries());
    return RoutineBody.shapes(
        transfer(loaded, statics),
        (i, j) -> whole.write(stiffness.get(i, j), derivation.unit(i, j, statics)));
  }

  private List<Expr> transfer(int loaded, TermIndex statics) {
    SymjaEngine symja = SymjaEngine.fromEnergies(element, Map.of());
    FractionWriter along =
        FractionWriter.spelledOut(element.theory(), Symbol.R.written()).along(symja.xi());
    List<Fraction> row =
        IntStream.range(0, element.size())
            .mapToObj(i -> search.read(along.write(symja.solution(i, loaded, statics.powers()))))
            .toList();
    Stabiliser part =
        new Stabiliser(element.theory(), search.along(symja.xi(), row), "x", statements);
    return IntStream.range(0, row.size())
        .mapToObj(
            i -> CodeStatement.let(statements, "t" + (i + 1), part.write(row.get(i), Monomial.ONE)))
        .toList();
  }
}
