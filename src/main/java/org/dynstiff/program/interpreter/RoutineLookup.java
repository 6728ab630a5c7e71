package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.dynstiff.input.Node;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Library;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.dynstiff.program.syntax.Term;

/** Finds the routine or class of the text that a name stands for. */
final class RoutineLookup {
  private final Interpreter run;

  RoutineLookup(Interpreter run) {
    this.run = run;
  }

  Optional<Definition> type(String name) {
    List<Definition> types = run.parsed.named(name).stream().filter(Definition::isType).toList();
    return types.size() == 1 ? Optional.of(types.get(0)) : Optional.empty();
  }

  /** A class, and its bases as far as the first that is not in the text. */
  List<Definition> withBases(Definition type) {
    List<Definition> line = new ArrayList<>(List.of(type));
    for (int i = 0; i < line.size(); i++) {
      List<String> bases =
          line.get(i).bases().stream()
              .filter(name -> !name.matches("public|private|protected|virtual|extends|implements"))
              .toList();
      bases.stream()
          .limit(1)
          .map(this::type)
          .flatMap(Optional::stream)
          .filter(base -> !line.contains(base))
          .forEach(line::add);
    }
    return line;
  }

  /** A routine of a class that takes so many arguments, or for -1 any number. */
  Optional<Value> method(Definition type, String name, int count) {
    return withBases(type).stream()
        .map(
            owner ->
                run.parsed.named(name).stream()
                    .filter(
                        one -> one.isRoutine() && isMember(one) && one.owner().equals(owner.name()))
                    .toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .map(
            found ->
                chosen(
                    found.stream()
                        .filter(
                            one ->
                                one.decorators().stream()
                                    .noneMatch(mark -> mark.endsWith(".setter")))
                        .toList(),
                    found.get(0),
                    count));
  }

  private static boolean isMember(Definition routine) {
    Definition parent = routine.parent();
    return !routine.owner().isEmpty() && (parent == null || !parent.isRoutine());
  }

  /** The routine that a bare name stands for; unknown if there is one that cannot be followed. */
  Optional<Value> named(Term.Name name, int count) {
    List<Definition> all =
        run.parsed.named(name.name()).stream().filter(Definition::isRoutine).toList();
    if (all.isEmpty()) {
      return Optional.empty();
    }
    Definition current = run.scope.definition;
    List<String> owners =
        Stream.concat(
                run.fileVariables.owners().stream().map(Definition::name),
                Stream.of(
                    current == null || !run.has(LanguageRule.DECLARES_VARIABLES)
                        ? ""
                        : current.owner()))
            .toList();
    List<Predicate<Definition>> nearestFirst =
        List.of(
            one ->
                one.parent() != null
                    && one.parent().isRoutine()
                    && run.scope.chain().stream()
                        .anyMatch(scope -> scope.definition == one.parent()),
            one -> isMember(one) && owners.contains(one.owner()),
            one ->
                one.owner().isEmpty() && one.parent() == null
                    || (one.parent() != null
                        && one.parent().kind() == Definition.Kind.MODULE
                        && run.has(LanguageRule.PASSES_REFERENCES)));
    return nearestFirst.stream()
        .map(test -> all.stream().filter(test).toList())
        .filter(found -> !found.isEmpty())
        .findFirst()
        .map(found -> chosen(found, found.get(0), count));
  }

  Value chosen(List<Definition> candidates, Definition first, int count) {
    List<Definition> fitting =
        candidates.size() > 1 && !run.has(LanguageRule.DEFAULTS_LAST)
            ? candidates.stream()
                .filter(
                    one ->
                        run.parsed.routine(one).map(routine -> takes(routine, count)).orElse(true))
                .toList()
            : candidates;
    Definition definition = fitting.isEmpty() ? first : fitting.get(0);
    Scope home = home(definition);
    Optional<RoutineDefinition> routine = run.parsed.routine(definition);
    if (fitting.size() == 1 && routine.isPresent() && obstacle(definition).isEmpty()) {
      return new Value.Closure(routine.get(), definition, home, Map.of());
    }
    return new Unknown(
            definition.nameSpan(),
            "the routine "
                + Node.quote(definition.name())
                + " is not followed; name its call under let")
        .reaching(
            candidates.stream()
                .flatMap(one -> Effects.mentioned(run.parsed, one.span(), home).stream())
                .toList());
  }

  private static boolean takes(RoutineDefinition routine, int count) {
    return count <= routine.parameters().size()
        && count >= routine.parameters().stream().filter(one -> one.initial() == null).count();
  }

  /** Why a name may not stand for the routine as it is written. */
  Optional<String> obstacle(Definition routine) {
    Library library = run.language.library();
    boolean rebound =
        !run.has(LanguageRule.DECLARES_VARIABLES)
            && (run.has(LanguageRule.DEFAULTS_LAST)
                    ? run.parsed.uses().changes(routine.name())
                    : run.parsed.uses().bindings(routine.name()))
                .stream()
                    .anyMatch(
                        place ->
                            !routine.span().contains(place)
                                && (run.parsed.around(place).isEmpty()
                                    || run.parsed.uses().follows(routine.name(), "global")));
    return routine.decorators().stream()
        .filter(
            mark ->
                Stream.of("", "numba.")
                    .noneMatch(
                        module ->
                            library
                                .find(module + mark.replaceFirst(".*\\.", ""))
                                .filter(found -> found.operation().equals("decorator"))
                                .isPresent()))
        .map(mark -> "its decorator " + Node.quote(mark) + " is not followed")
        .findFirst()
        .or(
            () ->
                Optional.of("its name is given another value")
                    .filter(
                        reason ->
                            rebound
                                || (run.has(LanguageRule.DEFAULTS_LAST)
                                    && routine.parent() == null
                                    && run.fileVariables.isImportedAfter(
                                        routine.span(), routine.name()))));
  }

  /** The scope that a routine's own lies in. */
  private Scope home(Definition routine) {
    Definition parent = routine.parent();
    Optional<Scope> host =
        run.scope.chain().stream()
            .filter(scope -> parent != null && scope.routine && scope.definition == parent)
            .reduce((inner, outer) -> outer);
    return host.orElse(run.has(LanguageRule.FILE_VARIABLES) ? run.file : Scope.ofFile());
  }
}
