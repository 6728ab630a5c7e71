package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Coupling;
import org.dynstiff.element.Cycles;
import org.dynstiff.element.Element;
import org.dynstiff.element.Monomial;
import org.dynstiff.element.Point;
import org.dynstiff.element.Symbol;
import org.dynstiff.element.precise.BigStep.Term;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.BigComplex;

/** One pass along a member at a fixed working precision, joining steps as stiffness matrices. */
final class BigMember {
  /** More steps than this would take minutes. */
  private static final int MOST_STEPS = 20_000;

  /** The largest wave number times length of a step; a longer one needs too many terms. */
  private static final double LOG_STEP_PHASE = Math.log(8);

  /** A step's share of the distance to the nearest singularity of the coefficients. */
  private static final double LOG_STEP_REACH = Math.log(0.3);

  /** Nearer than this to N = G As, the steps would shrink without end. */
  private static final double LOG_SHEAR_GAP = Math.log(1e-30);

  private final Element element;
  private final Point point;
  private final int bits;
  private final List<Term> terms = new ArrayList<>();
  private final List<int[]> cycles;
  private final BigComplex one;
  private final BigComplex gradient;

  BigMember(Element element, Point point, int bits) {
    this.element = element;
    this.point = point;
    this.bits = bits;
    one = BigComplex.of(1, bits);
    gradient = element.isTapered() ? real(Symbol.R).over(real(Symbol.L)) : one.minus(one);
    cycles = Cycles.of(element.theory());
    element.theory().system().forEach(coupling -> terms.add(term(coupling)));
  }

  private BigComplex real(Symbol symbol) {
    return BigComplex.of(point.value(symbol), bits);
  }

  private Term term(Coupling coupling) {
    BigComplex factor = value(coupling.factor());
    if (coupling.factor().power(Symbol.S) > 0 && coupling.column() == 0) {
      factor = factor.plus(laplace().times(BigComplex.of(point.viscous(), bits)));
    }
    Monomial softening = coupling.softening();
    return new Term(
        coupling.row(),
        coupling.column(),
        coupling.sign() < 0 ? factor.negate() : factor,
        power(coupling.factor()),
        softening == null ? one.minus(one) : value(softening),
        softening == null ? BigFraction.ZERO : power(softening));
  }

  private BigComplex laplace() {
    return BigComplex.of(point.s().re(), point.s().im(), bits);
  }

  private BigComplex value(Monomial monomial) {
    BigComplex product = one;
    for (Map.Entry<Symbol, Integer> factor : monomial.powers().entrySet()) {
      Symbol symbol = factor.getKey();
      BigComplex base = symbol == Symbol.S ? laplace() : real(symbol);
      if (symbol.kind() == Symbol.Kind.MODULUS) {
        BigFraction re = point.s().re().multiply(point.kelvin()).add(1);
        base = base.times(BigComplex.of(re, point.s().im().multiply(point.kelvin()), bits));
        if (base.isZero()) {
          throw new InputException("s = -1/kelvin is a singular point of the material; move s");
        }
      }
      product = product.times(base.pow(new BigFraction(factor.getValue())));
    }
    return product;
  }

  private BigFraction power(Monomial monomial) {
    return monomial.powers().entrySet().stream()
        .map(factor -> element.power(factor.getKey()).multiply(factor.getValue()))
        .reduce(BigFraction.ZERO, BigFraction::add);
  }

  BigMatrix stiffness() {
    BigComplex rest = real(Symbol.L);
    if (gradient.isZero()) {
      int halvings = halvings(rest, logStep(one));
      BigMatrix whole = step(one, rest.shift(-halvings));
      for (int i = 0; i < halvings; i++) {
        whole = join(whole, whole);
      }
      return whole;
    }
    BigComplex xi = one;
    BigMatrix whole = null;
    for (int count = 0; count < MOST_STEPS && !rest.isZero(); count++) {
      double parts = Math.ceil(Math.exp(rest.logAbs() - logStep(xi)));
      if (rest.logAbs() + logWaveNumber(xi) - LOG_STEP_PHASE > Math.log(1e3 * MOST_STEPS)
          && gradient.times(rest).scale() <= xi.scale() + 4) {
        break;
      }
      BigComplex length =
          parts < MOST_STEPS
              ? rest.over(BigComplex.of((long) Math.max(1, parts), bits))
              : rest.shift(-halvings(rest, logStep(xi)));
      BigMatrix step = step(xi, length);
      whole = whole == null ? step : join(whole, step);
      xi = xi.plus(gradient.times(length));
      rest = parts <= 1 ? one.minus(one) : rest.minus(length);
    }
    if (whole == null || !rest.isZero()) {
      throw new InputException(
          "the member is too many wavelengths long for %d Taylor steps; use a smaller s or N"
              .formatted(MOST_STEPS));
    }
    return whole;
  }

  private static int halvings(BigComplex length, double logStep) {
    return (int) Math.max(0, Math.ceil((length.logAbs() - logStep) / Math.log(2)));
  }

  /** The logarithm of the longest step that may start where the taper has reached xi. */
  private double logStep(BigComplex xi) {
    double reach = 0;
    for (Term term : terms) {
      reach = Math.min(reach, Math.log(4 / Math.abs(term.power().doubleValue())));
      double power = Math.abs(term.softeningPower().doubleValue());
      if (!term.softening().isZero()) {
        reach = Math.min(reach, Math.min(0, logGap(term, xi)) - Math.log(power));
      }
    }
    double smooth = LOG_STEP_REACH + reach + xi.logAbs() - gradient.logAbs();
    return Math.min(smooth, LOG_STEP_PHASE - logWaveNumber(xi));
  }

  private double logGap(Term term, BigComplex xi) {
    double gap = one.minus(term.softening().times(xi.pow(term.softeningPower()))).logAbs();
    if (gap < LOG_SHEAR_GAP) {
      throw new InputException(
          "N reaches G As, where the beam buckles in shear and has no matrix; use a smaller N");
    }
    return gap;
  }

  private double logWaveNumber(BigComplex xi) {
    double largest = Double.NEGATIVE_INFINITY;
    for (int[] cycle : cycles) {
      double sum = 0;
      for (int index : cycle) {
        Term term = terms.get(index);
        sum += term.factor().logAbs() + term.power().doubleValue() * xi.logAbs();
        sum -= term.softening().isZero() ? 0 : logGap(term, xi);
      }
      largest = Math.max(largest, sum / cycle.length);
    }
    return largest;
  }

  private BigMatrix step(BigComplex xi, BigComplex length) {
    Interruption.check();
    BigComplex half = length.shift(-1);
    BigComplex rise = gradient.times(half);
    BigMatrix transfer = new BigStep(terms, element.size(), xi.plus(rise), rise, half).transfer();
    BigMatrix inverse = transfer.quarter(0, 1).inverse();
    return BigMatrix.of(
        inverse.times(transfer.quarter(0, 0)),
        inverse.negate(),
        inverse.negate().transposed(),
        transfer.quarter(1, 1).times(inverse));
  }

  private static BigMatrix join(BigMatrix left, BigMatrix right) {
    BigMatrix middle = left.quarter(1, 1).plus(right.quarter(0, 0)).inverse().negate();
    BigMatrix fromLeft = left.quarter(0, 1).times(middle);
    BigMatrix across = fromLeft.times(right.quarter(0, 1));
    return BigMatrix.of(
        left.quarter(0, 0).plus(fromLeft.times(left.quarter(1, 0))),
        across,
        across.transposed(),
        right.quarter(1, 1).plus(right.quarter(1, 0).times(middle).times(right.quarter(0, 1))));
  }
}
