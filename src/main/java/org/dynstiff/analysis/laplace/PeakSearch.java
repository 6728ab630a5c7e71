package org.dynstiff.analysis.laplace;

import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.dynstiff.numeric.Fourier;
import org.dynstiff.numeric.Workers;

/**
 * Finds the peak of each history between the output instants, on a grid that resolves every
 * frequency of its series. The change from the series of half the length measures the error.
 */
final class PeakSearch {
  /** The terms kept of one output, and of all together, which must fit in a modest heap. */
  private static final int MOST_TERMS = 1 << 17;

  private static final int MOST_TERMS_IN_ALL = 1 << 21;

  /** Terms that together cannot reach this share of the tolerance are left out of the search. */
  private static final double NEGLIGIBLE = 1e-2;

  /** At a corner the error equals the change from the shorter series, so this leaves a margin. */
  private static final double SAFETY = 2;

  /** Histories that are done get at most this many more bands for the sake of their peaks. */
  private static final int MOST_EXTRA_BANDS = 3;

  private final BromwichContour contour;
  private final OutputChannel[] channels;
  private final Workers<?> workers;
  private final double tolerance;
  private final int most;
  private final HistoryPeak[] peaks;
  private final double[] changes;

  /** For each output, the top of the series that was last searched. */
  private final double[] tops;

  private int searched;
  private int extraBands;

  /** Makes the channels keep their terms, so it must come before any is added. */
  PeakSearch(
      BromwichContour contour, OutputChannel[] channels, Workers<?> workers, double tolerance) {
    this.tolerance = tolerance;
    this.contour = contour;
    this.channels = channels;
    this.workers = workers;
    // However many outputs there are, each may keep as much as its folded sums take.
    int each =
        Math.min(MOST_TERMS, Math.max(2 * contour.size(), MOST_TERMS_IN_ALL / channels.length));
    most = Math.max(TransientAnalysis.LEAST_FREQUENCIES, Integer.highestOneBit(each));
    peaks = new HistoryPeak[channels.length];
    changes = new double[channels.length];
    tops = new double[channels.length];
    for (OutputChannel channel : channels) {
      channel.main.spectrum = new KeptSpectrum(most);
    }
  }

  /** Whether, after this many frequencies, no peak is worth another band. */
  boolean isSettled(int count) {
    if (count >= most || extraBands++ >= MOST_EXTRA_BANDS) {
      return true;
    }
    search(count);
    return IntStream.range(0, channels.length)
        .allMatch(o -> changes[o] <= Math.max(tolerance, channels[o].estimate));
  }

  /** The peak of every output, after this many frequencies. */
  List<HistoryPeak> peaks(int count) {
    search(count);
    return List.of(peaks);
  }

  private void search(int count) {
    int kept = Math.min(count, most);
    if (kept != searched) {
      Fourier fourier = new Fourier(ContinuousHistory.POINTS * kept);
      workers.run(channels.length, (worker, o) -> search(o, kept, fourier));
      searched = kept;
    }
  }

  private void search(int output, int count, Fourier fourier) {
    OutputChannel channel = channels[output];
    KeptSpectrum spectrum = channel.main.spectrum;
    HistoryPeak best = atInstants(channel);
    changes[output] = 0;
    double before = tops[output];
    tops[output] = 0;
    if (!channel.negligible && spectrum != null) {
      double slight = NEGLIGIBLE * tolerance * Math.abs(best.value());
      int length = spectrum.enough(count, slight / contour.growth(contour.duration()));
      IntFunction<HistoryPeak> cut =
          terms -> new ContinuousHistory(contour, channel, spectrum, terms, fourier).peak();
      HistoryPeak found = cut.apply(length);
      best = larger(best, found);
      tops[output] = Math.abs(found.value());
      double change = slight;
      if (length == count) {
        boolean known = 2 * searched == count && before > 0;
        change = Math.abs(tops[output] - (known ? before : Math.abs(cut.apply(count / 2).value())));
      }
      changes[output] = change == 0 ? 0 : Math.min(1, SAFETY * change / Math.abs(best.value()));
    }
    double estimate = Math.max(changes[output], channel.estimate < 1 ? channel.estimate : 1);
    peaks[output] = new HistoryPeak(best.value(), best.time(), estimate);
  }

  private HistoryPeak atInstants(OutputChannel channel) {
    HistoryPeak best = new HistoryPeak(0, 0, 0);
    for (int step = 0; step <= contour.steps(); step++) {
      double time = contour.duration() * step / contour.steps();
      double value = channel.excused.get(step) ? 0 : channel.value(step);
      best = larger(best, new HistoryPeak(value, time, 0));
    }
    return best;
  }

  private static HistoryPeak larger(HistoryPeak one, HistoryPeak other) {
    return Math.abs(other.value()) > Math.abs(one.value()) ? other : one;
  }
}
