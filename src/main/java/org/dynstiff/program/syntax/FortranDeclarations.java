package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dynstiff.program.language.NumberType;
import org.jspecify.annotations.Nullable;

/**
 * Gathers what the statements of a specification part say about each name, which may be spread over
 * several, into one declaration a name.
 */
final class FortranDeclarations {
  private static final Set<String> ATTRIBUTES =
      Set.of(
          "dimension",
          "parameter",
          "save",
          "value",
          "external",
          "intent",
          "allocatable",
          "target",
          "optional",
          "contiguous",
          "intrinsic",
          "public",
          "private",
          "protected");

  /** What is known of one name so far. */
  private static final class Entity {
    private TextSpan span;
    private NumberType numbers = NumberType.ANY;
    private String record = "";
    private List<Term> sizes = List.of();
    private @Nullable Term initial;
    private final Set<Instruction.Trait> traits = EnumSet.noneOf(Instruction.Trait.class);
    private String common = "";

    Entity(TextSpan span) {
      this.span = span;
    }
  }

  private final TokenCursor in;
  private final TermParser terms;

  /** In the order of their last mention, as a size may use a constant that was named later. */
  private final Map<String, Entity> entities = new LinkedHashMap<>();

  private boolean savesAll;

  FortranDeclarations(TermParser terms) {
    this.terms = terms;
    in = terms.in;
  }

  private Entity entity(Term.Name name) {
    Entity entity =
        Objects.requireNonNullElseGet(entities.remove(name.name()), () -> new Entity(name.span()));
    entity.span = name.span();
    entities.put(name.name(), entity);
    return entity;
  }

  void addDummy(Term.Name name) {
    entity(name).traits.add(Instruction.Trait.DUMMY);
  }

  void setType(Term.Name name, NumberType type) {
    entity(name).numbers = type;
  }

  /** Whether a name is an array or a dummy, so that name(x) = ... defines no function. */
  boolean mayBeArray(String name) {
    Entity entity = entities.get(name);
    return entity != null
        && (!entity.sizes.isEmpty() || entity.traits.contains(Instruction.Trait.DUMMY));
  }

  /** Dummies that are numbers come first, as the sizes of others may use them. */
  List<Instruction> all() {
    return entities.entrySet().stream()
        .map(entry -> declaration(entry.getKey(), entry.getValue()))
        .sorted(
            Comparator.comparing(
                one -> !one.is(Instruction.Trait.DUMMY) || !one.type().sizes().isEmpty()))
        .map(Instruction.class::cast)
        .toList();
  }

  private Instruction.Declaration declaration(String name, Entity entity) {
    Set<Instruction.Trait> traits = EnumSet.copyOf(entity.traits);
    if ((savesAll || entity.initial != null)
        && !traits.contains(Instruction.Trait.CONSTANT)
        && !traits.contains(Instruction.Trait.DUMMY)) {
      traits.add(Instruction.Trait.LASTING);
    }
    TypeKind kind = entity.sizes.isEmpty() ? TypeKind.NUMBER : TypeKind.NATIVE;
    DeclaredType type =
        new DeclaredType(
            entity.record,
            entity.record.isEmpty() ? kind : TypeKind.OBJECT,
            entity.numbers,
            entity.sizes);
    return new Instruction.Declaration(
        entity.span, name, type, entity.initial, traits, entity.common);
  }

  /** A type with its kind; null, with the cursor unmoved, if none stands here. */
  @Nullable NumberType typeName() {
    NumberType type = in.peek().isName() ? terms.spelling.type(in.peek().text()) : null;
    if (type == null) {
      return null;
    }
    in.next();
    if (in.take("precision", "complex") && in.peek(-1).is("complex")) {
      return NumberType.COMPLEX;
    }
    int start = in.position();
    if (in.take("*") || (in.sees("(") && !listsLetters())) {
      in.skipGroup();
    }
    String kind =
        in.readSince(start).stream()
            .map(Token::text)
            .collect(Collectors.joining())
            .replaceAll("[*()]|kind=", "");
    if (kind.isEmpty() || kind.equals("4")) {
      return type;
    } else if (type == NumberType.INTEGER) {
      return kind.matches("[12]|int(8|16)")
          ? NumberType.SMALL
          : kind.matches("8|int64") ? NumberType.LONG : type;
    }
    return type == NumberType.SINGLE && !kind.matches("sp|real32") ? NumberType.REAL : type;
  }

  /** In implicit real (a-h) the bracket is no kind. */
  private boolean listsLetters() {
    int start = in.position();
    in.skipGroup();
    boolean last = in.atEnd() || in.sees("\n", ";", ",");
    in.moveTo(start);
    int first = start;
    while (first > 0
        && !in.peek(first - start - 1).is("\n")
        && !in.peek(first - start - 1).is(";")) {
      first--;
    }
    return last && in.peek(first - start).is("implicit");
  }

