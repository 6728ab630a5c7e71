package org.dynstiff.symbolic.stable;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.symja.NestedIntegrals;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/**
 * Code for an element whose formulas are 0/0 in several parameters, such as r and m. It works out
 * the terms of the transfer matrix from {@link NestedIntegrals}, which never cancel, and then does
 * the block inversion in numbers: S = [[X Ta, -X], [-X^T, Td X]], with X the series of 1/Tb.
 */
final class TransferCode implements RoutineBody {
  /** The integrals up to one place: their variable t, and the factor that each of them brings. */
  private record Reach(Expr variable, Expr step) {}

  private record Integral(Reach reach, List<Expr> nodes) {}

  private record Block(int top, int left, List<Integer> powers) {}

  private final Element element;
  private final NestedIntegrals integrals;
  private final List<CodeStatement> statements;
  private final Stabiliser constants;
  private final int freedoms;
  private final List<Integer> statics;
  private final Reach whole;
  private final Map<Integral, Expr> values = new HashMap<>();
  private final Map<Block, Matrix<Expr>> blocks = new HashMap<>();
  private final Map<List<Integer>, Matrix<Expr>> inverses = new HashMap<>();

  TransferCode(Element element, NestedIntegrals integrals, List<CodeStatement> statements) {
    this.element = element;
    this.integrals = integrals;
    this.statements = statements;
    constants = new Stabiliser(element.theory(), Optional.empty(), "c", statements);
    freedoms = element.theory().freedoms();
    statics = TermIndex.of(element.theory()).powers();
    whole = reach(Exprs.ONE);
  }

  private Expr let(String stem, Expr value) {
    return Trees.children(value).isEmpty()
        ? value
        : CodeStatement.let(statements, stem + statements.size(), value);
  }

  private Reach reach(Expr place) {
    if (integrals.taper().isEmpty()) {
      return new Reach(place, place);
    }
    Expr log = let("lg", Exprs.call("log1p", Exprs.times(integrals.taper().get(), place)));
    // log(xi)/taper, which is place/exp[0, log(xi)].
    Expr growth = Exprs.call(Routine.DIVIDED_EXP, log, Exprs.ZERO, Exprs.ONE);
    return new Reach(log, let("h", Exprs.over(place, growth)));
  }

  private Expr value(List<NestedIntegrals.Summand> summands, Reach reach) {
    List<Expr> terms = new ArrayList<>();
    for (NestedIntegrals.Summand summand : summands) {
      terms.add(
          Exprs.fractionProduct(
              constants.write(summand.coefficient(), Monomial.ONE),
              values.computeIfAbsent(new Integral(reach, summand.nodes()), this::value)));
    }
    return let("t", Exprs.sum(terms));
  }

  private Expr value(Integral integral) {
    if (integral.nodes.size() == 1) {
      return Exprs.ONE;
    }
    List<Expr> arguments = new ArrayList<>(List.of(integral.reach.variable));
    arguments.addAll(integral.nodes);
    return let(
        "d",
        Exprs.times(
            Exprs.pow(integral.reach.step, integral.nodes.size() - 1),
            new Expr.Call(Routine.DIVIDED_EXP, arguments)));
  }

  private Matrix<Expr> block(int top, int left, List<Integer> powers) {
    return blocks.computeIfAbsent(
        new Block(top, left, powers),
        key ->
            Matrix.of(
                freedoms,
                freedoms,
                (i, j) -> value(integrals.transfer(top + i, left + j, powers), whole)));
  }

  /** A term of X, from X Tb = 1. */
  private Matrix<Expr> inverse(List<Integer> powers) {
    Matrix<Expr> inverse = inverses.get(powers);
    if (inverse == null) {
      if (powers.equals(statics)) {
        inverse = byCofactors(block(0, freedoms, statics));
      } else {
        Matrix<Expr> rest =
            seriesProduct(
                share -> share.equals(powers) ? zero() : inverse(share),
                share -> block(0, freedoms, share),
                powers);
        inverse = sumOfProducts(List.of(rest.map(Exprs::neg)), List.of(inverse(statics)));
      }
      inverses.put(powers, inverse);
    }
    return inverse;
  }

