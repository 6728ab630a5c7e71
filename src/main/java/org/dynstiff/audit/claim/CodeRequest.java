package org.dynstiff.audit.claim;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import java.util.stream.Collectors;
import org.dynstiff.formula.Expr;
import org.dynstiff.input.Fields;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.input.Node;
import org.dynstiff.input.TextFile;
import org.dynstiff.program.CodeSelection;
import org.dynstiff.program.ProgramCode;
import org.dynstiff.program.ProgramFiles;
import org.dynstiff.program.interpreter.ProgramInputs;
import org.dynstiff.program.interpreter.RefusedCodeException;
import org.dynstiff.program.interpreter.RoutineValue;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.SourceText;

/**
 * The code that a claim names, before it is read.
 *
 * @param readings the text in each language that it may be in; only pasted text has several
 */
public record CodeRequest(List<SourceText> readings, CodeSelection selection) {
  static final List<String> KEYS =
      List.of("file", "text", "language", "lines", "function", "until", "result");

  /** What messages call code that is in no file. */
  public static final String PASTED = "pasted text";

  /** A file, in the family that is named or else in that of its ending. */
  public static CodeRequest ofFile(Path file, String family, CodeSelection selection) {
    String name = file.normalize().toString();
    String text = TextFile.read(file);
    SourceLanguage language =
        !family.isEmpty()
            ? SourceLanguage.of(family, name, text)
            : SourceLanguage.ofFile(name)
                .orElseThrow(
                    () ->
                        new InputException(
                            new Location(name, 0),
                            "the file's ending names no language; give one of "
                                + String.join(", ", SourceLanguage.NAMES)));
    return new CodeRequest(List.of(ProgramFiles.read(file, name, text, language)), selection);
  }

  /** Pasted text, in the family that is named or else in any that it looks like. */
  public static CodeRequest ofText(String text, String family, CodeSelection selection) {
    List<String> families = family.isEmpty() ? SourceLanguage.familiesLike(text) : List.of(family);
    return new CodeRequest(
        families.stream()
            .map(one -> new SourceText(PASTED, text, SourceLanguage.of(one, "", text)))
            .toList(),
        selection);
  }

  /** Reads the key code of a claim, whose file is named from a folder. */
  static CodeRequest read(Node node, Path folder) {
    Fields fields = node.fields(KEYS);
    UnaryOperator<String> text = key -> fields.optional(key).map(Node::text).orElse("");
    if (fields.has("file") == fields.has("text")) {
      throw node.fault("code needs exactly one of the keys file and text; give one");
    }
    CodeSelection.Lines lines =
        fields
            .optional("lines")
            .map(
                given ->
                    CodeSelection.Lines.parse(
                            given.isList()
                                ? given.list().stream()
                                    .map(Node::text)
                                    .collect(Collectors.joining("-"))
                                : given.text())
                        .orElseThrow(() -> given.fault("these are no lines; write them as 10-40")))
            .orElse(null);
    CodeSelection selection =
        new CodeSelection(lines, text.apply("function"), text.apply("until"), text.apply("result"));
    try {
      return node.locate(
          () ->
              fields.has("text")
                  ? ofText(fields.required("text").verbatim(), text.apply("language"), selection)
                  : ofFile(folder.resolve(text.apply("file")), text.apply("language"), selection));
    } catch (InvalidPathException e) {
      throw node.fault(Node.quote(text.apply("file")) + " is not the name of a file; correct it");
    }
  }

  /**
   * The code in the first language that can read it. All others that can must agree with that one.
   */
  ProgramCode program(ProgramInputs inputs, int indices, int size) {
    if (readings.size() == 1) {
      return ProgramCode.of(readings.get(0), selection, inputs, indices, size);
    }
    List<InputException> faults = new ArrayList<>();
    Map<List<Expr>, ProgramCode> values = new LinkedHashMap<>();
    for (SourceText source : readings) {
      try {
        ProgramCode code = ProgramCode.of(source, selection, inputs, indices, size);
        values.putIfAbsent(
            code.value().entries().stream().map(RoutineValue.Entry::formula).toList(), code);
      } catch (InputException fault) {
        faults.add(fault);
      }
    }
    if (values.size() > 1) {
      throw new InputException(
          "the code has one value in %s; name its language"
              .formatted(
                  values.values().stream()
                      .map(code -> code.source().language().family())
                      .collect(Collectors.joining(" and another in "))));
    }
    return values.values().stream()
        .findFirst()
        .orElseThrow(
            () ->
                faults.stream()
                    .filter(
                        fault ->
                            !(fault instanceof RefusedCodeException refused
                                && refused.isUnreadable()))
                    .findFirst()
                    .orElse(faults.get(0)));
  }
}
