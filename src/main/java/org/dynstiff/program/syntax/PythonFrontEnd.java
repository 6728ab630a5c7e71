package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import org.dynstiff.program.language.NumberType;
import org.jspecify.annotations.Nullable;

/** The statements of Python. */
final class PythonFrontEnd extends FrontEnd {
  private boolean inClass;

  PythonFrontEnd(ParsedSource parsed, TokenCursor in) {
    super(parsed, in, new PythonTerms(in));
  }

  @Override
  protected RoutineDefinition routine(Definition heading) {
    while (!in.sees("def")) {
      in.skipGroupOrFail();
    }
    Token first = in.next();
    in.name();
    in.expect("(");
    List<Instruction.Declaration> parameters = terms.parameters(")");
    while (!in.sees(":")) {
      in.skipGroupOrFail();
    }
    Instruction.Sequence body = suite(first);
    if (parsed.uses().mentions(body.span(), "yield")) {
      throw new TokenCursor.Mismatch();
    }
    return new RoutineDefinition(in.since(first), parameters, List.of(), NumberType.ANY, body);
  }

  @Override
  Instruction.Sequence members(@Nullable Definition owner) {
    inClass = owner != null;
    return super.members(owner);
  }

  /** An unreadable heading takes its indented lines with it. */
  @Override
  protected void recover() {
    int column = in.peek().column();
    do {
      in.skipLine();
      in.skip("\n");
    } while (in.peek().column() > column);
  }

  @Override
  protected boolean mayJump(List<Token> statement) {
    return statement.get(0).kind() == Token.Kind.SIGN && statement.get(0).nesting() <= 0;
  }

  private Instruction.Sequence suite(Token heading) {
    in.expect(":");
    return in.sees("\n")
        ? block(() -> in.peek().column() <= heading.column())
        : block(() -> in.peek(-1).is("\n"));
  }

  private boolean continues(Token heading, String word) {
    return in.sees(word) && in.peek().column() == heading.column();
  }

  @Override
  protected Instruction statement() {
    Token first = in.peek();
    return switch (first.isName() ? first.text() : "") {
      case "if" -> branch();
      case "for" -> {
        in.next();
        Term variable = ((PythonTerms) terms).targets();
        in.expect("in");
        Term values = terms.tuple();
        Instruction body = suite(first);
        yield new Instruction.ForEach(in.since(first), variable, null, values, body, false);
      }
      case "while" -> {
        in.next();
        Term condition = terms.term();
        Instruction body = suite(first);
        yield new Instruction.While(in.since(first), condition, body, nothing(), false);
      }
      case "try", "except", "finally", "with" -> guarded(first);
      case "import", "from" -> ended(imports(first));
      case "pass" -> {
        in.next();
        yield ended(nothing());
      }
      case "assert" -> assertion(in.next());
      case "return" -> jump(Instruction.Exit.RETURN);
      case "break" -> jump(Instruction.Exit.BREAK);
      case "continue" -> jump(Instruction.Exit.CONTINUE);
      case "raise" -> jump(Instruction.Exit.STOP);
      default -> ended(annotated(first));
    };
  }

  /** What the heading of such a block names or calls is not read. */
  private Instruction guarded(Token first) {
    in.next();
    int start = in.position();
    while (!in.sees(":")) {
      in.skipGroupOrFail();
    }
    Instruction heading = in.position() == start ? nothing() : unreadable(start);
    if (heading instanceof Instruction.Unreadable unread) {
      List<String> named =
          unread.names().stream()
              .filter(name -> new NameUses(in.readSince(start)).follows(name, "as"))
              .toList();
      heading =
          new Instruction.Unreadable(
              unread.span(), first.is("with") ? unread.names() : List.of(), named, false, false);
    }
    Instruction whole = sequence(first, List.of(heading, suite(first)));
    return first.is("with") || first.is("finally")
        ? whole
        : new Instruction.Uncertain(in.since(first), whole);
  }

  private Instruction imports(Token first) {
    String module = "";
    if (in.take("from")) {
      module = dotted() + ".";
    }
    in.expect("import");
    boolean bracketed = in.take("(");
    List<Instruction> imports = new ArrayList<>();
    do {
      String name = in.take("*") ? Instruction.Import.ALL : dotted();
      boolean renamed = in.take("as");
      String alias = renamed ? in.name().name() : name.replaceFirst("\\..*", "");
      imports.add(
          new Instruction.Import(in.since(first), alias, module + (renamed ? name : alias)));
    } while (in.take(",") && !in.sees(")"));
    if (bracketed) {
      in.expect(")");
    }
    return sequence(first, imports);
  }

  private String dotted() {
    StringBuilder path = new StringBuilder();
    while (in.sees(".") || (in.peek().isName() && !in.sees("import", "as"))) {
      path.append(in.next().text());
    }
    return path.toString();
  }

  /** An expression or assignment, whose target may have a type after a colon. */
  private Instruction annotated(Token first) {
    Term term = terms.assignment();
    if (!in.take(":")) {
      return Instruction.Evaluation.of(term);
    }
    terms.term();
    Term value = in.take("=") ? terms.assignment() : null;
    if (inClass && term instanceof Term.Name field) {
      return Instruction.Declaration.untyped(field, value, Set.of());
    }
    return value == null
        ? nothing()
        : Instruction.Evaluation.of(
            new Term.Assignment(in.since(first), term, null, value, Term.Manner.PLAIN));
  }

  private Instruction branch() {
    Token first = in.next();
    Term condition = terms.term();
    Instruction then = suite(first);
    Instruction otherwise = nothing();
    if (continues(first, "elif")) {
      otherwise = in.nested(this::branch);
    } else if (continues(first, "else")) {
      otherwise = suite(in.next());
    }
    return new Instruction.Branch(in.since(first), condition, then, otherwise);
  }
}
