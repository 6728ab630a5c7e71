package org.dynstiff.audit.repair;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.PointValues;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.formula.Arithmetic;
import org.dynstiff.formula.BallArithmetic;
import org.dynstiff.formula.DoubleArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.numeric.Complex;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;

/**
 * The value that a written formula should have, at a few points. Values are worked out in balls and
 * only then rounded, so that a shortfall of 1e-30 is known as well as a large one.
 */
public final class TargetValues {
  static final int POINTS = SamplePoint.PLAIN;
  private static final int DIGITS = 60;

  /** A miss in doubles below this share is left to the balls to judge. */
  private static final double ROUGHLY = 1e-4;

  private final Arithmetic<Complex> doubles =
      new DoubleArithmetic(name -> of(Exprs.sym(name)).first()) {
        @Override
        protected Complex foreign(Expr node) {
          return of(node).first();
        }

        @Override
        protected Optional<BigFraction> rational(Expr formula) {
          return points.get(0).rational(formula);
        }
      };

  private final ClaimDomain setting;
  private final Map<String, Expr> names;
  private final List<Written> points = new ArrayList<>();
  private final List<ComplexBall> wanted = new ArrayList<>();
  private final Map<Expr, SampledValues> rounded = new IdentityHashMap<>();
  private final Map<Expr, Expr> meanings = new HashMap<>();

  /** Evaluates formulas as they are written, with abbreviations and quantities as single values. */
  private final class Written extends BallArithmetic {
    private final PointValues probe;

    Written(PointValues probe) {
      super(probe.bits(), Map.of(), name -> probe.value(meaning(Exprs.sym(name))));
      this.probe = probe;
    }

    @Override
    protected ComplexBall foreign(Expr node) {
      return probe.value(meaning(node));
    }

    @Override
    protected Optional<BigFraction> rational(Expr formula) {
      return Rationals.value(formula)
          .or(
              () ->
                  Rationals.value(
                      Trees.rewrite(
                          formula, node -> node instanceof Expr.Sym ? meaning(node) : node)));
    }
  }

  /**
   * The target is {@code value}, a formula in plain symbols. The first point is the
   * counterexample's, as the fault may show nowhere else.
   */
  public TargetValues(ClaimDomain setting, Expr value, SamplePoint counterexample) {
    this(setting, value, counterexample, Map.of());
  }

  /** The same for formulas with further names, such as a program's, each with its meaning. */
  public TargetValues(
      ClaimDomain setting, Expr value, SamplePoint counterexample, Map<String, Expr> names) {
    this.setting = setting;
    this.names = names;
    for (int i = 0; i < POINTS; i++) {
      boolean repeated = counterexample.index() == i && counterexample.chosen().isEmpty();
      PointValues probe =
          setting.probe(
              i == 0 ? counterexample : new SamplePoint(setting.domain(), repeated ? 0 : i),
              DIGITS);
      points.add(new Written(probe));
      wanted.add(probe.value(value));
    }
  }

  private Expr meaning(Expr written) {
    Expr meaning = meanings.get(written);
    if (meaning == null) {
      meaning = setting.screened(Trees.substitute(written, names));
      if (Quadrature.occursIn(meaning)) {
        throw new BeyondAlgebraException("an integral without a closed form is too slow to search");
      }
      meanings.put(written, meaning);
    }
    return meaning;
  }

  /** The values of a part of a formula. */
  SampledValues of(Expr part) {
    SampledValues values = rounded.get(part);
    if (values == null) {
      values = SampledValues.of(point -> points.get(point).value(part).toComplex());
      rounded.put(part, values);
    }
    return values;
  }

  /** What must be added to a whole formula. */
  SampledValues shortfall(Expr formula) {
    return SampledValues.of(point -> difference(formula, point).toComplex());
  }

  private ComplexBall difference(Expr formula, int point) {
    return wanted.get(point).minus(points.get(point).value(formula));
  }

  /**
   * Whether a changed formula can be right, as far as doubles tell at the first point. The error of
   * doubles on the unchanged one shows how far they can be trusted.
   */
  boolean mayBeMetBy(Expr changed, Expr unchanged) {
    Complex exact = of(unchanged).first();
    Complex goal = wanted.get(0).toComplex();
    double noise = doubles.value(unchanged).minus(exact).abs() / exact.abs();
    double miss = doubles.value(changed).minus(goal).abs();
    return !(miss
        > ROUGHLY * goal.abs() + goal.minus(exact).abs() * Math.max(ROUGHLY, noise / ROUGHLY));
  }

  /** Whether no digit of a whole formula differs at any point. */
  public boolean isMetBy(Expr formula) {
    return IntStream.range(0, POINTS).noneMatch(point -> difference(formula, point).isNonZero());
  }

  /** How much a part changes at the first point when another takes its place. */
  Complex change(Expr before, Expr after) {
    return points.get(0).value(after).minus(points.get(0).value(before)).toComplex();
  }
}
