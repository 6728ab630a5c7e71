package org.dynstiff.formula;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;

/**
 * A formula or matrix as pasted from a paper.
 *
 * @param factor what multiplies a matrix; 1 for a single formula
 * @param rows the cells that hold a formula, row by row; a single formula is one cell
 */
public record Latex(Expr factor, List<List<Expr>> rows) {
  /** Spacing, sizing and math-mode marks, none of which changes the meaning. */
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\\\\\(\\[[\\w.]{1,9}])?|\\\\(left|right)\\.|\\\\(tag|label)\\{[^{}]{0,40}}"
              + "|\\\\(left|right|[bB]igg?[lr]?|q?quad|displaystyle|textstyle|nonumber|hline)(?![A-Za-z])"
              + "|\\\\(begin|end)\\{(equation|align|aligned|displaymath)\\*?}|\\\\[,;:! \\[\\]()]|[$~]");

  /** An equation's number, which would otherwise be read as a factor. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(\\\\q?quad|\\$|\\\\])\\s{0,9}\\(([A-Z]?\\d[\\w.,-]{0,9}|[a-z])\\)[\\s$]{0,9}$");

  /** The case for which a formula is printed, as in ", n = 2". The claim's element states it. */
  private static final Pattern CASE =
      Pattern.compile(
          "(?<=[^\\s$])(\\s{0,9}([,;]|\\\\q?quad|\\\\text\\{\\s?for\\s?})){1,3}\\s{0,9}[A-Za-z]\\s{0,9}"
              + "([=<>]|\\\\[gl]eq?)\\s{0,9}-?\\d{1,9}[\\s$.,]{0,9}$");

  /** One name with its marks, such as -\bar{k}'_{21} or [M_1], which an equation may start with. */
  private static final Pattern NAMED =
      Pattern.compile(
          "[-\\s&\\[]*+(\\\\(bar|overline|mathbf)\\s*+)?\\{?(\\\\[A-Za-z]++|\\p{L})}?'*+"
              + "(_(\\{[^{}]{1,30}}|\\w))?'*+[\\s&\\]]*+");

  /** A mark that ends one formula, so that an = after it belongs to a remark. */
  private static final Pattern AFTER_FORMULA = Pattern.compile("(?<!\\d),|,(?!\\d)|;|\\\\text\\b");

  private static final Pattern MATRIX =
      Pattern.compile("\\\\(begin|end)\\{([bpB]?matrix|smallmatrix|array)}(\\{[lcr| ]{1,40}})?");

  private static final Pattern FILLER =
      Pattern.compile("(?is)\\s*+(\\\\\\w++\\s*+\\{\\s*+)?(symm?(etric)?\\.?)?+[\\s}]*+");

  public Latex {
    rows = rows.stream().map(List::copyOf).toList();
  }

  /**
   * Reads LaTeX. The names in use decide how letters that touch are split into factors.
   *
   * @param names each known name with its definition, or with itself if it is a symbol
   * @throws InputException for a syntax error, or with both readings of an ambiguous formula
   */
  public static Latex parse(String text, Map<String, Expr> names) {
    String body =
        blank(LABEL, Numbers.plainMinus(Limits.checked(text, Limits.MOST_LATEX_CHARACTERS)));
    body = blank(CASE, body).replaceAll("(?<=\\d)(\\\\,|\\{,})(?=\\d{3}(?!\\d))", ",");
    body =
        LAYOUT.matcher(body).replaceAll(mark -> mark.group().startsWith("\\\\") ? "\\\\\\\\" : " ");
    body = rightSide(body).strip().replaceFirst("[.,;]$", "");
    String[] parts = MATRIX.split(body, -1);
    if (parts.length == 1) {
      return new Latex(
          Exprs.ONE, List.of(List.of(formula(body.replaceAll("&|\\\\\\\\", " "), names))));
    }
    if (parts.length != 3) {
      throw new InputException(
          "the LaTeX must hold one matrix, with its \\begin and \\end; give one");
    }
    List<List<Expr>> rows = new ArrayList<>();
    for (String line : parts[1].split("\\\\\\\\")) {
      List<Expr> row =
          Stream.of(line.split("&"))
              .filter(cell -> !FILLER.matcher(cell).matches())
              .map(cell -> formula(cell, names))
              .toList();
      if (!row.isEmpty()) {
        rows.add(row);
      }
    }
    String before =
        parts[0]
            .strip()
            .replaceFirst("([(\\[]|\\\\\\{)$", "")
            .strip()
            .replaceFirst("\\\\(cdot|times)$", "");
    String after =
        parts[2]
            .strip()
            .replaceFirst("^([)\\]]|\\\\})", "")
            .strip()
            .replaceFirst("^\\\\(cdot|times)", "");
    if (after.matches("(?s)[-+].*") || before.matches("(?s).+[-+]")) {
      throw new InputException(
          "the LaTeX adds something to a matrix; give one matrix with its factor");
    }
    return new Latex(Exprs.times(factor(before, names), factor(after, names)), rows);
  }

  /** What follows the last =, unless that would drop a formula that may be the one meant. */
  private static String rightSide(String equation) {
    List<String> sides = List.of(equation.split("=", -1));
    boolean listed =
        sides.size() > 1
            && AFTER_FORMULA
                .matcher(sides.get(0).replaceAll("[{\\[][\\w, ]{1,30}[}\\]]", ""))
                .find();
    if (listed
        || !sides.stream().limit(sides.size() - 1L).skip(1).allMatch(NAMED.asMatchPredicate())) {
      throw new InputException("the LaTeX holds several formulas; give one right-hand side");
    }
    return sides.get(sides.size() - 1);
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

  private static String blank(Pattern pattern, String text) {
    return pattern.matcher(text).replaceAll(" ");
  }

  private static Expr factor(String text, Map<String, Expr> names) {
    return formula(text.matches("[-+]?") ? text + "1" : text, names);
  }

  private static Expr formula(String text, Map<String, Expr> names) {
    return Limits.checked(new LatexParser(new Cursor(text), names).formula());
  }
}
