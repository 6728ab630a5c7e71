package org.dynstiff.program.interpreter;

import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Stream;
import org.dynstiff.input.Node;
import org.dynstiff.input.Spelling;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.DeclaredType;
import org.dynstiff.program.syntax.Definition;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.RoutineDefinition;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TypeKind;

/** The reading of a passage, and the result that it leaves. */
public final class CodeReading {
  private final Interpreter run;
  private final ProgramInputs inputs;
  private final Value returned;

  /** Follows the statements, as often as it takes to learn what they keep from call to call. */
  public CodeReading(
      CodePassage passage, ProgramInputs inputs, ResultShape shape, TermValues trace) {
    this.inputs = inputs;
    LastingState lasting = new LastingState();
    Interpreter pass;
    Value value;
    do {
      trace.clear();
      pass = new Interpreter(passage, inputs, shape, trace, lasting);
      enter(pass);
      value = pass.control.follow(passage.statements());
    } while (!lasting.isSettled());
    run = pass;
    returned = value;
  }

  /** The path by which a text names a variable, as {@link ResultShape} takes it. */
  public static String pathOf(String text, SourceLanguage language) {
    return InputNames.pathOf(text, language);
  }

  private static void enter(Interpreter run) {
    Definition definition = run.passage.definition();
    RoutineDefinition routine = run.passage.routine();
    run.file.partial = routine == null;
    if (definition == null || routine == null) {
      return;
    }
    boolean whole = run.passage.isBody();
    Optional<String> obstacle = run.lookup.obstacle(definition).filter(reason -> whole);
    if (obstacle.isPresent()) {
      throw run.refusal(
          definition.nameSpan(),
          Node.quote(definition.name())
              + " may not be what its body says, as "
              + obstacle.get()
              + "; give the lines of its body to audit those alone");
    }
    run.scope = run.file.routine(definition);
    run.scope.partial = !whole;
    run.routines.inheritLetters(run.scope, definition);
    for (Instruction.Declaration parameter :
        run.has(LanguageRule.PASSES_REFERENCES)
            ? List.<Instruction.Declaration>of()
            : routine.parameters()) {
      Slot slot =
          whole ? run.routines.entryParameter(parameter) : run.declarations.input(parameter, true);
      if (parameter == routine.parameters().get(0)
          && slot.value() instanceof Outside self
          && !run.has(LanguageRule.DECLARES_VARIABLES)
          && !definition.decorators().contains("staticmethod")) {
        self.typeName =
            definition.parent() != null && definition.parent().isType() ? definition.owner() : "";
      }
      run.scope.variables.put(parameter.name(), slot);
    }
    if (whole
        && run.has(LanguageRule.FILES_ARE_ROUTINES)
        && run.names.given("nargin").isEmpty()
        && routine.parameters().stream()
            .allMatch(parameter -> run.names.meaning(parameter.name()).isPresent())) {
      run.scope.variables.put(
          "nargin",
          new Slot(
              run.count(routine.parameters().size()).assuming("the caller gives every argument")));
    }
    if (!whole) {
      declareAbove(run, routine.body());
    }
  }

  /** Chosen lines keep the types and constants that their routine declares above them. */
  private static void declareAbove(Interpreter run, Instruction step) {
    int start = run.passage.statements().span().start();
    boolean around = step.span().end() > start;
    if (step.span().start() >= start) {
      return;
    } else if (step instanceof Instruction.Sequence sequence && (around || !sequence.scoped())) {
      sequence.steps().forEach(inner -> declareAbove(run, inner));
    } else if (step instanceof Instruction.Branch branch && around) {
      Stream.of(branch.then(), branch.otherwise()).forEach(arm -> declareAbove(run, arm));
    } else if (step instanceof Instruction.ForEach loop && around) {
      declareAbove(run, loop.body());
    } else if (step instanceof Instruction.While loop && around) {
      declareAbove(run, loop.body());
    } else if (step instanceof Instruction.Implicit implicit) {
      run.scope.imply(implicit.letters());
    } else if (step instanceof Instruction.Import use) {
      run.scope.imports.add(use);
    } else if (step instanceof Instruction.Declaration declared
        && !(run.has(LanguageRule.PASSES_REFERENCES) && declared.is(Instruction.Trait.POINTER))) {
      Slot slot =
          declared.is(Instruction.Trait.CONSTANT) && declared.initial() != null
              ? run.declarations.made(declared, false)
              : null;
      boolean fixed =
          slot != null
              && slot.value() instanceof ScalarValue number
              && !Double.isNaN(number.machine())
              && run.names.meaning(declared.name()).isEmpty();
      run.scope.variables.put(
          declared.name(),
          slot != null && fixed ? slot : run.declarations.input(sized(declared), true));
    }
  }

  /** Matrix k(4, 4) says nothing that the lines can rely on, but an array's type does. */
  private static Instruction.Declaration sized(Instruction.Declaration declared) {
    DeclaredType type = declared.type();
    return type.kind() != TypeKind.INFERRED
        ? declared
        : new Instruction.Declaration(
            declared.span(),
            declared.name(),
            new DeclaredType("", TypeKind.OBJECT, NumberType.UNSEEN, List.of()),
            null,
            declared.traits(),
            "");
  }

  /**
   * Whether the statements return a value, or end in one, that has the wanted shape or is unknown.
   */
  public boolean returnsResult() {
    return run.shape.indices() == 0
        || (run.control.hasReturned()
            && !(returned instanceof ScalarValue)
            && returned != Value.Nothing.NONE
            && returnedInput().isEmpty());
  }

