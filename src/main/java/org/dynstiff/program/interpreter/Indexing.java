package org.dynstiff.program.interpreter;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/** Finds the place that some indices name in an array, list, dict or input. */
final class Indexing {
  private final Interpreter run;

  /** What the word end means in each index that is being evaluated. */
  private final Deque<Value> ends = new ArrayDeque<>();

  /** The k[i] of a k[i][j] that is being located. */
  private @Nullable Term chained;

  Indexing(Interpreter run) {
    this.run = run;
  }

  Optional<Value> end() {
    return Optional.ofNullable(ends.peek());
  }

  Value locate(Term.Apply term, boolean writing) {
    int count = term.arguments().size() + (chained == term ? 1 : 0);
    chained = term.of();
    Value place = run.evaluator.locate(term.of(), writing);
    return in(place, run.evaluator.object(term.of(), place, writing), term, count, writing);
  }

  /** The base was read from a place, and is to have so many indices in all. */
  Value in(Value place, Value base, Term.Apply term, int count, boolean writing) {
    Value target = base;
    if (base instanceof Outside input && input.isResult()) {
      target =
          input.opened(
              Math.min(
                  2,
                  run.has(LanguageRule.DECLARES_VARIABLES)
                      ? count
                      : Math.max(count, run.shape.indices())));
    } else if (base instanceof ScalarValue
        && run.has(LanguageRule.ALL_MATRICES)
        && place instanceof Value.Reference variable) {
      target = ArrayValue.of(2, 1, 1, NumberType.ANY, i -> base);
      variable.slot().reset(target);
    }
    List<Subscript> indices = subscripts(target, term.arguments());
    try {
      return select(target, indices, term.span(), writing, term.square());
    } catch (NotFollowedException failure) {
      Unknown cause = run.failed(failure, term.span());
      if (writing && target instanceof Outside input) {
        run.effects.spoil(input, cause);
      }
      return cause.reaching(
          List.of(target instanceof ScalarValue || target == Value.Nothing.UNSET ? place : target));
    }
  }

  /** One entry, by indices that are known already. */
  Value entry(Value base, List<Value> indices, TextSpan span) {
    Value target =
        base instanceof Outside input && input.isResult() ? input.opened(indices.size()) : base;
    return select(target, indices.stream().map(Subscript::of).toList(), span, false, false);
  }

  List<Subscript> subscripts(Value base, List<Term> terms) {
    List<Supplier<Subscript>> all = new ArrayList<>();
    for (int i = 0; i < terms.size(); i++) {
      Term term = terms.get(i);
      Value end = end(base, terms.size() == 1 ? -1 : i, term);
      all.add(
          () -> {
            ends.push(end);
            try {
              return subscript(term);
            } finally {
              ends.pop();
            }
          });
    }
    List<Subscript> indices = run.evaluator.operands(all);
    boolean spread =
        indices.size() == 1 && base instanceof ArrayValue && run.has(LanguageRule.NUMPY_INDICES);
    return spread
            && indices.get(0).value() instanceof ListValue tuple
            && tuple.kind == ListValue.Kind.TUPLE
        ? tuple.items().stream().map(Subscript::of).toList()
        : indices;
  }

  private Value end(Value base, int side, Term term) {
    if (base instanceof ArrayValue array && array.expected != 0) {
      return run.count(side < 0 ? array.length(0) * array.length(1) : array.length(side));
    }
    return base instanceof ListValue list
        ? run.count(list.slots.size())
        : new Unknown(
            term.span(),
            run.source.quote(term.span())
                + " needs the size of its array; give the array under let");
  }

  private Subscript subscript(Term term) {
    if (term instanceof Term.Slice slice
        && (slice.from() == null
            || run.has(LanguageRule.NUMPY_INDICES)
            || run.has(LanguageRule.DECLARES_VARIABLES))) {
      List<Value> parts =
          Stream.of(slice.from(), slice.step(), slice.to())
              .map(part -> part == null ? Value.Nothing.NONE : run.evaluator.value(part))
              .toList();
      return new Subscript(Value.Nothing.UNSET, parts);
    }
    return Subscript.of(run.evaluator.value(term));
  }

