package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;

/** The classes and functions of Python, by their indentation. */
final class PythonOutline extends Outline {
  PythonOutline(TokenCursor in) {
    super(in);
  }

  @Override
  protected void step() {
    int end = in.position();
    in.skip("\n");
    for (Definition open = innermost();
        open != null && !in.atEnd() && in.peek().column() <= at(open.from).column();
        open = innermost()) {
      close(end, end);
    }
    int from = in.position();
    List<String> decorators = new ArrayList<>();
    while (in.take("@")) {
      decorators.add(upTo("(", "\n").stream().map(Token::text).collect(Collectors.joining()));
      upTo("\n");
      in.skip("\n");
    }
    if (in.sees("def", "class") && in.peek(1).isName()) {
      boolean routine = in.next().is("def");
      Token name = in.next();
      List<Token> heading = upTo(":", "\n");
      in.take(":");
      Definition.Kind kind =
          decorators.stream().anyMatch(decorator -> decorator.endsWith("property"))
              ? Definition.Kind.GETTER
              : Definition.Kind.ROUTINE;
      Definition definition = open(routine ? kind : Definition.Kind.CLASS, name, from);
      definition.decorators.addAll(decorators);
      heading.stream()
          .filter(token -> !routine && token.isName())
          .forEach(base -> definition.bases.add(base.text()));
    }
    upTo("\n");
  }
}
