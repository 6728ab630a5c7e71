package org.dynstiff.program.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.formula.Limits;
import org.jspecify.annotations.Nullable;

/**
 * Expands the macros that a file defines. A condition that the file does not settle stays, as a
 * sign and a name, and what cannot be followed becomes an obscure token.
 */
final class Preprocessor {
  /** Macros that use each other can double the text at each level. */
  private static final int MOST_ADDED_TOKENS = 200_000;

  private static final Pattern WORD = Pattern.compile("#\\s*+(\\w*+)");
  private static final Pattern DEFINED =
      Pattern.compile("(!?)\\s*defined\\s*\\(?\\s*(\\w+)\\s*\\)?");
  private static final Set<String> WITHOUT_EFFECT =
      Set.of("", "pragma", "region", "endregion", "line", "warning", "nullable");

  /**
   * What a header's guard is defined as, or else pi in full. Any other value may be a header's own.
   */
  private static final String GUARD_VALUE =
      "(\\s+\\(?3\\.14159265358979\\d*L?\\)?|(?<=_H|_H_|_HPP)\\s+1)?\\s*(/[/*].*)?";

  private enum State {
    TAKING,
    WAITING,
    DONE,
    /** The file does not settle it, so all arms stay. */
    OPEN
  }

  /** A macro without parameters has null for them, and one that is not followed has no body. */
  private record Macro(@Nullable List<String> parameters, @Nullable List<Token> body) {}

  private final SourceText source;
  private final Map<String, Macro> macros = new HashMap<>();
  private final Set<String> undefined = new HashSet<>();
  private final Deque<State> conditions = new ArrayDeque<>();
  private final List<Token> out = new ArrayList<>();
  private int added;

  private Preprocessor(SourceText source) {
    this.source = source;
  }

  static List<Token> of(SourceText source, List<Token> tokens) {
    if (tokens.stream().noneMatch(token -> token.kind() == Token.Kind.DIRECTIVE)) {
      return tokens;
    }
    Preprocessor preprocessor = new Preprocessor(source);
    TokenCursor in = new TokenCursor(tokens);
    while (!in.atEnd()) {
      Token token = in.next();
      if (token.kind() == Token.Kind.DIRECTIVE) {
        preprocessor.directive(token, in);
      } else if (preprocessor.isTaking()) {
        preprocessor.expand(token, source.of(token.span()), in, Set.of(), preprocessor.out);
      }
    }
    return preprocessor.out;
  }

  private boolean isTaking() {
    return !conditions.contains(State.WAITING) && !conditions.contains(State.DONE);
  }

  private void directive(Token line, TokenCursor in) {
    Matcher word = WORD.matcher(line.text());
    String name = word.lookingAt() ? word.group(1) : "";
    TextSpan rest = new TextSpan(line.span().start() + word.end(), line.span().end());
    String text = source.of(rest).replaceAll("(?s)/\\*.*?(\\*/|$)|//.*", " ").strip();
    if (name.startsWith("if")) {
      conditions.push(isTaking() ? opened(line, name, text, in) : State.DONE);
    } else if (List.of("elif", "else", "endif").contains(name) && !conditions.isEmpty()) {
      continued(line, name, text, in);
    } else if (isTaking() && text.startsWith("pop_macro")) {
      macros.put(text.replaceAll("^[^\"]*\"|\".*", ""), new Macro(null, null));
    } else if (!isTaking() || WITHOUT_EFFECT.contains(name)) {
      return;
    } else if (name.equals("define") && !text.isEmpty()) {
      define(Lexer.fragment(source, rest));
    } else if (name.equals("undef") && conditions.contains(State.OPEN)) {
      macros.put(text, new Macro(null, null));
    } else if (name.equals("undef")) {
      macros.remove(text);
      undefined.add(text);
    } else {
      out.add(line);
    }
  }

  private State opened(Token line, String name, String text, TokenCursor in) {
    boolean negated = name.equals("ifndef");
    Matcher defined = DEFINED.matcher(text);
    boolean asks = name.endsWith("def") || defined.matches();
    String subject = defined.matches() ? defined.group(2) : text;
    Macro macro = macros.get(subject);
    List<Token> body = macro == null ? null : macro.body;
    boolean guard =
        negated
            && in.peek(in.sees("\n") ? 1 : 0)
                .text()
                .matches("(?s)#\\s*define\\s+" + Pattern.quote(text) + GUARD_VALUE);
    String value = body != null && body.size() == 1 ? body.get(0).text() : text;
    if (asks && (body != null || (macro == null && (guard || undefined.contains(subject))))) {
      boolean inverted = negated || (defined.matches() && !defined.group(1).isEmpty());
      return body != null != inverted ? State.TAKING : State.WAITING;
    } else if (!asks && value.matches("\\d+")) {
      return value.matches("0+") ? State.WAITING : State.TAKING;
    }
    out.add(line.as(Token.Kind.SIGN, negated ? "#ifnot" : "#if"));
    out.add(line.as(Token.Kind.NAME, Term.Name.DIRECTIVE + source.language().key(text)));
    return State.OPEN;
  }

