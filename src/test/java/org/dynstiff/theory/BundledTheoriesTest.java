package org.dynstiff.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.Reference;
import org.dynstiff.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class BundledTheoriesTest {
  static Stream<JsonNode> matrices() {
    return Reference.rows("theories.jsonl").stream().filter(row -> row.has("matrix"));
  }

  static Stream<JsonNode> radii() {
    return Reference.rows("theories.jsonl").stream().filter(row -> row.has("radius"));
  }

  @ParameterizedTest
  @MethodSource("matrices")
  void bothRoutesGiveTheMatrixOfRitzsMethod(JsonNode row) {
    for (String digits : List.of("", " --digits 25")) {
      JsonNode found =
          Run.line("matrix " + Reference.arguments(row) + " --format json" + digits)
              .json()
              .get("matrix");
      JsonNode expected = row.get("matrix");
      assertThat(found).hasSameSizeAs(expected);
      double largest = 0;
      double error = 0;
      for (int i = 0; i < expected.size(); i++) {
        for (int j = 0; j < 2 * expected.size(); j++) {
          double right = expected.get(i).get(j / 2).get(j % 2).asDouble();
          largest = Math.max(largest, Math.abs(right));
          error = Math.max(error, Math.abs(found.get(i).get(j / 2).get(j % 2).asDouble() - right));
        }
      }
      assertThat(error / largest).isLessThan(digits.isEmpty() ? 1e-11 : 1e-15);
    }
  }

  @ParameterizedTest
  @MethodSource("radii")
  void theRadiusIsThatOfRitzsMethod(JsonNode row) {
    JsonNode found = Run.line("radius " + Reference.arguments(row) + " --format json").json();
    assertThat(found.get("radius").asDouble() / row.get("radius").asDouble())
        .isCloseTo(1, within(1e-12));
  }

  @ParameterizedTest
  @ValueSource(strings = {"winkler", "rotating", "bending-torsion"})
  void aStoredFileOfFormatOneOpensWhole(String name) {
    Theory stored = TheoryFile.read(Path.of("src/test/resources/format-1", name + ".yaml"));
    Theory bundled = Theories.named(name);
    assertThat(List.of(stored.constants(), stored.naming()))
        .isEqualTo(List.of(bundled.constants(), bundled.naming()));
    // The stored blade has its tension integrated by hand, so the matrices are compared.
    String values = " --at s=2,L=3 --digits 25 --format csv";
    assertThat(Run.line("matrix src/test/resources/format-1/" + name + ".yaml" + values))
        .isEqualTo(Run.line("matrix " + name + values))
        .extracting(Run::status)
        .isEqualTo(0);
  }

  @Test
  void eachFileHasItsOwnNameATitleAndASource() {
    assertThat(Theories.names()).hasSize(11);
    for (String name : Theories.names()) {
      Theory.Heading heading = Theories.named(name).heading();
      assertThat(heading.name()).isEqualTo(name);
      assertThat(List.of(heading.title(), heading.source())).doesNotContain("");
    }
  }

  /** The equations of docs/theory.md, solved by hand for the slopes. */
  @Test
  void timoshenkosEnergyGivesHisEquationsWithNothingLeftToCancel() {
    assertThat(Theories.named("timoshenko").system())
        .map(
            term ->
                term.row()
                    + " "
                    + term.column()
                    + " "
                    + term.coefficient()
                    + " | "
                    + term.totalSoftening())
        .containsExactlyInAnyOrder(
            "0 1 1 | N/(G*As)",
            "0 2 1/(G*As) | N/(G*As)",
            "1 3 1/(E*I) | 0",
            "2 0 rho*A*s^2 | 0",
            "3 1 rho*I*s^2 | 0",
            "3 1 -N | N/(G*As)",
            "3 2 -1 | N/(G*As)");
  }
}
