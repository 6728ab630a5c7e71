package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.program.language.NumberType;
import org.dynstiff.program.language.SourceLanguage;
import org.jspecify.annotations.Nullable;

/** The expressions that only Fortran has. */
final class FortranTerms extends TermParser {
  FortranTerms(SourceLanguage language, TokenCursor in) {
    super(language, in);
  }

  @Override
  protected Term argument() {
    if (in.sees("*")) {
      return DeclaredType.openSize(in.next().span());
    }
    Term named = keyword("=");
    return named != null ? named : sliceOrTerm();
  }

  @Override
  protected @Nullable Term ownOperand(Token first) {
    if (in.take(".true.", ".false.")) {
      return new Term.Name(first.span(), first.text());
    } else if (first.is("[") || first.is("(/")) {
      return constructor(first);
    } else if (first.is("(")) {
      int start = in.position();
      in.skipGroup();
      List<Token> inner = Outline.outermost(in.readSince(start + 1));
      in.moveTo(start);
      return Outline.indexOf(inner, "=") > 0 ? in.nested(() -> impliedLoop(first)) : null;
    }
    return null;
  }

  private Term constructor(Token first) {
    int start = in.position();
    in.next();
    NumberType type = new FortranDeclarations(this).typeName();
    if (type == null || !in.sees("::")) {
      type = null;
      in.moveTo(start);
    }
    Term items = items(first, Term.Series.FLAT, first.is("[") ? "]" : "/)");
    return type == null
        ? items
        : new Term.Construction(items.span(), DeclaredType.number(type), "", List.of(items));
  }

  private Term impliedLoop(Token first) {
    List<Term> items = new ArrayList<>();
    in.next();
    while (!in.peek(1).is("=")) {
      items.add(term());
      in.expect(",");
    }
    Term item = new Term.Items(in.since(first), Term.Series.FLAT, items);
    Term variable = in.name();
    in.expect("=");
    Term values = bounds();
    in.expect(")");
    return new Term.Comprehension(
        in.since(first), Term.Series.FLAT, item, List.of(variable), List.of(values), null);
  }

  /** A loop's first, last and step. */
  Term bounds() {
    Token first = in.peek();
    Term from = term();
    in.expect(",");
    Term to = term();
    Term step = in.take(",") ? term() : null;
    return new Term.Slice(in.since(first), from, step, to);
  }
}
