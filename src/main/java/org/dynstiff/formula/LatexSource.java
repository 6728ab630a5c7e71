package org.dynstiff.formula;

import java.util.List;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;

/** Splits pasted LaTeX into the sides of its equation, without the marks that only lay it out. */
final class LatexSource {
  /** Stands for a space that shows in print, which may end a function's argument. */
  static final String PRINTED_SPACE = "\f";

  /** A group in braces, with two more levels inside. */
  private static final String GROUP = "\\{(?:[^{}]++|\\{(?:[^{}]++|\\{[^{}]*+}){0,20}+}){0,20}+}";

  /** What follows ^ or _. */
  static final String SCRIPT = "(?:" + GROUP + "|\\\\[A-Za-z]++(?:\\{\\w{1,30}})?+|[\\p{L}\\d])";

  private static final String PHANTOM = "\\\\[hv]?phantom\\s*+(?:" + GROUP + "|[-+\\d])";

  private static final Pattern INVISIBLE =
      Pattern.compile("\\{\\s*+" + PHANTOM + "\\s*+}|" + PHANTOM + "|(?<=[-+=&])\\s{0,9}\\{}");

  private static final Pattern SPACE =
      Pattern.compile(
          "\\\\\\\\|\\\\[,;:> ]|~|\\\\(q?quad|(en|thin|med|thick)space)(?![A-Za-z])"
              + "|\\\\hspace\\*?\\s*+\\{[^{}]{0,20}}|[\\u2002-\\u200a]");

  /** Stripping the ends of a text would leave its backslash alone. */
  private static final Pattern ESCAPED_BLANK = Pattern.compile("\\\\[\\\\ ]");

  /** Sizing and math-mode marks, none of which changes the meaning. */
  private static final Pattern LAYOUT =
      Pattern.compile(
          "\\\\\\\\(\\[-?[\\w.]{1,9}])?|\\\\(left|right)\\.|\\\\(tag\\*?|label|color)\\s*+\\{[^{}]{0,40}}"
              + "|\\\\(left|right|middle|[bB]igg?[lrm]?|(display|text|script)style|nonumber|notag"
              + "|hline|hfill|(math)?strut|boxed|kern-\\\\nulldelimiterspace)(?![A-Za-z])"
              + "|\\\\(begin|end)\\s*+\\{(equation|align|aligned|displaymath|split|gather|gathered"
              + "|eqnarray|multline)\\*?}|\\\\[!\\[\\]()]|\\$");

  /** An equation's number, which would otherwise be read as a factor. */
  private static final Pattern LABEL =
      Pattern.compile(
          "(\\\\q?quad|\\$|\\\\])\\s{0,9}\\(([A-Z]?\\d[\\w.,-]{0,9}|[a-z])\\)[\\s$]{0,9}$");

  /** The case for which a formula is printed, as in ", n = 2". The claim's element states it. */
  private static final Pattern CASE =
      Pattern.compile(
          "(?<=[^\\s$])(\\s{0,9}([,;]|\\\\q?quad|\\\\text\\{\\s?for\\s?})){1,3}\\s{0,9}[A-Za-z]\\s{0,9}"
              + "([=<>]|\\\\[gl]eq?)\\s{0,9}-?\\d{1,9}[\\s$.,]{0,9}$");

  private static final Pattern PUNCTUATION =
      Pattern.compile("((?<!\\.)[.,;]|\\\\(text|mbox)\\s*+\\{\\s*+[.,;]\\s*+}|\\\\\\\\)$");

  private static final Pattern EQUALS =
      Pattern.compile(":?=|[≈≃≅≡]|\\\\(approx|simeq|cong|equiv|doteq|coloneqq)(?![A-Za-z])");

  /** A mark that ends one formula, so that an = after it belongs to a remark. */
  private static final Pattern AFTER_FORMULA = Pattern.compile("(?<!\\d),|,(?!\\d)|;|\\\\text\\b");

  /** Indices and arguments, whose commas and words end no formula. */
  private static final Pattern INDICES =
      Pattern.compile("[_^]\\s*+" + SCRIPT + "|[{\\[(][\\\\\\w, ]{1,30}[}\\])]");

