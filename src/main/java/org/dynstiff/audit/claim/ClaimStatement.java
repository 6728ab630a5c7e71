package org.dynstiff.audit.claim;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.jspecify.annotations.Nullable;

/**
 * That a printed formula or matrix equals a quantity. Formulas are as written, with abbreviations.
 *
 * @param quantity with its abbreviations written out
 * @param quantityAsWritten for reports
 * @param tolerance relative; it replaces the judgement of decimals to their last digit
 */
public record ClaimStatement(
    NameScope scope,
    Expr quantity,
    Expr quantityAsWritten,
    Relation relation,
    PrintedSide printed,
    @Nullable Series series,
    @Nullable BigFraction tolerance) {

  /** Whether the printed side holds a Bessel function, itself or in an abbreviation. */
  public boolean printsBesselFunction() {
    return Stream.concat(
            Stream.of(printed.factor()), printed.cells().stream().map(PrintedSide.Cell::formula))
        .flatMap(formula -> Trees.nodes(scope.expand(formula)).stream())
        .anyMatch(
            node -> node instanceof Expr.Call call && BesselKind.of(call.function()).isPresent());
  }

  /** How the quantity is said to compare with the printed value. */
  public enum Relation {
    EQUAL,
    GREATER,
    LESS
  }

  /** Only the coefficients up to a power of a variable are compared. */
  public record Series(String variable, int through) {
    public static final int HIGHEST = 100;
  }

  /** No user's formula can be this. */
  private static final Expr UNREAD = Exprs.sym("?");

  public boolean isUnread() {
    return quantity.equals(UNREAD);
  }

  /** Stands for a claim that could not be read, and is undecided for that reason. */
  static ClaimStatement unread(String reason) {

    return new ClaimStatement(
        new NameScope(new Vocabulary(null), Abbreviations.NONE, Map.of(), Map.of()),
        UNREAD,
        UNREAD,
        Relation.EQUAL,
        new PrintedSide(
            Exprs.ONE, List.of(new PrintedSide.Cell(List.of(), UNREAD, null)), reason, null),
        null,
        null);
  }
}
