package org.dynstiff.theory;

import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;

/**
 * An integral by x in a coefficient, such as the mass that lies outboard of a section. A taper acts
 * on the section properties inside it.
 *
 * @param integrand the factors that can vary along the member; constants stand outside
 */
public record MemberIntegral(Monomial integrand, Span span) {
  public static final String FUNCTION = "integral";

  /** The part of the member that is covered. */
  public enum Span {
    /** From end a to the section. */
    BEFORE,
    /** From the section to end b. */
    AFTER,
    WHOLE
  }

  public static boolean isOne(Expr node) {
    return node instanceof Expr.Call call && call.function().equals(FUNCTION);
  }

  public static boolean occursIn(Expr formula) {
    return Trees.nodes(formula).stream().anyMatch(MemberIntegral::isOne);
  }

  /** As a factor of a coefficient. */
  Symbol symbol() {
    Expr x = Symbol.X.written();
    Expr formula =
        Exprs.call(
            FUNCTION,
            integrand.written(BigFraction.ONE),
            x,
            span == Span.AFTER ? x : Exprs.ZERO,
            span == Span.BEFORE ? x : Symbol.L.written());
    Dimension dimension = Dimension.LENGTH;
    for (Map.Entry<Symbol, Integer> factor : integrand.powers().entrySet()) {
      dimension =
          dimension.times(factor.getKey().dimension().pow(new BigFraction(factor.getValue())));
    }
    Symbol plain = Symbol.compound(formula, dimension);
    return new Symbol(Formulas.plain(formula), dimension, plain.rank(), formula, this);
  }

  /** A product with each integral in it replaced by its integrand times L, which is of its size. */
  public static Monomial estimated(Monomial product) {
    Monomial estimate = product.only(symbol -> symbol.integral() == null);
    for (Map.Entry<Symbol, Integer> factor : product.powers().entrySet()) {
      MemberIntegral integral = factor.getKey().integral();
      if (integral != null) {
        estimate =
            estimate.times(integral.integrand.times(Monomial.of(Symbol.L)).pow(factor.getValue()));
      }
    }
    return estimate;
  }
}
