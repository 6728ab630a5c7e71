package org.dynstiff.symbolic.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.layout.AssumedShapes;
import org.dynstiff.element.layout.PartDefinition;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.integral.Integrand;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Derivative;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Damping;
import org.dynstiff.theory.Dimension;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.FieldDerivative;
import org.dynstiff.theory.LocalFreedom;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/** A part on assumed shapes: its matrices are the theory's energy, integrated over those shapes. */
final class RitzPart implements PartFormulas {
  private static final Expr XBAR = Exprs.sym(PartDefinition.XBAR);
  private static final Expr HALF = Exprs.num(BigFraction.ONE_HALF);

  private final PartDefinition part;
  private final Energy energy;
  private final PartAlgebra algebra;

  /** For each freedom, the shape of each field. */
  private final List<List<Expr>> shapes;

  /** For each freedom, each variable of the energy along the member. */
  private final List<List<Integrand>> variables;

  RitzPart(PartDefinition part) {
    this.part = part;
    energy = part.theory().energy();
    algebra = new PartAlgebra(part);
    shapes =
        switch (part.shapes().kind()) {
          case LISTED -> part.shapes().formulas();
          case UNIFORM_A -> UniformShapes.of(part, Exprs.ZERO);
          default -> UniformShapes.of(part, HALF);
        };
    variables =
        shapes.stream()
            .map(
                fields ->
                    energy.variables().stream()
                        .map(variable -> integrand(derivative(fields, variable)))
                        .toList())
            .toList();
  }

  private Expr derivative(List<Expr> fields, FieldDerivative variable) {
    Expr value =
        fields.get(
            energy.highest().stream()
                .map(FieldDerivative::field)
                .toList()
                .indexOf(variable.field()));
    for (int order = 0; order < variable.order(); order++) {
      value = Derivative.of(value, PartDefinition.XBAR, shape -> true);
    }
    return Exprs.times(value, Exprs.pow(Symbol.L.written(), -variable.order()));
  }

  private Integrand integrand(Expr formula) {
    return Integrand.of(
        Integrand.withoutMemberIntegrals(formula, algebra.domain()),
        PartDefinition.XBAR,
        algebra.domain());
  }

  private static Expr overLength(Integrand integrand) {
    return Exprs.times(Symbol.L.written(), integrand.integral(Exprs.ZERO, Exprs.ONE));
  }

  @Override
  public Expr term(TermIndex index, int row, int column) {
    // N and the like may vary too, so they stay in until their laws are written in.
    Map<String, Expr> ones = new HashMap<>(Map.of(Symbol.S.label(), Exprs.ONE));
    index.symbols().forEach(symbol -> ones.put(symbol.label(), Exprs.ONE));
    return algebra.remembered(
        index,
        row,
        column,
        () -> entry(row, column, term -> belongs(term, index) ? Exprs.ONE : Exprs.ZERO, ones));
  }

  private static boolean belongs(Monomial term, TermIndex index) {
    for (Symbol symbol : index.symbols()) {
      if (term.power(symbol) < 0 || term.only(Symbol::isCompound).holds(symbol)) {
        throw new BeyondAlgebraException("the energy is no polynomial in " + symbol);
      }
    }
    return term.power(Symbol.S) == 2 * index.j()
        && index.symbols().stream().allMatch(symbol -> term.power(symbol) == index.power(symbol));
  }

  /** The integral of the energy's terms, each times its weight and with some values put in. */
  private Expr entry(
      int row, int column, Function<Monomial, Expr> weight, Map<String, Expr> values) {
    List<Expr> sum = new ArrayList<>();
    int count = energy.variables().size();
    for (int a = 0; a < count; a++) {
      for (int b = 0; b < count; b++) {
        for (Coefficient.Term term : energy.at(a, b).terms()) {
          Expr factor = weight.apply(term.monomial());
          if (!factor.equals(Exprs.ZERO)) {
            Expr local =
                Trees.substitute(part.at(term.monomial().written(term.number()), XBAR), values);
            sum.add(
                Exprs.times(
                    factor,
                    term.monomial().holds(Symbol.S)
                        ? inertia(local, a, b, row, column)
                        : consistent(local, a, b, row, column)));
          }
        }
      }
    }
    return Exprs.sum(sum);
  }

  private Expr consistent(Expr coefficient, int a, int b, int row, int column) {
    return overLength(
        variables
            .get(row)
            .get(a)
            .times(variables.get(column).get(b))
            .times(integrand(coefficient)));
  }

  /** A lumped mass puts half of a field's own inertia on its value at each end. */
  private Expr inertia(Expr coefficient, int a, int b, int row, int column) {
    if (!part.shapes().isLumped()) {
      return consistent(coefficient, a, b, row, column);
    }
    FieldDerivative variable = energy.variables().get(a);
    boolean polar =
        part.shapes().kind() == AssumedShapes.Kind.LUMPED_POLAR && (a == 0 || isTwist(a));
    boolean kept =
        a == b
            && row == column
            && a == row % energy.freedoms().size()
            && variable.order() == 0
            && (polar || variable.dimension().equals(Dimension.LENGTH));
    return kept ? Exprs.times(HALF, overLength(integrand(coefficient))) : Exprs.ZERO;
  }

  private boolean isTwist(int freedom) {
    List<LocalFreedom> local = part.theory().naming().local();
    return freedom < local.size() && local.get(freedom).name().equals("rx");
  }

  @Override
  public Expr staticLoad(NodalLoad load, int row) {
    FieldDerivative loaded = energy.freedoms().get(load.freedom());
    Expr shape = derivative(shapes.get(row), loaded);
    return load.isUniform() ? algebra.tidy(overLength(integrand(shape))) : shape;
  }

  /** Damped as {@link Damping} defines it. */
  @Override
  public Expr stiffness(DynamicValues values, int row, int column) {
    Damping damping = part.theory().damping();
    Expr s = Symbol.S.written();
    Expr relaxation = Exprs.plus(Exprs.ONE, Exprs.times(values.kelvin(), s));
    Expr undragged =
        entry(row, column, term -> Exprs.pow(relaxation, damping.modulusPower(term)), Map.of());
    if (values.viscous().equals(Exprs.ZERO)) {
      return algebra.tidy(undragged);
    }
    Expr mass = damping.mass().written();
    Expr share =
        Exprs.over(inertia(part.at(mass, XBAR), 0, 0, row, column), part.at(mass, Exprs.ZERO));
    return algebra.tidy(Exprs.plus(undragged, Exprs.times(values.viscous(), s, share)));
  }

  /** Assumed shapes depend on neither s nor N. */
  @Override
  public Expr load(DynamicValues values, NodalLoad load, int row) {
    return staticLoad(load, row);
  }
}
