package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.jar.Attributes;
import java.util.jar.JarOutputStream;
import java.util.jar.Manifest;
import java.util.stream.Collectors;
import org.dynstiff.Run;
import org.dynstiff.Tools;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Runs the archive's script, on a lib folder whose one jar points to the tests' class path. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
  @TempDir Path home;

  @BeforeEach
  void install() throws IOException {
    script("bin/dynstiff", Files.readString(Path.of("src/dist/bin/dynstiff")));
    Manifest manifest = new Manifest();
    manifest.getMainAttributes().put(Attributes.Name.MANIFEST_VERSION, "1.0");
    manifest
        .getMainAttributes()
        .put(
            Attributes.Name.CLASS_PATH,
            Arrays.stream(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(entry -> Path.of(entry).toUri().toString())
                .collect(Collectors.joining(" ")));
    Path jar = Files.createDirectory(home.resolve("lib")).resolve("all.jar");
    new JarOutputStream(Files.newOutputStream(jar), manifest).close();
  }

  private void script(String name, String text) throws IOException {
    Path file = home.resolve(name);
    Files.createDirectories(file.getParent());
    assertThat(Files.writeString(file, text).toFile().setExecutable(true)).isTrue();
  }

  private Run shell(String line) {
    return Tools.attempt(
        home, "export JAVA_HOME='" + System.getProperty("java.home") + "'; " + line);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=-XX:+UseG1GC, matrix bar, 0",
    "JAVA_TOOL_OPTIONS=-XX:+UseParallelGC, matrix bar, 0",
    "JAVA_OPTS=, table bar 1/s, 1",
    "JAVA_OPTS=, matrix beem, 2"
  })
  void theStatusIsTheCommands(String setting, String arguments, int status) {
    Run run = shell(setting + " bin/dynstiff " + arguments);
    assertThat(run.status()).as(run.out()).isEqualTo(status);
  }

  @ParameterizedTest
  @CsvSource({
    "JAVA_OPTS=-Xmx1k",
    "JAVA_OPTS=-XX:+NoSuchThing",
    "JAVA_OPTS=-version",
    "rm lib/all.jar;"
  })
  void aJavaThatDoesNotRunTheCommandGivesNoVerdict(String before) {
    Run run = shell(before + " bin/dynstiff matrix bar >result");
    assertThat(run.status()).isEqualTo(3);
    assertThat(run.out()).contains("could not run dynstiff");
    assertThat(home.resolve("result")).isEmptyFile();
  }

  @ParameterizedTest
  @CsvSource({"matrix bar >/dev/full", "--help >/dev/full", "matrix bar --out /dev/full"})
  void aFullDiskIsAFailure(String arguments) {
    assumeTrue(Files.exists(Path.of("/dev/full")));
    Run run = shell("bin/dynstiff " + arguments);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).startsWith("dynstiff: cannot write").hasLineCount(1);
  }

  @Test
  void aFileThatCannotBeFinishedKeepsItsContent() throws IOException {
    Path file = Files.writeString(home.resolve("result"), "before");
    assertThat(shell("ulimit -f 1; bin/dynstiff completion --out result").status()).isEqualTo(2);
    assertThat(file).hasContent("before");
    assertThat(home.toFile().list()).containsExactlyInAnyOrder("bin", "lib", "result");
  }

  @Test
  void aReaderThatLeavesEarlyIsNoFailure() {
    assertThat(shell("{ LC_ALL=C bin/dynstiff completion; echo $? >&2; } | true").out())
        .isEqualTo("0\n");
  }

  /** The script's run reads a model named right after the command ahead, and any other in turn. */
  @Test
  void aModelGivesTheSameAnswerOrFaultWhereverItIsNamed() throws IOException {
    Files.copy(Path.of("examples/gable-frame.yaml"), home.resolve("good"));
    Files.writeString(home.resolve("bad"), "format: 1\nnodes: {a: [x]}\n");
    assertThat(shell("bin/dynstiff static good --format csv"))
        .isEqualTo(shell("bin/dynstiff static --format csv good"))
        .returns(0, Run::status);
    Run refused = shell("bin/dynstiff static bad --format csv");
    assertThat(refused).isEqualTo(shell("bin/dynstiff static --format csv bad"));
    assertThat(refused.status()).isEqualTo(2);
    assertThat(refused.out()).contains("bad:2: ").hasLineCount(1);
  }

  /** The run waits for its model on a pipe, so its output closes only if it follows the script. */
  @Test
  void killingTheScriptEndsTheRun() {
    Tools.require("timeout 1 true");
    Run run =
        shell(
            "mkfifo model output; bin/dynstiff static model >output 2>&1 & exec 4<output 3>model;"
                + " kill -9 $!; timeout 60 cat <&4");
    assertThat(run.status()).isZero();
    assertThat(run.out()).doesNotContain("dynstiff:");
  }

  @ParameterizedTest
  @CsvSource({
    "US-ASCII, C af_ZA.UTF-8 en_US.UTF-8 fr_FR.UTF-8, en_US.UTF-8",
    "ANSI_X3.4-1968, C C.utf8 en_US.utf8, C.utf8",
    "ANSI_X3.4-1968, C de_DE.utf8, de_DE.utf8",
    "ANSI_X3.4-1968, C POSIX, C",
    "ISO-8859-1, C C.utf8, C"
  })
  void theLocaleIsOneThatTheSystemHas(String charset, String installed, String chosen)
      throws IOException {
    script(
        "other/bin/locale",
        "#!/bin/sh\n[ $1 = -a ] && echo %s || echo %s\n".formatted(installed, charset));
    script("other/bin/java", "#!/bin/sh\necho $LC_ALL >seen\n");
    shell("LC_ALL=C JAVA_HOME=other PATH=\"other/bin:$PATH\" bin/dynstiff");
    assertThat(home.resolve("seen")).hasContent(chosen);
  }
}
