package org.dynstiff.program.syntax;

import java.util.ArrayDeque;
import java.util.Deque;
import java.util.Set;

/** The functions, structs and classes of MATLAB and Julia, whose blocks close with end. */
final class EndOutline extends Outline {
  private final Set<String> openers;
  private final boolean shortFunctions;

  /** For each open block, whether it is a definition. */
  private final Deque<Boolean> blocks = new ArrayDeque<>();

  /** A file of MATLAB may leave out the end of every function. */
  private final boolean functionsEnd;

  /** With {@code shortFunctions}, f(x) = ... defines one. */
  EndOutline(TokenCursor in, Set<String> openers, boolean shortFunctions) {
    super(in);
    this.openers = openers;
    this.shortFunctions = shortFunctions;
    int start = in.position();
    int unclosed = 0;
    for (; !in.atEnd(); in.skipGroup()) {
      unclosed += opens() ? 1 : closes() ? -1 : 0;
    }
    in.moveTo(start);
    functionsEnd = shortFunctions || unclosed <= 0;
  }

  private boolean opens() {
    boolean section = in.sees("arguments", "methods", "properties", "events", "enumeration");
    return in.peek().isName()
        && openers.contains(in.peek().text())
        && !in.peek(-1).is(".")
        && !(shortFunctions && in.peek(-1).is(":"))
        && (!section || (in.peek(-1).is("\n") && (in.peek(1).is("\n") || in.peek(1).is("("))));
  }

  private boolean closes() {
    return in.sees(EndFrontEnd.ENDS) && !in.peek(-1).is(".");
  }

  @Override
  protected void step() {
    int from = in.position();
    if (closes()) {
      in.next();
      if (!blocks.isEmpty() && blocks.pop()) {
        close(from, in.position());
      }
    } else if (opens()) {
      block(from);
    } else if (shortFunctions && startsShortFunction()) {
      open(Definition.Kind.ROUTINE, in.next(), from);
      // A line that ends in a sign goes on, and a block may stand for the value.
      int depth = 0;
      while (!in.atEnd()
          && (depth > 0
              || !in.sees("\n", ";")
              || (in.peek(-1).kind() == Token.Kind.SIGN
                  && in.peek(-1).nesting() == 0
                  && !in.peek(-1).is("'")))) {
        depth += opens() ? 1 : closes() ? -1 : 0;
        in.skipGroup();
      }
      close(in.position(), in.position());
    } else {
      in.skipGroup();
    }
  }

  private void block(int from) {
    Token word = in.next();
    if (word.is("function") && !functionsEnd) {
      while (!blocks.isEmpty()) {
        if (blocks.pop()) {
          close(from, from);
        }
      }
    }
    Token name = word.is("function") ? functionName() : in.peek();
    Definition.Kind kind =
        switch (name.isName() ? word.text() : "") {
          case "function" -> Definition.Kind.ROUTINE;
          case "struct", "classdef" -> Definition.Kind.CLASS;
          case "module" -> Definition.Kind.MODULE;
          default -> null;
        };
    blocks.push(kind != null);
    if (kind != null) {
      upTo("\n", ";", ",");
      open(kind, name, at(from - 1).is("mutable") ? from - 1 : from);
    }
  }

  private Token functionName() {
    int start = in.position();
    in.skipGroup();
    if (!in.take("=")) {
      in.moveTo(start);
    }
    while (in.peek(1).is(".")) {
      in.moveTo(in.position() + 2);
    }
    return in.peek();
  }

  private boolean startsShortFunction() {
    int start = in.position();
    if (!in.peek().isName()
        || !in.peek(1).is("(")
        || !(start == 0 || in.peek(-1).is("\n") || in.peek(-1).is(";"))) {
      return false;
    }
    in.next();
    in.skipGroup();
    boolean defines = in.sees("=", "where");
    in.moveTo(start);
    return defines;
  }
}
