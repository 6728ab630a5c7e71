package org.dynstiff.cli;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import com.fasterxml.jackson.databind.JsonNode;
import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dynstiff.Run;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Inputs on which one route alone goes wrong. Each value's own source stands beside it. */
class SecondRouteTest {
  private static final String FOLDER = "src/test/resources/verdicts/";

  @TempDir Path folder;

  /** A word that ends in .yaml is one of the stored files. */
  private static Run run(String line) {
    return Run.line(line.replaceAll("(?<= )[\\w-]+\\.yaml", FOLDER + "$0"));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "diff-abs",
        "integrals",
        "search-misses",
        "narrow-regions",
        "series-negative-side"
      })
  void sideConditionsDecideAsTheFilesExpect(String name) {
    Run audit = run("audit " + name + ".yaml");
    assertThat(audit.status()).as(audit.out()).isZero();
  }

  @ParameterizedTest
  @ValueSource(strings = {"text", "json", "csv", "html", "junit", "latex"})
  void everyReportSaysWhyAnIntegralHasNoValue(String format) {
    assertThat(run("audit integrals.yaml --format " + format).out())
        .contains("has a pole at t = 0");
  }

  @Test
  void aLeftSideCounts() {
    assertThat(
            Run.parse(run("audit latex-left-side.yaml --format json").out())
                .get("claims")
                .findValuesAsText("verdict"))
        .containsExactly("refuted", "proved", "proved", "undecided");
  }

  /** The lumps by SciPy's DOP853, steps and notches by mpmath's quad, and the rest by hand. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          narrow-lump.yaml --at s=1,c=100,b=1e4; 1; -0.6299768713
          narrow-lump.yaml --at s=1,c=1000,b=1e6; 1; -0.63094147
          smoothed-step.yaml --at b=200; 0; 2.1512980086747
          smoothed-step.yaml --at b=1000; 0; 2.14454001
          stack-overflow.yaml --at c=0.9,b=1e3; 0; 0.81604011
          stack-overflow.yaml --at c=0.9,b=1e5; 0; 0.97795399
          piezo.yaml --at e33=0.5,eps=0.8,omega=1; 0; 0.64840547
          """)
  void everyCommandSeesANarrowFeature(String member, int column, double right) {
    for (String digits : List.of("", " --digits 15")) {
      assertThat(
              run("matrix " + member + " --format json" + digits)
                  .json()
                  .at("/matrix/0/" + column + "/0")
                  .asDouble())
          .isCloseTo(right, within(1e-8));
    }
    String entry =
        (member.contains("s=") || member.contains("omega") ? " S" : " K")
            + "[1,"
            + (column + 1)
            + "]";
    assertThat(
            run("table " + member + entry + " --digits 10 --format json")
                .json()
                .at("/rows/0/0")
                .asDouble())
        .isCloseTo(right, within(1e-8));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          narrow-lump.yaml --at E=1,A=1,L=1,rho=1,s=1,c=100,b=1e4 -- S[1,2] -1/sinh(1); refuted
          narrow-lump.yaml --at E=1,A=1,L=1,rho=1,s=1,c=100,b=1e4 -- S[1,2] -0.62998; agrees
          signed-symbol.yaml --at s=0 --let q=sqrt(abs(k)/(E*A)) S[1,1] E*A*q/tanh(q*L); refuted
          frame-loads.yaml --frame plane Pu[2] L/2; proved
          bending-torsion --frame space Pu[4] L/2; proved
          timoshenko --at xbar=0 Sc[1] 1; agrees
          bar --at a=0 abs(a)/a 1; undecided
          bar integral(a*coth(2+a*t),t,0,1) log(sinh(2+a)^2/sinh(2)^2)/2; undecided
          bar --at a=0,b=0 a/(a+b) 0; undecided
          bar --at a=0,b=0 a^2*b^3/(a^4+b^6) 0; undecided
          bar --at a=0,b=0 a^3*b^7/(a^6+b^14) 0; undecided
          bar --at a=0,b=0 a^10/b 0; undecided
          bar --at a=0,b=0 a*log(b) 0; undecided
          bar --at a=0,b=0 a^2*b^2/(a^2+b^2) 0; proved
          bar subs(integral(a/(a^2+t^2),t,-1,1),a,0) 0; undecided
          bar subs(integral(a/(a+t)^2,t,0,1),a,0) 0; undecided
          bar integral(t^a,t,0,1) 1/(a+1); undecided
          bar --at a=0 a/(sqrt(b^2+a)+b) 0; undecided
          beam --at omega=0 omega^2/(sqrt(N^2+4*omega^2)+N) 0; undecided
          bar --at a=0 a/(sqrt((b-90)^2+a)+90-b) 0; undecided
          bar --at a=0 a/(log(b^2)-2*log(b)+a) 0; undecided
          bar --at a=0 a/(sqrt(b^2+a)+abs(b)) 0; proved
          bar subs(integral(a*exp(-log(a^2+t^2)),t,-1,1),a,0) 0; undecided
          bar integral(1+1e-100/(1e-200+t^2),t,-1,1) 2; undecided
          bar integral(1+1e-50/sin(t),t,0,1) 1; undecided
          bar --series s=1 abs(1+s) 1+s; undecided
          bar --series a=0 a/((b^3+a)^(1/3)-b) 3*b^2; undecided
          bar integral(1/(sqrt(t)+t),t,0,1) 2*log(2); agrees
          """)
  void verdicts(String claim, String verdict) {
    assertThat(run("check " + claim).out()).startsWith(verdict);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "check vanishing-section.yaml --at c=-2 -- K[1,1] -E*A/L",
        "table vanishing-section.yaml K[1,1] S[1,1] --over c=-3,-2",
        "matrix vanishing-section.yaml --at c=-2",
        "derive vanishing-section.yaml --at c=-2",
        "radius vanishing-section.yaml --at c=-2",
        "check bar --vary A=(1+a*xbar)^2 --at a=-2 -- K[1,1] -E*A/L"
      })
  void aSectionThatVanishesIsRefused(String line) {
    run(line).assertRefused("stiffness", "not positive");
  }

  @Test
  void aSectionThatOnlyTouchesZeroIsRefused() throws IOException {
    String text =
        Files.readString(Path.of(FOLDER, "vanishing-section.yaml"))
            .replace("(1 + c*x/L)", "cos(c*x/L)");
    Run.line(
            "derive "
                + Files.writeString(folder.resolve("cosine.yaml"), text)
                + " --at c=4 --order 0")
        .assertRefused("not positive");
  }

  @Test
  void theRadiusIsThatOfTheSeries() {
    assertThat(run("radius radius-cancelled.yaml --format json").json().get("radius").asDouble())
        .isCloseTo(Math.PI, within(1e-9));
    // Rayleigh's quotient of a tent shape bounds it.
    assertThat(
            run("radius narrow-lump.yaml --at c=1000,b=1e6 --format json")
                .json()
                .get("radius")
                .asDouble())
        .isLessThan(1.7);
    assertThat(
            run("radius piezo.yaml --at e33=0.5,eps=0.8 --format json")
                .json()
                .get("radius")
                .asDouble())
        .isCloseTo(Math.PI * Math.sqrt(1 + 0.25 / 0.8), within(1e-9));
    run("radius radius-negative-mass.yaml --at c=-4").assertRefused("mass");
  }

  private static double[] omegas(Run modes) {
    return modes.json().findValues("omega").stream().mapToDouble(JsonNode::asDouble).toArray();
  }

  private Run modes(String model) throws IOException {
    return Run.line(
        "modes "
            + Files.writeString(folder.resolve("model.yaml"), model)
            + " --count 3 --format json");
  }

  @Test
  void aTaperedBladeIsPulledByTheMassOutboard() throws IOException {
    String blade = Files.readString(Path.of(FOLDER, "rotating-tapered.yaml"));
    // By Ritz's method.
    assertThat(omegas(modes(blade)))
        .containsExactly(new double[] {13.47112993, 34.08767492, 65.52365426}, within(1e-8));
    // Any hinged blade flaps rigidly once a turn.
    assertThat(omegas(modes(blade.replace("fixed", "pinned")))[0]).isCloseTo(12, within(1e-9));
  }

  private static String bedded(double k, double b, String supports) {
    return """
        materials: {u: {E: 1, rho: 1}}
        nodes: {a: [0, 0], b: [1, 0]}
        members:
          - {nodes: [a, b], type: beam, material: u, section: {A: 1, I: 1}, values: {k: %s, b: %s}, theory: '%s'}
        supports: {%s}
        loads: [{node: b, fy: 1, fx: -1}]
        """
        .formatted(k, b, Path.of(FOLDER, "narrow-foundation.yaml").toAbsolutePath(), supports);
  }

  /** By SciPy's DOP853; the last is nearly a spring of 100 at 0.37, which gives 0.2053459. */
  @ParameterizedTest
  @CsvSource({
    "5641.9, 1e3, 0.1530117",
    "5641.9, 3e3, 0.1716121",
    "5641.9, 2e4, 0.2355025",
    "564190, 1e8, 0.2053459"
  })
  void aNarrowFoundationHoldsAPinnedBeam(double k, double b, double tip) throws IOException {
    Path model = Files.writeString(folder.resolve("model.yaml"), bedded(k, b, "a: pinned"));
    assertThat(
            Run.line("static " + model + " --format json")
                .json()
                .findValues("uy")
                .get(1)
                .asDouble())
        .isCloseTo(tip, within(1e-6));
    assertThat(omegas(modes(bedded(k, b, "a: pinned")))[0]).isCloseTo(Math.PI / 2, within(1e-9));
  }

  /** A spring of -1000 at 0.37 outweighs the clamped beam's 3/(0.37*0.63)^3 = 237. */
  @Test
  void aNarrowNegativeFoundationIsUnstable() throws IOException {
    modes(bedded(-5641900, 1e8, "a: fixed, b: fixed")).assertRefused("unstable");
  }

  /** By the flexibility integrals, in mpmath. */
  @Test
  void aTableGoesOnWhereSymjaGivesUp() {
    assertThat(
            run("table parabolic-beam.yaml K[1,1] --format json").json().at("/rows/0/0").asDouble())
        .isCloseTo(17.683676, within(1e-6));
  }

  @Test
  void aGyroscopicTermIsRefused() {
    run("modes gyroscopic-model.yaml").assertRefused("gyroscopic-theory.yaml:4");
  }

  /** The second node makes a piece so short that it enters by its flexibility. */
  private static String piezoRod(String far, String more) {
    return """
        materials: {u: {E: 1, rho: 1}}
        nodes: {a: [0, 0], m: [1e-8, 0], b: [1, 0]}
        members:
          - {nodes: [a, m], %1$s}
          - {nodes: [m, b], %1$s}
        supports: {a: [ux, uy, volt], m: [uy], b: [%2$s]}
        """
            .formatted(
                "type: bar, material: u, section: {A: 1}, values: {e33: 0.5, eps: 0.8}, theory: '%s'"
                    .formatted(Path.of(FOLDER, "piezo-scaled.yaml").toAbsolutePath()),
                far)
        + more;
  }

  @Test
  void aPotentialAddsNoModes() throws IOException {
    double quarter = Math.PI / 2 * Math.sqrt(1 + 0.25 / 0.8);
    assertThat(omegas(modes(piezoRod("uy", ""))))
        .containsExactly(new double[] {quarter, 3 * quarter, 5 * quarter}, within(1e-9));
    // Shorted: the roots of (E + e^2/eps) k cos k = (e^2/eps) sin k, by mpmath.
    assertThat(omegas(modes(piezoRod("uy, volt", ""))))
        .containsExactly(
            new double[] {1.6069404941288, 5.3402527843740, 8.9630115806336}, within(1e-9));
    modes(piezoRod("uy", "springs: [{node: b, volt: 1}]")).assertRefused("a potential");
  }

  @Test
  void reasonsAreTrue() {
    assertThat(run("table beam Sc[1] --over xbar=0,1 --at s=1 --format json").json().get("rows"))
        .hasToString("[[0,1.0],[1,0]]");
    assertThat(run("matrix beam --at s=1e300").err()).isNotEmpty().doesNotContain("pole");
    assertThat(run("table bar S[1,1] --at s=1e300").err())
        .contains("too large")
        .doesNotContain("pole");
    assertThat(run("table bar S[1,1] --at omega=pi").err()).contains("pole");
  }

  /** Love's rod at this frequency has E A = nu^2 rho Ip omega^2 at one section. */
  @ParameterizedTest
  @ValueSource(strings = {"", " --digits 15"})
  void aSectionThatInertiaLeavesNoRigidityIsRefused(String digits) {
    Run run = run("matrix love --m 1 --at r=1,nu=1,omega=0.8" + digits);
    assertThat(run.status()).isEqualTo(2);
    assertThat(run.out()).isEmpty();
  }

  /** A lump of mass c at end b adds c to coth(1). Doubles cannot place one so thin there. */
  @ParameterizedTest
  @ValueSource(strings = {"1e12", "1e15", "1e17"})
  void aLumpThinnerThanRoundingIsRightOrRefused(String b) throws IOException {
    Path theory =
        Files.writeString(
            folder.resolve("lump.yaml"),
            """
            symbols: [E, A, rho, {b: 1}]
            fields: {u: length}
            strain: E*A*u'^2/2
            kinetic: rho*A*(1 + b*exp(-b*(1 - x/L)))*dot(u)^2/2
            local: {u: ux}
            """);
    Run run = Run.line("matrix " + theory + " --format json --at s=1,b=" + b);
    if (run.status() == 0) {
      assertThat(run.json().at("/matrix/1/1/0").asDouble())
          .isCloseTo(1 + 1 / Math.tanh(1), within(1e-9));
    } else {
      run.assertRefused("dynstiff: ");
    }
  }

  /** The potential drops out with E' = E + e^2/eps, which leaves tanh(k/2)/k at k^2 = 1/E'. */
  @Test
  void aLoadThatIsExactlyZeroIsNoPole() {
    double k = 1 / Math.sqrt(1 + 0.25 / 0.8);
    assertThat(
            run("table piezo.yaml Su[1] --over s=1 --at e33=0.5,eps=0.8 --digits 12 --format json")
                .json()
                .at("/rows/0/1")
                .asDouble())
        .isCloseTo(Math.tanh(k / 2) / k, within(1e-11));
  }

  /** Classes load while the limit strikes, so it needs a Java of its own. */
  @ParameterizedTest
  @ValueSource(strings = {"0.02", "0.2"})
  void aTimeLimitLeavesNoClassBroken(String seconds) throws Exception {
    Process java =
        new ProcessBuilder(
                Path.of(System.getProperty("java.home"), "bin", "java").toString(),
                "-cp",
                System.getProperty("java.class.path"),
                Main.class.getName(),
                "audit",
                FOLDER + "time-limit.yaml",
                "--time-limit",
                seconds)
            .redirectErrorStream(true)
            .start();
    String output = new String(java.getInputStream().readAllBytes(), StandardCharsets.UTF_8);
    assertThat(java.waitFor()).as(output).isIn(0, 1);
    assertThat(output).contains("c5").doesNotContain("Error");
  }
}
