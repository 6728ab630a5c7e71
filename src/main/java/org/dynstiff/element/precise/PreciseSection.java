package org.dynstiff.element.precise;

import java.util.HashMap;
import java.util.Map;
import java.util.function.BiFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.formula.bounds.EnclosureArithmetic;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Symbol;

/**
 * The coefficients of a member across one step, at s = 1: as Taylor series in the coordinate that
 * runs from -1 to 1 across it, and as bounds over a disc about its middle.
 */
final class PreciseSection {
  /** The value of an integral along the member, at one x/L. */
  interface Integrals extends BiFunction<MemberIntegral, BigFraction, BigComplex> {}

  private final Element element;
  private final Point point;
  private final int bits;
  private final Integrals integrals;
  private final BigFraction middle;
  private final BigFraction half;
  private final BigFraction taper;
  private final TaylorSeries x;
  private final TaylorSeries xi;
  private final Map<BigFraction, TaylorSeries> powers = new HashMap<>();
  private final TaylorArithmetic formulas;

  /** The ends are values of x/L. */
  PreciseSection(
      Element element,
      Point point,
      int bits,
      Integrals integrals,
      BigFraction from,
      BigFraction to) {
    this.element = element;
    this.point = point;
    this.bits = bits;
    this.integrals = integrals;
    half = to.subtract(from).divide(2);
    middle = from.add(half);
    taper = element.isTapered() ? point.value(Symbol.R) : BigFraction.ZERO;
    x = TaylorSeries.line(real(middle.multiply(point.value(Symbol.L))), halfLength());
    xi = TaylorSeries.line(real(middle.multiply(taper).add(1)), real(half.multiply(taper)));
    Map<String, BigFraction> constants = new HashMap<>();
    element.theory().symbols().stream()
        .filter(symbol -> !symbol.mayVary())
        .forEach(symbol -> constants.put(symbol.label(), point.value(symbol)));
    formulas = new TaylorArithmetic(bits, constants, name -> named(symbol(name)));
  }

  BigComplex halfLength() {
    return real(half.multiply(point.value(Symbol.L)));
  }

  private BigComplex real(BigFraction value) {
    return BigComplex.of(value, bits);
  }

  private Symbol symbol(String name) {
    return element.theory().symbol(name).orElseThrow();
  }

  private TaylorSeries named(Symbol symbol) {
    return symbol == Symbol.X ? x : taper(element.power(symbol)).times(real(point.value(symbol)));
  }

  private TaylorSeries taper(BigFraction power) {
    return powers.computeIfAbsent(power, xi::pow);
  }

  /**
   * The product of a term's number and its named symbols. With {@code asIfMassive}, 0 counts as 1.
   */
  private BigFraction constant(Coefficient.Term term, boolean asIfMassive) {
    BigFraction number = term.number();
    for (Map.Entry<Symbol, Integer> factor : term.monomial().powers().entrySet()) {
      Symbol symbol = factor.getKey();
      boolean zero = Rationals.isZero(point.value(symbol));
      if (zero && factor.getValue() < 0) {
        throw NoValueException.definite("a coefficient divides by " + symbol + ", which is 0");
      } else if (!isFunction(symbol) && symbol != Symbol.S && !(asIfMassive && zero)) {
        number = number.multiply(point.value(symbol).pow(factor.getValue()));
      }
    }
    return number;
  }

  private static boolean isFunction(Symbol symbol) {
    return symbol.isCompound() || symbol == Symbol.X;
  }

  TaylorSeries series(Coefficient coefficient, boolean asIfMassive) {
    TaylorSeries sum = TaylorSeries.constant(real(BigFraction.ZERO));
    for (Coefficient.Term term : coefficient.terms()) {
      BigComplex number = real(constant(term, asIfMassive));
      TaylorSeries product = taper(element.power(term.monomial()));
      for (Map.Entry<Symbol, Integer> factor :
          term.monomial().only(PreciseSection::isFunction).powers().entrySet()) {
        product =
            number.isZero()
                ? product
                : product.times(series(factor.getKey()).pow(new BigFraction(factor.getValue())));
      }
      sum = sum.plus(product.times(number));
    }
    return sum;
  }

  private TaylorSeries series(Symbol function) {
    MemberIntegral integral = function.integral();
    if (integral == null) {
      return formulas.value(function.written());
    }
    BigComplex value = integrals.apply(integral, middle);
    if (integral.span() == MemberIntegral.Span.WHOLE) {
      return TaylorSeries.constant(value);
    }
    BigComplex step =
        integral.span() == MemberIntegral.Span.AFTER ? halfLength().negate() : halfLength();
    return series(Coefficient.of(integral.integrand()), false).times(step).integral(value);
  }

  /** A coefficient over a disc of so many half-lengths about the middle. */
  Enclosure bound(Coefficient coefficient, boolean asIfMassive, double reach) {
    Enclosure offset = Enclosure.around(0, reach).times(Enclosure.of(half));
    return bound(
        coefficient,
        asIfMassive,
        Enclosure.of(middle).plus(offset),
        Enclosure.of(middle.multiply(taper).add(1)).plus(offset.times(Enclosure.of(taper))));
  }

  /** The same over any disc of x/L. An integral is taken from the middle of this step. */
  Enclosure bound(Coefficient coefficient, boolean asIfMassive, Enclosure t) {
    return bound(coefficient, asIfMassive, t, Enclosure.ONE.plus(t.times(Enclosure.of(taper))));
  }

  private Enclosure bound(
      Coefficient coefficient, boolean asIfMassive, Enclosure t, Enclosure growth) {
    Enclosure length = Enclosure.of(point.value(Symbol.L));
    EnclosureArithmetic bounds =
        new EnclosureArithmetic(
            name ->
                name.equals(Symbol.X.label())
                    ? t.times(length)
                    : growth
                        .pow(Enclosure.of(element.power(symbol(name))))
                        .times(Enclosure.of(point.value(symbol(name)))));
    Enclosure sum = Enclosure.ZERO;
    for (Coefficient.Term term : coefficient.terms()) {
      Enclosure product =
          Enclosure.of(constant(term, asIfMassive))
              .times(growth.pow(Enclosure.of(element.power(term.monomial()))));
      for (Map.Entry<Symbol, Integer> factor :
          term.monomial().only(PreciseSection::isFunction).powers().entrySet()) {
        MemberIntegral integral = factor.getKey().integral();
        Enclosure value;
        if (integral == null) {
          value = bounds.value(factor.getKey().written());
        } else {
          Enclosure slope =
              integral.span() == MemberIntegral.Span.WHOLE
                  ? Enclosure.ZERO
                  : bound(Coefficient.of(integral.integrand()), false, t, growth);
          Enclosure way = t.minus(Enclosure.of(middle)).times(length);
          value =
              integrals
                  .apply(integral, middle)
                  .enclosure()
                  .plus(slope.times(way).times(Enclosure.around(0, 1)));
        }
        product = product.times(value.pow(factor.getValue()));
      }
      sum = sum.plus(product);
    }
    return sum;
  }
}
