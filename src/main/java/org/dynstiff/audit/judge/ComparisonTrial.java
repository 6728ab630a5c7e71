package org.dynstiff.audit.judge;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.symbolic.integral.NoIntegralException;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Algebra;
import org.jspecify.annotations.Nullable;

/** Decides one comparison: a few points, then algebra, then many more points if that fails. */
final class ComparisonTrial {
  /** Points tried before the algebra: a plain one, and one where all that can be is negative. */
  private static final List<Integer> FIRST = List.of(0, SamplePoint.PLAIN);

  /** Fewer points with a value than this are not "many". */
  private static final int FEWEST_POINTS = 5;

  /** Where S has no closed form each point is slow, so only this many moderate ones are tried. */
  private static final int SLOW_POINTS = 6;

  /**
   * Sizes to which each symbol is sent in turn, to find faults that hide at the ends of a range.
   */
  private static final List<BigDecimal> EXTREMES =
      Stream.of("17.3", "1.3e-7", "1.7e7").map(BigDecimal::new).toList();

  /** The closest look has these digits, and those of the longest number in the formula. */
  private static final int CLOSE_DIGITS = 120;

  private static final int MOST_CLOSE_DIGITS = 1200;

  private final Comparison comparison;
  private final ClaimDomain setting;
  private final List<String> symbols;
  private final Optional<Expr> difference;
  private int points;
  private boolean unequal;

  private String obstacle = "";
  private @Nullable Outcome refutation;
  private @Nullable WorstPoint worst;

  ComparisonTrial(Comparison comparison) {
    this.comparison = comparison;
    setting = comparison.setting();
    symbols = comparison.symbols();
    difference = setting.explicit(Exprs.minus(comparison.printed(), comparison.right()));
  }

  Outcome decide() {
    try {
      return witnessed(search());
    } catch (NoIntegralException | RoutesDifferException doubt) {
      return Outcome.undecided(String.valueOf(doubt.getMessage()));
    }
  }

  private Outcome witnessed(Outcome outcome) {
    Counterexample found = outcome.counterexample();
    if (outcome.verdict() == Verdict.UNDECIDED
        || difference.isEmpty()
        || !ImplicitQuantity.occursIn(comparison.right())) {
      return outcome;
    }
    // The closed form of S gave this verdict, so the governing system must bear it out.
    SamplePoint sample = found == null ? sample(0) : found.sample();
    boolean seen =
        found != null
            && found.difference().size()
                > found.right().size() - Ball.bitsFor(Comparison.AGREED_DIGITS);
    Comparison.Shows shows =
        sample.isModerate()
            ? comparison.at(sample, PointValues.Route.WITNESS).shows()
            : Comparison.Shows.NOTHING;
    boolean contradicted =
        found == null
            ? shows == Comparison.Shows.DIFFERENT
            : seen && shows == Comparison.Shows.EQUAL;
    return contradicted ? Outcome.undecided(ClaimDomain.CLOSED_FORM_DIFFERS) : outcome;
  }

  private SamplePoint sample(int index) {
    return index == 0 ? setting.members().plain() : new SamplePoint(setting.domain(), index);
  }

  private Outcome search() {
    Optional<Outcome> refuted =
        refute(FIRST.stream().limit(symbols.isEmpty() ? 1 : 2).map(this::sample).toList());
    if (refuted.isPresent()) {
      return refuted.get();
    }
    boolean provable =
        points > 0 && !unequal && comparison.relation() == ClaimStatement.Relation.EQUAL;
    Optional<Expr> remainder = provable ? remainder() : Optional.empty();
    if (remainder.equals(Optional.of(Exprs.ZERO))) {
      return new Outcome(Verdict.PROVED, "exact algebra reduces the difference to zero", null);
    }
    return refute(furtherSamples())
        .or(this::throughout)
        .or(
            () ->
                comparison.isExact()
                    ? remainder.flatMap(this::tinyRemainder).or(this::closeLook)
                    : Optional.empty())
        .orElseGet(this::conclude);
  }

  private Optional<Expr> remainder() {
    try {
      return difference.map(formula -> Algebra.tidy(formula, setting.domain()));
    } catch (NoResultException beyondAlgebra) {
      return Optional.empty();
    }
  }

