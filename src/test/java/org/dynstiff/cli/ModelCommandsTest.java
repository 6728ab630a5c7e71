package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.concurrent.atomic.AtomicLong;
import org.dynstiff.Reference;
import org.dynstiff.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ModelCommandsTest {
  private static final String BAR = "transient examples/stepped-bar.yaml ";

  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"stepped-bar, 3.ux", "stepped-shaft, 3.rx"})
  void theExamplesOfSpyrakosMatchTheirModalHistories(String name, String output) {
    JsonNode result =
        Run.line("transient examples/" + name + ".yaml --tolerance 1e-4 --format json").json();
    List<String> rows = Reference.lines(name + "-history.csv");
    double peak = 0;
    double error = 0;
    for (int step = 0; step <= 330; step++) {
      String[] cells = rows.get(step + 1).split(",");
      assertThat(result.get("t").get(step).asDouble())
          .isCloseTo(Double.parseDouble(cells[0]), within(1e-15));
      peak = Math.max(peak, Double.parseDouble(cells[1]));
      error =
          Math.max(
              error,
              Math.abs(
                  result.get("outputs").get(output).get(step).asDouble()
                      - Double.parseDouble(cells[1])));
    }
    assertThat(result.get("errorEstimate").get(output).asDouble()).isBetween(error / peak, 1e-4);
  }

  @ParameterizedTest
  @ValueSource(strings = {BAR, "modes examples/space-frame.yaml --shapes --count 4 "})
  void anyNumberOfThreadsGivesTheSameBytes(String command) {
    assertThat(Run.line(command + "--format json --threads 1").out())
        .isNotEmpty()
        .isEqualTo(Run.line(command + "--format json --threads 5").out());
  }

  @Test
  void aMissedToleranceStillWritesTheResult() throws IOException {
    Path out = folder.resolve("bar.csv");
    Run run = Run.line(BAR + "--tolerance 1e-9 --max-frequencies 4096 --format csv --out " + out);
    assertThat(run.status()).isOne();
    assertThat(run.err()).contains("warning", "not reached", "3.ux");
    assertThat(Files.readAllLines(out)).hasSize(332).startsWith("t,3.ux", "0.0,0.0");
  }

  @Test
  void aFailedRunLeavesItsOutputAndItsInputAlone() throws IOException {
    Path out = Files.writeString(folder.resolve("kept.txt"), "earlier");
    Run.line("transient examples/gable-frame.yaml --out " + out)
        .assertRefused("gable-frame.yaml:14", "left-column", "density");
    assertThat(out).hasContent("earlier");
    Path model = Files.copy(Path.of("examples/gable-frame.yaml"), folder.resolve("frame.yaml"));
    Run.line("static " + model + " --out " + model).assertRefused("overwrite");
  }

  @Test
  void aCutSeriesReportsItsErrorAndItsStability() {
    JsonNode coarse = Run.line(BAR + "--terms 2 --split 2 --format json").json().get("series");
    JsonNode fine = Run.line(BAR + "--terms 2 --split 20 --format json").json().get("series");
    assertThat(fine.get("stable").asBoolean()).isTrue();
    assertThat(fine.at("/error/3.ux").asDouble())
        .isBetween(1e-4, coarse.at("/error/3.ux").asDouble() / 4);
    assertThat(Run.line(BAR + "--terms 3").err()).contains("unstable");
  }

  @ParameterizedTest
  @CsvSource({
    "static examples/space-frame.yaml, Bending moment mz",
    "static examples/stepped-shaft.yaml, Torque mx",
    "modes examples/roof-truss.yaml --count 2, Mode 2",
    "buckling examples/tapered-column.yaml, factor 1.50",
    "harmonic examples/machine-floor.yaml, frequency in Hz",
    "transient examples/ground-motion.yaml, left@5.topStress"
  })
  void everyAnalysisHasItsTableAndItsPlot(String command, String words) {
    Path plot = folder.resolve("plot.svg");
    Run run = Run.line(command + " --format csv --plot " + plot);
    assertThat(run.status()).as(run.err()).isZero();
    assertThat(run.out().lines().map(line -> line.split(",").length).distinct()).hasSize(1);
    assertThat(plot).content().contains(words);
  }

  @Test
  void modesUpToAFrequencyAreAllListed() {
    JsonNode modes =
        Run.line("modes examples/stepped-bar.yaml --up-to 5000 --format json").json().get("modes");
    assertThat(modes).hasSize(2);
    assertThat(modes.at("/0/hertz").asDouble()).isCloseTo(741.3, within(0.05));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "modes % --count 1000000",
        "transient % --split 1000000",
        "static % --points 1000000"
      })
  void limitsAreRefusedAtOnce(String command) {
    Run.line(command.replace("%", "examples/stepped-bar.yaml")).assertRefused("limit");
  }

  @Test
  void theProgressBarWaitsASecondAndThenCleansUp() {
    StringWriter shown = new StringWriter();
    AtomicLong clock = new AtomicLong();
    try (ProgressBar bar = new ProgressBar(new PrintWriter(shown), true, clock::get)) {
      bar.report(1, 8);
      assertThat(shown.toString()).isEmpty();
      clock.set(2_000_000_000);
      bar.report(4, 8);
    }
    assertThat(shown.toString()).contains("#".repeat(15) + " ", "4 of 8").endsWith(" \r");
  }
}