  private void continued(Token line, String name, String text, TokenCursor in) {
    State state = conditions.pop();
    if (state == State.OPEN) {
      out.add(line.as(Token.Kind.SIGN, "#" + name));
    }
    if (state == State.OPEN && name.equals("elif")) {
      out.add(line.as(Token.Kind.NAME, Term.Name.DIRECTIVE + source.language().key(text)));
    }
    if (name.equals("endif")) {
      return;
    } else if (state == State.WAITING) {
      conditions.push(name.equals("else") ? State.TAKING : opened(line, "if", text, in));
    } else {
      conditions.push(state == State.OPEN ? state : State.DONE);
    }
  }

  private void define(List<Token> tokens) {
    TokenCursor in = new TokenCursor(tokens);
    String name = source.of(in.next().span());
    List<String> parameters = null;
    if (in.sees("(") && !in.peek().spaced()) {
      in.skipGroup();
      parameters = in.readSince(1).stream().filter(Token::isName).map(Token::text).toList();
    }
    boolean followed =
        !conditions.contains(State.OPEN)
            && tokens.stream().noneMatch(token -> token.is("#") || token.is("..."));
    macros.put(
        name,
        new Macro(parameters, followed ? tokens.subList(in.position(), tokens.size()) : null));
  }

  /** Every token of an expansion has the place of the macro's use. */
  private void expand(
      Token token, String name, TokenCursor in, Set<String> active, List<Token> into) {
    Macro macro = token.isName() && !active.contains(name) ? macros.get(name) : null;
    if (macro == null || (macro.parameters != null && !in.sees("("))) {
      into.add(token);
      return;
    }
    List<List<Token>> arguments = macro.parameters == null ? List.of() : arguments(in, active);
    List<String> parameters = Objects.requireNonNullElse(macro.parameters, List.of());
    if (macro.body == null && macro.parameters == null) {
      into.add(token.as(Token.Kind.NAME, Term.Name.DIRECTIVE + token.text()));
      return;
    } else if (macro.body == null
        || arguments.size() != Math.max(parameters.size(), macro.parameters == null ? 0 : 1)
        || added > MOST_ADDED_TOKENS
        || active.size() > Limits.DEEPEST_NESTING) {
      into.add(token.as(Token.Kind.OBSCURE, name));
      return;
    }
    TextSpan place = macro.parameters == null ? token.span() : token.span().to(in.peek(-1).span());
    List<Token> body = new ArrayList<>();
    for (Token part : macro.body) {
      int index = part.isName() ? parameters.indexOf(part.text()) : -1;
      body.addAll(index < 0 ? List.of(part) : arguments.get(index));
    }
    added += body.size();
    Set<String> inner = new HashSet<>(active);
    inner.add(name);
    List<Token> expanded = all(body, inner);
    Token last = expanded.isEmpty() ? token : expanded.get(expanded.size() - 1);
    if (in.sees("(")
        && !expanded.isEmpty()
        && macros.containsKey(last.text())
        && !inner.contains(last.text())) {
      // It would go on to take its arguments from the text that follows.
      expanded.add(token.as(Token.Kind.OBSCURE, name));
    }
    expanded.forEach(
        part ->
            into.add(new Token(part.kind(), part.text(), place, part.spaced(), token.column())));
  }

  private List<Token> all(List<Token> tokens, Set<String> active) {
    List<Token> expanded = new ArrayList<>();
    for (TokenCursor in = new TokenCursor(tokens); !in.atEnd(); ) {
      Token token = in.next();
      String written = source.of(token.span());
      expand(
          token,
          written.equalsIgnoreCase(token.text()) ? written : token.text(),
          in,
          active,
          expanded);
    }
    return expanded;
  }

  private List<List<Token>> arguments(TokenCursor in, Set<String> active) {
    List<List<Token>> arguments = new ArrayList<>();
    Set<String> deeper = new HashSet<>(active);
    deeper.add(String.valueOf(active.size()));
    do {
      in.next();
      int start = in.position();
      while (!in.atEnd() && !in.sees(",", ")")) {
        in.skipGroup();
      }
      arguments.add(
          deeper.size() > Limits.DEEPEST_NESTING ? List.of() : all(in.readSince(start), deeper));
    } while (in.sees(","));
    in.next();
    return arguments;
  }
}
