package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.List;
import java.util.function.Function;
import java.util.stream.Collectors;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.report.Escape;

/** A claim's formulas and the definitions of its names in MathML, with each difference marked. */
final class HtmlFormulas {
  /** A larger formula is shown as text, which a browser can break into lines. */
  private static final int LARGEST_TYPESET = 1500;

  private HtmlFormulas() {}

  static String sides(ShownClaim claim) {
    StringBuilder html = new StringBuilder();
    for (ShownClaim.Sides sides : claim.sides()) {
      html.append("<div class=\"sides\"><div class=\"side\"><b>" + claim.side() + "</b>")
          .append(scrolling(equation(sides.printed(), true)))
          .append("</div>\n");
      if (!sides.right().isEmpty()) {
        html.append("<div class=\"side\"><b>right</b>");
        sides.right().forEach(right -> html.append(right(right)));
        html.append("</div>");
      }
      html.append("</div>\n");
    }
    return html.toString();
  }

  private static String right(ShownClaim.Right right) {
    ShownFormula formula = right.formula();
    return scrolling(
        (right.place().isEmpty() ? "" : "<code>" + Escape.xml(right.place()) + "</code> ")
            + (formula == null
                ? Escape.xml(right.words())
                : equation(formula, right.place().isEmpty())));
  }

  static String where(List<SourceNotation.Definition> definitions) {
    List<String> parts = new ArrayList<>();
    for (SourceNotation.Definition definition : definitions) {
      Expr formula = definition.formula();
      String names =
          definition.names().stream().map(Formulas::mathml).collect(Collectors.joining(", "));
      parts.add(
          formula == null
              ? names + ": " + Escape.xml(definition.meaning())
              : "<span class=\"scroll\">"
                  + equation(ShownFormula.of(definition.names().get(0), formula), true)
                  + "</span>");
    }
    return parts.isEmpty()
        ? ""
        : "<p class=\"where\">Here " + String.join(";\n", parts) + ".</p>\n";
  }

  private static String scrolling(String content) {
    return "<div class=\"scroll\">" + content + "</div>\n";
  }

  private static String equation(ShownFormula shown, boolean withLeft) {
    if (shown.isScalar() && Trees.size(shown.whole()) > LARGEST_TYPESET) {
      return "<code>" + Escape.xml(Formulas.plain(shown.whole())) + "</code>";
    }
    Function<Expr, String> set =
        formula -> Formulas.mathmlContent(formula, shown.marked()::contains);
    StringBuilder math = new StringBuilder("<math displaystyle=\"true\">");
    if (withLeft) {
      math.append(Formulas.mathmlContent(shown.left(), node -> false))
          .append("<mo>")
          .append(Escape.xml(shown.relation()))
          .append("</mo>");
    }
    boolean scaled = !shown.factor().equals(Exprs.ONE);
    if (scaled) {
      String factor = set.apply(shown.factor());
      math.append(shown.factor() instanceof Expr.Sum ? fenced("(", factor, ")") : factor);
    }
    if (shown.isScalar()) {
      String formula = set.apply(shown.cells().get(0).formula());
      return math.append(scaled ? fenced("(", formula, ")") : formula).append("</math>").toString();
    }
    StringBuilder table = new StringBuilder("<mtable>");
    for (List<Expr> row : shown.rows()) {
      table.append("<mtr>");
      row.forEach(cell -> table.append("<mtd>").append(set.apply(cell)).append("</mtd>"));
      table.append("</mtr>");
    }
    return math.append(fenced("[", table + "</mtable>", "]")).append("</math>").toString();
  }

  private static String fenced(String open, String inside, String close) {
    return "<mrow><mo>" + open + "</mo>" + inside + "<mo>" + close + "</mo></mrow>";
  }
}
