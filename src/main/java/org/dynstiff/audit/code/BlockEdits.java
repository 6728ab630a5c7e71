package org.dynstiff.audit.code;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.IntFunction;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.input.InputException;
import org.dynstiff.program.ProgramCode;
import org.dynstiff.program.SourceFormulas;
import org.dynstiff.program.TextChange;
import org.dynstiff.program.interpreter.RoutineValue;
import org.dynstiff.program.interpreter.TermValues;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;

/** Slips that spoil whole rows, columns or blocks, and so count once. */
final class BlockEdits {
  /** Each candidate is a whole reading of the routine. */
  private static final int MOST = 80;

  private static final Pattern CONGRUENCE =
      Pattern.compile(
          "(\\w++)(\\.T|'|\\.transpose\\(\\))?+(\\s*+[@*].{1,80}[@*]\\s*+)\\1(\\.T|'|\\.transpose\\(\\))?+");

  private final SourceText source;
  private final SlipSuspects suspects;
  private final EntryTargets targets;
  private final Set<Integer> failing;

  BlockEdits(SourceText source, SlipSuspects suspects, EntryTargets targets, Set<Integer> failing) {
    this.source = source;
    this.suspects = suspects;
    this.targets = targets;
    this.failing = failing;
  }

  /** The assignments to entries, in the order of the text. */
  private List<Term.Assignment> writes() {
    return suspects.terms().stream()
        .filter(
            term ->
                term instanceof Term.Assignment assignment
                    && assignment.target() instanceof Term.Apply)
        .map(Term.Assignment.class::cast)
        .sorted(Comparator.comparingInt(term -> term.span().start()))
        .toList();
  }

  /** Several pieces of the text replaced at once. */
  private CodeEdit edit(Edit.Kind kind, String before, String after, List<TextChange> pieces) {
    List<TextChange> sorted =
        pieces.stream()
            .distinct()
            .sorted(Comparator.comparingInt(piece -> piece.span().start()))
            .toList();
    StringBuilder text = new StringBuilder();
    int at = sorted.get(0).span().start();
    for (TextChange piece : sorted) {
      text.append(source.text(), at, Math.max(at, piece.span().start()))
          .append(piece.replacement());
      at = Math.max(at, piece.span().end());
    }
    return new CodeEdit(
        kind,
        before,
        after,
        kind.weight(),
        new TextChange(new TextSpan(sorted.get(0).span().start(), at), text.toString()));
  }

  /** Statements in a row whose indices are all off by the same number. */
  List<CodeEdit> shifts() {
    Set<List<Integer>> wrong =
        failing.stream().map(entry -> targets.cell(entry).index()).collect(Collectors.toSet());
    List<List<Term.Literal>> written =
        writes().stream().map(write -> TextEdits.indices(write.target())).toList();
    int size = wrong.stream().flatMap(List::stream).max(Integer::compare).orElse(0);
    List<CodeEdit> edits = new ArrayList<>();
    for (int distance = 1 - size; distance < size; distance++) {
      int shift = distance + 1 - source.language().firstIndex();
      int start = 0;
      for (int end = 0; distance != 0 && end <= written.size(); end++) {
        if (end == written.size()
            || !wrong.contains(
                written.get(end).stream()
                    .map(index -> index.value().intValue() + shift)
                    .toList())) {
          for (int cut = start; cut < end; cut++) {
            shifted(written.subList(cut, end), distance).ifPresent(edits::add);
            shifted(written.subList(start, cut), distance).ifPresent(edits::add);
          }
          start = end + 1;
        }
      }
    }
    return edits.stream().limit(MOST).toList();
  }

  private Optional<CodeEdit> shifted(List<List<Term.Literal>> run, int distance) {
    List<Term.Literal> indices = run.stream().flatMap(List::stream).toList();
    IntFunction<String> listed =
        by ->
            indices.stream()
                .map(index -> index.value().intValue() + by)
                .distinct()
                .sorted()
                .map(String::valueOf)
                .collect(Collectors.joining(", "));
    return run.size() < 2
        ? Optional.empty()
        : Optional.of(
            edit(
                Edit.Kind.INDEX,
                listed.apply(0),
                listed.apply(distance),
                indices.stream()
                    .map(
                        index ->
                            new TextChange(
                                index.span(), String.valueOf(index.value().intValue() + distance)))
                    .toList()));
  }

