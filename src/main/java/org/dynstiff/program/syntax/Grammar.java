package org.dynstiff.program.syntax;

import java.util.function.BiFunction;
import java.util.function.Function;
import org.dynstiff.program.language.SourceLanguage;

/** The two readers of a language: of a file's outline, and of its statements. */
record Grammar(
    Function<TokenCursor, Outline> outline,
    BiFunction<ParsedSource, TokenCursor, FrontEnd> frontEnd) {
  static Grammar of(SourceLanguage language) {
    return switch (language) {
      case PYTHON -> new Grammar(PythonOutline::new, PythonFrontEnd::new);
      case C, CPP, JAVA, CSHARP -> new Grammar(COutline::new, CFrontEnd::new);
      case FORTRAN, FIXED_FORTRAN -> new Grammar(FortranOutline::new, FortranFrontEnd::new);
      case MATLAB ->
          new Grammar(in -> new EndOutline(in, MatlabFrontEnd.OPENERS, false), MatlabFrontEnd::new);
      case JULIA ->
          new Grammar(in -> new EndOutline(in, JuliaFrontEnd.OPENERS, true), JuliaFrontEnd::new);
    };
  }
}
