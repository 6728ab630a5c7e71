package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Round brackets: a call of a routine, of the library or of something unknown, or else an index.
 */
final class Calls {
  private final Interpreter run;

  /** The call that is a whole statement, and so is made for its effect. */
  private @Nullable TextSpan statement;

  /** The call whose value the routine returns, when its result is a variable. */
  private @Nullable TextSpan last;

  Calls(Interpreter run) {
    this.run = run;
  }

  void markStatement(Term term) {
    statement = term.span();
  }

  void markLast(Term term) {
    last = term.span();
  }

  Value apply(Term.Apply term, boolean writing) {
    int count = term.arguments().size();
    Value receiver = null;
    Value place;
    if (term.of() instanceof Term.Member member && !run.members.isThis(member.of())) {
      Value owner = run.members.owner(member, writing);
      receiver = owner;
      Optional<Library.Member> known =
          StandardLibrary.method(run, owner, member.name()).filter(Library.Member::isCalled);
      Optional<Value> method =
          run.members.typeOf(owner).flatMap(type -> run.lookup.method(type, member.name(), count));
      if (known.isPresent()) {
        List<Argument> all =
            Stream.concat(
                    Stream.of(Argument.of(member.of().span(), owner)),
                    run.evaluator.arguments(term.arguments()).stream())
                .toList();
        return ofLibrary(known.get(), all, term.span());
      } else if (method
          .filter(
              found ->
                  !(found instanceof Value.Closure own
                      && Objects.requireNonNull(own.definition()).kind() == Definition.Kind.GETTER))
          .isPresent()) {
        return call(method.get(), owner, run.evaluator.arguments(term.arguments()), term.span());
      }
      place = member(owner, member, writing);
    } else if (term.of() instanceof Term.Member member) {
      Term.Name name = new Term.Name(member.span(), member.name());
      place =
          run.within(
              Scope.ofFile().routine(run.scope.definition),
              () -> run.variables.callee(name, count, writing));
    } else {
      place =
          term.of() instanceof Term.Name name
              ? run.variables.callee(name, count, writing)
              : run.evaluator.locate(term.of(), writing);
    }
    Value callee = run.evaluator.object(term.of(), place, writing);
    boolean unknownArray =
        callee instanceof Unknown
            && place instanceof Value.Reference
            && !run.has(LanguageRule.POINTERS)
            && !term.span().equals(statement);
    if (run.has(LanguageRule.ROUND_INDICES) && (unknownArray || isIndexed(callee, term, writing))) {
      return run.indexing.in(place, callee, term, count, writing);
    } else if (callee instanceof Value.LibraryName name
        && run.language
            .library()
            .find(name.path())
            .filter(found -> found.operation().equals("view"))
            .isPresent()
        && count > 1) {
      Value base = run.evaluator.value(term.arguments().get(0));
      Value part =
          run.indexing.select(
              base,
              run.indexing.subscripts(base, term.arguments().subList(1, count)),
              term.span(),
              false,
              true);
      return part instanceof Value.Part copy
          ? copy.view()
          : call(Value.Nothing.NONE, null, List.of(Argument.of(term.span(), base)), term.span());
    }
    List<Argument> arguments = run.evaluator.arguments(term.arguments());
    return term.brackets() == Term.Brackets.DOTTED
        ? onEach(callee, arguments, term.span())
        : call(callee, callee instanceof Value.Closure ? null : receiver, arguments, term.span());
  }

  private Value member(Value owner, Term.Member member, boolean writing) {
    try {
      return run.members.of(owner, member, writing);
    } catch (NotFollowedException failure) {
      return owner instanceof Unknown ? owner : Value.Nothing.NONE;
    }
  }

  /** An input with round brackets is an array if it is written, declared or given so. */
  private boolean isIndexed(Value callee, Term.Apply term, boolean writing) {
    if (callee instanceof Outside input) {
      return !term.arguments().isEmpty()
          && (writing
              || input.isResult()
              || input.hasWrittenEntries()
              || (input.parameter && !run.scope.top().partial && !term.span().equals(statement)));
    }
    return callee instanceof ArrayValue
        || (callee instanceof ScalarValue && run.has(LanguageRule.ALL_MATRICES))
        || (writing && callee instanceof Unknown);
  }

