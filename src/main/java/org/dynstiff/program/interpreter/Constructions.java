package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.DeclaredType;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.dynstiff.program.syntax.TypeKind;

/** Makes the arrays and records that types describe. */
final class Constructions {
  private static final Pattern MATRIX_CLASS =
      Pattern.compile("(?i).*(matrix|vector|array).*|d?(mat|vec)");

  private final Interpreter run;

  Constructions(Interpreter run) {
    this.run = run;
  }

  /** The length of each side, or -1 where the type leaves it open. */
  List<Integer> sizes(DeclaredType type) {
    return type.sizes().stream()
        .map(
            size ->
                size instanceof Term.Slice bounds
                    ? bounds.to() == null
                        ? -1
                        : Math.max(0, integer(bounds.to()) - lowest(size) + 1)
                    : integer(size))
        .toList();
  }

  private int integer(Term term) {
    return run.integer(run.evaluator.value(term));
  }

  private int lowest(Term size) {
    return size instanceof Term.Slice bounds && bounds.from() != null
        ? integer(bounds.from())
        : run.language.firstIndex();
  }

  /** Gives an array the kind and the first indices of a type. */
  ArrayValue asDeclared(DeclaredType type, ArrayValue array) {
    array.kind = type.kind() == TypeKind.JAGGED ? TypeKind.NATIVE : type.kind();
    array.entryType = type.numbers();
    array.turned = false;
    array.lowerBounds =
        type.sizes().size() == array.rank
            ? type.sizes().stream().map(this::lowest).toList()
            : List.of();
    return array;
  }

  Value array(DeclaredType type, List<Integer> sizes, Value filler, TypeKind kind) {
    if (sizes.size() > 2
        || sizes.isEmpty()
        || sizes.get(0) < 0
        || (sizes.contains(-1) && kind != TypeKind.JAGGED)) {
      throw new NotFollowedException(
          sizes.size() > 2 ? "has more than two indices" : "has a size that is not known");
    }
    Value entry = NumberConversion.to(type.numbers(), filler, run.language);
    if (kind == TypeKind.JAGGED) {
      int width = sizes.size() == 2 ? sizes.get(1) : -1;
      ArrayValue all =
          ArrayValue.of(2, sizes.get(0), Math.max(0, width), type.numbers(), i -> entry);
      return ListValue.of(
          ListValue.Kind.LIST,
          IntStream.range(0, all.rows)
              .<Value>mapToObj(
                  i ->
                      width < 0
                          ? Value.Nothing.NONE
                          : all.picked(1, List.of(i), ArrayValue.upTo(width)).copy())
              .toList());
    }
    return asDeclared(
        type,
        ArrayValue.of(
            sizes.size(),
            sizes.get(0),
            sizes.size() == 2 ? sizes.get(1) : 1,
            type.numbers(),
            i -> entry));
  }

  /** What a variable holds that is declared without a value. */
  Value blank(Instruction.Declaration declared, Value filler) {
    DeclaredType type = declared.type();
    if (declared.is(Instruction.Trait.POINTER)
        || (!run.has(LanguageRule.ASSIGNMENT_COPIES) && type.kind() != TypeKind.NUMBER)) {
      return Value.Nothing.UNSET;
    } else if (type.kind() == TypeKind.OBJECT) {
      Optional<Definition> record =
          run.lookup.type(type.name()).filter(found -> type.sizes().isEmpty() && isPlain(found));
      if (record.isEmpty()
          && !run.parsed.named(type.name()).isEmpty()
          && !declared.name().equals(run.shape.variable())) {
        throw new NotFollowedException("is of a class that is not followed");
      }
      return record.isPresent()
          ? record(record.get(), List.of(), filler)
          : run.outside(declared.name(), declared.span());
    } else if (!type.kind().isArray()) {
      return filler;
    }
    List<Integer> sizes = sizes(type);
    if (sizes.contains(-1) && run.has(LanguageRule.PASSES_REFERENCES)) {
      return Value.Nothing.UNSET;
    }
    return array(type, sizes.stream().map(size -> Math.max(0, size)).toList(), filler, type.kind());
  }

