package org.dynstiff.program.syntax;

import java.util.ArrayList;
import java.util.List;
import org.dynstiff.program.language.SourceLanguage;

/** The matrices of MATLAB and Julia, whose entries blanks may part. */
abstract class MatrixTerms extends TermParser {
  MatrixTerms(SourceLanguage language, TokenCursor in) {
    super(language, in);
  }

  @Override
  protected Term argument() {
    if (in.sees(":") && List.of(",", ")", "]").contains(in.peek(1).text())) {
      return new Term.Slice(in.next().span(), null, null, null);
    }
    Term named = keyword("=");
    return named != null ? named : term();
  }

  /** Reads rows up to and with the closing bracket. */
  protected List<List<Term>> rows() {
    return inside(
        true,
        () -> {
          List<List<Term>> rows = new ArrayList<>();
          in.skip("\n");
          while (!in.take("]")) {
            List<Term> row = new ArrayList<>();
            while (!in.sees("\n", ";", "]")) {
              row.add(term());
              if (!in.take(",") && !in.peek().spaced() && !in.sees("\n", ";", "]")) {
                throw new TokenCursor.Mismatch();
              }
            }
            if (row.isEmpty()) {
              // In Julia, ;; joins columns.
              throw new TokenCursor.Mismatch();
            }
            rows.add(row);
            in.take(";");
            in.skip("\n");
          }
          return rows;
        });
  }
}
