package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Stream;
import org.dynstiff.Run;
import org.dynstiff.api.AuditedClaim;
import org.dynstiff.api.Dynstiff;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What a build server needs of an audit. The bar's K[1,1] is E A/L. */
class AuditInCiTest {
  private static final String CLAIMS =
      """
      element: bar
      claims:
        - {id: good, quantity: 'K[1,1]', printed: E*A/L}
        - {id: wrong, quantity: K, code: {file: a bar.py, function: wrong}}
        - {id: guessed, quantity: K, code: {file: a bar.py, function: guessed}}
        - {id: lacking, quantity: K, code: {file: a bar.py, function: lacking}}
        - {id: malformed, quantity: 'K[1,1]', latex: '\\frac{EA}{L'}
      """;

  private static final String CODE =
      """
      def wrong(E, A, L):
          return E*A/L*np.array([[1, -1], [-1, 2]])
      def guessed(member):
          return member.E*member.A/member.L*np.array([[1, -1], [-1, 1]])
      def lacking(EA, length, odd):
          return EA/length*np.array([[1, -1], [-1, odd]])
      """;

  @TempDir Path folder;
  private Path claims;

  @BeforeEach
  void writeFiles() throws IOException {
    Files.writeString(folder.resolve("a bar.py"), CODE);
    claims = Files.writeString(folder.resolve("claims.yaml"), CLAIMS);
  }

  private Run audit(String... options) {
    return Run.of(
        Stream.concat(Stream.of("audit", claims.toString()), Stream.of(options))
            .toArray(String[]::new));
  }

  @Test
  void anUnreadableClaimIsOneErrorAmongTheOthersAndReplacesAnOldReport() throws IOException {
    Path report = Files.writeString(folder.resolve("report.xml"), "old");
    Run run = audit("--format", "junit", "--out", report.toString());
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.err()).contains("claims.yaml:6", "claims.yaml:7");
    assertThat(Files.readString(report))
        .contains("tests=\"5\" failures=\"1\" errors=\"2\"", "<error type=\"unreadable\"");
    assertThat(Dynstiff.audit(claims))
        .extracting(AuditedClaim::verdict)
        .containsExactly("proved", "refuted", "proved", "undecided", "undecided");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "html", "junit", "sarif", "latex"})
  void everyReportSaysThatAClaimCannotBeRead(String format) {
    assertThat(audit("--format", format).out()).contains("cannot be read");
  }

  @Test
  void aKeyThatIsNullLeavesItsClaimIn() throws IOException {
    Files.writeString(
        claims, "claims: [{element: bar, note: null, quantity: 'K[1,1]', printed: E/L}]");
    assertThat(audit().status()).isEqualTo(1);
  }

  @Test
  void aRefusalNamesAllInputsWithTheirLikelyMeanings() {
    assertThat(audit().err()).contains("let: {EA: E*A, length: L, odd: ?}");
  }

  @Test
  void aGuessIsInTheFirstLineAndStrictAllowsNone() {
    String file = folder.resolve("a bar.py") + ":guessed";
    assertThat(Run.of("check", "bar", "K", "--code", file).out().lines().findFirst().orElseThrow())
        .startsWith("proved")
        .contains("assuming that member.E is E");
    Run strict = Run.of("check", "bar", "K", "--code", file, "--strict");
    assertThat(strict.out()).startsWith("undecided");
    assertThat(strict.status()).isEqualTo(1);
    assertThat(
            Run.of(
                    "check",
                    "bar",
                    "K",
                    "--code",
                    file,
                    "--strict",
                    "--let",
                    "member.E=E",
                    "--let",
                    "member.A=A",
                    "--let",
                    "member.L=L")
                .status())
        .isZero();
  }

  @Test
  void sarifHasTheLineAndAFixThatMendsIt() {
    JsonNode results = Run.parse(audit("--format", "sarif").out()).at("/runs/0/results");
    assertThat(results.findValuesAsText("ruleId"))
        .containsExactly("refuted", "unreadable", "unreadable");
    assertThat(results.findValuesAsText("startLine")).containsExactly("2", "2", "6", "7");
    assertThat(results.at("/0/locations/0/physicalLocation/artifactLocation/uri").asText())
        .endsWith("/a%20bar.py");
    assertThat(
            results.at("/0/fixes/0/artifactChanges/0/replacements/0/insertedContent/text").asText())
        .isEqualTo("    return E*A/L*np.array([[1, -1], [-1, 1]])");
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "html", "junit", "latex"})
  void aReportOnCodeDoesNotSpeakOfPrint(String format) {
    String report =
        Run.of(
                "check",
                "bar",
                "K",
                "--code",
                folder.resolve("a bar.py") + ":wrong",
                "--format",
                format)
            .out();
    assertThat(report).contains("refuted").doesNotContain("printed", "typeset", "scan's");
  }
}
