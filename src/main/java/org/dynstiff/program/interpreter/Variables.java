package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import org.dynstiff.formula.Functions;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;

/** Finds what a name stands for: a variable, a routine, something from a library, or an input. */
final class Variables {
  private final Interpreter run;

  /** The variables that lie outside the routine and have no definition in the text. */
  private final Map<String, Slot> free = new LinkedHashMap<>();

  Variables(Interpreter run) {
    this.run = run;
  }

  static ArrayValue emptyMatrix() {
    return ArrayValue.of(2, 0, 0, NumberType.ANY, i -> ScalarValue.ZERO);
  }

  Map<String, Slot> free() {
    return free;
  }

  /** Whether only some of the statements around are read, so that a name may be set above them. */
  private boolean isPartial() {
    return run.scope.top().partial;
  }

  Value locate(Term.Name name, boolean writing) {
    Slot slot = run.scope.find(name.name());
    if (slot != null) {
      return new Value.Reference(slot);
    } else if (name.name().equals("end") && run.indexing.end().isPresent()) {
      return run.indexing.end().orElseThrow();
    } else if (name.name().startsWith(Term.Name.DIRECTIVE)) {
      return new Unknown(name.span(), "", List.of(name.name().substring(1)), List.of());
    } else if (writing && run.has(LanguageRule.ALL_MATRICES) && startsHere(name)) {
      run.scope.top().variables.put(name.name(), new Slot(emptyMatrix()));
      return locate(name, false);
    }
    return outer(name);
  }

  /** Whether a variable of MATLAB is known not to exist yet, so that writing an entry makes it. */
  private boolean startsHere(Term.Name name) {
    return !isPartial()
        || (!name.name().equals(run.shape.variable())
            && run.parsed.uses().places(name.name()).indexOf(name.span()) == 0);
  }

  /** What a name stands for where the routine has no variable of it. */
  Value outer(Term.Name name) {
    Optional<Slot> defined = run.fileVariables.find(name);
    if (defined.isPresent()) {
      return new Value.Reference(defined.get());
    } else if (free.containsKey(name.name())) {
      return free(name);
    }
    Optional<Value> routine = run.lookup.named(name, -1);
    if (routine.isPresent() && routine.get() instanceof Value.Closure closure) {
      Definition definition = Objects.requireNonNull(closure.definition());
      if (definition.kind() == Definition.Kind.GETTER
          || (run.has(LanguageRule.FILES_ARE_ROUTINES)
              && closure.routine().parameters().isEmpty())) {
        return run.routines.invoke(closure, null, List.of(), name.span());
      }
    }
    boolean meant =
        run.names.meaning(name.name()).isPresent() || name.name().equals(run.shape.variable());
    return routine
        .filter(found -> !meant)
        .or(() -> meant ? Optional.empty() : type(name.name()))
        .or(
            () ->
                imported(name)
                    .filter(
                        found ->
                            !(meant && run.fileVariables.imports(name.name()).isEmpty())
                                && mayBeValue(found)))
        .orElseGet(() -> undeclared(name));
  }

  /** Where a function cannot be a value, a name such as size is a variable's. */
  private boolean mayBeValue(Value found) {
    return !(found instanceof Value.LibraryName function)
        || run.language.library().find(function.path()).isEmpty()
        || !(run.has(LanguageRule.DECLARES_VARIABLES) || run.has(LanguageRule.ALL_MATRICES));
  }

  Optional<Value> type(String name) {
    List<Definition> types =
        run.parsed.named(name).stream()
            .filter(one -> one.isType() || one.kind() == Definition.Kind.MODULE)
            .toList();
    return types.size() == 1
        ? Optional.of(new Value.TypeName(types.get(0), List.of()))
        : Optional.empty();
  }

  private Value undeclared(Term.Name name) {
    Scope top = run.scope.top();
    if (!top.letters.isEmpty() && !isPartial() && !run.fileVariables.usesUnseenModule()) {
      top.variables.put(name.name(), new Slot(top.impliedType(name.name()), Value.Nothing.UNSET));
      return locate(name, false);
    } else if (name.name().equalsIgnoreCase(Functions.PI)
        && run.names.given(name.name()).isEmpty()
        && run.parsed.uses().changes(name.name()).isEmpty()) {
      return ScalarValue.PI.assuming(name.name() + " is the number pi");
    }
    return free(name);
  }

