package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.program.language.SourceLanguage;
import org.jspecify.annotations.Nullable;

/** The expressions that only Python has. */
final class PythonTerms extends TermParser {
  PythonTerms(TokenCursor in) {
    super(SourceLanguage.PYTHON, in);
  }

  @Override
  Term term() {
    Token first = in.peek();
    if (in.take("lambda")) {
      return lambda(first, parameters(":"));
    }
    Term head = binary(0);
    if (!in.take("if")) {
      return head;
    }
    Term condition = binary(0);
    in.expect("else");
    Term otherwise = in.nested(this::term);
    return new Term.Choice(in.since(first), condition, head, otherwise);
  }

  @Override
  protected Term argument() {
    Term named = keyword("=");
    return named != null ? named : repeated(sliceOrTerm());
  }

  /** The variables of a loop. */
  Term targets() {
    Token first = in.peek();
    List<Term> names = new ArrayList<>();
    do {
      names.add(postfix());
    } while (in.take(","));
    return names.size() == 1
        ? names.get(0)
        : new Term.Items(in.since(first), Term.Series.TUPLE, names);
  }

  private Term repeated(Term item) {
    if (!in.take("for")) {
      return item;
    }
    Term variable = targets();
    in.expect("in");
    Term values = binary(0);
    Term filter = in.take("if") ? binary(0) : null;
    return new Term.Comprehension(
        item.span().to(in.peek(-1).span()),
        Term.Series.ITERATOR,
        item,
        List.of(variable),
        List.of(values),
        filter);
  }

  @Override
  protected @Nullable Term ownOperand(Token first) {
    if (first.is("(") && in.peek(1).is(")")) {
      return items(first, Term.Series.TUPLE, ")");
    } else if (first.is("[")) {
      Term.Items list = (Term.Items) items(first, Term.Series.LIST, "]");
      return list.items().size() == 1
              && list.items().get(0) instanceof Term.Comprehension each
              && each.series() == Term.Series.ITERATOR
          ? new Term.Comprehension(
              list.span(),
              Term.Series.LIST,
              each.item(),
              each.variables(),
              each.values(),
              each.filter())
          : list;
    } else if (in.take("{")) {
      return in.nested(() -> table(first));
    } else if (first.kind() == Token.Kind.QUOTED && in.peek(1).kind() == Token.Kind.QUOTED) {
      Term.Quoted head =
          new Term.Quoted(in.next().span(), first.text().replaceAll("^[^\"']*[\"']|[\"']$", ""));
      return new Term.Quoted(
          in.since(first), head.text() + ((Term.Quoted) in.nested(this::operand)).text());
    }
    return null;
  }

  private Term table(Token first) {
    List<Term> parts = new ArrayList<>();
    while (!in.take("}")) {
      parts.add(term());
      in.expect(":");
      parts.add(term());
      if (!in.sees("}")) {
        in.expect(",");
      }
    }
    return new Term.Items(in.since(first), Term.Series.TABLE, parts);
  }
}
