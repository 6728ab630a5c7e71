package org.dynstiff.audit.repair;

import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.Spelling;

/**
 * One change to a formula.
 *
 * @param before the part that is changed
 * @param after what takes its place; for a common factor, that factor
 * @param result the whole formula after the change
 */
public record Edit(Kind kind, Expr before, Expr after, Expr result) {
  /** Longer parts are cut in the middle when they are described. */
  private static final int MOST_SHOWN = 160;

  /** A longer part that stays whole inside its replacement is not written twice. */
  private static final int LONGEST_REPEATED = 40;

  /** The added weight of a fraction for a number, or of a sign that needs new brackets. */
  private static final int UNLIKELY = 12;

  /** What was wrong, with the weight by which the likelier of two repairs is chosen. */
  public enum Kind {
    SIGN("a wrong sign", 10),
    NUMBER("a wrong number", 8),
    ROUNDED("a rounded constant", 6),
    OPERATOR("a wrong operator", 12),
    EXPONENT("a wrong exponent", 16),
    SYMBOL("a wrong symbol", 18),
    EXCHANGE("two names are exchanged", 19),
    ROOT("a missing root", 19),
    BRACKET("a misplaced bracket", 20),
    EXTRA_FACTOR("a factor too many", 15),
    MISSING_FACTOR("a missing factor", 24),
    COMMON_FACTOR("a missing common factor", 24),
    EXTRA_TERM("a term too many", 26),
    MISSING_TERM("a missing term", 40),
    INTEGER_DIVISION("an integer division", 1),
    INDEX("a wrong index", 14),
    ONE_SIDED("a change of axes on one side only", 9),
    TRANSPOSED("a transposed rotation", 9),
    FLIPPED("the wrong sign", 11),
    HINGE("a hinge is zeroed, and not condensed", 60),
    FORMULA("a wrong formula", 60);

    private final String words;
    private final int weight;

    Kind(String words, int weight) {
      this.words = words;
      this.weight = weight;
    }

    public int weight() {
      return weight;
    }
  }

  /** A number weighs more for each character that changes, and a factor for its length. */
  public int weight() {
    return kind.weight
        + switch (kind) {
          case NUMBER ->
              3 * Spelling.distance(Formulas.plain(before), Formulas.plain(after))
                  + (after instanceof Expr.Num ? 0 : UNLIKELY);
          case MISSING_FACTOR -> 2 * (int) (Trees.size(after) - Trees.size(before));
          case SIGN -> before instanceof Expr.Sum ? UNLIKELY : 0;
          default -> 0;
        };
  }

  /** Such as "a wrong number: 300 should be 360". */
  public String description() {
    String old = Formulas.plain(before);
    String changed = Formulas.plain(after);
    if (kind == Kind.EXCHANGE) {
      return old + " and " + changed + " are exchanged";
    }
    if (kind == Kind.FLIPPED) {
      return old + " " + kind.words + ", in " + changed;
    }
    if (kind == Kind.HINGE) {
      return kind.words + ": after " + shown(old) + " " + changed;
    }
    if (kind == Kind.COMMON_FACTOR) {
      return kind.words + ": each entry should be multiplied by " + changed;
    }
    boolean repeats = old.length() > LONGEST_REPEATED;
    return kind.words
        + ": "
        + shown(old)
        + " should be "
        + shown(repeats ? changed.replace("(" + old + ")", old).replace(old, "(...)") : changed);
  }

  private static String shown(String text) {
    return text.length() <= MOST_SHOWN
        ? text
        : text.substring(0, MOST_SHOWN / 2)
            + " ... "
            + text.substring(text.length() - MOST_SHOWN / 2);
  }
}
