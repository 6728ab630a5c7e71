package org.dynstiff.audit.judge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.Elementary;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.symbolic.integral.NoIntegralException;
import org.jspecify.annotations.Nullable;

/**
 * Two formulas and how they are said to compare, tested one point at a time.
 *
 * @param allowance how far apart they may be; null if they must be equal
 * @param bounded whether a tolerance or a relation bounds the deviation, so that it has a worst
 *     point
 */
record Comparison(
    ClaimDomain setting,
    Expr right,
    Expr printed,
    ClaimStatement.Relation relation,
    @Nullable Expr allowance,
    boolean bounded) {
  /** Enough for printed numbers and inequalities, as a rule. */
  static final int COARSE_DIGITS = 20;

  /** What "agrees" promises. */
  static final int AGREED_DIGITS = 40;

  static final int WORKING_DIGITS = 60;

  /** An error is known to so many digits, so that rounding makes no peak in it. */
  private static final int ERROR_DIGITS = 9;

  /** The precision is tripled this often before a point is given up. */
  private static final int RETRIES = 2;

  /** What a point shows. */
  enum Shows {
    /** No digit differs. */
    EQUAL,
    /** The sides differ, but as the claim allows. */
    ALLOWED,
    DIFFERENT,
    NOTHING
  }

  /**
   * The result at one point.
   *
   * @param values present if the sides differ
   * @param obstacle why the point shows nothing
   * @param deviation the size of a {@link Deviation}
   */
  record Test(Shows shows, @Nullable Counterexample values, String obstacle, double deviation) {}

  /** As the statement compares; {@code rounding} is allowed unless it has a tolerance. */
  static Comparison of(ClaimDomain setting, Expr right, Expr printed, @Nullable Expr rounding) {
    BigFraction tolerance = setting.statement().tolerance();
    Expr allowance =
        tolerance == null
            ? rounding
            : Rationals.isZero(tolerance) ? null : Exprs.times(Exprs.num(tolerance), right);
    ClaimStatement.Relation relation = setting.statement().relation();
    boolean bounded =
        relation != ClaimStatement.Relation.EQUAL || (tolerance != null && allowance != null);
    return new Comparison(setting, right, printed, relation, allowance, bounded);
  }

  /** Empty if the point shows nothing. */
  Optional<Deviation> deviation(SamplePoint sample, Test test) {
    boolean fails = test.shows() == Shows.DIFFERENT;
    return test.shows() == Shows.NOTHING
        ? Optional.empty()
        : Optional.of(new Deviation(sample, test.deviation(), !isSignTest(), fails));
  }

  private boolean isSignTest() {
    return relation != ClaimStatement.Relation.EQUAL
        && Rationals.value(printed).filter(Rationals::isZero).isPresent();
  }

  boolean isExact() {
    return allowance == null && relation == ClaimStatement.Relation.EQUAL;
  }

  /** The symbols that are left free, in the order of reports. */
  List<String> symbols() {
    Set<String> present = Trees.symbols(Exprs.call("both", right, printed));
    return setting.symbols().stream().filter(present::contains).toList();
  }

  private boolean isOfRadius() {
    return setting.isOfRadius();
  }

  /** As {@link #at}, but with S in doubles if it has no closed form and they are enough. */
  Test estimate(SamplePoint sample) {
    Test test =
        bounded && !isOfRadius() ? at(sample, COARSE_DIGITS, PointValues.Route.DOUBLES) : null;
    return test == null || (test.shows() == Shows.NOTHING && needsSteps())
        ? at(sample, PointValues.Route.CLOSED_FORM)
        : test;
  }

  /** What a point shows. Doubles may pass it, but a counterexample never rests on them. */
  Test judged(SamplePoint sample) {
    Test test = estimate(sample);
    return test.shows() == Shows.DIFFERENT && bounded && needsSteps()
        ? at(sample, PointValues.Route.CLOSED_FORM)
        : test;
  }

  /** Whether the sides differ in doubles, which is a reason to spend Taylor steps on a point. */
  boolean looksWrong(SamplePoint sample) {
    int digits = isOfRadius() ? COARSE_DIGITS : WORKING_DIGITS;
    try {
      PointValues probe = new PointValues(setting, sample, digits, PointValues.Route.DOUBLES);
      return at(sample, probe, false).shows() == Shows.DIFFERENT;
    } catch (NoValueException e) {
      return false;
    }
  }

  private boolean needsSteps() {
    return setting.explicit(Exprs.call("both", right, printed)).isEmpty();
  }

  Test at(SamplePoint sample, PointValues.Route route) {
    // A radius is quick in doubles and slow beyond, and most wrong ones are wrong early.
    boolean coarse = !isExact() || isOfRadius();
    return at(sample, coarse ? COARSE_DIGITS : WORKING_DIGITS, route);
  }

  Test at(SamplePoint sample, int firstDigits, PointValues.Route route) {
    Optional<String> noMember = setting.members().fault(sample);
    if (noMember.isPresent()) {
      return new Test(Shows.NOTHING, null, noMember.get(), 0);
    }
    String obstacle = "";
    int digits = firstDigits;
    int retries = RETRIES + (firstDigits == COARSE_DIGITS ? 1 : 0);
    for (int attempt = 0; attempt <= retries; attempt++, digits *= 3) {
      try {
        Test test = at(sample, new PointValues(setting, sample, digits, route), attempt == retries);
        if (test.shows() != Shows.NOTHING) {
          return test;
        }
        obstacle = test.obstacle();
      } catch (NoIntegralException diverges) {
        // A claim must hold for all values in its ranges, so this point is not just passed over.
        throw diverges;
      } catch (NoValueException e) {
        obstacle = String.valueOf(e.getMessage());
        if (e.isDefinite()) {
          break;
        }
      }
    }
    return new Test(Shows.NOTHING, null, obstacle, 0);
  }

  private Test at(SamplePoint sample, PointValues probe, boolean last) {
    ComplexBall said = probe.value(printed);
    ComplexBall truth = probe.value(right);
    ComplexBall difference = said.minus(truth);
    double size = Math.max(said.size(), truth.size());
    boolean bothVanish = last && !said.isNonZero() && !truth.isNonZero();
    boolean equal =
        difference.isZero()
            || (!difference.isNonZero()
                && difference.error() < (bothVanish ? 0 : size) - Ball.bitsFor(AGREED_DIGITS + 1));
    Shows shows = Shows.NOTHING;
    if (relation != ClaimStatement.Relation.EQUAL) {
      int wanted = relation == ClaimStatement.Relation.GREATER ? -1 : 1;
      // Far out, a strict inequality such as tanh(x) < 1 may hold by less than any digit shows.
      boolean tie = difference.isZero() || (equal && sample.isModerate());
      if (tie || difference.im().sign() != 0 || difference.re().sign() == -wanted) {
        shows = Shows.DIFFERENT;
      } else if (difference.re().sign() == wanted) {
        shows = Shows.ALLOWED;
      }
    } else if (equal) {
      shows = Shows.EQUAL;
    } else if (allowance == null) {
      shows =
          difference.isNonZero() && (last || difference.hasDigits(3))
              ? Shows.DIFFERENT
              : Shows.NOTHING;
    } else if (last || isMeasured(difference, size, probe)) {
      Ball excess = Elementary.abs(difference).minus(Elementary.abs(probe.value(allowance))).re();
      boolean tie = last && excess.bound() < size - Ball.bitsFor(AGREED_DIGITS);
      shows =
          excess.sign() > 0
              ? Shows.DIFFERENT
              : excess.sign() < 0 || tie ? Shows.ALLOWED : Shows.NOTHING;
    }
    Counterexample values =
        shows == Shows.DIFFERENT ? counterexample(sample, said, truth, difference) : null;
    int known = (int) Math.max(0, (size - difference.error()) * Math.log10(2));
    return new Test(
        shows,
        values,
        "the two sides are known to only " + known + " digits, which agree",
        difference.isNonZero() ? deviation(said, truth, difference) : 0);
  }

  /** Whether more digits would not change the size of a difference, or cannot be had. */
  private boolean isMeasured(ComplexBall difference, double size, PointValues probe) {
    return (difference.isNonZero() && (difference.hasDigits(ERROR_DIGITS) || isOfRadius()))
        || (isOfRadius()
            && allowance != null
            && difference.bound() < probe.value(allowance).size() - Ball.bitsFor(1))
        || (probe.route() == PointValues.Route.DOUBLES
            && difference.error() < size - Ball.bitsFor(ERROR_DIGITS - 1)
            && needsSteps());
  }

  private double deviation(ComplexBall said, ComplexBall truth, ComplexBall difference) {
    ComplexBall scale =
        relation == ClaimStatement.Relation.EQUAL ? truth : isSignTest() ? ComplexBall.ONE : said;
    double size =
        scale.isNonZero()
            ? Math.min(Double.MAX_VALUE, StrictMath.pow(2, modulus(difference) - modulus(scale)))
            : Double.MAX_VALUE;
    boolean holds =
        difference.im().sign() == 0
            && difference.re().sign() == (relation == ClaimStatement.Relation.GREATER ? -1 : 1);
    return relation != ClaimStatement.Relation.EQUAL && holds ? -size : size;
  }

  /** The logarithm, to the base two, of the modulus. */
  private static double modulus(ComplexBall value) {
    long shift = (long) value.size();
    return shift + StrictMath.log(value.scaled(-shift).toComplex().abs()) / StrictMath.log(2);
  }

  Counterexample counterexample(
      SamplePoint sample, ComplexBall said, ComplexBall truth, ComplexBall difference) {
    Map<String, ExactComplex> at = new LinkedHashMap<>();
    symbols().forEach(name -> at.put(name, sample.value(name)));
    return new Counterexample(sample, Collections.unmodifiableMap(at), said, truth, difference);
  }
}
