package org.dynstiff.program.syntax;

import java.util.List;
import org.dynstiff.program.language.SourceLanguage;
import org.jspecify.annotations.Nullable;

/** The expressions that only MATLAB has. */
final class MatlabTerms extends MatrixTerms {
  MatlabTerms(TokenCursor in) {
    super(SourceLanguage.MATLAB, in);
  }

  @Override
  protected Term unary() {
    // An output that is passed over, as in [~, n] = size(k).
    return in.sees("~") && List.of(",", "]").contains(in.peek(1).text())
        ? new Term.Name(in.next().span(), "~")
        : super.unary();
  }

  @Override
  protected @Nullable Term ownOperand(Token first) {
    if (in.take("[")) {
      List<List<Term>> rows = rows();
      return new Term.Rows(in.since(first), rows);
    } else if (first.is("@") && in.peek(1).is("(")) {
      in.moveTo(in.position() + 2);
      return lambda(first, parameters(")"));
    }
    return null;
  }
}
