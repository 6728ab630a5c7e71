package org.dynstiff.audit.claim;

import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.Document;
import org.dynstiff.input.Faults;
import org.dynstiff.input.Fields;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.input.Node;

/** Reads a claims file, and reports as many of its faults at once as it can. */
public final class ClaimsFile {
  public static final int MOST_CLAIMS = 10_000;

  /** With the limit on parts, this keeps a file's formulas well inside a 256 MB heap. */
  public static final int MOST_CHARACTERS = 2_000_000;

  /** For all claims together, with abbreviations written out. */
  public static final int MOST_PARTS = 3_000_000;

  /** Beside a fault of the whole file, more faults of claims would only hide it. */
  private static final int MOST_SHOWN = 10;

  static final List<String> FILE_KEYS =
      List.of(
          "$schema",
          "format",
          "source",
          "title",
          "element",
          "let",
          "at",
          "range",
          "names",
          "typical",
          "causes",
          "claims",
          "notCheckable");
  static final List<String> CLAIM_KEYS =
      List.of(
          "id",
          "equation",
          "note",
          "element",
          "let",
          "at",
          "range",
          "quantity",
          "relation",
          "printed",
          "latex",
          "csv",
          "code",
          "factor",
          "series",
          "tolerance",
          "expect",
          "correction",
          "summary",
          "cause",
          "step",
          "scan",
          "typical",
          "left",
          "names");
  static final List<String> SERIES_KEYS = List.of("in", "through");
  static final List<String> NOT_CHECKABLE_KEYS = List.of("equation", "reason");

  private final Faults faults = new Faults();
  private final Path folder;
  private final Map<String, Location> places = new HashMap<>();
  private final Map<String, InputException> unreadable = new LinkedHashMap<>();

  private ClaimsFile(Path folder) {
    this.folder = folder;
  }

  public static ClaimsSource read(Path file) {
    return readEach(file).whole();
  }

  /** A claim that cannot be read stays among the others, and will be undecided. */
  public static ClaimsSource readEach(Path file) {
    return new ClaimsFile(file.resolveSibling("")).source(Document.read(file));
  }

  /** Reads text that messages will call {@code name}. */
  public static ClaimsSource parse(String text, String name) {
    return new ClaimsFile(Path.of("")).source(Document.parse(text, name)).whole();
  }

  private ClaimsSource source(Node root) {
    if (characters(root) > MOST_CHARACTERS) {
      throw root.fault(
          "the file's values are past the limit of " + MOST_CHARACTERS + " characters; split it");
    }
    Fields fields = root.fields(FILE_KEYS, faults);
    fields.checkFormat();
    Optional<ClaimContext> defaults =
        ContextReader.read(ClaimContext.EMPTY, fields, folder, faults).map(ClaimContext::inherited);
    CommentaryReader commentaries = new CommentaryReader(fields, faults);
    List<Node> items = faults.read(() -> claimsOf(fields)).orElse(List.of());
    List<Claim> claims = new ArrayList<>();
    double parts = 0;
    for (int i = 0; i < items.size(); i++) {
      Node item = items.get(i);
      String number = "claim-" + (i + 1);
      Optional<Claim> claim =
          faults
              .read(() -> claimOrStandIn(item, number, defaults, commentaries))
              .flatMap(read -> read);
      claim.ifPresent(claims::add);
      parts += claim.map(read -> parts(read.statement())).orElse(0.0);
      parts +=
          claim
              .map(read -> read.commentary().correction())
              .map(right -> parts(right.statement()))
              .orElse(0.0);
      if (parts > MOST_PARTS) {
        throw item.fault(
            "the formulas, written out, are past the limit of "
                + MOST_PARTS
                + " parts; split the file");
      }
    }
    List<ClaimsSource.NotCheckable> notCheckable = new ArrayList<>();
    for (Node item : fields.optional("notCheckable").map(Node::list).orElse(List.of())) {
      faults.attempt(
          () -> {
            Fields entry = item.fields(NOT_CHECKABLE_KEYS);
            notCheckable.add(
                new ClaimsSource.NotCheckable(
                    entry.required("equation").text(), entry.required("reason").text()));
          });
    }
    try {
      faults.throwIfAny();
    } catch (InputException ofFile) {

      throw new InputException(
          Stream.concat(Stream.of(ofFile), unreadable.values().stream().limit(MOST_SHOWN))
              .flatMap(fault -> String.valueOf(fault.getMessage()).lines())
              .sorted(Comparator.comparingInt(fault -> lineOf(fault, root.location().file())))
              .map(InputException::new)
              .toList());
    }
    return new ClaimsSource(
        text(fields, "source", root.location().file()),
        text(fields, "title", ""),
        claims,
        notCheckable,
        places,
        unreadable);
  }

  private static int lineOf(String fault, String file) {
    Matcher place = Pattern.compile(Pattern.quote(file) + ":(\\d{1,9}):").matcher(fault);
    return place.lookingAt() ? Integer.parseInt(place.group(1)) : 0;
  }

  private static long characters(Node node) {
    if (node.isScalar()) {
      return node.isBlank() ? 0 : node.text().length();
    }
    return (node.isList() ? node.list() : node.entries())
        .stream().mapToLong(ClaimsFile::characters).sum();
  }

