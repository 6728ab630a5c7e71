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
   */
  public record Step(String name, String remark, List<Expr> terms) {
    public String plainRemark() {
      return remark.replace("$", "");
    }
  }

  public static Steps of(Element element, int order) {
    return new StepWriter(Derivation.of(element), order).write();
  }
}
