package org.dynstiff.symbolic.verify;

import java.util.List;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.symbolic.Abbreviation;
import org.dynstiff.symbolic.Derivation;

/**
 * The papers' route written out: the solutions' series, B, 1/B, and the products.
 *
 * @param route how the solutions were found
 * @param abbreviations the variables of the steps
 */
public record Steps(String route, List<Abbreviation> abbreviations, List<Step> steps) {
  /**
   * A series, as its terms from the lowest.
   *
   * @param remark what it is, with formulas between dollar signs
   * @param whole whether no further terms follow
   */
  public record Step(String name, String remark, List<Expr> terms, boolean whole) {
    public String plainRemark() {
      return remark.replace("$", "");
    }
  }

  /** Those of the engine that {@code derive} takes unless told otherwise. */
  public static Steps of(Element element, int order) {
    return of(Derivation.usual(element, order), order);
  }

  public static Steps of(Derivation derivation, int order) {
    return new StepWriter(derivation, order).write();
  }
}
