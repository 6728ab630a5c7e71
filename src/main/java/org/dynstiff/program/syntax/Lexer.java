package org.dynstiff.program.syntax;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Orthography;
import org.dynstiff.program.language.SourceLanguage;

/** Cuts a text into tokens. Only comments and continuation marks are left out. */
final class Lexer {
  /** Comment lines, and then the mark that continues a statement of fixed-form Fortran. */
  private static final Pattern FIXED_CONTINUATION =
      Pattern.compile(
          "(\\n([cC*!][^\\n]*+|(?! {5}!)[ \\t]*+(![^\\n]*+)?+(?=\\n)))*+\\n( {5}[^ 0\\n\\t]| {0,5}\\t[1-9])");

  /** What a punched card had in its last columns. */
  private static final Pattern CARD_LABEL =
      Pattern.compile("[A-Za-z\\d ]*+(![^\\n]*+)?+(?![^\\n])");

  private static final Pattern DIRECTIVE = Pattern.compile("(?:\\\\\\n|/\\*(?s:.*?)\\*/|[^\\n])++");

  /** Fixed-form Fortran ends here, and compilers pass over the rest of a line in silence. */
  static final int LAST_COLUMN = 72;

  private static final int TAB_WIDTH = 8;
  private static final int FIXED_STATEMENT_COLUMN = 6;

  private final String text;
  private final SourceLanguage language;
  private final Orthography spelling;
  private final boolean fixedForm;
  private final Map<Pattern, Matcher> matchers = new IdentityHashMap<>();
  private final List<Token> tokens = new ArrayList<>();
  private final Deque<String> open = new ArrayDeque<>();
  private int at;
  private int column;
  private boolean spaced;

  private Lexer(SourceText source, TextSpan span, boolean columnsCount) {
    text = source.text().substring(0, span.end());
    at = span.start();
    language = source.language();
    spelling = language.spelling();
    fixedForm = columnsCount && language == SourceLanguage.FIXED_FORTRAN;
  }

  static List<Token> tokens(SourceText source) {
    return new Lexer(source, new TextSpan(0, source.text().length()), true)
        .readUpTo(source.text().length());
  }

  /** The tokens of a stretch that is no line of its own, such as the body of a macro. */
  static List<Token> fragment(SourceText source, TextSpan span) {
    Lexer lexer = new Lexer(source, span, false);
    lexer.column = 1;
    return lexer.readUpTo(span.end());
  }

  /**
   * The tokens of a text in which a stretch has been replaced. Only its own lines are read again.
   */
  static List<Token> changed(List<Token> old, SourceText source, TextSpan replaced, int growth) {
    int from =
        Math.max(
            0,
            (int) old.stream().takeWhile(token -> token.span().end() < replaced.start()).count()
                - 1);
    int start = from == 0 ? 0 : old.get(from).span().start();
    Lexer lexer = new Lexer(source, new TextSpan(start, source.text().length()), true);
    old.subList(0, from).forEach(lexer::keep);
    lexer.column = from == 0 ? 0 : old.get(from).column();
    lexer.spaced = from > 0 && old.get(from).spaced();
    lexer.readUpTo(source.wholeLines(new TextSpan(start, replaced.end() + growth)).end() + 1);
    for (Token token : old.subList(from, old.size())) {
      if (token.span().start() >= replaced.end() && token.span().start() + growth >= lexer.at) {
        lexer.tokens.add(
            new Token(
                token.kind(),
                token.text(),
                token.span().shifted(growth),
                token.spaced(),
                token.column()));
      }
    }
    return lexer.tokens;
  }

  private List<Token> readUpTo(int end) {
    while (at < Math.min(end, text.length())) {
      int gap = gap();
      if (gap > at) {
        moveTo(gap);
        spaced = true;
      } else {
        token();
      }
    }
    return tokens;
  }

  private void keep(Token token) {
    tokens.add(token);
    if (token.nesting() > 0) {
      open.push(token.text());
    } else if (token.nesting() < 0) {
      open.poll();
    }
  }

  private void moveTo(int end) {
    for (; at < end; at++) {
      char c = text.charAt(at);
      if (c == '\t') {
        column =
            fixedForm
                ? Math.max(column + 1, FIXED_STATEMENT_COLUMN)
                : column + TAB_WIDTH - column % TAB_WIDTH;
      } else {
        column = c == '\n' || c == '\f' ? 0 : column + 1;
      }
    }
  }

  /** Where a pattern that starts at a place ends; the place itself if it does not match. */
  private int end(Pattern pattern, int from) {
    Matcher matcher =
        matchers
            .computeIfAbsent(
                pattern,
                key -> key.matcher(text).useTransparentBounds(true).useAnchoringBounds(false))
            .region(from, text.length());
    return matcher.lookingAt() ? matcher.end() : from;
  }