  /** The name of an array that the caller hands in and gets back. */
  private Optional<String> returnedInput() {
    return variables()
        .filter(
            one ->
                one.getValue().input && one.getValue().value() == returned && isSet(one.getValue()))
        .map(Map.Entry::getKey)
        .findFirst();
  }

  private Stream<Map.Entry<String, Slot>> variables() {
    Stream<Map.Entry<String, Slot>> declared =
        Stream.of(run.fileVariables.inputs(), run.declarations.fortran().common())
            .flatMap(Collection::stream)
            .map(slot -> Map.entry(Objects.requireNonNull(slot.declared).name(), slot));
    return Stream.concat(
            Stream.concat(
                    run.scope.chain().stream().map(scope -> scope.variables),
                    Stream.of(run.variables.free()))
                .flatMap(all -> all.entrySet().stream()),
            declared)
        .flatMap(
            one ->
                Stream.concat(
                    Stream.of(one),
                    one.getValue().value() instanceof Outside input
                        ? input.members.entrySet().stream()
                            .filter(member -> !member.getKey().startsWith("("))
                            .map(
                                member ->
                                    Map.entry(
                                        one.getKey()
                                            + (run.has(LanguageRule.PASSES_REFERENCES) ? "%" : ".")
                                            + member.getKey(),
                                        member.getValue()))
                        : Stream.empty()));
  }

  /** A parameter that is a copy, or is given another array, leaves the caller's as it was. */
  private void requireSeenByCaller(Term result) {
    RoutineDefinition routine = run.passage.routine();
    Slot slot = result instanceof Term.Name name ? run.scope.find(name.name()) : null;
    Instruction.Declaration declared = slot == null ? null : slot.declared;
    if (slot == null
        || declared == null
        || routine == null
        || !run.passage.isBody()
        || run.control.isHalted()
        || !routine.outputs().isEmpty()
        || !routine.parameters().contains(declared)
        || declared.is(Instruction.Trait.REFERENCE)
        || run.shape.indices() == 0
        || (run.control.hasReturned() && ArrayValue.isArray(returned))) {
      return;
    }
    boolean copy =
        run.has(LanguageRule.LAZY_MATRICES) && declared.type().kind().isArray() && !slot.pointer;
    if (copy || slot.isWritten()) {
      throw run.refusal(
          declared.span(),
          "the caller never gets what is put into "
              + Node.quote(declared.name())
              + "; return it, or write into the caller's array");
    }
  }

  private static boolean isSet(Slot variable) {
    Value value = variable.value();
    if (value instanceof Outside input) {
      return input.hasWrittenEntries();
    }
    boolean made =
        variable.isWritten()
            || (variable.declared != null
                && variable.declared.initial() != null
                && !variable.input);
    return (value instanceof ArrayValue array
            && (made || array.slots.stream().anyMatch(Slot::isWritten)))
        || (value instanceof ListValue && made);
  }

  /**
   * The names of the arrays that the statements have set; only the one, if they return the
   * caller's.
   */
  public List<String> arrays() {
    return returnedInput()
        .filter(name -> run.control.hasReturned())
        .map(List::of)
        .orElseGet(
            () ->
                variables()
                    .filter(one -> isSet(one.getValue()))
                    .map(Map.Entry::getKey)
                    .distinct()
                    .sorted()
                    .toList());
  }

  /** What the statements return, or else work out last. Of several values, that is the first. */
  public RoutineValue returned() {
    Value value = returned;
    if (value instanceof ListValue list
        && list.kind == ListValue.Kind.TUPLE
        && !list.slots.isEmpty()
        && list.lost == null) {
      Value first = list.items().get(0);
      boolean matrix =
          first instanceof ArrayValue array
              ? array.rank > 1
              : first instanceof Unknown
                  || (first instanceof ListValue rows
                      && rows.slots.stream().anyMatch(row -> ArrayValue.isArray(row.value())));
      value =
          matrix
                  || (ArrayValue.isArray(first)
                      && (list.slots.size() != run.shape.size() || run.shape.indices() == 1))
              ? first
              : value;
    }
    RoutineDefinition routine = run.passage.routine();
    if (value instanceof ScalarValue number
        && routine != null
        && run.passage.isBody()
        && routine.returns().isInteger()
        && !number.isWhole()) {
      throw run.refusal(
          routine.span(), "the routine cuts its result down to an integer; give it a real type");
    }
    return new ResultLayout(run, inputs, "the result").of(value);
  }

  /**
   * The value of a term after the statements. It stands in the source's text, past the program's
   * end.
   */
  public RoutineValue valueOf(Term term) {
    Value value = run.evaluator.value(term);
    requireSeenByCaller(term);
    if (value instanceof Outside input && run.shape.indices() == 0 && input.hasWrittenEntries()) {
      value = input.member("(0)", term.span()).value();
    }
    boolean untouched =
        value instanceof ArrayValue array
            && array.count() > 0
            && array.slots.stream().allMatch(slot -> slot.handedIn && !slot.isWritten());
    if (value instanceof Outside input && input.lost != null) {
      value = input.lost;
    } else if (value instanceof Outside
        || untouched
        || (value instanceof Unknown unset
            && unset.span().equals(term.span())
            && unset.reason().contains("not been set"))) {
      throw run.refusal(
          run.passage.statements().span(),
          "these statements do not set "
              + run.source.quote(term.span())
              + "; "
              + (arrays().isEmpty()
                  ? "name a variable that they set"
                  : Spelling.remedy(run.source.of(term.span()), arrays())));
    }
    return new ResultLayout(run, inputs, run.source.quote(term.span())).of(value);
  }
}
