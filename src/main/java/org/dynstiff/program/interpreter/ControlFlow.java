package org.dynstiff.program.interpreter;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Follows statements in their order. Where nothing decides a branch, both arms are followed in
 * doubt, and a jump in doubt leaves all that it might skip in doubt too.
 */
final class ControlFlow {
  /** The state of one call. */
  private static final class Activation {
    private final @Nullable Unknown entryDoubt;

    /** The furthest jump that may have been taken. */
    private Instruction.Exit leaves = Instruction.Exit.NONE;

    private final List<Value> possible = new ArrayList<>();
    private @Nullable Value returned;
    private Value last = Value.Nothing.NONE;
    private @Nullable Scope end;

    Activation(@Nullable Unknown entryDoubt) {
      this.entryDoubt = entryDoubt;
    }
  }

  private final Interpreter run;
  private final Activation outermost = new Activation(null);
  private Activation current = outermost;
  private boolean halted;

  ControlFlow(Interpreter run) {
    this.run = run;
  }

  boolean isOutermost() {
    return current == outermost;
  }

  /** Whether the passage was stopped before its end. */
  boolean isHalted() {
    return halted;
  }

  boolean hasReturned() {
    return outermost.returned != null || !outermost.possible.isEmpty();
  }

  /**
   * Follows the passage, and stays in the scope in which it ends. Gives what it returns, or works
   * out last.
   */
  Value follow(Instruction.Sequence passage) {
    steps(passage);
    Value value = outcome(true);
    run.scope = Objects.requireNonNullElse(outermost.end, run.scope);
    run.doubt = null;
    return value;
  }

  Value call(Instruction.Sequence body) {
    Activation caller = current;
    current = new Activation(run.doubt);
    try {
      steps(body);
      return outcome(run.has(LanguageRule.RETURNS_LAST_VALUE));
    } finally {
      run.doubt = current.entryDoubt;
      current = caller;
    }
  }

  private Value outcome(boolean orLast) {
    if (run.doubt != null && run.doubt != current.entryDoubt) {
      return run.doubt
          .and(Unknown.among(current.possible))
          .reaching(current.possible)
          .reaching(List.of(current.last));
    }
    return current.returned != null ? current.returned : orLast ? current.last : Value.Nothing.NONE;
  }

  /** Does what may or may not happen. */
  <T> T inDoubt(Unknown cause, Supplier<T> work) {
    Unknown before = run.doubt;
    run.doubt = (before == null ? cause : before.and(cause)).reaching(List.of());
    try {
      return work.get();
    } finally {
      run.doubt = current.leaves == Instruction.Exit.NONE ? before : run.doubt;
    }
  }

  /** From here on it is not known which statements of the routine are reached. */
  void loseTrack(Unknown cause) {
    run.doubt = run.doubt == current.entryDoubt ? cause.reaching(List.of()) : run.doubt;
    current.leaves = Instruction.Exit.RETURN;
  }

  /** An error is raised, unless that is in doubt. */
  void stop(TextSpan place) {
    if (run.doubt == null) {
      throw run.refusal(
          place,
          "the code stops at "
              + run.source.quote(place)
              + " for these inputs; give others under let or range");
    }
    run.assumed.add("the code does not stop at line " + run.source.line(place.start()));
  }

  private Instruction.Exit steps(Instruction.Sequence sequence) {
    for (Instruction step : sequence.steps()) {
      Instruction.Exit exit = step(step);
      if (exit != Instruction.Exit.NONE) {
        return exit;
      }
    }
    return Instruction.Exit.NONE;
  }

  private Instruction.Exit step(Instruction step) {
    if (current == outermost
        && step.span().end() > run.passage.until()
        && !entersBeforeUntil(step)) {
      halted = true;
      if (run.doubt != null) {
        run.effects.everything(run.doubt);
      }
      outermost.end = run.scope;
      return Instruction.Exit.RETURN;
    }
    run.statement = step.span();
    return run.nested(step.span(), () -> compound(step));
  }

  private boolean entersBeforeUntil(Instruction step) {
    return step instanceof Instruction.Sequence
        || step instanceof Instruction.Breakable
        || (step instanceof Instruction.Branch branch
            && branch.condition().span().end() <= run.passage.until());
  }

