package org.dynstiff.input;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonLocation;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.yaml.snakeyaml.error.Mark;
import org.yaml.snakeyaml.error.MarkedYAMLException;

/** Reads a YAML or JSON file into {@link Node}s. */
public final class Document {
  private static final Pattern CODE_BLOCK =
      Pattern.compile("[- ]*+(" + Node.VERBATIM + "):\\s++\\|[-+\\d]*+\\s*+(#.*+\\s*+)?+");

  /** The YAML scanner's time grows as the square of a token's length. */
  static final int LONGEST_YAML_LINE = 200_000;

  private static final Pattern JSON_START = Pattern.compile("\\s*+\\{\\s*+\"");

  private Document() {}

  public static Node read(Path file) {
    return parse(TextFile.read(file), file.toString());
  }

  /** A file that ships inside the jar. */
  public static Node bundled(String path) {
    return parse(Resources.text(path), path);
  }

  /** Parses text that messages will call {@code name}. */
  public static Node parse(String text, String name) {
    try {
      return tree(text, name);
    } catch (JsonProcessingException e) {
      throw syntaxFault(e, name);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Node tree(String text, String name) throws IOException {
    if (!JSON_START.matcher(text).lookingAt()) {
      return yaml(text, name);
    }
    try (JsonParser json = new JsonFactory().createParser(text)) {
      return new TreeBuilder(json, name).document();
    } catch (JsonProcessingException notJson) {
      // YAML in flow style starts the same way, and also allows comments and trailing commas.
      try {
        return yaml(text, name);
      } catch (JsonProcessingException notYaml) {
        throw notJson;
      }
    }
  }

  private static Node yaml(String text, String name) throws IOException {
    try (JsonParser yaml = YamlTokens.of(withoutTabs(text, name))) {
      return new TreeBuilder(yaml, name).document();
    }
  }

  /**
   * A tab is a space, except in a block's indentation, where its width would be a guess, and in a
   * block of code.
   */
  private static String withoutTabs(String text, String name) {
    boolean flowStyle = text.stripLeading().startsWith("{");
    StringBuilder plain = new StringBuilder();
    int codeIndent = -1;
    int line = 1;
    for (int start = 0; start < text.length(); line++) {
      int end = text.indexOf('\n', start);
      end = end < 0 ? text.length() : end;
      if (end - start > LONGEST_YAML_LINE) {
        throw new InputException(
            new Location(name, line),
            "the line is past the limit of " + LONGEST_YAML_LINE + " characters; break it up");
      }
      int first = start;
      while (first < end && text.charAt(first) == ' ') {
        first++;
      }
      String whole = text.substring(start, Math.min(end + 1, text.length()));
      boolean code = codeIndent >= 0 && (first - start > codeIndent || whole.isBlank());
      if (!code) {
        Matcher heading = CODE_BLOCK.matcher(whole);
        codeIndent = heading.matches() ? heading.start(1) : -1;
      }
      plain.append(code && !whole.isBlank() ? whole : whole.replace('\t', ' '));
      if (!code && !flowStyle && first < end && text.charAt(first) == '\t') {
        String content = text.substring(first, end).strip();
        if (!content.isEmpty() && !content.startsWith("#")) {
          throw new InputException(
              new Location(name, line), "YAML cannot be indented with tabs; use spaces");
        }
      }
      start = end + 1;
    }
    return plain.toString();
  }

  private static InputException syntaxFault(JsonProcessingException e, String name) {
    if (e.getCause() instanceof MarkedYAMLException marked) {
      Mark context = marked.getContextMark();
      int line = marked.getProblemMark().getLine() + 1;
      boolean opened = context != null && context.getLine() + 1 < line;
      return new InputException(
          new Location(name, line),
          "not valid YAML: "
              + marked.getProblem()
              + (opened ? ", " + marked.getContext() + " from line " + (context.getLine() + 1) : "")
              + "; check the indentation and brackets, and put single quotes round text that"
              + " holds any of : # , [ ] { } \\ *");
    }
    JsonLocation at = e.getLocation();
    Matcher cause = Pattern.compile("[^\\n(]*").matcher(String.valueOf(e.getOriginalMessage()));
    return new InputException(
        new Location(name, at == null ? 0 : at.getLineNr()),
        "not valid YAML or JSON: "
            + (cause.lookingAt() ? cause.group().strip() : "")
            + "; check the brackets, commas and quotes, and remove control characters");
  }
}
