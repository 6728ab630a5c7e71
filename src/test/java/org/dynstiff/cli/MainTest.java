package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dynstiff.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class MainTest {
  static List<String> commands() {
    return Commands.NAMES;
  }

  @ParameterizedTest
  @MethodSource("commands")
  void helpHasAnExampleAndCompletionKnowsTheCommand(String command) {
    assertThat(Run.of(command, "--help").out())
        .containsPattern("(?s)Examples?:.*dynstiff " + command)
        .contains("--format", "--out");
    assertThat(Run.of("completion").out()).contains("_picocli_dynstiff_" + command);
  }

  @Test
  void misuseIsOneLine() {
    Run.line("dervie bar").assertRefused("'derive'?");
    Run.line("derive bar --odrer 2").assertRefused("--odrer", "--help");
    Run.line("derive").assertRefused("ELEMENT");
  }

  @Test
  void aFailedRunLeavesItsOutputFile(@TempDir Path folder) throws IOException {
    Path file = Files.writeString(folder.resolve("k.txt"), "before");
    Run.of("derive", "bar", "--order", "999", "--out", file.toString()).assertRefused("order");
    assertThat(file).hasContent("before");
    assertThat(Run.of("derive", "bar", "--out", file.toString()).out()).isEmpty();
    assertThat(file).content().contains("E*A/L");
    assertThat(folder.toFile().list()).containsExactly("k.txt");
  }
}
