package org.dynstiff.symbolic.stable;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.symbolic.TermIndex;

/** One way to work out the result of a routine in doubles. It adds the statements that it needs. */
interface RoutineBody {
  Expr XBAR = Exprs.sym("xbar");

  /** A term of the series; for that of N alone, Kg. */
  Matrix<Expr> term(TermIndex index);

  /** Of a load along the freedom at this place. */
  List<Expr> uniformLoad(int loaded);

  List<Expr> pointLoad(int loaded);

  /** The parameter in which the statements so far are safe, if there is just one. */
  Optional<SmallParameter> small();

  /**
   * The shape functions from one row of the static transfer matrix. A unit end value starts the
   * member with minus the forces that K gives at end a.
   */
  static List<Expr> shapes(List<Expr> transfer, Matrix.Entries<Expr> stiffness) {
    int n = transfer.size() / 2;
    List<Expr> shapes = new ArrayList<>();
    for (int i = 0; i < 2 * n; i++) {
      Expr shape = i < n ? transfer.get(i) : Exprs.ZERO;
      for (int k = 0; k < n; k++) {
        shape = Exprs.minus(shape, Exprs.times(transfer.get(n + k), stiffness.at(k, i)));
      }
      shapes.add(shape);
    }
    return shapes;
  }
}
