package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.symbolic.proof.Algebra;

/** Writes the right formulas for people to read. */
final class Corrections {
  /** The digits of a value that has no formula, if so many can be had. */
  private static final int DIGITS = 30;

  /** A larger formula is left as it was derived, as multiplying it out would take long. */
  private static final int LARGEST_TIDIED = 2000;

  private final ClaimDomain setting;
  private final Map<Expr, Expr> shortened = new HashMap<>();

  Corrections(ClaimDomain setting) {
    this.setting = setting;
  }

  Fault fault(Failure failure) {
    ClaimStatement statement = setting.statement();
    Expr factor = statement.printed().factor();
    if (statement.relation() != ClaimStatement.Relation.EQUAL) {
      return new Fault(failure.place(), failure.cell().formula(), null, failure.counterexample());
    }
    if (statement.series() != null) {
      return new Fault(
          failure.place(),
          readable(failure.printed()).orElse(failure.cell().formula()),
          readable(failure.right()).orElse(null),
          failure.counterexample());
    }
    return new Fault(
        failure.place(),
        Exprs.times(factor, failure.cell().formula()),
        readable(failure.right()).orElse(null),
        failure.counterexample());
  }

  /** The right formula of a claim that is no matrix; for a series, up to its last power. */
  Optional<Expr> whole(List<Failure> failures) {
    ClaimStatement statement = setting.statement();
    ClaimStatement.Series series = statement.series();
    if (!statement.printed().isScalar() || statement.relation() != ClaimStatement.Relation.EQUAL) {
      return Optional.empty();
    }
    if (series == null) {
      return readable(failures.get(0).right());
    }
    Expr right = setting.right(failures.get(0).cell());

    List<Expr> terms = new ArrayList<>();
    for (Map.Entry<BigFraction, Expr> term :
        setting.series(right, series.variable(), series.through()).entrySet()) {
      Optional<Expr> coefficient = readable(term.getValue());
      if (coefficient.isEmpty()) {
        return Optional.empty();
      }
      terms.add(
          Exprs.times(
              coefficient.get(),
              Exprs.pow(Exprs.sym(series.variable()), Exprs.num(term.getKey()))));
    }
    return Optional.of(Exprs.sum(terms))
        .filter(sum -> Judge.agreeBelowZero(setting, right, sum, series));
  }

  /** The shorter of a formula and its tidy form; a number, if there is no formula but one value. */
  Optional<Expr> readable(Expr formula) {
    return setting.explicit(formula).map(this::shortest).or(() -> number(formula));
  }

  /** Functions are kept as they are, since the algebra would write them as exponentials. */
  private Expr shortest(Expr formula) {
    Expr plain = Trees.rewrite(formula, Corrections::folded);
    if (Trees.size(plain) > LARGEST_TIDIED) {
      return plain;
    }
    Map<Expr, Expr> letters = new HashMap<>();
    Expr hidden = hide(plain, letters);
    Map<String, Expr> functions = new HashMap<>();
    letters.forEach((function, letter) -> functions.put(Formulas.plain(letter), function));
    List<Expr> forms = new ArrayList<>(List.of(Trees.substitute(hidden, functions)));
    tidy(hidden).map(form -> Trees.substitute(form, functions)).ifPresent(forms::add);
    if (letters.keySet().stream().allMatch(Corrections::isRoot)) {
      tidy(plain).ifPresent(forms::add);
    }
    return Collections.min(forms, Comparator.comparingInt(form -> Formulas.plain(form).length()));
  }

  private Optional<Expr> tidy(Expr formula) {
    try {
      return Optional.of(Algebra.tidy(formula, setting.domain()));
    } catch (NoResultException e) {
      return Optional.empty();
    }
  }

  private static boolean isRoot(Expr node) {
    return node instanceof Expr.Call call
        ? call.function().equals("sqrt")
        : node instanceof Expr.Power power
            && Rationals.value(power.exponent()).filter(Rationals::isWhole).isEmpty();
  }

  /**
   * Puts a letter for each root and each function but the logarithm, whose arguments are tidied.
   */
  private Expr hide(Expr node, Map<Expr, Expr> letters) {
    if (isRoot(node) || (node instanceof Expr.Call call && !call.function().equals("log"))) {
      Expr function = shortened.get(node);
      if (function == null) {
        function = Trees.mapChildren(node, this::shortest);
        shortened.put(node, function);
      }
      return letters.computeIfAbsent(function, key -> Exprs.sym("~" + letters.size()));
    }
    return Trees.mapChildren(node, child -> hide(child, letters));
  }

  /** Drops unit factors, and turns (i omega)^2 into -omega^2. */
  private static Expr folded(Expr node) {
    if (node instanceof Expr.Power power
        && power.exponent().equals(Exprs.num(2))
        && power.base() instanceof Expr.Product product
        && product.factors().get(0).equals(Functions.IMAGINARY_UNIT)) {
      return Exprs.neg(
          Exprs.pow(Exprs.product(product.factors().subList(1, product.factors().size())), 2));
    }
    return node instanceof Expr.Product product ? Exprs.product(product.factors()) : node;
  }

  private Optional<Expr> number(Expr formula) {
    if (!Trees.symbols(formula).isEmpty()) {
      return Optional.empty();
    }
    ComplexBall value;
    try {
      value = setting.probe(new SamplePoint(setting.domain(), 0), 2 * DIGITS).value(formula);
    } catch (NoValueException e) {
      return Optional.empty();
    }
    int digits =
        (int) Math.max(1, Math.min(DIGITS, (value.size() - value.error()) * Math.log10(2) - 1));
    Function<Ball, Expr> part =
        ball -> {
          Expr size = new Expr.Num(ball.toBigDecimal(digits).abs());
          return ball.sign() == 0 ? Exprs.ZERO : ball.sign() < 0 ? Exprs.neg(size) : size;
        };
    return Optional.of(
        Exprs.plus(
            part.apply(value.re()), Exprs.times(part.apply(value.im()), Functions.IMAGINARY_UNIT)));
  }
}
