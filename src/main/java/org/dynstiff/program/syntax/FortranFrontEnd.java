package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.program.language.NumberType;
import org.jspecify.annotations.Nullable;

/** The statements of Fortran, in free or fixed form. */
final class FortranFrontEnd extends FrontEnd {
  /** An unreadable statement that starts so can change only what it names. */
  private static final Set<String> CONTAINED =
      Set.of(
          "call",
          "read",
          "open",
          "close",
          "rewind",
          "print",
          "write",
          "inquire",
          "flush",
          "allocate",
          "where");

  private final FortranDeclarations declarations;

  /** The statements about implicit types and modules, which come before all declarations. */
  private final List<Instruction> preamble = new ArrayList<>();

  /** The label of the last statement that had one, at which a numbered loop ends. */
  private String label = "";

  /** Until the first statement that is carried out, f(x) = ... may define a function. */
  private boolean specifying;

  FortranFrontEnd(ParsedSource parsed, TokenCursor in) {
    super(parsed, in, new FortranTerms(parsed.source().language(), in));
    declarations = new FortranDeclarations(terms);
  }

  @Override
  protected RoutineDefinition routine(Definition heading) {
    Token first = in.peek();
    String[] prefixes = {"pure", "impure", "elemental", "recursive"};
    in.skip(prefixes);
    NumberType type = declarations.typeName();
    in.skip(prefixes);
    boolean function = in.next().is("function");
    Term.Name name = in.name();
    List<Instruction.Declaration> parameters = in.take("(") ? terms.parameters(")") : List.of();
    parameters.forEach(dummy -> declarations.addDummy(new Term.Name(dummy.span(), dummy.name())));
    Term.Name output = name;
    while (in.sees("result", "bind")) {
      output =
          in.next().is("result") ? new Term.Name(in.peek(1).span(), in.peek(1).text()) : output;
      in.skipGroup();
    }
    if (function) {
      declarations.setType(output, Objects.requireNonNullElse(type, NumberType.ANY));
    }
    ended(nothing());
    specifying = heading.parent() == null;
    Instruction.Sequence body = withDeclarations(block(this::seesClose));
    in.take(in.peek().kind() == Token.Kind.NUMBER ? in.peek().text() : "");
    closeBlock(function ? "function" : "subroutine");
    return new RoutineDefinition(
        in.since(first),
        parameters,
        function ? List.of(output.name()) : List.of(),
        NumberType.ANY,
        body);
  }

  @Override
  Instruction.Sequence excerpt() {
    return withDeclarations(super.excerpt());
  }

  @Override
  Instruction.Sequence members(@Nullable Definition owner) {
    return withDeclarations(super.members(owner));
  }

  private Instruction.Sequence withDeclarations(Instruction.Sequence body) {
    return new Instruction.Sequence(
        body.span(),
        Stream.of(preamble, declarations.all(), body.steps()).flatMap(List::stream).toList(),
        false);
  }

  @Override
  protected boolean mayJump(List<Token> statement) {
    TokenCursor start = new TokenCursor(statement);
    return !(assigns(start) || CONTAINED.contains(statement.get(0).text()))
        || (start.sees("where") && Outline.indexOf(Outline.outermost(statement), "=") < 0)
        || statement.stream()
            .anyMatch(token -> token.is("err") || token.is("end") || token.is("=>"));
  }

  @Override
  protected Instruction directive(Token line) {
    return include(line.span(), line.text().matches("(?s)#\\s*include.*"));
  }

  /** One that stands before a declaration can hold nothing but declarations. */
  private Instruction include(TextSpan span, boolean isInclude) {
    int start = in.position();
    while (in.sees("\n", "include")
        || in.peek().kind() == Token.Kind.QUOTED
        || in.peek().kind() == Token.Kind.DIRECTIVE) {
      in.next();
    }
    boolean declares =
        !assigns(in)
            && (in.sees("dimension", "common", "parameter", "implicit")
                || terms.spelling.type(in.peek().text()) != null);
    in.moveTo(start);
    if (!isInclude || !declares) {
      return new Instruction.Unreadable(span, List.of(), List.of(), true, true);
    }
    preamble.add(new Instruction.Implicit(span, Map.of()));
    return new Instruction.Assumed(
        span,
        parsed.source().quote(span) + " declares only real variables, with storage of their own");
  }

  private boolean seesClose() {
    int start = in.position();
    if (in.peek().kind() == Token.Kind.NUMBER) {
      in.next();
    }
    boolean closes =
        in.peek().isName()
            && in.peek().text().matches("end(if|do|select|subroutine|function|program|module)?")
            && !assigns(in);
    in.moveTo(start);
    return closes;
  }

