package org.dynstiff.audit.judge;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.symbolic.integral.Integrand;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.theory.Symbol;

/**
 * The function {@code integral} of a claim. A primitive is used only if no pole or cut lies between
 * the limits, and quadrature must bear it out.
 */
final class ClaimIntegral {
  /** The variable of integration; no user's symbol can have this name. */
  private static final String DUMMY = "t'";

  /** The digits to which quadrature checks a closed form. */
  private static final int WITNESS_DIGITS = 12;

  /** An integral is shown to have no finite value. */
  static final class DivergentException extends NoResultException {
    private static final long serialVersionUID = 1L;

    private DivergentException(String variable, Expr pole) {
      super(
          "an integral diverges: its integrand has a pole at %s = %s"
              .formatted(variable, Formulas.plain(pole)));
    }
  }

  private final ClaimDomain setting;
  private final Surroundings outside;
  private final String variable;
  private final Expr weight;
  private final Expr from;
  private final Expr to;
  private final Surroundings inside;

  /** By a coordinate along the whole member; or by it or by any symbol, between two limits. */
  ClaimIntegral(ClaimDomain setting, Surroundings outside, List<Expr> arguments) {
    this.setting = setting;
    this.outside = outside;
    Expr coordinate = arguments.get(0);
    if (arguments.size() == 1) {
      variable = Vocabulary.XBAR;
      weight = new ClaimDerivative(setting, outside).slope(coordinate);
      from = Exprs.ZERO;
      to = Exprs.ONE;
    } else if (coordinate instanceof Expr.Sym symbol) {
      variable = symbol.name();
      weight = Exprs.ONE;
      from = arguments.get(1);
      to = arguments.get(2);
    } else {
      Expr slope =
          Algebra.tidy(
              new ClaimDerivative(setting, outside).slope(coordinate),
              outside.domain().with(Vocabulary.XBAR, Interval.REAL));
      if (Trees.symbols(slope).contains(Vocabulary.XBAR)) {
        throw new BeyondAlgebraException("a coordinate with limits must be linear in xbar");
      }
      Expr start = Trees.substitute(coordinate, Map.of(Vocabulary.XBAR, Exprs.ZERO));
      UnaryOperator<Expr> place =
          limit -> Algebra.tidy(Exprs.over(Exprs.minus(limit, start), slope), outside.domain());
      variable = Vocabulary.XBAR;
      weight = slope;
      from = place.apply(arguments.get(1));
      to = place.apply(arguments.get(2));
    }
    inside = outside.along(variable, from, to);
  }

  /** Where the integrand stands. */
  Surroundings inside() {
    return inside;
  }

  Expr of(Expr formula, boolean witnessed) {
    Expr integrand = Exprs.times(formula, weight);
    Expr numeric = Quadrature.of(integrand, variable, from, to);
    Optional<Expr> closed = alongTaper(integrand).or(() -> byKernels(integrand));
    if (witnessed && closed.isPresent() && !isBorneOut(closed.get(), numeric, outside)) {
      isBorneOut(closed.get(), numeric, outside.nudged(""));
    }
    return closed.orElse(numeric);
  }

  /** The forms of a tapered member are powers of 1 + r xbar and of its logarithm. */
  private Optional<Expr> alongTaper(Expr integrand) {
    Expr r = Symbol.R.written();
    UnaryOperator<Expr> section = xbar -> Exprs.plus(Exprs.ONE, Exprs.times(r, xbar));
    if (!variable.equals(Vocabulary.XBAR)
        || !Trees.symbols(integrand).contains(Symbol.R.label())
        || Stream.of(from, to)
            .anyMatch(limit -> outside.sign(outside.at(section.apply(limit))) <= 0)) {
      return Optional.empty();
    }
    Expr position = Exprs.over(Exprs.minus(Exprs.sym(DUMMY), Exprs.ONE), r);
    try {
      Expr primitive =
          Algebra.antiderivative(
              Trees.substitute(integrand, Map.of(Vocabulary.XBAR, position)),
              inside.domain(),
              DUMMY);
      UnaryOperator<Expr> at =
          xbar -> Trees.substitute(primitive, Map.of(DUMMY, section.apply(xbar)));
      return Optional.of(Exprs.over(Exprs.minus(at.apply(to), at.apply(from)), r));
    } catch (BeyondAlgebraException otherForm) {
      return Optional.empty();
    }
  }

  /** Empty if the primitives are not known, or cannot be trusted between these limits. */
  private Optional<Expr> byKernels(Expr integrand) {
    Integrand terms = Integrand.of(integrand, variable, inside.domain());
    Expr closed = terms.integral(from, to);
    return !Quadrature.occursIn(closed)
            && terms.factors().stream().allMatch(power -> isPassable(power, integrand))
        ? Optional.of(closed)
        : Optional.empty();
  }

  /** Whether the primitive of a power of a straight line is continuous from limit to limit. */
  private boolean isPassable(Expr.Power power, Expr integrand) {
    Expr exponent = inside.at(power.exponent());
    if (Rationals.value(exponent)
        .filter(p -> Rationals.isWhole(p) && p.getNumerator().signum() >= 0)
        .isPresent()) {
      return true;
    }
    Expr start = outside.at(Trees.substitute(power.base(), Map.of(variable, from)));
    Expr end = outside.at(Trees.substitute(power.base(), Map.of(variable, to)));
    if (!Surroundings.isReal(start, outside.free()) || !Surroundings.isReal(end, outside.free())) {
      return false;
    }
    int product = outside.sign(start) * outside.sign(end);
    if (product > 0 || outside.sign(Exprs.plus(exponent, Exprs.ONE)) > 0) {
      return true;
    }
    Expr share = Exprs.over(start, Exprs.minus(start, end));
    Optional<Boolean> pole = isPole(integrand, share);
    if (pole.equals(Optional.of(false)) && Trees.symbols(exponent).isEmpty()) {
      return false;
    } else if (pole.orElse(false) && (product < 0 || outside.isZero(start) ^ outside.isZero(end))) {
      Expr place = Trees.substitute(inside.at(Exprs.sym(variable)), Map.of(outside.share(), share));
      throw new DivergentException(variable, Algebra.tidy(place, outside.free()));
    }
    throw new BeyondAlgebraException(
        "an integral may diverge, as %s is not shown to keep clear of zero between its limits; give ranges that keep it so"
            .formatted(Formulas.plain(power.base())));
  }

  /** Whether the whole integrand is too singular to integrate there; empty if that is not known. */
  private Optional<Boolean> isPole(Expr integrand, Expr share) {
    Expr shifted =
        Trees.substitute(
            inside.at(integrand), Map.of(outside.share(), Exprs.plus(share, Exprs.sym(DUMMY))));
    try {
      return Optional.of(!Algebra.series(shifted, outside.free(), DUMMY, -1, Map.of()).isEmpty());
    } catch (NoResultException unknown) {
      return Optional.empty();
    }
  }

  /** Throws if the two differ. False if one has no value, as at a removable singularity. */
  private boolean isBorneOut(Expr closed, Expr numeric, Surroundings at) {
    SamplePoint sample = new SamplePoint(at.free(), 0);
    try {
      ComplexBall value = setting.probe(sample, Comparison.WORKING_DIGITS).value(at.at(closed));
      if (value.minus(setting.probe(sample, WITNESS_DIGITS).value(at.at(numeric))).isNonZero()) {
        throw new RoutesDifferException("an integral's closed form and its quadrature disagree");
      }
      return true;
    } catch (NoValueException none) {
      return false;
    }
  }
}
