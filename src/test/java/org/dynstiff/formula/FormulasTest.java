package org.dynstiff.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.Collections;
import org.dynstiff.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class FormulasTest {
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "((a))*(b*c) + (d + e) | a*b*c + d + e",
        "a - (b - c) | a - (b - c)",
        "a/(b*c)/d^2 | a/(b*c)/d^2",
        "-x^2 + (-x)^2 * 2^-x | -x^2 + (-x)^2*2^(-x)",
        "2**3**2 | 2^(3^2)",
        "18.60*1e-30 | 18.60*1e-30",
        "np.log(1+r)**2*np.pi | log(1 + r)^2*pi",
        "scipy.special.kv(0, z) | besselk(0, z)",
        "1.d0/DLOG(1.0_dp+r)*2.5D-1 | 1/log(1.0 + r)*0.25",
        "E.*A./L.^2; | E*A/L^2",
        "2./L | 2/L",
        "pow(x,2)*1.0f + std::sqrt(M_PI) | x^2*1.0 + sqrt(pi)",
        "−ρ·A×L² – ω | -rho*A*L^2 - omega",
        "a*[b + {c}] + M[2, 2] | a*(b + c) + M[2,2]",
        "a + ... b | a + b",
        "2j*ln(cosec(x)) | 2*sqrt(-1)*log(csc(x))"
      })
  void dialectsAreReadAndPrintedPlainly(String typed, String plain) {
    assertThat(Formulas.plain(Formulas.parse(typed))).isEqualTo(plain);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "2L | operator is missing",
        "r(1+r) | write r*(...)",
        "sinn(x) | did you mean 'sin'",
        "system(1) | unknown function 'system'",
        "(1 + r | closing bracket",
        "1 + r) | not open",
        "0,002 | comma",
        "log(x, 2) | give it 1",
        "a^b^c | a^(b^c) or as (a^b)^c",
        "x^1000000 | power is too large",
        "9**9**9**9 | power is too large",
        "((x^999)^999)^999 | power is too large",
        "1e99999 | past the limit",
        "a * | is missing"
      })
  void faultsAreNamed(String typed, String message) {
    assertThatThrownBy(() -> Formulas.parse(typed))
        .isInstanceOf(InputException.class)
        .hasMessageContaining(message);
  }

  @ParameterizedTest
  @ValueSource(strings = {"(", "-", "sin(", "2**", "2/", "√"})
  void deepNestingIsRefused(String piece) {
    assertThatThrownBy(() -> Formulas.parse(piece.repeat(100_000) + "1"))
        .isInstanceOf(InputException.class)
        .hasMessageContaining("nested deeper");
  }

  @Test
  void aVeryLongSumReadsBack() {
    String text = String.join(" + ", Collections.nCopies(100_000, "3*x"));
    assertThat(Formulas.plain(Formulas.parse(text))).isEqualTo(text);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "rho*As*Ip*l/log(1+r)^2 | \\frac{\\rho A_s I_p \\ell}{\\ln^2(1 + r)}",
        "-2*3^x*(a/b)^12 | -2 \\cdot 3^x \\left(\\frac{a}{b}\\right)^{12}",
        "besseli(-1/2, mbar) - sqrt(p1) | I_{-\\frac{1}{2}}(\\bar{m}) - \\sqrt{p_1}"
      })
  void latexReadsLikeAPaper(String plain, String latex) {
    assertThat(Formulas.latex(Formulas.parse(plain))).isEqualTo(latex);
  }

  @Test
  void mathmlMarksTheChosenNode() {
    assertThat(Formulas.mathml(Formulas.parse("rho/300"), node -> node instanceof Expr.Num))
        .contains("<mfrac><mi>ρ</mi><mrow class=\"slip\"><mn>300</mn></mrow></mfrac>");
  }
}
