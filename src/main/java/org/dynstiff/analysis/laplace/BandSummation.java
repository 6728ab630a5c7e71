package org.dynstiff.analysis.laplace;

import java.util.Arrays;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.EvenGrid;
import org.dynstiff.numeric.Workers;
import org.jspecify.annotations.Nullable;

/** Adds one band of frequencies after another to the sums of every output. */
final class BandSummation {
  /** The work at one frequency of one interpolated transfer function, and of one output's sum. */
  private static final double FIT_WORK = 15;

  private static final double SUM_WORK = 15;

  /** Below this many frequencies a band is too short for a fit to save a solution. */
  private static final int LEAST_FITTED = 64;

  /** Where a fit saved next to nothing, solutions this cheap are quicker without one. */
  private static final double DENSE = 0.95;

  private static final double CHEAP_SOLUTION = 2e3;

  /** Directly solved frequencies wait to be summed in pieces of about this many values. */
  private static final int PIECE = 1 << 16;

  /** Less work than this is not shared among threads. */
  private static final double SHARED_WORK = 2e5;

  /**
   * The control instants lie this share of a step after the others, which is no simple fraction.
   */
  private static final double CONTROL_SHIFT = 0.3819660112501051;

  /** One output's transform at the frequencies of a piece, real and imaginary parts in turn. */
  private interface Spectrum {
    double[] of(int output);
  }

  private final LaplaceResponse response;
  private final BromwichContour contour;
  private final TransferSamples samples;
  private final Workers<LaplaceResponse.Worker> workers;
  private final WorkLimit work;
  private final OutputChannel[] channels;
  private final LoadSpectrum[] loads;

  /** Moves a term to the control instants, if any output has those. */
  private final @Nullable DelayFactors toControl;

  /** The share of the last band's frequencies that its fit had to solve; 0 if it had no fit. */
  private double solvedShare;

  private int bandEnd;

  BandSummation(
      LaplaceResponse response,
      BromwichContour contour,
      TransferSamples samples,
      Workers<LaplaceResponse.Worker> workers,
      WorkLimit work,
      OutputChannel[] channels) {
    this.response = response;
    this.contour = contour;
    this.samples = samples;
    this.workers = workers;
    this.work = work;
    this.channels = channels;
    loads = new LoadSpectrum[response.transforms.length];
    Arrays.setAll(loads, i -> LoadSpectrum.of(response.transforms[i], contour));
    toControl =
        Arrays.stream(channels).anyMatch(channel -> channel.control != null)
            ? new DelayFactors(contour, -CONTROL_SHIFT * contour.period() / contour.size())
            : null;
  }

  /**
   * Adds the frequencies from {@code from} to just before {@code to}.
   *
   * @param allowed the error that a fit may add to each output
   */
  void add(int from, int to, double[] allowed, TransientAnalysis.Progress progress) {
    bandEnd = to;
    for (LoadSpectrum load : loads) {
      work.add(load.work(from) * (to - from));
      samples.checkLimit();
      load.startBand(from, to);
    }
    if (from < LEAST_FITTED || !fitPays()) {
      solvedShare = 0;
      int length = Math.max(LEAST_FITTED, PIECE / (channels.length + loads.length));
      for (int start = from; start < to; start += length) {
        addSolved(start, Math.min(to, start + length));
        progress.report(Math.min(to, start + length), to);
      }
      return;
    }
    TransferFit fit = new TransferFit(response, contour, allowed);
    long solves = work.solves();
    samples.forgetBelow(from);
    fit.run(
        samples,
        from,
        grid -> {
          addFitted(grid);
          progress.report((int) grid.index(grid.end()), to);
        });
    solvedShare = (double) (work.solves() - solves) / (to - from);
    for (int o = 0; o < channels.length; o++) {
      channels[o].fitError += fit.error(o);
    }
  }

