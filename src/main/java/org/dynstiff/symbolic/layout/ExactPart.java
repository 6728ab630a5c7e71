package org.dynstiff.symbolic.layout;

import java.util.List;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import org.dynstiff.element.Element;
import org.dynstiff.element.layout.PartDefinition;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.verify.CheckedTerms;

/**
 * A part that solves its own equations. Whole load vectors are kept, as callers ask entry by entry.
 */
final class ExactPart implements PartFormulas {
  private final Element element;
  private final CheckedTerms checked;
  private final Map<NodalLoad, List<Expr>> loads = new ConcurrentHashMap<>();

  ExactPart(Element element) {
    this.element = element;
    checked = new CheckedTerms(element);
  }

  @Override
  public Expr term(TermIndex index, int row, int column) {
    return checked.entry(TermIndex.of(element.theory(), index.powers()), row, column);
  }

  @Override
  public Expr staticLoad(NodalLoad load, int row) {
    List<Expr> entries = loads.get(load);
    if (entries == null) {
      entries = checked.loads(load.isUniform(), load.freedom(), Exprs.sym(PartDefinition.XBAR));
      loads.put(load, entries);
    }
    return entries.get(row);
  }

  @Override
  public Expr stiffness(DynamicValues values, int row, int column) {
    return values.stiffness(row, column);
  }

  @Override
  public Expr load(DynamicValues values, NodalLoad load, int row) {
    return values.load(load, row);
  }
}
