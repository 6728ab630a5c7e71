package org.dynstiff.program.interpreter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.Deque;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.dynstiff.program.syntax.TypeKind;
import org.jspecify.annotations.Nullable;

/** What is left unknown by code that is not followed: all that it can reach. */
final class Effects {
  private final Interpreter run;

  /** What unknown code was given and may have kept. */
  private final Set<Value> escaped = Collections.newSetFromMap(new IdentityHashMap<>());

  Effects(Interpreter run) {
    this.run = run;
  }

  /** A variable's slot, and those of its entries and members. */
  static List<Slot> storage(Slot variable) {
    Set<Slot> all = new LinkedHashSet<>();
    Deque<Slot> waiting = new ArrayDeque<>(List.of(variable));
    while (!waiting.isEmpty()) {
      Slot slot = waiting.poll();
      waiting.addAll(all.add(slot) ? slots(slot.value()) : List.of());
    }
    return List.copyOf(all);
  }

  private static Collection<Slot> slots(Value value) {
    if (value instanceof ArrayValue array) {
      return array.slots;
    } else if (value instanceof ListValue list) {
      return list.slots;
    } else if (value instanceof Outside input) {
      return input.array() == null ? input.members.values() : input.array().slots;
    }
    return value instanceof RecordValue record ? record.members.values() : List.of();
  }

  /** The variables of a scope that a stretch of the text names. */
  static List<Value> mentioned(ParsedSource parsed, TextSpan span, Scope scope) {
    return parsed.uses().namesIn(span).stream()
        .map(scope::find)
        .filter(Objects::nonNull)
        .<Value>map(Value.Reference::new)
        .toList();
  }

  /** Leaves all of a value unknown, inputs too. */
  void spoil(Value value, Unknown cause) {
    new Spoiling(cause, "").of(value);
  }

  /** A write to a place that is not known. It is taken to miss the members of inputs. */
  void writeThrough(Value place, Unknown cause) {
    for (Value reached : place instanceof Unknown unknown ? unknown.reach() : List.of(place)) {
      boolean spares =
          place instanceof Unknown
              && (reached instanceof Value.Reference holder ? holder.slot().value() : reached)
                  instanceof Outside;
      new Spoiling(cause, spares ? run.source.quote(run.statement) + " changes no input" : "")
          .of(reached);
    }
  }

  /** A value goes where it cannot be followed, so that later unknown code may change it too. */
  void escape(Value value, Unknown cause) {
    if (!(value instanceof ScalarValue || value instanceof Outside)) {
      spoil(value, cause);
      escaped.add(value);
    }
  }

  void resize(ArrayValue array, ArrayValue other) {
    if (array.view) {
      throw new NotFollowedException("resizes a part of an array", array.whole());
    }
    array.slots.forEach(slot -> slot.set(slot.value(), run.statement));
    array.become(other);
    array.lost = run.doubt;
  }

  void append(ListValue list, List<Value> items) {
    list.slots.forEach(slot -> slot.set(slot.value(), run.statement));
    items.forEach(item -> list.slots.add(new Slot(item)));
    list.lost = run.doubt == null ? list.lost : run.doubt;
    run.lasting.grew(list);
  }

