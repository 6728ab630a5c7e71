package org.dynstiff.symbolic.stable;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.OrderLimit;
import org.dynstiff.symbolic.StaticShapes;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.symja.NestedIntegrals;
import org.dynstiff.theory.Symbol;

/** The routines of an element: one for each term of the series, then Pu and Pc. */
public final class Routines {
  /** Past this order the formulas of a tapered element cancel too far out for the series in l. */
  private static final int HIGHEST_TAPERED_ORDER = 6;

  /** Past this order the whole numbers in a formula overflow a double. */
  private static final int HIGHEST_UNIFORM_ORDER = 12;

  /** Past this order the block inversion in doubles loses more than three digits. */
  private static final int HIGHEST_TRANSFER_ORDER = 3;

  /**
   * What a routine is called and does.
   *
   * @param parameters those after the element's symbols
   */
  public record Heading(String name, String purpose, List<String> parameters) {}

  public static final Heading UNIFORM_LOAD =
      new Heading("Pu", "Equivalent nodal loads of a unit uniform load.", List.of());
  public static final Heading POINT_LOAD =
      new Heading(
          "Pc", "Equivalent nodal loads of a unit point load at x = xbar L.", List.of("xbar"));

  private final Derivation derivation;
  private final Element element;

  /** Gives the arithmetic of one routine, which adds its statements to the list. */
  private final Function<List<CodeStatement>, RoutineBody> bodies;

  private Routines(Derivation derivation, Function<List<CodeStatement>, RoutineBody> bodies) {
    this.derivation = derivation;
    this.bodies = bodies;
    element = derivation.element();
  }

  /** From the formulas where one series makes them safe, and else from the transfer matrix. */
  public static List<Routine> of(Derivation derivation, int order) {
    return of(derivation, order, List.of(0));
  }

  /** The same with the loads along each of these freedoms, under the names of {@link #along}. */
  public static List<Routine> of(Derivation derivation, int order, List<Integer> loaded) {
    Element element = derivation.element();
    checkOrder(element, order, element.isTapered() ? HIGHEST_TAPERED_ORDER : HIGHEST_UNIFORM_ORDER);
    try {
      return new Routines(derivation, list -> new FormulaCode(derivation, list))
          .upTo(order, loaded);
    } catch (SeveralParametersException several) {
      checkOrder(element, order, HIGHEST_TRANSFER_ORDER);
      return byTransfer(derivation, order, loaded);
    }
  }

  private static void checkOrder(Element element, int order, int highest) {
    int limit = Math.min(OrderLimit.of(element), highest);
    if (order < 0 || order > limit) {
      throw new InputException(
          "code for the " + element + " has a limit on its order; use 0 to " + limit);
    }
  }

  private static List<Routine> byTransfer(Derivation derivation, int order, List<Integer> loaded) {
    Element element = derivation.element();
    NestedIntegrals integrals = NestedIntegrals.of(element);
    try {
      return new Routines(derivation, list -> new TransferCode(element, integrals, list))
          .upTo(order, loaded);
    } catch (NestedIntegrals.UnsuitedException unsuited) {
      throw new InputException(
          ("code for the %s would lose its digits where the formulas are 0/0; list the symbols that"
                  + " make its coefficients vary with x under expandIn, or write numbers for them")
              .formatted(element));
    }
  }

  private List<Routine> upTo(int order, List<Integer> loaded) {
    List<Routine> routines = new ArrayList<>();
    TermIndex.upTo(element, order).forEach(index -> routines.add(term(index)));
    for (int freedom : loaded) {
      StaticShapes shapes = new StaticShapes(derivation, freedom);
      routines.add(
          routine(
              along(UNIFORM_LOAD, freedom),
              body -> row(body.uniformLoad(freedom)),
              row(shapes.uniformLoad())));
      routines.add(
          routine(
              along(POINT_LOAD, freedom),
              body -> row(body.pointLoad(freedom)),
              row(shapes.pointLoad(RoutineBody.XBAR))));
    }
    return List.copyOf(routines);
  }

  /** The heading of a load along a freedom; that of the first is unchanged. */
  public static Heading along(Heading load, int freedom) {
    return freedom == 0 ? load : new Heading(load.name + freedom, load.purpose, load.parameters);
  }

  public static Heading heading(TermIndex index) {
    boolean geometric = index.isGeometric();
    String purpose =
        index.order() == 0
            ? "The static stiffness."
            : "The matrix that multiplies "
                + (geometric ? "-" : "")
                + Formulas.plain(index.power())
                + ".";
    return new Heading(
        index.bareName().replaceAll("[(,]", "_").replace(")", ""), purpose, List.of());
  }

  private Routine term(TermIndex index) {
    Matrix<Expr> exact = derivation.term(index);
    return routine(
        heading(index),
        body -> body.term(index),
        index.isGeometric() ? exact.map(Exprs::neg) : exact);
  }

  private static Matrix<Expr> row(List<Expr> entries) {
    return new Matrix<>(List.of(entries));
  }

  private Routine routine(
      Heading heading, Function<RoutineBody, Matrix<Expr>> result, Matrix<Expr> exact) {
    List<CodeStatement> statements = new ArrayList<>();
    derivation
        .ratios(Point.NONE)
        .forEach(ratio -> statements.add(new CodeStatement.Let(ratio.name(), ratio.value())));
    RoutineBody body = bodies.apply(statements);
    Matrix<Expr> entries = result.apply(body);
    List<String> parameters =
        Stream.concat(element.symbols().stream().map(Symbol::label), heading.parameters.stream())
            .toList();
    return new Routine(
            heading.name, heading.purpose, parameters, statements, entries, exact, body.small())
        .pruned();
  }
}