  private static final Pattern POWER_BEFORE_SUBSCRIPT =
      Pattern.compile("(\\^\\s*+" + SCRIPT + ")\\s*+(_\\s*+" + SCRIPT + ")");

  /** Letters set upright together, as in \mathrm{EI}. */
  private static final Pattern UPRIGHT =
      Pattern.compile("(?<!_)\\\\(?:mathrm|mathit|text)\\s*+\\{([A-Za-z]{2,9})}(?!\\s*+_)");

  private LatexSource() {}

  /** The sides in their order. Without an =, the one side is the right one. */
  static List<String> sides(String pasted, Set<String> known) {
    String text = Numbers.plainMinus(Limits.checked(pasted, Limits.MOST_LATEX_CHARACTERS));
    text = replaced(ESCAPED_BLANK, text, "~");
    text = blank(CASE, blank(LABEL, unwrapped(blank(LABEL, text))));
    text = blank(INVISIBLE, text).replaceAll("(?<=\\d)(\\\\,|\\{,})(?=\\d{3}(?!\\d))", ",");
    text = replaced(LAYOUT, replaced(SPACE, text, PRINTED_SPACE), " ");
    return split(unwrapped(text), known).stream()
        .map(side -> respelled(unwrapped(side), known))
        .toList();
  }

  private static String blank(Pattern pattern, String text) {
    return pattern.matcher(text).replaceAll(" ");
  }

  /** The patterns match the end of a row too, so that its second backslash starts no command. */
  private static String replaced(Pattern marks, String text, String by) {
    return marks
        .matcher(text)
        .replaceAll(mark -> mark.group().startsWith("\\\\") ? "\\\\\\\\" : by);
  }

  /** Without the braces around the whole, and the punctuation of the sentence around it. */
  private static String unwrapped(String wrapped) {
    String text = wrapped.strip();
    for (int level = 0; level < Limits.DEEPEST_NESTING; level++) {
      Matcher end = PUNCTUATION.matcher(text);
      if (end.find() && !text.substring(0, end.start()).matches("(?s).*(?<!\\\\)\\\\(right)?")) {
        text = text.substring(0, end.start()).strip();
      } else if (isOneGroup(text)) {
        text = text.substring(1, text.length() - 1).strip();
      } else {
        break;
      }
    }
    return text;
  }

  private static boolean isOneGroup(String text) {
    int depth = 0;
    for (int i = 0; i < text.length(); i++) {
      char next = text.charAt(i);
      depth += next == '{' ? 1 : next == '}' ? -1 : 0;
      if (depth <= 0) {
        return next == '}' && i > 0 && i == text.length() - 1;
      }
      i += next == '\\' ? 1 : 0;
    }
    return false;
  }

  /** Only names may stand between two =, as a formula there may be the one meant. */
  private static List<String> split(String equation, Set<String> known) {
    List<String> sides = List.of(EQUALS.split(equation, -1));
    boolean listed =
        sides.size() > 1
            && !LeftSide.isName(sides.get(0), known)
            && AFTER_FORMULA.matcher(blank(INDICES, sides.get(0))).find();
    if (listed
        || !sides.stream()
            .limit(sides.size() - 1L)
            .skip(1)
            .allMatch(side -> LeftSide.isName(side, known))) {
      throw new InputException("the LaTeX holds several formulas; give one right-hand side");
    }
    return sides;
  }

  /** Brings the habits of plain TeX and of equation editors to one spelling. */
  private static String respelled(String formula, Set<String> known) {
    String text =
        formula
            .replaceAll(
                "\\\\(?:rm|bf|it)(?![A-Za-z])\\s*+(?:\\{(\\w++)}|(\\w++))", "\\\\mathrm{$1$2}")
            .replaceAll("\\\\mathord\\s*+\\{\\s*+/\\s*+}", "/")
            .replaceAll("\\\\cr(?![A-Za-z])", "\\\\\\\\");
    return UPRIGHT
        .matcher(POWER_BEFORE_SUBSCRIPT.matcher(text).replaceAll("$2$1"))
        .replaceAll(word -> isProduct(word.group(1), known) ? "{$1}" : "$0");
  }

  private static boolean isProduct(String word, Set<String> known) {
    return !known.contains(word)
        && NameSpellings.function(word).isEmpty()
        && known.containsAll(List.of(word.split("")));
  }
}
