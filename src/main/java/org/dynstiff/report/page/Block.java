package org.dynstiff.report.page;

import java.util.List;
import org.dynstiff.formula.Expr;
import org.dynstiff.report.Table;
import org.dynstiff.symbolic.algebra.Matrix;

/** One part of a page. */
public sealed interface Block {
  /** A heading; level 1 is the page's title. */
  record Heading(int level, String text) implements Block {}

  /** Running text. */
  record Paragraph(List<Span> spans) implements Block {}

  /** A list. */
  record Bullets(List<Paragraph> items) implements Block {}

  /**
   * A name, and a factor times a sum that it equals, with one part of the sum a line.
   *
   * @param open whether the sum goes on, as a series does
   */
  record Equation(Expr left, Expr factor, List<Expr> lines, boolean open) implements Block {}

  /** A name, a common factor and a matrix. */
  record MatrixEquation(Expr left, Expr factor, Matrix<Expr> entries) implements Block {}

  /** A table of text. */
  record Tabular(Table table) implements Block {}
}
