package org.dynstiff.symbolic.symja;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.integral.Integrand;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.FieldDerivative;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Symbol;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/**
 * The Euler-Lagrange equations, which Symja takes from the energies as the file writes them. It is
 * an independent witness of {@link org.dynstiff.theory.Theory#system}, and does not read it.
 *
 * <p>With W = strain + s^2 kinetic, the freedoms q, their forces p and the highest derivatives h,
 *
 * <pre>dW/dh = B^T p        p' = dW/dq - C^T p        q' = C q + B h</pre>
 *
 * where B and C only say which derivative is the slope of which. W is split into its static part,
 * with s and the symbols of expandIn at 0, and the rest, whose gradient g acts as a load.
 */
final class EulerLagrange {
  private final SymjaTranslator names;
  private final Energy form;
  private final IExpr place;
  private final List<IExpr> variables = new ArrayList<>();
  private final List<IExpr> unknowns = new ArrayList<>();
  private final Matrix<LazySeries<IExpr>> derivatives;

  EulerLagrange(Element element, SymjaTranslator names) {
    this.names = names;
    form = element.theory().energy();
    place = names.standingFor(MemberAxis.PLACE);
    names.define(Symbol.X.label(), F.Times(names.named(Symbol.L.label()), place));
    for (FieldDerivative derivative : form.variables()) {
      unknowns.add(names.unknown());
      names.define(derivative.label(), unknowns.get(unknowns.size() - 1));
    }
    variables.add(names.unknown());
    element.theory().expandIn().forEach(symbol -> variables.add(names.named(symbol.label())));
    Expr xi =
        Exprs.plus(
            Exprs.ONE,
            Exprs.over(Exprs.times(Symbol.R.written(), Symbol.X.written()), Symbol.L.written()));
    IExpr strain =
        names.toSymja(integrated(element.along(element.theory().energies().strain(), xi)));
    IExpr kinetic =
        names.toSymja(integrated(element.along(element.theory().energies().kinetic(), xi)));
    IExpr energy = Symja.evaluate(() -> F.Plus(strain, F.Times(variables.get(0), kinetic)));
    derivatives =
        Matrix.symmetric(
            unknowns.size(),
            (i, j) ->
                derivatives(
                    Symja.evaluate(() -> F.D(F.D(energy, unknowns.get(i)), unknowns.get(j)))));
  }

  /** The given values go in first, as the primitive of a power of the taper is 0/0 at some. */
  private Expr integrated(Expr energy) {
    Expr closed =
        Integrand.withoutMemberIntegrals(
            Trees.rewrite(
                energy, node -> MemberIntegral.isOne(node) ? names.withValues(node) : node),
            new Domain(Map.of(), Set.of()));
    if (Quadrature.occursIn(closed)) {
      throw NoClosedFormException.ofCoefficient("an integral in the energy has no closed form");
    }
    return closed;
  }

  /** The derivatives of a coefficient by the series' variables, each over its factorial. */
  private LazySeries<IExpr> derivatives(IExpr coefficient) {
    return LazySeries.recurrent(
        (self, powers) -> {
          for (int i = 0; i < powers.size(); i++) {
            if (powers.get(i) > 0) {
              List<Integer> lower = new ArrayList<>(powers);
              lower.set(i, powers.get(i) - 1);
              IExpr slope = F.Divide(F.D(self.get(lower), variables.get(i)), F.ZZ(powers.get(i)));
              return self.get(lower).isZero() ? F.C0 : Symja.evaluate(() -> slope);
            }
          }
          return coefficient;
        });
  }

  /** The symbol for x/L. */
  IExpr place() {
    return place;
  }

  /** The powers of the static term. */
  private List<Integer> staticPowers() {
    return variables.stream().map(variable -> 0).toList();
  }

