package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;

/** The statements of C, C++, C# and Java. */
final class CFrontEnd extends FrontEnd {
  private final CDeclarations declarations;

  CFrontEnd(ParsedSource parsed, TokenCursor in) {
    super(parsed, in, new CTerms(parsed, in));
    declarations = new CDeclarations((CTerms) terms);
  }

  @Override
  protected RoutineDefinition routine(Definition heading) {
    Token first = in.peek();
    NumberType returns = NumberType.UNSEEN;
    while (in.peek() != heading.name) {
      int start = in.position();
      CDeclarations.Prefix prefix = declarations.prefix();
      if (prefix != null && returns == NumberType.UNSEEN) {
        boolean number =
            prefix.type().kind() == TypeKind.NUMBER || prefix.type().kind() == TypeKind.OBJECT;
        returns = number && !in.sees("*") ? prefix.type().numbers() : NumberType.ANY;
      }
      in.moveTo(start);
      in.skipGroupOrFail();
    }
    in.next();
    boolean getter = heading.kind() == Definition.Kind.GETTER;
    List<Instruction.Declaration> parameters = getter ? List.of() : declarations.parameters();
    in.skip("const", "noexcept", "override", "final");
    if (in.take("->")) {
      returns =
          Optional.ofNullable(((CTerms) terms).types.type())
              .orElseThrow(TokenCursor.Mismatch::new)
              .numbers();
    }
    for (boolean throwing = in.take("throws");
        throwing && (in.peek().isName() || in.sees(",", ".")); ) {
      in.next();
    }
    boolean accessors = getter && in.take("{") && in.take("get");
    Instruction.Sequence body;
    if (in.sees("=>")) {
      Token arrow = in.next();
      Term value = terms.assignment();
      body =
          new Instruction.Sequence(
              in.since(arrow),
              List.of(ended(new Instruction.Jump(in.since(arrow), Instruction.Exit.RETURN, value))),
              false);
    } else {
      body = braces();
    }
    while (accessors && !in.atEnd()) {
      in.next();
    }
    return new RoutineDefinition(in.since(first), parameters, List.of(), returns, body);
  }

  @Override
  protected void recover() {
    boolean closed;
    do {
      closed =
          in.sees(";", "}")
              || in.peek().text().startsWith("#")
              || (in.sees("{")
                  && !in.peek(-1).is("=")
                  && !in.peek(-1).is("->")
                  && !in.peek(-1).is("=>"));
      in.skipGroup();
    } while (!closed && !in.atEnd() && !in.sees("}") && in.peek().kind() != Token.Kind.DEFINITION);
  }

  @Override
  protected boolean mayJump(List<Token> statement) {
    return !statement.get(0).isName()
        && statement.get(0).nesting() <= 0
        && !statement.get(0).is("*");
  }

  @Override
  protected boolean seesEnd() {
    return in.sees(";") || (in.atEnd() && excerpt);
  }

  @Override
  protected void passStatement() {
    while (!in.atEnd() && !in.sees(";")) {
      in.skipGroup();
    }
  }

  private Instruction.Sequence braces() {
    Token first = in.peek();
    in.expect("{");
    List<Instruction> steps = block(() -> in.sees("}")).steps();
    close("}");
    return new Instruction.Sequence(in.since(first), steps, true);
  }

  @Override
  protected Instruction statement() {
    Token first = in.peek();
    return switch (in.sees(first.text()) ? first.text() : "") {
      case "{" -> isPastedInitialiser() ? ended(evaluation()) : braces();
      case ";" -> ended(nothing());
      case "}" -> {
        close(excerpt ? "}" : "");
        yield nothing();
      }
      case "if" -> {
        in.next();
        in.take("constexpr");
        Term condition = bracketed();
        Instruction then = step();
        Instruction otherwise = in.take("else") ? step() : nothing();
        yield new Instruction.Branch(in.since(first), condition, then, otherwise);
      }
      case "while" -> {
        in.next();
        Term condition = bracketed();
        Instruction body = step();
        yield new Instruction.While(in.since(first), condition, body, nothing(), false);
      }
      case "do" -> {
        in.next();
        Instruction body = step();
        in.expect("while");
        Term condition = bracketed();
        yield ended(new Instruction.While(in.since(first), condition, body, nothing(), true));
      }
      case "for", "foreach" -> loop();
      case "switch" -> cases();
      case "return" -> jump(Instruction.Exit.RETURN);
      case "break" -> jump(Instruction.Exit.BREAK);
      case "continue" -> jump(Instruction.Exit.CONTINUE);
      case "throw" -> jump(Instruction.Exit.STOP);
      case "enum" -> ended(sequence(first, declarations.enumerators()));
      default -> other(first);
    };
  }

