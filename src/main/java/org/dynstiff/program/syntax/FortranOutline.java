package org.dynstiff.program.syntax;

import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Collectors;

/** The program units, derived types and interfaces of Fortran, each up to its own end. */
final class FortranOutline extends Outline {
  private static final Pattern END =
      Pattern.compile("end(| ?(subroutine|function|module|program|interface|type)( \\S+)*)");

  FortranOutline(TokenCursor in) {
    super(in);
  }

  @Override
  protected void step() {
    in.skip("\n", ";");
    if (in.peek().kind() == Token.Kind.NUMBER) {
      in.next();
    }
    int from = in.position();
    List<Token> head = outermost(upTo("\n", ";"));
    if (head.isEmpty() || indexOf(head, "=") >= 0) {
      return;
    }
    Token first = head.get(0);
    Token last = head.get(head.size() - 1);
    int routine = indexOf(head, "subroutine", "function") + 1;
    if (first.text().startsWith("end")) {
      if (innermost() != null
          && END.matcher(head.stream().map(Token::text).collect(Collectors.joining(" ")))
              .matches()) {
        close(from, in.position());
      }
    } else if (routine > 0
        && routine < head.size()
        && head.get(routine).isName()
        && indexOf(head, "::") < 0) {
      open(Definition.Kind.ROUTINE, head.get(routine), from);
    } else if (first.is("program") || (first.is("module") && head.size() == 2)) {
      open(Definition.Kind.MODULE, last, from);
    } else if (first.is("interface") || (first.is("abstract") && last.is("interface"))) {
      open(Definition.Kind.INTERFACE, last, from);
    } else if (first.is("type") && head.size() > 1 && last.isName() && !head.get(1).is("(")) {
      open(Definition.Kind.STRUCT, last, from);
    }
  }
}
