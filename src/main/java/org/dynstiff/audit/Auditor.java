package org.dynstiff.audit;

import java.math.BigDecimal;
import java.time.Duration;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.FutureTask;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.Function;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.audit.claim.Commentary;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.code.SiblingClaims;
import org.dynstiff.audit.diagnosis.Cancellation;
import org.dynstiff.audit.diagnosis.Diagnosis;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.audit.diagnosis.OfferedCorrection;
import org.dynstiff.audit.impact.ErrorCurve;
import org.dynstiff.audit.impact.ErrorGauge;
import org.dynstiff.audit.impact.Impact;
import org.dynstiff.audit.judge.Accuracy;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.Judgement;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.audit.judge.Verdict;
import org.dynstiff.audit.reading.NearestReading;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.formula.ball.TimeLimit;
import org.jspecify.annotations.Nullable;

/** Judges and diagnoses claims, each within a time limit. It may be used from several threads. */
public final class Auditor {
  public static final Duration DEFAULT_LIMIT = Duration.ofSeconds(15);

  private final Duration limit;
  private final boolean strict;
  private final SystemValues witness = new SystemValues();

  public Auditor() {
    this(DEFAULT_LIMIT);
  }

  /** The limit holds for a claim's verdict, and again for its diagnosis and for its reach. */
  public Auditor(Duration limit) {
    this(limit, false);
  }

  /** If it is {@code strict}, code that holds only under a guess is undecided. */
  public Auditor(Duration limit, boolean strict) {
    this.limit = limit;
    this.strict = strict;
  }

  /** Audits the claims of all sources in parallel. The result does not depend on the threads. */
  public List<SourceAudit> audit(List<ClaimsSource> sources) {
    List<FutureTask<Finding>> tasks =
        sources.stream()
            .flatMap(
                source ->
                    source.claims().stream()
                        .map(
                            claim ->
                                new FutureTask<>(
                                    () -> audit(claim, SiblingClaims.of(claim, source.claims())))))
            .toList();
    ExecutorService pool = Executors.newFixedThreadPool(Runtime.getRuntime().availableProcessors());
    try {
      tasks.forEach(pool::execute);
      Iterator<FutureTask<Finding>> next = tasks.iterator();
      List<SourceAudit> audits = new ArrayList<>();
      for (ClaimsSource source : sources) {
        List<Finding> findings = new ArrayList<>();
        source
            .claims()
            .forEach(
                claim ->
                    findings.add(TimeLimit.await(next.next(), TimeLimit.FOREVER).orElseThrow()));
        audits.add(new SourceAudit(source, findings));
      }
      return List.copyOf(audits);
    } finally {
      pool.shutdownNow();
    }
  }

  public Finding audit(Claim claim) {
    return audit(claim, SiblingClaims.NONE);
  }

  private Finding audit(Claim claim, SiblingClaims siblings) {
    ClaimDomain setting = new ClaimDomain(claim.statement(), witness);
    Judgement judgement = underGuesses(judge(setting), claim.statement().printed().code());
    Verdict verdict = judgement.verdict();
    // A quantity that diverges has no counterexample, and nothing to repair or measure.
    boolean differs = !judgement.failures().isEmpty();
    Accuracy accuracy =
        differs ? accuracy(claim, judgement.failures()) : new Accuracy(judgement.worst(), null);
    Commentary.Correction correction = claim.commentary().correction();
    Judgement ofCorrection =
        correction == null ? null : judge(new ClaimDomain(correction.statement(), witness));
    boolean forRepairs =
        correction == null
            || ofCorrection == null
            || !ofCorrection.verdict().holds()
            || OfferedCorrection.isSlip(claim.statement(), correction.statement());
    Diagnosis diagnosis =
        differs
            ? diagnose(setting, judgement.failures(), forRepairs, siblings)
                .with(accuracy.sentences(claim.statement().relation()))
            : Diagnosis.NONE;
    List<String> warnings =
        verdict.holds()
            ? TimeLimit.run(limit, () -> Cancellation.warnings(setting)).orElse(List.of())
            : List.of();
    Impact impact = differs ? measure(claim, judgement, ErrorGauge::impact).orElse(null) : null;
    if (correction != null && ofCorrection != null) {
      diagnosis =
          OfferedCorrection.applied(
              diagnosis, claim.statement(), correction.statement(), ofCorrection);
    }
    return new Finding(
        claim, verdict, judgement.reason(), diagnosis, warnings, accuracy, impact, ofCorrection);
  }

