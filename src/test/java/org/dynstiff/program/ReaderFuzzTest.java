package org.dynstiff.program;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Interval;
import org.dynstiff.input.InputException;
import org.dynstiff.program.interpreter.ProgramInputs;
import org.dynstiff.program.interpreter.RoutineValue;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Whatever is done to a routine's text, the reader gives a value or one message, and soon. */
class ReaderFuzzTest {
  private static final int TRIALS_EACH = 500;
  private static final Pattern PIECE = Pattern.compile("\\w+|\\s+|.");
  private static final List<String> STRANGERS =
      List.of(
          "(",
          ")",
          "[",
          "]",
          "{",
          "}",
          "\n",
          ";",
          ":",
          "::",
          ",",
          "=",
          "'",
          "\"",
          "&",
          "*",
          "**",
          "-",
          ".",
          "...",
          "#if",
          "/*",
          "%",
          "@",
          "0",
          "-1",
          "99999999999",
          "1e999",
          " end ",
          " if ",
          " for ",
          " else ",
          " return ",
          " function ",
          " def ",
          "[]",
          "()",
          "(".repeat(500),
          "-".repeat(3000),
          "+L".repeat(3000),
          "\\",
          " None ",
          " zeros",
          ".T",
          " new ");

  private static String mutated(String text, Random random) {
    List<String> pieces =
        new ArrayList<>(PIECE.matcher(text).results().map(found -> found.group()).toList());
    for (int edits = 1 + random.nextInt(3); edits > 0; edits--) {
      int at = random.nextInt(pieces.size());
      switch (random.nextInt(4)) {
        case 0 -> pieces.remove(at);
        case 1 -> pieces.set(at, pieces.get(random.nextInt(pieces.size())));
        case 2 -> pieces.add(at, STRANGERS.get(random.nextInt(STRANGERS.size())));
        default ->
            Collections.swap(pieces, at, Math.min(pieces.size() - 1, at + 1 + random.nextInt(3)));
      }
    }
    return String.join("", pieces);
  }

  /**
   * Every name that the examples take from outside is an input, so that most texts are followed to
   * their end.
   */
  private record Inputs(Map<String, Given> given, Set<String> symbols) implements ProgramInputs {
    @Override
    public Expr atValues(Expr formula) {
      return formula;
    }

    @Override
    public Interval range(String symbol) {
      return Interval.POSITIVE;
    }

    @Override
    public boolean isComplex(String symbol) {
      return false;
    }
  }

  private static final Inputs INPUTS =
      new Inputs(
          Map.of(
              "shear",
              new ProgramInputs.GivenFormula(Exprs.ONE),
              "ep(1)",
              new ProgramInputs.GivenFormula(Exprs.sym("E")),
              "ep(2)",
              new ProgramInputs.GivenFormula(Exprs.sym("I"))),
          Set.of(
              "E G A I J L P Iy Iz Asy Asz rho ρ length area inertia shear_area shear".split(" ")));

  private static List<Expr> formulas(ProgramCode code) {
    return code.value().entries().stream().map(RoutineValue.Entry::formula).toList();
  }

  @ParameterizedTest
  @CsvSource({
    "member.py, stiffness, 12",
    "frame.c, '', 6",
    "mass.f90, '', 6",
    "column.m, '', 4",
    "rotor.jl, '', 4"
  })
  void aDamagedRoutineIsReadOrRefused(String file, String function, int size) throws IOException {
    String text = Files.readString(Path.of("examples/programs", file));
    Random random = new Random(file.hashCode());
    int read = 0;
    for (int trial = 0; trial < TRIALS_EACH; trial++) {
      // One text in five is taken for another language.
      SourceLanguage language =
          trial % 5 == 0
              ? SourceLanguage.values()[random.nextInt(SourceLanguage.values().length)]
              : SourceLanguage.ofFile(file).orElseThrow();
      SourceText source = new SourceText(file, mutated(text, random), language);
      try {
        assertThat(
                formulas(
                    ProgramCode.of(
                        source, new CodeSelection(null, function, "", ""), INPUTS, 2, size)))
            .isNotEmpty();
        read++;
      } catch (InputException refusal) {
        assertThat(refusal.getMessage()).startsWith(file).doesNotContain("\n");
      } catch (RuntimeException | StackOverflowError crash) {
        throw new AssertionError(language + "\n" + source.text(), crash);
      }
    }
    assertThat(read).isBetween(TRIALS_EACH / 20, TRIALS_EACH - TRIALS_EACH / 20);
  }

  @ParameterizedTest
  @CsvSource({
    "member.py, stiffness, 12",
    "frame.c, '', 6",
    "mass.f90, '', 6",
    "column.m, '', 4",
    "rotor.jl, '', 4"
  })
  void aChangedTextHasTheValueOfAFreshReading(String file, String function, int size)
      throws IOException {
    SourceText source =
        new SourceText(
            file,
            Files.readString(Path.of("examples/programs", file)),
            SourceLanguage.ofFile(file).orElseThrow());
    CodeSelection selection = new CodeSelection(null, function, "", "");
    ProgramCode code = ProgramCode.of(source, selection, INPUTS, 2, size);
    List<TextSpan> lengths =
        Pattern.compile("(?<=\\* ?)(L|length)\\b")
            .matcher(source.text())
            .results()
            .map(found -> new TextSpan(found.start(), found.end()))
            .toList();
    assertThat(lengths).isNotEmpty();
    for (TextSpan place : lengths) {
      String other = "(7 - 3*" + source.of(place) + ")";
      assertThat(formulas(code.with(new TextChange(place, other))))
          .isEqualTo(
              formulas(ProgramCode.of(source.with(place, other), selection, INPUTS, 2, size)))
          .isNotEqualTo(formulas(code));
    }
  }
}
