package org.dynstiff.program;

import java.util.List;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.input.Node;
import org.dynstiff.program.interpreter.CodePassage;
import org.dynstiff.program.interpreter.CodeReading;
import org.dynstiff.program.interpreter.ProgramInputs;
import org.dynstiff.program.interpreter.ResultShape;
import org.dynstiff.program.interpreter.RoutineValue;
import org.dynstiff.program.interpreter.TermValues;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.Term;
import org.jspecify.annotations.Nullable;

/** Some statements of a program, and the value that they leave. The code is read, and never run. */
public final class ProgramCode {
  /** A longer file holds no hand-written routine, and each trial of a correction reads it again. */
  private static final int MOST_CHARACTERS = 2_000_000;

  private final SourceText source;
  private final CodeSelection selection;
  private final ProgramInputs inputs;
  private final CodePassage passage;
  private final ResultShape shape;
  private final @Nullable Term result;

  /** The result is to have so many indices (0, 1 or 2), each up to a size. */
  public static ProgramCode of(
      SourceText source, CodeSelection selection, ProgramInputs inputs, int indices, int size) {
    if (source.text().length() > MOST_CHARACTERS) {
      throw new InputException(
          new Location(source.name(), 0),
          "the code is past the limit of "
              + MOST_CHARACTERS
              + " characters; copy the routine to a file of its own");
    }
    return new ProgramCode(ParsedSource.of(source), selection, inputs, indices, size);
  }

  private ProgramCode(
      ParsedSource parsed, CodeSelection selection, ProgramInputs inputs, int indices, int size) {
    source = parsed.program();
    this.inputs = inputs;
    CodePassage chosen = PassageFinder.find(parsed, selection);
    String wanted =
        selection.result().isBlank()
            ? defaultResult(chosen, new ResultShape("", true, indices, size))
            : selection.result();
    // The result that was found must not lead to another routine.
    Definition routine = chosen.definition();
    boolean first =
        routine != null
            && chosen.isBody()
            && selection.function().isEmpty()
            && parsed.definitions().size() > 1
            && parsed.named(routine.name()).size() == 1;
    this.selection =
        new CodeSelection(
            selection.lines(),
            routine != null && first ? routine.name() : selection.function(),
            selection.until(),
            wanted);
    passage =
        wanted.equals(selection.result()) ? chosen : PassageFinder.find(parsed, this.selection);
    result =
        wanted.isBlank()
            ? null
            : passage
                .parsed()
                .appended()
                .orElseThrow(
                    () ->
                        new InputException(
                            "the result "
                                + Node.quote(wanted)
                                + " cannot be read; name a variable, such as k"));
    String path = CodeReading.pathOf(wanted, source.language());
    String variable = path.replaceFirst("(?s)[\\[(].*", "");
    shape = new ResultShape(variable, variable.equals(path), indices, size);
  }

  /** The routine's first output, what it returns, or the one array that it sets. */
  private String defaultResult(CodePassage chosen, ResultShape wanted) {
    RoutineDefinition routine = chosen.routine();
    if (routine != null && chosen.isBody() && !routine.outputs().isEmpty()) {
      return routine.outputs().get(0);
    }
    CodeReading reading = new CodeReading(chosen, inputs, wanted, new TermValues());
    List<String> arrays = reading.arrays();
    if (reading.returnsResult() || arrays.isEmpty()) {
      return "";
    }
    if (arrays.size() > 1) {
      throw new InputException(
          source.location(chosen.statements().span()),
          "the code sets the arrays " + String.join(", ", arrays) + "; name one as the result");
    }
    return arrays.get(0);
  }

  public SourceText source() {
    return source;
  }

  /** Where the chosen statements start. */
  public Location location() {
    Definition routine = passage.definition();
    return source.location(
        routine != null && passage.isBody() ? routine.nameSpan() : passage.statements().span());
  }

  /** Such as "k of beam.c:10-40". */
  public String description() {
    CodeSelection.Lines lines = selection.lines();
    return (selection.result().isBlank() ? "" : selection.result() + " of ")
        + (selection.function().isEmpty() ? "" : selection.function() + " in ")
        + source.name()
        + (lines == null ? "" : ":" + lines.first() + "-" + lines.last());
  }

  /** The same selection after a change that keeps the number of lines. */
  public ProgramCode with(TextChange change) {
    return new ProgramCode(
        passage.parsed().with(change.span(), change.replacement()),
        selection,
        inputs,
        shape.indices(),
        shape.size());
  }

  public RoutineValue value() {
    return value(new TermValues());
  }

  /** Follows the statements, and notes the value of each term. */
  public RoutineValue value(TermValues trace) {
    CodeReading reading = new CodeReading(passage, inputs, shape, trace);
    return result == null ? reading.returned() : reading.valueOf(result);
  }

  public ProgramInputs inputs() {
    return inputs;
  }
}
