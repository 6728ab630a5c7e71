package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dynstiff.program.language.LanguageRule;
import org.jspecify.annotations.Nullable;

/** The routines and statements of a text, each parsed when it is first asked for. */
public final class ParsedSource {
  private final SourceText program;
  private final String expression;
  private final SourceText source;

  /** As they stand in the text, and after the preprocessor. */
  private final List<Token> written;

  private final List<Token> tokens;
  private final List<Definition> definitions;
  private final Map<Definition, Optional<RoutineDefinition>> routines = new HashMap<>();
  private final Map<Optional<Definition>, Instruction.Sequence> members = new HashMap<>();
  private @Nullable Map<String, DeclaredType> aliases;
  private @Nullable NameUses uses;

  public static ParsedSource of(SourceText program) {
    return of(program, "", Lexer.tokens(program));
  }

  private static ParsedSource of(SourceText program, String expression, List<Token> written) {
    List<Token> tokens = Preprocessor.of(program, written);
    List<Definition> definitions = new ArrayList<>();
    for (TextSpan file : program.files()) {
      TokenCursor in = new TokenCursor(tokens.subList(0, firstFrom(tokens, file.end())));
      in.moveTo(firstFrom(tokens, file.start()));
      definitions.addAll(Grammar.of(program.language()).outline().apply(in).definitions());
    }
    return new ParsedSource(program, expression, written, tokens, definitions);
  }

  private ParsedSource(
      SourceText program,
      String expression,
      List<Token> written,
      List<Token> tokens,
      List<Definition> definitions) {
    this.program = program;
    this.expression = expression;
    this.written = written;
    this.tokens = tokens;
    this.definitions = definitions;
    int end = program.text().length();
    source = program.with(new TextSpan(end, end), "\n" + expression);
  }

  /** With an expression set after the program's end, such as the result that is wanted of it. */
  public ParsedSource appending(String wanted) {
    return new ParsedSource(program, wanted, written, tokens, definitions);
  }

  /** After a change within one statement. A long file is not cut into tokens again as a whole. */
  public ParsedSource with(TextSpan span, String replacement) {
    SourceText changed = program.with(span, replacement);
    return of(
        changed,
        expression,
        Lexer.changed(written, changed, span, replacement.length() - span.length()));
  }

  /** The text without the appended expression. */
  public SourceText program() {
    return program;
  }

  public SourceText source() {
    return source;
  }

  private FrontEnd frontEnd(List<Token> some) {
    return Grammar.of(source.language()).frontEnd().apply(this, new TokenCursor(some));
  }

  /** The expression after the program; empty if it cannot be read. */
  public Optional<Term> appended() {
    return frontEnd(
            Lexer.fragment(
                source, new TextSpan(program.text().length() + 1, source.text().length())))
        .wholeTerm();
  }

  public List<Definition> definitions() {
    return definitions;
  }

  public List<Definition> named(String name) {
    return definitions.stream().filter(definition -> definition.name().equals(name)).toList();
  }

  /** Empty if its heading cannot be read, or a block in it is not closed. */
  public Optional<RoutineDefinition> routine(Definition routine) {
    return routines.computeIfAbsent(
        routine, key -> frontEnd(own(key.from, key.to, key, false)).routineOf(key));
  }

  /** The innermost routine inside which a stretch starts. */
  public Optional<Definition> around(TextSpan span) {
    return definitions.stream()
        .filter(
            one ->
                one.isRoutine()
                    && one.nameSpan().end() <= span.start()
                    && one.span.end() > span.start())
        .reduce((outer, inner) -> inner);
  }

  /** The statements of a stretch, which may start or end inside a block. */
  public Instruction.Sequence statements(TextSpan span) {
    return frontEnd(own(firstFrom(tokens, span.start()), firstFrom(tokens, span.end()), null, true))
        .excerpt();
  }

  /** The statements of a type or module, or for null of the file, that stand in no routine. */
  public Instruction.Sequence members(@Nullable Definition owner) {
    return members.computeIfAbsent(
        Optional.ofNullable(owner),
        key ->
            frontEnd(
                    owner == null
                        ? own(0, tokens.size(), null, false)
                        : own(owner.bodyFrom, owner.bodyTo, owner, false))
                .members(owner));
  }

  /** Some tokens, with one in place of each definition that starts among them. */
  private List<Token> own(int from, int to, @Nullable Definition whole, boolean intoModules) {
    List<Token> own = new ArrayList<>();
    int position = from;
    for (Definition inner : definitions) {
      boolean kept =
          inner == whole
              || (whole != null && inner.from <= whole.from)
              || (intoModules && inner.kind == Definition.Kind.MODULE);
      if (!kept && inner.from >= position && inner.from < to) {
        own.addAll(tokens.subList(position, inner.from));
        Token first = tokens.get(inner.from);
        own.add(new Token(Token.Kind.DEFINITION, inner.name(), inner.span, true, first.column()));
        position = Math.min(to, inner.to);
      }
    }
    own.addAll(tokens.subList(position, Math.max(position, to)));
    return own;
  }

  /** The types that typedef and using name. */
  Map<String, DeclaredType> aliases() {
    if (aliases == null) {
      aliases = new HashMap<>();
      new CTerms(this, new TokenCursor(tokens)).types.findAliases(aliases);
    }
    return aliases;
  }

  /** Where each name stands. */
  public NameUses uses() {
    if (uses == null) {
      uses = new NameUses(tokens);
    }
    return uses;
  }

  /** Where a piece of text first stands in a stretch, starting at a token; -1 if nowhere. */
  public int find(TextSpan span, String piece) {
    boolean anyCase = source.language().has(LanguageRule.IGNORES_CASE);
    return tokens.subList(firstFrom(tokens, span.start()), firstFrom(tokens, span.end())).stream()
        .mapToInt(token -> token.span().start())
        .filter(start -> source.text().regionMatches(anyCase, start, piece, 0, piece.length()))
        .findFirst()
        .orElse(-1);
  }

  static int firstFrom(List<Token> tokens, int offset) {
    int low = 0;
    for (int high = tokens.size(); low < high; ) {
      int middle = (low + high) >>> 1;
      if (tokens.get(middle).span().start() < offset) {
        low = middle + 1;
      } else {
        high = middle;
      }
    }
    return low;
  }
}