  private static double parts(ClaimStatement statement) {
    return Trees.size(statement.quantity())
        + statement.printed().cells().stream()
            .mapToDouble(
                cell ->
                    Trees.size(
                        statement
                            .scope()
                            .expand(Exprs.times(statement.printed().factor(), cell.formula()))))
            .sum();
  }

  private static List<Node> claimsOf(Fields fields) {
    Node list = fields.required("claims");
    if (list.list().isEmpty() || list.list().size() > MOST_CLAIMS) {
      throw list.fault(
          "there are " + list.list().size() + " claims; give 1 to the limit of " + MOST_CLAIMS);
    }
    return list.list();
  }

  private static String text(Fields fields, String key, String otherwise) {
    return fields.optional(key).map(Node::text).orElse(otherwise);
  }

  private Optional<Claim> claimOrStandIn(
      Node node, String number, Optional<ClaimContext> defaults, CommentaryReader commentaries) {
    Faults own = new Faults();
    Optional<Node> named =
        node.entries().stream()
            .filter(entry -> entry.key().equalsIgnoreCase("id") && !entry.isNull())
            .findFirst();
    String id = named.map(Node::text).orElse(number);
    if (places.putIfAbsent(id, node.location()) != null) {
      faults.add(
          named
              .orElse(node)
              .fault("the id " + Node.quote(id) + " is repeated; give each claim its own"));
    }
    try {
      Optional<Claim> claim =
          own.read(() -> claim(node, id, defaults, commentaries, own)).flatMap(read -> read);
      own.throwIfAny();
      return claim;
    } catch (InputException fault) {
      unreadable.put(id, fault);
      String reason =
          "it cannot be read: " + String.valueOf(fault.getMessage()).replace("\n", "; ");
      return Optional.of(new Claim(id, "", "", false, ClaimStatement.unread(reason)));
    }
  }

  private Optional<Claim> claim(
      Node node,
      String id,
      Optional<ClaimContext> defaults,
      CommentaryReader commentaries,
      Faults faults) {
    Fields fields = node.fields(CLAIM_KEYS, faults);
    boolean refuted =
        fields
            .optional("expect")
            .flatMap(expect -> faults.read(() -> expect.keyword(List.of("holds", "refuted"))))
            .equals(Optional.of("refuted"));
    boolean misspelt =
        node.entries().stream()
            .anyMatch(entry -> CLAIM_KEYS.stream().noneMatch(entry.key()::equalsIgnoreCase));
    return ContextReader.read(defaults.orElse(ClaimContext.EMPTY), fields, folder, faults)
        .filter(context -> defaults.isPresent() && !misspelt)
        .map(
            context -> {
              ClaimStatement statement = statement(node, fields, context);
              CommentaryReader.Restatement corrected =
                  (keys, changes) ->
                      ContextReader.read(context.inherited(), changes, folder, faults)
                          .map(changed -> statement(node, keys, changed));
              return new Claim(
                  id,
                  text(fields, "equation", ""),
                  text(fields, "note", ""),
                  refuted,
                  statement,
                  commentaries.of(fields, statement, corrected));
            });
  }

  private ClaimStatement statement(Node node, Fields fields, ClaimContext context) {
    StatementBuilder builder =
        new StatementBuilder(context, TypedText.of(fields.required("quantity")));
    fields
        .optional("series")
        .map(series -> series.fields(SERIES_KEYS))
        .ifPresent(
            series ->
                builder.series(
                    TypedText.of(series.required("in")),
                    series.required("through").integer(0, ClaimStatement.Series.HIGHEST)));
    fields.optional("tolerance").map(TypedText::of).ifPresent(builder::tolerance);
    fields.optional("factor").map(TypedText::of).ifPresent(builder::factor);
    fields
        .optional("relation")
        .map(relation -> relation.keyword(List.of("equal", "greater", "less")))
        .ifPresent(
            word ->
                builder.relation(ClaimStatement.Relation.valueOf(word.toUpperCase(Locale.ROOT))));
    List<String> given = Stream.of("printed", "latex", "csv", "code").filter(fields::has).toList();
    if (given.size() != 1) {
      throw node.fault(
          "a claim needs exactly one of the keys printed, latex, csv and code; "
              + (given.isEmpty() ? "add one" : "keep one"));
    }
    Node printed = fields.required(given.get(0));
    return switch (given.get(0)) {
      case "printed" -> builder.printed(rows(printed)).build();
      case "latex" -> builder.latex(rows(printed)).build();
      case "code" ->
          builder
              .code(CodeRequest.read(printed, folder), new TypedText("", printed.location()))
              .build();
      default -> builder.csv(file(printed)).build();
    };
  }

  private Path file(Node name) {
    try {
      return folder.resolve(name.text());
    } catch (InvalidPathException e) {
      throw name.fault(Node.quote(name.text()) + " is not the name of a file; correct it");
    }
  }

  private static List<List<TypedText>> rows(Node printed) {
    return items(printed).stream()
        .map(
            row ->
                items(row).stream()
                    .filter(cell -> cell == printed || !cell.isBlank())
                    .map(TypedText::of)
                    .toList())
        .toList();
  }

  private static List<Node> items(Node node) {
    return node.isList() ? node.list() : List.of(node);
  }
}