  /** A verdict on code says what its reading took for granted. */
  private Judgement underGuesses(Judgement judgement, @Nullable PrintedCode code) {
    if (code == null || code.assumptions().isEmpty() || judgement.verdict() == Verdict.UNDECIDED) {
      return judgement;
    }
    int more = code.assumptions().size() - 1;
    String assuming =
        "assuming that "
            + code.assumptions().get(0)
            + (more == 0 ? "" : " (and " + more + " more)");
    return strict && judgement.verdict().holds()
        ? Judgement.undecided("it holds only " + assuming + ", and --strict allows no guess")
        : new Judgement(
            judgement.verdict(),
            judgement.reason() + ", " + assuming,
            judgement.failures(),
            judgement.worst());
  }

  /** How the error of a refuted claim varies. Few claims are plotted, so it is judged again. */
  public Optional<ErrorCurve> curve(Claim claim) {
    return measure(claim, judge(new ClaimDomain(claim.statement(), witness)), ErrorGauge::curve);
  }

  private <T> Optional<T> measure(
      Claim claim, Judgement judgement, Function<ErrorGauge, Optional<T>> reading) {
    if (judgement.failures().isEmpty()) {
      return Optional.empty();
    }
    ClaimDomain own = new ClaimDomain(claim.statement(), witness);
    return TimeLimit.run(
            limit,
            () ->
                ErrorGauge.of(own, judgement.failures(), claim.commentary().typical())
                    .flatMap(reading))
        .flatMap(result -> result);
  }

  /** It has a setting of its own, which a search that is being stopped may still be using. */
  private Accuracy accuracy(Claim claim, List<Failure> failures) {
    ClaimDomain own = new ClaimDomain(claim.statement(), witness);
    return TimeLimit.run(limit, () -> Accuracy.of(own, failures)).orElse(Accuracy.UNKNOWN);
  }

  private Judgement judge(ClaimDomain setting) {
    String readings = setting.statement().printed().ambiguity();
    if (readings != null) {
      return Judgement.undecided(readings);
    }
    String seconds = BigDecimal.valueOf(limit.toMillis(), 3).stripTrailingZeros().toPlainString();
    try {
      return TimeLimit.run(limit, () -> Judge.of(setting, setting.statement().printed()))
          .orElse(Judgement.undecided("it ran past the time limit of " + seconds + " s"));
    } catch (OutOfMemoryError tooLarge) {
      return Judgement.undecided("it needs more memory than Java was given");
    }
  }

  /** Each stage improves on the last, so a diagnosis that runs out of time keeps what it has. */
  private Diagnosis diagnose(
      ClaimDomain setting, List<Failure> failures, boolean forRepairs, SiblingClaims siblings) {
    List<Fault> bare =
        failures.stream()
            .map(f -> new Fault(f.place(), f.cell().formula(), null, f.counterexample()))
            .toList();
    AtomicReference<Diagnosis> best =
        new AtomicReference<>(new Diagnosis(bare, null, List.of(), List.of(), List.of()));
    String obstacle = "ran past the time limit";
    try {
      Optional<Diagnosis> whole =
          TimeLimit.run(
              limit,
              () -> {
                Diagnosis basic = Diagnosis.basic(setting, failures);
                best.set(basic);
                NearestReading nearest = Diagnosis.likeliestReading(setting, failures, siblings);
                Diagnosis read = basic.under(nearest);
                best.set(read);
                return read.searched(nearest, forRepairs, siblings);
              });
      if (whole.isPresent()) {
        return whole.get();
      }
    } catch (NoResultException none) {
      obstacle = "stopped, as " + none.getMessage();
    }
    return Objects.requireNonNull(best.get()).with(List.of("the search for a repair " + obstacle));
  }
}
