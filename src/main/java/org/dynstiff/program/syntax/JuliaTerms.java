package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.SourceLanguage;
import org.jspecify.annotations.Nullable;

/** The expressions that only Julia has. */
final class JuliaTerms extends MatrixTerms {
  JuliaTerms(TokenCursor in) {
    super(SourceLanguage.JULIA, in);
  }

  @Override
  Term term() {
    Token first = in.peek();
    if (first.isName() && in.peek(1).is("->")) {
      Term.Name parameter = in.name();
      in.next();
      return lambda(first, List.of(Instruction.Declaration.untyped(parameter, null, Set.of())));
    } else if (first.is("(") && afterGroup().is("->")) {
      in.next();
      List<Instruction.Declaration> parameters = parameters(")");
      in.next();
      return lambda(first, parameters);
    }
    return choice(first, binary(0), () -> binary(level(":") + 1));
  }

  private Token afterGroup() {
    int start = in.position();
    in.skipGroup();
    Token after = in.peek();
    in.moveTo(start);
    return after;
  }

  /** In "done && break" the statement's reader takes over. */
  @Override
  protected boolean endsHere() {
    return super.endsHere()
        || (in.sees("&&", "||")
            && List.of("break", "continue", "return").contains(in.peek(1).text()));
  }

  @Override
  protected void continueLine() {
    in.skip("\n");
  }

  @Override
  protected boolean takesSeparator() {
    boolean taken = in.take(",", ";");
    in.skip("\n");
    return taken;
  }

  /** A number or a bracket multiplies what follows it at once, more tightly than * does. */
  @Override
  protected Term unary() {
    Token first = in.peek();
    Term operand = super.unary();
    boolean multiplies =
        !in.peek().spaced()
            && (operand instanceof Term.Literal
                ? in.peek().isName() || in.sees("(", "√")
                : in.peek().isName() && (in.peek(-1).is(")") || in.peek(-1).is("'")));
    if (!multiplies) {
      return operand;
    }
    Term factor = in.nested(() -> binary(level("^")));
    return new Term.Binary(in.since(first), Operator.MATRIX_TIMES, operand, factor);
  }

  @Override
  protected Term argument() {
    Term item = super.argument();
    return in.sees("for") ? repeated(item) : item;
  }

  private Term repeated(Term item) {
    List<Term> variables = new ArrayList<>();
    List<Term> values = new ArrayList<>();
    while (in.take(variables.isEmpty() ? "for" : ",")) {
      variables.add(postfix());
      if (!in.take("in", "=", "∈")) {
        throw new TokenCursor.Mismatch();
      }
      values.add(binary(level(":")));
    }
    Term filter = in.take("if") ? binary(0) : null;
    return new Term.Comprehension(
        item.span().to(in.peek(-1).span()), Term.Series.VECTOR, item, variables, values, filter);
  }

  @Override
  protected @Nullable Term ownOperand(Token first) {
    if (first.is("[")) {
      return array(first);
    } else if (first.is("(") && in.peek(1).isName() && in.peek(2).is("=") && hasOutermost(",")) {
      return items(first, Term.Series.TUPLE, ")");
    } else if (first.is(":") && in.peek(1).isName()) {
      in.next();
      return new Term.Quoted(first.span(), in.name().name());
    } else if (in.take("√")) {
      Term root = in.nested(() -> binary(level("^")));
      return Term.Apply.call(in.since(first), "sqrt", List.of(root));
    } else if (first.is("@") && in.peek(1).text().matches("[SM](Matrix|Vector)")) {
      in.moveTo(in.position() + 2);
      return in.nested(this::postfix);
    } else if (first.is("@") && in.peek(1).is("view")) {
      in.moveTo(in.position() + 2);
      if (in.nested(this::postfix) instanceof Term.Apply part && part.square()) {
        return Term.Apply.call(
            in.since(first),
            "view",
            Stream.concat(Stream.of(part.of()), part.arguments().stream()).toList());
      }
      throw new TokenCursor.Mismatch();
    }
    return null;
  }

  /** Whether the bracket at the cursor holds one of some signs outside its inner brackets. */
  private boolean hasOutermost(String... signs) {
    int start = in.position();
    in.skipGroup();
    List<Token> inner = in.readSince(start + 1);
    in.moveTo(start);
    return Outline.indexOf(Outline.outermost(inner), signs) >= 0;
  }

  /** Commas list items, and blanks, semicolons and lines join them. */
  private Term array(Token first) {
    boolean listed = hasOutermost(",", "for") || in.peek(1).is("]");
    in.next();
    if (!listed) {
      List<List<Term>> rows = rows();
      boolean lone = rows.size() == 1 && rows.get(0).size() == 1 && !in.peek(-2).is(";");
      return lone
          ? new Term.Items(in.since(first), Term.Series.VECTOR, rows.get(0))
          : new Term.Rows(in.since(first), rows);
    }
    List<Term> items = new ArrayList<>();
    for (in.skip("\n"); !in.take("]"); in.skip("\n")) {
      items.add(inside(false, this::argument));
      in.skip("\n");
      if (!in.sees("]")) {
        in.expect(",");
      }
    }
    return items.size() == 1 && items.get(0) instanceof Term.Comprehension
        ? items.get(0)
        : new Term.Items(in.since(first), Term.Series.VECTOR, items);
  }

  @Override
  protected @Nullable Term ownPostfix(Token first, Term operand) {
    Optional<NumberType> type =
        operand instanceof Term.Name name ? numberType(name.name()) : Optional.empty();
    if (type.isPresent() && in.sees("[")) {
      return converted(first, type.get(), array(in.peek()));
    } else if (in.sees("{")) {
      return parametrised(first, operand);
    } else if (in.take("::")) {
      // A type that is asserted changes nothing, unless it is an integer's.
      if (in.peek().text().matches("U?Int.*|Bool") || !in.peek().isName()) {
        throw new TokenCursor.Mismatch();
      }
      in.next();
      if (in.sees("{")) {
        in.skipGroup();
      }
      return operand;
    } else if (in.sees(".") && in.peek(1).is("(")) {
      in.moveTo(in.position() + 2);
      List<Term> arguments = list(")");
      return new Term.Apply(in.since(first), operand, arguments, Term.Brackets.DOTTED);
    }
    return null;
  }

  private Term converted(Token first, NumberType type, Term array) {
    return new Term.Construction(in.since(first), DeclaredType.number(type), "", List.of(array));
  }

  /** In Matrix{Float64}(undef, 2, 2) and SMatrix{2,2}(...), the braces become an argument. */
  private Term parametrised(Token first, Term operand) {
    Term parameters = items(in.peek(), Term.Series.TUPLE, "}");
    in.expect("(");
    List<Term> arguments = new ArrayList<>(list(")"));
    arguments.add(new Term.Keyword(parameters.span(), "dtype", parameters));
    return new Term.Apply(in.since(first), operand, arguments, Term.Brackets.ROUND);
  }

  private static Optional<NumberType> numberType(String name) {
    return Optional.ofNullable(
        switch (name) {
          case "Float64", "Float32", "Real" -> NumberType.REAL;
          case "Int", "Int64" -> NumberType.LONG;
          case "ComplexF64" -> NumberType.COMPLEX;
          default -> null;
        });
  }
}
