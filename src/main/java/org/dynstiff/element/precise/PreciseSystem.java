package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.formula.bounds.Partition;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.theory.Coefficient;
import org.dynstiff.theory.Coupling;
import org.dynstiff.theory.MemberIntegral;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theory;
import org.dynstiff.theory.Weight;
import org.dynstiff.theory.WeightedCoefficient;

/** The governing system of an element at a point, as Taylor series at a working precision. */
final class PreciseSystem {
  /** A step is smooth if its series fall by so many bits in so many terms, over two bits a term. */
  private static final int TRIAL_BITS = 64;

  private static final int TRIAL_TERMS = 28;

  /**
   * Where a coefficient is singular at an end by its form, as sin(x)/x is, its bounds say nothing.
   */
  private static final BigFraction END_STEP = BigFraction.TWO.pow(-8);

  /** Such a form cancels, and its last bits are noise that no number of terms would outlast. */
  private static final int NOISY_BITS = 32;

  /** An integrand that is not smooth on so short an interval is singular there. */
  private static final BigFraction SHORTEST = BigFraction.TWO.pow(-100);

  private final Element element;
  private final Point point;
  private final int bits;
  private final Theory theory;
  private final boolean holdsFunctions;
  private final BigComplex s;
  private final BigComplex relaxation;

  /** Whether viscous damping acts on a member without mass; see {@link Damping}. */
  private final boolean massless;

  /** What stands for s^2 in the inertia of the first freedom. */
  private final BigComplex viscousInertia;

  /** For each integral along the member, its values so far by their x/L. */
  private final Map<MemberIntegral, NavigableMap<BigFraction, BigComplex>> integrals =
      new HashMap<>();

  private final Map<Coupling, Double> logPeaks = new IdentityHashMap<>();

  PreciseSystem(Element element, Point point, int bits) {
    this.element = element;
    this.point = point;
    this.bits = bits;
    theory = element.theory();
    holdsFunctions = theory.energy().holdsFunction();
    ExactComplex exact = point.s();
    s = BigComplex.of(exact.re(), exact.im(), bits);
    relaxation =
        BigComplex.of(
            exact.re().multiply(point.kelvin()).add(1), exact.im().multiply(point.kelvin()), bits);
    if (relaxation.isZero()) {
      throw new InputException("s = -1/kelvin is a singular point of the material; move s");
    }
    if (Rationals.isZero(point.viscous())) {
      massless = false;
      viscousInertia = s.times(s);
    } else {
      PreciseSection start = section(BigFraction.ZERO, BigFraction.ZERO);
      massless = start.series(theory.damping().mass(), false).get(0).isZero();
      BigComplex mass = start.series(theory.damping().mass(), massless).get(0);
      BigComplex rate = BigComplex.of(point.viscous(), bits).over(mass);
      viscousInertia = s.times(massless ? rate : s.plus(rate));
    }
  }

  boolean isUniform() {
    return !theory.energy().variesWithX()
        && (!element.isTapered() || Rationals.isZero(point.value(Symbol.R)));
  }

  private PreciseSection section(BigFraction from, BigFraction to) {
    return new PreciseSection(element, point, bits, this::integral, from, to);
  }

  /**
   * For each coupling, its coefficient times the half-length of a step, in the coordinate that runs
   * from -1 to 1 across it. The ends are values of x/L, and {@link #trial} has passed the step.
   */
  List<StepPolynomial> across(BigFraction from, BigFraction to) {
    return across(from, to, bits, bits).orElseThrow(PreciseSystem::singular);
  }

  /** The same to a few digits; empty if a coefficient is not smooth enough across the step. */
  Optional<List<StepPolynomial>> trial(BigFraction from, BigFraction to) {
    try {
      return across(from, to, TRIAL_BITS, TRIAL_TERMS);
    } catch (NoValueException vanishingDivisor) {
      return Optional.empty();
    }
  }

  private Optional<List<StepPolynomial>> across(
      BigFraction from, BigFraction to, int wanted, int most) {
    PreciseSection step = section(from, to);
    Map<List<WeightedCoefficient>, TaylorSeries> divisors = new IdentityHashMap<>();
    List<StepPolynomial> all = new ArrayList<>();
    for (Coupling coupling : theory.system()) {
      Supplier<TaylorSeries> series =
          () ->
              series(step, coupling.factor())
                  .times(step.halfLength())
                  .over(divisors.computeIfAbsent(coupling.softening(), sum -> oneMinus(step, sum)));
      Optional<StepPolynomial> polynomial;
      if (!holdsFunctions) {
        polynomial = StepPolynomial.of(series.get(), wanted, most);
      } else if (isNegligible(coupling, step)) {
        polynomial = Optional.of(new StepPolynomial(List.of(BigComplex.of(0, bits)), 0));
      } else if (isSingularEnd(coupling, step, from, to)) {
        polynomial = StepPolynomial.of(series.get(), wanted - NOISY_BITS, most);
      } else {
        Enclosure length = step.halfLength().enclosure();
        polynomial =
            StepPolynomial.bounded(
                series.get(),
                reach ->
                    bound(coupling, (part, massive) -> step.bound(part, massive, reach))
                        .times(length),
                wanted,
                most);
      }
      if (polynomial.isEmpty()) {
        return Optional.empty();
      }
      all.add(polynomial.get());
    }
    return Optional.of(all);
  }