  private Instruction.Exit compound(Instruction step) {
    if (step instanceof Instruction.Sequence sequence) {
      return sequence.scoped()
          ? run.within(run.scope.block(), () -> steps(sequence))
          : steps(sequence);
    } else if (step instanceof Instruction.Branch branch) {
      return branch(branch);
    } else if (step instanceof Instruction.ForEach loop) {
      return leaving(
          loop.inner() ? Instruction.Exit.CONTINUE : Instruction.Exit.BREAK,
          () -> new Loops(run, this::step).over(loop));
    } else if (step instanceof Instruction.While loop) {
      return leaving(Instruction.Exit.BREAK, () -> new Loops(run, this::step).repeat(loop));
    } else if (step instanceof Instruction.Breakable cases) {
      Unknown before = run.doubt;
      Instruction.Exit exit = step(cases.body());
      return exit == Instruction.Exit.BREAK && before == run.doubt ? Instruction.Exit.NONE : exit;
    } else if (step instanceof Instruction.Uncertain part) {
      Unknown cause =
          new Unknown(
              part.span(),
              "it is not known how far "
                  + run.source.quote(part.span())
                  + " gets; choose the lines inside it");
      return inDoubt(cause, () -> step(part.body()));
    } else if (step instanceof Instruction.Jump jump) {
      return jump(jump);
    }
    simple(step);
    return Instruction.Exit.NONE;
  }

  /** A loop ends the jumps up to one kind, and the doubt that they brought. */
  private Instruction.Exit leaving(Instruction.Exit furthest, Supplier<Instruction.Exit> loop) {
    Unknown doubt = run.doubt;
    Instruction.Exit leaves = current.leaves;
    current.leaves = Instruction.Exit.NONE;
    Instruction.Exit exit = loop.get();
    if (current.leaves.compareTo(furthest) <= 0) {
      run.doubt = doubt;
      current.leaves = leaves;
    }
    current.leaves = Collections.max(List.of(leaves, current.leaves));
    current.last = Value.Nothing.NONE;
    return exit.compareTo(furthest) <= 0 ? Instruction.Exit.NONE : exit;
  }

  private void simple(Instruction step) {
    if (step instanceof Instruction.Evaluation evaluation) {
      evaluate(evaluation.term());
    } else if (step instanceof Instruction.Declaration declaration) {
      run.declarations.declare(declaration);
      current.last =
          Optional.ofNullable(run.scope.find(declaration.name()))
              .map(Slot::value)
              .orElse(Value.Nothing.NONE);
    } else if (step instanceof Instruction.Unreadable unreadable) {
      run.effects.ofUnreadable(unreadable);
      current.last =
          new Unknown(
              step.span(),
              run.source.quote(step.span())
                  + Unknown.UNREADABLE
                  + "rewrite it, or choose lines without it");
    } else if (step instanceof Instruction.Import use) {
      run.scope.imports.add(use);
      Optional.ofNullable(run.scope.variables.get(use.alias()))
          .ifPresent(
              slot ->
                  run.write(
                      slot,
                      new Unknown(
                          use.span(),
                          run.source.quote(use.span()) + " hides a variable; rename one")));
    } else if (step instanceof Instruction.Implicit implicit) {
      run.scope.imply(implicit.letters());
    } else if (step instanceof Instruction.Nested nested) {
      run.routines.define(nested);
    } else if (step instanceof Instruction.Assumed guess) {
      run.assumed.add(guess.clause());
    } else if (step instanceof Instruction.Forget && run.doubt != null) {
      run.effects.everything(run.doubt);
    } else if (step instanceof Instruction.Forget forget) {
      run.scope
          .top()
          .variables
          .keySet()
          .removeIf(name -> forget.names().isEmpty() || forget.names().contains(name));
    }
  }

  private void evaluate(Term term) {
    boolean command =
        run.has(LanguageRule.FILES_ARE_ROUTINES)
            && (term instanceof Term.Member
                || (term instanceof Term.Name name
                    && run.scope.find(name.name()) == null
                    && run.names.meaning(name.name()).isEmpty()));
    run.calls.markStatement(term);
    current.last = run.evaluator.value(term);
    Slot answer =
        run.has(LanguageRule.FILES_ARE_ROUTINES) && !(term instanceof Term.Assignment)
            ? run.scope.find("ans")
            : null;
    if (answer != null) {
      run.write(
          answer,
          new Unknown(
              term.span(),
              run.source.quote(term.span()) + " may set ans; give the variable another name"));
    }
    if (command && (current.last instanceof Outside || current.last instanceof Unknown)) {
      run.effects.everything(
          new Unknown(
              term.span(),
              run.source.quote(term.span())
                  + " may be a script, which may change any variable; stop before it with until"));
    }
  }

