package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.PrintedCode;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.code.CodeRepairs;
import org.dynstiff.audit.code.SiblingClaims;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.reading.NearestReading;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.jspecify.annotations.Nullable;

/**
 * What is wrong with a refuted claim.
 *
 * @param corrected for a single formula, the right one in plain symbols
 * @param matches the other readings under which it holds, or nearly holds, one sentence each
 * @param remarks what else was recognised, one sentence each
 */
public record Diagnosis(
    List<Fault> faults,
    @Nullable Expr corrected,
    List<String> matches,
    List<Repair> repairs,
    List<String> remarks) {
  public static final Diagnosis NONE =
      new Diagnosis(List.of(), null, List.of(), List.of(), List.of());

  public Diagnosis {
    faults = List.copyOf(faults);
    matches = List.copyOf(matches);
    repairs = List.copyOf(repairs);
    remarks = List.copyOf(remarks);
  }

  /** The faults and the right formulas, which need no search. */
  public static Diagnosis basic(ClaimDomain setting, List<Failure> failures) {
    Corrections corrections = new Corrections(setting);
    return new Diagnosis(
        failures.stream().map(corrections::fault).toList(),
        corrections.whole(failures).orElse(null),
        List.of(),
        List.of(),
        List.of());
  }

  /**
   * One line that mends a routine as it is claimed is likelier than another reading with slips of
   * its own, and than a release or another order of rows.
   */
  public static NearestReading likeliestReading(
      ClaimDomain setting, List<Failure> failures, SiblingClaims siblings) {
    NearestReading nearest = NearestReading.of(setting, failures);
    PrintedCode code = setting.statement().printed().code();
    if (code == null || (nearest.holds() && !nearest.rearranges()) || nearest.matches().isEmpty()) {
      return nearest;
    }
    CodeRepairs search = new CodeRepairs(setting, code.program(), failures, siblings);
    List<Repair> found = search.search().stream().map(Repair::of).toList();
    return (nearest.holds() ? ifAsLikely(found) : found).size() == 1 && search.remark().isEmpty()
        ? new NearestReading(List.of(), false, false, setting, failures)
        : nearest;
  }

  /** This diagnosis with the other readings, and the faults that are left under the nearest. */
  public Diagnosis under(NearestReading nearest) {
    Diagnosis left =
        nearest.matches().isEmpty() || nearest.holds()
            ? this
            : basic(nearest.setting(), nearest.failures());
    return new Diagnosis(left.faults, left.corrected, nearest.matches(), repairs, remarks);
  }

  /** This diagnosis with remarks, and with repairs if they are wanted. */
  public Diagnosis searched(NearestReading nearest, boolean forRepairs, SiblingClaims siblings) {
    ClaimDomain setting = nearest.setting();
    List<Failure> failures = nearest.failures();
    if (setting.statement().relation() != ClaimStatement.Relation.EQUAL) {
      return this;
    }
    PrintedCode code = setting.statement().printed().code();
    if (code != null) {
      return ofCode(new CodeRepairs(setting, code.program(), failures, siblings), nearest);
    }
    Repairs search = new Repairs(setting);
    List<Repair> found =
        !forRepairs
            ? List.of()
            : nearest.holds() ? ifAsLikely(search.ofOneCause(failures)) : search.of(failures);
    if (nearest.holds() && !setting.statement().printed().isScalar()) {
      return new Diagnosis(faults, corrected, matches, found, List.of());
    }
    List<String> seen = new ArrayList<>(new MatrixRemarks(setting).structure());
    seen.addAll(new Remarks(setting).on(failures, found));
    ClaimStatement statement = setting.statement();
    PrintedSide printed = statement.printed();
    if (found.isEmpty()
        || found.get(0).place().startsWith(Repair.DEFINITION)
        || !printed.isScalar()
        || statement.tolerance() != null
        || printed.cells().get(0).rounding() != null) {
      return new Diagnosis(faults, corrected, matches, found, seen);
    }
    // The repaired text is exactly right too, and may be shorter than the derived formula.
    Repair repair = found.get(0);
    Expr mended =
        repair.place().isEmpty()
            ? Exprs.times(printed.factor(), repair.formula())
            : Exprs.times(repair.formula(), printed.cells().get(0).formula());
    Optional<Expr> plain =
        new Corrections(setting).readable(setting.atValues(setting.resolve(mended)));
    Expr best =
        plain
            .filter(
                formula ->
                    corrected == null
                        || (statement.series() == null
                            && Trees.size(formula) < Trees.size(corrected)))
            .orElse(corrected);
    Fault fault = faults.get(0);
    return new Diagnosis(
        statement.series() == null
            ? List.of(new Fault("", fault.printed(), mended, fault.counterexample()))
            : faults,
        best,
        matches,
        found,
        seen);
  }

  /** Where one corrected line mends everything, the matrix needs no further remark. */
  private Diagnosis ofCode(CodeRepairs search, NearestReading nearest) {
    List<Repair> found = search.search().stream().map(Repair::of).toList();
    if (nearest.holds()) {
      return new Diagnosis(
          faults,
          corrected,
          matches,
          search.remark().isEmpty() ? ifAsLikely(found) : List.of(),
          List.of());
    }
    List<String> seen = new ArrayList<>(search.remark().stream().toList());
    if (found.stream()
        .anyMatch(
            slip ->
                slip.edits().get(0).kind() != Edit.Kind.HINGE
                    && Objects.requireNonNull(slip.change()).diff().isEmpty())) {
      seen.add("a slip without a patch needs a name that its routine is not given; pass it in");
    }
    if (!seen.isEmpty() || found.size() > 1) {
      seen.addAll(new MatrixRemarks(nearest.setting()).structure());
    }
    return new Diagnosis(faults, corrected, matches, found, seen);
  }

  /**
   * Where another reading holds, only one small edit is as likely as that. What the reading adds is
   * not to be deleted.
   */
  private static List<Repair> ifAsLikely(List<Repair> found) {
    List<Edit> edits = found.stream().flatMap(repair -> repair.edits().stream()).toList();
    return edits.size() == 1
            && !Set.of(Edit.Kind.EXTRA_FACTOR, Edit.Kind.EXTRA_TERM).contains(edits.get(0).kind())
        ? found
        : List.of();
  }

  /** This diagnosis with more remarks. */
  public Diagnosis with(List<String> more) {
    return new Diagnosis(
        faults,
        corrected,
        matches,
        repairs,
        Stream.concat(remarks.stream(), more.stream()).toList());
  }

  /** The other readings, the places that fail, the repairs and the remarks, one sentence each. */
  public List<String> sentences() {
    List<String> sentences = new ArrayList<>(matches);
    List<String> places =
        faults.stream().map(Fault::place).filter(place -> !place.isEmpty()).toList();
    if (!places.isEmpty()) {
      sentences.add("it fails at " + String.join(", ", places));
    }
    repairs.forEach(repair -> sentences.add(repair.description()));
    sentences.addAll(remarks);
    if (repairs.isEmpty() && remarks.isEmpty()) {
      faults.stream()
          .limit(1)
          .flatMap(fault -> fault.rightInShort().stream())
          .forEach(sentences::add);
    }
    return sentences;
  }
}