  Value select(
      Value base, List<Subscript> indices, TextSpan span, boolean writing, boolean square) {
    Value[] given =
        indices.stream()
            .flatMap(index -> index.isSlice() ? index.bounds().stream() : Stream.of(index.value()))
            .toArray(Value[]::new);
    if (base instanceof Unknown || Unknown.among(List.of(given)) != null) {
      throw new NotFollowedException(
          "is not followed",
          Stream.concat(Stream.of(base).filter(Unknown.class::isInstance), Stream.of(given))
              .toArray(Value[]::new));
    } else if (base instanceof ArrayValue array) {
      return new ArraySelection(run, array, writing).of(indices, square);
    } else if (base instanceof Outside input) {
      return ofInput(input, indices, span, writing);
    } else if (indices.size() == 1 && base instanceof ListValue list) {
      return ofList(list, indices.get(0), writing);
    } else if (base instanceof RecordValue record && record.table) {
      return ofTable(
          record,
          indices.size() == 1 ? given[0] : ListValue.of(ListValue.Kind.TUPLE, List.of(given)),
          writing);
    } else if (indices.size() == 1
        && base instanceof RecordValue record
        && !run.has(LanguageRule.ROUND_INDICES)
        && run.constructions.isTuple(record)) {
      return ofList(record.fields(), indices.get(0), writing);
    } else if (base instanceof Value.Pointer pointer
        && given.length == 1
        && run.integer(given[0]) == 0) {
      return new Value.Reference(pointer.slot());
    }
    throw new NotFollowedException("indexes what is no array", base);
  }

  void relyOnKey(Value key) {
    if (key instanceof ScalarValue) {
      run.relyOn(key);
    }
  }

  private Value ofTable(RecordValue table, Value key, boolean writing) {
    relyOnKey(key);
    if (writing && run.doubt == null && !table.members.containsKey(RecordValue.keyOf(key))) {
      table.put(key, Value.Nothing.UNSET);
    }
    Slot slot = table.members.get(RecordValue.keyOf(key));
    if (slot == null) {
      throw new NotFollowedException("asks for a key that its dict does not have");
    }
    return new Value.Reference(slot);
  }

  private Value ofList(ListValue list, Subscript index, boolean writing) {
    int length = list.items().size();
    if (writing && index.isSlice()) {
      throw new NotFollowedException("may change the length of a list, which is not followed");
    } else if (!index.isSlice() && !(index.value() instanceof ScalarValue)) {
      throw new NotFollowedException("indexes a list by what is no number");
    }
    List<Slot> picked =
        index.positions(run, length, length, run.language.firstIndex()).stream()
            .map(list.slots::get)
            .toList();
    return index.isSlice()
        ? ListValue.of(list.kind, picked.stream().map(Slot::value).toList())
        : new Value.Reference(picked.get(0));
  }

  private Value ofInput(Outside input, List<Subscript> indices, TextSpan span, boolean writing) {
    Value place = input;
    for (Subscript index : indices) {
      Value inner = run.evaluator.read(place, false);
      boolean single = index.value() instanceof ScalarValue || index.value() instanceof Value.Word;
      relyOnKey(index.value());
      if (!(inner instanceof Outside part) || !single) {
        throw new NotFollowedException("is not followed", input);
      }
      String key = "(" + RecordValue.keyOf(index.value()) + ")";
      if (key.startsWith("(-") && (writing || part.hasWrittenEntries())) {
        throw new NotFollowedException("is not followed", input);
      }
      Slot slot = part.member(key, span);
      if (index.value() instanceof Value.Word word && slot.value() instanceof Outside entry) {
        entry.names.add(word.text());
      }
      place = new Value.Reference(slot);
    }
    return place;
  }
}