  /** Whether a record of a type is no more than its fields. */
  private boolean isPlain(Definition type) {
    return run.parsed.named(type.name()).size() == 1
        && run.parsed.definitions().stream()
            .noneMatch(
                inner ->
                    inner.parent() == type
                        && inner
                            .name()
                            .matches("operator|__(post_init|new|setattr|getattr\\w*|getitem)__"))
        && type.decorators().stream().allMatch(name -> name.endsWith("dataclass"))
        && type.bases().stream().allMatch(List.of("NamedTuple", "typing", "object")::contains)
        && run.fileVariables.statements(type).stream()
            .noneMatch(
                step ->
                    step instanceof Instruction.Unreadable
                        || (step instanceof Instruction.Declaration field
                            && (field.is(Instruction.Trait.REFERENCE)
                                || (field.is(Instruction.Trait.LASTING)
                                    && !run.has(LanguageRule.PASSES_REFERENCES)))))
        && !run.parsed.uses().follows(type.name(), "~");
  }

  boolean isTuple(RecordValue record) {
    return record.type == null || record.type.bases().contains("NamedTuple");
  }

  /** A call of a class or a kind of record; empty if what it does is not known. */
  Optional<Value> instance(Value.TypeName name, List<Argument> arguments, TextSpan span) {
    Definition type = name.definition();
    if (type == null) {
      RecordValue record = new RecordValue(null, false);
      List<Optional<Argument>> given = RoutineCalls.matched(name.fields(), arguments);
      IntStream.range(0, given.size())
          .forEach(
              i ->
                  record.members.put(
                      name.fields().get(i),
                      new Slot(given.get(i).map(Argument::value).orElse(Value.Nothing.UNSET))));
      return Optional.of(record);
    } else if (!type.isType() || !isPlain(type) || run.has(LanguageRule.ALL_MATRICES)) {
      return Optional.empty();
    }
    Optional<Value> initialiser = run.lookup.method(type, "__init__", -1);
    if (initialiser.isEmpty()) {
      return Optional.of(record(type, arguments, Value.Nothing.UNSET));
    }
    RecordValue record = new RecordValue(type, false);
    return initialiser
        .filter(Value.Closure.class::isInstance)
        .map(found -> run.routines.invoke((Value.Closure) found, record, arguments, span))
        .map(returned -> record);
  }

  private RecordValue record(Definition type, List<Argument> arguments, Value filler) {
    List<Instruction.Declaration> fields =
        run.fileVariables.statements(type).stream()
            .filter(Instruction.Declaration.class::isInstance)
            .map(Instruction.Declaration.class::cast)
            .toList();
    List<Optional<Argument>> given =
        RoutineCalls.matched(
            fields.stream().map(Instruction.Declaration::name).toList(), arguments);
    RecordValue record = new RecordValue(type, false);
    for (int i = 0; i < fields.size(); i++) {
      Instruction.Declaration field = fields.get(i);
      Optional<Argument> argument = given.get(i);
      record.members.put(
          field.name(),
          run.nested(
              field.span(),
              () ->
                  run.within(
                      Scope.ofFile().routine(type),
                      () ->
                          argument
                              .map(one -> run.declarations.bound(field, one, false))
                              .orElseGet(
                                  () ->
                                      run.declarations.made(
                                          field, filler != Value.Nothing.UNSET)))));
    }
    return record;
  }

  /** The value that braces give a variable. What they leave out is zero. */
  Value initialised(Instruction.Declaration declared, ListValue list) {
    DeclaredType type = declared.type();
    List<Value> items = list.items();
    if (type.kind().isArray()) {
      return fromItems(type, sizes(type), list);
    } else if (type.kind() == TypeKind.NUMBER && items.size() <= 1) {
      return items.isEmpty() ? ScalarValue.of(0) : items.get(0);
    }
    return record(
        run.lookup
            .type(type.name())
            .filter(this::isPlain)
            .orElseThrow(
                () ->
                    new NotFollowedException("gives values to a type that is not followed", list)),
        items.stream().map(item -> Argument.of(declared.span(), item)).toList(),
        ScalarValue.of(0));
  }

