package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** Carries out the operations that the languages' tables of their libraries name. */
final class StandardLibrary {
  private static final List<Function<LibraryCall, @Nullable Value>> READING =
      List.of(
          NumberFunctions::of,
          ArrayMakers::of,
          ArrayFunctions::of,
          ArrayShapes::of,
          SequenceFunctions::of,
          StandardLibrary::other);

  private StandardLibrary() {}

  /** A method or property of an array, list, dict or string. */
  static Optional<Library.Member> method(Interpreter run, Value receiver, String name) {
    Library library = run.language.library();
    TypeKind kind =
        receiver instanceof ArrayValue array
            ? array.kind
            : receiver instanceof Outside input && input.isResult() ? input.kind : TypeKind.OBJECT;
    for (String source : kind == TypeKind.FOREIGN ? run.foreignLibraries() : List.<String>of()) {
      Optional<Library.Member> found = library.find(source + Library.OF + name);
      if (found.isPresent()) {
        run.assumed.add(name + " does what it does in " + source);
        return found;
      }
    }
    String section =
        switch (kind) {
          case NATIVE, NUMPY_MATRIX -> "array";
          case SYMPY -> "sympy";
          case CONTAINER -> "container";
          case EIGEN, EIGEN_ARRAY -> "Eigen";
          case LIBRARY -> "matrix";
          default ->
              receiver instanceof ListValue
                  ? "list"
                  : receiver instanceof Value.Word
                      ? "word"
                      : receiver instanceof RecordValue record && record.table ? "table" : "none";
        };
    return library.find(section + Library.OF + name);
  }

  static Value call(LibraryCall call) {
    for (Function<LibraryCall, @Nullable Value> group : READING) {
      Value value = group.apply(call);
      if (value != null) {
        return value;
      }
    }
    call.markChanging(true);
    return Optional.ofNullable(ArrayChanges.of(call))
        .orElseThrow(() -> new IllegalStateException("no operation " + call.member.operation()));
  }

  private static @Nullable Value other(LibraryCall call) {
    Interpreter run = call.run;
    String quoted = run.source.quote(call.span);
    return switch (call.member.operation()) {
      case "truth", "falsehood" -> ScalarValue.of(call.member.operation().equals("truth"));
      case "nothing" -> Value.Nothing.NONE;
      case "isNothing" -> ScalarValue.of(run.conditions.equal(call.value(0), Value.Nothing.NONE));
      case "isPresent" -> present(call);
      case "harmless", "decorator", "view" -> {
        // It may still run a function that it is given, or empty an iterator.
        Unknown value =
            new Unknown(
                call.span,
                "the call " + quoted + " is not followed; name it under let",
                List.of(run.source.of(call.span)),
                List.of());
        Stream.concat(call.values(0).stream(), call.keywords().values().stream())
            .filter(
                given ->
                    given instanceof Value.Closure
                        || (given instanceof ListValue list
                            && list.kind == ListValue.Kind.ITERATOR))
            .forEach(given -> run.effects.spoil(given, value));
        yield value;
      }
      case "stop" -> {
        run.control.stop(call.span);
        yield Value.Nothing.NONE;
      }
      case "assertion" -> {
        Value truth = run.conditions.truthOf(call.value(0), call.span);
        if (truth instanceof Unknown) {
          run.assumed.add("the check " + quoted + " does not stop the code");
        } else if (!Conditions.holds(truth)) {
          run.control.stop(call.span);
        }
        yield Value.Nothing.NONE;
      }
      case "runsText" -> {
        Unknown cause =
            new Unknown(
                call.span,
                "the call " + quoted + " may change any variable; stop before it with until");
        run.effects.everything(cause);
        yield cause;
      }
      default -> null;
    };
  }

  /** An optional argument of the audited routine is there if something names it. */
  private static Value present(LibraryCall call) {
    Value held =
        call.place(0) instanceof Value.Reference variable ? variable.slot().value() : call.value(0);
    if (call.value(0) instanceof Outside
        || (call.value(0) instanceof Unknown && held != Value.Nothing.UNSET)
        || call.run.control.isOutermost() && held instanceof ArrayValue) {
      throw call.notFollowed();
    }
    return ScalarValue.of(held != Value.Nothing.UNSET && call.value(0) != Value.Nothing.NONE);
  }
}
