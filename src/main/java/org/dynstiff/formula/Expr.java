package org.dynstiff.formula;

import java.math.BigDecimal;
import java.util.List;

/** A formula as an immutable tree, in the shape in which it was written. */
public sealed interface Expr {
  /** A number that is not negative. Its scale keeps the digits as printed: 18.60 is not 18.6. */
  record Num(BigDecimal value) implements Expr {}

  /** A symbol, an abbreviation, or one of the constants {@code pi} and {@code euler}. */
  record Sym(String name) implements Expr {}

  /** Minus its operand. A difference is a sum that holds a negation. */
  record Neg(Expr operand) implements Expr {}

  /** Two or more terms. */
  record Sum(List<Expr> terms) implements Expr {
    public Sum {
      terms = List.copyOf(terms);
    }
  }

  /** Two or more factors. */
  record Product(List<Expr> factors) implements Expr {
    public Product {
      factors = List.copyOf(factors);
    }
  }

  /** A fraction. */
  record Quotient(Expr numerator, Expr denominator) implements Expr {}

  /** The principal value of a power. */
  record Power(Expr base, Expr exponent) implements Expr {}

  /** A function applied to its arguments, such as {@code log(1 + r)} or {@code term(1, 1)}. */
  record Call(String function, List<Expr> arguments) implements Expr {
    public Call {
      arguments = List.copyOf(arguments);
    }
  }

  /** One entry of a matrix or vector, such as {@code M[2,2]}, counted from 1. */
  record Entry(Expr of, List<Integer> indices) implements Expr {
    public Entry {
      indices = List.copyOf(indices);
    }
  }
}
