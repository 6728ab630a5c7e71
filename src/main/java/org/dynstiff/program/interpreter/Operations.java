package org.dynstiff.program.interpreter;

import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.TypeKind;

/** The operators of a language on numbers, arrays and lists. */
final class Operations {
  private final Interpreter run;

  Operations(Interpreter run) {
    this.run = run;
  }

  MatrixAlgebra algebra() {
    return new MatrixAlgebra(run.numbers);
  }

  Value unary(UnaryAction action, Value operand) {
    Value value =
        operand instanceof Outside input && input.isResult() ? ArrayValue.from(input) : operand;
    boolean turns = action == UnaryAction.ADJOINT || action == UnaryAction.TRANSPOSE;
    if (value instanceof ArrayValue array) {
      ArrayValue closed = withArithmetic(array);
      if (action == UnaryAction.ADJOINT
          && closed.values().stream().anyMatch(MatrixAlgebra::isComplex)) {
        throw new NotFollowedException(
            "conjugates complex entries, which is not followed; use the plain transpose", array);
      }
      return turns
          ? closed.transposed()
          : lazy(
              closed.map(entry -> entry instanceof ScalarValue ? unary(action, entry) : entry),
              closed);
    }
    ScalarValue number = ScalarValue.from(value);
    if (action == UnaryAction.ADJOINT && MatrixAlgebra.isComplex(number)) {
      throw new NotFollowedException("conjugates a complex number, which is not followed");
    } else if (action == UnaryAction.COMPLEMENT
        && (number.type() == NumberType.BOOLEAN || number.type().isFloating())) {
      throw new NotFollowedException("turns over the bits of what is no integer");
    } else if (action == UnaryAction.COMPLEMENT) {
      return run.numbers.of(Operator.MINUS, ScalarValue.of(-1), number);
    }
    return action == UnaryAction.MINUS ? run.numbers.negated(number) : number;
  }

  private ArrayValue withArithmetic(Value value) {
    ArrayValue array = ArrayValue.from(value);
    if (array.kind == TypeKind.POINTER
        || array.kind == TypeKind.CONTAINER
        || array.type() == NumberType.BOOLEAN) {
      throw new NotFollowedException(
          "is arithmetic on a pointer, a container or a mask, which is not followed", array);
    } else if (array.kind == TypeKind.FOREIGN) {
      run.assumed.add("the operators of a matrix class that is not in sight are those of matrices");
    }
    return array;
  }

  Value binary(Operator operator, Value left, Value right) {
    if (run.has(LanguageRule.LIST_ARITHMETIC)
        && !(left instanceof ArrayValue || right instanceof ArrayValue)
        && (left instanceof ListValue || right instanceof ListValue)) {
      return ofLists(operator, left, right);
    } else if (left instanceof ArrayValue array
        && array.kind == TypeKind.POINTER
        && array.rank == 1
        && operator == Operator.PLUS) {
      return advanced(array, right);
    }
    Value a = operand(left);
    Value b = operand(right);
    if (a instanceof Unknown
        || a instanceof Outside
        || b instanceof Unknown
        || b instanceof Outside) {
      Unknown unknown = Objects.requireNonNull(Unknown.among(List.of(a, b))).and(null);
      boolean shares =
          run.has(LanguageRule.POINTERS)
              && (operator == Operator.PLUS || operator == Operator.MINUS);
      return shares ? unknown.reaching(List.of(left, right)) : unknown;
    } else if (a instanceof ArrayValue || b instanceof ArrayValue) {
      return ofArrays(ofKind(operator, a, b), a, b);
    } else if (operator == Operator.MATRIX_TIMES && run.has(LanguageRule.NEUTRAL_VECTORS)) {
      throw new NotFollowedException("needs two arrays");
    }
    return operator == Operator.SOLVE
        ? run.numbers.of(Operator.OVER, ScalarValue.from(b), ScalarValue.from(a))
        : run.numbers.of(plain(operator), ScalarValue.from(a), ScalarValue.from(b));
  }

