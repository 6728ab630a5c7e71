package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** What the tokens alone show of how a name is used, in statements that need not be readable. */
public final class NameUses {
  private static final Pattern ASSIGNMENT = Pattern.compile("(?!/=$|[=!<>~]=+$)\\W*=|\\+\\+|--");
  private static final Set<String> BINDERS =
      Set.of("++", "--", "&", "ref", "out", "as", "for", "del", "global", "import");

  private final List<Token> tokens;
  private final Map<String, List<Integer>> positions = new HashMap<>();

  NameUses(List<Token> tokens) {
    this.tokens = tokens;
    for (int i = 0; i < tokens.size(); i++) {
      if (tokens.get(i).isName()) {
        positions.computeIfAbsent(tokens.get(i).text(), name -> new ArrayList<>()).add(i);
      }
    }
  }

  private Stream<Integer> of(String name) {
    return positions.getOrDefault(name, List.of()).stream();
  }

  public Set<String> names() {
    return positions.keySet();
  }

  /** The places of a name. */
  public List<TextSpan> places(String name) {
    return of(name).map(i -> tokens.get(i).span()).toList();
  }

  public boolean mentions(TextSpan span, String name) {
    return places(name).stream().anyMatch(span::contains);
  }

  public List<String> namesIn(TextSpan span) {
    return tokens
        .subList(
            ParsedSource.firstFrom(tokens, span.start()),
            ParsedSource.firstFrom(tokens, span.end()))
        .stream()
        .filter(Token::isName)
        .map(Token::text)
        .distinct()
        .toList();
  }

  /** Where a name, or a part of what it holds, may be given a value. */
  public List<TextSpan> changes(String name) {
    return of(name).filter(this::isChanged).map(i -> tokens.get(i).span()).toList();
  }

  /** Where the name itself, and no entry or member of it, is given a value. */
  public List<TextSpan> bindings(String name) {
    return of(name)
        .filter(i -> cursor(i + 1).sees("=") && !cursor(i - 1).sees(".", "(", ","))
        .map(i -> tokens.get(i).span())
        .toList();
  }

  /** Whether the name stands just after one of some words. */
  public boolean follows(String name, String... words) {
    return of(name).anyMatch(i -> cursor(i - 1).sees(words));
  }

  /** Whether a prototype of a routine is in sight, and has a reference that is not const. */
  public Optional<Boolean> takesReference(String name) {
    return of(name)
        .filter(
            i ->
                cursor(i + 1).sees("(")
                    && cursor(i - 1).peek().isName()
                    && !cursor(i - 1).sees("return", "else", "new"))
        .map(
            i -> {
              TokenCursor in = cursor(i + 1);
              in.skipGroup();
              List<String> words = in.readSince(i).stream().map(Token::text).toList();
              return Collections.frequency(words, "&") > Collections.frequency(words, "const");
            })
        .reduce(Boolean::logicalOr);
  }

  private TokenCursor cursor(int position) {
    TokenCursor in = new TokenCursor(tokens);
    in.moveTo(position);
    return in;
  }

  private boolean isChanged(int position) {
    TokenCursor in = cursor(position - 1);
    if (in.peek().kind() != Token.Kind.QUOTED && BINDERS.contains(in.peek().text())
        || (in.sees(">") && in.peek(-1).is(">"))) {
      return true;
    }
    in.moveTo(position + 1);
    while (in.sees("[", "(", ".", "->", "%")) {
      in.moveTo(in.position() + (in.peek().nesting() > 0 ? 0 : 1));
      in.skipGroup();
    }
    // A target among several, as in a, b = ...
    while (in.sees(",") && in.peek(1).isName()) {
      in.moveTo(in.position() + 2);
    }
    return in.peek().kind() == Token.Kind.SIGN
        && (ASSIGNMENT.matcher(in.peek().text()).matches() || in.sees("/=", "<<"));
  }
}
