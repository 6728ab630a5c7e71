package org.dynstiff.audit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.Stream;
import org.dynstiff.Run;
import org.dynstiff.audit.judge.Verdict;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** The left side of pasted LaTeX. By any textbook, K[1,1] = -K[1,3] = 12 EI/L^3. */
class LeftSideTest {
  private static final String RIGHT = " = \\frac{12EI}{L^3}";

  private static Verdict verdict(String quantity, String latex, String... more) {
    return Audits.of(
            Stream.concat(
                    Stream.of(
                        "id: a",
                        "element: beam",
                        "quantity: '" + quantity + "'",
                        "latex: '" + latex.replace("'", "''") + "'"),
                    Stream.of(more))
                .toArray(String[]::new))
        .verdict();
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "",
        "k",
        "k_{11}",
        "K_{1,1}",
        "K[1,1]",
        "K(1,1)",
        "k_{11} = k_{33}",
        "\\hat{k}'_{11}",
        "[\\mathbf{K}^{(e)}]_{11}",
        "\\{P\\}",
        "k_{11}^{*}(\\omega)",
        "\\text{stiffness}",
        "\\kappa_1(x, s)",
        "Kg_{11}",
        "+k_{11}",
        "k_{11} &"
      })
  void aPlainLabelSaysNothing(String label) {
    assertThat(verdict("K[1,1]", label + RIGHT)).isEqualTo(Verdict.PROVED);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      textBlock =
          """
          K[1,1]; 2 k_{11} = \\frac{12EI}{L^3}; REFUTED
          K[1,1]; 2 k_{11} = \\frac{24EI}{L^3}; PROVED
          K[1,1]; -k_{11} = \\frac{12EI}{L^3}; REFUTED
          K[1,3]; -\\bar{k}'_{13} = \\frac{12EI}{L^3}; PROVED
          K[1,3]; k_{11} = -k_{13} = \\frac{12EI}{L^3}; PROVED
          K[3,1]; k_{11} = -k_{13} = \\frac{12EI}{L^3}; PROVED
          K[1,1]; k_{11} = -k_{13} = \\frac{12EI}{L^3}; PROVED
          K[1,3]; k_{13} = -k_{31} = \\frac{12EI}{L^3}; REFUTED
          K[3,3]; k_{11} = -k_{13} = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; \\frac{k_{11}L^3}{EI} = 12; PROVED
          K[1,1]; \\frac{L^3}{EI} K_{1,1} = 12; PROVED
          K[1,1]; \\frac{k_{11}L^2}{EI} = 12; REFUTED
          K[1,1]*L^3/(E*I); \\frac{L^3 k_{11}}{EI} = 12; PROVED
          -K[1,3]; -k_{13} = \\frac{12EI}{L^3}; PROVED
          K[1,3]*L^3/(E*I); -k_{13} = 12; UNDECIDED
          E*I/L; \\frac{EI}{L} = \\frac{EIL}{L^2}; PROVED
          K[1,1]; k_{11}^2 = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; k^{-1} = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; \\frac{1}{k_{11}} = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; k_{11} + 1 = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; k_{11} k_{11} = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; k_{11} + k_{13} = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; \\det K = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; \\ln(k) = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; \\Delta L = \\frac{12EI}{L^2}; UNDECIDED
          K[1,1]; EI = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; 2 k_{11}(\\omega) = \\frac{24EI}{L^3}; PROVED
          K[1,1]; \\frac{k_{11}\\left(L\\right)}{EI} = \\frac{12}{L^3}; PROVED
          K[1,1]; \\frac{k_{11}(L)}{EI} = \\frac{12}{L^2}; REFUTED
          K[1,1]; 2 k(1,1) = \\frac{24EI}{L^3}; PROVED
          K[1,1]; k_{11} L (1 + 1) = \\frac{24EI}{L^2}; PROVED
          K[1,1]; 2 k_{11}(2L) = \\frac{24EI}{L^3}; UNDECIDED
          K[1,1]; \\frac{k_{11}}{EI(L)} = \\frac{12}{L^3}; UNDECIDED
          K[1,1]; -k_{13} = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; ik_{11} = \\frac{12EI}{L^3}; REFUTED
          K[1,1]; \\mathrm{Re}(S) = \\frac{12EI}{L^3}; UNDECIDED
          S[1,1]; S_{11}(0) = \\frac{12EI}{L^3}; UNDECIDED
          K[1,1]; 2 k(EI) = \\frac{24EI}{L^3}; UNDECIDED
          K[1,1]; L(k) = \\frac{12EI}{L^2}; UNDECIDED
          Pu[2]; M_1 = -M_2 = \\frac{L^2}{12}; UNDECIDED
          Pu[4]; -P_2 = -\\frac{L^2}{12}; UNDECIDED
          Pc[1]; 2 N_1(\\bar{x}) = 2 - 6\\bar{x}^2 + 4\\bar{x}^3; PROVED
          """)
  void anythingMoreIsReadOrLeftUndecided(String quantity, String latex, Verdict right) {
    assertThat(verdict(quantity, latex)).isEqualTo(right);
  }

  @Test
  void aScaleIsNotAppliedWhereItCouldMeanTwoThings() {
    assertThat(verdict("K[1,1]", "\\frac{k L^3}{EI} = 12", "factor: E*I/L^3"))
        .isEqualTo(Verdict.UNDECIDED);
    assertThat(verdict("K[1,1]", "-k = 0", "relation: greater")).isEqualTo(Verdict.UNDECIDED);
    assertThat(verdict("S[2,2]", "N k = \\frac{4EIN}{L} + O(N^2)", "at: {s: 0}"))
        .isEqualTo(Verdict.UNDECIDED);
  }

  @Test
  void theCommandLineRefusesWhatAFileLeavesUndecided() {
    Run.of("check", "beam", "K[1,1]", "k_{11}^2" + RIGHT)
        .assertRefused("k_{11}^2", "more than a label");
  }

  @Test
  void aSymbolBeforeSquareBracketsIsAFactor() {
    assertThat(verdict("K[1,1]", "L[K] = \\frac{12EI}{L^3}"))
        .isIn(Verdict.REFUTED, Verdict.UNDECIDED);
    assertThat(verdict("K[1,1]", "L[K] = \\frac{12EI}{L^2}"))
        .isIn(Verdict.PROVED, Verdict.UNDECIDED);
  }
}
