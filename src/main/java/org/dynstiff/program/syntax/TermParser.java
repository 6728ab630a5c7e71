package org.dynstiff.program.syntax;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.function.Supplier;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.Orthography;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.language.UnaryAction;
import org.jspecify.annotations.Nullable;

/**
 * Reads expressions by a language's table of operators. A subclass adds that language's own forms.
 */
abstract class TermParser {
  /** Bounds the depth of a tree that a long chain of operators or indices makes. */
  private static final int LONGEST_CHAIN = 300;

  /** No double has more digits or a larger exponent, and exact arithmetic on them would be slow. */
  private static final Pattern DIGITS =
      Pattern.compile("([\\d.]{1,60}+)(?:[eEdDqf]([+-]?0*\\d{1,3})(?!\\d))?+(_\\w+|[a-zA-Z]*)");

  protected final TokenCursor in;
  protected final SourceLanguage language;
  protected final Orthography spelling;

  /** Inside a matrix of MATLAB or Julia, where a blank may start the next entry. */
  private boolean blanksPart;

  TermParser(SourceLanguage language, TokenCursor in) {
    this.in = in;
    this.language = language;
    spelling = language.spelling();
  }

  /**
   * An operand in a form of the language's own; null, with the cursor unmoved, if there is none.
   */
  protected abstract @Nullable Term ownOperand(Token first);

  /** The same for what may follow an operand. */
  protected @Nullable Term ownPostfix(Token first, Term operand) {
    return null;
  }

  /** An argument, an index or an item. */
  protected abstract Term argument();

  /** A whole expression, with the language's conditional. */
  Term term() {
    return binary(0);
  }

  /** Whether the expression ends before the operator at the cursor. */
  protected boolean endsHere() {
    return blanksPart && in.sees("+", "-") && in.peek().spaced() && !in.peek(1).spaced();
  }

  /** Passes the line's end, where an operator carries the expression over it. */
  protected void continueLine() {}

  /** Reads what a bracket holds. */
  <T> T inside(boolean matrix, Supplier<T> part) {
    boolean before = blanksPart;
    blanksPart = matrix;
    try {
      return in.nested(part);
    } finally {
      blanksPart = before;
    }
  }

  /** An expression, or a chain of assignments. */
  Term assignment() {
    Token first = in.peek();
    Term target = tuple();
    String sign = in.peek().kind() == Token.Kind.SIGN ? in.peek().text() : "";
    String operation = sign.endsWith("=") ? sign.substring(0, sign.length() - 1) : " ";
    if (!operation.isEmpty() && !operation.equals(".") && !spelling.compound.contains(operation)) {
      return target;
    }
    in.next();
    continueLine();
    Orthography.Binding<Operator> operator = spelling.operator(operation);
    Term value = in.nested(this::assignment);
    return new Term.Assignment(
        in.since(first),
        assignable(target),
        operator == null ? null : operator.meaning(),
        value,
        sign.startsWith(".") ? Term.Manner.DOTTED : Term.Manner.PLAIN);
  }

  protected static Term assignable(Term target) {
    if (target instanceof Term.Binary
        || target instanceof Term.Literal
        || target instanceof Term.Choice) {
      throw new TokenCursor.Mismatch();
    }
    return target;
  }

  /** One expression, or several with commas between them where the language allows that. */
  Term tuple() {
    Token first = in.peek();
    List<Term> items = new ArrayList<>(List.of(term()));
    boolean several = language.has(LanguageRule.BARE_TUPLES) && in.sees(",");
    while (several && in.take(",")) {
      continueLine();
      if (!in.sees("=", "\n", ")", ":", "")) {
        items.add(term());
      }
    }
    return several ? new Term.Items(in.since(first), Term.Series.TUPLE, items) : items.get(0);
  }

  /** The level of a sign, from which the operators that bind more tightly follow. */
  int level(String sign) {
    return Objects.requireNonNull(spelling.operator(sign)).level();
  }

  /** The operators that bind at least so tightly. */
  Term binary(int least) {
    Token first = in.peek();
    Term left = unary();
    for (int count = 0; count < LONGEST_CHAIN; count++) {
      boolean twoWords =
          in.peek().isName()
              && spelling.operator(in.peek().text() + " " + in.peek(1).text()) != null;
      String sign = in.peek().text() + (twoWords ? " " + in.peek(1).text() : "");
      Orthography.Binding<Operator> binding =
          in.sees(in.peek().text()) ? spelling.operator(sign) : null;
      if (binding == null || binding.level() < least || endsHere()) {
        return left;
      }
      in.moveTo(in.position() + (twoWords ? 2 : 1));
      continueLine();
      left = operation(first, left, binding);
    }
    throw new TokenCursor.Mismatch();
  }

