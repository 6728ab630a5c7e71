package org.dynstiff.report.page;

import java.util.List;
import org.dynstiff.formula.Expr;

/** A piece of running text. */
public sealed interface Span {
  /** Text that stays as it is. */
  record Text(String text) implements Span {}

  /** A command or a name in a program. */
  record Code(String text) implements Span {}

  /** Formulas that equal one another, or one formula. */
  record Math(List<Expr> sides) implements Span {}

  /** A link to a file beside the page. */
  record Link(String text, String target) implements Span {}
}
