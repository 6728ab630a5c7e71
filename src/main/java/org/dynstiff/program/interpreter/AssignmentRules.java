package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TypeKind;

/**
 * Puts values into places: copying or sharing as the language does, or leaving the place unknown.
 */
final class AssignmentRules {
  private final Interpreter run;

  AssignmentRules(Interpreter run) {
    this.run = run;
  }

  /** The variables that a target binds. */
  static List<String> names(Term target) {
    if (target instanceof Term.Name name) {
      return List.of(name.name());
    }
    return parts(target).stream().flatMap(part -> names(part).stream()).toList();
  }

  /** The targets of a multiple assignment; else none. */
  private static List<Term> parts(Term target) {
    if (target instanceof Term.Unary bracket && bracket.action() == UnaryAction.BRACKET) {
      return parts(bracket.operand());
    } else if (target instanceof Term.Rows rows && rows.rows().size() == 1) {
      return rows.rows().get(0);
    }
    return target instanceof Term.Items items ? items.items() : List.of();
  }

  Value assign(Term.Assignment term) {
    if (run.trace.skips(term)) {
      return ScalarValue.ZERO;
    } else if (term.operator() != null) {
      return compound(term, term.operator());
    }
    Term target = term.target();
    if (target instanceof Term.Rows && !parts(target).isEmpty()) {
      run.routines.want(term.value(), parts(target).size());
    }
    if (run.has(LanguageRule.PASSES_REFERENCES)
        && term.value() instanceof Term.Lambda function
        && target instanceof Term.Name name) {
      return statementFunction(name, function.routine());
    } else if (!run.has(LanguageRule.DECLARES_VARIABLES) || !parts(target).isEmpty()) {
      // Python gives one value to each target from the left, and the others pass it on from the
      // right.
      List<Term> targets = new ArrayList<>(List.of(target));
      Term source = term.value();
      while (run.has(LanguageRule.LIST_ARITHMETIC)
          && source instanceof Term.Assignment inner
          && inner.operator() == null) {
        targets.add(inner.target());
        source = inner.value();
      }
      Value value = run.evaluator.value(source);
      targets.forEach(one -> to(one, value, term.manner() == Term.Manner.DOTTED));
      return value;
    }
    List<Value> both =
        run.evaluator.operands(
            List.<Supplier<Value>>of(() -> place(target), () -> run.evaluator.value(term.value())));
    if (run.has(LanguageRule.ORDER_UNSPECIFIED) && changes(term.value(), target)) {
      throw NotFollowedException.error(
          "changes a variable twice, in an order that the language leaves open; split it");
    }
    set(both.get(0), named(target, both.get(1)), false);
    return run.evaluator.read(both.get(0), true);
  }

  /** Its value has the type that its name has. */
  private Value statementFunction(Term.Name name, RoutineDefinition written) {
    Slot declared = run.scope.find(name.name());
    NumberType type = declared == null ? run.scope.impliedType(name.name()) : declared.type;
    Value function =
        run.routines.closure(
            new RoutineDefinition(
                written.span(), written.parameters(), List.of(), type, written.body()),
            null,
            run.scope);
    run.scope.variables.put(name.name(), new Slot(function));
    return function;
  }

  private boolean changes(Term value, Term target) {
    return target instanceof Term.Name name
        && !(value instanceof Term.Assignment inner && inner.operator() == null)
        && run.parsed.uses().changes(name.name()).stream()
            .anyMatch(
                use ->
                    value.span().contains(use)
                        && (run.source.text().startsWith("++", use.end())
                            || run.source.text().startsWith("--", use.end())));
  }

  private Value place(Term target) {
    return target instanceof Term.Name name
        ? run.variables.target(name)
        : run.evaluator.locate(target, true);
  }

  /** An input that is put into a variable may be what the variable's name says. */
  static Value named(Term target, Value value) {
    if (value instanceof Outside input
        && (target instanceof Term.Name || target instanceof Term.Member)) {
      input.names.add(
          target instanceof Term.Name name ? name.name() : ((Term.Member) target).name());
    }
    return value;
  }

  /** Sets the variables of a loop that has its own. */
  void bindAnew(Term target, Value value) {
    names(target).forEach(name -> run.scope.variables.put(name, new Slot(Value.Nothing.UNSET)));
    to(target, value, false);
  }