  private Value advanced(ArrayValue array, Value offset) {
    int steps = offset instanceof ScalarValue number && number.isWhole() ? run.integer(number) : -1;
    if (steps < 0 || steps >= array.count()) {
      throw new NotFollowedException(
          "moves a pointer in a way that is not followed", array, offset);
    }
    return array.tail(array.slots.get(steps), false);
  }

  private Value operand(Value value) {
    boolean array =
        value instanceof ArrayValue || (value instanceof Outside input && input.isResult());
    return array || (value instanceof ListValue && run.has(LanguageRule.LIST_ARITHMETIC))
        ? withArithmetic(value)
        : value;
  }

  private static Operator plain(Operator operator) {
    return switch (operator) {
      case EACH_PLUS -> Operator.PLUS;
      case EACH_MINUS -> Operator.MINUS;
      case MATRIX_TIMES -> Operator.TIMES;
      case MATRIX_OVER -> Operator.OVER;
      case MATRIX_POWER -> Operator.POWER;
      default -> operator;
    };
  }

  private static TypeKind kind(Value a, Value b) {
    return Stream.of(a, b)
        .map(value -> value instanceof ArrayValue array ? array.kind : TypeKind.NATIVE)
        .max(Comparator.naturalOrder())
        .orElseThrow();
  }

  /** What a sign means for the classes that have their own meaning for it. */
  private static Operator ofKind(Operator operator, Value a, Value b) {
    TypeKind kind = kind(a, b);
    if (kind == TypeKind.EIGEN_ARRAY) {
      return plain(operator);
    } else if (kind == TypeKind.NUMPY_MATRIX || kind == TypeKind.SYMPY) {
      return operator == Operator.TIMES
          ? Operator.MATRIX_TIMES
          : operator == Operator.POWER ? Operator.MATRIX_POWER : operator;
    }
    return operator;
  }

  private Value ofLists(Operator operator, Value left, Value right) {
    if (operator == Operator.PLUS
        && left instanceof ListValue a
        && right instanceof ListValue b
        && a.kind == b.kind) {
      return ListValue.of(a.kind, Stream.concat(a.items().stream(), b.items().stream()).toList());
    }
    ListValue list = (ListValue) (left instanceof ListValue ? left : right);
    Value other = list == left ? right : left;
    if (operator != Operator.TIMES
        || !(other instanceof ScalarValue times)
        || times.type().isFloating()) {
      throw new NotFollowedException(
          "is no arithmetic on a list; make an array of it", list, other);
    }
    List<Value> items = list.items();
    int count =
        ArrayValue.of(2, Math.max(0, run.integer(times)), items.size(), NumberType.ANY, i -> times)
            .count();
    return ListValue.of(
        list.kind, IntStream.range(0, count).mapToObj(i -> items.get(i % items.size())).toList());
  }

  private Value ofArrays(Operator operator, Value a, Value b) {
    boolean both = a instanceof ArrayValue && b instanceof ArrayValue;
    if (operator == Operator.MATRIX_TIMES && both) {
      return product((ArrayValue) a, (ArrayValue) b);
    } else if (operator == Operator.SOLVE) {
      return a instanceof ArrayValue matrix
          ? product(algebra().inverse(matrix), ArrayValue.from(b))
          : each(Operator.OVER, b, a, false);
    } else if (operator == Operator.MATRIX_OVER && b instanceof ArrayValue matrix) {
      return product(ArrayValue.from(a), algebra().inverse(matrix));
    } else if (operator == Operator.MATRIX_POWER) {
      return matrixPower(ArrayValue.from(a), run.integer(b));
    }
    TypeKind kind = kind(a, b);
    boolean additive = operator == Operator.PLUS || operator == Operator.MINUS;
    if (additive
        && !both
        && kind != TypeKind.EIGEN_ARRAY
        && (kind == TypeKind.SYMPY || !run.has(LanguageRule.SCALARS_SPREAD))) {
      throw new NotFollowedException("adds a number to an array, which this language does not do");
    } else if (operator == Operator.MATRIX_TIMES
        && kind == TypeKind.NATIVE
        && run.has(LanguageRule.NEUTRAL_VECTORS)) {
      throw new NotFollowedException("needs two arrays");
    }
    return each(
        plain(operator),
        a,
        b,
        additive
            ? run.has(LanguageRule.BROADCASTS) && kind != TypeKind.SYMPY
            : !run.has(LanguageRule.DECLARES_VARIABLES));
  }

