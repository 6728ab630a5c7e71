package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Locale;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** The library's functions that make an array from sizes or from values. */
final class ArrayMakers {
  private ArrayMakers() {}

  static @Nullable Value of(LibraryCall call) {
    Interpreter run = call.run;
    return switch (call.member.operation()) {
      case "filled" -> filled(call);
      case "full" -> {
        Value filler = call.required(1, "fill_value");
        yield sized(
            call,
            List.of(call.required(0, "shape")),
            call.option(2, "dtype")
                .map(ArrayMakers::type)
                .orElseGet(() -> ScalarValue.from(filler).type()),
            ScalarValue.from(filler));
      }
      case "juliaFill" -> sized(call, call.values(1), call.number(0).type(), call.number(0));
      case "filledLike" -> {
        ArrayValue like = call.array(0);
        NumberType type = call.option(1, "dtype").map(ArrayMakers::type).orElse(like.type());
        yield ArrayValue.of(
                like.rank,
                like.rows,
                like.columns,
                type,
                i -> NumberConversion.to(type, filler(call), run.language))
            .as(like.kind);
      }
      case "identity" ->
          identity(
              call,
              call.values(0),
              call.option(2, "dtype").map(ArrayMakers::type).orElse(NumberType.REAL));
      case "sympyFilled" -> {
        List<Value> sizes =
            call.count() == 1 ? List.of(call.value(0), call.value(0)) : call.values(0);
        yield (call.name().equals("eye")
                ? identity(call, sizes, NumberType.ANY)
                : sized(call, sizes, NumberType.ANY, filler(call)))
            .as(TypeKind.SYMPY);
      }
      case "sparse" ->
          call.count() == 1
              ? call.array(0).copy()
              : sized(call, call.values(0), NumberType.REAL, ScalarValue.ZERO);
      case "array" -> typedCopy(call);
      case "sameArray" -> sameArray(call);
      case "numpyMatrix" -> {
        ArrayValue array =
            call.value(0) instanceof ArrayValue && !call.name().equals("matrix")
                ? call.array(0).twin()
                : typedCopy(call);
        yield (array.rank == 1 ? array.reshaped(1, array.rows, false) : array)
            .as(TypeKind.NUMPY_MATRIX);
      }
      case "sympyMatrix" ->
          call.array(0)
              .reshaped(call.array(0).rows, call.array(0).columns, false)
              .copy(NumberType.ANY, run.language)
              .as(TypeKind.SYMPY);
      case "libraryMatrix" ->
          (call.count() == 2
                  ? sized(call, call.values(0), NumberType.REAL, ScalarValue.ZERO)
                  : call.matrix(0).copy(NumberType.REAL, run.language))
              .as(TypeKind.LIBRARY);
      case "staticArray" -> staticArray(call);
      case "arrayRange" -> range(call);
      case "evenSteps" -> evenSteps(call);
      case "memory" -> memory(call);
      case "gauss" -> GaussRules.of(call.integer(0));
      default -> null;
    };
  }

  /** The type that a value such as float, np.int32 or Float64 names. */
  private static NumberType type(Value named) {
    Value value =
        named instanceof ListValue parameters && !parameters.slots.isEmpty()
            ? parameters.items().get(0)
            : named;
    String path =
        value instanceof Value.LibraryName known
            ? known.path()
            : value instanceof Outside other
                ? other.path
                : value instanceof Value.Word word ? word.text() : "";
    String name = path.replaceFirst(".*\\.", "").toLowerCase(Locale.ROOT);
    if (name.matches("float(64|_|32)?|double|d|f8")) {
      return name.endsWith("32") ? NumberType.SINGLE : NumberType.REAL;
    } else if (name.matches("int(64|32)?|complex(128|f64)?|bool|object")) {
      return name.startsWith("i")
          ? NumberType.LONG
          : name.startsWith("c")
              ? NumberType.COMPLEX
              : name.startsWith("b") ? NumberType.BOOLEAN : NumberType.ANY;
    } else if (path.equals("T")) {
      return NumberType.UNSEEN;
    }
    throw new NotFollowedException("has a type of entries that is not followed; use a real one");
  }

  private static Value filler(LibraryCall call) {
    return call.name().matches("(sp)?zero.*")
        ? ScalarValue.of(0)
        : call.name().startsWith("ones") ? ScalarValue.of(1) : Value.Nothing.UNSET;
  }

