package org.dynstiff.program;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Routines that try their languages' rules. Whether each is right is what its real compiler gave.
 */
class StoredRoutinesTest {
  private static final Path FOLDER = Path.of("src/test/resources/code");

  /** Right routines with a construct that is not followed. */
  private static final Set<String> REFUSED = Set.of("cs-define", "f-goto", "f90-where");

  @TempDir Path folder;

  static Stream<Named<JsonNode>> routines() throws IOException {
    return Files.readAllLines(FOLDER.resolve("cases.jsonl")).stream()
        .map(Run::parse)
        .map(row -> Named.of(row.get("id").asText(), row));
  }

  @ParameterizedTest
  @MethodSource("routines")
  void noVerdictContradictsTheRealLanguage(JsonNode row) throws IOException {
    String file = "routine." + row.get("ending").asText();
    Files.writeString(folder.resolve(file), row.get("text").asText());
    Path claims =
        Files.writeString(
            folder.resolve("claims.json"),
            "{\"claims\": [{\"element\": %s, \"quantity\": %s, \"let\": %s, \"code\": {\"file\": \"%s\", \"function\": %s, \"result\": %s}}]}"
                .formatted(
                    row.get("element"),
                    row.get("quantity"),
                    row.get("let"),
                    file,
                    row.get("function"),
                    row.get("result")));
    boolean right = row.get("right").asBoolean();
    String verdict = claim(claims, right ? "--all" : "--strict").get("verdict").asText();
    if (right) {
      assertThat(verdict)
          .matches(REFUSED.contains(row.get("id").asText()) ? "undecided" : "proved|agrees");
    } else {
      assertThat(verdict).matches("refuted|undecided");
    }
  }

  private static JsonNode claim(Path claims, String option) {
    return Run.parse(
            Run.of("audit", claims.toString(), "--format", "json", "--time-limit", "300", option)
                .out())
        .at("/claims/0");
  }

  static Stream<Path> idioms() throws IOException {
    try (Stream<Path> files = Files.list(FOLDER.resolve("idioms"))) {
      return files.filter(file -> file.toString().endsWith(".yaml")).sorted().toList().stream();
    }
  }

  @ParameterizedTest
  @MethodSource("idioms")
  void ordinaryCodeIsRead(Path file) {
    assertThat(claim(file, "--all").get("verdict").asText())
        .isEqualTo(file.endsWith("shared-storage.yaml") ? "undecided" : "proved");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          block-at-wrong-indices; 5; 0, 1 should be 2, 3
          columns-flipped; 7; on one side only
          exact-rows-flipped; 6; rows 1 and 3 have the wrong sign, in lines 6 and 8
          noline-space-mass; 3 7 8; E/G
          several-slips; 3 7 8; E/G
          patch-breaks-other-claim; 4; zeroed, and not condensed
          rotation-called-convention; 12; should be T @ k @ T.T
          wrong-array-called-release; 4; force should be fixed
          torque-invented; ; no term at [2] [4]
          """)
  void aSlipIsTracedToItsLineAndIsNoConvention(String name, String lines, String words) {
    JsonNode claim = claim(FOLDER.resolve("diagnoses/" + name + ".yaml"), "--all");
    assertThat(claim.get("repairs").findValuesAsText("line"))
        .containsExactlyInAnyOrder(lines == null ? new String[0] : lines.split(" "));
    assertThat(claim.get("diagnosis").asText()).contains(words);
    assertThat(claim.get("matches")).isEmpty();
  }

  /** The 4 is wrong for the first claim alone, so a patch of it would spoil the second. */
  @Test
  void aPatchLeavesTheOtherClaimsHolding() throws IOException {
    String code = "code: {text: 'k = E*I/L*np.array([[4, 2], [2, 4]])[1, 1]', language: python}";
    String pinned =
        "  - {element: {type: beam, releases: {a: [rz]}}, quantity: 'K[4,4]', " + code + "}\n";
    Path alone = Files.writeString(folder.resolve("alone.yaml"), "claims:\n" + pinned);
    Path both =
        Files.writeString(
            folder.resolve("both.yaml"),
            "claims:\n" + pinned + "  - {element: beam, quantity: 'K[4,4]', " + code + "}\n");
    assertThat(claim(alone, "--all").get("repairs")).hasSize(1);
    assertThat(claim(both, "--all").get("repairs")).isEmpty();
  }

  /** Without d0, gfortran would read 0.55 as 0.550000011920929. */
  @Test
  void aPatchKeepsThePrecisionOfFortran() {
    assertThat(
            Run.of(
                    "check",
                    "bar",
                    "0.55*E",
                    "k = 0.5d0*E",
                    "--language",
                    "fortran",
                    "--result",
                    "k")
                .out())
        .contains("k = 0.55d0*E");
  }

  @Test
  void aNotebookThatIsNoneIsRefused() throws IOException {
    Path file = Files.writeString(folder.resolve("a.ipynb"), "def k(): pass");
    Run.of("check", "bar", "K", "--code", file.toString()).assertRefused("no notebook");
  }
}
