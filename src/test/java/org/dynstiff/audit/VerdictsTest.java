package org.dynstiff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.time.Duration;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.ClaimsFile;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.audit.judge.Verdict;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class VerdictsTest {
  static List<Claim> hardCases() {
    return Stream.of("hard-cases.yaml", "ranges.yaml")
        .flatMap(
            name -> ClaimsFile.read(Path.of("src/test/resources/audit", name)).claims().stream())
        .toList();
  }

  static Stream<org.junit.jupiter.api.Named<Claim>> named() {
    return hardCases().stream().map(claim -> org.junit.jupiter.api.Named.of(claim.id(), claim));
  }

  @ParameterizedTest
  @MethodSource("named")
  void aHardCaseGetsItsVerdict(Claim claim) {
    Finding finding = Audits.AUDITOR.audit(claim);
    String verdict = finding.verdict().holds() ? "holds" : finding.verdict().label();
    assertThat(claim.id()).as(finding.explanation()).startsWith(verdict);
    Expr corrected = finding.diagnosis().corrected();
    if (corrected != null) {
      ClaimStatement statement = claim.statement();
      String text = Formulas.plain(corrected);
      BigDecimal rounding =
          corrected instanceof Expr.Num n && n.value().scale() > 0
              ? PrintedSide.halfUnit(n.value().scale())
              : null;
      PrintedSide again =
          new PrintedSide(
              Exprs.ONE, List.of(new PrintedSide.Cell(List.of(), Formulas.parse(text), rounding)));
      assertThat(Judge.of(new ClaimDomain(statement, new SystemValues()), again).verdict().holds())
          .as(text)
          .isTrue();
    }
  }

  @Test
  void whatIsExpectedDoesNotTouchTheVerdict() {
    Finding finding =
        Audits.of("element: bar", "quantity: K[1,1]", "printed: E*A/L", "expect: refuted");
    assertThat(finding.verdict()).isEqualTo(Verdict.PROVED);
    assertThat(finding.isAsExpected()).isFalse();
  }

  @Test
  void aSymbolIsPositiveOnlyIfItsRangeSaysSo() {
    String claim = "quantity: besselk(1/2, z)";
    String printed = "printed: sqrt(pi/(2*z))*exp(-z)";
    // Below zero the principal root of 1/z is minus that of z to the power -1.
    assertThat(Audits.of(claim, printed).verdict()).isEqualTo(Verdict.REFUTED);
    assertThat(Audits.of(claim, printed, "range: {z: [0, inf]}").verdict())
        .isEqualTo(Verdict.PROVED);
  }

  @Test
  void aRangeNarrowsTheClaim() {
    String[] keys = {
      "element: {type: bar, m: 2}",
      "quantity: K[1,1]",
      "printed: E*A*(1 + sqrt(r^2))/L",
      "range: {r: [0, inf]}"
    };
    assertThat(Audits.of(keys).verdict()).isEqualTo(Verdict.PROVED);
    assertThat(Audits.of(Arrays.copyOf(keys, 3)).verdict()).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aDerivativeByOmegaReachesIntoS() {
    Finding finding =
        Audits.of(
            "element: bar",
            "quantity: subs(diff(S[1,1], omega)/omega, omega, 0)",
            "printed: -2*rho*A*L/3");
    assertThat(finding.verdict()).isEqualTo(Verdict.PROVED);
  }

  @Test
  void anInequalityHoldsOrHasACounterexample() {
    String[] keys = {
      "element: bar",
      "at: {E: 1, rho: 1, L: 1}",
      "quantity: radius",
      "printed: 3.15",
      "relation: less"
    };
    assertThat(Audits.of(keys).verdict()).isEqualTo(Verdict.AGREES);
    keys[4] = "relation: greater";
    assertThat(Audits.of(keys).verdict()).isEqualTo(Verdict.REFUTED);
  }

  @Test
  void aSlowClaimIsStoppedAndTheOthersGoOn() throws InterruptedException {
    ClaimsSource source =
        ClaimsFile.parse(
            """
            claims:
              - quantity: exp(sin(x + y + z)/(1 + x*y + log(z + x)))
                series: {in: x, through: 100}
                printed: 1
              - {quantity: 2*x, printed: x + x}
            """,
            "test");
    List<Finding> findings =
        new Auditor(Duration.ofMillis(1500)).audit(List.of(source)).get(0).findings();
    assertThat(findings)
        .extracting(Finding::verdict)
        .containsExactly(Verdict.UNDECIDED, Verdict.PROVED);
    assertThat(findings.get(0).reason()).contains("time limit of 1.5 s");
    for (Thread thread : Thread.getAllStackTraces().keySet()) {
      if (thread.getName().equals("dynstiff-claim") && thread.isInterrupted()) {
        thread.join(60_000);
        assertThat(thread.isAlive()).isFalse();
      }
    }
  }
}
