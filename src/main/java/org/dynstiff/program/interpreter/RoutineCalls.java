package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/** Follows calls of the routines of the text. */
final class RoutineCalls {
  /** Deeper calls are recursion that nothing ends. */
  private static final int DEEPEST_CALLS = 12;

  private final Interpreter run;
  private int depth;

  /** The call of which MATLAB wants several outputs, and how many. */
  private @Nullable TextSpan several;

  private int wanted;

  RoutineCalls(Interpreter run) {
    this.run = run;
  }

  void want(Term call, int outputs) {
    several = call.span();
    wanted = outputs;
  }

  int outputsWanted(TextSpan call) {
    return call.equals(several) ? wanted : 1;
  }

  /** Fortran's implicit types pass from a module to its routines. */
  void inheritLetters(Scope scope, @Nullable Definition definition) {
    if (run.has(LanguageRule.PASSES_REFERENCES) && (scope.outer == null || !scope.outer.routine)) {
      scope.letters = Map.of();
      scope.imply(Map.of('i', NumberType.INTEGER));
      for (Definition outer = definition; outer != null; outer = outer.parent()) {
        for (Instruction step :
            outer.isRoutine() ? List.<Instruction>of() : run.fileVariables.statements(outer)) {
          if (step instanceof Instruction.Implicit implicit) {
            scope.imply(implicit.letters());
          }
        }
      }
    }
  }

  /**
   * A function that is written among statements. MATLAB's takes the values of the moment with it.
   */
  Value.Closure closure(RoutineDefinition routine, @Nullable Definition definition, Scope scope) {
    Map<String, Value> defaults = new HashMap<>();
    for (Instruction.Declaration parameter : routine.parameters()) {
      if (parameter.initial() != null && run.has(LanguageRule.DEFAULTS_LAST)) {
        defaults.put(parameter.name(), run.evaluator.value(parameter.initial()));
      }
    }
    Scope seen = run.has(LanguageRule.PASSES_COPIES) ? scope.block() : scope;
    for (String name :
        seen == scope ? List.<String>of() : run.parsed.uses().namesIn(routine.span())) {
      Optional.ofNullable(scope.find(name))
          .ifPresent(
              slot ->
                  seen.variables.put(name, new Slot(run.assignments.copied(slot.value(), false))));
    }
    return new Value.Closure(routine, definition, seen, defaults);
  }

  /** Python's def is a statement, which makes the defaults and binds a name. */
  void define(Instruction.Nested step) {
    Optional<Definition> found =
        run.parsed.named(step.name()).stream()
            .filter(one -> one.span().equals(step.span()))
            .findFirst();
    if (run.has(LanguageRule.DEFAULTS_LAST)
        && found.isPresent()
        && (found.get().isRoutine() || run.scope.find(step.name()) != null)) {
      Definition definition = found.get();
      Value value =
          run.parsed
              .routine(definition)
              .filter(routine -> definition.isRoutine() && definition.decorators().isEmpty())
              .<Value>map(routine -> closure(routine, definition, run.scope))
              .orElseGet(() -> run.lookup.chosen(List.of(definition), definition, -1));
      run.assignments.to(new Term.Name(definition.nameSpan(), step.name()), value, false);
    }
  }

  /** Fortran's compilers take it that no two arguments share storage. */
  boolean canFollow(Value.Closure closure, List<Argument> arguments) {
    List<ArrayValue> arrays =
        arguments.stream()
            .map(Argument::value)
            .filter(ArrayValue.class::isInstance)
            .map(ArrayValue.class::cast)
            .toList();
    boolean shared =
        IntStream.range(0, arrays.size())
            .anyMatch(i -> arrays.subList(0, i).stream().anyMatch(arrays.get(i)::overlaps));
    return !(shared
            && run.has(LanguageRule.PASSES_REFERENCES)
            && closure.routine().outputs().isEmpty())
        && closure.routine().parameters().stream()
            .noneMatch(parameter -> parameter.is(Instruction.Trait.REST));
  }

  /** For each name, its argument. */
  static List<Optional<Argument>> matched(List<String> names, List<Argument> arguments) {
    List<Optional<Argument>> given =
        new ArrayList<>(Collections.nCopies(names.size(), Optional.empty()));
    int next = 0;
    for (Argument argument : arguments) {
      int at = argument.name().isEmpty() ? next++ : names.indexOf(argument.name());
      if (at < 0 || at >= names.size() || given.get(at).isPresent()) {
        throw new NotFollowedException("has arguments that do not fit");
      }
      given.set(at, Optional.of(argument));
    }
    return given;
  }

