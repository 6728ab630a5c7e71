package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.formula.Limits;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.jspecify.annotations.Nullable;

/**
 * What the readers of statements share. Every token belongs to a statement, and one that cannot be
 * read is kept, as unreadable.
 */
abstract class FrontEnd {
  private static final Set<String> JUMPS =
      Set.of(
          "goto",
          "return",
          "break",
          "continue",
          "else",
          "elif",
          "elseif",
          "case",
          "yield",
          "await",
          "eval",
          "evalc",
          "exec",
          "load",
          "global",
          "nonlocal",
          "persistent",
          "struct",
          "class",
          "union",
          "typedef",
          "asm",
          "__asm__");

  protected final ParsedSource parsed;
  protected final TokenCursor in;
  protected final TermParser terms;

  /** Whether these are chosen lines, which may start or end inside a block. */
  protected boolean excerpt;

  FrontEnd(ParsedSource parsed, TokenCursor in, TermParser terms) {
    this.parsed = parsed;
    this.in = in;
    this.terms = terms;
  }

  /** Reads one statement, or throws a mismatch. */
  protected abstract Instruction statement();

  /** Reads the routine that the tokens are. */
  protected abstract RoutineDefinition routine(Definition heading);

  /** Whether an unreadable statement may be more than an assignment or a call. */
  protected abstract boolean mayJump(List<Token> statement);

  /** Moves past the statement that starts here. */
  protected void recover() {
    do {
      in.skipGroup();
    } while (!in.atEnd() && !in.sees("\n", ";"));
  }

  Optional<RoutineDefinition> routineOf(Definition heading) {
    try {
      RoutineDefinition routine = routine(heading);
      in.skip("\n", ";");
      return Optional.of(routine).filter(whole -> in.atEnd());
    } catch (TokenCursor.Mismatch e) {
      return Optional.empty();
    }
  }

  /** The tokens as one expression. */
  Optional<Term> wholeTerm() {
    try {
      return Optional.of(terms.term()).filter(term -> in.atEnd());
    } catch (TokenCursor.Mismatch e) {
      return Optional.empty();
    }
  }

  Instruction.Sequence excerpt() {
    excerpt = true;
    return block(() -> false);
  }

  /** The body of a type or module, or for null of a file. */
  Instruction.Sequence members(@Nullable Definition owner) {
    return block(() -> false);
  }

  /** Statements up to the end of the text, or to where a block closes. */
  protected Instruction.Sequence block(BooleanSupplier closes) {
    Token first = in.peek();
    List<Instruction> steps = new ArrayList<>();
    for (in.skip("\n", ";"); !in.atEnd() && !closes.getAsBoolean(); in.skip("\n", ";")) {
      steps.add(step());
    }
    return new Instruction.Sequence(in.since(first), steps, false);
  }

  /** Takes what closes a block. Only chosen lines may end without it. */
  protected void close(String... words) {
    if (!in.take(words) && !(excerpt && in.atEnd())) {
      throw new TokenCursor.Mismatch();
    }
  }

  protected Instruction step() {
    int start = in.position();
    Token first = in.peek();
    if (first.kind() == Token.Kind.DEFINITION) {
      return new Instruction.Nested(in.next().span(), first.text());
    } else if (first.kind() == Token.Kind.DIRECTIVE) {
      in.next();
      return directive(first);
    }
    try {
      return in.nested(() -> in.sees("#if", "#ifnot") ? conditional() : statement());
    } catch (TokenCursor.Mismatch e) {
      in.moveTo(start);
      recover();
      return unreadable(start);
    }
  }

  /** An include among statements could hold any. Above pasted ones it is taken for a header. */
  protected Instruction directive(Token line) {
    boolean header =
        excerpt
            && in.readSince(0).stream()
                .allMatch(token -> token.kind() == Token.Kind.DIRECTIVE || token.is("\n"));
    return header && line.text().matches("(?s)#\\s*include\\s*(<.*|\".*\\.h\\w*\".*)")
        ? nothing()
        : new Instruction.Unreadable(line.span(), List.of(), List.of(), true, true);
  }

