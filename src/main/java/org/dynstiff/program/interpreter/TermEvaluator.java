package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.dynstiff.program.syntax.TypeKind;

/** Gives each term its value. One that cannot be followed is unknown. */
final class TermEvaluator {
  private final Interpreter run;

  /** For each variable whose value let has supplied, the clauses that say so. */
  private final Map<Slot, Set<String>> supplies = new HashMap<>();

  TermEvaluator(Interpreter run) {
    this.run = run;
  }

  Value value(Term term) {
    return valueAt(term, locate(term, false));
  }

  Value valueAt(Term term, Value place) {
    Value value = supplied(term, place, read(place, true));
    if (value == Value.Nothing.UNSET) {
      value =
          new Unknown(
              term.span(), run.source.quote(term.span()) + " has not been set; set it first");
    }
    try {
      return run.trace.noted(term, value);
    } catch (NotFollowedException failure) {
      return run.failed(failure, term.span());
    }
  }

  /** The value of something that has members or entries, so that its name is no symbol. */
  Value object(Term term, Value place, boolean writing) {
    Value value = read(place, false);
    return value instanceof Outside || writing ? value : supplied(term, place, value);
  }

  Value object(Term term) {
    return object(term, locate(term, false), false);
  }

  Argument argument(Term term) {
    Term given = term instanceof Term.Keyword named ? named.value() : term;
    Value place = locate(given, false);
    return new Argument(
        term instanceof Term.Keyword named ? named.name() : "",
        given.span(),
        place,
        valueAt(given, place));
  }

  /**
   * From left to right, or where the language leaves the order open, in one that must not matter.
   */
  <T> List<T> operands(List<Supplier<T>> operands) {
    return run.has(LanguageRule.ORDER_UNSPECIFIED)
        ? run.accesses.unordered(operands)
        : operands.stream().map(Supplier::get).toList();
  }

  List<Argument> arguments(List<Term> terms) {
    return operands(terms.stream().<Supplier<Argument>>map(term -> () -> argument(term)).toList());
  }

  /** What a place holds. With {@code asNumber}, an input's name may tell its meaning. */
  Value read(Value place, boolean asNumber) {
    if (place instanceof Value.Reference reference) {
      Slot slot = reference.slot();
      run.accesses.read(slot);
      Value value = read(slot.value(), asNumber);
      try {
        boolean resolved = slot.value() instanceof Outside && value instanceof ScalarValue;
        return resolved ? NumberConversion.to(slot.type, value, run.language) : value;
      } catch (NotFollowedException failure) {
        return run.failed(failure, ((Outside) slot.value()).span);
      }
    } else if (place instanceof Value.Part part) {
      return read(part.view().copy(), asNumber);
    } else if (place instanceof Outside input) {
      return meaning(input, asNumber);
    }
    Unknown lost =
        place instanceof ArrayValue array
            ? array.lost
            : place instanceof ListValue list
                ? list.lost
                : place instanceof RecordValue record ? record.lost : null;
    if (lost != null) {
      return lost.reaching(List.of(place));
    }
    return asNumber
            && run.has(LanguageRule.ALL_MATRICES)
            && place instanceof ArrayValue array
            && array.count() == 1
        ? read(array.at(0, 0), true)
        : place;
  }

  private Value meaning(Outside input, boolean asNumber) {
    ArrayValue entries = input.array();
    if (entries != null) {
      return read(entries, asNumber);
    } else if (input.isResult()) {
      return input;
    } else if (input.lost != null && asNumber) {
      return input.lost.reaching(List.of(input));
    }
    Value meaning = run.names.resolve(input);
    return asNumber || !(meaning instanceof ScalarValue) ? meaning : input;
  }

