package org.dynstiff.symbolic;

import java.util.List;
import java.util.Map;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Trees;

/** A name for a formula, used by the formulas that follow. */
public record Abbreviation(String name, Expr value) {
  /** The formula with every abbreviation written out. */
  public static Expr expand(Expr formula, List<Abbreviation> abbreviations) {
    Expr expanded = formula;
    for (int i = abbreviations.size() - 1; i >= 0; i--) {
      expanded =
          Trees.substitute(expanded, Map.of(abbreviations.get(i).name, abbreviations.get(i).value));
    }
    return expanded;
  }
}
