package org.dynstiff.symbolic.symja;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * Checks that repeated integration solves the static equations y' = A y. It does if a power of A is
 * zero; otherwise their solutions are waves or exponentials, as on a foundation.
 */
final class StaticEquations {
  private final Theory theory;
  private final EulerLagrange equations;
  private final SymjaTranslator names;
  private final Matrix<IExpr> hessian;

  StaticEquations(Theory theory, EulerLagrange equations, SymjaTranslator names) {
    this.theory = theory;
    this.equations = equations;
    this.names = names;
    hessian = equations.staticHessian();
  }

  /** The matrix of {@link EulerLagrange#solved}. */
  Matrix<IExpr> solved() {
    if (!equations.isSolvable(hessian)) {
      throw new NoClosedFormException(
          "with s and the symbols of expandIn at 0, a field has no stiffness; give it one under"
              + " strain, or take its stiffness out of expandIn");
    }
    return Optional.of(hessian)
        .filter(whole -> integrates(List.of()))
        .map(equations::solved)
        .filter(this::isNilpotent)
        .orElseThrow(this::refusal);
  }

  private boolean isNilpotent(Matrix<IExpr> solved) {
    int size = 2 * theory.freedoms();
    Matrix<IExpr> power = solved;
    for (int exponent = 1; exponent < size; exponent *= 2) {
      Matrix<IExpr> root = power;
      power = Matrix.of(size, size, (i, j) -> product(root, i, j, size));
      // The trace of every power must vanish, which shows a failure before the entries grow long.
      Matrix<IExpr> square = power;
      IExpr[] diagonal = new IExpr[size];
      Arrays.setAll(diagonal, i -> square.get(i, i));
      if (!RationalAlgebra.factor(F.Plus(diagonal)).isZero()) {
        return false;
      }
    }
    return power.entries().stream().allMatch(IExpr::isZero);
  }

  private static IExpr product(Matrix<IExpr> matrix, int row, int column, int size) {
    List<IExpr> terms = new ArrayList<>();
    for (int k = 0; k < size; k++) {
      if (!matrix.get(row, k).isZero() && !matrix.get(k, column).isZero()) {
        terms.add(F.Times(matrix.get(row, k), matrix.get(k, column)));
      }
    }
    return terms.isEmpty() ? F.C0 : RationalAlgebra.factor(F.Plus(terms.toArray(IExpr[]::new)));
  }

  /** Names the symbols that are to blame, if putting them to 0 helps. */
  NoClosedFormException refusal() {
    List<Symbol> blamed = new ArrayList<>();
    List<Symbol> suspects = new ArrayList<>(theory.symbols());
    suspects.add(Symbol.N);
    // Users' own symbols and section properties come last in a file, and are the better choice.
    Collections.reverse(suspects);
    for (Symbol symbol : suspects) {
      blamed.add(symbol);
      if (symbol.equals(Symbol.L) || theory.expandIn().contains(symbol) || !isSound(blamed)) {
        blamed.remove(symbol);
      }
    }
    String remedy = "list the symbols of its foundation, axial force or curvature under expandIn";
    if (!blamed.isEmpty() && integrates(blamed)) {
      for (int i = blamed.size() - 1; i >= 0; i--) {
        Symbol spared = blamed.remove(i);
        if (!integrates(blamed)) {
          blamed.add(i, spared);
        }
      }
      remedy =
          Stream.concat(theory.expandIn().stream(), blamed.stream())
              .map(Symbol::label)
              .collect(Collectors.joining(", ", "write expandIn: [", "] in its file"));
    }
    return new NoClosedFormException(
        "repeated integration does not solve its static equations; " + remedy);
  }

  private Matrix<IExpr> without(List<Symbol> symbols) {
    Matrix<IExpr> rest = hessian;
    for (Symbol symbol : symbols) {
      rest = rest.map(entry -> Symja.substitute(entry, names.named(symbol.label()), F.C0));
    }
    return rest;
  }

  private boolean isSound(List<Symbol> vanishing) {
    Matrix<IExpr> rest = without(vanishing);
    return rest.entries().stream().allMatch(equations::isFinite) && equations.isSolvable(rest);
  }

  private boolean integrates(List<Symbol> vanishing) {
    return isNilpotent(equations.solved(atSample(without(vanishing))));
  }

  /** Numbers show at once a failure that takes Symja minutes to find in formulas. */
  private static Matrix<IExpr> atSample(Matrix<IExpr> formulas) {
    int size = formulas.rows().size();
    IExpr numbers = RationalAlgebra.atSample(F.List(formulas.entries().toArray(IExpr[]::new)));
    return Matrix.of(size, size, (i, j) -> numbers.getAt(1 + i * size + j));
  }
}
