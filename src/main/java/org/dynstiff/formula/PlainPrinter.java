package org.dynstiff.formula;

import java.math.BigDecimal;
import java.util.List;

/** Writes plain infix text with no more brackets than it needs. */
final class PlainPrinter {
  /** A number that would need more zeros than this is written with an exponent. */
  private static final int MOST_ZEROS = 8;

  private final StringBuilder text = new StringBuilder();

  private PlainPrinter() {}

  static String print(Expr formula) {
    PlainPrinter printer = new PlainPrinter();
    printer.write(formula);
    return printer.text.toString();
  }

  static String number(BigDecimal value) {
    boolean plain = value.scale() >= 0 && value.scale() - value.precision() < MOST_ZEROS;
    return plain ? value.toPlainString() : value.toString().replace("E+", "e").replace('E', 'e');
  }

  static boolean isAtom(Expr node) {
    return node instanceof Expr.Num
        || node instanceof Expr.Sym
        || node instanceof Expr.Call
        || node instanceof Expr.Entry;
  }

  static boolean isSigned(Expr node) {
    return node instanceof Expr.Sum || node instanceof Expr.Neg;
  }

  private void write(Expr node) {
    if (node instanceof Expr.Num number) {
      text.append(number(number.value()));
    } else if (node instanceof Expr.Sym symbol) {
      text.append(symbol.name());
    } else if (node instanceof Expr.Neg neg) {
      text.append('-');
      write(neg.operand(), isSigned(neg.operand()));
    } else if (node instanceof Expr.Sum sum) {
      write(sum.terms().get(0));
      sum.terms().subList(1, sum.terms().size()).forEach(this::writeTerm);
    } else if (node instanceof Expr.Product product) {
      writeAll(product.factors(), "*", true);
    } else if (node instanceof Expr.Quotient quotient) {
      Expr below = quotient.denominator();
      write(quotient.numerator(), isSigned(quotient.numerator()));
      text.append('/');
      write(below, !isAtom(below) && !(below instanceof Expr.Power));
    } else if (node instanceof Expr.Power power) {
      write(power.base(), !isAtom(power.base()));
      text.append('^');
      write(power.exponent(), !isAtom(power.exponent()));
    } else if (node instanceof Expr.Call call) {
      text.append(call.function()).append('(');
      writeAll(call.arguments(), ", ", false);
      text.append(')');
    } else if (node instanceof Expr.Entry entry) {
      write(entry.of());
      text.append(entry.indices().toString().replace(" ", ""));
    }
  }

  private void writeTerm(Expr term) {
    if (term instanceof Expr.Sum inner) {
      inner.terms().forEach(this::writeTerm);
    } else if (term instanceof Expr.Neg neg) {
      text.append(" - ");
      write(neg.operand(), isSigned(neg.operand()));
    } else {
      text.append(" + ");
      write(term);
    }
  }

  private void writeAll(List<Expr> nodes, String separator, boolean factors) {
    String before = "";
    for (Expr node : nodes) {
      text.append(before);
      write(node, factors && isSigned(node));
      before = separator;
    }
  }

  private void write(Expr node, boolean bracketed) {
    text.append(bracketed ? "(" : "");
    write(node);
    text.append(bracketed ? ")" : "");
  }
}
