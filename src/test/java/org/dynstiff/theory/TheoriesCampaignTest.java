package org.dynstiff.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import java.util.stream.StreamSupport;
import org.dynstiff.Reference;
import org.dynstiff.Run;
import org.junit.jupiter.api.Named;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The stored part of src/bench/theories-campaign, against finite elements of high order. */
class TheoriesCampaignTest {
  @TempDir Path folder;

  static Stream<Named<JsonNode>> theories() {
    return Reference.rows("theories-campaign.jsonl").stream()
        .map(row -> Named.of(row.get("theory").asText().lines().findFirst().orElseThrow(), row));
  }

  @ParameterizedTest
  @MethodSource("theories")
  void everyCommandIsRightOrAllRefuse(JsonNode row) throws IOException {
    Path file = Files.writeString(folder.resolve("member.yaml"), row.get("theory").asText());
    String still = file + " --format json --at " + row.get("at").asText();
    String moving = still + ",s=" + row.get("s").asText();
    Run doubles = Run.line("matrix " + moving);
    Run precise = Run.line("matrix " + moving + " --digits 20");
    Run radius = Run.line("radius " + still);
    Run table = Run.line("table " + moving + " S[1,1]");
    if (!row.get("member").asText().equals("sound")) {
      Stream.of(doubles, precise, radius, table, Run.line("check " + moving + " S[1,1] 1"))
          .forEach(run -> run.assertRefused("dynstiff: "));
      return;
    }
    double tolerance = Math.max(1e-8, 10 * row.get("doubt").asDouble());
    double[] right = numbers(row.get("S")).toArray();
    double largest = Arrays.stream(right).map(Math::abs).max().orElseThrow();
    for (Run run : List.of(doubles, precise)) {
      assertThat(numbers(run.json().get("matrix")).toArray())
          .containsExactly(right, within(tolerance * largest));
    }
    assertThat(radius.json().get("radius").asDouble() / row.get("radius").asDouble())
        .isCloseTo(1, within(10 * tolerance));
    assertThat(table.json().at("/rows/0/0").asDouble())
        .isCloseTo(right[0], within(10 * tolerance * largest));
    String printed = right[0] + "+(" + right[1] + ")*sqrt(-1)";
    assertThat(Run.line("check " + moving + " --tolerance 1e-6 -- S[1,1] " + printed).status())
        .isZero();
  }

  private static DoubleStream numbers(JsonNode node) {
    return node.isArray()
        ? StreamSupport.stream(node.spliterator(), false)
            .flatMapToDouble(TheoriesCampaignTest::numbers)
        : DoubleStream.of(node.asDouble());
  }
}
