package org.dynstiff.audit.judge;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SplittableRandom;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.analysis.MultivariateFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.apache.commons.math3.optim.PointValuePair;
import org.apache.commons.math3.optim.nonlinear.scalar.noderiv.NelderMeadSimplex;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Singularities;

/**
 * Looks for narrow regions that sweeps of one symbol miss, by moving all symbols at once: to where
 * the argument of a root or modulus, or a divisor under an integral, takes its rarer sign, and to
 * where a bound is nearest to failing.
 */
final class PartExtremes {
  /** Beyond so many symbols a simplex wanders, and the sweeps must do. */
  private static final int MOST_SYMBOLS = 6;

  private static final int MOST_PARTS = 12;
  private static final int STARTS = 4;
  private static final int STEPS_PER_SYMBOL = 120;

  /** An integrand is looked at on both limits, and at the places that divide its way so often. */
  private static final int PLACES = 8;

  /** Keeps the search off the very ends of a range, and from overflow in an endless one. */
  private static final double FARTHEST = 16;

  /**
   * A place is written with the first of these numbers of digits that still shows what was found.
   */
  private static final List<Integer> DIGITS = List.of(3, 6, 9, 15);

  private static final String SHARE = "share'";

  private final Comparison comparison;
  private final SampleSpace space;
  private final SamplePoint base;
  private final List<String> names;

  PartExtremes(SampleSpace space, Comparison comparison) {
    this.space = space;
    this.comparison = comparison;
    base = space.groups().balanced(0);
    names = space.leading().stream().filter(base.domain().real()::containsKey).toList();
  }

  /** The points that deserve an exact test. */
  List<SamplePoint> samples() {
    if (names.isEmpty() || names.size() > MOST_SYMBOLS) {
      return List.of();
    }
    List<SamplePoint> samples = new ArrayList<>();
    parts()
        .distinct()
        .filter(along -> along.stream().allMatch(RoughValues::areQuick))
        .filter(along -> Trees.symbols(Exprs.sum(along)).stream().anyMatch(names::contains))
        .limit(MOST_PARTS)
        .forEach(
            along -> {
              double sign = Math.signum(new RoughValues(base).of(along.get(along.size() / 2)).re());
              belowZero(
                      values ->
                          along.stream()
                              .mapToDouble(part -> sign * values.of(part).re())
                              .min()
                              .orElseThrow(),
                      starts())
                  .ifPresent(samples::add);
            });
    if (comparison.bounded() && RoughValues.areQuick(Exprs.sum(Trees.children(space.formula())))) {
      List<double[]> starts = new ArrayList<>(starts());
      // A narrow dip, such as exp(-1000 q), lies where some sum q is least or greatest.
      for (Expr sum :
          Trees.nodes(space.formula()).stream()
              .filter(
                  node ->
                      node instanceof Expr.Sum
                          && Trees.symbols(node).stream().filter(names::contains).count() > 1)
              .distinct()
              .limit(MOST_PARTS)
              .toList()) {
        starts.add(least(values -> values.of(sum).abs(), start(0)));
      }
      belowZero(this::margin, starts).ifPresent(samples::add);
    }
    return samples;
  }

  /** Each factor whose sign matters: alone, or at some places along its integral. */
  private Stream<List<Expr>> parts() {
    Stream<List<Expr>> ofIntegrals =
        Trees.nodes(space.formula()).stream()
            .filter(Quadrature::isOne)
            .flatMap(
                integral -> {
                  Expr integrand = Quadrature.integrandAt(integral, Exprs.sym(SHARE));
                  return Stream.concat(Singularities.poles(integrand).stream(), branches(integrand))
                      .map(PartExtremes::along);
                });
    return Stream.concat(branches(space.formula()).map(List::of), ofIntegrals);
  }

  private static Stream<Expr> branches(Expr formula) {
    return Singularities.branches(formula).stream().flatMap(Singularities::factors);
  }

  private static List<Expr> along(Expr part) {
    return IntStream.rangeClosed(0, PLACES)
        .mapToObj(i -> Trees.substitute(part, Map.of(SHARE, Exprs.num(new BigFraction(i, PLACES)))))
        .toList();
  }

