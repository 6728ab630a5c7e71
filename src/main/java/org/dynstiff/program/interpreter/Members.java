package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Optional;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Term;

/** Finds the member of an object, record, class, module or array. */
final class Members {
  private final Interpreter run;

  Members(Interpreter run) {
    this.run = run;
  }

  /** Whether a term is the object whose members the routine also names without it. */
  boolean isThis(Term term) {
    Term bare = term;
    while (bare instanceof Term.Unary unary
        && (unary.action() == UnaryAction.BRACKET || unary.action() == UnaryAction.CONTENT)) {
      bare = unary.operand();
    }
    return bare instanceof Term.Name name
        && name.name().equals("this")
        && run.has(LanguageRule.DECLARES_VARIABLES)
        && run.scope.find("this") == null;
  }

  Value locate(Term.Member term, boolean writing) {
    if (isThis(term.of())) {
      return run.variables.outer(new Term.Name(term.span(), term.name()));
    }
    return of(owner(term, writing), term, writing);
  }

  /** What stands before the member's name. In MATLAB, writing a field makes a struct. */
  Value owner(Term.Member term, boolean writing) {
    boolean makes = writing && run.has(LanguageRule.ALL_MATRICES);
    Value place = run.evaluator.locate(term.of(), makes);
    Value base = run.evaluator.object(term.of(), place, writing);
    if (makes
        && place instanceof Value.Reference variable
        && base instanceof ArrayValue empty
        && empty.count() == 0) {
      run.write(variable.slot(), new RecordValue(null, false));
      return variable.slot().value();
    }
    return base instanceof Value.Pointer pointer
        ? run.evaluator.read(new Value.Reference(pointer.slot()), false)
        : base;
  }

  Value of(Value base, Term.Member term, boolean writing) {
    String name = term.name();
    if (base instanceof Value.LibraryName module) {
      boolean replaced =
          run.parsed.uses().changes(name).stream()
              .anyMatch(
                  place ->
                      run.source
                              .text()
                              .startsWith(
                                  run.source.of(term.span()), place.end() - term.span().length())
                          && run.source
                              .text()
                              .substring(place.end())
                              .stripLeading()
                              .startsWith("="));
      return run.variables
          .library(module.path() + "." + name, term.span())
          .filter(found -> !replaced)
          .orElseThrow(() -> new NotFollowedException("is not followed; name it under let"));
    }
    Optional<Library.Member> property =
        StandardLibrary.method(run, base, name).filter(member -> !member.isCalled());
    if (property.isPresent() && !writing) {
      return StandardLibrary.call(
          new LibraryCall(
              run, term.span(), property.get(), List.of(Argument.of(term.of().span(), base))));
    }
    if (writing && base instanceof ArrayValue array) {
      array.lost =
          new Unknown(
              term.span(),
              run.source.quote(term.span()) + " is given a value, which is not followed");
    }
    Optional<Definition> type = typeOf(base);
    Optional<Value> method = type.flatMap(owner -> run.lookup.method(owner, name, -1));
    if (method.isPresent()
        && !(base instanceof RecordValue record && record.members.containsKey(name))) {
      boolean getter =
          method.get() instanceof Value.Closure closure
              && closure.definition() != null
              && closure.definition().kind() == Definition.Kind.GETTER;
      if (getter && !writing) {
        return run.routines.invoke((Value.Closure) method.get(), base, List.of(), term.span());
      }
      throw new NotFollowedException(
          "is not followed; name it under let",
          method.get(),
          base instanceof Outside ? new Value.Reference(new Slot(base)) : base);
    } else if (base instanceof RecordValue record && !record.table) {
      return ofRecord(record, term, writing);
    }
    Term.Name own = new Term.Name(term.span(), name);
    Optional<Slot> shared =
        type.filter(
                owner ->
                    base instanceof Value.TypeName || !run.has(LanguageRule.DECLARES_VARIABLES))
            .flatMap(owner -> run.fileVariables.in(owner, own));
    if (base instanceof Outside input) {
      boolean constant =
          !writing
              && !input.members.containsKey(name)
              && shared.filter(slot -> !slot.input).isPresent();
      return new Value.Reference(constant ? shared.orElseThrow() : input.member(name, term.span()));
    } else if (base instanceof Value.TypeName) {
      return shared
          .<Value>map(Value.Reference::new)
          .or(() -> run.variables.type(name))
          .orElseGet(
              () ->
                  run.variables.free(
                      new Term.Name(
                          term.span(),
                          InputNames.pathOf(run.source.of(term.span()), run.language))));
    }
    throw new NotFollowedException("is not followed; name it under let", base);
  }

  private Value ofRecord(RecordValue record, Term.Member term, boolean writing) {
    if (writing && !record.members.containsKey(term.name())) {
      record.members.put(
          term.name(),
          new Slot(
              run.has(LanguageRule.ALL_MATRICES) ? Variables.emptyMatrix() : Value.Nothing.UNSET));
    }
    return Optional.ofNullable(record.members.get(term.name()))
        .or(
            () ->
                Optional.ofNullable(record.type)
                    .flatMap(
                        type ->
                            run.fileVariables.in(type, new Term.Name(term.span(), term.name()))))
        .map(Value.Reference::new)
        .orElseThrow(() -> new NotFollowedException("has not been set; set it first", record));
  }

  /**
   * The class whose routines may be followed for a value. Those that take this without a word are
   * not.
   */
  Optional<Definition> typeOf(Value base) {
    if (base instanceof Value.TypeName type) {
      return Optional.ofNullable(type.definition());
    } else if (run.has(LanguageRule.DECLARES_VARIABLES)) {
      return Optional.empty();
    } else if (base instanceof Outside input) {
      return run.lookup.type(input.typeName);
    }
    return base instanceof RecordValue record ? Optional.ofNullable(record.type) : Optional.empty();
  }
}