  Value product(ArrayValue a, ArrayValue b) {
    Value product = algebra().product(a, b, run.has(LanguageRule.NEUTRAL_VECTORS));
    if (product instanceof ArrayValue array && array.kind.isEigen()) {
      array.factors =
          Stream.of(a, b)
              .flatMap(factor -> Stream.of(List.of(factor), factor.operands, factor.factors))
              .flatMap(List::stream)
              .toList();
    }
    return product;
  }

  private Value matrixPower(ArrayValue matrix, int exponent) {
    if (exponent == 0 || Math.abs(exponent) > Byte.SIZE) {
      throw new NotFollowedException(
          "is a power of a matrix that is not followed; write out the product");
    }
    ArrayValue base = exponent < 0 ? algebra().inverse(matrix) : matrix.copy();
    Value power = base;
    for (int i = 1; i < Math.abs(exponent); i++) {
      power = product(ArrayValue.from(power), base);
    }
    return power;
  }

  /** Entry by entry. With {@code repeats}, a row or column is repeated to fit. */
  ArrayValue each(Operator operator, Value left, Value right, boolean repeats) {
    boolean both = left instanceof ArrayValue && right instanceof ArrayValue;
    int rank =
        Stream.of(left, right)
            .mapToInt(value -> value instanceof ArrayValue array ? array.rank : 1)
            .max()
            .orElseThrow();
    ArrayValue a = aligned(left, rank);
    ArrayValue b = aligned(right, rank);
    int rows = a.rows == 1 ? b.rows : a.rows;
    int columns = a.columns == 1 ? b.columns : a.columns;
    boolean alike = a.rows == b.rows && a.columns == b.columns;
    if (both && !alike && !(repeats && fits(a, rows, columns) && fits(b, rows, columns))) {
      String reason =
          "combines an array that is %s with one that is %s".formatted(a.shape(), b.shape());
      throw kind(left, right) == TypeKind.NATIVE
          ? NotFollowedException.error(reason)
          : new NotFollowedException(reason);
    }
    ArrayValue result =
        ArrayValue.of(
            rank,
            rows,
            columns,
            i ->
                run.numbers.ofEntries(
                    operator,
                    a.at(i / columns % a.rows, i % columns % a.columns),
                    b.at(i / columns % b.rows, i % columns % b.columns)));
    result.kind = kind(left, right);
    List<ArrayValue> arrays =
        Stream.of(left, right)
            .filter(ArrayValue.class::isInstance)
            .map(ArrayValue.class::cast)
            .toList();
    result.contiguous = result.isVector() || arrays.stream().allMatch(array -> array.contiguous);
    result.turned = rows == 1 && arrays.stream().allMatch(array -> array.turned);
    return lazy(result, arrays.toArray(ArrayValue[]::new));
  }

  /** NumPy lines a vector up with the rows of a matrix, and the others with its columns. */
  ArrayValue aligned(Value value, int rank) {
    if (!(value instanceof ArrayValue array)) {
      return ArrayValue.of(rank, 1, 1, NumberType.ANY, i -> ScalarValue.from(value));
    }
    return array.rank < rank && run.has(LanguageRule.NUMPY_INDICES) ? array.transposed() : array;
  }

  static boolean fits(ArrayValue array, int rows, int columns) {
    return (array.rows == 1 || array.rows == rows)
        && (array.columns == 1 || array.columns == columns);
  }

  /** Notes the arrays that Eigen reads only when the result is assigned. */
  private static ArrayValue lazy(ArrayValue result, ArrayValue... operands) {
    if (result.kind.isEigen()) {
      result.operands =
          Stream.of(operands)
              .flatMap(one -> Stream.concat(Stream.of(one), one.operands.stream()))
              .toList();
      result.factors = Stream.of(operands).flatMap(one -> one.factors.stream()).toList();
    }
    return result;
  }
}