  private List<SamplePoint> furtherSamples() {
    boolean approximate = comparison.allowance() != null;
    int count =
        symbols.isEmpty()
            ? 0
            : difference.isEmpty() && comparison.isExact()
                ? SLOW_POINTS
                : approximate || difference.isEmpty() ? SamplePoint.WIDE : SamplePoint.COUNT;
    List<SamplePoint> samples = new ArrayList<>();
    IntStream.range(0, count)
        .filter(index -> !FIRST.contains(index))
        .forEach(index -> samples.add(sample(index)));
    Set<String> slow = new HashSet<>();
    if (difference.isEmpty()) {
      Trees.nodes(Exprs.minus(comparison.printed(), comparison.right())).stream()
          .filter(node -> ImplicitQuantity.isOne(node) || Quadrature.isOne(node))
          .forEach(node -> slow.addAll(Trees.symbols(node)));
    }
    for (String name :
        approximate || PointValues.isEstimate(comparison.right()) ? List.<String>of() : symbols) {
      int sizes = !slow.contains(name) ? EXTREMES.size() : isShaping(name) ? 1 : 0;
      for (BigDecimal size : EXTREMES.subList(0, sizes)) {
        Stream.of(false, true)
            .map(negative -> sample(0).with(name, size, negative))
            .distinct()
            .forEach(samples::add);
      }
    }
    return samples;
  }

  /** Where points are slow, only these symbols are sent out, and only to the first size. */
  private boolean isShaping(String name) {
    return setting.words().isTaper(name) || setting.words().seriesSymbols().contains(name);
  }

  /** Looks through the decades of the dimensionless groups, whatever values the claim has fixed. */
  private Optional<Outcome> throughout() {
    if (PointValues.isEstimate(comparison.right())
        || (symbols.isEmpty() && !comparison.bounded())) {
      return Optional.empty();
    }
    SampleSpace space = new SampleSpace(List.of(comparison));
    if (refute(new PartExtremes(space, comparison).samples()).isPresent()) {
      return Optional.ofNullable(refutation);
    }
    if (!comparison.bounded()) {
      return refute(
          space.throughout().stream()
              .filter(sample -> !space.isSlow() || comparison.looksWrong(sample))
              .toList());
    }
    worst = new WorstPointSearch(space, this::test).search().filter(found -> unequal).orElse(null);
    return Optional.ofNullable(refutation);
  }

  private Optional<Outcome> refute(List<SamplePoint> samples) {
    samples.forEach(this::test);
    return Optional.ofNullable(refutation);
  }

  /** Notes what a point shows. Once there is a counterexample, no more points are worked out. */
  private Optional<Deviation> test(SamplePoint sample) {
    if (refutation != null) {
      return Optional.empty();
    }
    Comparison.Test test = comparison.judged(sample);
    Counterexample values = test.values();
    if (values != null) {
      refutation = Outcome.refuted(values);
    } else if (test.shows() == Comparison.Shows.NOTHING) {
      obstacle = test.obstacle();
    } else {
      points++;
      unequal |= test.shows() == Comparison.Shows.ALLOWED;
    }
    return comparison.deviation(sample, test);
  }

  /** What the algebra leaves no longer cancels, so it shows a slip of any size. */
  private Optional<Outcome> tinyRemainder(Expr remainder) {
    for (int index : FIRST) {
      try {
        PointValues probe = setting.probe(sample(index), Comparison.WORKING_DIGITS);
        ComplexBall rest = probe.value(remainder);
        if (rest.isNonZero() && setting.members().fault(sample(index)).isEmpty()) {
          return Optional.of(
              Outcome.refuted(
                  comparison.counterexample(
                      sample(index),
                      probe.value(comparison.printed()),
                      probe.value(comparison.right()),
                      rest)));
        }
      } catch (NoValueException e) {
        obstacle = String.valueOf(e.getMessage());
      }
    }
    return Optional.empty();
  }

  private Optional<Outcome> closeLook() {
    int longest =
        Trees.nodes(comparison.printed()).stream()
            .mapToInt(
                node ->
                    node instanceof Expr.Num n
                        ? n.value().precision() + Math.abs(n.value().scale())
                        : 0)
            .max()
            .orElse(0);
    int digits =
        Math.min(
            MOST_CLOSE_DIGITS,
            (difference.isPresent() ? CLOSE_DIGITS : Comparison.WORKING_DIGITS) + longest);
    boolean worthwhile =
        points > 0 && (difference.isPresent() || longest > Comparison.AGREED_DIGITS);
    return worthwhile
        ? Optional.ofNullable(
                comparison.at(sample(0), digits, PointValues.Route.CLOSED_FORM).values())
            .map(Outcome::refuted)
        : Optional.empty();
  }

  private Outcome conclude() {
    if (points < (symbols.isEmpty() ? 1 : FEWEST_POINTS)) {
      return Outcome.undecided(
          (points == 0 ? "no point decides it: " : "too few points decide it: ") + obstacle);
    }
    String how;
    if (comparison.relation() != ClaimStatement.Relation.EQUAL) {
      how = "the inequality holds";
    } else if (!unequal) {
      how = "equal to " + Comparison.AGREED_DIGITS + " digits";
    } else {
      how =
          setting.statement().tolerance() == null
              ? "equal to the printed digits"
              : "equal within the tolerance";
    }
    return new Outcome(
        Verdict.AGREES, how + (symbols.isEmpty() ? "" : " at " + points + " points"), null, worst);
  }
}
