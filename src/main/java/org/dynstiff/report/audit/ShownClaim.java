package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.NameScope;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.diagnosis.Diagnosis;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.audit.diagnosis.Repair;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.report.Decimals;
import org.dynstiff.theory.Dimension;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;

/**
 * A claim as the HTML and Markdown pages show it: in the source's notation, with all names defined.
 */
public final class ShownClaim {
  /** A printed equation, and what should stand in its place; that is empty if nothing changes. */
  public record Sides(ShownFormula printed, List<Right> right) {}

  /**
   * What is right: a formula, or else words.
   *
   * @param place an entry or a power; empty for the whole
   */
  public record Right(String place, @Nullable ShownFormula formula, String words) {}

  private final Finding finding;
  private final Claim claim;
  private final ClaimStatement statement;
  private final Expr left;
  private final SourceNotation notation;
  private final List<Sides> sides = new ArrayList<>();

  public ShownClaim(Finding finding) {
    this.finding = finding;
    claim = finding.claim();
    statement = claim.statement();
    notation = new SourceNotation(claim, statement.scope());
    Expr own = claim.commentary().left();
    left = own == null ? spelled(statement.quantityAsWritten()) : own;
    ShownFormula printed = ShownFormula.of(claim, left, statement);
    finding
        .correction()
        .ifPresentOrElse(
            correction -> corrected(printed, correction.statement()),
            () -> sides.add(new Sides(printed, diagnosed(printed))));
    if (own == null) {
      notation.define(statement.quantityAsWritten());
    } else {
      notation.defineKnown(own);
    }
    formulas(statement).forEach(notation::define);
  }

  private Expr spelled(Expr formula) {
    return SourceNotation.spelled(claim, formula);
  }

  private static List<Expr> formulas(ClaimStatement statement) {
    PrintedSide side = statement.printed();
    return Stream.concat(
            Stream.of(side.factor()), side.cells().stream().map(PrintedSide.Cell::formula))
        .toList();
  }

  /** An abbreviation that the correction changes is shown as an equation of its own. */
  private void corrected(ShownFormula printed, ClaimStatement right) {
    Map<String, Expr> before = statement.scope().abbreviationsIn(formulas(statement));
    Map<String, Expr> after = right.scope().abbreviationsIn(formulas(right));
    List<String> changed =
        before.keySet().stream()
            .filter(name -> after.containsKey(name) && !after.get(name).equals(before.get(name)))
            .toList();
    List<String> shown =
        changed.stream()
            .filter(name -> !SourceNotation.isExplainedInWords(claim, Exprs.sym(name)))
            .toList();
    ShownFormula mended = ShownFormula.of(claim, left, right);
    if (!printed.readsAs(mended)) {
      sides.add(contrasted(printed, mended));
    } else if (!shown.isEmpty()) {
      sides.add(new Sides(printed, List.of()));
    } else {
      String words =
          !right.scope().element().equals(statement.scope().element())
              ? "but only " + element(right).orElse("")
              : changed.isEmpty()
                  ? limits(right)
                  : "with " + String.join(" and ", changed) + " corrected";
      sides.add(new Sides(printed, List.of(new Right("", null, "the same formula, " + words))));
    }
    SourceNotation ofRight = new SourceNotation(claim, right.scope());
    changed.forEach(ofRight::skip);
    for (String name : shown) {
      Expr symbol = spelled(Exprs.sym(name));
      Expr was = Objects.requireNonNull(before.get(name));
      Expr is = Objects.requireNonNull(after.get(name));
      sides.add(
          contrasted(ShownFormula.of(symbol, spelled(was)), ShownFormula.of(symbol, spelled(is))));
      notation.skip(name);
      notation.define(was);
      ofRight.define(is);
    }
    formulas(right).forEach(ofRight::define);
    notation.definitions().addAll(ofRight.definitions());
  }

  private static Sides contrasted(ShownFormula printed, ShownFormula right) {
    printed.markAgainst(right);
    right.markAgainst(printed);
    return new Sides(printed, List.of(new Right("", right, "")));
  }

