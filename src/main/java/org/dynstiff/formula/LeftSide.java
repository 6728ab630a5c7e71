package org.dynstiff.formula;

import java.util.HashSet;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * What stands before an = in pasted LaTeX, such as k_{11}, -k_{13} or k_{11} L^3/EI.
 *
 * @param formula the side with {@link #LABEL} in place of its one unknown name; null if it cannot
 *     be read, or has several
 * @param digits those of the label's subscript
 */
public record LeftSide(String text, @Nullable Expr formula, String digits) {
  /** The name by which the source calls the result. No user's symbol is spelt so. */
  public static final Expr LABEL = Exprs.sym("label'");

  private static final String CLOSE = "(?:[\\s&\\]}]|\\\\})*+";
  private static final String UPRIGHT = "\\\\(?:text|mathrm)\\s*+\\{[A-Za-z .]{2,40}}";

  /** Marks above a name that are no power: a prime, a star, a word, e or a tag in brackets. */
  private static final String TAG =
      "\\^\\s*+\\{?+\\s*+(?:[e*]|\\\\(?:ast|star|prime)|\\(\\w{1,9}\\)|" + UPRIGHT + ")";

  private static final String VARIABLE =
      "\\s*+(?:\\\\bar\\s*+\\{\\p{L}}|[ij]?+\\s*+\\\\\\p{L}++|\\p{L})\\s*+";

  /**
   * What a result depends on, or its place in a matrix. The K of L[K] is neither, nor is the 0 of
   * S(0) or the EA of k(EA).
   */
  private static final String ARGUMENTS =
      "\\((?:\\d++,\\s*+\\d++\\s*+|%1$s(?:[,;]%1$s){0,3}+)\\)".formatted(VARIABLE)
          + "|\\[\\d++(?:,\\s*+\\d++)?+\\s*+]";

  private static final String MARKS =
      CLOSE + "(?:(?:'|" + TAG + "|_\\s*+(?<index>" + LatexSource.SCRIPT + "))" + CLOSE + "){0,5}+";

  /** One name with its sign and marks, such as -\bar{k}'_{21}, [M_1] or S_{11}(\omega). */
  private static final Pattern NAMED =
      Pattern.compile(
          "[\\s&{]*+(?<sign>[-+]?+)(?:[\\s\\[{]|\\\\\\{|\\\\(?:bar|overline|underline|(?:wide)?(?:hat|tilde)"
              + "|vec|math(?:bf|rm|it|sf|cal|bb)|boldsymbol|bm|bf|rm)(?![A-Za-z]))*+"
              + "(?<stem>"
              + UPRIGHT
              + "|\\\\[A-Za-z]++|\\p{L}{1,9}+\\d?+)"
              + MARKS
              + "(?<arguments>"
              + ARGUMENTS
              + ")?+"
              + CLOSE);

  /** A name before a round bracket, which may hold its arguments or a factor. */
  private static final Pattern APPLIED =
      Pattern.compile(
          "(?<name>(?:\\\\[A-Za-z]++|\\p{L}\\d*+)"
              + MARKS
              + ")(?=\\()(?<arguments>"
              + ARGUMENTS
              + ")?+");

  /** Letters that make a change or a derivative of what follows them. */
  private static final Set<String> OPERATORS = Set.of("d", "D", "delta", "Delta");

  /** Whether a text is one name, with or without a sign. */
  static boolean isName(String text, Set<String> known) {
    Matcher name = NAMED.matcher(text);
    if (!name.matches()) {
      return false;
    }
    // Re(S) is an operator, and L(k) a product.
    String stem = name.group("stem");
    boolean applied =
        name.group("index") == null
            && Objects.toString(name.group("arguments"), "").matches("\\(\\D.*");
    return isStem(stem, known)
        && !(applied && (known.contains(stem) || stem.matches("\\p{L}{2,}|.*}")));
  }

  /** A function is no name, and neither is a product of symbols, such as EI or ik. */
  private static boolean isStem(String stem, Set<String> known) {
    String word = stem.replaceFirst("^\\\\(var)?", "");
    if (stem.startsWith("\\")) {
      return stem.endsWith("}") || word.equals("ell") || NameSpellings.GREEK.containsKey(word);
    }
    return word.matches("\\p{L}\\d?")
        || (NameSpellings.function(word).isEmpty()
            && !word.matches("[ij].")
            && Stream.of(word.split("")).noneMatch(known::contains));
  }

  static LeftSide read(String text, Map<String, Expr> names) {
    String shown = text.replaceAll("[\\s&]+", " ").strip();
    Matcher name = NAMED.matcher(text);
    if (shown.isEmpty()) {
      return new LeftSide(shown, LABEL, "");
    } else if (name.matches() && isName(text, names.keySet())) {
      return new LeftSide(
          shown,
          name.group("sign").equals("-") ? Exprs.neg(LABEL) : LABEL,
          digits(Objects.toString(name.group("index"), "")));
    }
    return withoutArguments(shown, names)
        .flatMap(bare -> parsed(bare, names))
        .map(formula -> labelled(shown, formula, names.keySet()))
        .orElse(new LeftSide(shown, null, ""));
  }

  /** The omega of 2 S_{11}(\omega) is no factor. Empty where a bracket could be either. */
  private static Optional<String> withoutArguments(String text, Map<String, Expr> names) {
    StringBuilder bare = new StringBuilder();
    Matcher applied = APPLIED.matcher(text);
    while (applied.find()) {
      String name = applied.group("name");
      String arguments = applied.group("arguments");
      boolean known =
          parsed(name.replaceAll("[{}]", ""), names)
              .filter(formula -> names.keySet().containsAll(Trees.symbols(formula)))
              .isPresent();
      boolean endsWord =
          applied.group("index") == null
              && applied.start() > 0
              && Character.isLetter(text.charAt(applied.start() - 1));
      if (known != (arguments == null) || (endsWord && arguments != null)) {
        return Optional.empty();
      }
      String place =
          arguments != null && arguments.matches("\\(\\d++,.*")
              ? "_{" + digits(arguments) + "}"
              : "";
      applied.appendReplacement(bare, Matcher.quoteReplacement(name + place + " "));
    }
    return Optional.of(applied.appendTail(bare).toString());
  }

  private static Optional<Expr> parsed(String text, Map<String, Expr> names) {
    try {
      LatexNotes notes = new LatexNotes(LatexNames.holdsBesselFunction(text, names));
      Expr formula = Limits.checked(new LatexParser(new Cursor(text), names, notes).formula());
      return notes.ambiguity() == null && notes.remainders(false).isEmpty()
          ? Optional.of(formula)
          : Optional.empty();
    } catch (InputException unread) {
      return Optional.empty();
    }
  }

  private static LeftSide labelled(String text, Expr formula, Set<String> known) {
    Set<String> unknown = new HashSet<>(Trees.symbols(formula));
    unknown.removeAll(known);
    if (unknown.size() != 1 || OPERATORS.containsAll(unknown)) {
      return new LeftSide(text, unknown.isEmpty() ? formula : null, "");
    }
    Expr name = Exprs.sym(unknown.iterator().next());
    Expr label =
        Trees.nodes(formula).stream()
            .filter(
                node -> node.equals(name) || (node instanceof Expr.Entry e && e.of().equals(name)))
            .findFirst()
            .orElseThrow();
    return new LeftSide(
        text,
        Trees.rewrite(formula, node -> node.equals(label) ? LABEL : node),
        digits(Formulas.plain(label).replaceFirst("^[^_\\[]*", "")));
  }

  private static String digits(String subscript) {
    return subscript.replaceAll("\\D", "");
  }

  /** Whether it is a name and no more, which says nothing. */
  public boolean isPlain() {
    return LABEL.equals(formula);
  }
}
