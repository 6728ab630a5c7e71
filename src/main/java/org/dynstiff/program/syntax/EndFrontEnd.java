package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dynstiff.program.language.LanguageRule;
import org.jspecify.annotations.Nullable;

/** The statements that MATLAB and Julia share, whose blocks close with end. */
abstract class EndFrontEnd extends FrontEnd {
  static final String[] ENDS = {
    "end", "endif", "endfor", "endwhile", "endswitch", "endfunction", "end_try_catch"
  };

  private final Set<String> openers;

  EndFrontEnd(ParsedSource parsed, TokenCursor in, TermParser terms, Set<String> openers) {
    super(parsed, in, terms);
    this.openers = openers;
  }

  /**
   * A statement that the other language does not have; null, with the cursor unmoved, if this is
   * none.
   */
  protected abstract @Nullable Instruction ownStatement(Token first);

  @Override
  protected boolean mayJump(List<Token> statement) {
    Token first = statement.get(0);
    return !(first.isName() || first.nesting() > 0 || first.is("@"))
        || Outline.outermost(statement).stream()
            .anyMatch(
                token ->
                    token.isName()
                        && (openers.contains(token.text())
                            || terms.spelling.reserved.contains(token.text())
                            || List.of(ENDS).contains(token.text())));
  }

  @Override
  protected boolean seesEnd() {
    return super.seesEnd() || in.sees(",", "end", "else", "elseif");
  }

  protected Instruction.Sequence body() {
    Instruction.Sequence body = block(() -> in.sees(ENDS));
    close(ENDS);
    return body;
  }

  @Override
  protected Instruction statement() {
    Token first = in.peek();
    if (in.take(",") || (excerpt && in.take(ENDS))) {
      return nothing();
    }
    Instruction own = ownStatement(first);
    if (own != null) {
      return own;
    }
    return switch (first.isName() ? first.text() : "") {
      case "if" -> branch();
      case "while" -> {
        in.next();
        Term condition = terms.term();
        Instruction body = loopBody();
        yield new Instruction.While(in.since(first), condition, body, nothing(), false);
      }
      case "try" -> attempt(in.next());
      case "end" -> throw new TokenCursor.Mismatch();
      case "return" -> jump(Instruction.Exit.RETURN);
      case "break" -> jump(Instruction.Exit.BREAK);
      case "continue" -> jump(Instruction.Exit.CONTINUE);
      default -> ended(evaluation());
    };
  }

  protected Instruction loopBody() {
    Instruction.Sequence body = body();
    return new Instruction.Sequence(
        body.span(), body.steps(), terms.language.has(LanguageRule.LOOPS_HAVE_SCOPE));
  }

  private Instruction attempt(Token first) {
    List<Instruction> parts = new ArrayList<>();
    do {
      if (in.peek(-1).is("catch") && in.peek().isName() && in.peek(1).is("\n")) {
        in.next();
      }
      Instruction part = block(() -> in.sees(ENDS) || in.sees("catch", "finally"));
      parts.add(new Instruction.Uncertain(in.since(first), part));
    } while (in.take("catch", "finally"));
    close(ENDS);
    return sequence(first, parts);
  }

  private Instruction branch() {
    Token first = in.next();
    Term condition = terms.term();
    Instruction then = block(() -> in.sees(ENDS) || in.sees("else", "elseif"));
    if (in.sees("elseif")) {
      Instruction rest = in.nested(this::branch);
      return new Instruction.Branch(in.since(first), condition, then, rest);
    }
    in.take("else");
    Instruction otherwise = body();
    return new Instruction.Branch(in.since(first), condition, then, otherwise);
  }
}
