package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.formula.ball.NoResultException;
import org.jspecify.annotations.Nullable;

/** How good a claim under a tolerance or a relation is: where it is worst, and how far it holds. */
public record Accuracy(@Nullable WorstPoint worst, @Nullable Reach reach) {
  public static final Accuracy UNKNOWN = new Accuracy(null, null);

  /** Of a refuted claim. The entries that hold do so everywhere, so only its failures count. */
  public static Accuracy of(ClaimDomain setting, List<Failure> failures) {
    List<Comparison> comparisons =
        failures.stream().map(f -> Comparison.of(setting, f.right(), f.printed(), null)).toList();
    if (!comparisons.get(0).bounded()) {
      return UNKNOWN;
    }
    SampleSpace space = new SampleSpace(comparisons);
    WorstPointSearch search = new WorstPointSearch(space, sample -> worst(comparisons, sample));
    try {
      Optional<Reach> reach = new ReachSearch(space, search).find();
      failures.forEach(failure -> search.at(failure.counterexample().sample()));
      return new Accuracy(search.search().orElse(null), reach.orElse(null));
    } catch (NoResultException noValue) {
      return UNKNOWN;
    }
  }

  private static Optional<Deviation> worst(List<Comparison> comparisons, SamplePoint sample) {
    return comparisons.stream()
        .flatMap(comparison -> comparison.deviation(sample, comparison.estimate(sample)).stream())
        .reduce((first, second) -> second.isWorseThan(first) ? second : first);
  }

  /** What there is to say of a refuted claim. */
  public List<String> sentences(ClaimStatement.Relation relation) {
    List<String> sentences = new ArrayList<>();
    if (worst != null && (relation == ClaimStatement.Relation.EQUAL || !worst.at().isEmpty())) {
      sentences.add(worst.describe(relation, false));
    }
    if (reach != null) {
      sentences.add(reach.describe());
    }
    return sentences;
  }
}
