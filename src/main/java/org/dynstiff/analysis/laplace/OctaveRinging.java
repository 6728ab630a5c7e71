package org.dynstiff.analysis.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.dynstiff.numeric.EvenGrid;

/**
 * How strongly the modes of one octave ring in each output, found without summing the octave.
 *
 * <p>On a grid of spacing h along the contour, a high difference of a transfer function picks out
 * its motion at the time pi / h. The moduli of those differences, summed over the octave, are the
 * amplitude of that motion. The grid is halved around every pole that could matter, until the time
 * is that of the whole run. So modes that cancel at first are seen once they have drifted apart.
 * Where the poles are too many, the strongest are followed, and the others taken to grow as they
 * do.
 */
final class OctaveRinging {
  /** An interval whose modes cannot reach this share of the allowed error is left alone. */
  private static final double FAINT = 1e-3;

  /** An output that is rough in more intervals than this, about 25 modes' worth, is crowded. */
  private static final int CROWDED = 400;

  /** The numbers that one spacing may hold, which bounds the memory. */
  static final int MOST_VALUES = 1 << 22;

  /** The rough intervals of all outputs together, at most. */
  private static final int MOST_ROUGH = 2000;

  /** The modes of a crowd that are followed: for one output, and for all together. */
  private static final int FOLLOWED = 6;

  private static final int MOST_FOLLOWED = 36;

  /**
   * One output's share of the octave.
   *
   * @param amplitude the sum of the amplitudes of its modes
   * @param unsummed the part of that which the window holds back when this octave is the last
   * @param crowded whether the modes were too many to follow, so that some stand for all
   */
  record Ringing(double amplitude, double unsummed, boolean crowded) {}

  private final LaplaceResponse response;
  private final BromwichContour contour;
  private final long from;
  private final Tally[] tallies;
  private final double[] moduli;

  /** Surveys the octave that starts at a frequency, given the error that each output may have. */
  OctaveRinging(
      LaplaceResponse response,
      BromwichContour contour,
      TransferSamples samples,
      long from,
      double[] allowed) {
    this.response = response;
    this.contour = contour;
    this.from = from;
    tallies = new Tally[allowed.length];
    Arrays.setAll(tallies, o -> new Tally(o, allowed[o]));
    EvenGrid coarse = samples.octave(from);
    moduli = new double[response.functions()];
    for (int f = 0; f < moduli.length; f++) {
      for (int j = EvenGrid.MARGIN; j < coarse.end(); j++) {
        moduli[f] += coarse.at(f, j).abs() / (coarse.end() - EvenGrid.MARGIN);
      }
    }
    for (List<EvenGrid> grids = List.of(coarse); !grids.isEmpty(); ) {
      grids = refine(grids, samples);
    }
  }

  Ringing of(int output) {
    Tally tally = tallies[output];
    double left = tally.faint + tally.beat;
    return new Ringing(tally.amplitude + left, tally.unsummed + left, tally.crowded);
  }

  /** The mean modulus over the octave of the transfer function from a history to an output. */
  double modulus(int output, int history) {
    return moduli[response.function(output, history)];
  }

  /**
   * Measures the grids of one spacing, and returns the rough parts of them at half that spacing.
   */
  private List<EvenGrid> refine(List<EvenGrid> grids, TransferSamples samples) {
    long spacing = grids.get(0).spacing();
    List<SurveyStretch> stretches = new ArrayList<>();
    int points = 0;
    for (EvenGrid grid : grids) {
      stretches.add(new SurveyStretch(response, contour, grid, from));
      points += grid.intervals();
    }
    boolean full = points > MOST_ROUGH || (long) points * moduli.length > MOST_VALUES / 4;
    if (measure(stretches, spacing, full)) {
      for (SurveyStretch stretch : stretches) {
        stretch.grid.checkBetweenPoints(stretch.rough, samples);
      }
      measure(stretches, spacing, full);
    }
    List<EvenGrid> finer = new ArrayList<>();
    if (spacing > 1) {
      followCrowds(stretches);
      for (Tally tally : tallies) {
        tally.leaveTheRest(stretches, spacing);
      }
      for (SurveyStretch stretch : stretches) {
        finer.addAll(stretch.refined(samples));
      }
    }
    return finer;
  }

