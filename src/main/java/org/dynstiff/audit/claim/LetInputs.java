package org.dynstiff.audit.claim;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Limits;
import org.dynstiff.formula.Trees;
import org.dynstiff.program.interpreter.ProgramInputs;

/** What a claim's let says about the inputs of a routine. */
final class LetInputs implements ProgramInputs {
  private static final Pattern QUOTED = Pattern.compile("'[^']*'|\"[^\"]*\"");

  private final Map<String, Given> given = new LinkedHashMap<>();
  private final Set<String> symbols;
  private final Vocabulary words;
  private final ClaimContext context;
  private final Abbreviations abbreviations;

  /** An abbreviation stays a name, so that reports can show it. Other inputs are replaced. */
  LetInputs(
      ClaimContext context, Vocabulary words, Abbreviations abbreviations, Set<String> declared) {
    this.context = context;
    this.words = words;
    this.abbreviations = abbreviations;
    symbols = new LinkedHashSet<>(words.symbols());
    symbols.addAll(declared);
    context
        .inputs()
        .forEach(
            (name, typed) -> {
              Given value = read(typed);
              boolean abbreviation =
                  abbreviations.asWritten().containsKey(name)
                      && value instanceof GivenFormula one
                      && !Trees.symbols(one.formula()).isEmpty();
              if (!context.values().containsKey(name) || words.symbols().contains(name)) {
                given.put(name, abbreviation ? new GivenFormula(Exprs.sym(name)) : value);
              }
            });
  }

  /** Whether a value is a formula, as that of an abbreviation must be. */
  static boolean isFormula(String text) {
    return !text.strip().startsWith("[") && !QUOTED.matcher(text.strip()).matches();
  }

  private static Given read(TypedText typed) {
    String text = typed.text().strip();
    if (text.startsWith("[") && text.endsWith("]")) {
      if (text.chars().filter(c -> c == '[').count() > Limits.DEEPEST_NESTING) {
        throw typed.fault("the list has too many rows; give fewer");
      }
      return new GivenList(
          items(text.substring(1, text.length() - 1)).stream()
              .map(item -> read(new TypedText(item, typed.where())))
              .toList());
    } else if (QUOTED.matcher(text).matches()) {
      return new GivenWord(text.substring(1, text.length() - 1));
    }
    return switch (text.toLowerCase(Locale.ROOT)) {
      case "true", ".true." -> new GivenFormula(Exprs.ONE);
      case "false", ".false." -> new GivenFormula(Exprs.ZERO);
      case "none", "nothing", "null", "nullptr" -> new GivenWord("");
      default -> new GivenFormula(typed.formula());
    };
  }

  /** The pieces between the commas that stand in no bracket. */
  private static List<String> items(String text) {
    List<String> items = new ArrayList<>();
    int open = 0;
    int start = 0;
    for (int i = 0; i <= text.length(); i++) {
      char c = i < text.length() ? text.charAt(i) : ',';
      open += "([".indexOf(c) >= 0 ? 1 : ")]".indexOf(c) >= 0 ? -1 : 0;
      if (c == ',' && (open == 0 || i == text.length())) {
        items.add(text.substring(start, i));
        start = i + 1;
      }
    }
    return items;
  }

  @Override
  public Map<String, Given> given() {
    return given;
  }

  @Override
  public Set<String> symbols() {
    return symbols;
  }

  @Override
  public Expr atValues(Expr formula) {
    Map<String, Expr> values = new HashMap<>();
    context.values().forEach((name, value) -> values.put(name, value.formula()));
    return Trees.substitute(abbreviations.expand(formula, words), values);
  }

  @Override
  public Interval range(String symbol) {
    return Optional.ofNullable(context.ranges().get(symbol))
        .or(() -> isComplex(symbol) ? Optional.empty() : words.range(symbol))
        .orElse(Interval.REAL);
  }

  @Override
  public boolean isComplex(String symbol) {
    return symbol.equals(Vocabulary.S) && !context.ranges().containsKey(symbol);
  }
}