  private boolean isPastedInitialiser() {
    int start = in.position();
    in.skipGroup();
    boolean statements = Outline.indexOf(in.readSince(start), ";") >= 0;
    in.moveTo(start);
    return excerpt && start == 0 && !statements;
  }

  private Instruction other(Token first) {
    if (in.sees("public", "private", "protected") && in.peek(1).is(":")) {
      in.moveTo(in.position() + 2);
      return nothing();
    } else if (in.sees("assert") && terms.spelling.reserved.contains("assert")) {
      return assertion(in.next());
    } else if (in.sees("typedef")
        || (in.sees("using") && !in.peek(1).is("(") && !in.peek(1).is("var"))) {
      // The names of types are gathered from the whole file.
      int start = in.position();
      passStatement();
      if (Outline.indexOf(in.readSince(start), "{") >= 0) {
        throw new TokenCursor.Mismatch();
      }
      return ended(nothing());
    }
    return ended(simple(first));
  }

  /** A declaration, or expressions with commas between them. */
  private Instruction simple(Token first) {
    List<Instruction> steps = new ArrayList<>(declarations.variables());
    if (!steps.isEmpty()) {
      return sequence(first, steps);
    }
    List<Term> parts = new ArrayList<>();
    do {
      parts.add(terms.assignment());
    } while (in.take(","));
    if (parts.size() > 1
        && parts.get(0) instanceof Term.Binary shift
        && shift.operator() == Operator.SHIFT) {
      // Eigen's k << a, b, c, d;
      parts.set(0, shift.right());
      Term entries =
          new Term.Items(
              shift.right().span().to(in.peek(-1).span()), Term.Series.INITIALISER, parts);
      return Instruction.Evaluation.of(
          new Term.Binary(in.since(first), Operator.SHIFT, shift.left(), entries));
    }
    boolean lastOfPasted =
        excerpt && (in.atEnd() || (in.sees(";") && in.peek(1).kind() == Token.Kind.END));
    if (!lastOfPasted && !parts.stream().allMatch(CFrontEnd::hasEffect)) {
      // It has been misread, or an operator means something else here.
      throw new TokenCursor.Mismatch();
    }
    return sequence(first, parts.stream().map(Instruction.Evaluation::of).toList());
  }

  private static boolean hasEffect(Term term) {
    if (term instanceof Term.Binary binary) {
      return binary.operator() == Operator.SHIFT
          || (binary.operator().isConnective() && hasEffect(binary.right()));
    }
    return term instanceof Term.Assignment
        || term instanceof Term.Apply
        || (term instanceof Term.Unary cast
            && cast.action() == UnaryAction.BRACKET
            && !(cast.operand() instanceof Term.Binary));
  }

  private Instruction loop() {
    Token first = in.next();
    in.expect("(");
    Instruction start = in.sees(";") ? nothing() : simple(in.peek());
    if (start instanceof Instruction.Declaration variable && in.take(":", "in")) {
      Term values = terms.term();
      in.expect(")");
      Instruction body = step();
      return new Instruction.ForEach(
          in.since(first),
          new Term.Name(variable.span(), variable.name()),
          variable,
          values,
          body,
          false);
    }
    in.expect(";");
    Term condition = in.sees(";") ? new Term.Name(first.span(), "true") : terms.term();
    in.expect(";");
    Instruction advance = in.sees(")") ? nothing() : simple(in.peek());
    in.expect(")");
    Instruction body = step();
    return new Instruction.Sequence(
        in.since(first),
        List.of(start, new Instruction.While(in.since(first), condition, body, advance, false)),
        true);
  }

  /** Each case runs on into those below it until a break, unless it has an arrow. */
  private Instruction cases() {
    Token first = in.next();
    Term subject = bracketed();
    in.expect("{");
    List<List<Term>> labels = new ArrayList<>();
    List<Instruction> bodies = new ArrayList<>();
    boolean arrows = false;
    while (in.sees("case", "default")) {
      List<Term> own = new ArrayList<>();
      for (boolean more = in.next().is("case"); more; more = in.take(",")) {
        own.add(terms.binary(0));
      }
      labels.add(own);
      arrows = in.sees("->");
      in.expect(arrows ? "->" : ":");
      bodies.add(block(() -> in.sees("case", "default", "}")));
    }
    close("}");
    List<SwitchCase> cases = new ArrayList<>();
    for (int i = 0; i < bodies.size(); i++) {
      cases.add(
          new SwitchCase(
              labels.get(i),
              new Instruction.Sequence(
                  bodies.get(i).span(), bodies.subList(i, arrows ? i + 1 : bodies.size()), true)));
    }
    return new Instruction.Breakable(in.since(first), chain(subject, cases));
  }
}
