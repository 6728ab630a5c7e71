package org.dynstiff.audit.judge;

import java.util.function.Function;
import org.dynstiff.formula.DoubleArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;

/** Values in doubles. They choose where to look, and never decide a verdict. */
final class RoughValues {
  private final DoubleArithmetic doubles;

  RoughValues(SamplePoint sample) {
    this(name -> complex(sample.value(name)));
  }

  RoughValues(Function<String, Complex> symbols) {
    doubles = new DoubleArithmetic(symbols);
  }

  static Complex complex(ExactComplex value) {
    return new Complex(Numbers.toDouble(value.re()), Numbers.toDouble(value.im()));
  }

  /** Whether a formula holds only functions that doubles work out at once. */
  static boolean areQuick(Expr formula) {
    return Trees.nodes(formula).stream()
        .allMatch(
            node ->
                !(node instanceof Expr.Call call)
                    || (call.arguments().size() == 1
                        && Functions.ARITY.containsKey(call.function())));
  }

  /** NaN where there is no value. */
  Complex of(Expr formula) {
    try {
      return doubles.value(formula);
    } catch (NoResultException noValue) {
      return Complex.NAN;
    }
  }
}