  protected Instruction.Unreadable unreadable(int start) {
    List<Token> read = in.readSince(start);
    NameUses uses = new NameUses(read);
    List<String> names = read.stream().filter(Token::isName).map(Token::text).distinct().toList();
    List<Token> outer = Outline.outermost(read);
    int sign = Outline.indexOf(outer, "=");
    Stream<Token> targets =
        sign < 0 ? Stream.of(read.get(0)) : read.subList(0, read.indexOf(outer.get(sign))).stream();
    boolean obscure =
        read.stream().mapToInt(Token::nesting).sum() != 0
            || read.stream()
                .anyMatch(
                    token ->
                        token.kind().compareTo(Token.Kind.DIRECTIVE) >= 0
                            || (token.kind() == Token.Kind.SIGN && token.text().startsWith("#")));
    return new Instruction.Unreadable(
        in.since(read.get(0)),
        names,
        Stream.concat(
                targets.filter(Token::isName).map(Token::text),
                names.stream()
                    .filter(
                        name ->
                            !uses.changes(name).isEmpty() || (sign < 0 && declares(read, name))))
            .distinct()
            .toList(),
        read.stream().anyMatch(token -> token.is("(")),
        obscure || mayJump(read) || names.stream().anyMatch(JUMPS::contains));
  }

  /** A name that follows another, or a type's last sign, may be declared or read in there. */
  private static boolean declares(List<Token> read, String name) {
    return IntStream.range(1, read.size())
        .anyMatch(
            i ->
                read.get(i).is(name)
                    && (read.get(i - 1).isName()
                        || read.get(0).is("read")
                        || List.of(">", "*", "::", "]").contains(read.get(i - 1).text())));
  }

  /** The preprocessor's if. Its condition is an input, which is named by its text. */
  private Instruction conditional() {
    Token first = in.next();
    Term name = in.name();
    Term condition =
        first.is("#ifnot") ? new Term.Unary(first.span(), UnaryAction.NOT, name) : name;
    Instruction then = block(() -> in.sees("#elif", "#else", "#endif"));
    if (in.sees("#elif")) {
      return new Instruction.Branch(first.span(), condition, then, in.nested(this::conditional));
    }
    Instruction otherwise = in.take("#else") ? block(() -> in.sees("#endif")) : nothing();
    close("#endif");
    return new Instruction.Branch(in.since(first), condition, then, otherwise);
  }

  protected Instruction nothing() {
    return Instruction.nothing(in.peek(-1).span());
  }

  protected Instruction sequence(Token first, List<? extends Instruction> steps) {
    return steps.size() == 1
        ? steps.get(0)
        : new Instruction.Sequence(in.since(first), List.copyOf(steps), false);
  }

  protected Instruction evaluation() {
    return Instruction.Evaluation.of(terms.assignment());
  }

  protected Term bracketed() {
    in.expect("(");
    Term condition = terms.inside(false, terms::assignment);
    in.expect(")");
    return condition;
  }

  protected boolean seesEnd() {
    return in.atEnd() || in.sees("\n", ";");
  }

  /** Moves to the end of a statement that can have no effect on a result. */
  protected void passStatement() {
    while (!seesEnd()) {
      in.skipGroup();
    }
  }

  protected Instruction jump(Instruction.Exit exit) {
    Token first = in.next();
    Term value = null;
    if (exit == Instruction.Exit.STOP) {
      passStatement();
    } else if (exit == Instruction.Exit.RETURN && !seesEnd()) {
      value = terms.tuple();
    }
    return ended(new Instruction.Jump(in.since(first), exit, value));
  }

  /** A condition that must hold, or the program stops. What follows it is a message. */
  protected Instruction assertion(Token first) {
    Term condition = terms.term();
    passStatement();
    TextSpan span = in.since(first);
    return ended(
        new Instruction.Branch(
            span, condition, nothing(), new Instruction.Jump(span, Instruction.Exit.STOP, null)));
  }

  /** A statement, if nothing more follows in it. */
  protected Instruction ended(Instruction statement) {
    if (!seesEnd()) {
      throw new TokenCursor.Mismatch();
    }
    in.take(";");
    return statement;
  }

  /** One case of a switch; without labels, the default. */
  protected record SwitchCase(List<Term> labels, Instruction body) {}

  /** A switch as a chain of ifs, each of which evaluates the subject again. */
  protected Instruction chain(Term subject, List<SwitchCase> cases) {
    if (cases.size() > Limits.DEEPEST_NESTING || subject instanceof Term.Assignment) {
      throw new TokenCursor.Mismatch();
    }
    Instruction rest =
        cases.stream()
            .filter(one -> one.labels().isEmpty())
            .map(SwitchCase::body)
            .findFirst()
            .orElse(nothing());
    for (int i = cases.size() - 1; i >= 0; i--) {
      SwitchCase one = cases.get(i);
      Optional<Term> condition =
          one.labels().stream()
              .<Term>map(
                  label ->
                      new Term.Binary(
                          subject.span().to(label.span()), Operator.EQUAL, subject, label))
              .reduce((a, b) -> new Term.Binary(b.span(), Operator.OR, a, b));
      if (condition.isPresent()) {
        rest =
            new Instruction.Branch(
                subject.span().to(one.body().span()), condition.get(), one.body(), rest);
      }
    }
    return rest;
  }
}
