package org.dynstiff.analysis.frame;

import java.util.HashMap;
import java.util.Map;
import org.dynstiff.element.exact.Evaluator;
import org.dynstiff.element.exact.Stretch;

/** One thread's evaluators, one for each shape of matrix. */
final class Evaluators {
  private final Map<Integer, Evaluator> known = new HashMap<>();

  private final boolean repeated;

  Evaluators(boolean repeated) {
    this.repeated = repeated;
  }

  Evaluator of(Stretch stretch) {
    int key = 4 * stretch.loads() + stretch.freedoms();
    Evaluator evaluator = known.get(key);
    if (evaluator == null) {
      evaluator = new Evaluator(stretch.freedoms(), stretch.loads(), repeated);
      known.put(key, evaluator);
    }
    return evaluator;
  }
}
