package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;

/** The sign of a formula, where the ranges of its symbols settle it term by term. */
final class InputSigns {
  /** A constant that is further from zero than this is not rounding. */
  private static final double CLEAR = 1e-9;

  private final ProgramInputs inputs;

  InputSigns(ProgramInputs inputs) {
    this.inputs = inputs;
  }

  OptionalInt of(ScalarValue number) {
    return number.constant() == null && Math.abs(number.machine()) > CLEAR
        ? OptionalInt.of((int) Math.signum(number.machine()))
        : of(inputs.atValues(number.formula()));
  }

  private OptionalInt of(Expr formula) {
    Optional<BigFraction> constant = Rationals.value(formula);
    if (constant.isPresent()) {
      return OptionalInt.of(constant.get().getNumerator().signum());
    } else if (formula instanceof Expr.Sym symbol) {
      Interval range =
          symbol.name().equals(Functions.PI) ? Interval.POSITIVE : inputs.range(symbol.name());
      BigFraction high = range.high();
      boolean negative = high != null && high.getNumerator().signum() <= 0;
      return (range.isPositive() || negative) && !inputs.isComplex(symbol.name())
          ? OptionalInt.of(negative ? -1 : 1)
          : OptionalInt.empty();
    }
    List<Integer> signs = new ArrayList<>();
    for (Expr part : Trees.children(formula)) {
      OptionalInt sign = of(part);
      if (sign.isEmpty()) {
        return sign;
      }
      signs.add(sign.getAsInt());
    }
    if (formula instanceof Expr.Sum) {
      return signs.contains(1) && signs.contains(-1)
          ? OptionalInt.empty()
          : OptionalInt.of(signs.contains(1) ? 1 : Collections.min(signs));
    } else if (formula instanceof Expr.Call call && call.function().equals("abs")) {
      return OptionalInt.of(Math.abs(signs.get(0)));
    } else if (formula instanceof Expr.Power power && power.exponent().equals(Exprs.num(2))) {
      return OptionalInt.of(Math.abs(signs.get(0)));
    } else if (formula instanceof Expr.Power
        || formula instanceof Expr.Call
        || formula instanceof Expr.Entry) {
      boolean keeps =
          formula instanceof Expr.Power
              || (formula instanceof Expr.Call call
                  && call.function().matches("sqrt|exp|cosh|sinh|tanh"));
      return keeps && signs.get(0) > 0 ? OptionalInt.of(1) : OptionalInt.empty();
    }
    return OptionalInt.of(
        signs.stream().reduce(formula instanceof Expr.Neg ? -1 : 1, (a, b) -> a * b));
  }
}
