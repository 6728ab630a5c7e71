package org.dynstiff.program.interpreter;

import java.util.Collections;
import java.util.List;
import java.util.Optional;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.DeclaredType;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TypeKind;

/** Makes the variables that declarations and parameters name, with their types and first values. */
final class Declarations {
  private final Interpreter run;
  private final FortranStorage fortran;

  Declarations(Interpreter run) {
    this.run = run;
    fortran = new FortranStorage(run);
  }

  FortranStorage fortran() {
    return fortran;
  }

  void declare(Instruction.Declaration given) {
    Instruction.Declaration declared = typed(given);
    Slot slot;
    if (run.has(LanguageRule.PASSES_REFERENCES) && given.is(Instruction.Trait.POINTER)) {
      fortran.allocate(given);
      return;
    } else if (declared.is(Instruction.Trait.DUMMY)) {
      slot =
          run.control.isOutermost()
              ? run.routines.entryParameter(declared)
              : fortran.dummy(declared);
    } else if (!declared.common().isEmpty()) {
      slot = fortran.common(declared);
    } else if (declared.is(Instruction.Trait.EXTERNAL)
        && !run.has(LanguageRule.PASSES_REFERENCES)) {
      return;
    } else if (declared.is(Instruction.Trait.LASTING) && run.scope.top() != run.file) {
      slot = run.lasting.variable(declared.span(), run.source, () -> lasting(declared));
    } else if (declared.initial() == null
        && run.scope.top().partial
        && declared.type().kind() == TypeKind.NUMBER
        && run.names.meaning(declared.name()).isPresent()) {
      slot = input(declared, true);
    } else {
      slot = made(declared, declared.is(Instruction.Trait.LASTING));
    }
    run.scope.variables.put(declared.name(), slot);
  }

  /** With the type that its first letter gives it in Fortran, if it has no other. */
  Instruction.Declaration typed(Instruction.Declaration given) {
    DeclaredType type = given.type();
    if (!run.has(LanguageRule.PASSES_REFERENCES)
        || type.numbers() != NumberType.ANY
        || type.kind() == TypeKind.OBJECT) {
      return given;
    }
    DeclaredType implied =
        new DeclaredType(
            type.name(), type.kind(), run.scope.impliedType(given.name()), type.sizes());
    return new Instruction.Declaration(
        given.span(), given.name(), implied, given.initial(), given.traits(), given.common());
  }

  /**
   * Its first value is worked out in the first call alone, so one that rests on the inputs is
   * stale.
   */
  private Slot lasting(Instruction.Declaration declared) {
    Slot slot = made(declared, true);
    for (Slot part : Effects.storage(slot)) {
      part.settle();
      if (part.value() instanceof Outside
          || (part.value() instanceof ScalarValue number && Double.isNaN(number.machine()))) {
        part.reset(
            new Unknown(
                declared.span(),
                run.source.quote(declared.span())
                    + " keeps the value of the first call; set it anew in each call"));
      }
    }
    return slot;
  }

  /**
   * A new variable. With {@code zeroed}, one without a first value is zero, as C's static ones are.
   */
  Slot made(Instruction.Declaration given, boolean zeroed) {
    Instruction.Declaration declared = typed(given);
    Term initial = declared.initial();
    if (initial != null) {
      Slot slot = bound(declared, run.evaluator.argument(initial), false);
      if (slot.value() instanceof Unknown cause
          && initial instanceof Term.Items
          && run.has(LanguageRule.LAZY_MATRICES)) {
        // An object that is not followed may keep references to what it is made from.
        slot.reset(cause.reaching(Effects.mentioned(run.parsed, initial.span(), run.scope)));
      }
      return slot;
    }
    Value first;
    try {
      first =
          run.constructions.blank(
              declared,
              zeroed && !run.has(LanguageRule.PASSES_REFERENCES)
                  ? ScalarValue.of(0)
                  : Value.Nothing.UNSET);
    } catch (NotFollowedException failure) {
      first = run.failed(failure, declared.span());
    }
    return slot(declared, declared.type().numbers(), first, declared.is(Instruction.Trait.POINTER));
  }

  private Slot slot(
      Instruction.Declaration declared, NumberType numbers, Value value, boolean pointer) {
    TypeKind kind = declared.type().kind();
    boolean number =
        !pointer
            && (kind == TypeKind.NUMBER
                || kind == TypeKind.INFERRED
                || (kind == TypeKind.OBJECT && declared.type().numbers() == NumberType.UNSEEN));
    Slot slot = new Slot(number ? numbers : NumberType.ANY, Value.Nothing.UNSET);
    slot.declared = declared;
    slot.pointer = pointer;
    try {
      slot.reset(NumberConversion.to(slot.type, value, run.language));
    } catch (NotFollowedException failure) {
      slot.reset(run.failed(failure, declared.span()));
    }
    return slot;
  }

