package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dynstiff.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class CheckCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bar --m 1 K[1,1] E*A*r/(L*log(1+r))",
        "bar --m 1 K[1,2] -E*A*r/(L*np.log(1+r))",
        "bar --m 1 K[1,2] -EA\\frac{r}{L\\ln(1+r)}",
        "bar K[1,1] {EA}/L --latex",
        "bar --m 1 --let l=log(1+r) --at r=1 K[1,1] E*A/(L*l)",
        "bar K \\frac{EA}{L}\\begin{bmatrix}1&-1\\\\-1&1\\end{bmatrix}",
        "bar S[1,1] E*A/L-rho*A*L*omega^2/3 --series omega=2",
        "beam --powers A=1,I=3 K[2,2] K[2,2]",
        "timoshenko --no-rotary M[1,1]+M[1,3] rho*A*L/2"
      })
  void aTrueFormulaIsProvedAndShownAsItWasRead(String arguments) {
    Run run = Run.line("check " + arguments);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out()).startsWith("proved").contains("read as");
  }

  @Test
  void aFalseFormulaExitsWithOneAndGivesTheRightOne() {
    Run run = Run.line("check shaft K[1,1] G*J*L --format json");
    assertThat(run.status()).isEqualTo(1);
    JsonNode claim = Run.parse(run.out()).at("/claims/0");
    assertThat(claim.get("corrected").asText()).isEqualTo("G*J/L");
    JsonNode example = claim.at("/faults/0/counterexample");
    double torsion = example.at("/at/G").asDouble() * example.at("/at/J").asDouble();
    assertThat(example.get("right").asDouble())
        .isCloseTo(torsion / example.at("/at/L").asDouble(), within(1e-4));
  }

  /**
   * The right matrix is rho A L/6 times [[2, 1], [1, 2]], which is [[2/3, 1/3], [1/3, 2/3]] here.
   */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "0.6667,0.3333/0.3333,0.6667 | ",
        "Mass/6,66667E-01;3,33333E-01/3,33333E-01;6,66667E-01 | ",
        "0.6666666666666669 0.33333333333333326/0.33333333333333326 0.6666666666666669 | ",
        "0.6667/0.3333,0.6667 | ",
        "0.6667,0.3333/,0.6667 | ",
        ",u_a,u_b/u_a,0.6667,0.3333/u_b,0.3333,0.6677 | [2,2]",
        "u_a;0,6667/u_b;0,3333;0,6667 | ",
        ",0,1/0,0.6667,0.3333/1,0.3333,0.6667 | ",
        "1,2/0.3333,0.6667 | [1,1] [1,2]",
        "0.6667,0.3333/0.3343,0.6667 | [2,1]",
        "0.666667,0.3/0.333333,0.666667 | [1,2]"
      })
  void theEntriesOfAProgramsMatrixThatDifferAreNamed(String rows, String wrong) throws IOException {
    Path file = Files.writeString(folder.resolve("mass.csv"), rows.replace('/', '\n'));
    Run run =
        Run.of("check", "bar", "--at", "rho=1,A=1,L=2", "M", file.toString(), "--format", "json");
    assertThat(Run.parse(run.out()).at("/claims/0/faults").findValuesAsText("place"))
        .isEqualTo(wrong == null ? List.of() : List.of(wrong.split(" ")));
    assertThat(run.status()).isEqualTo(wrong == null ? 0 : 1);
  }

  @Test
  void badInputIsRefused() {
    Run.line("check bar K[1,1]").assertRefused("give a formula");
    Run.line("check bar K[1,1] Run(1)").assertRefused("unknown function 'Run'");
    Run.line("check bar K[1,1] L^L^L").assertRefused("ambiguous");
    Run.line("check bar --m 1 --at r=-2 K[1,1] 1").assertRefused("r > -1");
    Run.line("check bar --lattex K[1,1]").assertRefused("unknown option");
    Run.line("check bar K missing.csv").assertRefused("missing.csv");
  }
}
