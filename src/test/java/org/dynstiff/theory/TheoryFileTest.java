package org.dynstiff.theory;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dynstiff.Run;
import org.dynstiff.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class TheoryFileTest {
  private static final String SOUND =
      """
      format: 1
      name: mine
      symbols: [E, I, A, rho, {kw: force/length^2}]
      fields: {v: length}
      strain: E*I*v''^2/2 + kw*v^2/2
      kinetic: rho*A*dot(v)^2/2
      expandIn: [kw]
      local: {v: uy, v': rz}
      """;

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      quoteCharacter = '#',
      textBlock =
          """
          kw*v^2/2      | kw*v^3/L           | 5 | not quadratic
          kw*v^2/2      | kw*L*v             | 5 | not quadratic
          kw*v^2/2      | kw*L^2*cos(v/L)    | 5 | linearise
          kw*v^2/2      | kw*v^4/v^2         | 5 | divisor
          kw*v^2/2      | kw*v'^2/2          | 5 | has the dimension force/length^2
          kw*v^2/2      | kw*exp(x)*v^2      | 5 | must be a pure number
          kw*v^2/2      | kw*(1 + x)*v^2     | 5 | is added to
          kw*v^2/2      | k2*v^2/2           | 5 | 'k2' is not declared
          kw*v^2/2      | kw*w'^2/2          | 5 | add w to fields
          kw*v^2/2      | rho*A*s^2*v^2      | 5 | under kinetic
          kw*v^2/2      | rho*A*dot(v)^2     | 5 | move it to kinetic
          kw*v^2/2      | kw*(v*L)'^2        | 5 | a prime follows a bracket
          kw*v^2/2      | kw*v'''''^2        | 5 | limit of 4 derivatives
          kw*v^2/2      | kw*v^2/(L - L)     | 5 | is zero
          kw*v^2/2      | kw*abs(x/L - 1)*v^2 | 5 | one member for each smooth part
          E*I*v''^2/2 + | -E*I*v''^2/2 +     | 5 | mend its sign
          E*I*v''^2/2   | E*I*v''*v'/L       | 5 | cannot be solved for the highest derivatives
          E*I*v''^2/2 + | 0 +                | 5 | 0 freedoms
          dot(v)^2/2    | dot(v)*v           | 6 | without dot()
          dot(v)^2/2    | dot(v^2)           | 6 | not the rate of a field
          {v: length}   | {v: length, w: 1}  | 5 | no energy holds the field w
          {v: length}   | {v: metre}         | 4 | is no dimension
          {v: length}   | {E: length}        | 4 | is taken
          {v: length}   | {a: 1, b: 1, c: 1, d: 1, e: 1, f: 1, g: 1} | 4 | limit of 6
          {kw: force/length^2} | kw          | 3 | needs a dimension
          E, I          | E, E, I            | 3 | repeated
          E, I          | E, {omega: 1}, I   | 3 | already has a meaning
          E, I          | E, {L: time}, I    | 3 | rename it
          E, I          | E, {2b: 1}, I      | 3 | cannot be a name
          [kw]          | [kv]               | 7 | cannot stand here
          [kw]          | [N]                | 7 | no energy holds N
          v': rz        | v': ry             | 8 | the slope of uy is rz
          v': rz        | v': uz             | 8 | cannot be uz
          v': rz        | v'': rz            | 8 | not a freedom of an end
          , v': rz      | ##                 | 8 | leaves out v'
          name: mine    | name: a*/b         | 2 | cannot be a name
          format: 1     | format: 2          | 1 | newer dynstiff
          """)
  void aFaultIsRefusedWithItsLineAndCause(String old, String typed, int line, String cause) {
    assertThat(SOUND).contains(old);
    assertThatThrownBy(() -> TheoryFile.parse(SOUND.replace(old, typed), "t.yaml"))
        .isInstanceOf(InputException.class)
        .hasMessageStartingWith("t.yaml:" + line + ":")
        .hasMessageContainingAll(cause, ";");
  }

  @Test
  void dependentHighestDerivativesAreRefused() {
    String text =
        """
        symbols: [E, A, rho]
        fields: {u: length, w: length}
        strain: E*A*(u' + w')^2/2
        kinetic: rho*A*(dot(u)^2 + dot(w)^2)/2
        """;
    assertThatThrownBy(() -> TheoryFile.parse(text, "t.yaml"))
        .hasMessageContainingAll("t.yaml:3:", "every combination of u' and w'");
  }

  @Test
  void theNumberOfSymbolsIsLimited() {
    String many =
        IntStream.range(0, 21).mapToObj(i -> "{c" + i + ": 1}, ").collect(Collectors.joining());
    assertThatThrownBy(() -> TheoryFile.parse(SOUND.replace("[E, ", "[" + many + "E, "), "t.yaml"))
        .hasMessageContainingAll("t.yaml:3:", "limit of 24 symbols");
  }

  @Test
  void otherSpellingsGiveTheSameSystem() {
    String other =
        """
        symbols: [E, I, A, ρ, {kw: mass/(length*time^2)}, L]
        fields: {v: length}
        let: {kappa: v″}
        strain: 0.5*(E*I*kappa**2 + kw*v²)
        kinetic: ρ*A*dot(2*v)^2/8
        expandIn: kw
        """;
    assertThat(TheoryFile.parse(other, "t").system())
        .isEqualTo(TheoryFile.parse(SOUND, "t").system());
  }

  @Test
  void theSlopeOfUzIsMinusRy() {
    Theory theory = TheoryFile.parse(SOUND.replace("{v: uy, v': rz}", "{v: uz, v': ry}"), "t");
    assertThat(theory.naming().local()).map(LocalFreedom::toString).containsExactly("uz", "-ry");
  }

  @Test
  void valuesThatLeaveNoStiffnessAndDampingWithNoModulusAreRefused(@TempDir Path folder)
      throws IOException {
    Path file = folder.resolve("own.yaml");
    Files.writeString(
        file,
        """
        symbols: [{EA: force}, {mu: mass/length}, {c: 1}]
        range: {mu: [0, inf]}
        fields: {u: length}
        strain: EA*(1 - c*x/L)*u'^2/2
        kinetic: mu*dot(u)^2/2
        """);
    String path = file.toString();
    Run.of("matrix", path, "--at", "c=2").assertRefused("not positive");
    Run.of("matrix", path, "--at", "c=2", "--digits", "20").assertRefused("not positive");
    Run.of("matrix", path, "--at", "c=0,mu=-1").assertRefused("outside the theory's range");
    Run.of("matrix", path, "--at", "c=0,kelvin=1,s=1").assertRefused("moduli");
    Run.of("matrix", path, "--m", "1").assertRefused("no section property");
    Run.of("matrix", folder.resolve("none.yaml").toString()).assertRefused("none.yaml");
  }
}
