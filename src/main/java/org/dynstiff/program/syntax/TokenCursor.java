package org.dynstiff.program.syntax;

import java.util.List;
import java.util.function.Supplier;

/** A place in a list of tokens, which moves on as they are read. */
final class TokenCursor {
  /** Bounds the recursion of the parsers, and so of everything that walks their trees. */
  private static final int DEEPEST = 60;

  /** The text does not fit the grammar. The front end turns this into an unreadable statement. */
  static final class Mismatch extends RuntimeException {
    private static final long serialVersionUID = 1L;

    Mismatch() {
      super(null, null, false, false);
    }
  }

  private final List<Token> tokens;
  private final Token end;
  private int position;
  private int depth;

  TokenCursor(List<Token> tokens) {
    this.tokens = tokens;
    int last = tokens.isEmpty() ? 0 : tokens.get(tokens.size() - 1).span().end();
    end = new Token(Token.Kind.END, "", new TextSpan(last, last), true, -1);
  }

  int position() {
    return position;
  }

  void moveTo(int chosen) {
    position = chosen;
  }

  Token peek() {
    return peek(0);
  }

  Token peek(int ahead) {
    int index = position + ahead;
    return index >= 0 && index < tokens.size() ? tokens.get(index) : end;
  }

  Token next() {
    Token token = peek();
    position = Math.min(tokens.size(), position + 1);
    return token;
  }

  boolean atEnd() {
    return position >= tokens.size();
  }

  boolean sees(String... words) {
    for (String word : words) {
      if (peek().is(word)) {
        return true;
      }
    }
    return false;
  }

  boolean take(String... words) {
    boolean seen = sees(words);
    if (seen) {
      next();
    }
    return seen;
  }

  void skip(String... words) {
    while (sees(words)) {
      next();
    }
  }

  void skipLine() {
    while (!atEnd() && !sees("\n")) {
      next();
    }
  }

  /** Passes a bracket with all that it holds, or else one token. */
  void skipGroup() {
    int open = 0;
    do {
      open += next().nesting();
    } while (open > 0 && !atEnd());
  }

  /** The same, where the text must go on. */
  void skipGroupOrFail() {
    if (atEnd()) {
      throw new Mismatch();
    }
    skipGroup();
  }

  void expect(String word) {
    if (!take(word)) {
      throw new Mismatch();
    }
  }

  Term.Name name() {
    if (!peek().isName()) {
      throw new Mismatch();
    }
    Token token = next();
    return new Term.Name(token.span(), token.text());
  }

  /** From a token to the last one that was read. */
  TextSpan since(Token first) {
    return first.span().to(peek(-1).span());
  }

  List<Token> readSince(int start) {
    return tokens.subList(start, position);
  }

  <T> T nested(Supplier<T> part) {
    try {
      if (++depth > DEEPEST) {
        throw new Mismatch();
      }
      return part.get();
    } finally {
      depth--;
    }
  }
}