  /**
   * A call of something unknown.
   *
   * @param bare whether it is made for its effect; else it is taken to change only its arguments
   * @param named whether let gives its value, so that it is taken to change nothing
   */
  void ofCall(
      Value callee,
      @Nullable Value receiver,
      List<Argument> arguments,
      Unknown cause,
      String call,
      boolean bare,
      boolean named) {
    String name = callee instanceof Outside function ? function.path.replaceFirst(".*\\.", "") : "";
    boolean macro = bare && run.has(LanguageRule.POINTERS) && name.matches("[A-Z][A-Z\\d_]+");
    boolean byReference =
        run.has(LanguageRule.PASSES_REFERENCES)
            || (run.has(LanguageRule.MAY_TAKE_REFERENCES)
                && run.parsed.uses().takesReference(name).orElse(true));
    List<Value> given =
        new ArrayList<>(
            callee instanceof Unknown || callee instanceof Value.Closure
                ? List.of(callee)
                : List.of());
    for (Argument argument : arguments) {
      if (byReference && argument.place() instanceof Value.Reference variable) {
        given.add(
            variable.array() != null && run.has(LanguageRule.PASSES_REFERENCES)
                ? variable.array()
                : variable);
      } else if (!run.has(LanguageRule.PASSES_COPIES) || argument.value() instanceof Outside) {
        given.add(argument.value());
      }
    }
    List<Value> around = new ArrayList<>();
    if (receiver instanceof ArrayValue array && bare && run.has(LanguageRule.NUMPY_INDICES)) {
      array.lost = cause;
    }
    if (receiver != null) {
      (receiver instanceof Outside input && !input.isResult() ? around : given).add(receiver);
    }
    boolean own = receiver == null || (bare && run.has(LanguageRule.PASSES_REFERENCES));
    Spoiling spoiling = new Spoiling(cause, call + " changes no input");
    if (macro) {
      everything(cause);
    } else if (named) {
      spare(
          Stream.of(given, around, outer()).flatMap(List::stream).toList(),
          call + " changes nothing");
    } else if (bare) {
      Stream.of(given, around, own ? outer() : List.<Value>of(), List.copyOf(escaped))
          .flatMap(List::stream)
          .forEach(spoiling::of);
      spare(
          own || !run.has(LanguageRule.DECLARES_VARIABLES) ? List.of() : outer(),
          call + " changes nothing but its object and its arguments");
    } else {
      given.forEach(spoiling::of);
      spare(
          Stream.concat(around.stream(), outer().stream()).toList(),
          call + " changes nothing but its arguments");
    }
    if (!named && !run.has(LanguageRule.PASSES_REFERENCES)) {
      given.stream()
          .filter(value -> value instanceof ArrayValue || value instanceof Value.Pointer)
          .forEach(escaped::add);
    }
  }

  /** Marks what the code has written with the guess that a call leaves it alone. */
  private void spare(List<Value> values, String clause) {
    for (Value value : values) {
      Slot holder =
          value instanceof Value.Reference variable
              ? variable.slot()
              : value instanceof Value.Pointer address ? address.slot() : new Slot(value);
      storage(holder).stream()
          .filter(
              slot ->
                  (slot.isWritten() || !slot.input)
                      && slot.value() instanceof ScalarValue
                      && !isConstant(slot)
                      && (slot != holder || holder.value() != value))
          .forEach(slot -> slot.reset(InputNames.assuming(slot.value(), clause)));
    }
  }

  private boolean isConstant(Slot slot) {
    return slot.declared != null
        && slot.declared.is(Instruction.Trait.CONSTANT)
        && !slot.pointer
        && (run.has(LanguageRule.ASSIGNMENT_COPIES) || slot.value() instanceof ScalarValue);
  }

  /**
   * The variables outside the routine that the code has used. A module's own are hidden from
   * others.
   */
  private List<Value> outer() {
    if (!run.has(LanguageRule.DECLARES_VARIABLES)) {
      return List.of();
    }
    return Stream.of(
            run.variables.free().values(),
            run.fileVariables.inputs(),
            run.declarations.fortran().common())
        .flatMap(Collection::stream)
        .<Value>map(Value.Reference::new)
        .toList();
  }

  /** A statement that may do anything. */
  void everything(Unknown cause) {
    Spoiling spoiling = new Spoiling(cause, "");
    spoiling.integers = true;
    Stream.concat(
            Stream.concat(
                    run.scope.chain().stream().map(scope -> scope.variables.values()),
                    Stream.of(run.lasting.variables(), run.variables.free().values()))
                .flatMap(Collection::stream)
                .<Value>map(Value.Reference::new),
            outer().stream())
        .toList()
        .forEach(spoiling::of);
    run.control.loseTrack(cause);
  }

