package org.dynstiff.symbolic;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.element.Element;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.input.InputException;

/** The place of a term in the series: it multiplies s^(2j) N^k. */
public record TermIndex(int j, int k) {
  public static final TermIndex GEOMETRIC = new TermIndex(0, 1);

  private static final List<String> NAMES = List.of("K", "M", "A1", "A2");

  public TermIndex {
    if (j < 0 || k < 0) {
      throw new InputException("term(" + j + "," + k + ") does not exist; count powers from 0");
    }
  }

  /** Every term with j + k up to the order, lowest first. */
  public static List<TermIndex> upTo(Element element, int order) {
    List<TermIndex> indices = new ArrayList<>();
    for (int n = 0; n <= order; n++) {
      for (int k = 0; k <= (element.theory().hasAxialForce() ? n : 0); k++) {
        indices.add(new TermIndex(n - k, k));
      }
    }
    return indices;
  }

  public int order() {
    return j + k;
  }

  /** The term as a quantity of a claims file. The series holds minus Kg times N. */
  public String name() {
    if (equals(GEOMETRIC)) {
      return "-Kg";
    }
    return k == 0 && j < NAMES.size() ? NAMES.get(j) : "term(" + j + "," + k + ")";
  }

  /** The name without that sign. */
  public String bareName() {
    return name().replace("-", "");
  }

  /** The power s^(2j) N^k. */
  public Expr power() {
    return Exprs.times(Exprs.pow(Exprs.sym("s"), 2 * j), Exprs.pow(Exprs.sym("N"), k));
  }
}
