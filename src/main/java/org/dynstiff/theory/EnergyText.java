package org.dynstiff.theory;

import java.util.Map;
import java.util.regex.Pattern;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;

/** Reads the formulas of a theory file, in which v' is a name and dot(v) a function. */
final class EnergyText {
  static final String DOT = "dot";

  /** A modifier letter that looks like a prime, and that the formula parser takes into a name. */
  private static final String LETTER_PRIME = "\u02b9"; // modifier letter prime

  private static final Pattern PRIMED_BRACKET = Pattern.compile("[)\\]}]\\s*'");

  /** Without a bracket after it, the word is free to be a symbol. */
  private static final Pattern INTEGRAL =
      Pattern.compile("\\b" + MemberIntegral.FUNCTION + "\\s*\\(");

  private EnergyText() {}

  /** Typographic primes and quotation marks become plain ones. */
  static String plainPrimes(String text) {
    return text.replaceAll("[′’‘´`]", "'").replaceAll("[″”“\"]", "''").replace("‴", "'''");
  }

  static Expr parse(String text) {
    String plain = plainPrimes(text);
    if (PRIMED_BRACKET.matcher(plain).find()) {
      throw new InputException(
          "a prime follows a bracket; put it on each field, as in u' + w' or dot(v')");
    }
    try {
      return Trees.rewrite(
          Formulas.parse(
              plain.replace("'", LETTER_PRIME),
              INTEGRAL.matcher(plain).find()
                  ? Map.of(DOT, 1, MemberIntegral.FUNCTION, 4)
                  : Map.of(DOT, 1)),
          node ->
              node instanceof Expr.Sym symbol
                  ? Exprs.sym(symbol.name().replace(LETTER_PRIME, "'"))
                  : node);
    } catch (InputException fault) {
      throw new InputException(String.valueOf(fault.getMessage()).replace(LETTER_PRIME, "'"));
    }
  }

  /** A name as formulas spell it, so that ν is nu. */
  static String name(String typed) {
    try {
      if (parse(typed) instanceof Expr.Sym symbol) {
        return symbol.name();
      }
    } catch (InputException noFormula) {
      throw notAName(typed);
    }
    throw notAName(typed);
  }

  private static InputException notAName(String typed) {
    return new InputException(
        Node.quote(typed)
            + " cannot be a name; use letters and digits that name no function, as in kw or E1");
  }
}
