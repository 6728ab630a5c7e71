package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.program.language.SourceLanguage;

/**
 * The text of a program.
 *
 * @param parts the files or a notebook's cells that it is joined from, in order
 */
public record SourceText(String text, SourceLanguage language, List<Part> parts) {
  /** A longer piece of code would bury the message that quotes it. */
  private static final int MOST_QUOTED = 60;

  /**
   * Where a stretch of the text came from.
   *
   * @param name what messages call its file
   * @param start its first line in the joined text, counted from 1
   * @param line the same in its file
   */
  public record Part(String name, int start, int line) {}

  public SourceText(String name, String text, SourceLanguage language) {
    this(text, language, List.of(new Part(name, 1, 1)));
  }

  public String name() {
    return parts.get(0).name;
  }

  /** With more text after it, which starts at a line of some file. */
  public SourceText followedBy(String name, int line, String more) {
    String head = text.isEmpty() || text.endsWith("\n") ? text : text + "\n";
    List<Part> all = new ArrayList<>(parts);
    all.add(new Part(name, 1 + (int) head.chars().filter(c -> c == '\n').count(), line));
    return new SourceText(head + more, language, all);
  }

  /** The stretches that come from one file each. */
  public List<TextSpan> files() {
    List<TextSpan> files = new ArrayList<>();
    int start = 0;
    for (int i = 1; i <= parts.size(); i++) {
      if (i == parts.size() || !parts.get(i).name.equals(parts.get(i - 1).name)) {
        int end = i == parts.size() ? text.length() : startOf(parts.get(i).start);
        files.add(new TextSpan(start, end));
        start = end;
      }
    }
    return files;
  }

  public String of(TextSpan span) {
    return text.substring(span.start(), span.end());
  }

  /** A piece on one line, in quotes, for a message. */
  public String quote(TextSpan span) {
    String piece = of(span).strip().replaceAll("\\s+", " ");
    return "'"
        + (piece.length() > MOST_QUOTED ? piece.substring(0, MOST_QUOTED) + "..." : piece)
        + "'";
  }

  /** The line of a character in its own file, counted from 1. */
  public int line(int offset) {
    return location(new TextSpan(offset, offset)).line();
  }

  public Location location(TextSpan span) {
    int line = 1 + (int) text.chars().limit(span.start()).filter(c -> c == '\n').count();
    Part own = parts.stream().filter(part -> part.start <= line).reduce((a, b) -> b).orElseThrow();
    return new Location(own.name, own.line + line - own.start);
  }

  /** The whole lines that a span touches, without the last line's end. */
  public TextSpan wholeLines(TextSpan span) {
    int end = text.indexOf('\n', span.end());
    return new TextSpan(
        text.lastIndexOf('\n', span.start() - 1) + 1, end < 0 ? text.length() : end);
  }

  /** The lines from one to another of the first file, both included. */
  public TextSpan lines(int first, int last) {
    int count = (int) of(files().get(0)).lines().count();
    if (first < 1 || last < first || last > count) {
      throw new InputException(
          new Location(name(), 0),
          "there are no lines %s-%s; give a range within 1-%s".formatted(first, last, count));
    }
    return new TextSpan(startOf(first), startOf(last + 1));
  }

  private int startOf(int line) {
    int offset = 0;
    for (int i = 1; i < line; i++) {
      int end = text.indexOf('\n', offset);
      offset = end < 0 ? text.length() : end + 1;
    }
    return offset;
  }

  /** After a change that keeps the number of lines, or that comes last. */
  public SourceText with(TextSpan span, String replacement) {
    return new SourceText(
        text.substring(0, span.start()) + replacement + text.substring(span.end()),
        language,
        parts);
  }
}
