package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.element.Element;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.symbolic.layout.DynamicValues;
import org.dynstiff.symbolic.layout.NodalLoad;
import org.dynstiff.theory.Symbol;

/**
 * An exact result for one part of the element, at a point. It stands in a formula as a call whose
 * arguments are the values of the part's symbols, so that substitution reaches them.
 *
 * @param row counted from 0, in the part's own order
 * @param column the same; for a load, the freedom along which it acts
 */
record ImplicitQuantity(
    Element element, Kind kind, int row, int column, Map<String, Expr> arguments) {
  private static final String CALL = "implicit";
  private static final String N = Symbol.N.label();

  /** The arguments that say what is meant: the part, the kind, the row and the column. */
  private static final int LABELS = 4;

  enum Kind {
    STIFFNESS,
    UNIFORM_LOAD,
    POINT_LOAD,
    RADIUS
  }

  private static List<String> names(Element element) {
    return Stream.concat(
            element.symbols().stream().map(Symbol::label),
            Stream.of(N, Vocabulary.S, Vocabulary.KELVIN, Vocabulary.VISCOUS, Vocabulary.XBAR))
        .toList();
  }

  /** The values of one part at its own symbols. Damping counts only if the claim mentions it. */
  record OfPart(ProgramElement whole, int part, Set<String> mentioned) implements DynamicValues {
    @Override
    public Expr stiffness(int row, int column) {
      return call(Kind.STIFFNESS, Math.min(row, column), Math.max(row, column));
    }

    @Override
    public Expr load(NodalLoad load, int row) {
      return call(load.isUniform() ? Kind.UNIFORM_LOAD : Kind.POINT_LOAD, row, load.freedom());
    }

    Expr radius() {
      return call(Kind.RADIUS, 0, 0);
    }

    @Override
    public Expr kelvin() {
      return ifMentioned(Vocabulary.KELVIN);
    }

    @Override
    public Expr viscous() {
      return ifMentioned(Vocabulary.VISCOUS);
    }

    private Expr ifMentioned(String name) {
      return mentioned.contains(name) ? Exprs.sym(name) : Exprs.ZERO;
    }

    private Expr call(Kind kind, int row, int column) {
      Element element = whole.parts().get(part).definition().exact();
      List<Expr> arguments =
          new ArrayList<>(Stream.of(part, kind.ordinal(), row, column).map(Exprs::num).toList());
      for (String name : names(element)) {
        boolean absent =
            switch (name) {
              case Vocabulary.KELVIN, Vocabulary.VISCOUS -> !mentioned.contains(name);
              case Vocabulary.S -> kind == Kind.RADIUS;
              case Vocabulary.XBAR -> kind != Kind.POINT_LOAD;
              default -> name.equals(N) && !element.theory().hasAxialForce();
            };
        arguments.add(absent ? Exprs.ZERO : Exprs.sym(name));
      }
      return new Expr.Call(CALL, arguments);
    }
  }

  static boolean isOne(Expr node) {
    return node instanceof Expr.Call call && call.function().equals(CALL);
  }

  static boolean occursIn(Expr formula) {
    return Trees.nodes(formula).stream().anyMatch(ImplicitQuantity::isOne);
  }

  static ImplicitQuantity of(ProgramElement whole, Expr node) {
    List<Expr> values = Trees.children(node);
    List<Integer> labels =
        values.subList(0, LABELS).stream()
            .map(label -> Rationals.value(label).orElseThrow().intValue())
            .toList();
    Element element = whole.parts().get(labels.get(0)).definition().exact();
    List<String> names = names(element);
    Map<String, Expr> arguments = new LinkedHashMap<>();
    for (int i = 0; i < names.size(); i++) {
      arguments.put(names.get(i), values.get(i + LABELS));
    }
    return new ImplicitQuantity(
        element, Kind.values()[labels.get(1)], labels.get(2), labels.get(3), arguments);
  }

  boolean isRadius() {
    return kind == Kind.RADIUS;
  }

  Expr argument(String name) {
    return arguments.getOrDefault(name, Exprs.ZERO);
  }

  boolean isZero(String name) {
    Expr folded =
        Trees.rewrite(
            argument(name),
            node -> node instanceof Expr.Product product ? Exprs.product(product.factors()) : node);
    return Rationals.value(folded).filter(Rationals::isZero).isPresent();
  }

  boolean isDamped() {
    return !isZero(Vocabulary.KELVIN) || !isZero(Vocabulary.VISCOUS);
  }

  /** The variables of the series: s, and then the symbols of expandIn. */
  List<String> variables() {
    return Stream.concat(
            Stream.of(Vocabulary.S), element.theory().expandIn().stream().map(Symbol::label))
        .toList();
  }
}