  /** An entry that is written to another array than its neighbours are. */
  List<CodeEdit> otherArrays() {
    List<TextSpan> arrays = writes().stream().map(write -> arrayOf(write.target())).toList();
    List<String> names = arrays.stream().map(source::of).distinct().toList();
    return arrays.stream()
        .flatMap(
            array ->
                names.stream()
                    .filter(name -> !name.equals(source.of(array)))
                    .map(name -> CodeEdit.of(Edit.Kind.SYMBOL, source, array, array, name)))
        .limit(MOST)
        .toList();
  }

  private static TextSpan arrayOf(Term entry) {
    return entry instanceof Term.Apply apply ? arrayOf(apply.of()) : entry.span();
  }

  /**
   * Signs or a rotation that are applied to the columns and not to the rows, or the other way
   * round.
   */
  List<CodeEdit> oneSided() {
    boolean numpy = source.language().has(LanguageRule.NUMPY_INDICES);
    List<CodeEdit> edits = new ArrayList<>();
    for (Term term : suspects.terms()) {
      if (term instanceof Term.Binary product
          && suspects.values().isArray(term)
          && suspects.bearsOnFailure(term)) {
        for (Term factor : List.of(product.left(), product.right())) {
          String name = source.of(factor.span());
          String whole = source.of(term.span());
          if (!(factor instanceof Term.Name)
              || suspects.values().number(factor).isPresent()
              || source.language().has(LanguageRule.DECLARES_VARIABLES)) {
            continue;
          } else if (product.operator() == Operator.TIMES) {
            edits.add(
                CodeEdit.of(
                    Edit.Kind.ONE_SIDED,
                    source,
                    term.span(),
                    factor.span(),
                    (numpy ? "np.outer(%1$s, %1$s)" : "(%1$s(:)*%1$s(:)')").formatted(name)));
          } else if (product.operator() == Operator.MATRIX_TIMES) {
            String turned = name + (numpy ? ".T" : "'");
            String sign = numpy ? " @ " : "*";
            edits.add(
                CodeEdit.of(
                    Edit.Kind.ONE_SIDED,
                    source,
                    term.span(),
                    term.span(),
                    factor == product.left() ? whole + sign + turned : turned + sign + whole));
          }
        }
      }
    }
    return edits;
  }

  /** T' k T for T k T', or the other way round. */
  List<CodeEdit> transposes() {
    List<CodeEdit> edits = new ArrayList<>();
    for (Term term : suspects.terms()) {
      Matcher parts =
          CONGRUENCE.matcher(
              term instanceof Term.Binary && suspects.values().isArray(term)
                  ? source.of(term.span())
                  : "");
      if (parts.matches() && (parts.group(2) == null) != (parts.group(4) == null)) {
        String swapped =
            parts.group(1)
                + Objects.toString(parts.group(4), "")
                + parts.group(3)
                + parts.group(1)
                + Objects.toString(parts.group(2), "");
        edits.add(CodeEdit.of(Edit.Kind.TRANSPOSED, source, term.span(), term.span(), swapped));
      }
    }
    return edits;
  }

  /**
   * Such as "rows 1 and 3", if the wrong entries are the negatives of the right ones in just those.
   */
  Optional<String> flippedLines() {
    List<Expr> formulas = suspects.formulas();
    if (failing.size() < 2
        || targets.cell(0).index().size() != 2
        || !failing.stream()
            .allMatch(entry -> targets.fits(entry, Exprs.neg(formulas.get(entry))))) {
      return Optional.empty();
    }
    for (int side = 0; side < 2; side++) {
      int which = side;
      List<Integer> lines =
          failing.stream()
              .map(entry -> targets.cell(entry).index().get(which))
              .distinct()
              .sorted()
              .toList();
      boolean whole =
          IntStream.range(0, formulas.size())
              .allMatch(
                  i ->
                      failing.contains(i)
                          || formulas.get(i).equals(Exprs.ZERO)
                          || !lines.contains(targets.cell(i).index().get(which)));
      if (whole && lines.size() * lines.size() < formulas.size()) {
        return Optional.of(listed(side == 0 ? "row" : "column", lines));
      }
    }
    return Optional.empty();
  }

