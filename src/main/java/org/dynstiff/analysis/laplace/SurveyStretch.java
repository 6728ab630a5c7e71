package org.dynstiff.analysis.laplace;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.dynstiff.numeric.EvenGrid;

/** A stretch of a surveyed octave at one spacing, with its roughness as amplitudes in time. */
final class SurveyStretch {
  /** A pole's roughness lies within this many intervals of its crest. */
  private static final int SKIRT = EvenGrid.ORDER / 2;

  final EvenGrid grid;

  /** The intervals that are rough in any output. */
  final boolean[] rough;

  /** Those that the next spacing samples, which leaves out most of a crowd. */
  final boolean[] followed;

  /** For each output and interval, as last measured. */
  final double[][] amplitudes;

  /** The share of each interval that the window holds back when this octave is the last. */
  final double[] heldBack;

  private final LaplaceResponse response;

  /** For each history and interval, the amplitude in time per unit of roughness. */
  private final double[][] weights;

  /** The same, without the histories whose next output instant comes well after this time. */
  private final double[][] feltWeights;

  /** A grid within the octave that starts at a frequency. */
  SurveyStretch(LaplaceResponse response, BromwichContour contour, EvenGrid grid, long octave) {
    this.response = response;
    this.grid = grid;
    rough = new boolean[grid.intervals()];
    followed = new boolean[rough.length];
    amplitudes = new double[response.probes.size()][];
    heldBack = new double[rough.length];
    weights = new double[response.transforms.length][rough.length];
    double width = contour.frequency(grid.spacing());
    // A mode is two poles, of which the contour passes one.
    double scale = 2 * width / unitRoughness(contour.abscissa() / width);
    double[][] felt = weights;
    for (int i = 0; i < weights.length; i++) {
      LoadTransform load = response.transforms[i];
      for (int j = 0; j < rough.length; j++) {
        weights[i][j] = scale * load.excitation(contour.frequency(grid.index(j)));
      }
      if (2 * contour.timeSeen(grid.spacing()) < response.breaks[i].lag()) {
        felt = felt.clone();
        felt[i] = new double[rough.length];
      }
    }
    feltWeights = felt;
    for (int j = EvenGrid.MARGIN; j < grid.end(); j++) {
      heldBack[j] = 1 - WindowedSum.window((double) grid.index(j + 1) / octave - 1);
    }
  }

  /** The summed roughness of 1 / (x - pole), for a pole this many spacings from the grid. */
  private static double unitRoughness(double distance) {
    double sum = 0;
    for (int centre = 0; centre < 2 * EvenGrid.ORDER; centre++) {
      // The n-th difference of 1 / x is n! over the product of its n + 1 arguments.
      double square = 1;
      for (int j = 0; j <= EvenGrid.ORDER; j++) {
        double offset = centre + 0.5 + j - EvenGrid.ORDER / 2.0;
        square *= (j == 0 ? 1 : j * j / 4.0) / (offset * offset + distance * distance);
      }
      sum += 2 * Math.sqrt(square);
    }
    return sum;
  }

  /** An output's amplitude in each interval. */
  double[] measure(int output) {
    amplitudes[output] = response.roughness(grid, output, weights);
    return amplitudes[output];
  }

  /** The part of the last {@link #measure} that an output instant can feel. */
  double[] felt(int output) {
    return feltWeights == weights
        ? amplitudes[output]
        : response.roughness(grid, output, feltWeights);
  }

  void markRough(int output, double threshold, boolean follow) {
    double[] any = amplitudes[output];
    for (int j = 0; j < rough.length; j++) {
      if (!(any[j] <= threshold)) {
        rough[j] = true;
        followed[j] |= follow;
      }
    }
  }

  /** Follows an output's strongest modes, and returns how many were not followed already. */
  static int followStrongest(List<SurveyStretch> stretches, int output, int count) {
    double[][] left = new double[stretches.size()][];
    Arrays.setAll(left, i -> stretches.get(i).amplitudes[output].clone());
    int added = 0;
    for (int mode = 0; mode < count; mode++) {
      int best = 0;
      int crest = EvenGrid.MARGIN;
      for (int i = 0; i < left.length; i++) {
        for (int j = EvenGrid.MARGIN; j < left[i].length - EvenGrid.MARGIN; j++) {
          if (left[i][j] > left[best][crest]) {
            best = i;
            crest = j;
          }
        }
      }
      if (left[best][crest] > 0) {
        added += stretches.get(best).followAround(crest) ? 1 : 0;
        Arrays.fill(left[best], crest - SKIRT, crest + SKIRT + 1, 0);
      }
    }
    return added;
  }

  /** Returns whether the crest itself is new. */
  private boolean followAround(int crest) {
    boolean fresh = !followed[crest];
    for (int j = crest - SKIRT; j <= crest + SKIRT; j++) {
      followed[j] |= grid.isOpen(j);
    }
    return fresh;
  }

  /** The followed parts at half the spacing, each with its margins. */
  List<EvenGrid> refined(EvenGrid.Sampler sampler) {
    EvenGrid finer = grid.halved(followed, sampler);
    List<EvenGrid> parts = new ArrayList<>();
    for (int j = EvenGrid.MARGIN; j < finer.end(); j++) {
      if (finer.isOpen(j)) {
        int start = j;
        int end = j + 1;
        for (; j < Math.min(finer.end(), end + 2 * EvenGrid.MARGIN); j++) {
          end = finer.isOpen(j) ? j + 1 : end;
        }
        parts.add(finer.slice(start, end));
        j--;
      }
    }
    return parts;
  }
}
