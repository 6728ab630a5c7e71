package org.dynstiff.analysis.laplace;

import java.util.Arrays;
import java.util.HashSet;
import java.util.Set;
import java.util.function.IntFunction;
import org.dynstiff.element.doubles.UnresolvedException;
import org.dynstiff.numeric.Fourier;
import org.dynstiff.numeric.Workers;

/**
 * Durbin's inversion of every output of a response. The number of frequencies doubles until each
 * estimate meets the tolerance. Only folded sums are kept, so memory does not grow with that
 * number.
 */
final class DurbinInversion {
  static final int FIRST_BAND = 64;

  /** Before this many frequencies nothing is excused. */
  private static final int FINE = 4096;

  private static final int LATE = 1 << 19;

  /** The work of closing a band and judging it, for each output and instant of the period. */
  private static final double INSTANT_WORK = 60;

  /** A survey may take this much work, these solutions, or this share of the run's work so far. */
  private static final double SURVEY_WORK = 1e9;

  private static final double SURVEY_SOLVES = 1000;
  private static final double SURVEY_SHARE = 0.5;

  /** It gets this share of all that where the tolerance is missed whatever it finds. */
  private static final double LOST_CAUSE = 0.2;

  /** The history is kept over this share of the period, to see how large it grows later. */
  private static final double KEPT = 0.85;

  /** Beyond this many further e-folds, a history is negligible beside what follows it. */
  private static final double MOST_EXTRA_DECAY = 16;

  /** A fit that missed the tolerance is repeated with this share of its error. */
  private static final double CLOSER_FIT = 1e-4;

  /**
   * What a first run has shown that a second must do better.
   *
   * @param extraDecay the e-folds that the contour lacks to keep later periods out of the histories
   * @param closeFits the outputs that need a closer fit
   */
  record Remedy(double extraDecay, Set<Integer> closeFits) {
    static final Remedy NONE = new Remedy(0, Set.of());

    boolean isNone() {
      return extraDecay == 0 && closeFits.isEmpty();
    }
  }

  final OutputChannel[] channels;
  final PeakSearch peaks;
  private final LaplaceResponse response;
  private final BromwichContour contour;
  private final TransientAnalysis.Options options;
  private final Workers<LaplaceResponse.Worker> workers;
  private final double tolerance;
  private final WorkLimit work;
  private final TransferSamples samples;
  private final BandSummation summation;
  private final UnsummedOctaves unsummed;
  private final Fourier fourier;
  private final double[] growth;

  DurbinInversion(
      LaplaceResponse response,
      BromwichContour contour,
      TransientAnalysis.Options options,
      double tolerance,
      boolean torn) {
    this.tolerance = tolerance;
    this.response = response;
    this.contour = contour;
    this.options = options;
    work = response.work;
    workers = new Workers<>(options.threads(), () -> response.new Worker());
    InitialValues onset =
        new InitialValues(response, workers, contour.frequency(FIRST_BAND), tolerance);
    fourier = new Fourier(contour.size());
    growth = new double[(int) (KEPT * contour.size())];
    for (int j = 0; j < growth.length; j++) {
      growth[j] = contour.growth(contour.period() * j / contour.size());
    }
    LaplaceResponse.Size[] sizes = response.sizes(workers.own(), contour.period());
    channels = new OutputChannel[sizes.length];
    for (int o = 0; o < channels.length; o++) {
      boolean mayJump = response.mayJump(response.probes.get(o), torn);
      channels[o] =
          new OutputChannel(
              contour, growth.length, onset.start(o), mayJump, onset.jumps(o), sizes[o]);
    }
    samples = new TransferSamples(response, contour, workers, work);
    summation = new BandSummation(response, contour, samples, workers, work, channels);
    unsummed = new UnsummedOctaves(response, contour, samples, onset);
    peaks = new PeakSearch(contour, channels, workers, tolerance);
  }