  private Term operation(Token first, Term left, Orthography.Binding<Operator> binding) {
    Operator operator = binding.meaning();
    if (operator.isPower() && language.has(LanguageRule.POWERS_FROM_LEFT)) {
      Term exponent = in.nested(this::signedOperand);
      Term power = new Term.Binary(in.since(first), operator, left, exponent);
      while (in.sees("'", ".'")) {
        power = primed(first, power);
      }
      return power;
    }
    Term right = in.nested(() -> binary(binding.level() + (operator.isPower() ? 0 : 1)));
    if (operator == Operator.RANGE) {
      Term last = in.take(":") ? in.nested(() -> binary(binding.level() + 1)) : null;
      return new Term.Slice(
          in.since(first), left, last == null ? null : right, last == null ? right : last);
    }
    Term before = left;
    boolean chained = operator.isComparison() && language.has(LanguageRule.COMPARISONS_CHAIN);
    while (chained && before instanceof Term.Binary both && both.operator() == Operator.AND) {
      before = both.right();
    }
    if (chained && before instanceof Term.Binary earlier && earlier.operator().isComparison()) {
      Term next =
          new Term.Binary(
              earlier.right().span().to(right.span()), operator, earlier.right(), right);
      return new Term.Binary(in.since(first), Operator.AND, left, next);
    }
    return new Term.Binary(in.since(first), operator, left, right);
  }

  /** An exponent of MATLAB, which takes its sign but neither a further power nor a prime. */
  private Term signedOperand() {
    Token first = in.peek();
    Orthography.Binding<UnaryAction> prefix =
        first.kind() == Token.Kind.SIGN ? spelling.prefix(first.text()) : null;
    if (prefix == null) {
      return postfix(false);
    }
    in.next();
    Term operand = in.nested(this::signedOperand);
    return new Term.Unary(in.since(first), prefix.meaning(), operand);
  }

  protected Term unary() {
    Token first = in.peek();
    Orthography.Binding<UnaryAction> prefix =
        in.sees(first.text()) ? spelling.prefix(first.text()) : null;
    if (prefix == null
        || (first.isName() && prefix.meaning() == UnaryAction.ADDRESS && !in.peek(1).isName())) {
      return postfix();
    }
    in.next();
    Term operand = in.nested(() -> binary(prefix.level()));
    return new Term.Unary(in.since(first), prefix.meaning(), operand);
  }

  Term postfix() {
    return postfix(true);
  }

  private Term postfix(boolean primes) {
    Token first = in.peek();
    Term term = operand();
    for (int count = 0; count < LONGEST_CHAIN; count++) {
      if ((blanksPart && in.peek().spaced())
          || (term instanceof Term.Literal && !in.sees("'", ".'"))) {
        return term;
      }
      Term own = ownPostfix(first, term);
      if (own != null) {
        term = own;
      } else if (in.sees("(", "[")) {
        boolean square = in.next().is("[");
        List<Term> arguments = list(square ? "]" : ")");
        term =
            new Term.Apply(
                in.since(first),
                term,
                arguments,
                square ? Term.Brackets.SQUARE : Term.Brackets.ROUND);
      } else if (in.peek().kind() == Token.Kind.SIGN
          && spelling.members.contains(in.peek().text())) {
        in.next();
        String name = in.name().name();
        term = new Term.Member(in.since(first), term, name);
      } else if (primes && in.sees("'", ".'")) {
        term = primed(first, term);
      } else {
        return term;
      }
    }
    throw new TokenCursor.Mismatch();
  }

  private Term primed(Token first, Term operand) {
    UnaryAction action = in.next().is("'") ? UnaryAction.ADJOINT : UnaryAction.TRANSPOSE;
    return new Term.Unary(in.since(first), action, operand);
  }