  /** An end must be that of its opener, and may repeat its name. */
  private void closeBlock(String opener) {
    if (in.peek().kind() == Token.Kind.NUMBER) {
      label = in.next().text();
    }
    if (in.take("end")) {
      if (!in.take(opener) && !List.of("function", "subroutine").contains(opener)) {
        throw new TokenCursor.Mismatch();
      }
    } else {
      close("end" + opener);
    }
    if (in.peek().isName()) {
      in.next();
    }
    ended(nothing());
  }

  @Override
  protected Instruction statement() {
    Token first = in.peek();
    if (excerpt && seesClose()) {
      passStatement();
      return nothing();
    } else if (first.kind() == Token.Kind.NUMBER
        && (in.position() == 0 || in.peek(-1).is("\n"))
        && in.peek(1).isName()) {
      in.next();
      Instruction labelled = step();
      label = first.text();
      return labelled;
    } else if (first.isName() && in.peek(1).is(":")) {
      in.moveTo(in.position() + 2);
    }
    if (assigns(in)) {
      return ended(assignment());
    } else if (declarations.read() || specification()) {
      return ended(nothing());
    }
    specifying &= in.sees("include", "format");
    return switch (in.peek().text()) {
      case "if" -> branch();
      case "do" -> loop();
      case "select" -> cases();
      case "forall" -> throw new TokenCursor.Mismatch();
      case "allocate" -> ended(allocation());
      case "call" -> {
        in.next();
        Term called = terms.postfix();
        yield ended(
            Instruction.Evaluation.of(
                called instanceof Term.Apply
                    ? called
                    : new Term.Apply(called.span(), called, List.of(), Term.Brackets.ROUND)));
      }
      case "include" -> {
        passStatement();
        yield include(in.since(first), true);
      }
      case "print", "write" -> output();
      case "format", "continue", "deallocate", "contains" -> {
        passStatement();
        yield nothing();
      }
      case "return" -> jump(Instruction.Exit.RETURN);
      case "exit" -> jump(Instruction.Exit.BREAK);
      case "cycle" -> jump(Instruction.Exit.CONTINUE);
      case "stop", "error" -> jump(Instruction.Exit.STOP);
      default -> {
        if (!excerpt) {
          throw new TokenCursor.Mismatch();
        }
        yield ended(evaluation());
      }
    };
  }

  /** Reads implicit, use and the heading of a program; false if this is none of them. */
  private boolean specification() {
    Token first = in.peek();
    if (in.take("implicit")) {
      Map<Character, NumberType> letters = declarations.implicitLetters();
      preamble.add(new Instruction.Implicit(in.since(first), letters));
    } else if (excerpt && in.take("program", "module")) {
      in.name();
      preamble.add(new Instruction.Implicit(in.since(first), Map.of('i', NumberType.INTEGER)));
    } else if (in.take("use")) {
      use(first);
    } else {
      return false;
    }
    return true;
  }

  private void use(Token first) {
    specifying = false;
    if (in.take(",")) {
      in.name();
    }
    in.take("::");
    String module = in.name().name();
    if (in.sees(",") && in.peek(1).is("only") && in.peek(2).is(":")) {
      in.moveTo(in.position() + 2);
    } else {
      preamble.add(
          new Instruction.Import(
              in.since(first), Instruction.Import.ALL, module + "." + Instruction.Import.ALL));
    }
    while (in.take(",", ":") && in.peek().isName()) {
      String alias = in.name().name();
      String name = in.take("=>") ? in.name().name() : alias;
      preamble.add(new Instruction.Import(in.since(first), alias, module + "." + name));
    }
  }

  /** Fortran reserves no word, so a variable may be called real or do. */
  private static boolean assigns(TokenCursor in) {
    int start = in.position();
    boolean named = in.next().isName();
    while (in.sees("(", "%")) {
      in.take("%");
      in.skipGroup();
    }
    boolean assigns = named && in.sees("=");
    in.moveTo(start);
    return assigns;
  }

  private Instruction assignment() {
    Token first = in.peek();
    specifying &=
        in.peek(1).is("(") && in.peek(2).isName() && !declarations.mayBeArray(first.text());
    if (!specifying) {
      return evaluation();
    }
    Term.Name name = in.name();
    in.next();
    List<Instruction.Declaration> parameters = terms.parameters(")");
    in.expect("=");
    Term function = terms.lambda(first, parameters);
    return Instruction.Evaluation.of(
        new Term.Assignment(in.since(first), name, null, function, Term.Manner.PLAIN));
  }

