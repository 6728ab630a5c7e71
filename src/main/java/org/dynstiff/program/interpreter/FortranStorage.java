package org.dynstiff.program.interpreter;

import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.dynstiff.input.Node;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.DeclaredType;
import org.dynstiff.program.syntax.Instruction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TypeKind;

/** How Fortran associates storage: dummy arguments, COMMON blocks and allocation. */
final class FortranStorage {
  private final Interpreter run;

  /** The list with which each block was first named. */
  private final Map<String, String> layouts = new HashMap<>();

  private final Map<String, Slot> common = new LinkedHashMap<>();

  FortranStorage(Interpreter run) {
    this.run = run;
  }

  Collection<Slot> common() {
    return common.values();
  }

  Slot common(Instruction.Declaration declared) {
    String block = declared.common().replaceFirst("/.*", "/");
    Slot slot = common.get(block + declared.name());
    boolean alike =
        layouts.computeIfAbsent(block, key -> declared.common()).equals(declared.common());
    Slot own = run.declarations.input(declared, false);
    if (alike
        && (slot == null
            || (slot.type == own.type
                && Effects.storage(slot).size() == Effects.storage(own).size()))) {
      return common.computeIfAbsent(block + declared.name(), key -> own);
    }
    List<Value> members =
        common.keySet().stream()
            .filter(key -> key.startsWith(block))
            .<Value>map(key -> new Value.Reference(Objects.requireNonNull(common.get(key))))
            .toList();
    return obscure(
        new Unknown(
                declared.span(),
                "two routines lay out the COMMON block of "
                    + Node.quote(declared.name())
                    + " differently; give it one list")
            .reaching(members));
  }

  private static Slot obscure(Unknown value) {
    Slot slot = new Slot(value);
    slot.obscure = true;
    return slot;
  }

  /**
   * The variable of a dummy's name holds the place of its actual argument, until this takes over.
   */
  Slot dummy(Instruction.Declaration declared) {
    Value place = Objects.requireNonNull(run.scope.variables.get(declared.name())).value();
    Value value = run.evaluator.read(place, declared.type().kind() == TypeKind.NUMBER);
    try {
      if (value instanceof Unknown
          && !(place instanceof Value.Reference variable
              && variable.slot().type == declared.type().numbers()
              && !declared.type().kind().isArray())) {
        throw new NotFollowedException("is not followed", value);
      } else if (declared.type().kind().isArray()
          && !(value instanceof Outside input && !input.isResult())
          && place != Value.Nothing.UNSET) {
        return new Slot(array(declared, place, value));
      } else if (value instanceof ArrayValue) {
        throw new NotFollowedException("is a single number, but is given an array");
      }
      requireType(
          declared,
          place instanceof Value.Reference variable
              ? variable.slot().type
              : value instanceof ScalarValue number ? number.type() : NumberType.ANY);
      return place instanceof Value.Reference variable && !declared.is(Instruction.Trait.BY_VALUE)
          ? variable.slot()
          : run.declarations.bound(declared, Argument.of(declared.span(), value), true);
    } catch (NotFollowedException failure) {
      ArrayValue whole = place instanceof Value.Reference entry ? entry.array() : null;
      return obscure(
          run.failed(failure, declared.span()).reaching(List.of(whole == null ? place : whole)));
    }
  }

  /** Nothing converts an argument, so the callee would read its bits as another type's. */
  private static void requireType(Instruction.Declaration dummy, NumberType actual) {
    NumberType wanted = dummy.type().numbers();
    if (actual != wanted
        && actual != NumberType.DOUBTFUL
        && Stream.of(actual, wanted).allMatch(type -> type.compareTo(NumberType.ANY) < 0)) {
      throw new NotFollowedException("is given an argument of another type; give both one type");
    }
  }

  private ArrayValue array(Instruction.Declaration declared, Value place, Value value) {
    ArrayValue whole = place instanceof Value.Reference entry ? entry.array() : null;
    ArrayValue actual =
        whole != null && !whole.isOpen()
            ? whole.tail(((Value.Reference) place).slot(), true)
            : ArrayValue.from(value);
    requireType(declared, actual.type());
    List<Integer> sizes = run.constructions.sizes(declared.type());
    if (sizes.size() > 2 || sizes.get(0) == 0 || (sizes.get(0) < 0 && sizes.size() > actual.rank)) {
      throw new NotFollowedException("has a shape that its argument does not fit");
    }
    int rows = sizes.get(0) > 0 ? sizes.get(0) : sizes.size() == 2 ? actual.rows : actual.count();
    int columns =
        sizes.size() == 1
            ? 1
            : sizes.get(1) >= 0 ? sizes.get(1) : actual.count() / Math.max(1, rows);
    if ((long) rows * columns > actual.count()) {
      throw new NotFollowedException("is larger than its argument");
    }
    List<Slot> stored = actual.flat(true).slots;
    return run.constructions.asDeclared(
        declared.type(),
        actual.view(
            sizes.size(), rows, columns, i -> stored.get(i % columns * rows + i / columns)));
  }

  void allocate(Instruction.Declaration given) {
    Slot slot =
        ((Value.Reference) run.variables.target(new Term.Name(given.span(), given.name()))).slot();
    NumberType numbers = slot.declared == null ? NumberType.UNSEEN : slot.declared.type().numbers();
    DeclaredType type = new DeclaredType("", TypeKind.NATIVE, numbers, given.type().sizes());
    try {
      run.write(
          slot,
          run.constructions.array(
              type, run.constructions.sizes(type), Value.Nothing.UNSET, TypeKind.NATIVE));
    } catch (NotFollowedException failure) {
      run.write(slot, run.failed(failure, given.span()));
    }
  }
}