  /** The same for an array that exists. */
  Value filled(ArrayValue array, ListValue list) {
    List<Integer> sizes =
        array.isOpen() || array.count() == 0 ? List.of(-1, -1) : List.of(array.rows, array.columns);
    return fromItems(
        new DeclaredType("", array.kind, array.type(), List.of()),
        array.kind == TypeKind.CONTAINER
            ? Collections.nCopies(array.rank, -1)
            : sizes.subList(0, array.rank),
        list);
  }

  private Value fromItems(DeclaredType type, List<Integer> sizes, ListValue list) {
    List<Value> items = list.items();
    boolean nested = items.stream().anyMatch(ArrayValue::isArray);
    if (type.kind() == TypeKind.JAGGED) {
      DeclaredType row =
          new DeclaredType(
              "",
              run.has(LanguageRule.POINTERS) ? TypeKind.POINTER : TypeKind.NATIVE,
              type.numbers(),
              List.of());
      return ListValue.of(
          ListValue.Kind.LIST,
          items.stream()
              .map(
                  item ->
                      item instanceof ListValue inner ? fromItems(row, List.of(-1), inner) : item)
              .toList());
    } else if (items.size() == 1
        && items.get(0) instanceof ListValue inner
        && (sizes.size() == 1 || inner.items().stream().anyMatch(ListValue.class::isInstance))) {
      return fromItems(type, sizes, inner);
    }
    List<List<Value>> rows =
        nested
            ? items.stream()
                .map(
                    item ->
                        item instanceof ListValue inner
                            ? inner.items()
                            : ArrayValue.from(item).values())
                .toList()
            : List.of(items);
    int width =
        sizes.size() == 1 ? 1 : sizes.get(1) >= 0 ? sizes.get(1) : nested ? rows.get(0).size() : -1;
    int height =
        sizes.get(0) >= 0
            ? sizes.get(0)
            : nested ? items.size() : (items.size() + width - 1) / Math.max(1, width);
    ArrayValue array =
        (ArrayValue)
            array(
                type,
                sizes.size() == 1 ? List.of(height) : List.of(height, width),
                ScalarValue.of(0),
                type.kind());
    boolean byColumns = run.has(LanguageRule.COUNTS_FROM_ONE);
    boolean exact = byColumns || type.kind().isEigen() || (sizes.size() == 2 && sizes.get(1) < 0);
    int room = nested ? width : array.count();
    if (rows.size() > Math.max(1, height)
        || (type.kind().isEigen() && !nested && sizes.size() == 2)
        || rows.stream().anyMatch(row -> exact ? row.size() != room : row.size() > room)) {
      throw new NotFollowedException(
          "has values that do not fit an array that is " + array.shape());
    }
    List<Slot> slots = array.flat(byColumns).slots;
    for (int i = 0; i < rows.size(); i++) {
      for (int j = 0; j < rows.get(i).size(); j++) {
        slots
            .get(i * width + j)
            .reset(NumberConversion.to(type.numbers(), rows.get(i).get(j), run.language));
      }
    }
    return array;
  }

