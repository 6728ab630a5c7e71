package org.dynstiff.audit.code;

import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.program.TextChange;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;

/**
 * The correction of a routine's lines.
 *
 * @param line the one in which the change starts
 * @param before whole lines, as they stand
 * @param after the same lines, corrected
 * @param entries the places that it mends, such as [2,1]
 */
public record LineChange(
    String file, int line, List<String> before, List<String> after, List<String> entries) {
  static LineChange of(SourceText source, TextChange change, List<String> entries) {
    TextSpan lines = source.wholeLines(change.span());
    String after =
        source.text().substring(lines.start(), change.span().start())
            + change.replacement()
            + source.text().substring(change.span().end(), lines.end());
    return new LineChange(
        source.location(change.span()).file(),
        source.line(change.span().start()),
        source.of(lines).lines().toList(),
        after.lines().toList(),
        entries);
  }

  /**
   * The lines of a diff: each old one that changes after a minus, and its new form after a plus.
   */
  public List<String> diff() {
    return IntStream.range(0, Math.min(before.size(), after.size()))
        .filter(i -> !before.get(i).equals(after.get(i)))
        .boxed()
        .flatMap(i -> Stream.of("- " + before.get(i), "+ " + after.get(i)))
        .toList();
  }
}