  static String listed(String noun, List<Integer> numbers) {
    String last = String.valueOf(numbers.get(numbers.size() - 1));
    return numbers.size() == 1
        ? noun + " " + last
        : noun
            + "s "
            + numbers.subList(0, numbers.size() - 1).stream()
                .map(String::valueOf)
                .collect(Collectors.joining(", "))
            + " and "
            + last;
  }

  /** Turns the sign of each wrong entry where it is written last. */
  Optional<CodeEdit> flipped(String lines) {
    List<SlipSuspects.Suspect> own =
        suspects.ranked().stream()
            .filter(one -> one.sound() == 0 && one.failing().size() == 1 && !one.site().array())
            .toList();
    List<SourceFormulas.Site> sites =
        failing.stream()
            .flatMap(entry -> own.stream().filter(one -> one.failing().contains(entry)).limit(1))
            .map(SlipSuspects.Suspect::site)
            .toList();
    if (sites.size() < failing.size()) {
      return Optional.empty();
    }
    List<Integer> places =
        sites.stream()
            .map(site -> source.line(site.term().span().start()))
            .distinct()
            .sorted()
            .toList();
    return Optional.of(
        edit(
            Edit.Kind.FLIPPED,
            lines + (lines.contains(" and ") ? " have" : " has"),
            listed("line", places),
            sites.stream()
                .map(
                    site ->
                        new TextChange(
                            site.term().span(),
                            suspects.written().text(site, Exprs.neg(site.formula()))))
                .toList()));
  }

  /**
   * The statements that zero a hinge's rows, if condensing the matrix without them makes it right.
   */
  Optional<TextSpan> zeroedHinge(ProgramCode code) {
    List<Expr> formulas = suspects.formulas();
    int n = (int) Math.round(Math.sqrt(formulas.size()));
    List<Term> zeroing =
        writes().stream()
            .filter(write -> write.operator() == null && isZero(write.value()))
            .map(Term.class::cast)
            .toList();
    if (targets.cell(0).index().size() != 2 || n * n != formulas.size() || zeroing.isEmpty()) {
      return Optional.empty();
    }
    List<Expr> matrix;
    try {
      matrix =
          code.value(TermValues.without(zeroing)).entries().stream()
              .map(RoutineValue.Entry::formula)
              .toList();
    } catch (InputException unreadable) {
      return Optional.empty();
    }
    for (int z = 0; z < n && matrix.size() == n * n; z++) {
      List<Expr> full = matrix;
      int hinge = z;
      Expr pivot = full.get(z * n + z);
      if (formulas.get(z * n + z).equals(Exprs.ZERO) && !pivot.equals(Exprs.ZERO)) {
        matrix =
            IntStream.range(0, n * n)
                .mapToObj(
                    i ->
                        Exprs.minus(
                            full.get(i),
                            Exprs.over(
                                Exprs.times(
                                    full.get(i / n * n + hinge), full.get(hinge * n + i % n)),
                                pivot)))
                .toList();
      }
    }
    List<Expr> condensed = matrix;
    return Optional.of(zeroing.get(0).span())
        .filter(
            span ->
                condensed.size() == n * n
                    && failing.stream()
                        .allMatch(entry -> targets.holds(entry, condensed.get(entry))));
  }

  private static boolean isZero(Term value) {
    return value instanceof Term.Assignment inner
        ? isZero(inner.value())
        : value instanceof Term.Literal number && number.value().signum() == 0;
  }
}
