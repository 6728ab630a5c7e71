package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.Collections;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.jspecify.annotations.Nullable;

/** Reads the names of types in C, C++, C# and Java. */
final class CTypes {
  /** Such as Matrix2d, VectorXd, RowVector3i or ArrayXXd. */
  private static final Pattern EIGEN_NAME =
      Pattern.compile("(Matrix|Array|Vector|RowVector)([2-9X])([2-9X])?(d|f|i|cd)");

  private static final Set<String> FURTHER_WORDS =
      Set.of("int", "long", "short", "char", "double", "unsigned", "signed", "_Complex");

  private final ParsedSource parsed;
  private final TokenCursor in;
  private final TermParser terms;

  CTypes(ParsedSource parsed, TermParser terms) {
    this.parsed = parsed;
    this.terms = terms;
    in = terms.in;
  }

  /** Adds the types that typedef and using name. One with two meanings is not known. */
  void findAliases(Map<String, DeclaredType> aliases) {
    for (int position = 0; !in.atEnd(); in.moveTo(++position)) {
      boolean using = in.sees("using") && in.peek(2).is("=");
      if (!using && !in.sees("typedef")) {
        continue;
      }
      Token name = in.peek(1);
      in.moveTo(position + (using ? 3 : 1));
      in.skip("const", "typename");
      DeclaredType type = type();
      if (type != null && in.take("&")) {
        type = new DeclaredType("Ref", type.kind(), type.numbers(), type.sizes());
      }
      name = using ? name : in.next();
      List<Term> sizes = new ArrayList<>();
      for (; in.sees("[") && in.peek(1).text().matches("\\d{1,4}"); in.skipGroup()) {
        sizes.add(Term.Literal.of(in.peek(1).span(), Integer.parseInt(in.peek(1).text())));
      }
      if (type != null && name.isName() && in.sees(";")) {
        aliases.merge(
            name.text(),
            sizes.isEmpty() ? type : type.array(TypeKind.POINTER, sizes),
            (a, b) ->
                a.numbers().isFloating() && b.numbers().isFloating() && a.kind() == b.kind()
                    ? a
                    : DeclaredType.number(NumberType.DOUBTFUL));
      }
    }
  }

  /** Null, with the cursor anywhere, if no type stands here. */
  @Nullable DeclaredType type() {
    try {
      return in.nested(this::read);
    } catch (TokenCursor.Mismatch e) {
      return null;
    }
  }

  private DeclaredType read() {
    if (terms.spelling.reserved.contains(in.peek().text()) || in.sees("new")) {
      throw new TokenCursor.Mismatch();
    }
    Term.Name name = in.name();
    while (in.sees("::", ".")
        && in.peek(1).isName()
        && !EIGEN_NAME.matcher(name.name()).matches()
        && !parsed.aliases().containsKey(name.name())) {
      in.next();
      name = in.name();
    }
    if (in.take("<")) {
      return template(name);
    }
    DeclaredType alias = parsed.aliases().get(name.name());
    Matcher eigen = EIGEN_NAME.matcher(name.name());
    if (alias != null) {
      return alias;
    } else if (terms.spelling.type(name.name()) != null) {
      return DeclaredType.number(builtIn(name.name()));
    } else if (terms.language.has(LanguageRule.LAZY_MATRICES) && eigen.matches()) {
      return eigen(name, eigen);
    }
    boolean inferred = name.name().equals("auto") || name.name().equals("var");
    return new DeclaredType(
        name.name(), inferred ? TypeKind.INFERRED : TypeKind.OBJECT, NumberType.UNSEEN, List.of());
  }

  /** Such as unsigned long, long double or double complex. */
  private NumberType builtIn(String first) {
    Set<NumberType> types = EnumSet.of(Objects.requireNonNull(terms.spelling.type(first)));
    while (in.peek().isName()
        && (FURTHER_WORDS.contains(in.peek().text())
            || (in.sees("complex") && in.peek(1).isName()))) {
      types.add(
          Objects.requireNonNullElse(terms.spelling.type(in.next().text()), NumberType.UNSEEN));
    }
    boolean narrow = types.contains(NumberType.BYTE) || types.contains(NumberType.SMALL);
    if (narrow && types.size() > 1) {
      return types.contains(NumberType.UNSIGNED) ? NumberType.BYTE : NumberType.SMALL;
    }
    return Collections.max(types);
  }

