package org.dynstiff.analysis.laplace;

import static org.assertj.core.api.Assertions.assertThat;

import org.dynstiff.analysis.Models;
import org.dynstiff.model.Model;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Undamped members under a tolerance that is out of reach, with a limit of about a second. */
class WorkLimitTest {
  private static final double MOST = 1e9;

  /** The last survey has an allowance of its own, so that a run that gives up has an estimate. */
  private static final double MOST_WITH_SURVEY = 1.5 * MOST;

  private static TransientResult run(Model model, WorkLimit work) {
    return new TransientAnalysis(model, TransientAnalysis.Options.DEFAULT).exact(work);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "type: beam",
        "type: timoshenko",
        "type: beam, taper: {r: -0.5, m: 1}",
        "type: beam, taper: {r: -0.5, m: 1}, initial: {velocity: {uy: x^2}}",
        "type: timoshenko, taper: {r: 2, m: 2}, initial: {uy: x^3/100}"
      })
  void everyKindOfMemberStopsAtTheLimit(String member) {
    Model model =
        Models.beam(
            member + ", section: {A: 1, I: 0.001, As: 0.8}",
            """
            supports: {1: fixed}
            loads: [{node: 2, fy: 1}]
            output: [1.fy]
            transient: {duration: 50, steps: 100, tolerance: 1e-7}
            """);
    WorkLimit work = new WorkLimit(MOST);
    TransientResult result = run(model, work);
    assertThat(result.reached()).isFalse();
    assertThat(work.spent()).isBetween(MOST / 5, MOST_WITH_SURVEY);
  }

  /** The tip of a unit bar under a unit step rises and falls in straight lines (d'Alembert). */
  @ParameterizedTest
  @CsvSource({"1e6, 0.1", "1e8, 1e-3"})
  void aRunThatGivesUpKeepsItsHistoryAndItsEstimate(double most, double worst) {
    Model model =
        Models.of(
            """
            materials: {m: {E: 1, rho: 1}}
            nodes: {1: [0], 2: [1]}
            members: [{type: bar, nodes: [1, 2], material: m, section: {A: 1}}]
            supports: {1: fixed}
            loads: [{node: 2, fx: 1}]
            output: [2.ux]
            transient: {duration: 8, steps: 80, tolerance: 1e-7}
            """);
    TransientResult result = run(model, new WorkLimit(most));
    TimeHistory tip = result.outputs().get("2.ux");
    double error = 0;
    for (int step = 0; step <= 80; step++) {
      double exact = 2 - Math.abs(step / 10.0 % 4 - 2);
      error = Math.max(error, Math.abs(tip.values()[step] - exact) / 2);
    }
    assertThat(result.reached()).isFalse();
    assertThat(error).isLessThan(worst).isLessThanOrEqualTo(tip.errorEstimate());
  }
}
