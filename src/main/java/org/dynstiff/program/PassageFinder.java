package org.dynstiff.program;

import java.util.List;
import java.util.Optional;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.input.Node;
import org.dynstiff.input.Spelling;
import org.dynstiff.program.interpreter.CodePassage;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/** Finds the statements that a selection asks for. */
final class PassageFinder {
  private final SourceText source;
  private final CodeSelection selection;
  private final ParsedSource parsed;
  private final TextSpan span;

  private PassageFinder(ParsedSource parsed, CodeSelection selection) {
    this.parsed = parsed;
    this.selection = selection;
    source = parsed.program();
    CodeSelection.Lines lines = selection.lines();
    span = lines == null ? source.files().get(0) : source.lines(lines.first(), lines.last());
  }

  static CodePassage find(ParsedSource parsed, CodeSelection selection) {
    return new PassageFinder(parsed.appending(selection.result()), selection).passage();
  }

  private CodePassage passage() {
    List<Definition> headings =
        parsed.definitions().stream()
            .filter(one -> one.isRoutine() && span.contains(one.nameSpan()))
            .toList();
    if (!selection.function().isEmpty()) {
      return whole(named(headings));
    }
    Instruction.Sequence statements = parsed.statements(span);
    String variable =
        source
            .language()
            .key(
                selection
                    .result()
                    .replaceFirst("(?s)[\\[(].*", "")
                    .replaceFirst("(?s).*[^\\p{L}\\d_](?=.)", "")
                    .strip());
    boolean script =
        statements.steps().stream()
            .anyMatch(
                step ->
                    step instanceof Instruction.Evaluation
                        && !variable.isEmpty()
                        && parsed.uses().mentions(step.span(), variable));
    if (headings.isEmpty() || script) {
      Optional<Definition> around = parsed.around(span);
      return passage(
          statements, around.orElse(null), around.flatMap(parsed::routine).orElse(null), span);
    }
    // A file of MATLAB is its first function, and the routines inside another are its helpers.
    List<Definition> outer =
        headings.stream()
            .filter(one -> headings.stream().noneMatch(other -> other == one.parent()))
            .limit(
                source.language().has(LanguageRule.FILES_ARE_ROUTINES) && variable.isEmpty()
                    ? 1
                    : headings.size())
            .toList();
    List<Definition> setting =
        outer.size() == 1
            ? outer
            : outer.stream()
                .filter(
                    heading ->
                        parsed
                            .routine(heading)
                            .filter(routine -> parsed.uses().mentions(routine.span(), variable))
                            .isPresent())
                .toList();
    if (setting.size() != 1) {
      throw fault(
          "there are several routines; name the function, such as "
              + Node.quote(headings.get(0).name()));
    }
    return whole(setting.get(0));
  }

  private Definition named(List<Definition> headings) {
    String wanted = source.language().key(selection.function());
    List<Definition> found =
        headings.stream().filter(heading -> heading.answersTo(wanted)).toList();
    if (found.isEmpty()) {
      List<String> names = headings.stream().map(Definition::name).distinct().toList();
      throw fault(
          "there is no function "
              + Node.quote(selection.function())
              + "; "
              + (names.isEmpty()
                  ? "check the language, or give lines"
                  : Spelling.remedy(wanted, names)));
    } else if (found.size() > 1) {
      throw fault(
          "%s is defined on the lines %s; put its class before it, as in Beam.%s, or give lines"
              .formatted(
                  Node.quote(wanted),
                  found.stream().map(heading -> source.line(heading.nameSpan().start())).toList(),
                  found.get(0).name()));
    }
    return found.get(0);
  }

  /** A routine's body, as far as the chosen lines go. */
  private CodePassage whole(Definition heading) {
    RoutineDefinition routine =
        parsed
            .routine(heading)
            .orElseThrow(
                () ->
                    new InputException(
                        source.location(heading.span()),
                        "the heading or a block of "
                            + Node.quote(heading.name())
                            + " cannot be read; give the lines of its body"));
    return passage(
        routine.body(),
        heading,
        routine,
        new TextSpan(routine.body().span().start(), Math.min(span.end(), routine.span().end())));
  }

  private CodePassage passage(
      Instruction.Sequence statements,
      @Nullable Definition definition,
      @Nullable RoutineDefinition routine,
      TextSpan within) {
    if (statements.steps().isEmpty()) {
      throw fault("there are no statements here; check the lines and the language");
    }
    int until =
        selection.until().isBlank() ? span.end() : parsed.find(within, selection.until().strip());
    if (until < 0) {
      throw fault(
          "no statement holds "
              + Node.quote(selection.until())
              + "; give a piece of the one before which to stop");
    }
    return new CodePassage(parsed, statements, definition, routine, until);
  }

  private InputException fault(String causeAndRemedy) {
    CodeSelection.Lines lines = selection.lines();
    return new InputException(
        new Location(source.name(), lines == null ? 0 : lines.first()), causeAndRemedy);
  }
}
