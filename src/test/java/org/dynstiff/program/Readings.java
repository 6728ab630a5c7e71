package org.dynstiff.program;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Interval;
import org.dynstiff.program.interpreter.ProgramInputs;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.SourceText;

/** Reads code whose inputs are a, b and L, for tests. */
public final class Readings {
  /** The values at which formulas are compared. */
  static final Map<String, Double> POINT = Map.of("a", 3.0, "b", 5.0, "L", 2.0);

  private Readings() {}

  /** Only L is known to be positive. */
  private record Inputs(Map<String, Given> given) implements ProgramInputs {
    @Override
    public Set<String> symbols() {
      return POINT.keySet();
    }

    @Override
    public Expr atValues(Expr formula) {
      return formula;
    }

    @Override
    public Interval range(String symbol) {
      return symbol.equals("L") ? Interval.POSITIVE : Interval.REAL;
    }

    @Override
    public boolean isComplex(String symbol) {
      return false;
    }
  }

  public static ProgramInputs inputs(Map<String, ProgramInputs.Given> given) {
    return new Inputs(given);
  }

  /** The variable k of a text, as a 2 x 2 matrix or as one number. */
  static ProgramCode code(
      String file, String text, CodeSelection selection, int indices, Map<String, String> let) {
    Map<String, ProgramInputs.Given> given = new HashMap<>();
    let.forEach(
        (name, formula) ->
            given.put(name, new ProgramInputs.GivenFormula(Formulas.parse(formula))));
    return ProgramCode.of(
        new SourceText(file, text, SourceLanguage.ofFile(file).orElseThrow()),
        selection,
        new Inputs(given),
        indices,
        2);
  }

  static List<Double> values(ProgramCode code) {
    return code.value().entries().stream()
        .map(entry -> Evaluate.toDouble(entry.formula(), POINT))
        .toList();
  }
}