  /** What let says of a variable or call whose own value is unknown. */
  private Value supplied(Term term, Value place, Value value) {
    boolean named =
        term instanceof Term.Name || term instanceof Term.Member || term instanceof Term.Apply;
    if (!named || value instanceof ScalarValue) {
      return value;
    }
    String text =
        term instanceof Term.Name name
            ? name.name().replace(Term.Name.DIRECTIVE, "")
            : run.source.of(term.span());
    Optional<Value> given = run.names.given(text);
    if (given.isEmpty()
        && term instanceof Term.Name
        && value instanceof Unknown cause
        && !cause.missing().isEmpty()
        && !cause.reason().isEmpty()
        && run.names.hasLikelyMeaning(text)) {
      // It is easier to name the variable than the call that it came from.
      return new Unknown(cause.span(), cause.reason(), List.of(text), cause.reach());
    }
    Unknown unknown = given.isEmpty() ? null : Unknown.among(List.of(value));
    boolean result = InputNames.pathOf(text, run.language).equals(run.shape.variable());
    if (given.isEmpty()
        || result
        || (unknown == null && value != Value.Nothing.UNSET)
        || given.get() == value) {
      return value;
    }
    Slot slot = place instanceof Value.Reference reference ? reference.slot() : null;
    if (slot == null && unknown != null && unknown.missing().equals(List.of(text))) {
      return given.get();
    }
    TextSpan where =
        slot == null
            ? term.span()
            : Objects.requireNonNullElse(
                slot.writtenAt(), slot.declared == null ? term.span() : slot.declared.span());
    String clause =
        "%s is as let says, and not what line %d works out"
            .formatted(text, run.source.line(where.start()));
    if (slot != null) {
      supplies.computeIfAbsent(slot, key -> new HashSet<>()).add(clause);
    }
    try {
      Value own = given.get() instanceof ArrayValue array ? array.twin() : given.get();
      if (own instanceof ArrayValue array
          && value instanceof ArrayValue declared
          && declared.rank == array.rank) {
        array.lowerBounds = declared.lowerBounds;
        array.kind = declared.kind;
      }
      return InputNames.assuming(
          slot == null ? own : NumberConversion.to(slot.type, own, run.language), clause);
    } catch (NotFollowedException failure) {
      return run.failed(failure, where);
    }
  }

  /**
   * Whether a value rests on what let supplied for a variable, as the second of L = dx*dx; L =
   * sqrt(L) does.
   */
  boolean restsOnSupply(Slot variable, Value value) {
    Set<String> clauses = supplies.getOrDefault(variable, Set.of());
    List<Value> numbers = value instanceof ArrayValue array ? array.values() : List.of(value);
    return !clauses.isEmpty()
        && numbers.stream()
            .anyMatch(
                one ->
                    one instanceof ScalarValue number
                        && !Collections.disjoint(clauses, number.origin().assumed()));
  }

  /** The place that a term names, or else its value. With {@code writing}, a place may be made. */
  Value locate(Term term, boolean writing) {
    return run.nested(
        term.span(),
        () -> {
          try {
            return place(term, writing);
          } catch (NotFollowedException failure) {
            return run.failed(failure, term.span());
          }
        });
  }

  private Value place(Term term, boolean writing) {
    if (term instanceof Term.Literal literal) {
      return LiteralNumbers.value(literal);
    } else if (term instanceof Term.Name name) {
      return run.variables.locate(name, writing);
    } else if (term instanceof Term.Binary binary) {
      return binary(binary);
    } else if (term instanceof Term.Apply apply) {
      return apply.square() ? run.indexing.locate(apply, writing) : run.calls.apply(apply, writing);
    } else if (term instanceof Term.Unary unary) {
      return unary(unary, writing);
    } else if (term instanceof Term.Member member) {
      return run.members.locate(member, writing);
    } else if (term instanceof Term.Assignment assignment) {
      return run.assignments.assign(assignment);
    } else if (term instanceof Term.Quoted quoted) {
      // Escapes are not read, Fortran pads with blanks, and Julia tells a string from a character
      // or a symbol.
      boolean plain =
          !quoted.text().contains("\\")
              && !quoted.text().endsWith(" ")
              && !run.source.of(quoted.span()).matches("(?s)[fF].*\\{.*|.*\\$.*");
      boolean kinds =
          run.has(LanguageRule.RETURNS_LAST_VALUE)
              && run.parsed.uses().names().contains(quoted.text())
              && run.source.text().contains('"' + quoted.text() + '"');
      if (!plain
          || kinds
          || (run.has(LanguageRule.RETURNS_LAST_VALUE)
              && run.source.of(quoted.span()).startsWith("'"))) {
        throw new NotFollowedException("is a string that is not followed");
      }
      return new Value.Word(quoted.text());
    } else if (term instanceof Term.Choice choice) {
      return choice(choice);
    } else if (term instanceof Term.Construction construction) {
      return run.constructions.construct(construction);
    } else if (term instanceof Term.Lambda lambda) {
      return run.routines.closure(lambda.routine(), null, run.scope);
    }
    return new Aggregates(run).of(term);
  }