  private static DeclaredType eigen(Term.Name name, Matcher parts) {
    Function<String, Term> size =
        digit ->
            digit.equals("X")
                ? DeclaredType.openSize(name.span())
                : Term.Literal.of(name.span(), Integer.parseInt(digit));
    List<Term> sizes = new ArrayList<>(List.of(size.apply(parts.group(2))));
    if (parts.group(1).equals("RowVector")) {
      sizes.add(0, Term.Literal.of(name.span(), 1));
    } else if (parts.group(3) != null || parts.group(1).equals("Matrix")) {
      sizes.add(size.apply(Objects.requireNonNullElse(parts.group(3), parts.group(2))));
    }
    NumberType numbers =
        switch (parts.group(4)) {
          case "d" -> NumberType.REAL;
          case "f" -> NumberType.SINGLE;
          case "i" -> NumberType.INTEGER;
          default -> NumberType.COMPLEX;
        };
    return new DeclaredType(
        name.name(),
        parts.group(1).equals("Array") ? TypeKind.EIGEN_ARRAY : TypeKind.EIGEN,
        numbers,
        sizes);
  }

  private DeclaredType template(Term.Name name) {
    in.skip("const");
    DeclaredType inner = in.sees(">") ? DeclaredType.ANY : in.nested(this::read);
    while (in.sees("*", "[")) {
      in.skipGroup();
      inner = new DeclaredType(inner.name(), TypeKind.OBJECT, NumberType.UNSEEN, List.of());
    }
    List<Term> sizes = new ArrayList<>();
    while (in.take(",")) {
      Term size = terms.binary(terms.level("+"));
      sizes.add(
          parsed.source().of(size.span()).matches(".*Dynamic|-1")
              ? DeclaredType.openSize(size.span())
              : size);
    }
    in.expect(">");
    boolean ofNumbers =
        inner.kind() == TypeKind.NUMBER
            || (inner.kind() == TypeKind.OBJECT && parsed.named(inner.name()).isEmpty());
    String known =
        terms.language.has(LanguageRule.LAZY_MATRICES)
                && (ofNumbers || inner.kind() == TypeKind.CONTAINER || name.name().equals("Ref"))
            ? name.name()
            : "";
    if (known.equals("complex")) {
      return DeclaredType.number(NumberType.COMPLEX);
    } else if (known.equals("Ref")) {
      return new DeclaredType(known, inner.kind(), inner.numbers(), inner.sizes());
    } else if (known.equals("vector") || (known.equals("array") && sizes.size() == 1)) {
      return inner.array(
          TypeKind.CONTAINER,
          known.equals("array") ? sizes : List.of(DeclaredType.openSize(name.span())));
    } else if ((known.matches("Matrix|Array") && sizes.size() >= 2)
        || (known.equals("Vector") && sizes.size() == 1)) {
      boolean column = sizes.size() == 1 || parsed.source().of(sizes.get(1).span()).equals("1");
      return inner.array(
          known.equals("Array") ? TypeKind.EIGEN_ARRAY : TypeKind.EIGEN,
          sizes.subList(0, column ? 1 : 2));
    }
    return new DeclaredType(
        name.name(),
        TypeKind.OBJECT,
        inner.numbers().isInteger() ? inner.numbers() : NumberType.UNSEEN,
        List.of());
  }

  /** A type with the square brackets that follow, whose sizes may be left out. */
  DeclaredType withBrackets(DeclaredType type) {
    List<Term> sizes = new ArrayList<>();
    int groups = 0;
    for (; in.take("["); groups++) {
      do {
        sizes.add(in.sees("]", ",") ? DeclaredType.openSize(in.peek().span()) : terms.term());
      } while (in.take(","));
      in.expect("]");
    }
    if (sizes.isEmpty()) {
      return type;
    } else if (type.kind() != TypeKind.NUMBER
        && type.kind() != TypeKind.POINTER
        && type.kind() != TypeKind.NATIVE
        && (type.kind() != TypeKind.OBJECT || !parsed.named(type.name()).isEmpty())) {
      return new DeclaredType("", TypeKind.OBJECT, NumberType.UNSEEN, List.of());
    } else if (terms.language.has(LanguageRule.POINTERS)) {
      return type.array(TypeKind.POINTER, sizes);
    }
    return type.array(groups + type.sizes().size() > 1 ? TypeKind.JAGGED : TypeKind.NATIVE, sizes);
  }
}
