package org.dynstiff.audit.claim;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.LeftSide;
import org.dynstiff.formula.Trees;

/** What the left side of a printed equation does to the claim's quantity, which its label names. */
final class LeftScale {
  private static final String MINUS = "-";

  private LeftScale() {}

  /**
   * The factor that turns the right side into the quantity; empty if the left sides do not say.
   *
   * @param quantity as the claim writes it
   */
  static Optional<Expr> of(List<LeftSide> sides, Expr quantity, Vocabulary words) {
    if (sides.stream().allMatch(LeftSide::isPlain)) {
      return Optional.of(Exprs.ONE);
    }
    List<Expr> named =
        Trees.nodes(quantity).stream().filter(node -> isResult(node, words)).limit(1).toList();
    Expr result = named.isEmpty() ? LeftSide.LABEL : named.get(0);
    return meant(sides, result)
        .flatMap(
            left -> {
              Expr spelt = Trees.rewrite(left, n -> n.equals(LeftSide.LABEL) ? result : n);
              if (factors(spelt).equals(factors(quantity))) {
                return Optional.of(Exprs.ONE);
              }
              // In any other quantity the label may name the whole, or only the entry in it.
              return result.equals(quantity) ? inverse(left) : Optional.empty();
            });
  }

  private static boolean isResult(Expr node, Vocabulary words) {
    Expr whole = node instanceof Expr.Entry entry ? entry.of() : node;
    return whole instanceof Expr.Call call
        ? call.function().equals("term")
        : whole instanceof Expr.Sym && words.usesElement(whole);
  }

  /** Of a chain whose sides differ, the one that has the entry's indices, or else its mirror's. */
  private static Optional<Expr> meant(List<LeftSide> sides, Expr result) {
    List<List<LeftSide>> choices = new ArrayList<>(List.of(sides));
    if (result instanceof Expr.Entry entry) {
      List<Integer> index = entry.indices();
      String last = index.size() == 2 ? index.get(1).toString() : "";
      List<String> own = List.of(index.get(0) + last, last + index.get(0));
      if (sides.stream()
          .map(LeftSide::digits)
          .allMatch(digits -> digits.length() >= index.size() && !own.contains(digits))) {
        // For K[1,1], -k_{13} may be its value, or its name in another numbering.
        return Optional.empty();
      }
      // In M_1 = -M_2 an index counts ends and not rows, so it picks no side for a vector.
      for (String digits : index.size() == 2 ? own : List.<String>of()) {
        choices.add(sides.stream().filter(side -> side.digits().equals(digits)).toList());
      }
    }
    return choices.stream()
        .filter(chosen -> chosen.stream().map(LeftSide::formula).distinct().count() == 1)
        .findFirst()
        .map(chosen -> chosen.get(0).formula());
  }

  /** One over what multiplies the label, if the side is such a product. */
  private static Optional<Expr> inverse(Expr left) {
    if (left.equals(LeftSide.LABEL)) {
      return Optional.of(Exprs.ONE);
    } else if (left instanceof Expr.Neg neg) {
      return inverse(neg.operand()).map(Exprs::neg);
    } else if (left instanceof Expr.Quotient quotient && !holdsLabel(quotient.denominator())) {
      return inverse(quotient.numerator()).map(rest -> times(quotient.denominator(), rest));
    } else if (left instanceof Expr.Product product) {
      Map<Boolean, List<Expr>> parts =
          product.factors().stream().collect(Collectors.partitioningBy(LeftScale::holdsLabel));
      List<Expr> labelled = parts.getOrDefault(true, List.of());
      Expr others = Exprs.product(parts.getOrDefault(false, List.of()));
      return labelled.size() == 1
          ? inverse(labelled.get(0)).map(rest -> Exprs.over(rest, others))
          : Optional.empty();
    }
    return Optional.empty();
  }

  private static Expr times(Expr factor, Expr rest) {
    if (rest instanceof Expr.Quotient quotient) {
      return Exprs.over(times(factor, quotient.numerator()), quotient.denominator());
    }
    return rest.equals(Exprs.ONE) ? factor : Exprs.times(factor, rest);
  }

  private static boolean holdsLabel(Expr formula) {
    return Trees.nodes(formula).contains(LeftSide.LABEL);
  }

  /** A product's factors in one order, however its fractions and its sign are placed. */
  private static List<String> factors(Expr formula) {
    return factors(formula, true).sorted().toList();
  }

  private static Stream<String> factors(Expr formula, boolean above) {
    if (formula instanceof Expr.Neg neg) {
      return Stream.concat(Stream.of(MINUS), factors(neg.operand(), above));
    } else if (formula instanceof Expr.Quotient quotient) {
      return Stream.concat(
          factors(quotient.numerator(), above), factors(quotient.denominator(), !above));
    } else if (formula instanceof Expr.Product product) {
      return product.factors().stream().flatMap(factor -> factors(factor, above));
    }
    return formula.equals(Exprs.ONE)
        ? Stream.empty()
        : Stream.of((above ? "*" : "/") + Formulas.plain(formula));
  }
}