  Value invoke(
      Value.Closure closure, @Nullable Value receiver, List<Argument> given, TextSpan span) {
    RoutineDefinition routine = closure.routine();
    Definition definition = closure.definition();
    List<Argument> arguments = new ArrayList<>(given);
    if (receiver != null
        && definition != null
        && !run.has(LanguageRule.DECLARES_VARIABLES)
        && !definition.decorators().contains("staticmethod")
        && (!(receiver instanceof Value.TypeName)
            || definition.decorators().contains("classmethod"))
        && Objects.requireNonNull(definition.parent()).isType()) {
      arguments.add(0, Argument.of(span, receiver));
    }
    List<Optional<Argument>> matched =
        matched(
            routine.parameters().stream().map(Instruction.Declaration::name).toList(), arguments);
    if (depth >= DEEPEST_CALLS) {
      throw new NotFollowedException("is past the limit on the depth of calls");
    }
    int outputs = outputsWanted(span);
    Scope scope = closure.scope().routine(definition);
    if (definition != null) {
      inheritLetters(scope, definition);
    }
    depth++;
    try {
      Value value =
          run.within(
              scope,
              () -> {
                for (int i = 0; i < matched.size(); i++) {
                  Instruction.Declaration parameter = routine.parameters().get(i);
                  scope.variables.put(
                      parameter.name(), bound(closure, parameter, matched.get(i).orElse(null)));
                }
                if (run.has(LanguageRule.FILES_ARE_ROUTINES) && definition != null) {
                  scope.variables.put("nargin", new Slot(run.count(arguments.size())));
                  routine
                      .outputs()
                      .forEach(
                          name ->
                              scope.variables.putIfAbsent(name, new Slot(Variables.emptyMatrix())));
                }
                return result(routine, run.control.call(routine.body()), outputs, span);
              });
      return definition != null && given.isEmpty() ? asNamed(definition, value, span) : value;
    } finally {
      depth--;
    }
  }

  private Slot bound(
      Value.Closure closure, Instruction.Declaration parameter, @Nullable Argument argument) {
    Term initial = parameter.initial();
    if (run.has(LanguageRule.PASSES_REFERENCES)) {
      return closure.definition() == null && argument != null
          ? new Slot(argument.value())
          : new Slot(
              argument == null
                  ? Value.Nothing.UNSET
                  : argument.place() instanceof Value.Part ? argument.value() : argument.place());
    } else if (argument != null) {
      return run.declarations.bound(parameter, argument, true);
    } else if (initial == null && !run.has(LanguageRule.FILES_ARE_ROUTINES)) {
      throw new NotFollowedException("has arguments that do not fit");
    }
    Value made = closure.defaults().get(parameter.name());
    return initial == null || made != null
        ? new Slot(Objects.requireNonNullElse(made, Value.Nothing.UNSET))
        : byDefault(parameter, initial);
  }

  private Slot byDefault(Instruction.Declaration parameter, Term initial) {
    if (!run.has(LanguageRule.DEFAULTS_LAST)) {
      return run.declarations.bound(parameter, run.evaluator.argument(initial), true);
    }
    return new Slot(
        run.lasting
            .variable(
                parameter.span(),
                run.source,
                () ->
                    new Slot(
                        run.within(
                            Scope.ofFile().routine(null), () -> run.evaluator.value(initial))))
            .value());
  }

  /** A parameter of the routine that is audited: an input, or its default if nothing names it. */
  Slot entryParameter(Instruction.Declaration parameter) {
    Term initial = parameter.initial();
    if (initial == null || run.names.meaning(parameter.name()).isPresent()) {
      return run.declarations.input(parameter, true);
    }
    Slot slot = byDefault(parameter, initial);
    String clause =
        "%s has its default, %s".formatted(parameter.name(), run.source.of(initial.span()));
    if (slot.value() instanceof ScalarValue number) {
      slot.reset(number.assuming(clause));
    } else if (run.parsed.uses().mentions(run.passage.statements().span(), parameter.name())) {
      run.assumed.add(clause);
    }
    return slot;
  }

  private Value result(RoutineDefinition routine, Value returned, int outputs, TextSpan span) {
    if (routine.outputs().isEmpty()) {
      try {
        return routine.returns() == NumberType.ANY || returned == Value.Nothing.NONE
            ? returned
            : NumberConversion.to(routine.returns(), returned, run.language);
      } catch (NotFollowedException failure) {
        return run.failed(failure, span);
      }
    }
    List<Value> values =
        routine.outputs().stream()
            .limit(outputs)
            .map(name -> run.evaluator.value(new Term.Name(span, name)))
            .toList();
    return outputs == 1 ? values.get(0) : ListValue.of(ListValue.Kind.TUPLE, values);
  }

  /** What a getter named L works out from inputs without a meaning is L. */
  private Value asNamed(Definition getter, Value value, TextSpan span) {
    Optional<Value> meaning =
        run.names.given(run.source.of(span)).or(() -> run.names.meaning(getter.name()));
    if (value instanceof Outside input) {
      input.names.add(getter.name());
    }
    boolean lacking =
        value instanceof Unknown
            || (value instanceof Outside input && run.names.resolve(input) == input);
    return meaning
        .filter(found -> lacking)
        .map(
            found ->
                InputNames.assuming(
                    found,
                    "%s is %s, and not what line %d works out"
                        .formatted(
                            run.source.of(span),
                            InputNames.shown(found, getter.name()),
                            run.source.line(getter.nameSpan().start()))))
        .orElse(value);
  }
}
