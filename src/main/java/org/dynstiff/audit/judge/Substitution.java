package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;

/** Gives values to symbols, and takes the limit where a formula has a removable singularity. */
public final class Substitution {
  /** The offset from a singular value; no user's symbol can have this name. */
  private static final String OFFSET = "h'";

  /** A denominator that is still not told from zero at this many digits is taken to be zero. */
  private static final List<Integer> DIGITS = List.of(Comparison.COARSE_DIGITS, 400);

  /** A formula grows without bound at the given values. */
  public static final class UnboundedException extends NoResultException {
    private static final long serialVersionUID = 1L;

    UnboundedException(String name) {
      super("a formula grows without bound at the given value of " + name);
    }
  }

  private final ClaimDomain setting;

  Substitution(ClaimDomain setting) {
    this.setting = setting;
  }

  Expr of(Expr formula, Map<String, Expr> values) {
    Expr direct = Trees.substitute(formula, values);
    if (direct == formula || hasValue(direct)) {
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
    return result;
  }

  private boolean hasValue(Expr formula) {
    for (int digits : DIGITS) {
      try {
        setting.probe(new SamplePoint(setting.domain(), 0), digits).value(formula);
        return true;
      } catch (NoValueException e) {
        if (e.isDefinite()) {
          break;
        }
      }
    }
    return false;
  }

  private Expr limit(Expr formula, String name, Expr value) {
    boolean fromBelow = name.equals(Vocabulary.XBAR) && !value.equals(Exprs.ZERO);
    Expr offset = fromBelow ? Exprs.neg(Exprs.sym(OFFSET)) : Exprs.sym(OFFSET);
    Expr shifted = Trees.substitute(formula, Map.of(name, Exprs.plus(value, offset)));
    SortedMap<BigFraction, Expr> terms = new SeriesExpander(setting, OFFSET).of(shifted, 0);
    Expr limit = terms.getOrDefault(BigFraction.ZERO, Exprs.ZERO);
    if (!terms.headMap(BigFraction.ZERO).isEmpty() || Trees.symbols(limit).contains(OFFSET)) {
      throw terms.values().stream().anyMatch(ImplicitQuantity::occursIn)
              || ImplicitQuantity.occursIn(formula)
          ? new BeyondAlgebraException(
              "S has no value at the given " + name + ", and no limit was found")
          : new UnboundedException(name);
    }
    return limit;
  }
}
