package org.dynstiff.element.checked;

import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.ExactStiffness;
import org.dynstiff.element.doubles.UnresolvedException;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;

/** S in doubles at one point, with the error that stirring its rounding shows. */
public final class StiffnessInDoubles {
  /** A change of length by this share, two units in the last place, stirs the rounding errors. */
  private static final double STIR = 0x1p-51;

  /** The ratio of two units of force, which is no power of two. */
  private static final BigFraction UNIT = new BigFraction(7, 11);

  private final Element element;
  private final Point point;
  private final List<List<Complex>> rows;

  public StiffnessInDoubles(Element element, Point point) {
    this.element = element;
    this.point = point;
    rows = at(point);
  }

  /** Empty if the route in doubles fails. */
  public List<List<Complex>> rows() {
    return rows;
  }

  /** The same for a member that is longer by a share. */
  public List<List<Complex>> stretched(double share) {
    return at(stretched(point, share));
  }

  static Point stretched(Point point, double share) {
    return point.with(Symbol.L, point.value(Symbol.L).multiply(new BigFraction(1 + share)));
  }

  static Complex laplace(Point point) {
    return new Complex(Numbers.toDouble(point.s().re()), Numbers.toDouble(point.s().im()));
  }

  private List<List<Complex>> at(Point moved) {
    try {
      return ExactStiffness.of(element, moved).at(laplace(point));
    } catch (UnresolvedException e) {
      return List.of();
    }
  }

  /** The matrix again, as often as its rounding can be stirred. */
  List<List<List<Complex>>> stirred() {
    return Stream.concat(
            Stream.of(stretched(STIR), stretched(-STIR)), inOtherUnitOfForce().stream())
        .toList();
  }

  /** How far stirring moves it, as a share of its largest entry; NaN if the route fails. */
  public double doubt() {
    return stirred().stream()
        .mapToDouble(other -> change(other) / largest(rows))
        .max()
        .orElseThrow();
  }

  /**
   * Terms that cancel may round alike at nearly equal lengths. Another unit of force changes every
   * one of their digits, and only scales the matrix.
   */
  private Optional<List<List<Complex>>> inOtherUnitOfForce() {
    Theory theory = element.theory();
    Point scaled =
        new Point(point.given(), point.s(), point.kelvin(), point.viscous().multiply(UNIT));
    for (Symbol symbol : Stream.concat(theory.symbols().stream(), Stream.of(Symbol.N)).toList()) {
      BigFraction power = symbol.dimension().force();
      if (!Rationals.isWhole(power)
          || theory.constants().ranges().containsKey(symbol)
              && !theory.constants().range(symbol).equals(Interval.POSITIVE)
              && !Rationals.isZero(power)) {
        return Optional.empty();
      }
      scaled = scaled.with(symbol, point.value(symbol).multiply(UNIT.pow(power.intValue())));
    }
    if (!theory.energy().freedoms().stream()
        .allMatch(q -> Rationals.isZero(q.dimension().force()))) {
      return Optional.empty();
    }
    double back = 1 / UNIT.doubleValue();
    return Optional.of(
        at(scaled).stream()
            .map(row -> row.stream().map(entry -> entry.times(back)).toList())
            .toList());
  }

  public static double largest(List<List<Complex>> rows) {
    return rows.stream().flatMap(List::stream).mapToDouble(Complex::abs).max().orElse(Double.NaN);
  }

  private double change(List<List<Complex>> other) {
    double change = rows.size() == other.size() ? 0 : Double.NaN;
    for (int i = 0; i < Math.min(rows.size(), other.size()); i++) {
      for (int j = 0; j < rows.size(); j++) {
        change = Math.max(change, rows.get(i).get(j).minus(other.get(i).get(j)).abs());
      }
    }
    return change;
  }
}