  /** One Taylor coefficient of an entry of the energy's Hessian, by (q, h). */
  IExpr hessian(int row, int column, List<Integer> powers) {
    IExpr value = atZero(derivatives.get(row, column).get(powers), variables);
    if (!isFinite(value)) {
      throw new NoClosedFormException(
          "a coefficient has no Taylor series where the symbols of expandIn are 0; write it in a"
              + " symbol that may vanish, such as 1/R for a radius R");
    }
    return value;
  }

  boolean isFinite(IExpr coefficient) {
    return names.toFormula(coefficient).isPresent();
  }

  /** The entries of the Hessian with the symbols of expandIn at 0, but with s. */
  List<IExpr> dynamicHessian() {
    return derivatives.entries().stream()
        .map(entry -> atZero(entry.get(staticPowers()), variables.subList(1, variables.size())))
        .toList();
  }

  private static IExpr atZero(IExpr formula, List<IExpr> symbols) {
    return symbols.stream().reduce(formula, (value, each) -> Symja.substitute(value, each, F.C0));
  }

  Matrix<IExpr> staticHessian() {
    return Matrix.symmetric(unknowns.size(), (i, j) -> hessian(i, j, staticPowers()));
  }

  /** Whether the static equations can be solved for the highest derivatives. */
  boolean isSolvable(Matrix<IExpr> hessian) {
    return !RationalAlgebra.factor(F.Det(rigidity(hessian))).isZero();
  }

  private IExpr rigidity(Matrix<IExpr> hessian) {
    int n = form.freedoms().size();
    return list(hessian.rows().stream().skip(n).map(row -> list(row.stream().skip(n))));
  }

  private static IExpr list(Stream<IExpr> items) {
    return F.List(items.toArray(IExpr[]::new));
  }

  /** The matrix that gives (dq/dxbar, dp/dxbar, h) from (q, p, g). */
  Matrix<IExpr> solved(Matrix<IExpr> hessian) {
    int n = form.freedoms().size();
    List<IExpr> forces = Stream.generate(names::unknown).limit(n).map(IExpr.class::cast).toList();
    List<IExpr> loads = unknowns.stream().map(z -> (IExpr) names.unknown()).toList();
    List<IExpr> q = unknowns.subList(0, n);
    // Each equation is dW/dz + g, less the force of the freedom whose slope is z.
    IExpr rest =
        list(
            IntStream.range(0, unknowns.size())
                .mapToObj(
                    z ->
                        F.Plus(
                            F.Dot(list(hessian.rows().get(z).stream().limit(n)), list(q.stream())),
                            loads.get(z),
                            F.Negate(forceBelow(z, forces)))));
    List<IExpr> known = SymjaTranslator.arguments(Symja.evaluate(() -> rest));
    IExpr highest =
        Symja.evaluate(
            () ->
                F.Negate(
                    F.Dot(
                        RationalAlgebra.inverse(rigidity(hessian)), list(known.stream().skip(n)))));
    List<IExpr> z = Stream.concat(q.stream(), SymjaTranslator.arguments(highest).stream()).toList();
    IExpr length = names.named(Symbol.L.label());
    List<IExpr> results = new ArrayList<>();
    for (int i = 0; i < n; i++) {
      results.add(F.Times(length, z.get(form.slopeOf(i))));
    }
    for (int i = 0; i < n; i++) {
      IExpr coupled = F.Dot(list(hessian.rows().get(i).stream().skip(n)), highest);
      results.add(F.Times(length, F.Plus(known.get(i), coupled)));
    }
    results.addAll(z.subList(n, z.size()));
    List<IExpr> given = Stream.of(q, forces, loads).flatMap(List::stream).toList();
    List<IExpr> values = results.stream().map(result -> Symja.evaluate(() -> result)).toList();
    return Matrix.of(
        values.size(),
        given.size(),
        (i, j) -> RationalAlgebra.factor(F.D(values.get(i), given.get(j))));
  }

  private IExpr forceBelow(int derivative, List<IExpr> forces) {
    return IntStream.range(0, forces.size())
        .filter(freedom -> form.slopeOf(freedom) == derivative)
        .mapToObj(forces::get)
        .findAny()
        .orElse(F.C0);
  }
}
