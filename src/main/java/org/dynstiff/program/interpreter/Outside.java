package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.dynstiff.input.Node;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.TextSpan;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/**
 * Something that the code takes from outside, such as a parameter, with its members and entries.
 */
final class Outside implements Value {
  /**
   * The rows of a result whose size is not declared: twice a space frame's, and one for C from 1.
   */
  private static final int SPARE_ROWS = 25;

  /** Such as self.section.A or ep(2). */
  final String path;

  final TextSpan span;

  /** The names that may tell its meaning: its own last one, and those of variables that hold it. */
  final List<String> names;

  /** The members and entries that were reached, the entries under keys such as (2). */
  final Map<String, Slot> members = new LinkedHashMap<>();

  /**
   * Whether it is a parameter, or a name in chosen lines, which means the symbol without a guess.
   */
  boolean parameter;

  /** The name of its class, if that is known. */
  String typeName = "";

  /** The type of its entries. */
  NumberType numbers;

  TypeKind kind;

  /** Why even the members that were not reached are not known any more. */
  @Nullable Unknown lost;

  /** The guess on which the members rest that were not reached yet; may be empty. */
  String spared = "";

  private final ResultShape result;
  private @Nullable Outside original;
  private @Nullable ArrayValue array;

  Outside(String path, TextSpan span, ResultShape result, SourceLanguage language) {
    this(path, span, result, new ArrayList<>());
    boolean declared = language.has(LanguageRule.DECLARES_VARIABLES);
    numbers = declared ? NumberType.UNSEEN : NumberType.ANY;
    kind =
        declared && !language.has(LanguageRule.COUNTS_FROM_ONE)
            ? TypeKind.FOREIGN
            : TypeKind.NATIVE;
  }

  private Outside(String path, TextSpan span, ResultShape result, List<String> names) {
    this.path = path;
    this.span = span;
    this.result = result;
    this.names = names;
    numbers = NumberType.ANY;
    kind = TypeKind.NATIVE;
  }

  boolean isResult() {
    return path.equals(result.variable()) && original == null && result.isArray();
  }

  /** The entries of the result, once it has been used as an array; else null. */
  @Nullable ArrayValue array() {
    return array;
  }

  /** The result as an array of so many indices, or for 0 of as many as the quantity has. */
  ArrayValue opened(int indices) {
    if (array == null) {
      int rank = indices > 0 ? indices : result.indices() == 1 ? 1 : 2;
      array =
          handedIn(
              rank, rank == 1 ? SPARE_ROWS * SPARE_ROWS : SPARE_ROWS, rank == 1 ? 1 : SPARE_ROWS);
      array.expected =
          !result.whole() ? 0 : result.size() * (rank < result.indices() ? result.size() : 1);
    }
    return array;
  }

  /** The result as an array of a declared size. Its entries are taken to be zero. */
  ArrayValue handedIn(int rank, int rows, int columns) {
    Value zero =
        lost != null
            ? lost
            : ScalarValue.ZERO.assuming("'" + path + "' is all zeros when the code starts");
    ArrayValue entries = ArrayValue.of(rank, rows, columns, numbers, i -> zero);
    entries.slots.forEach(slot -> slot.handedIn = true);
    entries.kind = kind;
    array = entries;
    return entries;
  }

  /** A member by its name, or an entry or a call's value by its bracket. */
  Slot member(String key, TextSpan place) {
    Slot slot = members.get(key);
    if (slot != null) {
      return slot;
    } else if (original != null) {
      Slot first = original.member(key, place);
      slot =
          new Slot(
              first.type,
              first.isWritten()
                  ? doubtful(place)
                  : first.value() instanceof Outside inner ? inner.copy() : first.value());
      slot.twin(first);
    } else {
      boolean entry = key.startsWith("(");
      boolean further = key.matches("\\(-?\\d+\\)") && path.matches(".*\\([-\\d,]+\\)");
      Outside inner =
          new Outside(
              further
                  ? path.substring(0, path.length() - 1) + "," + key.substring(1)
                  : path + (entry ? "" : ".") + key,
              place,
              result,
              new ArrayList<>());
      inner.names.addAll(
          !entry
              ? List.of(key)
              : key.equals("()") ? List.of(path.replaceFirst(".*\\.", "")) : List.of());
      inner.numbers = entry || numbers == NumberType.ANY ? numbers : NumberType.UNSEEN;
      inner.kind = kind == TypeKind.NATIVE ? kind : TypeKind.FOREIGN;
      inner.spared = spared;
      slot = new Slot(inner.numbers, lost == null ? inner : lost);
    }
    slot.input = true;
    members.put(key, slot);
    return slot;
  }

  private Unknown doubtful(TextSpan place) {
    return new Unknown(
        place,
        "it is not known whether an assignment copies or shares "
            + Node.quote(path)
            + "; change it in one place");
  }

  /** One of which it is not known whether it is a copy or a handle. */
  Outside copy() {
    Outside copy = new Outside(path, span, result, names);
    copy.original = this;
    copy.typeName = typeName;
    copy.numbers = numbers;
    copy.kind = kind;
    copy.lost = lost;
    copy.parameter = parameter;
    copy.spared = spared;
    members.forEach(
        (key, slot) -> {
          Value value = slot.value();
          Slot own =
              new Slot(
                  slot.type,
                  value instanceof Outside inner
                      ? inner.copy()
                      : value instanceof ArrayValue entries ? entries.twin() : value);
          own.twin(slot);
          copy.members.put(key, own);
        });
    return copy;
  }

  /** Whether the code has written entries of it. */
  boolean hasWrittenEntries() {
    return members.entrySet().stream()
        .filter(member -> member.getKey().matches("\\(\\d+\\)"))
        .map(Map.Entry::getValue)
        .anyMatch(
            slot ->
                slot.isWritten()
                    || (slot.value() instanceof Outside row
                        && row.path.startsWith(path.replaceFirst("\\)$", ""))
                        && row.path.length() > path.length()
                        && row.hasWrittenEntries()));
  }
}
