package org.dynstiff.program;

import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.MissingNode;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.input.TextFile;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.SourceText;

/** Gathers the text that a file stands for: a notebook's cells, or MATLAB's functions beside it. */
public final class ProgramFiles {
  /** More files than these are a toolbox, and not one routine's helpers. */
  private static final int MOST_FILES = 40;

  private ProgramFiles() {}

  /** Messages call the file by {@code name}. */
  public static SourceText read(Path file, String name, String text, SourceLanguage language) {
    if (name.endsWith(".ipynb")) {
      return notebook(name, text, language);
    }
    SourceText source = new SourceText(name, text, language);
    return language.has(LanguageRule.FILES_ARE_ROUTINES)
        ? withFunctionsBeside(file, source)
        : source;
  }

  private static SourceText withFunctionsBeside(Path file, SourceText own) {
    SourceText all = own;
    Set<String> seen = new HashSet<>();
    for (boolean added = true; added; ) {
      ParsedSource parsed = ParsedSource.of(all);
      added = false;
      for (String word : new TreeSet<>(parsed.uses().names())) {
        boolean called =
            seen.add(word) && word.matches("\\w{1,63}") && parsed.named(word).isEmpty();
        Path other = file.resolveSibling(called ? word + ".m" : "");
        if (called
            && all.parts().size() < MOST_FILES
            && Files.isRegularFile(other)
            && !other.equals(file)) {
          SourceText alone =
              new SourceText(other.normalize().toString(), TextFile.read(other), own.language());
          List<Definition> defined = ParsedSource.of(alone).definitions();
          if (!defined.isEmpty() && defined.get(0).name().equals(word)) {
            all = all.followedBy(alone.name(), 1, alone.text());
            added = true;
          }
        }
      }
    }
    return all;
  }

  /** The cells of code in their order, without the lines that are commands to the notebook. */
  private static SourceText notebook(String name, String text, SourceLanguage language) {
    JsonNode book;
    try {
      book = new ObjectMapper().readTree(text);
    } catch (JsonProcessingException broken) {
      book = MissingNode.getInstance();
    }
    if (!book.path("cells").isArray()) {
      throw new InputException(
          new Location(name, 0),
          "this is no notebook of format 4; save it again, or copy the routine to a file");
    }
    StringBuilder code = new StringBuilder();
    for (JsonNode cell : book.path("cells")) {
      StringBuilder lines = new StringBuilder(cell.path("source").asText(""));
      cell.path("source").forEach(line -> lines.append(line.asText()));
      if (cell.path("cell_type").asText().equals("code")) {
        code.append(
                lines
                    .toString()
                    .replaceAll(
                        "(?m)^(%matplotlib|%config|%load_ext|%autoreload|%%?time(it)?$|%?!?pip |!)",
                        "# $1")
                    .stripTrailing())
            .append('\n');
      }
    }
    return new SourceText(name, code.toString(), language);
  }
}
