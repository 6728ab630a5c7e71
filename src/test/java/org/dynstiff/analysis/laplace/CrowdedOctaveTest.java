package org.dynstiff.analysis.laplace;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.OptionalDouble;
import java.util.OptionalInt;
import java.util.StringJoiner;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.dynstiff.analysis.Models;
import org.dynstiff.model.Model;
import org.dynstiff.numeric.RealSeries;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Two fast oscillators beat on a slow platform, among eighty faint modes. The beat is twice the
 * tolerance, and shows neither on the real axis nor in the first moments.
 */
class CrowdedOctaveTest {
  private static final int CROWD = 80;
  private static final int LOADED = CROWD + 1;
  private static final int WATCHED = CROWD + 2;
  private static final int STEPS = 100;
  private static final double DURATION = 4;

  private final StringJoiner springs = new StringJoiner(", ", "{node: 0, ux: 39.5}, ", "");
  private final RealMatrix stiffness = MatrixUtils.createRealMatrix(WATCHED + 1, WATCHED + 1);
  private final double[] forces = new double[WATCHED + 1];

  CrowdedOctaveTest() {
    stiffness.setEntry(0, 0, 39.5);
    for (int i = 1; i <= CROWD; i++) {
      join(0, i, 1000);
      if (i > 1) {
        join(i - 1, i, 500);
      }
    }
    for (int twin : new int[] {LOADED, WATCHED}) {
      join(0, twin, 1960);
      join(1, twin, 0.01);
    }
    join(LOADED, WATCHED, 0.0098);
    forces[LOADED] = 0.196;
    forces[1] = 50;
    forces[0] = 1 - 50.196;
  }

  private static double mass(int node) {
    return node == 0 ? 1 : 1e-7;
  }

  private void join(int one, int other, double spring) {
    springs.add("{nodes: [%d, %d], ux: %s}".formatted(one, other, spring));
    stiffness.addToEntry(one, one, spring);
    stiffness.addToEntry(other, other, spring);
    stiffness.addToEntry(one, other, -spring);
    stiffness.addToEntry(other, one, -spring);
  }

  private String each(IntFunction<String> item) {
    return IntStream.rangeClosed(0, WATCHED).mapToObj(item).collect(Collectors.joining(", "));
  }

  private Model model() {
    return Models.of(
        """
        nodes: {%s}
        masses: [%s]
        springs: [%s]
        loads: [%s]
        output: [%d.ux]
        transient: {duration: %s, steps: %d}
        """
            .formatted(
                each(i -> i + ": [" + i + "]"),
                each(i -> "{node: " + i + ", mass: " + mass(i) + "}"),
                springs,
                each(i -> "{node: " + i + ", fx: " + forces[i] + "}"),
                WATCHED,
                DURATION,
                STEPS));
  }

  private double[] modalSum() {
    RealMatrix scale =
        MatrixUtils.createRealDiagonalMatrix(
            IntStream.rangeClosed(0, WATCHED).mapToDouble(i -> 1 / Math.sqrt(mass(i))).toArray());
    EigenDecomposition modes = new EigenDecomposition(scale.multiply(stiffness).multiply(scale));
    double[] history = new double[STEPS + 1];
    for (int n = 0; n <= WATCHED; n++) {
      RealVector shape = scale.operate(modes.getEigenvector(n));
      double square = modes.getRealEigenvalue(n);
      double share =
          shape.getEntry(WATCHED) * shape.dotProduct(MatrixUtils.createRealVector(forces));
      for (int step = 0; step <= STEPS; step++) {
        history[step] +=
            share / square * (1 - Math.cos(Math.sqrt(square) * DURATION * step / STEPS));
      }
    }
    return history;
  }

  /**
   * The first count ends far below the crowd. The second ends on it, and its window hides the pair.
   */
  @ParameterizedTest
  @ValueSource(ints = {1 << 10, 1 << 18})
  void theEstimateHoldsTheBeat(int frequencies) {
    TransientAnalysis.Options options =
        new TransientAnalysis.Options(
            OptionalDouble.empty(), OptionalInt.of(frequencies), 1, (done, planned) -> {});
    TimeHistory found =
        new TransientAnalysis(model(), options).exact().outputs().get(WATCHED + ".ux");
    double[] exact = modalSum();
    double error =
        RealSeries.largest(RealSeries.sum(found.values(), -1, exact)) / RealSeries.largest(exact);
    assertThat(error).isGreaterThan(1e-3);
    assertThat(found.errorEstimate()).isBetween(error, 30 * error);
  }
}
