package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.dynstiff.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExampleCommandTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"model,transient", "gable-frame,static", "claims,audit"})
  void starterFilesRunAsYamlAndAsJson(String name, String command) {
    List<String> results = new ArrayList<>();
    for (String format : List.of("text", "json")) {
      String file = folder.resolve(format).toString();
      assertThat(Run.of("example", name, "--format", format, "--out", file).status()).isZero();
      results.add(Run.of(command, file, "--format", "json").json().toString().replace(file, ""));
    }
    assertThat(results.get(1).replaceAll("\"line\":\\d+", ""))
        .isEqualTo(results.get(0).replaceAll("\"line\":\\d+", ""));
  }

  @Test
  void aModelComesWithItsRecord() {
    String file = folder.resolve("quake.yaml").toString();
    assertThat(Run.of("example", "ground-motion", "--out", file).status()).isZero();
    assertThat(Run.of("modes", file, "--count", "1", "--format", "json").json().get("modes"))
        .hasSize(1);
    assertThat(Run.line("example ground-motion").err()).contains("ground-motion.csv");
  }

  @Test
  void anExistingFileIsKept() throws IOException {
    Path file = Files.writeString(folder.resolve("mine.yaml"), "mine");
    Run.of("example", "model", "--out", file.toString()).assertRefused("exists");
    assertThat(file).hasContent("mine");
  }

  @Test
  void anUnknownNameGetsTheNearest() {
    Run.line("example gable-frme").assertRefused("'gable-frame'?");
  }
}