  private int lineEnd() {
    int found = text.indexOf('\n', at);
    return found < 0 ? text.length() : found;
  }

  /** The end of the blank, comment or continuation mark that starts here. */
  private int gap() {
    char c = text.charAt(at);
    if (c == '\n') {
      boolean joined = !open.isEmpty() && spelling.joiningBrackets.contains(open.element());
      if (joined || !language.has(LanguageRule.LINES_END_STATEMENTS)) {
        return at + 1;
      }
      return fixedForm ? end(FIXED_CONTINUATION, at) : at;
    } else if (Character.isWhitespace(c)) {
      return at + 1;
    } else if (fixedForm && column == 0 && "cC*".indexOf(c) >= 0) {
      return lineEnd();
    } else if (fixedForm && column >= LAST_COLUMN) {
      return end(CARD_LABEL, at);
    } else if (!spelling.nestedComment.isEmpty() && end(spelling.nestedComment.get(0), at) > at) {
      return nestedCommentEnd();
    }
    return Character.isLetterOrDigit(c) ? at : end(spelling.gap, at);
  }

  private int nestedCommentEnd() {
    int depth = 0;
    for (int place = at; place < text.length(); ) {
      int opened = end(spelling.nestedComment.get(0), place);
      int closed = end(spelling.nestedComment.get(1), place);
      depth += opened > place ? 1 : closed > place ? -1 : 0;
      place = Math.max(place + 1, opened > place ? opened : closed);
      if (depth == 0) {
        return place;
      }
    }
    return text.length();
  }

  private void token() {
    char c = text.charAt(at);
    int number = Character.isDigit(c) || c == '.' ? end(spelling.number, at) : at;
    int quoted = c == '\'' && transposes() ? at : end(spelling.quoted, at);
    if (c == '\n') {
      add(Token.Kind.LINE_END, at + 1);
    } else if (c == '#' && language.has(LanguageRule.PREPROCESSED) && startsLine()) {
      add(Token.Kind.DIRECTIVE, end(DIRECTIVE, at));
    } else if (number > at) {
      add(Token.Kind.NUMBER, number);
    } else if (quoted > at) {
      boolean active = spelling.activeString.matcher(text.substring(at, quoted)).find();
      add(active ? Token.Kind.OBSCURE : Token.Kind.QUOTED, quoted);
    } else if (c == '"' || (c == '\'' && !transposes())) {
      add(Token.Kind.OBSCURE, lineEnd());
    } else if (Character.isLetter(c) || c == '_') {
      add(Token.Kind.NAME, nameEnd());
    } else {
      add(Token.Kind.SIGN, at + signLength());
    }
  }

  private boolean startsLine() {
    return column == 0 || text.substring(text.lastIndexOf('\n', at) + 1, at).isBlank();
  }

  private int signLength() {
    boolean anyCase = language.has(LanguageRule.IGNORES_CASE);
    for (String sign : spelling.signs) {
      if (text.regionMatches(anyCase, at, sign, 0, sign.length())) {
        return sign.length();
      }
    }
    return 1;
  }

  /** Julia's names may end in !, which no other language here has after a name. */
  private int nameEnd() {
    int end = at;
    while (end < text.length()
        && (Character.isUnicodeIdentifierPart(text.charAt(end))
            || Character.getType(text.charAt(end)) == Character.OTHER_NUMBER)) {
      end++;
    }
    boolean bang = language.has(LanguageRule.BLANKS_PART_ENTRIES) && text.startsWith("!(", end);
    return Math.max(at + 1, bang ? end + 1 : end);
  }

  private boolean transposes() {
    if (!language.has(LanguageRule.BLANKS_PART_ENTRIES) || spaced || tokens.isEmpty()) {
      return false;
    }
    Token last = tokens.get(tokens.size() - 1);
    return last.isName()
        || last.kind() == Token.Kind.NUMBER
        || last.nesting() < 0
        || last.is("'")
        || last.is(".'");
  }

  private void add(Token.Kind kind, int end) {
    String content = text.substring(at, end);
    boolean plain = kind != Token.Kind.QUOTED && kind != Token.Kind.DIRECTIVE;
    boolean cut =
        fixedForm
            && plain
            && kind != Token.Kind.LINE_END
            && column + content.length() > LAST_COLUMN;
    keep(
        new Token(
            cut ? Token.Kind.OBSCURE : kind,
            plain ? language.key(content) : content,
            new TextSpan(at, end),
            spaced,
            column));
    moveTo(end);
    spaced = kind == Token.Kind.LINE_END;
  }
}