  /** A mass or a foundation in the far tail of a lump, which would need steps without number. */
  private boolean isNegligible(Coupling coupling, PreciseSection step) {
    int n = theory.freedoms();
    if (coupling.row() < n
        || coupling.column() >= n
        || MemberIntegral.occursIn(coupling.coefficient().written())) {
      return false;
    }
    double peak =
        logPeaks.computeIfAbsent(
            coupling,
            key ->
                Partition.logPeak(
                    t -> bound(key, (part, massive) -> step.bound(part, massive, t))));
    return bound(coupling, (part, massive) -> step.bound(part, massive, 1)).most()
        < peak - bits * Math.log(2);
  }

  private boolean isSingularEnd(
      Coupling coupling, PreciseSection step, BigFraction from, BigFraction to) {
    return to.subtract(from).compareTo(END_STEP) <= 0
        && Stream.of(from, to)
            .filter(Rationals::isWhole)
            .map(end -> Enclosure.around(end.doubleValue(), 0))
            .anyMatch(end -> !step.bound(coupling.coefficient(), false, end).isSmooth());
  }

  private BigComplex weight(Weight weight) {
    BigComplex inertia = weight.viscous() ? viscousInertia : s.times(s);
    return inertia
        .pow(new BigFraction(weight.inertia()))
        .times(relaxation.pow(new BigFraction(weight.modulus())));
  }

  private boolean isAsIfMassive(WeightedCoefficient part) {
    return massless && part.weight().viscous();
  }

  private TaylorSeries series(PreciseSection step, WeightedCoefficient part) {
    return step.series(part.coefficient(), isAsIfMassive(part)).times(weight(part.weight()));
  }

  private TaylorSeries oneMinus(PreciseSection step, List<WeightedCoefficient> softening) {
    TaylorSeries rest = TaylorSeries.constant(BigComplex.of(1, bits));
    for (WeightedCoefficient part : softening) {
      rest = rest.plus(series(step, part).times(BigComplex.of(-1, bits)));
    }
    return rest;
  }

  private Enclosure bound(Coupling coupling, BiFunction<Coefficient, Boolean, Enclosure> shape) {
    Function<WeightedCoefficient, Enclosure> weighted =
        part ->
            shape
                .apply(part.coefficient(), isAsIfMassive(part))
                .times(weight(part.weight()).enclosure());
    Enclosure divisor =
        coupling.softening().stream().map(weighted).reduce(Enclosure.ONE, Enclosure::minus);
    return weighted.apply(coupling.factor()).times(divisor.inverse());
  }

  /** From the nearest place on the side of its fixed limit, so that it keeps its digits there. */
  private BigComplex integral(MemberIntegral integral, BigFraction t) {
    if (integral.span() == MemberIntegral.Span.WHOLE) {
      return integral(
          new MemberIntegral(integral.integrand(), MemberIntegral.Span.BEFORE), BigFraction.ONE);
    }
    boolean after = integral.span() == MemberIntegral.Span.AFTER;
    NavigableMap<BigFraction, BigComplex> known =
        integrals.computeIfAbsent(
            integral,
            key ->
                new TreeMap<>(
                    Map.of(after ? BigFraction.ONE : BigFraction.ZERO, BigComplex.of(0, bits))));
    Map.Entry<BigFraction, BigComplex> near = after ? known.ceilingEntry(t) : known.floorEntry(t);
    if (near.getKey().equals(t)) {
      return near.getValue();
    }
    PreciseSection step = after ? section(t, near.getKey()) : section(near.getKey(), t);
    Coefficient integrand = Coefficient.of(integral.integrand());
    TaylorSeries series = step.series(integrand, false);
    DoubleFunction<Enclosure> bound = reach -> step.bound(integrand, false, reach);
    if (StepPolynomial.bounded(series, bound, TRIAL_BITS, TRIAL_TERMS).isPresent()) {
      BigComplex mean =
          StepPolynomial.bounded(series, bound, bits, bits)
              .orElseThrow(PreciseSystem::singular)
              .mean();
      known.put(t, near.getValue().plus(mean.times(step.halfLength()).shift(1)));
    } else if (near.getKey().subtract(t).abs().compareTo(SHORTEST) < 0) {
      throw singular();
    } else {
      integral(integral, near.getKey().add(t).divide(2));
    }
    return integral(integral, t);
  }

  static InputException singular() {
    return new InputException(
        "a section has no rigidity left, as where N reaches G As, or a coefficient is singular there,"
            + " so Taylor steps cannot pass it; use a smaller N or s. A step such as 1 - tanh(z) cancels to nothing: write 2/(1 + exp(2*z))");
  }
}
