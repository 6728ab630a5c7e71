package org.dynstiff.element.layout;

import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Trees;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/**
 * One theory within an element, in that theory's own symbols and order of freedoms. Equal
 * definitions have equal formulas, so the two planes of a space frame share their work.
 *
 * @param vary for some symbols, the value at xbar over that at end a; it overrules the taper
 * @param released the freedoms that are condensed out, counted from 0
 */
public record PartDefinition(
    Element element, Map<Symbol, Expr> vary, AssumedShapes shapes, List<Integer> released) {
  /** The place along the member, x/L. */
  public static final String XBAR = "xbar";

  /** The taper ratio leaves a section at end b. */
  public static final Interval TAPER_RANGE = new Interval(BigFraction.MINUS_ONE, null);

  public PartDefinition {
    vary = Collections.unmodifiableMap(new TreeMap<>(vary));
    released = List.copyOf(released);
  }

  public Theory theory() {
    return element.theory();
  }

  /** A formula in the theory's symbols and x, with the values that they have at a place xbar. */
  public Expr at(Expr formula, Expr xbar) {
    if (MemberIntegral.isOne(formula)) {
      // Inside an integral, x runs along the member whatever the place is.
      List<Expr> parts = Trees.children(formula);
      Expr running = at(parts.get(0), Exprs.over(Symbol.X.written(), Symbol.L.written()));
      return Trees.withChildren(
          formula, List.of(running, parts.get(1), at(parts.get(2), xbar), at(parts.get(3), xbar)));
    } else if (MemberIntegral.occursIn(formula)) {
      return Trees.mapChildren(formula, part -> at(part, xbar));
    }
    Expr xi = Exprs.plus(Exprs.ONE, Exprs.times(Symbol.R.written(), xbar));
    Map<String, Expr> local = new HashMap<>();
    element
        .powers()
        .keySet()
        .forEach(property -> local.put(property.label(), element.along(property.written(), xi)));
    vary.forEach(
        (symbol, law) ->
            local.put(
                symbol.label(),
                Exprs.times(symbol.written(), Trees.substitute(law, Map.of(XBAR, xbar)))));
    local.put(Symbol.X.label(), Exprs.times(xbar, Symbol.L.written()));
    return Trees.substitute(formula, local);
  }

  /** The element whose equations are solved. Under {@code vary} it has a theory of its own. */
  public Element exact() {
    return vary.isEmpty() ? element : Element.uniform(VariedTheory.of(this));
  }

  /** The range of each of the element's symbols, and of N. */
  public Map<String, Interval> ranges() {
    Map<String, Interval> ranges = new LinkedHashMap<>();
    for (Symbol symbol : element.symbols()) {
      ranges.put(
          symbol.label(),
          symbol.equals(Symbol.R) ? TAPER_RANGE : theory().constants().range(symbol));
    }
    ranges.put(Symbol.N.label(), theory().constants().range(Symbol.N));
    return ranges;
  }

  /**
   * What assumed shapes integrate, in xbar: the laws, the theory's own functions and the shapes.
   */
  public List<Expr> formulasAlong() {
    return Stream.of(
            vary.values().stream(),
            theory()
                .energy()
                .factors()
                .filter(Symbol::isCompound)
                .map(Symbol::written)
                .filter(factor -> !MemberIntegral.occursIn(factor))
                .map(factor -> at(factor, Exprs.sym(XBAR))),
            shapes.formulas().stream().flatMap(List::stream))
        .flatMap(formulas -> formulas)
        .distinct()
        .toList();
  }
}