  /** A variable or parameter that is given a value, or is another name for a place. */
  Slot bound(Instruction.Declaration declared, Argument given, boolean parameter) {
    DeclaredType type = declared.type();
    Value value =
        AssignmentRules.named(new Term.Name(declared.span(), declared.name()), given.value());
    if (declared.is(Instruction.Trait.REFERENCE)) {
      Value place =
          value instanceof Value.Pointer address && !run.has(LanguageRule.POINTERS)
              ? new Value.Reference(address.slot())
              : given.place();
      Term initial = parameter ? null : declared.initial();
      if (place instanceof ScalarValue
          && (!declared.is(Instruction.Trait.CONSTANT)
              || initial instanceof Term.Apply
              || initial instanceof Term.Assignment)) {
        place =
            new Unknown(
                declared.span(),
                run.source.quote(declared.span())
                    + " is a reference to what is not followed; make it a copy");
        value = place;
      }
      if (place instanceof Value.Reference other
          && (type.kind() != TypeKind.NUMBER
              || other.slot().type == type.numbers()
              || other.slot().type.compareTo(NumberType.ANY) >= 0)) {
        return other.slot();
      } else if (place instanceof Unknown
          || (place instanceof ArrayValue view && view.view && view.operands.isEmpty())) {
        Slot slot = slot(declared, NumberType.ANY, value, false);
        slot.obscure = place instanceof Unknown && !declared.is(Instruction.Trait.CONSTANT);
        return slot;
      }
    }
    boolean points =
        value instanceof Value.Pointer
            || (value instanceof ArrayValue array && array.kind == TypeKind.POINTER);
    boolean pointer =
        declared.is(Instruction.Trait.POINTER)
            || (parameter && type.kind() == TypeKind.POINTER)
            || (points && !type.kind().isArray());
    NumberType numbers =
        type.kind() == TypeKind.INFERRED && value instanceof ScalarValue number
            ? number.type()
            : type.numbers();
    try {
      value = converted(declared, value, pointer);
    } catch (NotFollowedException failure) {
      value = run.failed(failure, declared.span());
    }
    Slot slot = slot(declared, numbers, value, pointer);
    slot.obscure =
        value instanceof Unknown unknown
            && type.kind() != TypeKind.NUMBER
            && !pointer
            && run.has(LanguageRule.LAZY_MATRICES)
            && !type.kind().isArray()
            && !unknown.reach().isEmpty();
    return slot;
  }

  /** A value as a variable of a declared type holds it. */
  Value converted(Instruction.Declaration declared, Value value, boolean pointer) {
    DeclaredType type = declared.type();
    if (value instanceof ListValue list && list.kind == ListValue.Kind.INITIALISER) {
      return run.constructions.initialised(declared, list);
    } else if (pointer) {
      return value instanceof ArrayValue array ? pointedAt(type, array) : value;
    } else if (type.kind().isArray() && run.has(LanguageRule.ASSIGNMENT_COPIES)) {
      return ofArrayType(declared, value);
    } else if (value instanceof ArrayValue array
        && run.has(LanguageRule.LAZY_MATRICES)
        && type.kind() != TypeKind.NUMBER
        && (array.kind != TypeKind.FOREIGN || array.view)) {
      if (!array.operands.isEmpty() || !array.factors.isEmpty()) {
        throw new NotFollowedException(
            "keeps a formula of Eigen's, which is worked out only where it is used; declare a matrix",
            array.operands.isEmpty() ? array : new Value.Part(array));
      }
      return type.kind() == TypeKind.OBJECT
          ? ArrayValue.from(array).twin()
          : array.view && array.kind.isEigen() ? array : ArrayValue.from(array).copy();
    }
    return value instanceof Outside
            && type.kind() == TypeKind.NUMBER
            && type.numbers() != NumberType.ANY
        ? value
        : run.assignments.copied(value, false);
  }