  void to(Term target, Value value, boolean dotted) {
    List<Term> parts = parts(target);
    if (parts.isEmpty() || (target instanceof Term.Rows && parts.size() == 1)) {
      Term one = parts.isEmpty() ? target : parts.get(0);
      Value place = dotted ? run.evaluator.locate(one, true) : place(one);
      set(
          dotted && place instanceof Value.Reference ? run.evaluator.read(place, false) : place,
          named(one, value),
          dotted);
      return;
    }
    List<Value> items;
    try {
      items =
          value instanceof Outside input && !run.has(LanguageRule.ALL_MATRICES)
              ? IntStream.range(0, parts.size())
                  .mapToObj(
                      i ->
                          run.evaluator.read(
                              new Value.Reference(
                                  input.member(
                                      "(" + (i + run.language.firstIndex()) + ")", target.span())),
                              true))
                  .toList()
              : run.control.items(value);
      if (items.size() != parts.size()) {
        throw new NotFollowedException(
            "has " + items.size() + " values for " + parts.size() + " targets");
      }
    } catch (NotFollowedException failure) {
      items =
          Collections.nCopies(
              parts.size(), run.failed(failure, run.statement).reaching(List.of(value)));
    }
    for (int i = 0; i < parts.size(); i++) {
      to(parts.get(i), items.get(i), dotted);
    }
  }

  private Value compound(Term.Assignment term, Operator operator) {
    Term target = term.target();
    Value[] found = new Value[1];
    Supplier<Value> old =
        () -> {
          found[0] = run.evaluator.locate(target, true);
          return run.evaluator.valueAt(target, found[0]);
        };
    List<Value> both =
        run.evaluator.operands(List.of(old, () -> run.evaluator.value(term.value())));
    Value before =
        both.get(0) instanceof Outside input && input.isResult() ? input.opened(0) : both.get(0);
    Value place = found[0];
    boolean inPlace =
        term.manner() == Term.Manner.DOTTED
            || (run.has(LanguageRule.COMPOUND_IN_PLACE)
                && !(before instanceof ArrayValue array
                    && (array.kind == TypeKind.SYMPY || array.kind == TypeKind.POINTER)));
    Value result;
    try {
      result = combined(operator, before, both.get(1), inPlace);
    } catch (NotFollowedException failure) {
      result = run.failed(failure, term.span());
    }
    if (inPlace && before instanceof ArrayValue array) {
      set(place instanceof Value.Part ? place : array, result, true);
      return array;
    } else if (inPlace && result instanceof Unknown cause && !(before instanceof ScalarValue)) {
      run.effects.writeThrough(
          before instanceof Outside && !run.has(LanguageRule.LIST_ARITHMETIC) ? cause : before,
          cause);
    }
    if (target instanceof Term.Name name
        && place instanceof Value.Reference variable
        && !variable.equals(run.variables.target(name))) {
      place = run.variables.target(name);
      result =
          new Unknown(
              term.span(),
              run.source.quote(term.span())
                  + " changes a variable of an outer scope, which is an error here");
    }
    set(place, result, false);
    return term.manner() == Term.Manner.POSTFIX ? before : run.evaluator.read(place, true);
  }

  private Value combined(Operator operator, Value before, Value operand, boolean inPlace) {
    if (inPlace && before instanceof ListValue list && list.kind == ListValue.Kind.LIST) {
      if (operator != Operator.PLUS || !(operand instanceof ListValue)) {
        throw new NotFollowedException(
            "changes the length of a list in a way that is not followed", list);
      }
      run.effects.append(list, run.control.items(operand));
      return list;
    }
    Value result = run.operations.binary(operator, before, operand);
    if (inPlace && before instanceof ArrayValue array && result instanceof ArrayValue made) {
      if (array.type().isInteger() && made.type().isFloating()) {
        throw new NotFollowedException(
            "puts a real value into an array of integers, which is an error; give the array a real type");
      }
      made.unguarded = array.unguarded;
      made.factors =
          array.unguarded && operand instanceof ArrayValue added ? added.factors : List.of();
      made.operands =
          operator == Operator.MATRIX_TIMES && array.kind == TypeKind.EIGEN
              ? List.of()
              : made.operands;
    }
    return result;
  }

  /** Eigen's k << a, b, c, d, or output to a stream, or a shift of bits. */
  Value shift(Term.Binary term) {
    Value left = run.evaluator.value(term.left());
    int writes = run.accesses.writes();
    Value right = run.evaluator.value(term.right());
    if (left instanceof ScalarValue) {
      return run.operations.binary(Operator.SHIFT, left, right);
    }
    Unknown cause =
        new Unknown(
            term.span(),
            run.source.quote(term.span())
                + " fills a matrix in a way that is not followed; assign its entries");
    boolean listed = right instanceof ListValue list && list.kind == ListValue.Kind.INITIALISER;
    if (!(left instanceof ArrayValue || (left instanceof Outside input && input.isResult()))) {
      run.effects.writeThrough(left instanceof Outside && !listed ? cause : left, cause);
      return left;
    }
    try {
      ArrayValue array = ArrayValue.from(left);
      List<Value> items = listed ? ((ListValue) right).items() : List.of(right);
      List<String> own = run.parsed.uses().namesIn(term.left().span());
      if (items.size() != array.count()
          || writes != run.accesses.writes()
          || items.stream().anyMatch(ArrayValue::isArray)
          || run.parsed.uses().mentions(term.right().span(), own.get(0))) {
        run.effects.spoil(array, cause);
      } else {
        IntStream.range(0, items.size()).forEach(i -> run.write(array.slots.get(i), items.get(i)));
      }
    } catch (NotFollowedException failure) {
      run.effects.spoil(left, cause);
    }
    return cause.reaching(List.of(left));
  }

