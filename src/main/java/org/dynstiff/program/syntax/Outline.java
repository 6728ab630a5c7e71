package org.dynstiff.program.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/** Finds the routines, types and modules of a text, and where each ends, without reading them. */
abstract class Outline {
  protected final TokenCursor in;
  private final List<Definition> found = new ArrayList<>();
  private final Deque<Definition> open = new ArrayDeque<>();

  Outline(TokenCursor in) {
    this.in = in;
  }

  /** Moves past one statement or bracket, and opens or closes what it defines. */
  protected abstract void step();

  /** In the order in which they start. One that is never closed reaches to the end. */
  List<Definition> definitions() {
    while (!in.atEnd()) {
      step();
    }
    while (!open.isEmpty()) {
      close(in.position(), in.position());
    }
    return found;
  }

  protected @Nullable Definition innermost() {
    return open.peek();
  }

  /** Its body starts at the cursor. */
  protected Definition open(Definition.Kind kind, Token name, int from) {
    Definition definition = new Definition(kind, name, open.peek(), from);
    definition.bodyFrom = in.position();
    if (open.stream().noneMatch(outer -> outer.kind == Definition.Kind.INTERFACE)) {
      found.add(definition);
    }
    open.push(definition);
    return definition;
  }

  protected void close(int bodyTo, int to) {
    Definition definition = open.pop();
    definition.bodyTo = Math.max(definition.bodyFrom, bodyTo);
    definition.to = Math.max(definition.bodyTo, to);
    definition.span = at(definition.from).span().to(at(definition.to - 1).span());
  }

  protected Token at(int position) {
    return in.peek(position - in.position());
  }

  /** The tokens from the cursor up to one of some signs that stands in no bracket. */
  protected List<Token> upTo(String... ends) {
    int start = in.position();
    while (!in.atEnd() && !in.sees(ends)) {
      in.skipGroup();
    }
    return in.readSince(start);
  }

  /** Those of some tokens that stand in no bracket, with each bracket's opening. */
  protected static List<Token> outermost(List<Token> tokens) {
    List<Token> outer = new ArrayList<>();
    for (TokenCursor cursor = new TokenCursor(tokens); !cursor.atEnd(); cursor.skipGroup()) {
      outer.add(cursor.peek());
    }
    return outer;
  }

  protected static int indexOf(List<Token> tokens, String... words) {
    return IntStream.range(0, tokens.size())
        .filter(i -> Stream.of(words).anyMatch(tokens.get(i)::is))
        .findFirst()
        .orElse(-1);
  }
}
