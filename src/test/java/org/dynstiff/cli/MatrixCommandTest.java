package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.fasterxml.jackson.databind.JsonNode;
import org.dynstiff.Reference;
import org.dynstiff.Run;
import org.dynstiff.numeric.Complex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class MatrixCommandTest {
  private static Complex entry(JsonNode result, int row, int column) {
    JsonNode pair = result.get("matrix").get(row).get(column);
    return new Complex(pair.get(0).asDouble(), pair.get(1).asDouble());
  }

  private static double difference(JsonNode expected, JsonNode actual) {
    double largest = 0;
    double difference = 0;
    for (int i = 0; i < expected.get("matrix").size(); i++) {
      for (int j = 0; j < expected.get("matrix").size(); j++) {
        largest = Math.max(largest, entry(expected, i, j).abs());
        difference = Math.max(difference, entry(expected, i, j).minus(entry(actual, i, j)).abs());
      }
    }
    return difference / largest;
  }

  private static JsonNode matrix(String arguments) {
    return Run.line("matrix " + arguments + " --format json").json();
  }

  @Test
  void matchesEveryReferenceRow() {
    for (JsonNode row : Reference.rows("stiffness.jsonl")) {
      assertThat(difference(row, matrix(Reference.arguments(row))))
          .as(row.toString())
          .isLessThan(1e-11);
    }
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "bar --m 1 --at r=0,s=2+3i",
        "bar --m 50 --at r=3,s=1+30i",
        "bar --m -7.5 --at r=-0.999999,s=-2+9i",
        "shaft --powers J=3,Ip=1 --at r=2,s=0.1+200i",
        "bar --at s=3.1415926i",
        "bar --at E=1e300,A=1e5,s=1e150i",
        "beam --at N=-1e6,s=1e-3i",
        "beam --at N=2,s=1",
        "beam --at N=50,s=-25",
        "beam --m 2 --at r=-0.999999",
        "beam --m 1 --at r=1e-300,s=1e-200",
        "beam --powers A=1,I=1 --at r=-0.5,s=3e3",
        "timoshenko --at N=3,s=1e9i",
        "timoshenko --m 1 --no-rotary --at r=2,N=0.99,s=4i"
      })
  void awkwardValuesAgreeWithThePreciseRoute(String arguments) {
    assertThat(difference(matrix(arguments + " --digits 20"), matrix(arguments))).isLessThan(1e-11);
  }

  @Test
  void aHugeRealSGivesTheImpedanceOfEachEnd() {
    JsonNode cone = matrix("bar --m 2 --at r=1,s=1e12");
    assertThat(entry(cone, 0, 0).re()).isCloseTo(1e12 + 1, within(1e-2));
    assertThat(entry(cone, 1, 1).re()).isCloseTo(4e12 - 2, within(1e-2));
    assertThat(entry(matrix("beam --m 1 --at r=1,s=2e24"), 1, 1).re())
        .isCloseTo(2e12, withinPercentage(1e-8));
  }

  @Test
  void digitsAreAllRight() {
    // coth 1, from PARI/GP.
    assertThat(Run.line("matrix bar --at s=1 --digits 50 --format json").out())
        .contains("1.3130352854993313036361612469308478329120139412405");
  }

  @Test
  void aPoleIsNamed() {
    Run.line("matrix bar --at s=3.141592653589793i").assertRefused("pole");
    Run.line("matrix beam --at N=39.47841760435743").assertRefused("pole");
    assertThat(Run.line("matrix bar --at s=3.141592653589793i --digits 20").err())
        .contains("near a pole");
    Run.line("matrix timoshenko --at N=1").assertRefused("G As");
    Run.line("matrix bar --digits 100000").assertRefused("1 to 1000");
  }
}
