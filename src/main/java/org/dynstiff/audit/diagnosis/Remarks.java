package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.theory.Symbol;

/** Kinds of fault that are recognised in a formula, whether or not an edit mends it. */
final class Remarks {
  /** Only so many failures of one claim are examined, as further ones seldom add anything. */
  private static final int MOST_EXAMINED = 4;

  private static final int LONGEST_LIMIT = 80;
  private static final BigFraction JUST_ABOVE_ZERO = new BigFraction(10).pow(-30);

  private final ClaimDomain setting;
  private final DigitRemarks digits;

  Remarks(ClaimDomain setting) {
    this.setting = setting;
    digits = new DigitRemarks(setting);
  }

  /** Each remark once, with the first place that it concerns. */
  List<String> on(List<Failure> failures, List<Repair> repairs) {
    // The digits of an entry are not at fault if its factor is.
    boolean factorWrong = repairs.stream().anyMatch(repair -> repair.place().equals(Repair.FACTOR));
    List<Function<Failure, Optional<String>>> tests =
        List.of(
            failure -> factorWrong ? Optional.empty() : digits.rounding(failure),
            failure -> DimensionCheck.remark(setting, failure),
            this::limit,
            this::hiddenAt);
    List<String> remarks = new ArrayList<>();

    for (Function<Failure, Optional<String>> test : tests) {
      failures.stream()
          .limit(MOST_EXAMINED)
          .flatMap(
              failure ->
                  attempt(test, failure)
                      .map(
                          text ->
                              failure.place().isEmpty()
                                  ? text
                                  : "at " + failure.place() + ", " + text)
                      .stream())
          .findFirst()
          .ifPresent(remarks::add);
    }
    return remarks;
  }

  private static Optional<String> attempt(
      Function<Failure, Optional<String>> test, Failure failure) {
    try {
      return test.apply(failure);
    } catch (NoResultException noValue) {
      return Optional.empty();
    }
  }

  private Optional<String> limit(Failure failure) {
    String r = Symbol.R.label();
    // The limit is taken from above, and says nothing of a claim whose range is elsewhere.
    if (!failure.counterexample().at().containsKey(r)
        || failure.cell().rounding() != null
        || !setting.words().isTaper(r)
        || !setting.domain().real().getOrDefault(r, Interval.REAL).contains(JUST_ABOVE_ZERO)) {
      return Optional.empty();
    }
    Optional<Expr> right = setting.limitAtZero(failure.right(), r);
    if (right.isEmpty()) {
      return Optional.empty();
    }
    BigFraction tolerance = setting.statement().tolerance();
    Optional<Expr> printed = setting.limitAtZero(failure.printed(), r);
    if (printed.isPresent()
        && digits.gap(right.get(), printed.get(), new SamplePoint(setting.domain(), 0))
            < Math.max(DigitRemarks.NEARLY, tolerance == null ? 0 : tolerance.doubleValue())) {
      return Optional.empty();
    }
    return Optional.of(
        "wrong limit at r = 0: it %s instead of %s"
            .formatted(
                printed
                    .map(value -> "tends to " + brief(value, "another value"))
                    .orElse("is infinite"),
                brief(right.get(), "the value for a uniform member")));
  }

  private String brief(Expr formula, String otherwise) {
    return new Corrections(setting)
        .readable(formula)
        .map(Formulas::plain)
        .filter(text -> text.length() <= LONGEST_LIMIT)
        .orElse(otherwise);
  }

  /** The special values at which a test would miss the fault. */
  private Optional<String> hiddenAt(Failure failure) {
    Map<String, ExactComplex> at = failure.counterexample().at();
    if (at.isEmpty()
        || setting.statement().tolerance() != null
        || failure.cell().rounding() != null
        || setting.explicit(failure.right()).isEmpty() && !failure.power().isEmpty()
        || digits.gap(failure.right(), failure.printed(), failure.counterexample().sample()) == 0) {
      return Optional.empty();
    }
    if (digits
        .plainSamples()
        .allMatch(sample -> digits.gap(failure.right(), failure.printed(), sample) == 0)) {
      return Optional.of(
          "at some values no difference shows, so note where the counterexample lies");
    }
    Map<String, Integer> values = new LinkedHashMap<>();
    values.put(Symbol.L.label(), 1);
    values.put(Symbol.N.label(), 0);
    setting
        .words()
        .element()
        .ifPresent(element -> element.expandIn().forEach(symbol -> values.put(symbol.label(), 0)));
    // A symbol that the quantity lacks, such as a foundation's modulus, marks another problem.
    setting.ownSymbols(failure.printed()).stream()
        .filter(name -> !Trees.symbols(failure.right()).contains(name))
        .filter(name -> failure.counterexample().right().isNonZero())
        .forEach(name -> values.put(name, 0));
    List<String> special =
        values.entrySet().stream()
            .filter(
                value ->
                    at.containsKey(value.getKey())
                        && holdsAt(failure, value.getKey(), value.getValue()))
            .map(value -> value.getKey() + " = " + value.getValue())
            .toList();
    return special.isEmpty()
        ? Optional.empty()
        : Optional.of("it does hold at " + String.join(" and at ", special));
  }

  /** One point rules most values out, and the rest are judged as a claim would be. */
  private boolean holdsAt(Failure failure, String name, int value) {
    SamplePoint sample =
        new SamplePoint(setting.domain(), 0).with(name, ExactComplex.real(new BigFraction(value)));
    Map<String, Expr> given = Map.of(name, Exprs.num(value));
    try {
      return digits.gap(failure.right(), failure.printed(), sample) == 0
          && Judge.agree(
              setting,
              Trees.substitute(failure.right(), given),
              Trees.substitute(failure.printed(), given),
              null);
    } catch (NoResultException noValue) {
      return false;
    }
  }
}
