package org.dynstiff.audit.code;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Rationals;
import org.dynstiff.program.language.LanguageRule;
import org.dynstiff.program.language.Operator;
import org.dynstiff.program.language.SourceLanguage;
import org.dynstiff.program.syntax.SourceText;
import org.dynstiff.program.syntax.Term;
import org.dynstiff.program.syntax.TextSpan;

/** The slips that only a program can have: in indices, in bounds, and in the types of numbers. */
final class TextEdits {
  private static final Pattern ASSIGNMENT_SIGN = Pattern.compile("[-+*/]?=");
  private static final Pattern ARRAY_SIGN = Pattern.compile("[-+@]|\\.?\\*|//");

  private final SourceText source;
  private final SourceLanguage language;
  private final SlipSuspects suspects;
  private final int size;

  TextEdits(SourceText source, SlipSuspects suspects, int size) {
    this.source = source;
    this.suspects = suspects;
    this.size = size;
    language = source.language();
  }

  private <T extends Term> Stream<T> suspect(Class<T> kind) {
    return suspects.terms().stream()
        .filter(kind::isInstance)
        .filter(suspects::bearsOnFailure)
        .map(kind::cast);
  }

  /** A division of integers that drops a remainder becomes one of reals. */
  List<CodeEdit> divisions() {
    List<CodeEdit> edits = new ArrayList<>();
    String real = language.writing().realEnding();
    suspect(Term.Binary.class)
        .forEach(
            division -> {
              if (division.operator() == Operator.FLOOR_OVER) {
                sign(division.left(), division.right(), ARRAY_SIGN)
                    .ifPresent(
                        place ->
                            edits.add(
                                CodeEdit.of(
                                    Edit.Kind.INTEGER_DIVISION,
                                    source,
                                    division.span(),
                                    place,
                                    "/")));
              } else if (division.operator() == Operator.OVER
                  && language.has(LanguageRule.DIVISION_CUTS)
                  && suspects
                      .values()
                      .number(division)
                      .flatMap(Rationals::value)
                      .filter(Rationals::isWhole)
                      .isPresent()) {
                suspects.terms().stream()
                    .filter(
                        term ->
                            term instanceof Term.Literal literal
                                && isWhole(literal)
                                && division.span().contains(term.span()))
                    .limit(2)
                    .forEach(
                        number ->
                            edits.add(
                                CodeEdit.of(
                                    Edit.Kind.INTEGER_DIVISION,
                                    source,
                                    division.span(),
                                    number.span(),
                                    source.of(number.span()) + real)));
              }
            });
    return edits;
  }

  private static boolean isWhole(Term.Literal number) {
    return number.value().scale() == 0;
  }

  /** The indices of an entry that are written as numbers, the row first. */
  static List<Term.Literal> indices(Term entry) {
    List<Term.Literal> indices = new ArrayList<>();
    if (entry instanceof Term.Apply apply) {
      indices.addAll(indices(apply.of()));
      apply.arguments().stream()
          .filter(index -> index instanceof Term.Literal literal && isWhole(literal))
          .forEach(index -> indices.add((Term.Literal) index));
    }
    return indices;
  }

  private CodeEdit index(Term entry, Term.Literal index, int value) {
    return CodeEdit.of(Edit.Kind.INDEX, source, entry.span(), index.span(), String.valueOf(value));
  }

  /**
   * An assignment that misses a wrong entry by one index is made to hit it. Empty entries go first.
   */
  List<CodeEdit> writes(List<PrintedSide.Cell> failing) {
    List<Term> targets =
        suspects.terms().stream()
            .filter(Term.Assignment.class::isInstance)
            .map(term -> ((Term.Assignment) term).target())
            .toList();
    boolean fromZero =
        language.firstIndex() == 0
            && (!language.has(LanguageRule.DECLARES_VARIABLES)
                || targets.stream()
                    .flatMap(target -> indices(target).stream())
                    .anyMatch(index -> index.value().signum() == 0));
    Set<CodeEdit> edits = new LinkedHashSet<>();
    for (PrintedSide.Cell cell :
        failing.stream()
            .sorted(Comparator.comparing(one -> !one.formula().equals(Exprs.ZERO)))
            .toList()) {
      List<Integer> wanted =
          cell.index().stream().map(index -> fromZero ? index - 1 : index).toList();
      for (Term target : targets) {
        List<Term.Literal> given = indices(target);
        List<Integer> differing =
            IntStream.range(0, given.size() == wanted.size() ? given.size() : 0)
                .filter(i -> given.get(i).value().intValue() != wanted.get(i))
                .boxed()
                .toList();
        if (differing.size() == 1) {
          edits.add(index(target, given.get(differing.get(0)), wanted.get(differing.get(0))));
        }
      }
    }
    return List.copyOf(edits);
  }