  private static ArrayValue filled(LibraryCall call) {
    if (call.run.has(LanguageRule.NUMPY_INDICES)) {
      return sized(
          call,
          List.of(call.required(0, "shape")),
          call.option(1, "dtype").map(ArrayMakers::type).orElse(NumberType.REAL),
          filler(call));
    } else if (call.run.has(LanguageRule.ALL_MATRICES)) {
      boolean square = call.count() == 1 && call.value(0) instanceof ScalarValue;
      return sized(
          call,
          square ? List.of(call.value(0), call.value(0)) : call.values(0),
          NumberType.REAL,
          filler(call));
    }
    boolean blank = filler(call) == Value.Nothing.UNSET;
    boolean led = !(call.value(0) instanceof ScalarValue || ArrayValue.isArray(call.value(0)));
    if (blank && call.count() == 1 && call.keywords().isEmpty()) {
      return call.array(0).copy();
    } else if (blank
        && !(call.value(0) instanceof Outside undefined && undefined.path.equals("undef"))) {
      throw call.notFollowed();
    }
    return sized(
        call,
        call.values(led ? 1 : 0),
        blank
            ? type(call.required(call.count(), "dtype"))
            : led ? type(call.value(0)) : NumberType.REAL,
        filler(call));
  }

  private static ArrayValue sized(
      LibraryCall call, List<Value> given, NumberType named, Value filler) {
    List<Integer> sizes = call.sizes(given);
    NumberType type = named == NumberType.UNBOUNDED ? NumberType.LONG : named;
    Value entry = NumberConversion.to(type, filler, call.run.language);
    return ArrayValue.of(
        sizes.size(), sizes.get(0), sizes.size() == 2 ? sizes.get(1) : 1, type, i -> entry);
  }

  private static ArrayValue identity(LibraryCall call, List<Value> given, NumberType type) {
    List<Integer> sizes = call.sizes(given);
    int columns = sizes.get(sizes.size() - 1);
    return ArrayValue.of(
        2,
        sizes.get(0),
        columns,
        type,
        i -> NumberConversion.to(type, ScalarValue.of(i / columns == i % columns ? 1 : 0)));
  }

  private static ArrayValue typedCopy(LibraryCall call) {
    ArrayValue array = call.array(0);
    ArrayValue copy =
        call.option(1, "dtype")
            .map(ArrayMakers::type)
            .map(type -> array.copy(type, call.run.language))
            .orElseGet(array::copy);
    return call.name().equals("astype") ? copy : copy.as(TypeKind.NATIVE);
  }

  /** NumPy's asarray, and Eigen's noalias. */
  private static ArrayValue sameArray(LibraryCall call) {
    ArrayValue array = call.array(0);
    if (array.kind.isEigen()) {
      ArrayValue unguarded = array.as(array.kind);
      unguarded.unguarded = true;
      return unguarded;
    }
    return array.kind != TypeKind.SYMPY
            && call.option(1, "dtype").map(ArrayMakers::type).orElse(array.type()) == array.type()
        ? array.as(TypeKind.NATIVE)
        : typedCopy(call);
  }

  /** Julia's SMatrix{2,2}(a, b, c, d) takes its entries by columns. */
  private static ArrayValue staticArray(LibraryCall call) {
    ArrayValue entries =
        call.count() == 1 ? call.array(0).flat(true) : ArrayValue.vector(call.values(0));
    if (call.name().endsWith("Vector")) {
      return entries.copy();
    }
    List<Value> sizes = call.run.control.items(call.required(call.count(), "dtype"));
    if (sizes.size() < 2 || (sizes.size() > 2 && !type(sizes.get(2)).isFloating())) {
      throw call.notFollowed();
    }
    return entries
        .reshaped(call.run.integer(sizes.get(0)), call.run.integer(sizes.get(1)), true)
        .copy();
  }

  static ArrayValue range(LibraryCall call) {
    Interpreter run = call.run;
    return new Aggregates(run)
        .steps(
            call.count() == 1 ? ScalarValue.of(0) : run.relyOn(call.value(0)),
            call.count() == 3 ? run.relyOn(call.value(2)) : ScalarValue.of(1),
            run.relyOn(call.value(call.count() == 1 ? 0 : 1)),
            false);
  }

  private static ArrayValue evenSteps(LibraryCall call) {
    ScalarArithmetic numbers = call.run.numbers;
    int count = call.integer(2);
    if (count < 2) {
      throw call.notFollowed();
    }
    ScalarValue width = numbers.of(Operator.MINUS, call.number(1), call.number(0));
    ArrayValue steps =
        ArrayValue.of(
            1,
            count,
            1,
            i ->
                numbers.of(
                    Operator.PLUS,
                    call.number(0),
                    numbers.of(
                        Operator.TIMES,
                        width,
                        ScalarValue.of(
                            new BigFraction(i, count - 1), NumberType.REAL, ValueOrigin.NONE))));
    return call.run.has(LanguageRule.ALL_MATRICES) ? steps.reshaped(1, count, true) : steps;
  }

  /** It has no type until a pointer to doubles takes it. */
  private static ArrayValue memory(LibraryCall call) {
    long bytes = (long) call.integer(0) * (call.count() == 2 ? call.integer(1) : 1);
    return ArrayValue.of(
            1,
            (int) Math.min(Integer.MAX_VALUE, bytes / Double.BYTES),
            1,
            NumberType.ANY,
            i -> call.count() == 2 ? ScalarValue.ZERO : Value.Nothing.UNSET)
        .as(TypeKind.POINTER);
  }
}
