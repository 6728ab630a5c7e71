package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.SortedMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.symbolic.integral.NoIntegralException;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.symbolic.proof.Singularities;

/**
 * Gives values to symbols. Where a formula has no value there, it takes the limit, which must be
 * the same from every side that the ranges allow.
 */
public final class Substitution {
  /** The offset from a singular value; no user's symbol can have this name. */
  private static final String OFFSET = "h'";

  /** A denominator that is still not told from zero at this many digits is taken to be zero. */
  private static final List<Integer> DIGITS = List.of(Comparison.COARSE_DIGITS, 400);

  /** A formula grows without bound at the given values. */
  public static final class UnboundedException extends NoResultException {
    private static final long serialVersionUID = 1L;

    UnboundedException(String name) {
      super("a formula has a pole: it grows without bound as " + name + " nears its value");
    }
  }

  private final ClaimDomain setting;
  private final Domain domain;
  private String obstacle = "";

  Substitution(ClaimDomain setting, Domain domain) {
    this.setting = setting;
    this.domain = domain;
  }

  Expr of(Expr formula, Map<String, Expr> values) {
    Expr direct = Trees.substitute(formula, values);
    if (direct == formula) {
      return direct;
    } else if (hasValue(direct)) {
      requireNoRegionWithoutValue(direct);
      Trees.nodes(formula).stream()
          .filter(Quadrature::isOne)
          .forEach(call -> requireNoHiddenPole(call, values));
      return direct;
    }
    // Zeros are the likely singular values, and their limits are simplest once the rest is known.
    List<String> names = new ArrayList<>(values.keySet());
    names.sort(Comparator.comparing(name -> Exprs.ZERO.equals(values.get(name))));
    Expr result = formula;
    for (String name : names) {
      Expr value = Objects.requireNonNull(values.get(name));
      Expr next = Trees.substitute(result, Map.of(name, value));
      result = next == result || hasValue(next) ? next : limit(result, name, value);
    }
    new JointLimit(setting, domain, formula, values).require(result);
    return result;
  }

  /** At a = 0, a/(sqrt(b^2 + a) + b) looks like 0, but for negative b it is 0/0. */
  private void requireNoRegionWithoutValue(Expr formula) {
    for (Expr pole : Singularities.poles(formula)) {
      if (!Singularities.branches(pole).isEmpty()
          && !ImplicitQuantity.occursIn(pole)
          && !Quadrature.occursIn(pole)
          && Algebra.mayVanishOnRegion(pole, domain)) {
        throw new BeyondAlgebraException(
            "at the given values %s may be zero for a whole range of the other symbols; give ranges"
                .formatted(Formulas.plain(pole)));
      }
    }
  }

  /** The integral of a/(a^2 + t^2) tends to pi, though its integrand at a = 0 looks like 0. */
  private void requireNoHiddenPole(Expr call, Map<String, Expr> values) {
    Expr integrand = Quadrature.integrandAt(call, Exprs.sym(OFFSET));
    for (Expr node : Trees.nodes(integrand)) {
      Expr part =
          node instanceof Expr.Quotient quotient
              ? Exprs.over(Exprs.ONE, quotient.denominator())
              : node;
      boolean moves =
          (node instanceof Expr.Quotient || node instanceof Expr.Power || node instanceof Expr.Call)
              && Trees.symbols(part).stream().anyMatch(values::containsKey)
              && Singularities.poles(part).stream()
                  .anyMatch(pole -> Trees.symbols(pole).contains(OFFSET));
      try {
        if (moves) {
          hasValue(Trees.substitute(Quadrature.of(part, OFFSET, Exprs.ZERO, Exprs.ONE), values));
        }
      } catch (NoIntegralException hidden) {
        throw new BeyondAlgebraException(
            "at the given values an integrand divides by zero between its limits, so the integral's limit is not known; give values beside them");
      }
    }
  }

  private boolean hasValue(Expr formula) {
    for (int digits : DIGITS) {
      try {
        setting.probe(setting.members().plain(), digits).value(formula);
        return true;
      } catch (NoIntegralException diverges) {
        throw diverges;
      } catch (NoValueException e) {
        obstacle = String.valueOf(e.getMessage());
        if (e.isDefinite()) {
          break;
        }
      }
    }
    return false;
  }

  private Expr limit(Expr formula, String name, Expr value) {
    Set<String> complex = new HashSet<>(domain.rightHalfPlane());
    if (complex.contains(name)) {
      complex.add(OFFSET);
    }
    SeriesExpander expander =
        new SeriesExpander(setting, new Domain(domain.real(), complex), OFFSET);
    List<Optional<Expr>> limits = new ArrayList<>();
    for (int side : Surroundings.sides(domain, name, value)) {
      Expr shifted =
          Trees.substitute(
              formula,
              Map.of(name, Exprs.plus(value, Exprs.times(Exprs.num(side), Exprs.sym(OFFSET)))));
      if (limits.isEmpty() || expander.isSided(shifted)) {
        limits.add(fromAbove(expander, shifted, name));
      }
    }
    if (limits.stream().allMatch(Optional::isEmpty)) {
      throw new UnboundedException(name);
    } else if (limits.contains(Optional.empty())
        || !areEqual(limits.get(0).orElseThrow(), limits.get(limits.size() - 1).orElseThrow())) {
      throw new BeyondAlgebraException(
          "a formula has no value at the given %s, and no limit that is the same from both sides; to mean one side, end its range there"
              .formatted(name));
    }
    return limits.get(0).orElseThrow();
  }

  private boolean areEqual(Expr first, Expr second) {
    return first.equals(second)
        || Algebra.tidy(Exprs.minus(first, second), domain).equals(Exprs.ZERO);
  }

  /** The limit as the offset falls to zero; empty if the formula grows without bound. */
  private Optional<Expr> fromAbove(SeriesExpander expander, Expr shifted, String name) {
    String noLimit =
        "a formula has no value at the given %s (%s), and no limit was found"
            .formatted(name, obstacle);
    SortedMap<BigFraction, Expr> terms;
    try {
      terms = expander.of(shifted, 0, 1);
    } catch (BeyondAlgebraException | RoutesDifferException none) {
      throw new BeyondAlgebraException(
          noLimit + ": " + String.valueOf(none.getMessage()).replace(OFFSET, "the offset"));
    }
    Expr limit = terms.getOrDefault(BigFraction.ZERO, Exprs.ZERO);
    if (terms.headMap(BigFraction.ZERO).isEmpty() && !Trees.symbols(limit).contains(OFFSET)) {
      return Optional.of(limit);
    } else if (ImplicitQuantity.occursIn(shifted)) {
      throw new BeyondAlgebraException(obstacle);
    } else if (terms.headMap(BigFraction.ZERO).isEmpty() && !grows(limit)) {
      throw new BeyondAlgebraException(noLimit);
    }
    return Optional.empty();
  }

  /** Whether a formula in the offset's logarithm grows as that does. */
  private boolean grows(Expr limit) {
    Expr logarithm = Functions.Basic.LOG.of(Exprs.sym(OFFSET));
    Expr inverted =
        Trees.rewrite(
            limit,
            node -> node.equals(logarithm) ? Exprs.over(Exprs.num(-1), Exprs.sym(OFFSET)) : node);
    return !Algebra.series(inverted, domain, OFFSET, 0, Map.of())
        .headMap(BigFraction.ZERO)
        .isEmpty();
  }
}