  /** Negative where the relation or the tolerance fails. */
  private double margin(RoughValues values) {
    List<Expr> sides = Trees.children(space.formula());
    Complex printed = values.of(sides.get(0));
    Complex right = values.of(sides.get(1));
    BigFraction tolerance = comparison.setting().statement().tolerance();
    return switch (comparison.relation()) {
      case GREATER -> right.re() - printed.re();
      case LESS -> printed.re() - right.re();
      case EQUAL ->
          (tolerance == null ? 0 : tolerance.doubleValue())
              - printed.minus(right).abs() / right.abs();
    };
  }

  /** In mirrored pairs, so that each symbol starts on both sides. */
  private List<double[]> starts() {
    return IntStream.range(0, STARTS)
        .mapToObj(i -> Arrays.stream(start(i / 2)).map(t -> i % 2 == 0 ? t : -t).toArray())
        .toList();
  }

  private double[] start(int index) {
    return new SplittableRandom(index).doubles(names.size(), -1.5, 1.5).toArray();
  }

  private Optional<SamplePoint> belowZero(
      ToDoubleFunction<RoughValues> measure, List<double[]> starts) {
    return starts.stream()
        .map(start -> least(measure, start))
        .flatMap(place -> DIGITS.stream().map(digits -> sample(place, digits)))
        .filter(
            sample ->
                names.stream().allMatch(name -> range(name).contains(sample.value(name).re())))
        .filter(sample -> measure.applyAsDouble(new RoughValues(sample)) < 0)
        .findFirst();
  }

  /** By the simplex method of Nelder and Mead (1965). It stops at the first negative value. */
  private double[] least(ToDoubleFunction<RoughValues> measure, double[] start) {
    Map<String, Complex> values = new HashMap<>();
    space.symbols().forEach(name -> values.put(name, RoughValues.complex(base.value(name))));
    MultivariateFunction function =
        place -> {
          Interruption.check();
          Map<String, Complex> own = new HashMap<>(values);
          IntStream.range(0, names.size())
              .forEach(i -> own.put(names.get(i), Complex.real(value(i, place[i]))));
          double value =
              measure.applyAsDouble(new RoughValues(name -> own.getOrDefault(name, Complex.NAN)));
          return Double.isNaN(value) ? Double.POSITIVE_INFINITY : value;
        };
    Comparator<PointValuePair> lower = Comparator.comparingDouble(PointValuePair::getValue);
    NelderMeadSimplex simplex = new NelderMeadSimplex(names.size());
    simplex.build(start);
    simplex.evaluate(function, lower);
    for (int step = 0; step < STEPS_PER_SYMBOL * names.size(); step++) {
      double best = simplex.getPoint(0).getValue();
      if (best < 0 || (step > 0 && best == simplex.getPoint(names.size()).getValue())) {
        break;
      }
      simplex.iterate(function, lower);
    }
    return simplex.getPoint(0).getPoint();
  }

  private Interval range(String name) {
    return base.domain().real().getOrDefault(name, Interval.REAL);
  }

  /** Maps the whole axis onto a symbol's range. An endless range takes its scale from the base. */
  private double value(int index, double coordinate) {
    double t = Math.max(-FARTHEST, Math.min(FARTHEST, coordinate));
    Interval range = range(names.get(index));
    double typical = base.value(names.get(index)).re().doubleValue();
    BigFraction low = range.low();
    BigFraction high = range.high();
    if (low != null && high != null) {
      return low.doubleValue() + high.subtract(low).doubleValue() / (1 + StrictMath.exp(-t));
    }
    BigFraction end = low != null ? low : high;
    return end == null
        ? typical * StrictMath.sinh(t)
        : end.doubleValue() + (typical - end.doubleValue()) * StrictMath.exp(t);
  }

  private SamplePoint sample(double[] place, int digits) {
    SamplePoint sample = base;
    for (int i = 0; i < names.size(); i++) {
      sample =
          sample.with(
              names.get(i),
              ExactComplex.real(
                  Numbers.exact(new BigDecimal(value(i, place[i]), new MathContext(digits)))));
    }
    return sample;
  }
}
