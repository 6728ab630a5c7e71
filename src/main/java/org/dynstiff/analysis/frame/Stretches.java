package org.dynstiff.analysis.frame;

import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import org.dynstiff.element.exact.Evaluator;
import org.dynstiff.element.exact.Forcing;
import org.dynstiff.element.exact.Strand;
import org.dynstiff.element.exact.Stretch;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Dense;

/**
 * The distinct stretches of a structure, so that equal members are evaluated once. One thread uses
 * it, while it prepares meshes.
 */
final class Stretches {
  private record Key(Strand strand, List<Forcing> forcings, double from, double to) {}

  private final Map<Key, Stretch> known = new HashMap<>();
  private final Map<Stretch, double[]> diagonals = new IdentityHashMap<>();
  private final Evaluators evaluators = new Evaluators(false);

  Stretch of(Strand strand, List<Forcing> forcings, double from, double to) {
    double shift = from > 0 && Stretch.repeats(strand, forcings) ? from : 0;
    Key key = new Key(strand, forcings, from - shift, to - shift);
    Stretch stretch = known.get(key);
    if (stretch == null) {
      stretch = Stretch.of(strand, forcings, key.from, key.to);
      known.put(key, stretch);
    }
    return stretch;
  }

  Evaluator evaluator(Stretch stretch) {
    return evaluators.of(stretch);
  }

  /** The moduli of the diagonal of the static stiffness. */
  double[] diagonal(Stretch stretch) {
    double[] diagonal = diagonals.get(stretch);
    if (diagonal == null) {
      Dense matrix = evaluator(stretch).newMatrix();
      evaluator(stretch).stiffness(stretch, Complex.ZERO, matrix);
      diagonal = new double[2 * stretch.freedoms()];
      for (int i = 0; i < diagonal.length; i++) {
        diagonal[i] = Math.abs(matrix.re(i, i));
      }
      diagonals.put(stretch, diagonal);
    }
    return diagonal;
  }
}
