package org.dynstiff.analysis.laplace;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.OptionalInt;
import org.dynstiff.analysis.frame.AxialForces;
import org.dynstiff.analysis.frame.Frame;
import org.dynstiff.analysis.frame.FrameTopology;
import org.dynstiff.analysis.frame.InitialState;
import org.dynstiff.analysis.frame.MemberDivision;
import org.dynstiff.analysis.frame.ReportedOutputs;
import org.dynstiff.analysis.frame.SortedLoads;
import org.dynstiff.element.doubles.CutSeries;
import org.dynstiff.input.InputException;
import org.dynstiff.model.Load;
import org.dynstiff.model.Model;
import org.dynstiff.model.OutputProbe;
import org.dynstiff.numeric.Workers;

/**
 * Transient response by one static-like solution at each s, and Durbin's inversion (Spyrakos 1987).
 */
public final class TransientAnalysis {
  public static final int MOST_FREQUENCIES = 1 << 22;

  /** The estimate compares three bands, the first of 64 frequencies. */
  public static final int LEAST_FREQUENCIES = 256;

  public static final int MOST_SPLIT = 10_000;

  /** The spread of stiffness that is assembled plainly, per unit of tolerance, and at most. */
  private static final double CONTRAST_PER_TOLERANCE = 1e12;

  public static final double MOST_CONTRAST = 1e8;

  /** Told, now and then, how many frequencies are done of those now planned. */
  @FunctionalInterface
  public interface Progress {
    void report(int done, int planned);
  }

  /**
   * How to run.
   *
   * @param tolerance replaces the model's own
   * @param frequencies the most to use; without it the limit follows from the size of the model
   */
  public record Options(
      OptionalDouble tolerance, OptionalInt frequencies, int threads, Progress progress) {
    public static final Options DEFAULT =
        new Options(
            OptionalDouble.empty(),
            OptionalInt.empty(),
            Workers.ALL_THREADS,
            (done, planned) -> {});

    public Options {
      int most = frequencies.orElse(MOST_FREQUENCIES);
      if (most < LEAST_FREQUENCIES || most > MOST_FREQUENCIES) {
        throw new InputException(
            "%d frequencies is out of range; use %d to the limit of %d"
                .formatted(most, LEAST_FREQUENCIES, MOST_FREQUENCIES));
      }
    }

    public Options withTolerance(double share) {
      return new Options(OptionalDouble.of(share), frequencies, threads, progress);
    }
  }

  /**
   * A conventional model: {@code split} elements a member, each with {@code terms} of its series.
   */
  public record Cut(int terms, int split) {
    public Cut {
      if (terms < 1 || terms > CutSeries.MOST_TERMS || split < 1 || split > MOST_SPLIT) {
        throw new InputException(
            "%d terms and a split of %d are past the limit; use 1 to %d terms and 1 to %d elements"
                .formatted(terms, split, CutSeries.MOST_TERMS, MOST_SPLIT));
      }
    }

    /**
     * In omega^2 every term after K is negative semi-definite, so the determinant has one positive
     * root for each freedom. From three terms on it has more roots than that, and each of the
     * others is a motion that grows.
     */
    public boolean isStable() {
      return terms <= 2;
    }
  }

  private final Options options;
  private final Model.Timing timing;
  private final Frame frame;
  private final SortedLoads loading;
  private final InitialState initial;
  private final List<OutputProbe> probes;
  private final double[] rest;

  /** Checks that a model can be run. */
  public TransientAnalysis(Model model, Options options) {
    this.options = options;
    model.requireCausalDamping();
    FrameTopology structure = new FrameTopology(model, FrameTopology.Regime.DAMPED);
    Model.Timing own =
        model
            .timing()
            .orElseThrow(
                () ->
                    new InputException(
                        model.where(),
                        "the key 'transient' is missing; add transient: {duration: 1, steps: 200}"));
    timing =
        new Model.Timing(own.duration(), own.steps(), options.tolerance().orElse(own.tolerance()));
    probes = ReportedOutputs.of(structure, timing.steps() + 1);
    loading = SortedLoads.of(structure, load -> !load.isStatic());
    initial = new InitialState(loading);
    frame = Frame.checked(structure, AxialForces.given(model));
    rest = RestingState.of(model, probes);
  }

  /** The histories with one exact element a member. */
  public TransientResult exact() {
    return exact(limit());
  }

  TransientResult exact(WorkLimit work) {
    return run(1, 0, options, DurbinInversion.Remedy.NONE, work);
  }

  /**
   * The histories of a conventional model. For an unstable one they leave out the growing motions,
   * which lie to the right of the line of inversion.
   *
   * @param frequencies the most to use
   */
  public TransientResult cut(Cut cut, int frequencies) {
    Options chosen =
        new Options(
            options.tolerance, OptionalInt.of(frequencies), options.threads, options.progress);
    return run(cut.split, cut.terms, chosen, DurbinInversion.Remedy.NONE, limit());
  }

  private WorkLimit limit() {
    return new WorkLimit(
        options.frequencies().isEmpty() ? WorkLimit.DEFAULT : Double.POSITIVE_INFINITY);
  }

  private TransientResult run(
      int split, int terms, Options chosen, DurbinInversion.Remedy remedy, WorkLimit work) {
    double contrast =
        Math.max(
            Frame.EXACT / 100,
            Math.min(MOST_CONTRAST, CONTRAST_PER_TOLERANCE * timing.tolerance()));
    BromwichContour contour =
        BromwichContour.of(timing, Math.min(contrast, frame.contrast()), remedy.extraDecay());
    MemberDivision.Plan plan =
        new MemberDivision.Plan(contour.at(0), false, contrast, split, terms);
    LaplaceResponse response =
        new LaplaceResponse(frame, loading, initial, probes, plan, timing, work);
    DurbinInversion inversion =
        new DurbinInversion(
            response, contour, chosen, timing.tolerance(), !initial.warnings().isEmpty());
    for (int o = 0; o < rest.length; o++) {
      inversion.channels[o].rest = rest[o];
    }
    int frequencies = inversion.run(remedy);
    DurbinInversion.Remedy needed = inversion.remedy();
    // There is one second run at most, which may take twice the work of the first.
    if (remedy.isNone() && !needed.isNone() && 2 * work.spent() < work.left()) {
      return run(split, terms, chosen, needed, work);
    }
    List<HistoryPeak> peaks = inversion.peaks.peaks(frequencies);
    Map<String, TimeHistory> outputs = new LinkedHashMap<>();
    for (int o = 0; o < probes.size(); o++) {
      outputs.put(
          probes.get(o).label(),
          new TimeHistory(inversion.channels[o], timing.steps(), peaks.get(o)));
    }
    Model model = frame.structure().model();
    List<String> warnings = new ArrayList<>(model.warnings());
    warnings.addAll(HeldGround.warnings(model, timing.duration()));
    warnings.addAll(RestingState.warnings(model));
    warnings.addAll(initial.warnings());
    if (loading.sources().isEmpty() && model.loads().stream().noneMatch(Load::isStatic)) {
      warnings.add("the model has no loads and no initial motion, so nothing moves");
    }
    return new TransientResult(
        timing,
        Collections.unmodifiableMap(outputs),
        frequencies,
        work.solves(),
        List.copyOf(warnings));
  }
}
