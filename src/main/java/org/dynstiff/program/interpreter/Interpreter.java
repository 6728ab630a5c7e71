package org.dynstiff.program.interpreter;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Supplier;
import org.dynstiff.input.InputException;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.ParsedSource;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * The state of one pass over a passage, and the parts that share it. Every write goes through it.
 */
final class Interpreter {
  /** More steps than these would take seconds, and each trial of a correction takes them again. */
  private static final int MOST_STEPS = 1_000_000;

  /** Terms and calls inside one another, which the stack must hold. */
  private static final int DEEPEST = 250;

  final CodePassage passage;
  final ParsedSource parsed;
  final SourceText source;
  final SourceLanguage language;
  final ResultShape shape;
  final TermValues trace;
  final InputNames names;
  final InputSigns signs;
  final ScalarArithmetic numbers;
  final LastingState lasting;
  final Scope file = Scope.ofFile();
  final AccessLog accesses = new AccessLog();

  final Operations operations = new Operations(this);
  final Conditions conditions = new Conditions(this);
  final TermEvaluator evaluator = new TermEvaluator(this);
  final Indexing indexing = new Indexing(this);
  final Members members = new Members(this);
  final Variables variables = new Variables(this);
  final FileVariables fileVariables = new FileVariables(this);
  final AssignmentRules assignments = new AssignmentRules(this);
  final Declarations declarations = new Declarations(this);
  final Constructions constructions = new Constructions(this);
  final Calls calls = new Calls(this);
  final RoutineLookup lookup = new RoutineLookup(this);
  final RoutineCalls routines = new RoutineCalls(this);
  final Effects effects = new Effects(this);
  final ControlFlow control = new ControlFlow(this);

  Scope scope = file;

  /** The statement that is being followed. */
  TextSpan statement;

  /** Why it is not known whether that statement is reached. All that it writes is then unknown. */
  @Nullable Unknown doubt;

  /** The guesses that hold for the whole reading, and not for some numbers alone. */
  final Set<String> assumed = new LinkedHashSet<>();

  private List<String> foreign = List.of();
  private int steps;
  private int depth;

  Interpreter(
      CodePassage passage,
      ProgramInputs inputs,
      ResultShape shape,
      TermValues trace,
      LastingState lasting) {
    this.passage = passage;
    this.shape = shape;
    this.trace = trace;
    this.lasting = lasting;
    parsed = passage.parsed();
    source = parsed.source();
    language = source.language();
    names = new InputNames(inputs, language);
    signs = new InputSigns(inputs);
    numbers = new ScalarArithmetic(language, signs);
    statement = passage.statements().span();
  }

  boolean has(LanguageRule rule) {
    return language.has(rule);
  }

  /** The libraries that a matrix of an unseen class may be from, the likeliest first. */
  List<String> foreignLibraries() {
    foreign = foreign.isEmpty() ? language.library().foreignTo(source.text()) : foreign;
    return foreign;
  }

  /** Does some work that may hold more of its kind. */
  <T> T nested(TextSpan place, Supplier<T> work) {
    if (++steps > MOST_STEPS || ++depth > DEEPEST) {
      throw refusal(
          place,
          "the code is past the limit on the steps or the depth of one reading; audit a smaller part");
    }
    try {
      return work.get();
    } finally {
      depth--;
    }
  }

  <T> T within(Scope inner, Supplier<T> work) {
    Scope before = scope;
    TextSpan outer = statement;
    scope = inner;
    try {
      return work.get();
    } finally {
      scope = before;
      statement = outer;
    }
  }

  InputException refusal(TextSpan place, String causeAndRemedy) {
    return new InputException(source.location(place), causeAndRemedy);
  }

  /**
   * The value of a term that could not be followed. An error that is sure to happen ends the
   * reading.
   */
  Unknown failed(NotFollowedException failure, TextSpan place) {
    Unknown cause = failure.at(place, source);
    if (failure.isError() && doubt == null) {
      throw refusal(cause.span(), cause.reason());
    }
    return cause;
  }

  /** A number that steers the reading, so that its guesses are those of all that follows. */
  ScalarValue relyOn(Value value) {
    ScalarValue number = ScalarValue.from(value);
    assumed.addAll(number.origin().assumed());
    return number;
  }

  int integer(Value value) {
    return relyOn(value).integer();
  }

  /** The type that a length or a loop's counter has. */
  ScalarValue count(int value) {
    ScalarValue count = ScalarValue.of(value);
    return has(LanguageRule.DECLARES_VARIABLES)
        ? count
        : count.typed(has(LanguageRule.ALL_MATRICES) ? NumberType.REAL : NumberType.LONG);
  }

  Outside outside(String path, TextSpan place) {
    return new Outside(path, place, shape, language);
  }

  void write(Slot slot, Value value) {
    accesses.wrote(slot);
    Value stored;
    try {
      stored = NumberConversion.to(slot.type, value, language);
    } catch (NotFollowedException failure) {
      stored = failed(failure, statement);
    }
    if (doubt != null) {
      stored =
          doubt
              .and(
                  Unknown.among(
                      List.of(stored, slot.value() instanceof Unknown ? slot.value() : stored)))
              .reaching(List.of(slot.value(), value));
    }
    slot.set(stored, statement);
    for (Slot twin : slot.twins()) {
      if (twin != slot) {
        String reason =
            " changes what may be a copy or a view of other storage; copy it explicitly";
        twin.set(
            new Unknown(statement, source.quote(statement) + reason)
                .reaching(List.of(twin.value())),
            statement);
      }
    }
  }
}
