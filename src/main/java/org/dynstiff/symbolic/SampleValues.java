package org.dynstiff.symbolic;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SplittableRandom;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.NoMemberException;
import org.dynstiff.element.doubles.SectionCheck;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Interval;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.theory.KnownSymbols;
import org.dynstiff.theory.Symbol;

/**
 * Values for an element's symbols, for checks: in their ranges, and with no relation among them.
 */
public final class SampleValues {
  /** Exact in binary, and with no 1 among them, which would hide a wrong power. */
  private static final List<Integer> SIXTEENTHS =
      List.of(21, 11, 19, 27, 31, 37, 47, 9, 23, 13, 29);

  /** A theory's own symbols are made small, as a large offset or taper may leave no member. */
  private static final int OWN_DIVISOR = 8;

  private static final int MOST_TRIALS = 60;

  private SampleValues() {}

  public static Point of(Element element) {
    return of(ProgramElement.of(element));
  }

  /**
   * The given values, with others for the rest such that they describe a member where its series
   * starts, with the symbols of expandIn at 0.
   *
   * @throws NoMemberException if none of many sizes and signs of the theory's own symbols do
   */
  public static Point ofMember(Element element, Point given) {
    NoMemberException first = null;
    SplittableRandom random = new SplittableRandom(0);
    for (int trial = 0; trial < MOST_TRIALS; trial++) {
      Point point = of(element);
      for (Symbol symbol : element.symbols()) {
        BigFraction value = point.value(symbol);
        BigFraction other =
            value
                .multiply(new BigFraction(4).pow(random.nextInt(-2, 6)))
                .multiply(random.nextInt(3) == 0 ? -1 : 1);
        boolean varied =
            trial > 0
                && element.theory().symbols().contains(symbol)
                && element.theory().constants().range(symbol).contains(other);
        point = point.with(symbol, given.given().getOrDefault(symbol, varied ? other : value));
      }
      for (Symbol symbol : element.theory().expandIn()) {
        point = point.with(symbol, BigFraction.ZERO);
      }
      try {
        SectionCheck.require(element, point);
        return point;
      } catch (NoMemberException none) {
        first = first == null ? none : first;
      }
    }
    throw Objects.requireNonNull(first);
  }

  public static Point of(ProgramElement element) {
    Point point = Point.NONE;
    for (Symbol symbol : element.symbols()) {
      int n = point.given().size();
      BigFraction value =
          new BigFraction(SIXTEENTHS.get(n % SIXTEENTHS.size()), 16)
              .add(new BigFraction(n / SIXTEENTHS.size(), 64));
      boolean usual =
          KnownSymbols.of(symbol).isPresent() || List.of(Symbol.L, Symbol.R).contains(symbol);
      point =
          point.with(
              symbol,
              inside(
                  element.range(symbol.label()).orElse(Interval.REAL),
                  usual ? value : value.divide(OWN_DIVISOR)));
    }
    return point;
  }

  private static BigFraction inside(Interval range, BigFraction value) {
    BigFraction low = range.low();
    BigFraction high = range.high();
    if (range.contains(value)) {
      return value;
    } else if (low != null && high != null) {
      return low.add(high.subtract(low).multiply(value.divide(value.add(1))));
    }
    return low != null ? low.add(value) : Objects.requireNonNull(high).subtract(value);
  }

  /** The values by the names of their symbols, as a formula takes them. */
  public static Map<String, ExactComplex> byName(Point point) {
    Map<String, ExactComplex> values = new HashMap<>();
    point.given().forEach((symbol, value) -> values.put(symbol.label(), ExactComplex.real(value)));
    return values;
  }
}
