package org.dynstiff.cli;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.Objects;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.audit.claim.CodeRequest;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.program.CodeSelection;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;

/** The options of check that name a routine. */
final class CodeOptions {
  /** The lines or the function after a file's name. A drive letter is no file. */
  private static final Pattern PLACE =
      Pattern.compile(
          "(.{2,}?):(\\d+(?:-\\d+)?|[\\p{L}_][\\p{L}\\d_!]*(?:(?:\\.|::)[\\p{L}\\d_]+)?)");

  /** What no formula has: an assignment, a member, or a list in square or Fortran's brackets. */
  private static final Pattern CODE =
      Pattern.compile(
          "(?s)=|->|\\p{L}\\w*[.%]\\p{L}|\\[.*[,;].*]|\\[[^\\]]*\\w +-?\\w|\\(/|\\{.*,");

  @Option(
      names = "--code",
      paramLabel = "FILE[:LINES|:FUNCTION]",
      description =
          "A routine in place of PRINTED, as beam.c:10-40 or beam.py:stiffness. It is never run.")
  private @Nullable String place;

  @Option(
      names = "--function",
      paramLabel = "NAME",
      description = "The function of the code to read.")
  private String function = "";

  @Option(
      names = "--result",
      paramLabel = "VARIABLE",
      description = "What holds the code's result. Default: what it returns.")
  private String result = "";

  @Option(
      names = "--until",
      paramLabel = "TEXT",
      description = "Stop before the statement that holds this text.")
  private String until = "";

  @Option(
      names = "--language",
      paramLabel = "NAME",
      description =
          "python, c, cpp, csharp, java, fortran, matlab or julia. Default: by the file's ending.")
  private String language = "";

  boolean namesFile() {
    return place != null;
  }

  boolean isGiven() {
    return namesFile() || !(function + result + until + language).isEmpty();
  }

  /** Whether a text is no formula, and has a mark of a program. */
  static boolean looksLikeCode(String text) {
    try {
      Vocabulary.parse(text);
      return false;
    } catch (InputException noFormula) {
      return CODE.matcher(text).find();
    }
  }

  CodeRequest pasted(String text) {
    return CodeRequest.ofText(text, language, new CodeSelection(null, function, until, result));
  }

  CodeRequest file(Output output) {
    Matcher parts = PLACE.matcher(Objects.requireNonNull(place));
    boolean placed = parts.matches();
    CodeSelection.Lines lines =
        placed ? CodeSelection.Lines.parse(parts.group(2)).orElse(null) : null;
    try {
      Path file = Path.of(placed ? parts.group(1) : place);
      output.protect(file);
      return CodeRequest.ofFile(
          file,
          language,
          new CodeSelection(
              lines, placed && lines == null ? parts.group(2) : function, until, result));
    } catch (InvalidPathException e) {
      throw new InputException(
          "--code " + Node.quote(place) + " is not the name of a file; correct it");
    }
  }
}
