package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.OptionalInt;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Formulas;
import org.dynstiff.input.Node;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;
import org.dynstiff.program.syntax.TypeKind;

/**
 * Decides conditions: by constants, by the ranges of symbols, or by what let says of their text.
 */
final class Conditions {
  /** A bound up to this only keeps a program from dividing by zero. */
  private static final double TINY = 1e-6;

  /** Constants that are closer than this share may be told apart by rounding alone. */
  private static final double CLOSE = 1e-9;

  private final Interpreter run;

  Conditions(Interpreter run) {
    this.run = run;
  }

  /** True or false as a number, or else unknown. */
  Value decide(Term term) {
    Value truth;
    if (term instanceof Term.Unary unary && unary.action() == UnaryAction.BRACKET) {
      truth = run.nested(term.span(), () -> decide(unary.operand()));
    } else if (term instanceof Term.Unary unary && unary.action() == UnaryAction.NOT) {
      truth = run.nested(term.span(), () -> decide(unary.operand()));
      truth = truth instanceof Unknown ? truth : ScalarValue.of(!holds(truth));
    } else if (term instanceof Term.Binary binary && binary.operator().isConnective()) {
      truth = run.nested(term.span(), () -> connect(binary));
    } else {
      truth = truthOf(run.evaluator.value(term), term.span());
    }
    if (truth instanceof Unknown) {
      String text =
          term instanceof Term.Name name
              ? name.name().replace(Term.Name.DIRECTIVE, "")
              : run.source.of(term.span());
      return run.names.given(text).map(given -> truthOf(given, term.span())).orElse(truth);
    }
    return truth;
  }

  static boolean holds(Value decided) {
    return !((ScalarValue) decided).isZero();
  }

  /** Why a branch is not decided. */
  Unknown undecided(Term condition, Unknown cause) {
    String text =
        condition instanceof Term.Name name
            ? Node.quote(name.name().replace(Term.Name.DIRECTIVE, ""))
            : run.source.quote(condition.span());
    return new Unknown(
        condition.span(),
        "nothing decides the condition "
            + text
            + "; name its inputs under let, or give the condition itself there as true or false",
        cause.missing().stream().map(name -> name.replace(Term.Name.DIRECTIVE, "")).toList(),
        List.of());
  }

  private Value connect(Term.Binary term) {
    boolean any = term.operator() == Operator.OR || term.operator() == Operator.EITHER_OF;
    Value left = decide(term.left());
    if (left instanceof Unknown unknown) {
      Value right =
          run.control.inDoubt(undecided(term.left(), unknown), () -> decide(term.right()));
      return right instanceof Unknown other
          ? unknown.and(other)
          : holds(right) == any ? right : left;
    } else if (holds(left) != any) {
      return decide(term.right());
    } else if (term.operator() == Operator.EITHER_OF || term.operator() == Operator.BOTH_OF) {
      decide(term.right());
    }
    return left;
  }

  /** The value of "a and b" or "a or b" where it is no condition. */
  Value connective(Term.Binary term) {
    if (!run.has(LanguageRule.LOGIC_GIVES_OPERAND)) {
      return decide(term);
    }
    Value left = run.evaluator.value(term.left());
    Value truth = truthOf(left, term.left().span());
    if (truth instanceof Unknown unknown) {
      Unknown cause = undecided(term.left(), unknown);
      return cause.reaching(
          List.of(left, run.control.inDoubt(cause, () -> run.evaluator.value(term.right()))));
    }
    return holds(truth) == (term.operator() == Operator.OR)
        ? left
        : run.evaluator.value(term.right());
  }

  Value truthOf(Value value, TextSpan span) {
    try {
      if (value instanceof ListValue list) {
        return ScalarValue.of(!list.items().isEmpty());
      } else if (value instanceof Value.Word word && run.has(LanguageRule.LOGIC_GIVES_OPERAND)) {
        return ScalarValue.of(!word.text().isEmpty());
      } else if (value instanceof ArrayValue array && array.kind == TypeKind.POINTER) {
        return ScalarValue.of(true);
      }
      return ScalarValue.of(
          value != Value.Nothing.NONE
              && (value instanceof Value.Pointer || !equal(value, ScalarValue.ZERO)));
    } catch (NotFollowedException failure) {
      return run.failed(failure, span);
    }
  }

