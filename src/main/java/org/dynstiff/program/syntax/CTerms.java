package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.UnaryAction;
import org.jspecify.annotations.Nullable;

/** The expressions that only C, C++, C# and Java have. */
final class CTerms extends TermParser {
  /** Classes that many programs have for their matrices. */
  private static final Set<String> USUAL_CLASSES =
      Set.of("Matrix", "Vector", "FloatMatrix", "FloatArray");

  final CTypes types;
  private final ParsedSource parsed;

  CTerms(ParsedSource parsed, TokenCursor in) {
    super(parsed.source().language(), in);
    this.parsed = parsed;
    types = new CTypes(parsed, this);
  }

  @Override
  Term term() {
    Token first = in.peek();
    Term choice = choice(first, binary(0), this::term);
    if (choice instanceof Term.Choice && in.sees("=")) {
      throw new TokenCursor.Mismatch();
    }
    return choice;
  }

  @Override
  protected Term argument() {
    Term named = language.has(LanguageRule.POINTERS) ? null : keyword(":");
    return named != null ? named : assignment();
  }

  @Override
  protected Term unary() {
    Token first = in.peek();
    if (in.take("++", "--")) {
      return stepped(first, in.nested(this::unary), first, Term.Manner.PLAIN);
    } else if (in.take("sizeof")) {
      int start = in.position();
      DeclaredType type = in.take("(") ? types.type() : null;
      boolean ofType = type != null && type.kind() == TypeKind.NUMBER && in.take(")");
      in.moveTo(ofType ? in.position() : start);
      Term measured =
          type != null && ofType
              ? new Term.Construction(
                  in.since(first), type, "", List.of(Term.Literal.of(first.span(), 0)))
              : in.nested(this::unary);
      return Term.Apply.call(in.since(first), "sizeof", List.of(measured));
    }
    DeclaredType cast = castType();
    if (cast == null) {
      return super.unary();
    }
    Term operand = in.nested(this::unary);
    return cast.kind() == TypeKind.NUMBER && cast.numbers() != NumberType.ANY
        ? new Term.Construction(in.since(first), cast, "", List.of(operand))
        : new Term.Unary(in.since(first), UnaryAction.BRACKET, operand);
  }

  /** A cast to void, a pointer or an array leaves the value as it is. */
  private @Nullable DeclaredType castType() {
    int start = in.position();
    DeclaredType type = in.take("(") ? types.type() : null;
    boolean indirect = false;
    while (type != null
        && (in.sees("*") || (in.sees("[") && (in.peek(1).is("]") || in.peek(1).is(","))))) {
      in.skipGroup();
      indirect = true;
    }
    if (type != null
        && type.kind() == TypeKind.NUMBER
        && !(indirect && type.numbers().isInteger())
        && in.take(")")) {
      return indirect ? DeclaredType.ANY : type;
    }
    in.moveTo(start);
    return null;
  }

  private Term stepped(Token first, Term target, Token sign, Term.Manner manner) {
    return new Term.Assignment(
        in.since(first),
        assignable(target),
        sign.is("++") ? Operator.PLUS : Operator.MINUS,
        Term.Literal.of(sign.span(), 1),
        manner);
  }

  @Override
  protected @Nullable Term ownPostfix(Token first, Term operand) {
    if (in.sees("++", "--")) {
      return stepped(first, operand, in.next(), Term.Manner.POSTFIX);
    } else if (in.sees(".") && in.peek(1).is("template")) {
      in.moveTo(in.position() + 2);
      String name = in.name().name();
      return new Term.Member(in.since(first), operand, name);
    } else if (operand instanceof Term.Member
        && in.sees("<")
        && language.has(LanguageRule.LAZY_MATRICES)) {
      return templateCall(first, operand);
    }
    return null;
  }

  /** In k.block<2, 2>(0, 0), the template's arguments follow the others. */
  private @Nullable Term templateCall(Token first, Term method) {
    int length = 1;
    while (in.peek(length).isName()
        || in.peek(length).kind() == Token.Kind.NUMBER
        || List.of(",", "::").contains(in.peek(length).text())) {
      length++;
    }
    if (!in.peek(length).is(">") || !in.peek(length + 1).is("(")) {
      return null;
    }
    List<Term> parameters = new ArrayList<>();
    while (!in.next().is(">")) {
      parameters.add(binary(level("+")));
    }
    in.next();
    List<Term> arguments = Stream.concat(list(")").stream(), parameters.stream()).toList();
    return new Term.Apply(in.since(first), method, arguments, Term.Brackets.ROUND);
  }

  @Override
  protected @Nullable Term ownOperand(Token first) {
    if (first.is("{")) {
      return items(first, Term.Series.INITIALISER, "}");
    } else if (in.take("new")) {
      DeclaredType named =
          in.sees("[")
              ? DeclaredType.ANY
              : Optional.ofNullable(types.type()).orElseThrow(TokenCursor.Mismatch::new);
      return constructed(first, types.withBrackets(named), "new");
    } else if (first.is("static_cast") && in.peek(1).is("<")) {
      in.moveTo(in.position() + 2);
      DeclaredType type = types.type();
      if (type == null || type.kind() != TypeKind.NUMBER || !in.take(">")) {
        throw new TokenCursor.Mismatch();
      }
      return constructed(first, type, "");
    }
    return first.isName() ? typed(first) : null;
  }

  /** A constructor, a cast that looks like one, or a static function such as Matrix2d::Zero(). */
  private @Nullable Term typed(Token first) {
    int start = in.position();
    DeclaredType type = types.type();
    boolean generic = in.peek(-1).is(">");
    if (type != null && language.has(LanguageRule.LAZY_MATRICES)) {
      boolean known =
          type.kind() == TypeKind.NUMBER
              || type.kind().isArray()
              || USUAL_CLASSES.contains(type.name());
      if (known
          && in.sees("(", "{")
          && parsed.named(first.text()).stream().noneMatch(Definition::isRoutine)) {
        return constructed(first, type, "");
      } else if (type.kind().isEigen() && in.take("::")) {
        return constructed(first, type, in.name().name());
      }
    } else if (type != null && generic && in.sees(".")) {
      return new Term.Name(in.since(first), type.name());
    }
    in.moveTo(start);
    return null;
  }

  /** The arguments in round brackets or braces, if there are any. */
  Term constructed(Token first, DeclaredType type, String maker) {
    List<Term> arguments = List.of();
    if (in.sees("{")) {
      arguments = List.of(operand());
    } else if (in.take("(")) {
      arguments = list(")");
      if (arguments.isEmpty() && type.kind() == TypeKind.POINTER) {
        arguments = List.of(new Term.Items(in.since(first), Term.Series.INITIALISER, List.of()));
      }
    }
    return new Term.Construction(in.since(first), type, maker, arguments);
  }
}
