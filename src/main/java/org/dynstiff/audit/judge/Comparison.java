package org.dynstiff.audit.judge;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dynstiff.audit.claim.Statement;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.Elementary;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.ExactComplex;
import org.jspecify.annotations.Nullable;

/**
 * Two formulas and how they are said to compare, tested one point at a time.
 *
 * @param allowance how far apart they may be; null if they must be equal
 */
record Comparison(
    Setting setting,
    Expr right,
    Expr printed,
    Statement.Relation relation,
    @Nullable Expr allowance) {
  /** Enough for printed numbers and inequalities, as a rule. */
  static final int COARSE_DIGITS = 20;

  /** What "agrees" promises. */
  static final int AGREED_DIGITS = 40;

  static final int WORKING_DIGITS = 60;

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
   * @param onCut whether a root or logarithm on the way was not real
   * @param obstacle why the point shows nothing
   */
  record Test(Shows shows, @Nullable Counterexample values, boolean onCut, String obstacle) {}

  boolean isExact() {
    return allowance == null && relation == Statement.Relation.EQUAL;
  }

  /** The symbols that are left free, in the order of reports. */
  List<String> symbols() {
    Set<String> present = Trees.symbols(Exprs.call("both", right, printed));
    return setting.symbols().stream().filter(present::contains).toList();
  }

  Test at(Sample sample, boolean closedForms) {
    // A radius is quick in doubles and slow beyond, and most wrong ones are wrong early.
    boolean coarse = !isExact() || setting.symbols().contains(Vocabulary.RADIUS);
    return at(sample, coarse ? COARSE_DIGITS : WORKING_DIGITS, closedForms);
  }

  Test at(Sample sample, int firstDigits, boolean closedForms) {
    String obstacle = "";
    int digits = firstDigits;
    int retries = RETRIES + (firstDigits == COARSE_DIGITS ? 1 : 0);
    for (int attempt = 0; attempt <= retries; attempt++, digits *= 3) {
      try {
        Test test = at(sample, new Probe(setting, sample, digits, closedForms), attempt == retries);
        if (test.shows() != Shows.NOTHING) {
          return test;
        }
        obstacle = test.obstacle();
      } catch (NoValueException e) {
        obstacle = String.valueOf(e.getMessage());
        if (e.isDefinite()) {
          break;
        }
      }
    }
    return new Test(Shows.NOTHING, null, false, obstacle);
  }

  private Test at(Sample sample, Probe probe, boolean last) {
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
    if (relation != Statement.Relation.EQUAL) {
      int wanted = relation == Statement.Relation.GREATER ? -1 : 1;
      if (equal || difference.im().sign() != 0 || difference.re().sign() == -wanted) {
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
    } else if (last || difference.isNonZero()) {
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
        probe.leftTheReals(),
        "the two sides are known to only " + known + " digits, which agree");
  }

  Counterexample counterexample(
      Sample sample, ComplexBall said, ComplexBall truth, ComplexBall difference) {
    Map<String, ExactComplex> at = new LinkedHashMap<>();
    symbols().forEach(name -> at.put(name, sample.value(name)));
    return new Counterexample(sample, Collections.unmodifiableMap(at), said, truth, difference);
  }
}