  /** Any other index, where a wrong entry was copied from another. */
  List<CodeEdit> reads() {
    return suspect(Term.Apply.class)
        .flatMap(
            entry ->
                indices(entry).stream()
                    .flatMap(
                        index ->
                            IntStream.rangeClosed(language.firstIndex(), size)
                                .filter(value -> value != index.value().intValue())
                                .mapToObj(value -> index(entry, index, value))))
        .toList();
  }

  /**
   * A sum of arrays for a difference, or the other way round. It is likelier than a minus in one of
   * them.
   */
  List<CodeEdit> sums() {
    return suspect(Term.Binary.class)
        .filter(
            term ->
                suspects.values().isArray(term)
                    && (term.operator() == Operator.PLUS || term.operator() == Operator.MINUS))
        .flatMap(
            term ->
                sign(term.left(), term.right(), ARRAY_SIGN)
                    .map(
                        place ->
                            CodeEdit.of(
                                Edit.Kind.SIGN,
                                source,
                                term.span(),
                                place,
                                term.operator() == Operator.PLUS ? "-" : "+"))
                    .stream())
        .toList();
  }

  /** Another product of arrays, or another sign in an assignment. */
  List<CodeEdit> operators() {
    List<CodeEdit> edits = new ArrayList<>();
    suspect(Term.Binary.class)
        .filter(term -> suspects.values().number(term).isEmpty())
        .forEach(
            term ->
                sign(term.left(), term.right(), ARRAY_SIGN)
                    .ifPresent(
                        place ->
                            Stream.of("*", language.has(LanguageRule.NUMPY_INDICES) ? "@" : ".*")
                                .forEach(
                                    other ->
                                        edits.add(
                                            CodeEdit.of(
                                                Edit.Kind.OPERATOR,
                                                source,
                                                term.span(),
                                                place,
                                                other)))));
    suspect(Term.Assignment.class)
        .forEach(
            term ->
                sign(term.target(), term.value(), ASSIGNMENT_SIGN)
                    .ifPresent(
                        place -> {
                          Stream.of("=", "+=", "-=", term.operator() == null ? "=" : "*=")
                              .distinct()
                              .filter(
                                  other ->
                                      !language.has(LanguageRule.PASSES_REFERENCES)
                                          && !language.has(LanguageRule.PASSES_COPIES))
                              .forEach(
                                  other ->
                                      edits.add(
                                          CodeEdit.of(
                                              Edit.Kind.OPERATOR,
                                              source,
                                              term.span(),
                                              place,
                                              other)));
                          TextSpan value = term.value().span();
                          String text = source.of(value);
                          edits.add(
                              CodeEdit.of(
                                  Edit.Kind.SIGN,
                                  source,
                                  value,
                                  value,
                                  text.startsWith("-") ? text.substring(1) : "-" + text));
                        }));
    return edits;
  }

  private Optional<TextSpan> sign(Term left, Term right, Pattern signs) {
    if (left.span().end() > right.span().start()) {
      return Optional.empty();
    }
    Matcher sign = signs.matcher(source.text()).region(left.span().end(), right.span().start());
    return sign.find() ? Optional.of(new TextSpan(sign.start(), sign.end())) : Optional.empty();
  }

  /** A number of a loop, a slice or a list of indices, off by one. */
  List<CodeEdit> bounds() {
    Set<Term> plain = Collections.newSetFromMap(new IdentityHashMap<>());
    suspects.terms().stream()
        .filter(term -> suspects.values().number(term).isPresent())
        .forEach(
            term ->
                plain.addAll(
                    indices(
                        term instanceof Term.Assignment assignment ? assignment.target() : term)));
    List<CodeEdit> edits = new ArrayList<>();
    for (Term term : suspects.terms()) {
      if (term instanceof Term.Literal number
          && isWhole(number)
          && !plain.contains(term)
          && !suspects.isValue(term)
          && source.of(term.span()).matches("\\d{1,3}")) {
        IntStream.of(1, -1)
            .map(step -> number.value().intValue() + step)
            .filter(value -> value >= 0)
            .forEach(
                value ->
                    edits.add(
                        CodeEdit.of(
                            Edit.Kind.INDEX,
                            source,
                            term.span(),
                            term.span(),
                            String.valueOf(value))));
      }
    }
    return edits;
  }
}
