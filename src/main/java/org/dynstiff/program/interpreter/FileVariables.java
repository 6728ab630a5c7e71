package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.syntax.DeclaredType;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * The variables and imports of a file, module or class. One that a single statement sets is a
 * constant, which is worked out when it is first used. Any other is an input.
 */
final class FileVariables {
  private final Interpreter run;
  private final Map<Optional<Definition>, List<Instruction>> statements = new HashMap<>();
  private final Map<TextSpan, Slot> inputs = new LinkedHashMap<>();
  private final Set<TextSpan> active = new HashSet<>();

  FileVariables(Interpreter run) {
    this.run = run;
  }

  Collection<Slot> inputs() {
    return inputs.values();
  }

  /**
   * Those of a definition, or for null of the file, with no regard to the branches that they lie
   * in.
   */
  List<Instruction> statements(@Nullable Definition owner) {
    return statements.computeIfAbsent(
        Optional.ofNullable(owner), key -> flat(run.parsed.members(owner), false).toList());
  }

  static Stream<Instruction> flat(Instruction step, boolean intoBranches) {
    if (step instanceof Instruction.Sequence sequence) {
      return sequence.steps().stream().flatMap(inner -> flat(inner, intoBranches));
    } else if (step instanceof Instruction.Uncertain uncertain) {
      return flat(uncertain.body(), true)
          .filter(inner -> intoBranches || inner instanceof Instruction.Import);
    } else if (step instanceof Instruction.Branch branch) {
      return Stream.of(branch.then(), branch.otherwise())
          .flatMap(arm -> flat(arm, true))
          .filter(inner -> intoBranches || inner instanceof Instruction.Import);
    }
    return Stream.of(step);
  }

  /** The classes and modules that the current routine lies in, innermost first, and their bases. */
  List<Definition> owners() {
    List<Definition> owners = new ArrayList<>();
    Definition own = run.scope.definition;
    for (Definition outer = own; outer != null; outer = outer.parent()) {
      if (outer.kind() == Definition.Kind.MODULE
          || (outer.isType() && (outer == own || run.has(LanguageRule.DECLARES_VARIABLES)))) {
        owners.addAll(run.lookup.withBases(outer));
      } else if (outer.isRoutine() && run.has(LanguageRule.DECLARES_VARIABLES)) {
        run.lookup.type(outer.owner()).ifPresent(type -> owners.addAll(run.lookup.withBases(type)));
      }
    }
    return owners.stream().distinct().toList();
  }

  private Stream<Instruction.Import> imports() {
    return Stream.of(
            statements(null).stream(),
            owners().stream().flatMap(owner -> statements(owner).stream()),
            run.scope.chain().stream().flatMap(scope -> scope.imports.stream()))
        .flatMap(some -> some)
        .filter(Instruction.Import.class::isInstance)
        .map(Instruction.Import.class::cast);
  }

  /** What the imports give a name to. */
  List<String> imports(String alias) {
    return imports()
        .filter(one -> one.alias().equals(alias))
        .map(Instruction.Import::path)
        .distinct()
        .toList();
  }

  private Optional<Definition> module(String path) {
    return run.parsed.named(path.replaceFirst("\\..*", "")).stream()
        .filter(one -> one.kind() == Definition.Kind.MODULE)
        .findFirst();
  }

  /** Whether any name may come from a module that is not in the text, or by way of one that is. */
  boolean usesUnseenModule() {
    return imports()
        .anyMatch(
            one ->
                module(one.path())
                    .filter(
                        seen ->
                            statements(seen).stream()
                                .noneMatch(Instruction.Import.class::isInstance))
                    .isEmpty());
  }

  Optional<Slot> find(Term.Name name) {
    if (!run.has(LanguageRule.FILE_VARIABLES) && run.scope.top() != run.file) {
      return Optional.empty();
    }
    for (Instruction.Import use : imports().toList()) {
      String own =
          use.alias().equals(Instruction.Import.ALL)
              ? name.name()
              : use.path().replaceFirst(".*\\.", "");
      Optional<Slot> used =
          use.alias().equals(name.name()) || use.alias().equals(Instruction.Import.ALL)
              ? module(use.path()).flatMap(seen -> in(seen, new Term.Name(name.span(), own)))
              : Optional.empty();
      if (used.isPresent()) {
        return used;
      }
    }
    return owners().stream()
        .map(owner -> in(owner, name))
        .flatMap(Optional::stream)
        .findFirst()
        .or(() -> in(null, name));
  }

