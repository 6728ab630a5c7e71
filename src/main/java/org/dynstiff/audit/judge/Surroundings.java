package org.dynstiff.audit.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.Domain;

/**
 * What the symbols stand for at one place inside a claim's formula: under the claim's values, and
 * under each subs and integral around the place. Side conditions are tested here.
 *
 * @param domain holds whatever the symbols will be given, so algebra within it stays true
 * @param values what each bound symbol will be given, in the symbols that stay free
 * @param free the ranges of those
 */
record Surroundings(Domain domain, Map<String, Expr> values, Domain free) {
  /** A series says nothing of values further from zero than this. */
  private static final BigFraction NEAR_ZERO = new BigFraction(1, 1_000_000_000);

  /** How far the values are moved off a removable singularity, so that a witness has a value. */
  private static final Expr NUDGE = Exprs.num(new BigFraction(1, 73));

  /** The samples that show whether a value for s keeps a real part that is not negative. */
  private static final int SAMPLES_OF_S = 8;

  /** At the top of a claim's formulas. */
  static Surroundings of(ClaimDomain setting) {
    Domain free = setting.domain();
    ClaimStatement.Series series = setting.statement().series();
    if (series != null && free.real().containsKey(series.variable())) {
      List<Integer> sides = sides(free, series.variable(), Exprs.ZERO);
      free =
          free.with(
              series.variable(),
              new Interval(
                  sides.contains(-1) ? NEAR_ZERO.negate() : BigFraction.ZERO,
                  sides.contains(1) ? NEAR_ZERO : BigFraction.ZERO));
    }
    return new Surroundings(setting.domain(), Map.of(), free).with(setting.values());
  }

  /** The sides from which a symbol can come to a value within its range: 1 above, -1 below. */
  static List<Integer> sides(Domain domain, String name, Expr value) {
    Interval range = domain.real().get(name);
    Optional<BigFraction> place = Rationals.value(value);
    if (range == null) {
      return domain.rightHalfPlane().contains(name) ? List.of(1) : List.of(1, -1);
    } else if (place.isEmpty() || range.contains(place.get())) {
      return List.of(1, -1);
    }
    return List.of(range.high() != null && place.get().compareTo(range.high()) >= 0 ? -1 : 1);
  }

  /** Inside a subs. The values are written in the symbols of this place. */
  Surroundings with(Map<String, Expr> given) {
    Map<String, Expr> resolved = new HashMap<>(given);
    resolved.replaceAll((name, value) -> at(value));
    return bound(resolved);
  }

  private Surroundings bound(Map<String, Expr> resolved) {
    Domain wider = domain;
    for (Map.Entry<String, Expr> value : resolved.entrySet()) {
      String name = value.getKey();
      if (!isInRange(name, value.getValue())) {
        wider =
            isReal(value.getValue(), free) ? wider.with(name, Interval.REAL) : wider.without(name);
      }
    }
    Map<String, Expr> all = new HashMap<>(values);
    all.putAll(resolved);
    return new Surroundings(wider, all, free);
  }

  /** The share of the way from one limit to the other, for an integral at this place. */
  String share() {
    return "share'" + free.real().size();
  }

  /** Inside an integral. */
  Surroundings along(String variable, Expr from, Expr to) {
    Expr position =
        Exprs.plus(at(from), Exprs.times(Exprs.minus(at(to), at(from)), Exprs.sym(share())));
    return new Surroundings(
            domain, values, free.with(share(), new Interval(BigFraction.ZERO, BigFraction.ONE)))
        .bound(Map.of(variable, position));
  }

  /** With every value but one moved a little, within its range. */
  Surroundings nudged(String kept) {
    Map<String, Expr> moved = new HashMap<>(values);
    moved.replaceAll(
        (name, value) ->
            name.equals(kept)
                ? value
                : Exprs.plus(
                    value, Exprs.times(Exprs.num(sides(domain, name, value).get(0)), NUDGE)));
    return new Surroundings(domain, moved, free);
  }

  /** A formula of this place, in the symbols that stay free. */
  Expr at(Expr formula) {
    return Trees.substitute(formula, values);
  }

  /** 1 or -1 if a formula in the free symbols is shown to keep that sign, and otherwise 0. */
  int sign(Expr formula) {
    try {
      return Rationals.value(formula)
          .map(value -> value.getNumerator().signum())
          .orElseGet(() -> Algebra.sign(formula, free));
    } catch (NoResultException unknown) {
      return 0;
    }
  }

  /** Whether a formula in the free symbols is shown to be zero. */
  boolean isZero(Expr formula) {
    try {
      return Rationals.value(formula)
          .map(Rationals::isZero)
          .orElseGet(() -> Algebra.tidy(formula, free).equals(Exprs.ZERO));
    } catch (NoResultException unknown) {
      return false;
    }
  }

  /** Whether a formula is shown to be real. */
  static boolean isReal(Expr formula, Domain domain) {
    try {
      return Algebra.isReal(formula, domain);
    } catch (NoResultException unknown) {
      return false;
    }
  }

  /** The ends count, as what holds inside a range holds in the limit. */
  private boolean isInRange(String name, Expr value) {
    Interval range = domain.real().get(name);
    if (range == null) {
      return IntStream.range(0, SAMPLES_OF_S)
          .noneMatch(index -> new RoughValues(new SamplePoint(free, index)).of(value).re() < 0);
    }
    return isReal(value, free)
        && (range.low() == null || isAtLeast(value, Exprs.num(range.low())))
        && (range.high() == null || isAtLeast(Exprs.num(range.high()), value));
  }

  private boolean isAtLeast(Expr larger, Expr smaller) {
    return sign(Exprs.minus(larger, smaller)) > 0 || isZero(Exprs.minus(larger, smaller));
  }
}
