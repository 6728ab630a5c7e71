package org.dynstiff.analysis.laplace;

import java.util.BitSet;
import java.util.HashMap;
import java.util.Map;
import java.util.Objects;
import org.dynstiff.element.doubles.UnresolvedException;
import org.dynstiff.numeric.EvenGrid;

/**
 * What the frequencies above the last one would add to each history: the ringing of their modes,
 * and their share of each break in a load that lies near an output instant. Octave b is the upper
 * half of band b.
 */
final class UnsummedOctaves {
  /** After this many radians a break is felt only through modes that ring. */
  private static final double PROMPT = 64;

  /** The survey passes the last band, and the structure's fastest rate, by this many octaves. */
  private static final int BEYOND = 2;

  /** It then ends where the real axis shows less than this share of the allowed error. */
  private static final double SPENT = 0.05;

  /** The index of a frequency must stay exact in a double. */
  private static final int LAST_OCTAVE = 44;

  /** The measures of an octave are good to about this factor. */
  private static final double SAFETY = 1.3;

  /** The modes of a crowded octave may add up to this many times their typical amplitude. */
  private static final double CROWD_SAFETY = 3;

  private final LaplaceResponse response;
  private final BromwichContour contour;
  private final TransferSamples samples;
  private final InitialValues onset;
  private final Map<Integer, OctaveRinging> octaves = new HashMap<>();
  private int band;

  /** The octaves from {@link #band} to just before this one have been surveyed. */
  private int end;

  UnsummedOctaves(
      LaplaceResponse response,
      BromwichContour contour,
      TransferSamples samples,
      InitialValues onset) {
    this.response = response;
    this.contour = contour;
    this.samples = samples;
    this.onset = onset;
  }

  private static long start(int octave) {
    return (long) (DurbinInversion.FIRST_BAND / 2) << octave;
  }

  private OctaveRinging octave(int octave) {
    return Objects.requireNonNull(octaves.get(octave));
  }

  /** Surveys the octaves from the last band's on, given the error that each output may have. */
  void survey(int lastBand, double[] allowed) {
    band = lastBand;
    octaves.keySet().removeIf(octave -> octave < band);
    end = band;
    BitSet crowded = new BitSet();
    try {
      while (isNeeded(allowed, crowded)) {
        onset.reach(end);
        if (!octaves.containsKey(end)) {
          octaves.put(end, new OctaveRinging(response, contour, samples, start(end), allowed));
        }
        for (int o = 0; o < allowed.length; o++) {
          crowded.set(o, crowded.get(o) || octave(end).of(o).crowded());
        }
        end++;
      }
    } catch (WorkLimit.Exceeded | UnresolvedException tooDear) {
      // The real axis speaks for the octaves that were not reached.
      onset.reach(band);
    }
  }

  private boolean isNeeded(double[] allowed, BitSet crowded) {
    if (end > LAST_OCTAVE
        || response.functions() > OctaveRinging.MOST_VALUES / (8 * EvenGrid.MARGIN)) {
      return false;
    }
    boolean slow = contour.frequency(start(end) >> BEYOND) < response.frame.scales().fastest();
    for (int o = 0; o < allowed.length; o++) {
      boolean more =
          slow || !crowded.get(o) && (end <= band + BEYOND || !(beyond(o) <= SPENT * allowed[o]));
      if (more) {
        return true;
      }
    }
    return false;
  }

  /** What lies above the survey, for an output that no octave has crowded. */
  private double beyond(int output) {
    return end > band + BEYOND && onset.isPastEveryRate(end - 1)
        ? 0
        : onset.hidden(output, Math.max(band, end - 1));
  }

  /**
   * The error that cutting the series leaves in an output.
   *
   * @param envelope the largest envelope of the last band, at the instants that count
   * @param trend what the bands to come add if they fall as the last ones did
   * @param excused the instants that do not count
   */
  double error(int output, double envelope, double trend, BitSet excused) {
    if (end == band) {
      return trend + beyond(output);
    }
    OctaveRinging.Ringing last = octave(band).of(output);
    double ringing = 0;
    double crowds = 0;
    int clear = end;
    for (int b = end - 1; b >= band; b--) {
      OctaveRinging.Ringing found = octave(b).of(output);
      double missing = b == band ? found.unsummed() : found.amplitude();
      if (!found.crowded()) {
        ringing += missing;
      } else {
        crowds = Math.max(crowds, CROWD_SAFETY * felt(last, envelope) * missing);
        clear = b;
      }
    }
    double unseen = clear < end ? onset.hidden(output, Math.max(band, clear - 1)) : beyond(output);
    if (contour.frequency(start(band)) * contour.duration() < PROMPT * contour.steps()) {
      unseen = Math.max(unseen, onset.hiddenAtStart(output, band));
    }
    return Math.max(trend, SAFETY * (ringing + prompt(output, clear, excused)) + crowds) + unseen;
  }

  /**
   * The share of a crowd's amplitude that shows at the instants. Many modes make wave fronts, which
   * may miss them all. The last band tells how far, but only by the modes that its window passed.
   */
  private static double felt(OctaveRinging.Ringing last, double envelope) {
    double shown = Math.min(last.amplitude(), 2 * (last.amplitude() - last.unsummed()));
    return last.crowded() && envelope < shown ? envelope / shown : 1;
  }

  /** The most that the octaves before {@code until} add at an instant, from a break near it. */
  private double prompt(int output, int until, BitSet excused) {
    double sum = 0;
    double[] omegas = new double[until - band];
    double[] gains = new double[omegas.length];
    for (int i = 0; i < response.breaks.length; i++) {
      for (int b = 0; b < gains.length; b++) {
        omegas[b] = contour.frequency(start(band + b));
        // The window has let half of the last band's octave through.
        gains[b] = (b == 0 ? 0.5 : 1) * octave(band + b).modulus(output, i) / Math.PI;
      }
      double steepest = 2 * response.transforms[i].peak();
      double largest = 0;
      for (LoadBreaks.Break near : response.breaks[i].all()) {
        double added = 0;
        for (int b = 0; b < gains.length && omegas[b] * near.gap() < PROMPT; b++) {
          // Over an octave, 1 / omega integrates to log 2, and 1 / omega^2 to 1 / (2 omega).
          double kink = Math.min(steepest, near.kink() / (2 * omegas[b]));
          added += gains[b] * (Math.log(2) * near.jump() + kink);
        }
        largest = excused.get(near.step()) ? largest : Math.max(largest, added);
      }
      sum += largest;
    }
    return sum;
  }
}
