package org.dynstiff.element.checked;

import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.ExactStiffness;
import org.dynstiff.element.doubles.UnresolvedException;
import org.dynstiff.element.precise.PreciseLoads;
import org.dynstiff.element.precise.PreciseStiffness;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.jspecify.annotations.Nullable;

/**
 * The one door to S and its loads at any precision. The values must describe a member, and the
 * route in doubles must bear the result out as far as its own rounding lets it.
 */
public final class CheckedValues {
  /**
   * The routes may differ by this share of an entry's scale: far above rounding, below any fault.
   */
  private static final double AGREEMENT = 1e-8;

  /** Or by so many times what stirring the rounding of the doubles changes, as beside a pole. */
  private static final double STIRRED = 1000;

  /** The witness of a matrix in doubles has these digits, and about a second's steps for a rod. */
  private static final int WITNESS_DIGITS = 10;

  private static final int WITNESS_WORK = 4000;

  private CheckedValues() {}

  /** The rows of S, or a {@link RoutesDifferException}. */
  public static List<List<ComplexBall>> stiffness(Element element, Point point, int digits) {
    StiffnessInDoubles doubles = new StiffnessInDoubles(element, point);
    List<List<ComplexBall>> rows = PreciseStiffness.of(element, point, digits);
    return borneOut(rows, difference(doubles, rows));
  }

  private static <T> T borneOut(T result, Optional<String> difference) {
    if (difference.isPresent()) {
      throw new RoutesDifferException(difference.get());
    }
    return result;
  }

  /** S to a few digits; empty if that would take long, as it does at thousands of wavelengths. */
  public static Optional<List<List<ComplexBall>>> witness(Element element, Point point) {
    try {
      return Optional.of(
          PreciseStiffness.of(
              element, point, WITNESS_DIGITS, WITNESS_WORK / (element.size() * element.size())));
    } catch (InputException outOfReach) {
      return Optional.empty();
    }
  }

  /** In what the two routes differ, if they do. Doubles that failed contradict nothing. */
  public static Optional<String> difference(
      StiffnessInDoubles doubles, List<List<ComplexBall>> precise) {
    List<List<Complex>> right =
        precise.stream().map(row -> row.stream().map(ComplexBall::toComplex).toList()).toList();
    double gap = gap(doubles.rows(), right);
    return gap > AGREEMENT
            && doubles.stirred().stream()
                .allMatch(other -> gap > STIRRED * gap(other, doubles.rows()))
        ? Optional.of(describe("S", gap))
        : Optional.empty();
  }

  private static String describe(String what, double gap) {
    return String.format(
        Locale.ROOT,
        "%s in doubles and at high precision differ by %.0e of its size, so neither is vouched for",
        what,
        gap);
  }

  /**
   * The largest difference of an entry, over the stiffness of its row and its column, in any units.
   */
  private static double gap(List<List<Complex>> rows, List<List<Complex>> right) {
    int size = right.size();
    double gap = rows.size() == size && size > 0 ? 0 : Double.NaN;
    IntToDoubleFunction scale =
        i -> Math.sqrt(right.get(i).get(i).abs() + right.get(i).get((i + size / 2) % size).abs());
    for (int i = 0; i < Math.min(size, rows.size()); i++) {
      for (int j = 0; j < size; j++) {
        Complex entry = right.get(i).get(j);
        gap =
            Math.max(
                gap,
                rows.get(i).get(j).minus(entry).abs()
                    / (scale.applyAsDouble(i) * scale.applyAsDouble(j) + entry.abs()));
      }
    }
    return gap;
  }

  /**
   * The equivalent nodal loads of a unit load along one freedom of a section.
   *
   * @param xbar the place of a point load; null for a uniform one
   */
  public static List<ComplexBall> loads(
      Element element, Point point, int loaded, @Nullable BigFraction xbar, int digits) {
    DoubleFunction<List<Complex>> doubles =
        stretch -> inDoubles(element, StiffnessInDoubles.stretched(point, stretch), loaded, xbar);
    List<Complex> rounded = doubles.apply(0);
    List<ComplexBall> loads =
        xbar == null
            ? PreciseLoads.uniform(element, point, loaded, digits)
            : PreciseLoads.point(element, point, loaded, xbar, digits);
    double gap = gapOfLoads(rounded, loads.stream().map(ComplexBall::toComplex).toList());
    boolean differ =
        gap > AGREEMENT && gap > STIRRED * gapOfLoads(doubles.apply(Math.ulp(4.0)), rounded);
    return borneOut(loads, Optional.of(describe("the load vector", gap)).filter(reason -> differ));
  }

  private static List<Complex> inDoubles(
      Element element, Point point, int loaded, @Nullable BigFraction xbar) {
    ExactStiffness member = ExactStiffness.of(element, point);
    Complex s = StiffnessInDoubles.laplace(point);
    try {
      return xbar == null
          ? member.uniformLoad(s, loaded)
          : member.pointLoad(s, loaded, Numbers.toDouble(xbar));
    } catch (UnresolvedException e) {
      return List.of();
    }
  }

  private static double gapOfLoads(List<Complex> loads, List<Complex> right) {
    return loads.size() == right.size()
        ? IntStream.range(0, loads.size())
                .mapToDouble(i -> loads.get(i).minus(right.get(i)).abs())
                .max()
                .orElse(Double.NaN)
            / StiffnessInDoubles.largest(List.of(right))
        : Double.NaN;
  }
}