  /** A variable of one class or module, or for null of the file. */
  Optional<Slot> in(@Nullable Definition owner, Term.Name name) {
    List<Instruction> setting =
        statements(owner).stream()
            .filter(step -> sets(step, name.name()) && !isChosen(step))
            .toList();
    if (setting.isEmpty()) {
      return Optional.empty();
    }
    Instruction first = setting.get(0);
    Instruction.Declaration declared =
        first instanceof Instruction.Declaration declaration ? declaration : null;
    TextSpan place =
        run.parsed.uses().places(name.name()).stream()
            .filter(first.span()::contains)
            .findFirst()
            .orElse(first.span());
    Scope home = Scope.ofFile().routine(owner);
    run.routines.inheritLetters(home, owner);
    boolean constant =
        declared != null
            && declared.is(Instruction.Trait.CONSTANT)
            && (declared.type().sizes().isEmpty() || run.has(LanguageRule.ASSIGNMENT_COPIES));
    boolean fixed =
        setting.size() == 1
            && (declared == null || declared.initial() != null)
            && (constant
                || run.parsed.uses().changes(name.name()).stream()
                    .allMatch(first.span()::contains));
    fixed &= declared != null || isLeftAlone(owner, first, name.name());
    boolean integer = declared != null && declared.type().numbers().isInteger();
    boolean named =
        run.names.given(name.name()).isPresent()
            || (run.names.symbol(name.name()).isPresent() && !integer);
    if (fixed && !named && !active.contains(place)) {
      return Optional.of(
          run.lasting.variable(
              place, run.source, () -> workedOut(first, name.name(), home, place, constant)));
    } else if (!inputs.containsKey(place)) {
      Slot slot =
          run.within(
              home,
              () ->
                  run.declarations.input(
                      declared != null
                          ? declared
                          : new Instruction.Declaration(
                              place, name.name(), DeclaredType.ANY, null, Set.of(), ""),
                      false));
      if (fixed && named) {
        run.assumed.add(
            "%s is an input, and not the value that line %d gives it"
                .formatted(name.name(), run.source.line(place.start())));
      }
      inputs.put(place, slot);
    }
    return Optional.ofNullable(inputs.get(place));
  }

  /**
   * Whether no other statement of its file or class may give a name a value, or change what it
   * holds.
   */
  private boolean isLeftAlone(@Nullable Definition owner, Instruction setting, String name) {
    Term value = ((Term.Assignment) ((Instruction.Evaluation) setting).term()).value();
    boolean number =
        run.source.of(value.span()).chars().noneMatch(c -> "[{,".indexOf(c) >= 0)
            && !(value instanceof Term.Apply || value instanceof Term.Name);
    return run.parsed.members(owner).steps().stream()
        .filter(step -> !step.span().contains(setting.span()) && !isChosen(step))
        .noneMatch(
            step ->
                mayBind(step, name, setting)
                    || (!number
                        && !(step instanceof Instruction.Nested)
                        && run.parsed.uses().mentions(step.span(), name)));
  }

  private boolean mayBind(Instruction step, String name, Instruction setting) {
    Stream<Instruction> inner = Stream.empty();
    if (step instanceof Instruction.Evaluation evaluation) {
      Term value = evaluation.term();
      while (value instanceof Term.Assignment assignment) {
        value = assignment.value();
      }
      return run.parsed
          .uses()
          .mentions(new TextSpan(step.span().start(), value.span().start()), name);
    } else if (step instanceof Instruction.Import use) {
      return use.span().start() > setting.span().start()
          && List.of(name, Instruction.Import.ALL).contains(use.alias());
    } else if (step instanceof Instruction.ForEach loop) {
      return run.parsed.uses().mentions(loop.variable().span(), name)
          || mayBind(loop.body(), name, setting);
    } else if (step instanceof Instruction.Nested nested) {
      return nested.name().equals(name);
    } else if (step instanceof Instruction.Sequence
        || step instanceof Instruction.Branch
        || step instanceof Instruction.Uncertain) {
      inner = flat(step, true);
    } else if (run.parsed.uses().mentions(step.span(), name)) {
      return true;
    }
    return inner.anyMatch(part -> mayBind(part, name, setting));
  }

  /** Whether an import after a place may bring in a name. */
  boolean isImportedAfter(TextSpan place, String name) {
    return imports()
        .anyMatch(
            use ->
                use.span().start() > place.start()
                    && List.of(name, Instruction.Import.ALL).contains(use.alias()));
  }

  /** The chosen lines set their variables themselves. */
  private boolean isChosen(Instruction step) {
    return run.passage.routine() == null
        && run.passage.statements().span().end() > step.span().start()
        && run.passage.statements().span().start() < step.span().end();
  }

  private static boolean sets(Instruction step, String name) {
    if (step instanceof Instruction.Declaration declaration) {
      return declaration.name().equals(name);
    }
    return step instanceof Instruction.Evaluation evaluation
        && evaluation.term() instanceof Term.Assignment assignment
        && AssignmentRules.names(assignment.target()).contains(name);
  }

  private Slot workedOut(
      Instruction step, String name, Scope home, TextSpan place, boolean constant) {
    Unknown doubt = run.doubt;
    run.doubt = null;
    active.add(place);
    try {
      Slot set =
          run.within(
              home,
              () -> {
                run.statement = step.span();
                if (step instanceof Instruction.Declaration declaration) {
                  return run.declarations.made(declaration, true);
                }
                run.evaluator.value(((Instruction.Evaluation) step).term());
                return Objects.requireNonNullElse(
                    home.variables.get(name), new Slot(Value.Nothing.UNSET));
              });
      Slot slot = new Slot(set.type, set.value());
      slot.declared = set.declared;
      slot.pointer = set.pointer;
      boolean exposed =
          run.has(LanguageRule.DECLARES_VARIABLES)
              || (!(set.value() instanceof ScalarValue)
                  && run.parsed.uses().places(name).stream()
                      .anyMatch(
                          use ->
                              !use.equals(place)
                                  && !run.passage.statements().span().contains(use)));
      if (!constant && exposed) {
        run.assumed.add(
            "%s still has the value that line %d gives it"
                .formatted(name, run.source.line(place.start())));
      }
      Effects.storage(slot).forEach(Slot::settle);
      return slot;
    } finally {
      active.remove(place);
      run.doubt = doubt;
    }
  }
}