  private Value pointedAt(DeclaredType type, ArrayValue array) {
    if (type.kind() == TypeKind.POINTER
        && type.sizes().size() == 2
        && (array.rank != 2 || run.constructions.sizes(type).get(1) != array.length(1))) {
      throw new NotFollowedException("has rows of another length than its argument", array.whole());
    }
    if (array.type() == NumberType.ANY
        && !array.view
        && array.slots.stream().noneMatch(slot -> slot.input || slot.isWritten())
        && type.numbers() == NumberType.REAL) {
      // Fresh memory, which was measured in doubles.
      return array.copy(NumberType.REAL, run.language);
    } else if (type.numbers().compareTo(NumberType.ANY) < 0
        && array.type() != type.numbers()
        && array.type() != NumberType.UNSEEN
        && !array.slots.stream().allMatch(slot -> slot.input)) {
      throw new NotFollowedException("points at numbers of another type", array);
    }
    return type.kind() == TypeKind.NUMBER && array.rank == 2 && !array.isOpen()
        ? array.flat(false)
        : array;
  }

  private Value ofArrayType(Instruction.Declaration declared, Value value) {
    DeclaredType type = declared.type();
    if (value instanceof Unknown unknown) {
      return unknown.and(null);
    } else if (value instanceof Outside input && !input.isResult()) {
      return input.copy();
    } else if (value instanceof ScalarValue && run.has(LanguageRule.SCALARS_SPREAD)) {
      return run.constructions.blank(declared, value);
    }
    ArrayValue given = ArrayValue.from(value);
    ArrayValue shaped =
        type.sizes().size() == 1
            ? given.flat(false)
            : given.reshaped(given.rows, given.columns, false);
    if (type.sizes().size() == 1 && !given.isVector()) {
      throw new NotFollowedException("puts a matrix into a vector");
    }
    ArrayValue copy = run.constructions.asDeclared(type, shaped.copy(type.numbers(), run.language));
    // An allocatable array takes the bounds of the one that it is given.
    boolean allocates =
        given.lowerBounds.size() == copy.rank && run.constructions.sizes(type).contains(-1);
    copy.lowerBounds = allocates ? given.lowerBounds : copy.lowerBounds;
    return copy;
  }

  /** A variable whose value comes from outside. */
  Slot input(Instruction.Declaration given, boolean parameter) {
    Instruction.Declaration declared = typed(given);
    DeclaredType type = declared.type();
    boolean pointer = declared.is(Instruction.Trait.POINTER) || type.kind() == TypeKind.POINTER;
    Outside input = run.outside(declared.name(), declared.span());
    input.parameter = parameter;
    input.names.add(declared.name());
    input.typeName = type.name();
    input.numbers =
        type.kind() == TypeKind.OBJECT && type.numbers() == NumberType.ANY
            ? input.numbers
            : type.numbers();
    input.kind =
        type.kind() == TypeKind.JAGGED
            ? TypeKind.NATIVE
            : type.kind().isArray()
                ? type.kind()
                : pointer && type.kind() == TypeKind.NUMBER ? TypeKind.POINTER : input.kind;
    Value value = input;
    try {
      value = type.kind().isArray() ? entries(declared, input) : input;
    } catch (NotFollowedException sizeNotKnown) {
      value = input;
    }
    Slot slot = slot(declared, type.numbers(), value, pointer);
    slot.input = true;
    return slot;
  }

  private Value entries(Instruction.Declaration declared, Outside input) {
    DeclaredType type = declared.type();
    Optional<Value> given = run.names.given(declared.name()).filter(value -> !input.isResult());
    if (given.isPresent()) {
      return given.get() instanceof ArrayValue array
          ? marked(run.constructions.asDeclared(type, array.copy(type.numbers(), run.language)))
          : given.get();
    } else if (input.isResult() && run.constructions.sizes(type).contains(-1)) {
      return input.opened(type.sizes().size());
    }
    ArrayValue blank =
        ArrayValue.from(
            run.constructions.array(
                type, run.constructions.sizes(type), Value.Nothing.UNSET, input.kind));
    if (input.isResult()) {
      return run.constructions.asDeclared(
          type, input.handedIn(blank.rank, blank.rows, blank.columns));
    }
    for (int i = 0; i < blank.count(); i++) {
      List<Integer> first =
          blank.lowerBounds.isEmpty()
              ? Collections.nCopies(2, run.language.firstIndex())
              : blank.lowerBounds;
      String index =
          blank.rank == 1
              ? String.valueOf(i + first.get(0))
              : (i / blank.columns + first.get(0)) + "," + (i % blank.columns + first.get(1));
      Value entry =
          run.names.resolve(run.outside(declared.name() + "(" + index + ")", declared.span()));
      blank.slots.get(i).reset(NumberConversion.to(blank.type(), entry, run.language));
    }
    return marked(blank);
  }

  private static ArrayValue marked(ArrayValue array) {
    array.slots.forEach(slot -> slot.input = true);
    return array;
  }
}
