package org.dynstiff.publish;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Powers;
import org.dynstiff.algebra.Variable;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.report.page.Page;
import org.dynstiff.report.series.SeriesPage;
import org.dynstiff.symbolic.ClosedForm;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.FractionWriter;
import org.dynstiff.symbolic.SeriesExpansion;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Coupling;

/** Typeset passages that the derivation pages and the notebooks share. */
final class Passages {
  private Passages() {}

  /** The element's first-order system, one equation a line. */
  static void governingSystem(Page page, Element element) {
    List<String> state = element.theory().state();
    for (int row = 0; row < state.size(); row++) {
      List<Expr> terms = new ArrayList<>();
      for (Coupling coupling : element.theory().system()) {
        if (coupling.row() == row) {
          Expr term =
              local(element, coupling.coefficient(), Exprs.sym(state.get(coupling.column())));
          Expr rest = Exprs.minus(Exprs.ONE, local(element, coupling.totalSoftening(), Exprs.ONE));
          terms.add(Exprs.times(Exprs.over(Exprs.ONE, rest), term));
        }
      }
      page.equation(Formulas.parse("d*" + state.get(row) + "/(d*x)"), Exprs.sum(terms));
    }
  }

  /** A coefficient with its section properties at xi, times a variable. */
  private static Expr local(Element element, Coefficient coefficient, Expr variable) {
    FractionWriter writer =
        FractionWriter.spelledOut(element.theory(), Exprs.sym("r")).along(Exprs.sym("xi"));
    List<Expr> terms = new ArrayList<>();
    for (Coefficient.Term term : coefficient.terms()) {
      Fraction taper = Fraction.of(Powers.of(Variable.XI, element.power(term.monomial())));
      terms.add(writer.write(taper.times(term.number()), term.monomial()));
    }
    return Exprs.fractionProduct(Exprs.sum(terms), variable);
  }

  static void closedForm(Page page, ClosedForm form) {
    form.abbreviations().forEach(name -> page.equation(Exprs.sym(name.name()), name.value()));
    page.matrix(Exprs.sym("S"), Exprs.ONE, form.matrix());
  }

  /** One term of an element's series. */
  static void term(Page page, Element element, int j, int k) {
    SeriesExpansion expansion =
        Derivation.usual(element, j + k)
            .expand(List.of(TermIndex.of(element.theory(), j, k)), Point.NONE);
    SeriesPage.matrix(page, expansion.terms().get(0));
    SeriesPage.where(page, expansion.abbreviations());
  }
}
