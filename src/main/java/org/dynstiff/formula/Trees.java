package org.dynstiff.formula;

import java.util.ArrayList;
import java.util.Collections;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import org.dynstiff.formula.ball.Interruption;

/** Walks and rewrites formulas. Unchanged subtrees stay the same objects. */
public final class Trees {
  private Trees() {}

  /** The operands of a node, from left to right. */
  public static List<Expr> children(Expr node) {
    if (node instanceof Expr.Sum sum) {
      return sum.terms();
    } else if (node instanceof Expr.Product product) {
      return product.factors();
    } else if (node instanceof Expr.Neg neg) {
      return List.of(neg.operand());
    } else if (node instanceof Expr.Quotient quotient) {
      return List.of(quotient.numerator(), quotient.denominator());
    } else if (node instanceof Expr.Power power) {
      return List.of(power.base(), power.exponent());
    } else if (node instanceof Expr.Call call) {
      return call.arguments();
    }
    return node instanceof Expr.Entry entry ? List.of(entry.of()) : List.of();
  }

  /** The same kind of node with other operands. */
  public static Expr withChildren(Expr node, List<Expr> children) {
    if (node instanceof Expr.Sum) {
      return new Expr.Sum(children);
    } else if (node instanceof Expr.Product) {
      return new Expr.Product(children);
    } else if (node instanceof Expr.Neg) {
      return new Expr.Neg(children.get(0));
    } else if (node instanceof Expr.Quotient) {
      return new Expr.Quotient(children.get(0), children.get(1));
    } else if (node instanceof Expr.Power) {
      return new Expr.Power(children.get(0), children.get(1));
    } else if (node instanceof Expr.Call call) {
      return new Expr.Call(call.function(), children);
    }
    return node instanceof Expr.Entry old ? new Expr.Entry(children.get(0), old.indices()) : node;
  }

  /** Applies a change to each operand of a node. */
  public static Expr mapChildren(Expr node, UnaryOperator<Expr> change) {
    List<Expr> changed = new ArrayList<>();
    boolean same = true;
    for (Expr child : children(node)) {
      Expr next = change.apply(child);
      same &= next == child;
      changed.add(next);
    }
    return same ? node : withChildren(node, changed);
  }

  /** Applies a rule to every node, operands first. */
  public static Expr rewrite(Expr formula, UnaryOperator<Expr> rule) {
    return rewrite(formula, rule, new IdentityHashMap<>());
  }

  private static Expr rewrite(Expr node, UnaryOperator<Expr> rule, Map<Expr, Expr> done) {
    Expr result = done.get(node);
    if (result == null) {
      Interruption.check();
      result = rule.apply(mapChildren(node, child -> rewrite(child, rule, done)));
      done.put(node, result);
    }
    return result;
  }

  /** Replaces symbols, all at once: a replacement is not searched again. Nothing is simplified. */
  public static Expr substitute(Expr formula, Map<String, Expr> replacements) {
    return rewrite(
        formula,
        node -> node instanceof Expr.Sym sym ? replacements.getOrDefault(sym.name(), node) : node);
  }

  /** Every node once, parents before their operands and from left to right. */
  public static List<Expr> nodes(Expr formula) {
    List<Expr> nodes = new ArrayList<>();
    collect(formula, nodes, Collections.newSetFromMap(new IdentityHashMap<>()));
    return nodes;
  }

  private static void collect(Expr node, List<Expr> nodes, Set<Expr> seen) {
    if (seen.add(node)) {
      nodes.add(node);
      children(node).forEach(child -> collect(child, nodes, seen));
    }
  }

  /** The symbols in order of appearance, without the constants. */
  public static Set<String> symbols(Expr formula) {
    Set<String> names = new LinkedHashSet<>();
    for (Expr node : nodes(formula)) {
      if (node instanceof Expr.Sym symbol && !Functions.isConstant(symbol.name())) {
        names.add(symbol.name());
      }
    }
    return names;
  }

  /** The number of nodes when the formula is written out, as a double since it may be huge. */
  public static double size(Expr formula) {
    return measure(formula, Double::sum, new IdentityHashMap<>());
  }

  /** The number of nodes on the longest path from the root. */
  public static int depth(Expr formula) {
    return (int) measure(formula, Math::max, new IdentityHashMap<>());
  }

  private static double measure(Expr node, BinaryOperator<Double> join, Map<Expr, Double> done) {
    Double result = done.get(node);
    if (result == null) {
      double below = 0;
      for (Expr child : children(node)) {
        below = join.apply(below, measure(child, join, done));
      }
      result = below + 1;
      done.put(node, result);
    }
    return result;
  }
}