  private Value onEach(Value callee, List<Argument> arguments, TextSpan span) {
    if (arguments.stream().noneMatch(argument -> ArrayValue.isArray(argument.value()))) {
      return call(callee, null, arguments, span);
    } else if (arguments.size() == 1 && arguments.get(0).value() instanceof ArrayValue array) {
      return ArrayValue.from(array)
          .map(
              entry ->
                  run.evaluator.read(
                      call(callee, null, List.of(Argument.of(span, entry)), span), true));
    }
    return unknown(callee, null, arguments, span);
  }

  Value call(Value callee, @Nullable Value receiver, List<Argument> arguments, TextSpan span) {
    try {
      if (callee instanceof Value.Closure closure && run.routines.canFollow(closure, arguments)) {
        return run.routines.invoke(closure, receiver, arguments, span);
      } else if (callee instanceof Value.TypeName type) {
        return run.constructions
            .instance(type, arguments, span)
            .orElseGet(() -> unknown(callee, null, arguments, span));
      }
    } catch (NotFollowedException misfit) {
      return unknown(callee, receiver, arguments, span);
    }
    Optional<Library.Member> known =
        callee instanceof Value.LibraryName name
            ? run.language.library().find(name.path())
            : Optional.empty();
    return known.isPresent()
        ? ofLibrary(known.get(), arguments, span)
        : unknown(callee, receiver, arguments, span);
  }

  private Value ofLibrary(Library.Member member, List<Argument> arguments, TextSpan span) {
    LibraryCall call = new LibraryCall(run, span, member, arguments);
    if (!call.fits()) {
      return unknown(Value.Nothing.NONE, Value.Nothing.NONE, arguments, span);
    }
    try {
      return StandardLibrary.call(call);
    } catch (NotFollowedException failure) {
      Unknown cause = run.failed(failure, span);
      List<Value> values = arguments.stream().map(Argument::value).toList();
      cause = cause.reason().isEmpty() ? cause.and(Unknown.among(values)) : cause;
      if (call.changes()) {
        for (Argument argument : arguments) {
          run.effects.spoil(argument.value(), cause);
        }
      }
      return cause.reaching(values);
    }
  }

  /** It may change all that it can reach. An input's getter gives another input. */
  private Value unknown(
      Value callee, @Nullable Value receiver, List<Argument> arguments, TextSpan span) {
    String text = run.source.of(span).replaceAll("\\s+", " ");
    String quoted = run.source.quote(span);
    boolean bare = span.equals(statement);
    Unknown cause =
        new Unknown(
            span,
            "the call "
                + quoted
                + " is not followed, and may change "
                + (bare ? "the result" : "its arguments")
                + "; stop before it with until, or name it under let");
    if (span.equals(last)) {
      run.assumed.add("the result is judged before " + quoted + " takes it");
    } else {
      run.effects.ofCall(
          callee, receiver, arguments, cause, quoted, bare, run.names.given(text).isPresent());
    }
    if (callee instanceof Outside input
        && arguments.stream()
            .allMatch(
                one ->
                    one.name().isEmpty()
                        && (one.value() instanceof Value.Word
                            || (one.value() instanceof ScalarValue number && number.isWhole())))
        && run.names.given(text).isEmpty()) {
      return arguments.isEmpty()
          ? new Value.Reference(input.member("()", span))
          : run.indexing.entry(input, arguments.stream().map(Argument::value).toList(), span);
    }
    List<Value> reach =
        Stream.concat(
                Stream.of(callee, Objects.requireNonNullElse(receiver, callee)),
                arguments.stream().map(Argument::value))
            .toList();
    Unknown value =
        new Unknown(
            span,
            "the call " + quoted + " is not followed; name it under let",
            List.of(text),
            List.of());
    return run.has(LanguageRule.PASSES_COPIES) || run.has(LanguageRule.PASSES_REFERENCES)
        ? value
        : value.reaching(reach);
  }
}
