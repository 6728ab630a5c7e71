package org.dynstiff.program;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.BinaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.program.interpreter.TermValues;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * The arithmetic of a routine as it is written, in formulas whose symbols are the program's own
 * names. Each node keeps its place in the source, so that an edit of a formula can be written back.
 */
public final class SourceFormulas {
  /** Starts the symbol for a name of the program, which a claim's symbols cannot. */
  static final String MARK = "$";

  private final SourceText source;
  private final TermValues values;
  private final Map<Expr, TextSpan> places = new IdentityHashMap<>();
  private final Set<Expr> bracketed = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Set<Term> covered = Collections.newSetFromMap(new IdentityHashMap<>());
  private final Map<String, Expr> variables = new LinkedHashMap<>();
  private final List<Site> sites = new ArrayList<>();

  /**
   * A whole expression of the source: the right side of an assignment, or an entry or factor of an
   * array.
   *
   * @param meanings the value of each symbol of the formula; an array counts as 1
   */
  public record Site(Term term, Expr formula, Map<String, Expr> meanings, boolean array) {}

  /** The values are those of one reading of the source. */
  public SourceFormulas(SourceText source, TermValues values) {
    this.source = source;
    this.values = values;
    List<Term> terms =
        values.terms().stream()
            .filter(term -> term.span().end() <= source.text().length())
            .toList();
    terms.forEach(this::noteVariable);
    for (int i = terms.size() - 1; i >= 0; i--) {
      Term term = terms.get(i);
      Map<String, Expr> meanings = new HashMap<>();
      if (covered.contains(term) || term instanceof Term.Assignment) {
        continue;
      }
      if (values.number(term).isPresent()) {
        sites.add(new Site(term, formula(term, meanings), meanings, false));
      } else if (values.isArray(term)) {
        sites.add(new Site(term, leaf(term, Exprs.ONE, meanings), meanings, true));
      }
    }
    Collections.reverse(sites);
  }

  private void noteVariable(Term term) {
    Term named = term instanceof Term.Assignment assignment ? assignment.target() : term;
    boolean input =
        named instanceof Term.Member
            || (named instanceof Term.Apply call && call.arguments().isEmpty());
    if (input || named instanceof Term.Name) {
      String text = source.of(named.span());
      String name =
          named instanceof Term.Name own && !text.equalsIgnoreCase(own.name()) ? own.name() : text;
      values.number(term).ifPresent(value -> variables.putIfAbsent(MARK + name, value));
    }
  }

  /** In the order in which they were reached. */
  public List<Site> sites() {
    return sites;
  }

  /** The variables and inputs that held numbers, each as its symbol, with its value. */
  public Map<String, Expr> variables() {
    return variables;
  }

  /** The symbol for a name that the routine could use. */
  public static String symbol(String name) {
    return MARK + name;
  }

  private Expr formula(Term term, Map<String, Expr> meanings) {
    covered.add(term);
    if (term instanceof Term.Unary unary
        && unary.action() == UnaryAction.BRACKET
        && values.number(unary.operand()).isPresent()) {
      Expr inner = formula(unary.operand(), meanings);
      bracketed.add(inner);
      return inner;
    }
    Expr formula = operation(term, meanings);
    if (formula == null) {
      return leaf(term, values.number(term).orElseThrow(), meanings);
    }
    places.put(formula, term.span());
    return formula;
  }

  private Expr leaf(Term term, Expr value, Map<String, Expr> meanings) {
    Expr symbol = Exprs.sym(MARK + source.of(term.span()));
    meanings.put(MARK + source.of(term.span()), value);
    places.put(symbol, term.span());
    return symbol;
  }

  private boolean areNumbers(List<Term> terms) {
    return terms.stream()
        .allMatch(term -> values.number(term).isPresent() && !(term instanceof Term.Assignment));
  }