  protected Term operand() {
    Token first = in.peek();
    Term own = ownOperand(first);
    if (own != null) {
      return own;
    }
    in.next();
    if (first.kind() == Token.Kind.NUMBER) {
      return number(first);
    } else if (first.kind() == Token.Kind.QUOTED) {
      return new Term.Quoted(first.span(), first.text().replaceAll("^[^\"']*[\"']|[\"']$", ""));
    } else if (first.isName() && !spelling.reserved.contains(first.text())) {
      return new Term.Name(first.span(), first.text());
    } else if (first.is("(")) {
      Term inner = inside(false, this::assignment);
      in.expect(")");
      return new Term.Unary(in.since(first), UnaryAction.BRACKET, inner);
    }
    throw new TokenCursor.Mismatch();
  }

  private Term number(Token token) {
    String text = token.text().replace("'", "");
    Matcher parts =
        DIGITS.matcher(language.has(LanguageRule.IGNORES_CASE) ? text : text.replace("_", ""));
    if (!parts.matches() || parts.group(1).indexOf('.') != parts.group(1).lastIndexOf('.')) {
      throw new TokenCursor.Mismatch();
    }
    return new Term.Literal(
        token.span(),
        new BigDecimal(parts.group(1) + (parts.group(2) == null ? "" : "e" + parts.group(2))),
        spelling.typeOfLiteral(token.text()).orElseThrow(TokenCursor.Mismatch::new));
  }

  /** Arguments, indices or items, up to and with their closing bracket. */
  List<Term> list(String closer) {
    return inside(
        false,
        () -> {
          List<Term> items = new ArrayList<>();
          while (!in.take(closer)) {
            items.add(argument());
            if (!in.sees(closer) && !takesSeparator()) {
              throw new TokenCursor.Mismatch();
            }
          }
          return items;
        });
  }

  protected boolean takesSeparator() {
    return in.take(",");
  }

  protected Term items(Token first, Term.Series series, String closer) {
    in.next();
    List<Term> items = list(closer);
    return new Term.Items(in.since(first), series, items);
  }

  /** An argument that is given by name, with this sign after the name; null if this is none. */
  protected @Nullable Term keyword(String sign) {
    Token first = in.peek();
    if (!first.isName() || !in.peek(1).is(sign)) {
      return null;
    }
    in.moveTo(in.position() + 2);
    Term value = term();
    return new Term.Keyword(in.since(first), first.text(), value);
  }

  /** An expression, or a slice as from:to:step. */
  protected Term sliceOrTerm() {
    Token first = in.peek();
    Term from = in.sees(":", "::") ? null : term();
    if (from != null && !in.sees(":", "::")) {
      return from;
    }
    boolean doubled = in.next().is("::");
    Term to = doubled || in.sees(":", ",", ")", "]", "*") ? null : term();
    in.take("*");
    Term step = (doubled || in.take(":")) && !in.sees(",", ")", "]") ? term() : null;
    return new Term.Slice(in.since(first), from, step, to);
  }

  /** The rest of "condition ? a : b", whose middle has operators from a level on. */
  protected Term choice(Token first, Term condition, Supplier<Term> middle) {
    if (!in.take("?")) {
      return condition;
    }
    continueLine();
    Term then = in.nested(middle);
    in.expect(":");
    continueLine();
    Term otherwise = in.nested(this::term);
    return new Term.Choice(in.since(first), condition, then, otherwise);
  }

  /** Parameters up to and with a closing sign, as names with optional types and defaults. */
  List<Instruction.Declaration> parameters(String closer) {
    List<Instruction.Declaration> parameters = new ArrayList<>();
    Set<Instruction.Trait> traits = Set.of();
    while (!in.take(closer)) {
      if (in.take(";", "/", ",")) {
        traits = in.peek(-1).is(";") ? Set.of(Instruction.Trait.BY_NAME) : traits;
        continue;
      }
      boolean rest = in.take("*", "**");
      Token name = in.peek();
      while (!in.sees(",", ";", closer, "=")) {
        rest |= in.sees("...", "varargin");
        in.skipGroupOrFail();
      }
      Term initial = in.take("=") ? term() : null;
      if (!name.is(",")) {
        parameters.add(
            Instruction.Declaration.untyped(
                new Term.Name(name.span(), name.text()),
                initial,
                rest ? Set.of(Instruction.Trait.REST) : traits));
      }
      traits = rest ? Set.of(Instruction.Trait.BY_NAME) : traits;
    }
    return parameters;
  }

  protected Term lambda(Token first, List<Instruction.Declaration> parameters) {
    Term value = inside(false, this::term);
    return new Term.Lambda(
        in.since(first), RoutineDefinition.giving(in.since(first), parameters, value));
  }
}