  /**
   * Reads a statement of the specification part; false, with the cursor unmoved, if this is none.
   */
  boolean read() {
    String record = in.sees("type", "class") && in.peek(1).is("(") ? in.peek(2).text() : "";
    NumberType type = typeName();
    if (type != null) {
      List<Consumer<Entity>> attributes = new ArrayList<>();
      attributes.add(entity -> entity.numbers = type);
      attributes.add(entity -> entity.record = record);
      while (in.take(",")) {
        attributes.add(attribute());
      }
      list(attributes);
    } else if (in.sees("parameter") && in.peek(1).is("(")) {
      in.moveTo(in.position() + 2);
      list(List.of(entity -> entity.traits.add(Instruction.Trait.CONSTANT)));
      in.expect(")");
    } else if (in.take("common")) {
      common();
    } else if (in.take("data")) {
      data();
    } else if (in.peek().isName() && ATTRIBUTES.contains(in.peek().text())) {
      boolean saves = in.sees("save");
      Consumer<Entity> attribute = attribute();
      savesAll |= saves && !in.peek().isName() && !in.sees("::");
      if (in.peek().isName() || in.sees("::")) {
        list(List.of(attribute));
      }
    } else {
      return false;
    }
    return true;
  }

  private Consumer<Entity> attribute() {
    String word = in.name().name();
    if (!ATTRIBUTES.contains(word)) {
      throw new TokenCursor.Mismatch();
    }
    boolean onlyIn = word.equals("intent") && in.peek(1).is("in") && in.peek(2).is(")");
    List<Term> sizes = word.equals("dimension") && in.take("(") ? terms.list(")") : List.of();
    if (word.equals("intent")) {
      in.skipGroup();
    }
    Instruction.Trait trait =
        switch (word) {
          case "parameter" -> Instruction.Trait.CONSTANT;
          case "save" -> Instruction.Trait.LASTING;
          case "value" -> Instruction.Trait.BY_VALUE;
          case "external" -> Instruction.Trait.EXTERNAL;
          default -> onlyIn ? Instruction.Trait.CONSTANT : null;
        };
    return entity -> {
      entity.sizes = sizes.isEmpty() ? entity.sizes : sizes;
      entity.traits.addAll(trait == null ? Set.of() : Set.of(trait));
    };
  }

  private void list(List<Consumer<Entity>> attributes) {
    in.take("::");
    do {
      Entity entity = entity(in.name());
      attributes.forEach(attribute -> attribute.accept(entity));
      entity.sizes = in.take("(") ? terms.list(")") : entity.sizes;
      if (in.take("*")) {
        in.skipGroup();
      }
      entity.initial = in.take("=") ? terms.term() : entity.initial;
      entity.span = entity.span.to(in.peek(-1).span());
    } while (in.take(",") && !in.sees("/"));
  }

  /** Two routines share a variable only if they list the block in the same words. */
  private void common() {
    do {
      String block = in.take("/") ? in.name().name() : "";
      in.take("/", "//");
      int start = in.position();
      List<Entity> members = new ArrayList<>();
      list(List.of(members::add));
      String layout = in.readSince(start).stream().map(Token::text).collect(Collectors.joining());
      members.forEach(entity -> entity.common = block + "/" + layout);
    } while (in.sees("/"));
  }

  /** Whole variables, each with its values in order; 3*0 repeats a value. */
  private void data() {
    do {
      List<Entity> targets = new ArrayList<>();
      do {
        Term.Name name = in.name();
        targets.add(entities.computeIfAbsent(name.name(), key -> new Entity(name.span())));
      } while (in.take(","));
      Token first = in.peek();
      in.expect("/");
      List<Term> values = new ArrayList<>();
      do {
        int times =
            in.peek(1).is("*") && in.peek().text().matches("\\d{1,4}")
                ? Integer.parseInt(in.next().text())
                : 1;
        in.take("*");
        values.addAll(Collections.nCopies(times, terms.binary(terms.level("**"))));
      } while (in.take(","));
      in.expect("/");
      boolean array = targets.size() == 1 && !targets.get(0).sizes.isEmpty();
      if (!array
          && (values.size() != targets.size()
              || targets.stream().anyMatch(entity -> !entity.sizes.isEmpty()))) {
        throw new TokenCursor.Mismatch();
      }
      for (int i = 0; i < targets.size(); i++) {
        targets.get(i).initial =
            array
                ? new Term.Items(in.since(first), Term.Series.INITIALISER, values)
                : values.get(i);
      }
      in.take(",");
    } while (in.peek().isName());
  }

  /** The rest of an implicit statement. */
  Map<Character, NumberType> implicitLetters() {
    Map<Character, NumberType> letters = new HashMap<>();
    if (in.take("none")) {
      return letters;
    }
    do {
      NumberType type = Optional.ofNullable(typeName()).orElseThrow(TokenCursor.Mismatch::new);
      in.expect("(");
      do {
        char from = in.name().name().charAt(0);
        char to = in.take("-") ? in.name().name().charAt(0) : from;
        IntStream.rangeClosed(from, to).forEach(letter -> letters.put((char) letter, type));
      } while (in.take(","));
      in.expect(")");
    } while (in.take(","));
    return letters;
  }
}
