package org.dynstiff.program.syntax;

import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.program.language.NumberType;

/**
 * A type as a declaration gives it.
 *
 * @param name without its qualifiers
 * @param numbers the type of the number, or of each entry
 * @param sizes one for each index of an array; a slice gives bounds, or without them an open size
 */
public record DeclaredType(String name, TypeKind kind, NumberType numbers, List<Term> sizes) {
  public static final DeclaredType ANY = number(NumberType.ANY);

  public static DeclaredType number(NumberType type) {
    return new DeclaredType("", TypeKind.NUMBER, type, List.of());
  }

  static Term openSize(TextSpan span) {
    return new Term.Slice(span, null, null, null);
  }

  /** An array of this type, whose own indices come first. */
  DeclaredType array(TypeKind arrayKind, List<Term> outer) {
    return new DeclaredType(
        name, arrayKind, numbers, Stream.concat(outer.stream(), sizes.stream()).toList());
  }
}