  /** Without a correction, the repair of a single formula, or else each derived value. */
  private List<Right> diagnosed(ShownFormula printed) {
    Diagnosis diagnosis = finding.diagnosis();
    Set<String> repaired = new HashSet<>();
    for (Repair repair : diagnosis.repairs()) {
      repaired.add(repair.place());
      (repair.place().equals(Repair.FACTOR)
              ? Optional.of(printed.factor())
              : printed.at(repair.place()))
          .ifPresent(own -> printed.mark(own, spelled(repair.formula())));
      if (repair.place().isEmpty()) {
        Expr whole = Exprs.times(statement.printed().factor(), repair.formula());
        return List.of(right("", whole));
      }
    }
    List<Right> right = new ArrayList<>();
    for (Fault fault : Wording.faultsToShow(diagnosis)) {
      String entry = fault.place().replaceFirst("^(\\[[\\d,]+])?.*", "$1");
      if (!entry.isEmpty() && !repaired.contains(entry) && !repaired.contains(Repair.FACTOR)) {
        printed.at(entry).ifPresent(printed.marked()::add);
      }
      Expr formula = fault.right();
      right.add(
          formula == null || Wording.isNumeric(fault)
              ? new Right(fault.place(), null, Wording.right(claim, fault))
              : right(fault.place(), formula));
    }
    return right;
  }

  private Right right(String place, Expr formula) {
    notation.define(formula);
    return new Right(place, ShownFormula.of(left, spelled(formula)), "");
  }

  String side() {
    return Wording.side(claim);
  }

  public List<Sides> sides() {
    return sides;
  }

  public List<SourceNotation.Definition> definitions() {
    return notation.definitions();
  }

  /** Such as "for the beam, n = 1, at c = 1"; empty if the claim holds for anything. */
  public String conditions() {
    return conditions(statement);
  }

  private Optional<String> element(ClaimStatement of) {
    String shape = Formulas.plain(spelled(Symbol.M.written()));
    return of.scope()
        .element()
        .map(element -> "for the " + element.toString().replace(", m = ", ", " + shape + " = "));
  }

  /** The values, ranges and tolerance by which a correction narrows the claim. */
  private String limits(ClaimStatement right) {
    List<String> limits = new ArrayList<>();
    if (!right.scope().values().equals(statement.scope().values())) {
      limits.add(conditions(right));
    }
    new TreeMap<>(right.scope().ranges())
        .forEach(
            (name, range) -> {
              if (!range.equals(statement.scope().ranges().get(name))) {
                limits.add("for " + Formulas.plain(spelled(Exprs.sym(name))) + " in " + range);
              }
            });
    BigFraction tolerance = right.tolerance();
    if (tolerance != null) {
      limits.add("within " + Decimals.of(100 * tolerance.doubleValue(), 3) + " %");
    }
    return "but only " + String.join(", ", limits);
  }

  /** Beside the source's own left side, values that only serve the test are left out. */
  private String conditions(ClaimStatement of) {
    NameScope scope = of.scope();
    List<String> parts = new ArrayList<>();
    boolean own = claim.commentary().left() != null;

    scope
        .element()
        .filter(
            e ->
                scope.words().usesElement(of.quantity())
                    || (own && e.main().isTapered() && scope.values().containsKey(Vocabulary.XBAR)))
        .flatMap(element -> element(of))
        .ifPresent(parts::add);
    List<String> values = new ArrayList<>();
    scope
        .values()
        .forEach(
            (name, value) -> {
              boolean pure =
                  scope.words().dimension(name).orElse(Dimension.NONE).equals(Dimension.NONE);
              if (!own || pure || value.equals(Exprs.ZERO)) {
                values.add(
                    Formulas.plain(spelled(Exprs.sym(name)))
                        + " = "
                        + Formulas.plain(spelled(value)));
              }
            });
    if (!values.isEmpty()) {
      parts.add("at " + String.join(", ", values));
    }
    ClaimStatement.Series series = of.series();
    if (series != null && !own) {
      parts.add(
          "through "
              + Formulas.plain(spelled(Exprs.sym(series.variable())))
              + "^"
              + series.through());
    }
    return String.join(", ", parts);
  }

  /** The diagnosis, unless the file has said what is wrong and its correction holds. */
  public List<String> remarks() {
    boolean told =
        !claim.commentary().summary().isEmpty()
            || Optional.ofNullable(claim.commentary().cause())
                .filter(cause -> !cause.summary().isEmpty())
                .isPresent();
    if (told && finding.correction().isPresent()) {
      return List.of();
    }
    List<String> remarks =
        new ArrayList<>(
            !finding.diagnosis().faults().isEmpty() ? List.of() : List.of(finding.reason()));
    remarks.addAll(finding.diagnosis().sentences());
    finding.diagnosis().faults().stream()
        .limit(1)
        .filter(fault -> fault.right() != null && !Wording.isNumeric(fault))
        .forEach(
            fault ->
                remarks.add(
                    (fault.place() + " " + Wording.counterexample(claim, fault.counterexample()))
                        .strip()));
    return remarks;
  }
}
