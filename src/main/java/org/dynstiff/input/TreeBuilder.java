package org.dynstiff.input;

import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonToken;
import java.io.IOException;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/** Builds nodes from tokens, and refuses what YAML would misread in silence. */
final class TreeBuilder {
  static final int DEEPEST = 32;

  /** Counts an alias at its full size, so that nested aliases cannot multiply the work. */
  static final int MOST_VALUES = 1_500_000;

  /** Bounds the table through which equal texts share their memory. */
  private static final int MOST_SHARED = 10_000;

  /** What is left of a number after YAML has split it at a decimal comma. */
  private static final Pattern DECIMALS = Pattern.compile("\\d+([.eEdD][-+]?\\d+)*");

  private static final Pattern DECIMALS_ONLY = Pattern.compile("0\\d+([eEdD][-+]?\\d+)?");

  private record Anchored(Node node, int size) {}

  private final JsonParser parser;
  private final String file;
  private final Faults faults = new Faults();
  private final Map<String, Anchored> anchors = new HashMap<>();
  private final Map<String, String> shared = new HashMap<>();
  private final Set<String> nullNames = new HashSet<>();
  private int values;

  TreeBuilder(JsonParser parser, String file) {
    this.parser = parser;
    this.file = file;
  }

  Node document() throws IOException {
    if (!nextDocument()) {
      throw new InputException(
          new Location(file, 0), "the file is empty; 'dynstiff example' writes one to start from");
    }
    Node root = value("", line(), 0);
    if (nextDocument()) {
      faults.add(fault("a second document starts here; keep one to a file"));
    }
    faults.throwIfAny();
    return root;
  }

  /** Moves to the next document that holds anything, past those that a doubled --- leaves empty. */
  private boolean nextDocument() throws IOException {
    while (parser.nextToken() != null) {
      if (!parser.getText().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private Node value(String key, int line, int depth) throws IOException {
    if (depth > DEEPEST) {
      throw fault("the nesting is past the limit of " + DEEPEST + " levels; flatten it");
    }
    String anchor = parser instanceof YamlTokens yaml ? yaml.anchor() : null;
    if (parser instanceof YamlTokens yaml && yaml.isCurrentAlias()) {
      return alias(anchor).as(key);
    }
    int before = values;
    count(1);
    Node node =
        switch (parser.currentToken()) {
          case START_OBJECT -> new Node(file, line, key, Node.Shape.MAP, "", entries(depth));
          case START_ARRAY -> new Node(file, line, key, Node.Shape.LIST, "", items(key, depth));
          case VALUE_NULL -> nullOrName(key, line);
          default ->
              new Node(
                  file,
                  line(),
                  key,
                  Node.Shape.SCALAR,
                  key.equals(Node.VERBATIM) && !text().isEmpty() ? parser.getText() : text(),
                  List.of());
        };
    if (anchor != null) {
      anchors.put(anchor, new Anchored(node, values - before));
    }
    return node;
  }

  /** In YAML that has called something null, as a node may be in German, the word is that name. */
  private Node nullOrName(String key, int line) {
    if (parser instanceof YamlTokens yaml && nullNames.contains(yaml.typed())) {
      return new Node(file, line, key, Node.Shape.SCALAR, yaml.typed(), List.of());
    }
    return new Node(file, line, key, Node.Shape.NULL, "", List.of());
  }

  private Node alias(@Nullable String name) {
    Anchored target = anchors.get(name);
    if (target == null) {
      throw fault(
          "*" + name + " refers to no anchor; define &" + name + " first, or quote the text");
    }
    count(target.size());
    return target.node();
  }

  private List<Node> items(String key, int depth) throws IOException {
    List<Node> items = new ArrayList<>();
    long lastEnd = -1;
    while (parser.nextToken() != JsonToken.END_ARRAY) {
      boolean touching = parser.currentTokenLocation().getCharOffset() == lastEnd + 1;
      Node item = value(key, line(), depth + 1);
      if (touching
          && !items.isEmpty()
          && item.isScalar()
          && DECIMALS_ONLY.matcher(text()).matches()) {
        faults.add(commaFault(items.get(items.size() - 1), item.text()));
      }
      lastEnd = item.isScalar() ? parser.currentLocation().getCharOffset() : -1;
      items.add(item);
    }
    return items;
  }

  private List<Node> entries(int depth) throws IOException {
    Map<String, Node> entries = new LinkedHashMap<>();
    List<Node> merged = new ArrayList<>();
    Node last = null;
    while (parser.nextToken() != JsonToken.END_OBJECT) {
      String key = text();
      if (YamlTokens.NULLS.contains(key)) {
        nullNames.add(key);
      }
      int line = line();
      parser.nextToken();
      Node entry = value(key, line, depth + 1);
      if (key.equals("<<") && (!entry.isScalar() || entry.isBlank())) {
        (entry.isList() ? entry.list() : List.of(entry)).forEach(m -> merged.addAll(m.entries()));
      } else if (last != null && isTailOf(last, entry)) {
        faults.add(commaFault(last, key));
      } else if (entries.putIfAbsent(key, entry) != null) {
        faults.add(
            new InputException(
                new Location(file, line),
                "the key " + Node.quote(key) + " is repeated; keep one, or rename it"));
      }
      last = entry;
    }
    merged.forEach(entry -> entries.putIfAbsent(entry.key(), entry));
    return new ArrayList<>(entries.values());
  }

  /** In {rho: 0,002} YAML sees rho: 0 and then a key 002 with no value. */
  private static boolean isTailOf(Node last, Node entry) {
    return entry.isBlank()
        && last.isScalar()
        && !last.isBlank()
        && last.location().equals(entry.location())
        && (DECIMALS.matcher(entry.key()).matches() || entry.key().contains(")"));
  }

  private static InputException commaFault(Node head, String tail) {
    String whole = head.text() + "," + tail;
    return head.fault(
        "YAML splits %s at the comma; %s"
            .formatted(
                Node.quote(whole),
                tail.contains(")")
                    ? "put single quotes round the formula"
                    : Numbers.remedy(whole)));
  }

  private String text() throws IOException {
    String text = parser.getText().strip();
    return shared.size() < MOST_SHARED
        ? shared.computeIfAbsent(text, first -> first)
        : shared.getOrDefault(text, text);
  }

  private void count(int more) {
    values += more;
    if (values > MOST_VALUES) {
      throw fault("the file is past the limit of " + MOST_VALUES + " values; make it smaller");
    }
  }

  private int line() {
    return parser.currentTokenLocation().getLineNr();
  }

  private InputException fault(String causeAndRemedy) {
    return new InputException(new Location(file, line()), causeAndRemedy);
  }
}
