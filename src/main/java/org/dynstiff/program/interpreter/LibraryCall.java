package org.dynstiff.program.interpreter;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.syntax.TextSpan;

/** One use of a member of the library, with its arguments. A method's object is the first. */
final class LibraryCall {
  final Interpreter run;
  final TextSpan span;
  final Library.Member member;
  private final List<Argument> positional;
  private final Map<String, Value> keywords = new LinkedHashMap<>();
  private boolean changes;

  LibraryCall(Interpreter run, TextSpan span, Library.Member member, List<Argument> arguments) {
    this.run = run;
    this.span = span;
    this.member = member;
    positional = arguments.stream().filter(argument -> argument.name().isEmpty()).toList();
    arguments.stream()
        .filter(argument -> !argument.name().isEmpty())
        .forEach(argument -> keywords.put(argument.name(), argument.value()));
  }

  boolean fits() {
    return member.takes(positional.size(), keywords.keySet());
  }

  /** Whether it writes to an argument, which a failure then leaves unknown. */
  boolean changes() {
    return changes;
  }

  void markChanging(boolean writes) {
    changes = writes;
  }

  String name() {
    return member.name();
  }

  int count() {
    return positional.size();
  }

  Map<String, Value> keywords() {
    return keywords;
  }

  Value value(int position) {
    return positional.get(position).value();
  }

  Value place(int position) {
    return positional.get(position).place();
  }

  /** The arguments from one on. */
  List<Value> values(int from) {
    return positional.stream().skip(from).map(Argument::value).toList();
  }

  /** An argument that is given by its position or by its name. */
  Optional<Value> option(int position, String name) {
    return position < count()
        ? Optional.of(value(position))
        : Optional.ofNullable(keywords.get(name));
  }

  Value required(int position, String name) {
    return option(position, name).orElseThrow(this::notFollowed);
  }

  ScalarValue number(int position) {
    return ScalarValue.from(value(position));
  }

  int integer(int position) {
    return run.integer(value(position));
  }

  /** In MATLAB a number is a matrix too. */
  ArrayValue array(int position) {
    Value value = value(position);
    return value instanceof ScalarValue && run.has(LanguageRule.ALL_MATRICES)
        ? MatrixAlgebra.block(value)
        : ArrayValue.from(value);
  }

  ArrayValue matrix(int position) {
    ArrayValue array = array(position);
    if (array.rank != 2) {
      throw new NotFollowedException("needs a matrix");
    }
    return array;
  }

  ArrayValue vector(int position) {
    ArrayValue array = array(position);
    if (!array.isVector() || (array.rank == 2 && run.has(LanguageRule.NUMPY_INDICES))) {
      throw new NotFollowedException("needs a vector");
    }
    return array;
  }

  /** Sizes that are given one by one, or together in a list. */
  List<Integer> sizes(List<Value> given) {
    List<Integer> sizes =
        (given.size() == 1 && ArrayValue.isArray(given.get(0))
                ? ArrayValue.from(given.get(0)).values()
                : given)
            .stream().map(run::integer).toList();
    if (sizes.isEmpty() || sizes.size() > 2) {
      throw new NotFollowedException("has more than two indices, or none");
    }
    return sizes;
  }

  MatrixAlgebra algebra() {
    return run.operations.algebra();
  }

  NotFollowedException notFollowed() {
    return new NotFollowedException("is not followed in this form; name it under let");
  }
}