  /**
   * Output changes only the variables of its loops and options, unless it calls a routine of this
   * file.
   */
  private Instruction output() {
    int start = in.position();
    passStatement();
    Instruction.Unreadable whole = unreadable(start);
    NameUses uses = new NameUses(in.readSince(start));
    if (whole.jumps() || whole.names().stream().anyMatch(name -> !parsed.named(name).isEmpty())) {
      return whole;
    }
    List<String> assigned =
        whole.names().stream()
            .filter(
                name ->
                    !uses.places(name).isEmpty()
                        && (isLoopVariable(in.readSince(start), name) || uses.follows(name, "=")))
            .toList();
    return assigned.isEmpty()
        ? nothing()
        : new Instruction.Unreadable(whole.span(), List.of(), assigned, false, false);
  }

  private static boolean isLoopVariable(List<Token> statement, String name) {
    return IntStream.range(1, statement.size())
        .anyMatch(i -> statement.get(i).is("=") && statement.get(i - 1).is(name));
  }

  private Instruction allocation() {
    Token first = in.next();
    in.expect("(");
    List<Instruction> steps = new ArrayList<>();
    for (Term item : terms.list(")")) {
      if (item instanceof Term.Apply array && array.of() instanceof Term.Name name) {
        DeclaredType type =
            new DeclaredType("", TypeKind.NATIVE, NumberType.ANY, array.arguments());
        steps.add(
            new Instruction.Declaration(
                item.span(), name.name(), type, null, Set.of(Instruction.Trait.POINTER), ""));
      } else if (!(item instanceof Term.Keyword option && option.name().equals("stat"))) {
        throw new TokenCursor.Mismatch();
      }
    }
    return sequence(first, steps);
  }

  private Instruction body(String opener) {
    Instruction body = block(this::seesClose);
    closeBlock(opener);
    return body;
  }

  private Instruction branch() {
    Token first = in.next();
    Term condition = bracketed();
    if (!in.sees("then") || assigns(in)) {
      Instruction then = in.nested(this::statement);
      return new Instruction.Branch(in.since(first), condition, then, nothing());
    }
    in.next();
    Instruction then = block(() -> seesClose() || (in.sees("else", "elseif") && !assigns(in)));
    Instruction otherwise =
        in.sees("elseif") || (in.take("else") && in.sees("if"))
            ? in.nested(this::branch)
            : body("if");
    return new Instruction.Branch(in.since(first), condition, then, otherwise);
  }

  private Instruction loop() {
    Token first = in.next();
    String last = in.peek().kind() == Token.Kind.NUMBER ? in.next().text() : "";
    in.take(",");
    if (seesEnd() || (in.sees("while") && in.peek(1).is("("))) {
      Term condition = in.take("while") ? bracketed() : new Term.Name(first.span(), ".true.");
      Instruction body = loopBody(last);
      return new Instruction.While(in.since(first), condition, body, nothing(), false);
    } else if (in.sees("concurrent") && in.peek(1).is("(")) {
      in.moveTo(in.position() + 2);
      return concurrent(first);
    }
    Term variable = in.name();
    in.expect("=");
    Term values = ((FortranTerms) terms).bounds();
    Instruction body = loopBody(last);
    return new Instruction.ForEach(in.since(first), variable, null, values, body, false);
  }

  /** Its variables are its own, and its passes may come in any order. */
  private Instruction concurrent(Token first) {
    Term.Name name = in.name();
    in.expect("=");
    Term values = terms.sliceOrTerm();
    Instruction body;
    if (in.take(",")) {
      body = in.nested(() -> concurrent(first));
    } else {
      in.expect(")");
      body = loopBody("");
    }
    Instruction.Declaration own =
        new Instruction.Declaration(
            name.span(), name.name(), DeclaredType.number(NumberType.INTEGER), null, Set.of(), "");
    return new Instruction.ForEach(in.since(first), name, own, values, body, false);
  }

  private Instruction loopBody(String last) {
    ended(nothing());
    label = "";
    Instruction body = block(() -> seesClose() || (!last.isEmpty() && label.equals(last)));
    if (last.isEmpty() || !label.equals(last)) {
      closeBlock("do");
    }
    return body;
  }

  private Instruction cases() {
    in.next();
    in.expect("case");
    Term subject = bracketed();
    List<SwitchCase> cases = new ArrayList<>();
    for (in.skip("\n", ";"); in.take("case"); ) {
      List<Term> labels = in.take("(") ? terms.list(")") : List.of();
      in.take("default");
      cases.add(
          new SwitchCase(labels, block(() -> seesClose() || (in.sees("case") && !assigns(in)))));
    }
    closeBlock("select");
    return chain(subject, cases);
  }
}
