package org.dynstiff.formula;

import java.util.List;
import java.util.Map;
import org.dynstiff.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * A formula or matrix as pasted from a paper.
 *
 * @param left what stands before each =
 * @param factor what multiplies a matrix; 1 for a single formula
 * @param rows the cells that hold a formula, row by row; a single formula is one cell
 * @param ambiguity both readings, if it is unclear what a function applies to. The formulas then
 *     hold one of them, and must not be judged
 * @param remainders the terms such as O(x^4), which the formulas leave out
 */
public record Latex(
    List<LeftSide> left,
    Expr factor,
    List<List<Expr>> rows,
    @Nullable String ambiguity,
    List<Remainder> remainders) {
  /**
   * A term O(size).
   *
   * @param outermost whether it is added to the whole formula, so that nothing multiplies it
   */
  public record Remainder(Expr size, boolean outermost) {}

  public Latex {
    rows = rows.stream().map(List::copyOf).toList();
    remainders = List.copyOf(remainders);
    left = List.copyOf(left);
  }

  /**
   * Reads LaTeX. The names in use decide how letters that touch are split into factors.
   *
   * @param names each known name with its definition, or with itself if it is a symbol
   * @throws InputException for a syntax error, or with both readings of any other ambiguity
   */
  public static Latex parse(String text, Map<String, Expr> names) {
    List<String> sides = LatexSource.sides(text, names.keySet());
    String body = sides.get(sides.size() - 1);
    LatexNotes notes = new LatexNotes(LatexNames.holdsBesselFunction(body, names));
    LatexMatrices.Scaled read =
        LatexMatrices.read(
            body,
            part -> Limits.checked(new LatexParser(new Cursor(part), names, notes).formula()));
    boolean scaled = !read.factor().equals(Exprs.ONE);
    return new Latex(
        sides.stream().limit(sides.size() - 1L).map(side -> LeftSide.read(side, names)).toList(),
        read.factor(),
        read.rows(),
        notes.ambiguity(),
        notes.remainders(scaled));
  }

  /**
   * Reads one name, such as \bar{m} or A_{a}, as a formula will spell it.
   *
   * @throws InputException if the text is anything else
   */
  public static String name(String text) {
    Cursor cursor = new Cursor(Limits.checked(text, Limits.MOST_LATEX_CHARACTERS));
    LatexNames names = new LatexNames(cursor, Map.of());
    String name = LatexNames.joined(names.stem(), names.subscript());
    if (!cursor.atEnd()) {
      throw cursor.fault("this is more than one name", "use letters, digits and _");
    }
    return name;
  }
}