  private Matrix<Expr> zero() {
    return Matrix.of(freedoms, freedoms, (i, j) -> Exprs.ZERO);
  }

  private Matrix<Expr> byCofactors(Matrix<Expr> matrix) {
    Expr determinant = determinant(matrix);
    return Matrix.of(
        freedoms, freedoms, (i, j) -> let("x", Exprs.over(cofactor(matrix, j, i), determinant)));
  }

  private Expr determinant(Matrix<Expr> matrix) {
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j < matrix.height(); j++) {
      if (!matrix.get(0, j).equals(Exprs.ZERO)) {
        terms.add(Exprs.times(matrix.get(0, j), cofactor(matrix, 0, j)));
      }
    }
    return matrix.height() == 0 ? Exprs.ONE : let("det", Exprs.sum(terms));
  }

  private Expr cofactor(Matrix<Expr> matrix, int row, int column) {
    int size = matrix.height() - 1;
    Expr minor =
        determinant(
            Matrix.of(
                size, size, (i, j) -> matrix.get(i < row ? i : i + 1, j < column ? j : j + 1)));
    return (row + column) % 2 == 0 ? minor : Exprs.neg(minor);
  }

  private Matrix<Expr> seriesProduct(
      Function<List<Integer>, Matrix<Expr>> left,
      Function<List<Integer>, Matrix<Expr>> right,
      List<Integer> powers) {
    List<Matrix<Expr>> lefts = new ArrayList<>();
    List<Matrix<Expr>> rights = new ArrayList<>();
    for (TermIndex share :
        TermIndex.upTo(element, TermIndex.of(element.theory(), powers).order())) {
      List<Integer> rest =
          IntStream.range(0, powers.size())
              .mapToObj(i -> powers.get(i) - share.powers().get(i))
              .toList();
      if (Collections.min(rest) >= 0) {
        lefts.add(left.apply(share.powers()));
        rights.add(right.apply(rest));
      }
    }
    return sumOfProducts(lefts, rights);
  }

  private Matrix<Expr> sumOfProducts(List<Matrix<Expr>> lefts, List<Matrix<Expr>> rights) {
    return Matrix.of(
        freedoms,
        freedoms,
        (i, j) -> {
          List<Expr> terms = new ArrayList<>();
          for (int n = 0; n < lefts.size(); n++) {
            for (int k = 0; k < freedoms; k++) {
              terms.add(Exprs.times(lefts.get(n).get(i, k), rights.get(n).get(k, j)));
            }
          }
          return let("p", Exprs.sum(terms));
        });
  }

  @Override
  public Optional<SmallParameter> small() {
    return Optional.empty();
  }

  @Override
  public Matrix<Expr> term(TermIndex index) {
    return index.isGeometric() ? term(index.powers()).map(Exprs::neg) : term(index.powers());
  }

  private Matrix<Expr> term(List<Integer> powers) {
    int n = freedoms;
    Matrix<Expr> near = seriesProduct(this::inverse, share -> block(0, 0, share), powers);
    Matrix<Expr> far = seriesProduct(share -> block(n, n, share), this::inverse, powers);
    return Matrix.symmetric(
        2 * n,
        (i, j) ->
            j < n
                ? near.get(i, j)
                : i < n ? Exprs.neg(inverse(powers).get(i, j - n)) : far.get(i - n, j - n));
  }

  @Override
  public List<Expr> pointLoad(int loaded) {
    Reach reach = reach(XBAR);
    return shapes(k -> value(integrals.transfer(loaded, k, statics), reach));
  }

  @Override
  public List<Expr> uniformLoad(int loaded) {
    return shapes(
        k ->
            Exprs.times(
                Symbol.L.written(),
                value(integrals.integralOfTransfer(loaded, k, statics), whole)));
  }

  private List<Expr> shapes(IntFunction<Expr> transfer) {
    return RoutineBody.shapes(
        IntStream.range(0, 2 * freedoms).mapToObj(transfer).toList(), term(statics)::get);
  }
}
