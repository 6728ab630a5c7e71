package org.dynstiff.program.syntax;

import java.util.List;
import java.util.Set;

/** The classes, namespaces and routines of C, C++, C# and Java, by their braces. */
final class COutline extends Outline {
  private static final Set<String> NOT_ROUTINES =
      Set.of(
          "if",
          "for",
          "foreach",
          "while",
          "switch",
          "catch",
          "using",
          "lock",
          "return",
          "sizeof",
          "synchronized",
          "fixed");

  COutline(TokenCursor in) {
    super(in);
  }

  @Override
  protected void step() {
    int from = in.position();
    if (in.take("}")) {
      if (innermost() != null) {
        close(from, in.position());
      }
      return;
    } else if (in.peek().text().startsWith(Term.Name.DIRECTIVE) && !in.peek(1).is("=")) {
      in.next();
      return;
    } else if (in.sees("public", "private", "protected") && in.peek(1).is(":")) {
      in.moveTo(from + 2);
      return;
    }
    List<Token> head = outermost(upTo("{", ";", "}", "=>"));
    int bracket = indexOf(head, "(");
    int assigned = indexOf(head, "=");
    int type =
        indexOf(
            head.subList(afterTemplate(head), head.size()),
            "class",
            "struct",
            "union",
            "interface",
            "record");
    boolean initialiser = assigned >= afterTemplate(head) && indexOf(head, "operator") < 0;
    if (!in.sees("{", "=>") || initialiser || indexOf(head, "enum") >= 0) {
      upTo(";", "}");
      in.take(";");
    } else if (bracket > 0 && isRoutine(head, bracket)) {
      routine(head, bracket, from);
    } else if (type >= 0 && in.take("{")) {
      type(head.subList(afterTemplate(head) + type, head.size()), from);
    } else if (indexOf(head, "namespace", "extern") >= 0 && in.take("{")) {
      open(Definition.Kind.MODULE, head.get(head.size() - 1), from);
    } else if (head.size() > 1
        && head.get(head.size() - 1).isName()
        && (in.sees("=>") || hasGetter())) {
      body(Definition.Kind.GETTER, head.get(head.size() - 1), from);
    } else {
      in.skipGroup();
    }
  }

  private static int afterTemplate(List<Token> head) {
    int open = 0;
    for (int i = 1; i < head.size() && head.get(0).is("template"); i++) {
      open += head.get(i).is("<") ? 1 : head.get(i).is(">") ? -1 : 0;
      if (open == 0) {
        return i + 1;
      }
    }
    return 0;
  }

  private boolean hasGetter() {
    return in.peek(1).is("get") && !in.peek(2).is(";");
  }

  private static boolean isRoutine(List<Token> head, int bracket) {
    return (head.get(bracket - 1).isName() || indexOf(head, "operator") >= 0)
        && head.stream().noneMatch(token -> token.isName() && NOT_ROUTINES.contains(token.text()))
        && indexOf(head.subList(bracket, head.size()), "class") < 0;
  }

  /** The name stands before the last bracket, as an annotation may have one too. */
  private void routine(List<Token> head, int first, int from) {
    int end = indexOf(head.subList(first, head.size()), ":", "throw", "noexcept", "->");
    int bracket = first;
    for (int i = first; i < (end < 0 ? head.size() : first + end); i++) {
      bracket = head.get(i).is("(") ? i : bracket;
    }
    int overloaded = indexOf(head, "operator");
    int name = overloaded < 0 ? bracket - 1 : overloaded;
    Definition routine = body(Definition.Kind.ROUTINE, head.get(name), from);
    routine.qualifier = name > 1 && head.get(name - 1).is("::") ? head.get(name - 2).text() : "";
  }

  private Definition body(Definition.Kind kind, Token name, int from) {
    Definition routine = open(kind, name, from);
    if (in.sees("=>")) {
      upTo(";");
    }
    in.skipGroup();
    close(in.position(), in.position());
    return routine;
  }

  /** A struct of C may have its name after its body, by a typedef. */
  private void type(List<Token> head, int from) {
    int bases = indexOf(head, ":", "extends", "implements", "<");
    List<Token> own = bases < 0 ? head : head.subList(0, bases);
    Token name =
        own.stream()
            .filter(token -> token.isName() && !token.is("final"))
            .reduce((a, b) -> b)
            .orElseThrow();
    if (at(from).is("typedef")) {
      int body = in.position();
      in.moveTo(body - 1);
      in.skipGroup();
      name = in.peek().isName() ? in.peek() : name;
      in.moveTo(body);
    }
    Definition.Kind kind =
        head.get(0).is("struct") ? Definition.Kind.STRUCT : Definition.Kind.CLASS;
    Definition type = open(head.get(0).is("union") ? Definition.Kind.INTERFACE : kind, name, from);
    head.subList(own.size(), head.size()).stream()
        .filter(Token::isName)
        .forEach(base -> type.bases.add(base.text()));
  }
}