  Remedy remedy() {
    double missing = 0;
    Set<Integer> closeFits = new HashSet<>();
    for (int o = 0; o < channels.length; o++) {
      if (channels[o].estimate > tolerance && channels[o].aliasing > tolerance / 4) {
        missing = Math.max(missing, Math.log(100 * channels[o].aliasing / tolerance));
      }
      if (channels[o].needsCloserFit(tolerance)) {
        closeFits.add(o);
      }
    }
    return new Remedy(Math.min(missing, MOST_EXTRA_DECAY), closeFits);
  }

  /** Sums until every estimate meets the tolerance or a limit is reached; returns the count. */
  int run(Remedy remedy) {
    int most = options.frequencies().orElse(TransientAnalysis.MOST_FREQUENCIES);
    double[] allowed = new double[channels.length];
    summation.add(0, FIRST_BAND, allowed, options.progress());
    double bandWork = 0;
    for (int band = 0; ; band++) {
      int count = FIRST_BAND << band;
      closeBand();
      // The next band has twice the frequencies, and is not begun if they are unlikely to fit.
      boolean last = 2L * count > most || 2 * bandWork > work.left();
      boolean done = judge(band, last);
      if (last || (done && peaks.isSettled(count))) {
        return count;
      }
      for (int o = 0; o < allowed.length; o++) {
        allowed[o] =
            channels[o].allowedFitError(tolerance)
                * (remedy.closeFits.contains(o) ? CLOSER_FIT : 1);
      }
      double before = work.spent();
      try {
        samples.allow(work.left());
        summation.add(count, 2 * count, allowed, options.progress());
      } catch (WorkLimit.Exceeded | UnresolvedException tooDear) {
        // A band changes the histories only when it is closed, so they are still whole.
        judge(band, true);
        return count;
      }
      bandWork = work.spent() - before;
    }
  }

  private void closeBand() {
    work.add(INSTANT_WORK * contour.size() * channels.length);
    workers.run(channels.length, (worker, o) -> channels[o].closeBand(fourier, growth));
  }

  /** Sets every estimate, and says whether more frequencies would be of no use. */
  private boolean judge(int band, boolean last) {
    int count = FIRST_BAND << band;
    boolean fine = count >= FINE && (count >= 4 * contour.size() || last);
    OutputChannel.Stage stage =
        !fine
            ? OutputChannel.Stage.EARLY
            : last || count >= LATE ? OutputChannel.Stage.LATE : OutputChannel.Stage.FINE;
    boolean seen = count >= TransientAnalysis.LEAST_FREQUENCIES;
    for (LoadTransform transform : response.transforms) {
      seen &= contour.frequency(count / 2) >= transform.bandwidth(contour.duration());
    }
    // The trend of the bands costs nothing, and the survey cannot lower what it says.
    double unknown = seen ? 0 : Double.POSITIVE_INFINITY;
    boolean settled = assess(stage, o -> (envelope, trend, excused) -> trend + unknown);
    if (!seen || !(settled || last)) {
      return false;
    }
    double[] allowed = new double[channels.length];
    Arrays.setAll(allowed, o -> channels[o].allowedError(tolerance));
    double budget = Math.max(SURVEY_SOLVES * samples.cost(), SURVEY_SHARE * work.spent());
    budget = Math.max(SURVEY_WORK, Math.min(budget, work.left()));
    boolean missed = Arrays.stream(channels).anyMatch(channel -> channel.estimate > tolerance);
    samples.allow(missed ? LOST_CAUSE * budget : budget);
    unsummed.survey(band, allowed);
    return assess(
        stage, o -> (envelope, trend, excused) -> unsummed.error(o, envelope, trend, excused));
  }

  private boolean assess(OutputChannel.Stage stage, IntFunction<OutputChannel.Remainder> rest) {
    workers.run(channels.length, (worker, o) -> channels[o].judge(tolerance, rest.apply(o), stage));
    return Arrays.stream(channels).allMatch(channel -> channel.isSettled(tolerance));
  }
}
