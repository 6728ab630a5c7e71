package org.dynstiff.theory;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.RandomTheories;
import org.dynstiff.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Each term of an energy changes the member's matrix, or else the theory is refused. */
class EveryTermTest {
  private static final Pattern ENERGY = Pattern.compile("(?m)^(strain|kinetic): (.*)$");

  @TempDir Path folder;

  static Stream<Named<String>> theories() throws IOException {
    List<Named<String>> texts = new ArrayList<>();
    Theories.all().forEach(theory -> texts.add(Named.of(theory.name(), Theories.text(theory))));
    try (Stream<Path> files = Files.list(Path.of("examples/theories"))) {
      for (Path file : files.sorted().toList()) {
        texts.add(Named.of(file.toString(), Files.readString(file)));
      }
    }
    IntStream.range(0, 12)
        .forEach(
            seed ->
                texts.add(Named.of("seed " + seed, RandomTheories.text(new Random(seed), true))));
    return texts.stream();
  }

  private Run matrix(String theory, String values) throws IOException {
    Path file = Files.writeString(folder.resolve("member.yaml"), theory);
    return Run.line("matrix " + file + " --format csv --at " + values);
  }

  @ParameterizedTest
  @MethodSource("theories")
  void everyTermCounts(String text) throws IOException {
    Theory theory = TheoryFile.parse(text, "member");
    String values =
        theory.symbols().stream()
            .map(symbol -> "," + symbol.label() + "=0.7")
            .collect(Collectors.joining("", theory.hasAxialForce() ? "s=1,N=0.1" : "s=1", ""));
    Run before = matrix(text, values);
    assertThat(before.status()).as(before.err()).isZero();
    List<MatchResult> energies = ENERGY.matcher(text).results().toList();
    assertThat(energies).hasSize(2);
    for (MatchResult energy : energies) {
      for (String term :
          energy
              .group(2)
              .split(" [-+] (?![^(]*\\))(?=[^()]*(\\((?:[^()]|\\([^()]*\\))*\\)[^()]*)*$)")) {
        Run after =
            matrix(
                new StringBuilder(text).insert(energy.end(2), " + (" + term + ")/64").toString(),
                values);
        assertThat(after.status()).as(after.err()).isZero();
        assertThat(after.out()).as(term).isNotEqualTo(before.out());
      }
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "rho*I*Om*(dot(v')*w' - dot(w')*v')",
        "rho*A*Om*dot(v)*w - rho*A*Om*dot(w)*v",
        "rho*A*Om*(dot(v)*w + dot(w)*v)",
        "rho*A*((dot(v) - Om*w)^2 + (dot(w) + Om*v)^2)/2",
        "rho*A*Om*L*dot(v)",
        "rho*A*Om^2*L^2"
      })
  void aKineticTermWithoutTwoRatesIsRefusedWithItsLine(String term) throws IOException {
    String theory =
        """
        symbols: [E, I, A, rho, {Om: 1/time}]
        fields: {v: length, w: length}
        strain: E*I*(v''^2 + w''^2)/2
        kinetic: rho*A*(dot(v)^2 + dot(w)^2)/2 + \
        """;
    matrix(theory + term, "s=1").assertRefused("member.yaml:4:");
  }
}