  /** Returns whether any output is not crowded. */
  private boolean measure(List<SurveyStretch> stretches, long spacing, boolean full) {
    boolean clear = false;
    for (Tally tally : tallies) {
      if (!tally.abandoned) {
        tally.measure(stretches, spacing, full);
        clear |= !tally.crowded;
      }
    }
    return clear;
  }

  /** The crowds that come nearest to their allowed error are served first. */
  private void followCrowds(List<SurveyStretch> stretches) {
    List<Tally> crowds = new ArrayList<>();
    for (Tally tally : tallies) {
      if (tally.crowded && !tally.abandoned) {
        crowds.add(tally);
      }
    }
    crowds.sort(Comparator.comparingDouble(tally -> -tally.amplitude / tally.allowed));
    // Each mode opens 4 * ORDER points of the next grid, which must fit in memory.
    int room = Math.min(MOST_FOLLOWED, MOST_VALUES / (4 * EvenGrid.ORDER) / (moduli.length + 1));
    for (Tally tally : crowds) {
      tally.abandoned = room < FOLLOWED;
      room -=
          tally.abandoned ? 0 : SurveyStretch.followStrongest(stretches, tally.output, FOLLOWED);
    }
  }

  /** What the spacings so far have shown of one output. */
  private final class Tally {
    final int output;
    final double allowed;
    double amplitude;
    double unsummed;
    boolean crowded;

    /** Whether it is a crowd for which there was no room, so that its amplitude stays as it is. */
    boolean abandoned;

    /**
     * The amplitude in the intervals that were left alone, and the strongest beat they may hide.
     */
    double faint;

    double beat;

    /** The share of a crowd's amplitude that the intervals still open stand for. */
    private double share = 1;

    Tally(int output, double allowed) {
      this.output = output;
      this.allowed = allowed;
    }

    void measure(List<SurveyStretch> stretches, long spacing, boolean full) {
      double threshold = FAINT * allowed / contour.beatGrowth(spacing);
      int rough = 0;
      for (SurveyStretch stretch : stretches) {
        double[] any = stretch.measure(output);
        for (int j = EvenGrid.MARGIN; j < stretch.grid.end(); j++) {
          rough += any[j] <= threshold ? 0 : 1;
        }
      }
      if (!crowded && spacing > 1 && rough > (full ? 0 : CROWDED)) {
        crowded = true;
        amplitude = 0;
        unsummed = 0;
      }
      double sum = 0;
      double heldBack = 0;
      for (SurveyStretch stretch : stretches) {
        double[] counted = crowded ? stretch.amplitudes[output] : stretch.felt(output);
        for (int j = EvenGrid.MARGIN; j < stretch.grid.end(); j++) {
          sum += counted[j];
          heldBack += counted[j] * stretch.heldBack[j];
        }
      }
      // The finest spacing may look at a time before the end of the run, while a beat still grows.
      double rest = spacing > 1 ? 1 : Math.max(1, contour.duration() / contour.timeSeen(spacing));
      amplitude = Math.max(amplitude, rest * sum / share);
      unsummed = Math.max(unsummed, rest * heldBack / share);
      abandoned = crowded && (rough == 0 || sum == 0);
      for (SurveyStretch stretch : stretches) {
        stretch.markRough(output, threshold, !crowded);
      }
    }

    /** Accounts for the intervals that the next spacing will not sample. */
    void leaveTheRest(List<SurveyStretch> stretches, long spacing) {
      double followed = 0;
      double left = 0;
      double strongest = 0;
      for (SurveyStretch stretch : abandoned ? List.<SurveyStretch>of() : stretches) {
        double[] any = stretch.amplitudes[output];
        for (int j = EvenGrid.MARGIN; j < stretch.grid.end(); j++) {
          if (stretch.followed[j]) {
            followed += any[j];
          } else {
            left += any[j];
            strongest = Math.max(strongest, any[j]);
          }
        }
      }
      if (crowded) {
        share *= left > 0 ? followed / (followed + left) : 1;
      } else {
        faint += left;
        // A pole spreads its roughness over about a third of the span of a difference.
        beat = Math.max(beat, strongest * contour.beatGrowth(spacing) * EvenGrid.ORDER / 3);
      }
    }
  }
}