  /** With {@code spreads}, a number goes into every entry of an array. */
  void set(Value place, Value value, boolean spreads) {
    try {
      if (place instanceof Value.Reference variable) {
        bind(variable.slot(), value);
      } else if (place instanceof Value.Part part) {
        new ArrayAssignment(run, part.view()).fill(value, spreads);
      } else if (place instanceof ArrayValue
          || (place instanceof Outside input && input.isResult())) {
        new ArrayAssignment(run, ArrayValue.from(place)).fill(value, spreads);
      } else if (place instanceof ScalarValue) {
        // It came from a reference, whose variable is not known.
        run.effects.everything(
            new Unknown(
                run.statement,
                run.source.quote(run.statement)
                    + " assigns through a reference that is not followed; assign to the variable"));
      } else {
        throw new NotFollowedException("assigns to what is not followed", place);
      }
    } catch (NotFollowedException failure) {
      Unknown cause = run.failed(failure, run.statement);
      run.effects.writeThrough(place, cause.and(Unknown.among(List.of(value))));
      if (!run.has(LanguageRule.ASSIGNMENT_COPIES)
          || value instanceof Value.Pointer
          || (value instanceof ArrayValue array && array.kind == TypeKind.POINTER)) {
        run.effects.escape(value, cause);
      }
    }
  }

  private void bind(Slot slot, Value given) {
    Value old =
        slot.value() instanceof Outside input && input.array() != null
            ? input.array()
            : slot.value();
    Value value = given;
    boolean storage =
        run.has(LanguageRule.ASSIGNMENT_COPIES)
            && run.has(LanguageRule.DECLARES_VARIABLES)
            && !slot.pointer;
    if (slot.obscure
        && old instanceof Unknown cause
        && cause.reach().isEmpty()
        && slot.declared != null
        && slot.declared.is(Instruction.Trait.REFERENCE)) {
      run.effects.everything(cause);
    } else if (slot.obscure) {
      throw new NotFollowedException("is not followed", old);
    } else if (run.evaluator.restsOnSupply(slot, given)) {
      value =
          new Unknown(
              run.statement,
              run.source.quote(run.statement) + " goes on from a value that let has supplied");
    } else if (given instanceof ListValue list && list.kind == ListValue.Kind.GENERATOR) {
      value =
          new Unknown(
              run.statement,
              run.source.quote(run.statement)
                  + " keeps a generator, whose items come later; make a list of it");
    }
    if (storage
        && old instanceof Outside input
        && input.isResult()
        && run.has(LanguageRule.SCALARS_SPREAD)
        && !(value instanceof ArrayValue)) {
      old = input.opened(0);
    }
    if (storage
        && old instanceof ArrayValue array
        && !(array.kind == TypeKind.POINTER && slot.declared == null)) {
      new ArrayAssignment(run, array).replace(value);
    } else if (slot.declared != null
        && (value instanceof ArrayValue
            || value instanceof ListValue
            || (slot.declared.type().kind().isArray() && value instanceof ScalarValue))) {
      run.write(slot, run.declarations.converted(slot.declared, value, slot.pointer));
    } else {
      run.write(slot, slot.pointer ? value : copied(value, false));
    }
  }

  /** What an assignment stores: a copy, where the language or the type makes one. */
  Value copied(Value value, boolean inRecord) {
    boolean copies = inRecord || run.has(LanguageRule.ASSIGNMENT_COPIES);
    if (value instanceof RecordValue record
        && (copies || (record.type != null && record.type.kind() == Definition.Kind.STRUCT))) {
      RecordValue copy = new RecordValue(record.type, record.table);
      record.members.forEach(
          (name, slot) -> {
            boolean shared = slot.pointer || !run.has(LanguageRule.ASSIGNMENT_COPIES);
            Slot own =
                new Slot(
                    slot.type,
                    shared
                        ? slot.value()
                        : run.nested(run.statement, () -> copied(slot.value(), true)));
            own.declared = slot.declared;
            own.pointer = slot.pointer;
            copy.members.put(name, own);
          });
      return copy;
    } else if (!copies) {
      return value;
    } else if (value instanceof ArrayValue array && (inRecord || array.kind != TypeKind.POINTER)) {
      return run.has(LanguageRule.ALL_MATRICES)
          ? ArrayValue.from(array).copy(NumberType.ANY, run.language)
          : ArrayValue.from(array).copy();
    }
    return value instanceof Outside input
        ? input.isResult() ? ArrayValue.from(input).twin() : input.copy()
        : value;
  }
}