  void ofUnreadable(Instruction.Unreadable step) {
    String quoted = run.source.quote(step.span());
    Unknown cause =
        new Unknown(
            step.span(), quoted + Unknown.UNREADABLE + "rewrite it, or choose lines without it");
    if (step.jumps()) {
      everything(cause);
      return;
    }
    List<Value> named = new ArrayList<>();
    boolean calls = false;
    for (String word : step.names()) {
      Term.Name name = new Term.Name(step.span(), word);
      Optional<Value> routine = run.lookup.named(name, -1);
      calls |= routine.isPresent() || (step.calls() && run.has(LanguageRule.DECLARES_VARIABLES));
      routine.ifPresent(named::add);
      Optional.ofNullable(run.scope.find(word))
          .or(() -> run.fileVariables.find(name))
          .or(() -> Optional.ofNullable(run.variables.free().get(word)))
          .or(
              () ->
                  word.equals(run.shape.variable())
                      ? Optional.of(((Value.Reference) run.variables.free(name)).slot())
                      : Optional.empty())
          .ifPresent(
              slot ->
                  named.add(
                      run.has(LanguageRule.MAY_TAKE_REFERENCES) || run.has(LanguageRule.POINTERS)
                          ? new Value.Reference(slot)
                          : slot.value()));
    }
    Spoiling spoiling = new Spoiling(cause, quoted + " changes no input");
    Stream.concat(named.stream(), calls ? outer().stream() : Stream.empty()).forEach(spoiling::of);
    for (String word : step.assigned()) {
      Slot slot = ((Value.Reference) run.variables.target(new Term.Name(step.span(), word))).slot();
      spoil(slot.value(), cause);
      run.write(slot, cause.reaching(named));
      slot.obscure |= run.has(LanguageRule.POINTERS) || run.has(LanguageRule.ROWS_ARE_ARRAYS);
    }
  }

  /** One pass over all that can be reached from some values. */
  private final class Spoiling {
    private final Unknown cause;

    /** The guess under which inputs and indices keep their values; empty if they do not. */
    private final String spares;

    private final Set<Object> seen = Collections.newSetFromMap(new IdentityHashMap<>());
    private final Deque<Value> waiting = new ArrayDeque<>();
    private boolean integers;

    Spoiling(Unknown cause, String spares) {
      this.cause = cause.and(null);
      this.spares = spares;
    }

    void of(Value start) {
      if (start instanceof Outside input && input.isResult() && input.array() == null) {
        input.lost = cause;
      }
      waiting.add(start);
      while (!waiting.isEmpty()) {
        Value value = waiting.poll();
        if (seen.add(value)) {
          visit(value);
        }
      }
    }

    private void visit(Value value) {
      if (value instanceof Value.Reference variable) {
        slot(variable.slot());
      } else if (value instanceof Value.Pointer address) {
        slot(address.slot());
      } else if (value instanceof Value.Part part) {
        waiting.add(part.view());
      } else if (value instanceof Unknown unknown) {
        waiting.addAll(unknown.reach());
      } else if (value instanceof Value.Closure closure) {
        waiting.addAll(mentioned(run.parsed, closure.routine().span(), closure.scope()));
      } else if (value instanceof ListValue list && list.kind != ListValue.Kind.TUPLE) {
        list.lost = cause;
        run.lasting.grew(list);
      } else if (value instanceof RecordValue record && !run.has(LanguageRule.DECLARES_VARIABLES)) {
        record.lost = cause;
      } else if (value instanceof ArrayValue array && array.count() == 0) {
        array.lost = cause;
      } else if (value instanceof Outside input) {
        input.lost = spares.isEmpty() ? cause : input.lost;
        input.spared = spares;
      }
      List.copyOf(
              slots(
                  value instanceof ArrayValue array && array.kind == TypeKind.POINTER
                      ? array.whole()
                      : value))
          .forEach(this::slot);
    }

    private void slot(Slot slot) {
      Value value = slot.value();
      if (isConstant(slot) || !seen.add(slot)) {
        return;
      }
      waiting.add(value);
      boolean kept =
          !spares.isEmpty()
              && ((slot.input && !slot.isWritten())
                  || (!integers && slot.declared != null && slot.type.isInteger()));
      if (kept) {
        slot.reset(value instanceof ScalarValue number ? number.assuming(spares) : value);
      } else if (value instanceof ScalarValue
          || value instanceof Value.Nothing
          || value instanceof Value.Word
          || (value instanceof Outside input && !input.isResult())) {
        run.write(slot, cause.reaching(List.of(value)));
      }
    }
  }
}