  private Instruction.Exit jump(Instruction.Jump jump) {
    if (jump.exit() == Instruction.Exit.STOP
        && run.scope.top() == run.file
        && run.source.of(jump.span()).equalsIgnoreCase("stop")
        && run.doubt == null) {
      return Instruction.Exit.RETURN;
    } else if (jump.exit() == Instruction.Exit.STOP) {
      stop(jump.span());
      return Instruction.Exit.NONE;
    }
    Term given = jump.value();
    if (given instanceof Term.Apply
        && current == outermost
        && !run.shape.variable().isEmpty()
        && run.parsed
            .uses()
            .mentions(given.span(), run.shape.variable().replaceFirst(".*\\.", ""))) {
      run.calls.markLast(given);
    }
    Value value = given == null ? Value.Nothing.NONE : run.evaluator.value(given);
    if (run.doubt != current.entryDoubt) {
      current.leaves = Collections.max(List.of(current.leaves, jump.exit()));
      current.possible.addAll(given == null ? List.of() : List.of(value));
      return Instruction.Exit.NONE;
    } else if (jump.exit() == Instruction.Exit.RETURN) {
      current.returned = value;
      current.end = run.scope;
    }
    return jump.exit();
  }

  private Instruction.Exit branch(Instruction.Branch branch) {
    Value truth = run.conditions.decide(branch.condition());
    current.last = Value.Nothing.NONE;
    if (!(truth instanceof Unknown unknown)) {
      return step(Conditions.holds(truth) ? branch.then() : branch.otherwise());
    } else if (fails(branch.then()) != fails(branch.otherwise())) {
      run.assumed.add(
          "the check " + run.source.quote(branch.condition().span()) + " does not stop the code");
      return step(fails(branch.then()) ? branch.otherwise() : branch.then());
    }
    Unknown cause = run.conditions.undecided(branch.condition(), unknown);
    Value first = inDoubt(cause, () -> arm(branch.then()));
    current.last = cause.reaching(List.of(first, inDoubt(cause, () -> arm(branch.otherwise()))));
    return Instruction.Exit.NONE;
  }

  private Value arm(Instruction arm) {
    step(arm);
    return current.last;
  }

  /** Whether an arm only calls, and then raises an error or returns a negative code. */
  private boolean fails(Instruction arm) {
    List<Instruction> steps = new ArrayList<>();
    for (List<Instruction> rest = List.of(arm); !rest.isEmpty(); ) {
      steps =
          rest.stream()
              .flatMap(
                  step ->
                      step instanceof Instruction.Sequence inner
                          ? inner.steps().stream()
                          : Stream.of(step))
              .toList();
      rest = steps.stream().anyMatch(Instruction.Sequence.class::isInstance) ? steps : List.of();
    }
    if (steps.isEmpty()
        || !steps.subList(0, steps.size() - 1).stream()
            .allMatch(Instruction.Evaluation.class::isInstance)) {
      return false;
    } else if (steps.get(steps.size() - 1) instanceof Instruction.Jump jump) {
      return jump.exit() == Instruction.Exit.STOP
          || (current == outermost
              && !run.shape.variable().isEmpty()
              && jump.value() instanceof Term.Unary code
              && code.action() == UnaryAction.MINUS
              && code.operand() instanceof Term.Literal);
    }
    return steps.get(steps.size() - 1) instanceof Instruction.Evaluation last
        && last.term() instanceof Term.Apply call
        && run.language
            .library()
            .find(InputNames.pathOf(run.source.of(call.of().span()), run.language))
            .filter(known -> known.operation().equals("stop"))
            .isPresent();
  }

  /** The items that a loop over a value gives. */
  List<Value> items(Value value) {
    return Loops.places(run, value).stream().map(place -> run.evaluator.read(place, true)).toList();
  }
}
