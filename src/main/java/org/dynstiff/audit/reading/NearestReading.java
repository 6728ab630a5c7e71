package org.dynstiff.audit.reading;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.NameScope;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.Judgement;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;

/**
 * What else a refuted claim is, or nearly is.
 *
 * @param matches one sentence for each reading, with the lines that state it
 * @param holds whether the claim is true under those readings
 * @param rearranges whether those only release ends, or reorder or reverse rows
 * @param setting where slips are counted: under a nearer reading, or else in the claim itself
 * @param failures what fails there
 */
public record NearestReading(
    List<String> matches,
    boolean holds,
    boolean rearranges,
    ClaimDomain setting,
    List<Failure> failures) {
  /** More readings of one formula are coincidences, and would bury the likely ones. */
  private static final int MOST_MATCHES = 3;

  /**
   * A matrix is followed through so many changes of element or quantity, and one entry through one.
   */
  private static final int MOST_CHANGES = 3;

  public NearestReading {
    matches = List.copyOf(matches);
    failures = List.copyOf(failures);
  }

  /** Tries other conventions, theories, approximations and releases, one change after another. */
  public static NearestReading of(ClaimDomain claim, List<Failure> failures) {
    ClaimStatement statement = claim.statement();
    NearestReading own = new NearestReading(List.of(), false, false, claim, failures);
    if (!claim.words().usesElement(statement.quantity())
        || claim.isOfRadius()
        || statement.relation() != ClaimStatement.Relation.EQUAL
        || refersToElement(statement)) {
      return own;
    }
    try {
      return search(claim, failures).orElse(own);
    } catch (NoResultException noValue) {
      return own;
    }
  }

  /** A printed side that uses the element's quantities would change with each reading. */
  private static boolean refersToElement(ClaimStatement statement) {
    NameScope scope = statement.scope();
    return statement.printed().cells().stream()
        .anyMatch(
            cell ->
                scope
                    .words()
                    .usesElement(
                        scope.expand(Exprs.times(statement.printed().factor(), cell.formula()))));
  }

  private static Optional<NearestReading> search(ClaimDomain claim, List<Failure> failures) {
    PrintedValues printed = new PrintedValues(claim, failures.get(0).counterexample().sample());
    Reading from = Reading.of(claim.statement());
    RowFit start = new RowFit(printed, from);
    int misses = start.asGiven().misses();
    if (misses == 0) {
      return Optional.empty();
    }
    RowFit.Fit best = start.best();
    List<RowFit.Fit> tried = new ArrayList<>(List.of(best));
    for (int round = 0;
        round < (claim.statement().printed().isScalar() ? 1 : MOST_CHANGES);
        round++) {
      Reading before = from;
      List<Reading> near =
          new ArrayList<>(new OtherQuantities(claim, printed.symbols()).near(from));
      if (best.misses() > 0 && claim.statement().series() == null) {
        near.addAll(new OtherElements(claim, printed).near(from));
      }
      for (Reading reading : near) {
        Optional<RowFit.Fit> fit = fit(printed, reading);
        fit.ifPresent(tried::add);
        if (fit.isPresent() && fit.get().misses() < best.misses()) {
          best = fit.get();
          from = reading;
        }
      }
      if (best.misses() == 0 || from == before) {
        break;
      }
    }
    RowFit.Fit nearest = best;
    return exact(claim, tried, failures).or(() -> nearly(claim, nearest, failures));
  }

  private static Optional<RowFit.Fit> fit(PrintedValues printed, Reading reading) {
    try {
      return Optional.of(new RowFit(printed, reading).best());
    } catch (NoResultException | InputException unsuitable) {
      return Optional.empty();
    }
  }

  private static Judgement judged(ClaimDomain setting) {
    return Judge.of(setting, setting.statement().printed());
  }

  /** The readings with the fewest changes under which the claim is judged to hold. */
  private static Optional<NearestReading> exact(
      ClaimDomain claim, List<RowFit.Fit> tried, List<Failure> failures) {
    ClaimStatement statement = claim.statement();
    List<Reading> fitting =
        tried.stream()
            .filter(fit -> fit.misses() == 0)
            .map(RowFit.Fit::reading)
            .sorted(
                Comparator.comparingInt((Reading reading) -> reading.changes().size())
                    .thenComparing(reading -> reading.has(Reading.Topic.ROWS)))
            .toList();
    Set<List<Reading.Topic>> topics = new HashSet<>();
    List<Reading> holding =
        fitting.stream()
            .filter(reading -> reading.changes().size() == fitting.get(0).changes().size())

            // Of two theories or shapes that give the same quantity, the first is the simpler.
            .filter(
                reading ->
                    topics.add(reading.changes().stream().map(Reading.Change::topic).toList()))
            .limit(MOST_MATCHES)
            .filter(reading -> judged(claim.about(reading.statement(statement))).verdict().holds())
            .toList();
    return holding.isEmpty()
        ? Optional.empty()
        : Optional.of(
            new NearestReading(
                holding.stream()
                    .map(reading -> "it is right " + reading.describe(statement))
                    .toList(),
                true,
                holding.stream()
                    .flatMap(reading -> reading.changes().stream())
                    .allMatch(
                        change ->
                            change.topic() == Reading.Topic.ROWS
                                || change.topic() == Reading.Topic.RELEASES),
                claim,
                failures));
  }

  /** A reading is nearer only if it explains two failing entries or more, and half of them. */
  private static Optional<NearestReading> nearly(
      ClaimDomain claim, RowFit.Fit best, List<Failure> failures) {
    long before = failures.stream().map(Failure::cell).distinct().count();
    if (best.reading().changes().isEmpty() || best.misses() == 0) {
      return Optional.empty();
    }
    ClaimDomain setting = claim.about(best.reading().statement(claim.statement()));
    List<Failure> left = judged(setting).failures();
    List<String> places = left.stream().map(failure -> failure.cell().place()).distinct().toList();
    if (places.isEmpty() || before - places.size() < Math.max(2, places.size())) {
      return Optional.empty();
    }
    return Optional.of(
        new NearestReading(
            List.of(
                "but for the slips at %s, it is right %s"
                    .formatted(
                        String.join(", ", places), best.reading().describe(claim.statement()))),
            false,
            false,
            setting,
            left));
  }
}