  /**
   * A fit treats each history apart, so with many of them solving for their sum may be cheaper.
   * After a band without a fit, the next tries one again.
   */
  private boolean fitPays() {
    if (solvedShare > DENSE && samples.cost() < CHEAP_SOLUTION) {
      return false;
    }
    double apart = (loads.length - 1) * response.substitutionWork();
    double together = Math.max(response.mesh.work(), samples.cost() - apart);
    return loads.length == 1
        || FIT_WORK * response.functions() + solvedShare * (together + apart) < 2 * together;
  }

  private double[][] loads(int from, int to) {
    double[][] spectra = new double[loads.length][];
    Arrays.setAll(spectra, i -> loads[i].at(from, to));
    return spectra;
  }

  private void addSolved(int from, int to) {
    double[][] spectra = loads(from, to);
    double[][] rows = new double[to - from][];
    samples.solve(
        rows, (worker, j) -> worker.outputs(contour.at(from + j), i -> Complex.at(spectra[i], j)));
    accumulate(
        from,
        to,
        o -> {
          double[] pairs = new double[2 * rows.length];
          for (int j = 0; j < rows.length; j++) {
            pairs[2 * j] = rows[j][2 * o];
            pairs[2 * j + 1] = rows[j][2 * o + 1];
          }
          return pairs;
        });
  }

  private void addFitted(EvenGrid grid) {
    int from = (int) grid.index(EvenGrid.MARGIN);
    int to = (int) grid.index(grid.end());
    work.add(FIT_WORK * response.functions() * (to - from));
    samples.checkLimit();
    double[][] spectra = loads(from, to);
    accumulate(
        from,
        to,
        o -> {
          double[] pairs = new double[2 * (to - from)];
          for (int i = 0; i < spectra.length; i++) {
            int function = response.function(o, i);
            addProducts(grid.re(function), grid.im(function), spectra[i], pairs);
          }
          return pairs;
        });
  }

  private static void addProducts(double[] re, double[] im, double[] load, double[] pairs) {
    for (int j = 0, point = EvenGrid.MARGIN; j < pairs.length; j += 2, point++) {
      pairs[j] += re[point] * load[j] - im[point] * load[j + 1];
      pairs[j + 1] += re[point] * load[j + 1] + im[point] * load[j];
    }
  }

  private void accumulate(int from, int to, Spectrum spectrum) {
    Piece piece = new Piece(from, to);
    double each = SUM_WORK * (to - from);
    work.add(each * channels.length);
    int turn = (int) Math.ceil(SHARED_WORK / each);
    workers.run(
        (channels.length + turn - 1) / turn,
        (worker, task) -> {
          for (int o = task * turn; o < Math.min(channels.length, (task + 1) * turn); o++) {
            piece.add(channels[o], response.offset(o), spectrum.of(o));
          }
        });
  }

  /** What all outputs share at some frequencies. */
  private final class Piece {
    private final int from;
    private final double[] windows;

    /** The transform of a unit step. */
    private final double[] steps;

    private final double[] shifts;

    Piece(int from, int to) {
      this.from = from;
      windows = WindowedSum.windows(from, to, bandEnd);
      steps = contour.stepTransforms(from, to);
      shifts = toControl == null ? new double[0] : toControl.at(from, to);
    }

    /** Adds an output's transform, less a constant and less the step to its value at t = 0. */
    void add(OutputChannel channel, double offset, double[] pairs) {
      double start = channel.start();
      for (int i = 0; i < pairs.length && (offset != 0 || start != 0); i += 2) {
        pairs[i] = pairs[i] - offset - start * steps[i];
        pairs[i + 1] -= start * steps[i + 1];
      }
      if (from == 0) {
        Complex.at(pairs, 0).times(0.5).store(pairs, 0);
      }
      channel.main.add(from, pairs, windows);
      if (channel.control != null) {
        for (int i = 0; i < pairs.length; i += 2) {
          double re = pairs[i];
          pairs[i] = re * shifts[i] - pairs[i + 1] * shifts[i + 1];
          pairs[i + 1] = re * shifts[i + 1] + pairs[i + 1] * shifts[i];
        }
        channel.control.add(from, pairs, windows);
      }
    }
  }
}
