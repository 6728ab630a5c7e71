package org.dynstiff.formula;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.function.Function;
import java.util.function.Supplier;
import org.dynstiff.input.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Seeded noise gives a formula or a clear refusal, and whatever is printed reads back. */
class ParserFuzzTest {
  private static final int RUNS = 20_000;

  private static final List<String> PLAIN =
      List.of(
          "1 2.5 1e3 1.d0 0 x r pi + - * / ^ ** ( ) ( ) [ ] , log( sqrt( besseli( pow( np. M[1,2] . ; ² − √ & _ \0 \ud83d 9999"
              .split(" "));

  private static final List<String> LATEX =
      List.of(
          ("1 2.5 2,910 0 x r EA I_0 K_{1} e + - / ^ _ { } { } ( ) [ ] | ! = & \\\\ \\ \\frac \\sqrt \\ln \\sin \\log_ \\bar"
                  + " \\left \\right \\cdot \\dots \\rho \\mathrm \\begin{bmatrix} \\end{bmatrix} \\times10^ $ \0")
              .split(" "));

  private static int accepted(List<String> pieces, Function<String, List<Expr>> parser) {
    Random random = new Random(8);
    int accepted = 0;
    for (int run = 0; run < RUNS; run++) {
      StringBuilder text = new StringBuilder();
      for (int i = random.nextInt(9); i >= 0; i--) {
        text.append(pieces.get(random.nextInt(pieces.size())))
            .append(random.nextBoolean() ? " " : "");
      }
      List<Expr> read;
      try {
        read = parser.apply(text.toString());
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).as(text.toString()).contains("; ").doesNotContain("\n");
        continue;
      }
      accepted++;
      for (Expr formula : read) {
        String printed = Formulas.plain(formula);
        assertThat(Formulas.plain(Formulas.parse(printed))).as(text.toString()).isNotEmpty();
        assertThat(Formulas.mathml(formula)).startsWith("<math");
      }
    }
    return accepted;
  }

  @Test
  void plainText() {
    assertThat(accepted(PLAIN, text -> List.of(Formulas.parse(text)))).isBetween(100, RUNS - 100);
  }

  @Test
  void latex() {
    assertThat(
            accepted(
                LATEX,
                text ->
                    Latex.parse(text, LatexTest.NAMES).rows().stream()
                        .flatMap(List::stream)
                        .toList()))
        .isBetween(100, RUNS - 100);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "{", "\\frac", "\\sqrt", "\\ln ", "\\bar", "x^", "-", "|", "I_0(", "x/", " ", "1,000", "a"
      })
  void longRunsOfLatexNeitherOverflowNorHang(String piece) {
    assertThatThrownBy(() -> Latex.parse(piece.repeat(2000) + "}", Map.of()))
        .isInstanceOf(InputException.class);
  }

  @Test
  void bothPrintersKeepTheValueOfRandomTrees() {
    Random random = new Random(5);
    Map<String, Double> values = Map.of("x", 0.37, "rho", 1.9);
    for (int run = 0; run < 2000; run++) {
      Expr tree = tree(random, 4);
      double value = Evaluate.toDouble(tree, values);
      Expr plain = Formulas.parse(Formulas.plain(tree));
      Expr latex = Latex.parse(Formulas.latex(tree), LatexTest.NAMES).rows().get(0).get(0);
      for (Expr back : Math.abs(value) < 1e6 ? List.of(plain, latex) : List.<Expr>of()) {
        assertThat(Evaluate.toDouble(back, values))
            .as(Formulas.latex(tree))
            .isCloseTo(value, within(1e-7));
      }
    }
  }

  private static Expr tree(Random random, int depth) {
    Supplier<Expr> part = () -> tree(random, depth - 1);
    return switch (random.nextInt(depth == 0 ? 2 : 9)) {
      case 0 -> Exprs.num(1 + random.nextInt(12));
      case 1 -> Exprs.sym(random.nextBoolean() ? "x" : "rho");
      case 2 -> new Expr.Neg(part.get());
      case 3, 4 -> new Expr.Sum(List.of(part.get(), part.get()));
      case 5 -> new Expr.Product(List.of(part.get(), part.get()));
      case 6 -> new Expr.Quotient(part.get(), part.get());
      case 7 -> new Expr.Power(part.get(), Exprs.num(random.nextInt(5) - 2));
      default -> Exprs.call(random.nextBoolean() ? "tanh" : "abs", part.get());
    };
  }
}
