package org.dynstiff.api;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Map;
import java.util.Set;
import java.util.concurrent.CompletableFuture;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class DynstiffTest {
  private static final ExactElement BEAM =
      Dynstiff.element("beam")
          .with("E", 3)
          .with("I", 0.5)
          .with("A", 2)
          .with("rho", 1.5)
          .with("L", 2);

  @TempDir Path folder;

  /** The consistent mass of the textbooks, with rho A L = 6 and L = 2. */
  private static double[][] mass() {
    double[][] table = {
      {156, 44, 54, -26}, {44, 16, 26, -12}, {54, 26, 156, -44}, {-26, -12, -44, 16}
    };
    return Arrays.stream(table)
        .map(row -> Arrays.stream(row).map(x -> x * 6 / 420).toArray())
        .toArray(double[][]::new);
  }

  @Test
  void aRightMatrixPassesAndAWrongEntryIsNamed() {
    double[][] mass = mass();
    BEAM.assertMatches("M", mass, 1e-15);
    mass[0][3] *= 420.0 / 410;
    mass[1][1] = Double.NaN;
    assertThatThrownBy(() -> BEAM.assertMatches("M", mass, 1e-6))
        .isInstanceOf(AssertionError.class)
        .hasMessageContainingAll("[1,4]", "[2,2]")
        .hasMessageNotContaining("[4,1]");
    assertThatThrownBy(() -> BEAM.assertMatches("M", new double[2][2], 1))
        .hasMessageContaining("4 x 4");
  }

  @Test
  void aForgottenOrUnknownSymbolIsAnError() {
    ExactElement bar = Dynstiff.element("bar").with("E", 2).with("A", 3);
    assertThatThrownBy(() -> bar.matrix("K"))
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining("L");
    assertThatThrownBy(bar::radius).hasMessageContaining("rho, L");
    assertThatThrownBy(() -> bar.with("l", 1).with("L", 1).matrix("K")).hasMessageContaining("'l'");
    assertThatThrownBy(() -> bar.with("L", Double.NaN)).hasMessageContaining("finite");
  }

  @Test
  void stiffnessAndQuantitiesHaveTheirTextbookValues() {
    ExactElement bar =
        Dynstiff.element("bar").with("E", 4).with("A", 3).with("rho", 1).with("L", 2);
    assertThat(bar.stiffness(0, 1).get(0).get(0).re()).isCloseTo(6 / Math.tan(1), within(1e-14));
    assertThat(bar.with("omega", 1).matrix("S")[0][1]).isCloseTo(-6 / Math.sin(1), within(1e-14));
    assertThat(BEAM.value("Pu[2]")).isEqualTo(4.0 / 12);
    assertThat(Dynstiff.element("bar").tapered(Map.of("A", 2.0)).term(0, 0).get(0).get(0))
        .isEqualTo("E*A*(1 + r)/L");
    assertThat(
            Dynstiff.element("timoshenko")
                .withoutRotaryInertia()
                .check("K[2,4]", "2*E*I/L")
                .holds())
        .isFalse();
  }

  @Test
  void manyThreadsGetOneAnswer() {
    Set<Double> limits =
        IntStream.range(0, 8)
            .mapToObj(
                i ->
                    CompletableFuture.supplyAsync(
                        () -> BEAM.tapered(3).with("r", 0).value("M[1,1]"),
                        task -> new Thread(task).start()))
            .toList()
            .stream()
            .map(CompletableFuture::join)
            .collect(Collectors.toSet());
    assertThat(limits).containsExactly(156.0 * 6 / 420);
  }

  @Test
  void theFirstClaimsFormatStillOpens() {
    assertThat(Dynstiff.audit(Path.of("src/test/resources/format-1/claims.yaml")))
        .hasSize(8)
        .filteredOn(claim -> !claim.holds())
        .extracting(AuditedClaim::id)
        .containsExactly("misplaced-bracket");
    assertThatThrownBy(() -> Dynstiff.auditSource("paz")).hasMessageContaining("paz-chapter-18");
  }

  @Test
  void theFirstModelFormatStillOpens() {
    // Logan, problem 5.30, and the modal sum of the reference history.
    Structure frame = Dynstiff.model(Path.of("src/test/resources/format-1/gable-frame.yaml"));
    assertThat(frame.statics().displacements().get("3.uy")).isCloseTo(-6.666757, within(1e-6));
    assertThat(frame.statics().endForces().get("left-column.a.fx")).isCloseTo(30, within(1e-9));
    assertThat(frame.secondOrderStatics().displacements().get("3.uy")).isLessThan(-6.7);
    var response =
        Dynstiff.model(Path.of("src/test/resources/format-1/stepped-bar.yaml"))
            .transientResponse(1e-4);
    assertThat(response.reached()).isTrue();
    assertThat(response.outputs().get("3.ux").values().get(5)).isCloseTo(0.152182511, within(1e-4));
  }

  @Test
  void aCantileverHasItsTextbookModesAndBucklingLoad() throws IOException {
    String model =
        """
        materials: {m: {E: 1, rho: 1e-4}}
        nodes: {1: [0, 0], 2: [1, 0]}
        members: [{id: c, type: beam, nodes: [1, 2], material: m, section: {A: 1e4, I: 1}}]
        supports: {1: fixed}
        loads: [{node: 2, fx: -1}]
        output: [2.ux]
        harmonic: {from: 1, to: 2, steps: 1}
        """;
    Structure column = Dynstiff.model(Files.writeString(folder.resolve("column.yaml"), model));
    assertThat(column.frequencies(1).values().get(0)).isCloseTo(3.5160153, within(1e-7));
    assertThat(column.bucklingFactors(1).values().get(0))
        .isCloseTo(Math.PI * Math.PI / 4, within(1e-9));
    double wave = 2 * Math.PI / 100;
    assertThat(column.harmonic().outputs().get("2.ux").get(0).re())
        .isCloseTo(-Math.tan(wave) / wave / 1e4, within(1e-14));
  }
}