  /** An input that nothing declares. */
  Value free(Term.Name name) {
    boolean own = isPartial() && !run.has(LanguageRule.DECLARES_VARIABLES);
    Map<String, Slot> home = own ? run.scope.top().variables : free;
    Slot slot = home.get(name.name());
    if (slot == null) {
      Outside input = run.outside(name.name(), name.span());
      input.parameter = isPartial();
      if (run.has(LanguageRule.FILE_VARIABLES)) {
        input.names.add(name.name().replaceFirst(".*\\.", ""));
      }
      boolean implied =
          isPartial() && run.has(LanguageRule.LOOP_OVERSHOOTS) && !run.scope.letters.isEmpty();
      slot = new Slot(implied ? run.scope.impliedType(name.name()) : input.numbers, input);
      slot.input = true;
      home.put(name.name(), slot);
    }
    return new Value.Reference(slot);
  }

  /** The variable that an assignment to a name sets. */
  Value target(Term.Name name) {
    if (run.has(LanguageRule.DECLARES_VARIABLES)) {
      Slot slot =
          Optional.ofNullable(run.scope.find(name.name()))
              .or(() -> run.fileVariables.find(name))
              .orElse(null);
      return slot != null ? new Value.Reference(slot) : undeclared(name);
    }
    for (Scope scope : run.scope.chain()) {
      Slot slot = scope.variables.get(name.name());
      if (slot != null && (scope.outer != null || run.scope.top() == scope)) {
        return new Value.Reference(slot);
      } else if (scope.routine && !run.has(LanguageRule.ASSIGNS_OUTWARD)) {
        break;
      }
    }
    Slot slot = new Slot(Value.Nothing.UNSET);
    (run.has(LanguageRule.LOOPS_HAVE_SCOPE) ? run.scope : run.scope.top())
        .variables.put(name.name(), slot);
    return new Value.Reference(slot);
  }

  /** The place of what is called by a name with so many arguments, or is indexed so. */
  Value callee(Term.Name name, int count, boolean writing) {
    Optional<Slot> variable =
        Optional.ofNullable(run.scope.find(name.name())).or(() -> run.fileVariables.find(name));
    boolean apart =
        run.has(LanguageRule.DECLARES_VARIABLES)
            && !run.has(LanguageRule.ROUND_INDICES)
            && !run.has(LanguageRule.POINTERS);
    // Fortran declares the type of a function as it does that of a variable.
    boolean typeOnly =
        variable
            .filter(
                slot ->
                    run.has(LanguageRule.PASSES_REFERENCES)
                        && slot.type != NumberType.ANY
                        && slot.value() == Value.Nothing.UNSET)
            .isPresent();
    if (variable.isPresent() && !apart && !typeOnly) {
      return new Value.Reference(variable.get());
    } else if (writing && run.has(LanguageRule.ALL_MATRICES)) {
      return locate(name, true);
    } else if (free.containsKey(name.name())
        || run.names.given(name.name()).isPresent()
        || name.name().equals(run.shape.variable())) {
      return run.lookup.named(name, count).filter(found -> apart).orElseGet(() -> free(name));
    }
    boolean external =
        variable
            .filter(slot -> slot.declared != null && slot.declared.is(Instruction.Trait.EXTERNAL))
            .isPresent();
    return run.lookup
        .named(name, count)
        .or(() -> type(name.name()))
        .or(() -> external ? Optional.empty() : imported(name))
        .orElseGet(() -> free(name));
  }

  /** What an import, the language itself or a custom makes of a name. */
  private Optional<Value> imported(Term.Name name) {
    List<String> paths = run.fileVariables.imports(name.name());
    if (!paths.isEmpty()) {
      return paths.size() == 1 ? library(paths.get(0), name.span()) : Optional.empty();
    }
    List<String> whole = new ArrayList<>(run.fileVariables.imports(Instruction.Import.ALL));
    Collections.reverse(whole);
    Optional<Value> found =
        whole.stream()
            .map(all -> library(all.replace(Instruction.Import.ALL, name.name()), name.span()))
            .flatMap(Optional::stream)
            .findFirst()
            .or(() -> library(name.name(), name.span()));
    for (String module :
        found.isEmpty() && name.name().length() > 1
            ? run.language.library().usualModules()
            : List.<String>of()) {
      String path = module + "." + name.name();
      if (run.language.library().find(path).isPresent()
          && run.names.meaning(name.name()).isEmpty()) {
        run.assumed.add(name.name() + " is " + path);
        return library(path, name.span());
      }
    }
    return found;
  }

  /** A constant, function or module of the library. */
  Optional<Value> library(String path, TextSpan span) {
    Library library = run.language.library();
    for (String full : library.byConvention(path)) {
      Optional<Library.Member> constant = library.find(full).filter(member -> !member.isCalled());
      if (constant.isPresent()) {
        return Optional.of(
            StandardLibrary.call(new LibraryCall(run, span, constant.get(), List.of())));
      } else if (library.knows(full)) {
        return Optional.of(new Value.LibraryName(full));
      }
    }
    return Optional.empty();
  }
}