  Value compare(Operator operator, Value left, Value right) {
    if (operator == Operator.AMONG || operator == Operator.NOT_AMONG) {
      List<Value> items =
          right instanceof RecordValue table && table.table
              ? List.copyOf(table.keys.values())
              : run.control.items(right);
      return ScalarValue.of(
          items.stream().anyMatch(item -> equal(left, item)) == (operator == Operator.AMONG));
    } else if (operator == Operator.SAME || operator == Operator.NOT_SAME) {
      boolean truths =
          Stream.of(left, right)
              .allMatch(
                  value -> value instanceof ScalarValue number && !number.type().isFloating());
      boolean flag =
          Stream.of(left, right)
              .map(value -> value instanceof ScalarValue number ? number.type() : NumberType.ANY)
              .allMatch(type -> type == NumberType.BOOLEAN || type == NumberType.DOUBTFUL);
      if (left != Value.Nothing.NONE && right != Value.Nothing.NONE && !(truths && flag)) {
        throw new NotFollowedException(
            "asks whether two values are one object, which is not followed", left, right);
      }
      return ScalarValue.of(equal(left, right) == (operator == Operator.SAME));
    } else if (operator == Operator.EQUAL || operator == Operator.UNEQUAL) {
      return ScalarValue.of(equal(left, right) == (operator == Operator.EQUAL));
    }
    int sign = order(ScalarValue.from(left), ScalarValue.from(right));
    return ScalarValue.of(
        switch (operator) {
          case LESS -> sign < 0;
          case AT_MOST -> sign <= 0;
          case GREATER -> sign > 0;
          default -> sign >= 0;
        });
  }

  boolean equal(Value left, Value right) {
    if (Stream.of(left, right)
        .anyMatch(
            value ->
                value instanceof Unknown
                    || value instanceof Outside
                    || value == Value.Nothing.UNSET)) {
      throw new NotFollowedException("is not followed", left, right);
    } else if (left == Value.Nothing.NONE || right == Value.Nothing.NONE) {
      return left == right
          || (run.has(LanguageRule.POINTERS)
              && (left == Value.Nothing.NONE ? right : left) instanceof ScalarValue number
              && number.isZero());
    } else if (left instanceof ListValue a
        && right instanceof ListValue b
        && a.kind == ListValue.Kind.TUPLE
        && b.kind == a.kind) {
      return a.items().size() == b.items().size()
          && IntStream.range(0, a.slots.size())
              .allMatch(i -> equal(a.items().get(i), b.items().get(i)));
    } else if (left instanceof Value.Word a
        && right instanceof Value.Word b
        && !run.has(LanguageRule.POINTERS)) {
      return a.equals(b);
    }
    return order(ScalarValue.from(left), ScalarValue.from(right)) == 0;
  }

  /** The sign of a - b, which must not depend on rounding. */
  int order(ScalarValue left, ScalarValue right) {
    NumberType type = left.type().with(right.type());
    ScalarValue a = NumberConversion.to(type, run.relyOn(left));
    ScalarValue b = NumberConversion.to(type, run.relyOn(right));
    BigFraction x = a.constant();
    BigFraction y = b.constant();
    int rounded = (int) Math.signum(a.machine() - b.machine());
    if (type == NumberType.UNSIGNED && Math.min(a.machine(), b.machine()) < 0) {
      throw new NotFollowedException(
          "takes an unsigned integer below zero, where it wraps round; use a signed one");
    } else if (x != null && y != null && Integer.signum(x.compareTo(y)) != rounded) {
      throw new NotFollowedException("is decided by rounding; count with an integer");
    } else if ((x != null && y != null)
        || Math.abs(a.machine() - b.machine()) > CLOSE * Math.abs(a.machine())) {
      return rounded;
    } else if (a.formula().equals(b.formula())) {
      return 0;
    }
    OptionalInt sign = run.signs.of(run.numbers.of(Operator.MINUS, a, b));
    if (sign.isPresent()
        && (sign.getAsInt() != 0 || a.isZero() || b.isZero() || x != null || y != null)) {
      return sign.getAsInt();
    } else if (isAboveTiny(a, b) || isAboveTiny(b, a)) {
      return x == null ? 1 : -1;
    }
    throw new NotFollowedException(
        "is not settled by the ranges of its symbols; give narrower ones");
  }

  private boolean isAboveTiny(ScalarValue size, ScalarValue bound) {
    boolean above =
        bound.machine() > 0
            && bound.machine() <= TINY
            && bound.constant() != null
            && run.signs.of(size).orElse(0) > 0;
    if (above) {
      run.assumed.add(
          Formulas.plain(size.formula()) + " is above " + Formulas.plain(bound.formula()));
    }
    return above;
  }
}
