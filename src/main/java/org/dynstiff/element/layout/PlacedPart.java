package org.dynstiff.element.layout;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.theory.LocalFreedom;
import org.dynstiff.theory.Symbol;

/**
 * A part of an element in its place: along the axis, about it, or in one plane of bending.
 *
 * @param local what each freedom of an end is in the element
 * @param names the element's names for symbols of the theory, such as Iy for I
 */
public record PlacedPart(
    PartDefinition definition, List<LocalFreedom> local, Map<String, String> names) {
  public PlacedPart {
    local = List.copyOf(local);
    names = Map.copyOf(names);
  }

  public String nameOf(String own) {
    return names.getOrDefault(own, own);
  }

  /** The values at a point of the whole element, for the symbols of this part's exact element. */
  public Point own(Point whole) {
    Point own = Point.NONE;
    for (Symbol symbol : definition.exact().symbols()) {
      for (Map.Entry<Symbol, BigFraction> given : whole.given().entrySet()) {
        own =
            given.getKey().label().equals(nameOf(symbol.label()))
                ? own.with(symbol, given.getValue())
                : own;
      }
    }
    return own;
  }

  /** One of the part's formulas, in the element's symbols. */
  public Expr renamed(Expr formula) {
    Map<String, Expr> symbols = new HashMap<>();
    names.forEach((own, name) -> symbols.put(own, Exprs.sym(name)));
    return symbols.isEmpty() ? formula : Trees.substitute(formula, symbols);
  }

  /**
   * The freedom along which a frame loads the row of an end value. The rotation of a plane of
   * bending goes with the deflection in that plane, and any other value with its own field.
   */
  public int loadedFreedom(int row) {
    int own = row % local.size();
    List<String> directions = local.stream().map(LocalFreedom::name).toList();
    int deflection =
        directions.indexOf(Map.of("rz", "uy", "ry", "uz").getOrDefault(directions.get(own), ""));
    if (deflection >= 0 || List.of("ux", "uy", "uz", "rx").contains(directions.get(own))) {
      return deflection >= 0 ? deflection : own;
    }
    return own - definition.theory().energy().freedoms().get(own).order();
  }

  /** The part's freedoms in its own order, each with its sense in the element. */
  public List<EndFreedom> freedoms() {
    return Stream.of(EndFreedom.End.values())
        .flatMap(
            end ->
                local.stream().map(freedom -> new EndFreedom(end, freedom.name(), freedom.sign())))
        .toList();
  }
}