  Value construct(Term.Construction term) {
    DeclaredType type = term.type();
    List<Argument> arguments = run.evaluator.arguments(term.arguments());
    List<Value> values = arguments.stream().map(Argument::value).toList();
    Instruction.Declaration nameless =
        new Instruction.Declaration(term.span(), "", type, null, Set.of(), "");
    if (values.size() == 1
        && values.get(0) instanceof ListValue list
        && list.kind == ListValue.Kind.INITIALISER
        && (type.kind() != TypeKind.OBJECT || run.lookup.type(type.name()).isPresent())) {
      return NumberConversion.to(
          type.kind() == TypeKind.NUMBER ? type.numbers() : NumberType.ANY,
          initialised(nameless, list),
          run.language);
    } else if (type.kind() == TypeKind.NUMBER && values.size() == 1) {
      return values.get(0) instanceof ArrayValue array
          ? array.copy(type.numbers(), run.language)
          : NumberConversion.to(type.numbers(), ScalarValue.from(values.get(0)));
    } else if (type.kind().isEigen() || type.kind() == TypeKind.CONTAINER) {
      return ofTemplate(term, nameless, values);
    } else if (type.kind().isArray() && values.isEmpty()) {
      return array(
          type,
          sizes(type),
          run.has(LanguageRule.POINTERS) ? Value.Nothing.UNSET : ScalarValue.of(0),
          type.kind());
    }
    Optional<Value> known = run.variables.library(type.name(), term.span());
    boolean sized =
        !values.isEmpty()
            && values.size() <= 2
            && values.stream()
                .allMatch(
                    value ->
                        value instanceof ScalarValue size
                            && size.isWhole()
                            && !size.type().isFloating());
    if (known.isEmpty()
        && MATRIX_CLASS.matcher(type.name()).matches()
        && run.parsed.named(type.name()).isEmpty()
        && !type.numbers().isInteger()) {
      Value zero = ScalarValue.ZERO.assuming("a new " + type.name() + " is all zeros");
      if (sized) {
        return array(
            new DeclaredType(type.name(), TypeKind.FOREIGN, NumberType.UNSEEN, List.of()),
            values.stream().map(run::integer).toList(),
            zero,
            TypeKind.FOREIGN);
      } else if (values.size() == 1
          && values.get(0) instanceof ArrayValue other
          && other.kind == TypeKind.FOREIGN) {
        return ArrayValue.from(other).copy();
      }
    }
    Optional<Definition> own =
        run.lookup
            .type(type.name())
            .filter(found -> values.isEmpty() && !run.has(LanguageRule.POINTERS) && isPlain(found));
    return own.isPresent()
        ? record(own.get(), List.of(), ScalarValue.of(0))
        : run.calls.call(known.orElse(Value.Nothing.NONE), null, arguments, term.span());
  }

  /** The constructors of Eigen's matrices and of the standard containers. */
  private Value ofTemplate(
      Term.Construction term, Instruction.Declaration nameless, List<Value> values) {
    DeclaredType type = term.type();
    List<Integer> sizes = sizes(type);
    boolean container = type.kind() == TypeKind.CONTAINER;
    boolean valued = term.maker().equals("Constant") || (container && values.size() == 2);
    List<Value> given = values.subList(0, Math.max(0, values.size() - (valued ? 1 : 0)));
    if (term.maker().isEmpty() && values.size() == 1 && values.get(0) instanceof ArrayValue) {
      return run.declarations.converted(nameless, values.get(0), false);
    } else if (term.maker().isEmpty()
        && !container
        && sizes.size() == 1
        && sizes.get(0) == values.size()) {
      return fromItems(type, sizes, ListValue.of(ListValue.Kind.INITIALISER, values));
    } else if (term.maker().isEmpty() && !container && sizes.equals(List.of(1, values.size()))) {
      return fromItems(
          type,
          sizes,
          ListValue.of(
              ListValue.Kind.INITIALISER,
              List.of(ListValue.of(ListValue.Kind.INITIALISER, values))));
    } else if (container && sizes.size() == 2 && valued) {
      return fromItems(
          type,
          List.of(-1, -1),
          ListValue.of(
              ListValue.Kind.INITIALISER,
              Collections.nCopies(
                  ArrayValue.of(1, run.integer(values.get(0)), 1, i -> ScalarValue.ZERO).rows,
                  ArrayValue.from(values.get(1)))));
    } else if (!term.maker().matches("|Zero|Ones|Identity|Constant")
        || (!given.isEmpty() && given.size() != sizes.size())
        || (valued && values.isEmpty())) {
      throw new NotFollowedException(
          "is not followed; name it under let", values.toArray(Value[]::new));
    }
    Value filler =
        valued
            ? values.get(values.size() - 1)
            : term.maker().isEmpty() && !container
                ? Value.Nothing.UNSET
                : ScalarValue.of(term.maker().equals("Ones") ? 1 : 0);
    ArrayValue array =
        (ArrayValue)
            array(
                type,
                given.isEmpty() ? sizes : given.stream().map(run::integer).toList(),
                filler,
                type.kind());
    for (int i = 0;
        term.maker().equals("Identity") && i < Math.min(array.rows, array.columns);
        i++) {
      array.slot(i, i).reset(NumberConversion.to(type.numbers(), ScalarValue.of(1)));
    }
    return array;
  }
}
