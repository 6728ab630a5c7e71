package org.dynstiff.program.language;

import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.input.Fields;
import org.dynstiff.input.Node;
import org.jspecify.annotations.Nullable;

/** How a language spells its words, numbers and signs. */
public final class Orthography {
  /** A sign's meaning, and how tightly it binds. */
  public record Binding<T>(T meaning, int level) {}

  /** A comment or a mark that continues a line. */
  public final Pattern gap;

  /** What opens and closes a comment that may hold others; empty if there is none. */
  public final List<Pattern> nestedComment;

  /** The brackets inside which a line's end counts for nothing. */
  public final String joiningBrackets;

  public final Pattern quoted;

  /** Found in a string that holds code with an effect. */
  public final Pattern activeString;

  public final Pattern number;
  public final Set<String> members;
  public final Set<String> reserved;

  /** The signs that may stand before the = of an assignment. */
  public final Set<String> compound;

  /** The signs of several characters, the longest first. */
  public final List<String> signs;

  private final Map<NumberType, Pattern> literals = new LinkedHashMap<>();
  private final Map<String, Binding<Operator>> operators = new HashMap<>();
  private final Map<String, Binding<UnaryAction>> prefixes = new HashMap<>();
  private final Map<String, NumberType> types = new HashMap<>();

  Orthography(Node declaration) {
    Fields fields =
        declaration.fields(
            "gap",
            "nestedComment",
            "joiningBrackets",
            "quoted",
            "activeString",
            "number",
            "literals",
            "signs",
            "members",
            "reserved",
            "operators",
            "compound",
            "types");
    Function<String, String> text = key -> SourceLanguage.text(fields, key);
    gap = Pattern.compile(text.apply("gap"));
    nestedComment =
        fields.required("nestedComment").items().stream()
            .map(mark -> Pattern.compile(mark.text()))
            .toList();
    joiningBrackets = text.apply("joiningBrackets");
    quoted = Pattern.compile(text.apply("quoted"));
    activeString = Pattern.compile(text.apply("activeString"));
    number = Pattern.compile(text.apply("number"));
    members = words(text.apply("members"));
    reserved = words(text.apply("reserved"));
    compound = words(text.apply("compound"));
    for (Node literal : fields.required("literals").entries()) {
      literals.put(named(NumberType.class, literal.key()), Pattern.compile(literal.text()));
    }
    for (Node type : fields.required("types").entries()) {
      words(type.key()).forEach(name -> types.put(name, named(NumberType.class, type.text())));
    }
    List<Node> levels = fields.required("operators").list();
    for (int level = 0; level < levels.size(); level++) {
      for (Node sign : levels.get(level).entries()) {
        if (sign.isScalar()) {
          operators.put(sign.key(), new Binding<>(named(Operator.class, sign.text()), level));
          continue;
        }
        for (Node prefix : sign.entries()) {
          prefixes.put(prefix.key(), new Binding<>(named(UnaryAction.class, prefix.text()), level));
        }
      }
    }
    signs =
        Stream.of(
                words(text.apply("signs")).stream(),
                members.stream(),
                operators.keySet().stream(),
                prefixes.keySet().stream(),
                compound.stream().map(sign -> sign + "="))
            .flatMap(some -> some)
            .filter(sign -> sign.length() > 1 && !Character.isLetter(sign.charAt(0)))
            .sorted(Comparator.comparingInt(sign -> -sign.length()))
            .toList();
  }

  static Set<String> words(String text) {
    return text.isEmpty() ? Set.of() : Set.of(text.split(" +"));
  }

  /** The constant AT_MOST for the word atMost. */
  public static <T extends Enum<T>> T named(Class<T> kind, String word) {
    return Enum.valueOf(kind, word.replaceAll("([A-Z])", "_$1").toUpperCase(Locale.ROOT));
  }

  /** Empty for a form, such as an octal one, that is not read. */
  public Optional<NumberType> typeOfLiteral(String literal) {
    return literals.keySet().stream()
        .filter(type -> Objects.requireNonNull(literals.get(type)).matcher(literal).matches())
        .findFirst();
  }

  public @Nullable Binding<Operator> operator(String sign) {
    return operators.get(sign);
  }

  public @Nullable Binding<UnaryAction> prefix(String sign) {
    return prefixes.get(sign);
  }

  public @Nullable NumberType type(String name) {
    return types.get(name);
  }
}
