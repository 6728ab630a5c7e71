package org.dynstiff.audit.code;

import java.util.List;
import java.util.Objects;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.formula.Expr;
import org.dynstiff.input.InputException;
import org.dynstiff.program.ProgramCode;
import org.dynstiff.program.TextChange;
import org.dynstiff.program.interpreter.RoutineValue;

/** The other claims on the same code, which a correction must not spoil. */
public final class SiblingClaims {
  public static final SiblingClaims NONE = new SiblingClaims(List.of());

  private final List<ClaimStatement> statements;

  private SiblingClaims(List<ClaimStatement> statements) {
    this.statements = statements;
  }

  public static SiblingClaims of(Claim claim, List<Claim> all) {
    PrintedCode own = claim.statement().printed().code();
    return own == null
        ? NONE
        : new SiblingClaims(
            all.stream()
                .filter(other -> other != claim)
                .map(Claim::statement)
                .filter(
                    other ->
                        other.printed().code() != null
                            && other
                                .printed()
                                .code()
                                .program()
                                .source()
                                .equals(own.program().source()))
                .toList());
  }

  /** Whether every entry of theirs that holds still does after some changes. */
  boolean survive(List<TextChange> changes) {
    return statements.stream().allMatch(statement -> survives(statement, changes));
  }

  private static boolean survives(ClaimStatement statement, List<TextChange> changes) {
    PrintedSide printed = statement.printed();
    ProgramCode code = Objects.requireNonNull(printed.code()).program();
    List<RoutineValue.Entry> entries;
    try {
      for (TextChange change : changes) {
        code = code.with(change);
      }
      entries = code.value().entries();
    } catch (InputException unreadable) {
      return false;
    }
    ClaimDomain domain = new ClaimDomain(statement, new SystemValues());
    BiPredicate<PrintedSide.Cell, Expr> holds =
        (cell, formula) ->
            Judge.of(
                    domain,
                    new PrintedSide(
                        printed.factor(),
                        List.of(new PrintedSide.Cell(cell.index(), formula, null))))
                .verdict()
                .holds();
    return entries.size() == printed.cells().size()
        && IntStream.range(0, entries.size())
            .allMatch(
                i -> {
                  PrintedSide.Cell cell = printed.cells().get(i);
                  Expr changed = entries.get(i).formula();
                  return changed.equals(cell.formula())
                      || holds.test(cell, changed)
                      || !holds.test(cell, cell.formula());
                });
  }
}