  private @Nullable Expr operation(Term term, Map<String, Expr> meanings) {
    if (term instanceof Term.Literal literal) {
      BigDecimal value = literal.value().stripTrailingZeros();
      return values.number(term).orElseThrow() instanceof Expr.Num
          ? new Expr.Num(value.scale() < 0 ? value.setScale(0) : value)
          : null;
    } else if (term instanceof Term.Unary unary
        && unary.action() == UnaryAction.MINUS
        && areNumbers(List.of(unary.operand()))) {
      return new Expr.Neg(formula(unary.operand(), meanings));
    } else if (term instanceof Term.Binary binary
        && areNumbers(List.of(binary.left(), binary.right()))) {
      return binary(binary, meanings);
    } else if (term instanceof Term.Apply call
        && call.brackets() == Term.Brackets.ROUND
        && areNumbers(call.arguments())) {
      String name =
          (call.of() instanceof Term.Member member ? member.name() : source.of(call.of().span()))
              .toLowerCase(Locale.ROOT);
      boolean power = name.matches("pow(er)?") && call.arguments().size() == 2;
      if (power || (call.arguments().size() == 1 && Functions.ARITY.containsKey(name))) {
        List<Expr> arguments =
            call.arguments().stream().map(argument -> formula(argument, meanings)).toList();
        return power
            ? new Expr.Power(arguments.get(0), arguments.get(1))
            : new Expr.Call(name, arguments);
      }
    }
    return null;
  }

  private @Nullable Expr binary(Term.Binary binary, Map<String, Expr> meanings) {
    BinaryOperator<Expr> join =
        switch (binary.operator()) {
          case PLUS -> (a, b) -> new Expr.Sum(extended(a, a instanceof Expr.Sum, b));
          case MINUS -> (a, b) -> new Expr.Sum(extended(a, a instanceof Expr.Sum, new Expr.Neg(b)));
          case TIMES, MATRIX_TIMES ->
              (a, b) -> new Expr.Product(extended(a, a instanceof Expr.Product, b));
          case OVER, MATRIX_OVER -> Expr.Quotient::new;
          case POWER, MATRIX_POWER -> Expr.Power::new;
          default -> null;
        };
    return join == null
        ? null
        : join.apply(formula(binary.left(), meanings), formula(binary.right(), meanings));
  }

  private List<Expr> extended(Expr first, boolean chain, Expr last) {
    return Stream.concat(
            chain && !bracketed.contains(first) ? Trees.children(first).stream() : Stream.of(first),
            Stream.of(last))
        .toList();
  }

  /** A formula in the language and the manner of a site. */
  public String text(Site site, Expr formula) {
    return writer(site).write(formula, 0);
  }

  private CodeWriter writer(Site site) {
    // An edit may rebuild a part that it does not change.
    Map<Expr, TextSpan> parts = new HashMap<>();
    Trees.nodes(site.formula()).stream()
        .filter(node -> node instanceof Expr.Product && places.containsKey(node))
        .forEach(node -> parts.put(node, places.get(node)));
    return new CodeWriter(
        source,
        source.of(site.term().span()),
        node -> Optional.ofNullable(places.getOrDefault(node, parts.get(node))).map(source::of));
  }

  /** The change of the smallest whole operand that turns a site's formula into another. */
  public TextChange change(Site site, Expr edited) {
    CodeWriter writer = writer(site);
    Expr before = site.formula();
    Expr after = edited;
    int level =
        site.array() || !isWholeOperand(site.term())
            ? CodeWriter.needed(source, site.term().span())
            : 0;
    TextChange change = new TextChange(site.term().span(), writer.write(after, level));
    while (before.getClass() == after.getClass()
        && Trees.children(before).size() == Trees.children(after).size()
        && !(before instanceof Expr.Call call
            && !call.function().equals(((Expr.Call) after).function()))) {
      List<Expr> old = Trees.children(before);
      List<Expr> changed = Trees.children(after);
      List<Integer> differing =
          IntStream.range(0, old.size())
              .filter(i -> !old.get(i).equals(changed.get(i)))
              .boxed()
              .toList();
      if (differing.size() != 1) {
        break;
      }
      int i = differing.get(0);
      String text = writer.operand(after, i, bracketed.contains(old.get(i)));
      boolean leading = bracketed.contains(old.get(i)) || (i == 0 && !(before instanceof Expr.Neg));
      TextSpan place = places.get(old.get(i));
      if (place != null && text.startsWith("-") && !leading) {
        break;
      }
      before = old.get(i);
      after = changed.get(i);
      change = place == null ? change : new TextChange(place, text);
    }
    return change;
  }

  /** Whether a site is no operand of an array's arithmetic, where it might need brackets. */
  private boolean isWholeOperand(Term term) {
    return values.terms().stream()
        .noneMatch(
            outer ->
                outer instanceof Term.Binary binary
                    ? binary.left() == term || binary.right() == term
                    : outer instanceof Term.Unary unary && unary.operand() == term);
  }
}
