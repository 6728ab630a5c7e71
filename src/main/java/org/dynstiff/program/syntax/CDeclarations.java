package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.EnumSet;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.jspecify.annotations.Nullable;

/** Reads the declarations of C, C++, C# and Java. */
final class CDeclarations {
  private static final Set<String> MODIFIERS =
      Set.of(
          "static",
          "const",
          "constexpr",
          "final",
          "register",
          "struct",
          "readonly",
          "private",
          "public",
          "protected",
          "internal",
          "ref",
          "out",
          "in",
          "inline",
          "virtual",
          "override",
          "extern",
          "mutable",
          "typename",
          "thread_local",
          "params");

  /** What stands before the names of a declaration. */
  record Prefix(DeclaredType type, Set<Instruction.Trait> traits) {}

  private final TokenCursor in;
  private final CTerms terms;

  CDeclarations(CTerms terms) {
    this.terms = terms;
    in = terms.in;
  }

  /**
   * The variables that are declared here; none, with the cursor unmoved, if this is no declaration.
   */
  List<Instruction.Declaration> variables() {
    int start = in.position();
    Prefix prefix = prefix();
    if (prefix == null) {
      in.moveTo(start);
      return List.of();
    }
    List<Instruction.Declaration> variables = new ArrayList<>();
    do {
      variables.add(declarator(prefix));
    } while (in.take(","));
    return variables;
  }

  /** One that cannot be read, such as a pointer to a function, is an input of an unseen type. */
  List<Instruction.Declaration> parameters() {
    List<Instruction.Declaration> parameters = new ArrayList<>();
    in.expect("(");
    while (!in.take(")")) {
      int start = in.position();
      Prefix prefix = prefix();
      if (prefix != null) {
        parameters.add(declarator(prefix));
      } else {
        in.moveTo(start);
        while (!in.sees(",", ")")) {
          in.skipGroupOrFail();
        }
        List<Token> read = in.readSince(start);
        int star = Outline.indexOf(read, "*", "&");
        Token name =
            star >= 0 && star + 1 < read.size()
                ? read.get(star + 1)
                : in.peek().as(Token.Kind.NAME, "");
        if (!(read.size() == 1 && read.get(0).is("void"))) {
          parameters.add(
              new Instruction.Declaration(
                  name.span(),
                  name.text(),
                  new DeclaredType("", TypeKind.OBJECT, NumberType.UNSEEN, List.of()),
                  null,
                  Set.of(
                      Outline.indexOf(read, "...") >= 0
                          ? Instruction.Trait.REST
                          : Instruction.Trait.POINTER),
                  ""));
        }
      }
      if (!in.sees(")")) {
        in.expect(",");
      }
    }
    return parameters;
  }

  /** Null if no type and name stand here. */
  @Nullable Prefix prefix() {
    Set<Instruction.Trait> traits = EnumSet.noneOf(Instruction.Trait.class);
    modifiers(traits);
    DeclaredType type = terms.types.type();
    if (type == null) {
      return null;
    }
    if (in.sees("[") && (in.peek(1).is("]") || in.peek(1).is(","))) {
      type = terms.types.withBrackets(type);
    }
    modifiers(traits);
    int ahead = 0;
    while (List.of("*", "&", "const", "restrict", "__restrict").contains(in.peek(ahead).text())) {
      ahead++;
    }
    String after = in.peek(ahead + 1).text();
    // As a statement, a*b would do nothing; but a pasted formula ends so.
    boolean product = ahead > 0 && type.kind() == TypeKind.OBJECT && after.isEmpty();
    boolean named =
        in.peek(ahead).isName()
            && (after.equals("in") || !terms.spelling.reserved.contains(in.peek(ahead).text()))
            && List.of("=", ";", ",", "[", "(", "{", ")", ":", "::", "=>", "in", "")
                .contains(after);
    if (type.name().equals("Ref")) {
      traits.add(Instruction.Trait.REFERENCE);
    }
    return named && !product ? new Prefix(type, traits) : null;
  }

  private void modifiers(Set<Instruction.Trait> traits) {
    while (in.peek().isName()
        && MODIFIERS.contains(in.peek().text())
        && (in.peek(1).isName() || List.of("*", "&").contains(in.peek(1).text()))) {
      // Java's final and C#'s readonly fix a variable, but not the array that it names.
      switch (in.next().text()) {
        case "const", "constexpr", "final", "readonly" -> traits.add(Instruction.Trait.CONSTANT);
        case "static", "thread_local" -> traits.add(Instruction.Trait.LASTING);
        case "ref", "out", "in" -> traits.add(Instruction.Trait.REFERENCE);
        case "extern" -> traits.add(Instruction.Trait.EXTERNAL);
        case "params" -> traits.add(Instruction.Trait.REST);
        default -> traits.addAll(Set.of());
      }
    }
  }

  private Instruction.Declaration declarator(Prefix prefix) {
    Set<Instruction.Trait> traits = new HashSet<>(prefix.traits());
    while (in.take("*", "&", "const", "restrict", "__restrict")) {
      if (in.peek(-1).kind() == Token.Kind.SIGN) {
        traits.add(in.peek(-1).is("*") ? Instruction.Trait.POINTER : Instruction.Trait.REFERENCE);
      }
    }
    Token first = in.peek();
    String name = in.name().name();
    DeclaredType type = terms.types.withBrackets(prefix.type());
    if (traits.contains(Instruction.Trait.POINTER)
        && !type.sizes().isEmpty()
        && type.kind() == TypeKind.POINTER) {
      // An array of pointers has rows that may be shared.
      type = new DeclaredType(type.name(), TypeKind.JAGGED, type.numbers(), type.sizes());
    }
    Term initial = null;
    if (in.take("=") || in.sees("{")) {
      initial = terms.assignment();
    } else if (in.sees("(") && !in.peek(1).is(")")) {
      initial = terms.constructed(first, type, "");
    }
    return new Instruction.Declaration(in.since(first), name, type, initial, traits, "");
  }

  /** The constants of an enum, each one more than the last unless it is given. */
  List<Instruction.Declaration> enumerators() {
    while (!in.take("{")) {
      in.skipGroupOrFail();
    }
    List<Instruction.Declaration> constants = new ArrayList<>();
    Term next = Term.Literal.of(in.peek().span(), 0);
    while (!in.take("}")) {
      Term.Name name = in.name();
      Term value = in.take("=") ? terms.term() : next;
      constants.add(
          new Instruction.Declaration(
              name.span(),
              name.name(),
              DeclaredType.number(NumberType.INTEGER),
              value,
              Set.of(Instruction.Trait.CONSTANT),
              ""));
      next = new Term.Binary(name.span(), Operator.PLUS, name, Term.Literal.of(name.span(), 1));
      in.take(",");
    }
    return constants;
  }
}
