package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.jspecify.annotations.Nullable;

/** The statements of Julia. */
final class JuliaFrontEnd extends EndFrontEnd {
  static final Set<String> OPENERS =
      Set.of(
          "function",
          "if",
          "for",
          "while",
          "try",
          "begin",
          "let",
          "do",
          "struct",
          "module",
          "macro",
          "quote",
          "abstract",
          "primitive");

  private boolean inStruct;

  JuliaFrontEnd(ParsedSource parsed, TokenCursor in) {
    super(parsed, in, new JuliaTerms(in), OPENERS);
  }

  @Override
  protected RoutineDefinition routine(Definition heading) {
    Token first = in.peek();
    boolean block = in.take("function");
    do {
      in.name();
    } while (in.take("."));
    in.expect("(");
    List<Instruction.Declaration> parameters = terms.parameters(")");
    if (in.sees("::") && in.peek(1).text().matches("U?Int.*|Bool")) {
      throw new TokenCursor.Mismatch();
    }
    while (!in.sees("\n", ";", "=")
        && (in.sees("::", "where", "{", "<:")
            || in.peek(-1).is("::")
            || in.peek(-1).is("where")
            || in.peek(-1).is("<:"))) {
      in.skipGroupOrFail();
    }
    Instruction.Sequence body;
    if (block) {
      body = body();
    } else {
      in.expect("=");
      body = block(() -> false);
    }
    return new RoutineDefinition(in.since(first), parameters, List.of(), NumberType.ANY, body);
  }

  @Override
  Instruction.Sequence members(@Nullable Definition owner) {
    inStruct = owner != null && owner.isType();
    return super.members(owner);
  }

  @Override
  protected @Nullable Instruction ownStatement(Token first) {
    if (inStruct && first.isName()) {
      Term.Name field = in.name();
      boolean whole = in.peek(1).text().matches("U?Int.*");
      passStatement();
      return new Instruction.Declaration(
          field.span(),
          field.name(),
          DeclaredType.number(whole ? NumberType.LONG : NumberType.ANY),
          null,
          Set.of(),
          "");
    }
    return switch (in.sees(first.text()) ? first.text() : "") {
      case "for" -> loop(in.next(), false);
      case "begin" -> {
        in.next();
        yield body();
      }
      case "const" -> {
        in.next();
        yield step();
      }
      case "local" -> {
        in.next();
        Term.Name name = in.name();
        Term initial = in.take("=") ? terms.assignment() : null;
        yield ended(
            new Instruction.Declaration(
                in.since(first), name.name(), DeclaredType.ANY, initial, Set.of(), ""));
      }
      case "using", "import", "export", "module" -> {
        while (!in.atEnd() && !in.sees("\n", ";") || in.peek(-1).is(",") && !in.atEnd()) {
          in.next();
        }
        yield nothing();
      }
      case "@" -> macro();
      default -> null;
    };
  }

  /** "a && b" as a statement is an if, and b may be a jump. */
  @Override
  protected Instruction evaluation() {
    Token first = in.peek();
    Term term = terms.assignment();
    if (in.sees("&&", "||")) {
      boolean and = in.next().is("&&");
      if (term instanceof Term.Assignment
          || (and && term instanceof Term.Binary either && either.operator() == Operator.OR)) {
        throw new TokenCursor.Mismatch();
      }
      Instruction jump = in.nested(this::statement);
      in.moveTo(in.position() - (in.peek(-1).is(";") ? 1 : 0));
      return new Instruction.Branch(
          in.since(first), term, and ? jump : nothing(), and ? nothing() : jump);
    } else if (term instanceof Term.Binary guard
        && guard.operator().isConnective()
        && guard.right() instanceof Term.Apply call
        && call.of() instanceof Term.Name name
        && List.of("error", "throw").contains(name.name())) {
      Instruction stop = Instruction.Evaluation.of(call);
      boolean and = guard.operator() == Operator.AND;
      return new Instruction.Branch(
          term.span(), guard.left(), and ? stop : nothing(), and ? nothing() : stop);
    }
    return Instruction.Evaluation.of(term);
  }

  private @Nullable Instruction macro() {
    Token first = in.peek();
    String name = in.peek(1).text();
    if (name.matches("[SM](Matrix|Vector)")) {
      return null;
    }
    in.moveTo(in.position() + 2);
    if (name.equals("assert")) {
      return assertion(first);
    } else if (List.of("inbounds", "simd", "fastmath", "inline").contains(name)) {
      return step();
    } else if (!List.of("info", "warn", "show", "printf").contains(name)) {
      throw new TokenCursor.Mismatch();
    }
    List<Term> shown = new ArrayList<>();
    while (!seesEnd()) {
      shown.add(terms.assignment());
    }
    if (!name.equals("show") && shown.stream().anyMatch(Term.Assignment.class::isInstance)) {
      throw new TokenCursor.Mismatch();
    }
    return ended(Instruction.Evaluation.of(Term.Apply.call(in.since(first), "println", shown)));
  }

  private Instruction loop(Token first, boolean inner) {
    Term variable = terms.postfix();
    if (!in.take("=", "in", "∈")) {
      throw new TokenCursor.Mismatch();
    }
    Term values = terms.term();
    Instruction body = in.take(",") ? in.nested(() -> loop(first, true)) : loopBody();
    return new Instruction.ForEach(in.since(first), variable, null, values, body, inner);
  }
}