  private Value choice(Term.Choice term) {
    Value truth = run.conditions.decide(term.condition());
    if (truth instanceof Unknown unknown) {
      Unknown cause = run.conditions.undecided(term.condition(), unknown);
      List<Value> both =
          run.control.inDoubt(
              cause,
              () ->
                  Stream.of(term.then(), term.otherwise()).map(arm -> locate(arm, false)).toList());
      return cause.reaching(both);
    }
    Term chosen = Conditions.holds(truth) ? term.then() : term.otherwise();
    Value place = locate(chosen, false);
    Value value = valueAt(chosen, place);
    if (!run.has(LanguageRule.DIVISION_CUTS)
        || !(value instanceof ScalarValue number)
        || number.type().isFloating()) {
      return value instanceof ScalarValue && !run.has(LanguageRule.POINTERS) ? value : place;
    }
    // The other arm is not evaluated, but its type may make this one real.
    Term other = chosen == term.then() ? term.otherwise() : term.then();
    Term bare = other instanceof Term.Unary signed ? signed.operand() : other;
    return bare instanceof Term.Literal literal
        ? NumberConversion.to(number.type().with(literal.type()), number)
        : number.typed(NumberType.DOUBTFUL);
  }

  private Value unary(Term.Unary term, boolean writing) {
    if (term.action() == UnaryAction.NOT) {
      return run.conditions.decide(term);
    } else if (term.action() == UnaryAction.BRACKET) {
      Value place = locate(term.operand(), writing);
      Value value = writing ? place : valueAt(term.operand(), place);
      boolean keepsPlace =
          !(value instanceof ScalarValue)
              || (run.has(LanguageRule.POINTERS) && place instanceof Value.Reference);
      return keepsPlace && !(place instanceof Value.Part && !writing) ? place : value;
    } else if (term.action() == UnaryAction.ADDRESS) {
      return address(term.operand());
    } else if (term.action() == UnaryAction.CONTENT) {
      return content(term);
    }
    return run.operations.unary(term.action(), value(term.operand()));
  }

  private Value address(Term term) {
    Value place = locate(term, true);
    if (!(place instanceof Value.Reference reference)) {
      return place instanceof ArrayValue row && row.kind == TypeKind.POINTER && row.view
          ? pointsInto(row)
          : place;
    }
    ArrayValue array = reference.array();
    if (array == null || !run.has(LanguageRule.POINTERS)) {
      return new Value.Pointer(reference.slot());
    } else if (array.isOpen() || (array.kind != TypeKind.POINTER && array.rank > 1)) {
      return pointsInto(array);
    }
    return array.tail(reference.slot(), false).as(TypeKind.POINTER);
  }

  private static Value pointsInto(ArrayValue array) {
    throw new NotFollowedException("points into an array whose layout is not known", array.whole());
  }

  private Value content(Term.Unary term) {
    Value pointer = object(term.operand());
    if (pointer instanceof Value.Pointer address) {
      return new Value.Reference(address.slot());
    } else if (pointer instanceof Outside input && input.kind != TypeKind.POINTER) {
      return input;
    }
    Value entry = run.indexing.entry(pointer, List.of(ScalarValue.of(0)), term.span());
    if (pointer instanceof Outside input && read(entry, false) instanceof Outside first) {
      first.names.add(input.path);
    }
    return entry;
  }

  private Value binary(Term.Binary term) {
    if (term.operator().isConnective()) {
      return run.conditions.connective(term);
    } else if (term.operator() == Operator.SHIFT && run.has(LanguageRule.LAZY_MATRICES)) {
      return run.assignments.shift(term);
    }
    List<Value> both =
        operands(List.<Supplier<Value>>of(() -> value(term.left()), () -> value(term.right())));
    return term.operator().isComparison()
        ? run.conditions.compare(term.operator(), both.get(0), both.get(1))
        : run.operations.binary(term.operator(), both.get(0), both.get(1));
  }
}
