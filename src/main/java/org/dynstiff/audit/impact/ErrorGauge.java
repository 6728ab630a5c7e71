package org.dynstiff.audit.impact;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.PointValues;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.Symbol;

/** Measures the relative error of a refuted claim. It serves one thread. */
public final class ErrorGauge {
  /** Far more than a size needs, and few enough that a radius comes from doubles. */
  static final int DIGITS = 25;

  /** Errors that differ by more than this share in two systems of units depend on the units. */
  private static final double SAME = 1e-4;

  /** A larger error may only mean that the right value passes through zero. */
  private static final double HUGE = 1e4;

  /** The two sides of one entry; of a series, both up to its last power. */
  private record Sides(String place, Expr printed, Expr right) {}

  private record Reading(String place, double error, Complex ratio) {}

  private final ClaimDomain setting;
  private final List<Sides> sides = new ArrayList<>();
  private final Set<String> free = new LinkedHashSet<>();
  private final Map<String, Expr> stated;

  private ErrorGauge(ClaimDomain setting, List<Failure> failures, Map<String, Expr> stated) {
    this.setting = setting;
    this.stated = new LinkedHashMap<>(stated);
    this.stated.keySet().removeAll(setting.values().keySet());
    this.stated
        .keySet()
        .removeIf(name -> !setting.symbols().contains(name) && !name.equals(Vocabulary.OMEGA));
    Map<List<Integer>, List<Failure>> byEntry = new LinkedHashMap<>();
    failures.forEach(f -> byEntry.computeIfAbsent(f.cell().index(), i -> new ArrayList<>()).add(f));
    byEntry.values().forEach(own -> sides.add(sides(own)));
    Set<String> present = new HashSet<>();
    sides.forEach(s -> present.addAll(Trees.symbols(Exprs.call("both", s.printed(), s.right()))));
    setting.symbols().stream().filter(present::contains).forEach(free::add);
  }

  /** Empty for an inequality, which has no relative error. */
  public static Optional<ErrorGauge> of(
      ClaimDomain setting, List<Failure> failures, Map<String, Expr> typical) {
    return setting.statement().relation() != ClaimStatement.Relation.EQUAL
        ? Optional.empty()
        : attempt(() -> Optional.of(new ErrorGauge(setting, failures, typical)));
  }

  private static <T> Optional<T> attempt(Supplier<Optional<T>> measurement) {
    try {
      return measurement.get();
    } catch (NoResultException | InputException noValue) {
      return Optional.empty();
    }
  }

  /** What a series leaves out is no fault of it, so the right side is cut off too. */
  private Sides sides(List<Failure> failures) {
    Failure first = failures.get(0);
    ClaimStatement.Series series = setting.statement().series();
    if (series == null) {
      return new Sides(first.cell().place(), first.printed(), first.right());
    }
    List<Expr> terms = new ArrayList<>();
    setting
        .series(setting.right(first.cell()), series.variable(), series.through())
        .forEach(
            (power, coefficient) ->
                terms.add(
                    Exprs.times(
                        coefficient, Exprs.pow(Exprs.sym(series.variable()), Exprs.num(power)))));
    Expr right = Exprs.sum(terms);
    failures.forEach(f -> terms.add(Exprs.times(f.weight(), Exprs.minus(f.printed(), f.right()))));
    return new Sides(first.cell().place(), Exprs.sum(terms), right);
  }

  /** Empty where the right value is zero, or a side has no value. */
  public Optional<Impact> impact() {
    Optional<Impact> usual =
        attempt(
            () -> impact(TypicalMember.Proportions.USUAL).filter(found -> !isBesideZero(found)));
    return usual.filter(impact -> impact.error() > 0).isPresent()
        ? usual
        : attempt(() -> impact(TypicalMember.Proportions.UNEVEN))
            .filter(impact -> impact.error() > 0)
            .or(() -> usual);
  }

  /**
   * At half its radius a uniform bar has S11 = 0. Rounding leaves a huge error there, which the
   * slightest change of the frequency brings down.
   */
  private boolean isBesideZero(Impact usual) {
    return usual.error() > HUGE
        && worst(new TypicalMember(setting, free, stated).at(TypicalMember.Proportions.NUDGED))
            .filter(nudged -> nudged.error() < usual.error() / 2)
            .isPresent();
  }

  private Optional<Impact> impact(TypicalMember.Proportions proportions) {
    TypicalMember member = new TypicalMember(setting, free, stated);
    SamplePoint point = member.at(proportions);
    Map<String, Complex> at = new LinkedHashMap<>();
    for (String name : free) {
      ExactComplex value = point.value(name);
      at.put(name, new Complex(Numbers.toDouble(value.re()), Numbers.toDouble(value.im())));
    }
    return worst(point)
        .map(
            reading ->
                new Impact(
                    reading.error(),
                    reading.ratio(),
                    reading.place(),
                    at,
                    attempt(() -> member.inOtherUnits(point).flatMap(this::worst))
                        .filter(
                            other ->
                                Math.abs(other.error() - reading.error()) > SAME * reading.error())
                        .isPresent(),
                    !proportions.equals(TypicalMember.Proportions.USUAL)));
  }

  /** Against the taper if the claim leaves it free, or else the frequency; empty if neither. */
  public Optional<ErrorCurve> curve() {
    boolean tapered = free.stream().anyMatch(setting.words()::isTaper);
    Map<String, Expr> others = new LinkedHashMap<>(stated);
    others
        .keySet()
        .removeAll(tapered ? List.of(Symbol.R.label()) : List.of(Vocabulary.S, Vocabulary.OMEGA));
    TypicalMember member = new TypicalMember(setting, free, others);
    if (!tapered && !member.hasFrequency()) {
      return Optional.empty();
    }
    ErrorCurve.Sweep sweep = tapered ? ErrorCurve.Sweep.TAPER : ErrorCurve.Sweep.FREQUENCY;
    TypicalMember.Proportions usual = TypicalMember.Proportions.USUAL;
    List<ErrorCurve.Sample> samples = new ArrayList<>();
    for (double value : sweep.places()) {
      TypicalMember.Proportions varied =
          new TypicalMember.Proportions(
              tapered ? value : usual.taper(),
              usual.position(),
              tapered ? usual.share() : value,
              usual.other());
      samples.add(
          new ErrorCurve.Sample(
              value,
              attempt(() -> member.exactlyAt(varied, tapered).flatMap(this::worst))
                  .map(Reading::error)
                  .orElse(Double.NaN)));
    }
    return Optional.of(new ErrorCurve(sweep, samples))
        .filter(curve -> samples.stream().anyMatch(sample -> sample.error() > 0));
  }

  private Optional<Reading> worst(SamplePoint point) {
    PointValues values = setting.probe(point, DIGITS);
    List<Reading> readings = new ArrayList<>();
    for (Sides entry : sides) {
      ComplexBall right = values.value(entry.right());
      if (right.isNonZero()) {
        ComplexBall difference = values.value(entry.printed()).minus(right);
        long shift = (long) -right.size();
        Complex share =
            difference.isNonZero()
                ? difference.scaled(shift).toComplex().over(right.scaled(shift).toComplex())
                : Complex.ZERO;
        readings.add(new Reading(entry.place(), share.abs(), share.plus(1)));
      }
    }
    return readings.stream()
        .filter(reading -> Double.isFinite(reading.error()))
        .max(Comparator.comparingDouble(Reading::error));
  }
}
