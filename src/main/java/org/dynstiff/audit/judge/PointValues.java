package org.dynstiff.audit.judge;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.BallArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Limits;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.Numbers;
import org.dynstiff.symbolic.integral.Quadrature;

/** The values of a claim's formulas at one sample and working precision. */
public final class PointValues extends BallArithmetic {
  /** A call that stands for any number no larger than its argument: an error term. */
  static final String WITHIN = "within";

  /** An integral that only screens a point needs no more bits than a double has, and a guard. */
  private static final int SCREENING_BITS = 64;

  /** Where the values of S come from. */
  enum Route {
    /** Its closed form, or the witness if it has none. */
    CLOSED_FORM,
    /** The witness, even where there is a closed form. */
    WITNESS,
    /** The same in doubles. */
    WITNESS_IN_DOUBLES,
    /** Its closed form, or else doubles, which are quick enough for a search but prove nothing. */
    DOUBLES
  }

  private final ClaimDomain setting;
  private final SamplePoint sample;
  private final Route route;

  PointValues(ClaimDomain setting, SamplePoint sample, int digits, Route route) {
    super(
        Ball.bitsFor(digits),
        realValues(setting, sample),
        name -> ComplexBall.of(sample.value(name), Ball.bitsFor(digits)));
    this.setting = setting;
    this.sample = sample;
    this.route = route;
  }

  private static Map<String, BigFraction> realValues(ClaimDomain setting, SamplePoint sample) {
    Map<String, BigFraction> values = new HashMap<>();
    for (String name : setting.symbols()) {
      ExactComplex value = sample.value(name);
      if (value.isReal()) {
        values.put(name, value.re());
      }
    }
    return values;
  }

  Route route() {
    return route;
  }

  private static boolean isError(Expr node) {
    return node instanceof Expr.Call call && call.function().equals(WITHIN);
  }

  /** Whether a formula holds an error term, and so is no exact value. */
  static boolean isEstimate(Expr formula) {
    return Trees.nodes(formula).stream().anyMatch(PointValues::isError);
  }

  @Override
  protected ComplexBall foreign(Expr node) {
    if (isError(node)) {
      Ball error = Ball.ZERO.widened(value(Trees.children(node).get(0)).bound());
      return new ComplexBall(error, error);
    }
    if (Quadrature.isOne(node)) {
      int bits = route == Route.DOUBLES ? Math.min(bits(), SCREENING_BITS) : bits();
      List<ExactComplex> values = Trees.symbols(node).stream().map(sample::value).toList();
      return setting
          .witness()
          .integral(
              node,
              values,
              bits,
              () ->
                  Quadrature.value(
                      node,
                      bits,
                      new PointValues(setting, sample, (int) (bits * Math.log10(2)), route)
                          ::value));
    }
    if (!ImplicitQuantity.isOne(node)) {
      return super.foreign(node);
    }
    ImplicitQuantity implicit = setting.implicit(node);
    Optional<Expr> closed =
        route == Route.WITNESS || route == Route.WITNESS_IN_DOUBLES
            ? Optional.empty()
            : setting.closedForm(node);
    boolean doubles = route == Route.DOUBLES || route == Route.WITNESS_IN_DOUBLES;
    if (closed.isEmpty() && doubles && !implicit.isRadius()) {
      return setting.witness().estimate(implicit, this);
    }
    try {
      return closed.isPresent() ? value(closed.get()) : setting.witness().value(implicit, this);
    } catch (NoValueException e) {
      if (closed.isEmpty()) {
        throw e;
      }
      // A closed form has removable singularities of its own.
      return setting.witness().value(implicit, this);
    }
  }

  /** A formula's exact value if it is rational, and otherwise its value to so many digits. */
  ExactComplex exactly(Expr formula, int digits) {
    Optional<BigFraction> exact = rational(formula);
    if (exact.isPresent()) {
      return ExactComplex.real(exact.get());
    }
    ComplexBall value = setting.value(formula, sample, digits);
    Function<Ball, BigFraction> part =
        ball ->
            ball.sign() == 0
                ? BigFraction.ZERO
                : Numbers.exact(ball.toBigDecimal(digits).stripTrailingZeros());
    if (Math.abs(value.size()) > Ball.bitsFor(Limits.LARGEST_EXPONENT) && value.isNonZero()) {
      throw NoValueException.definite("a value is too large or too small");
    }
    return new ExactComplex(part.apply(value.re()), part.apply(value.im()));
  }
}
