package org.dynstiff.audit.code;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.input.InputException;
import org.dynstiff.program.ProgramCode;
import org.dynstiff.program.TextChange;
import org.dynstiff.program.interpreter.RoutineValue;
import org.dynstiff.program.syntax.TextSpan;
import org.jspecify.annotations.Nullable;

/**
 * Corrects a routine one slip at a time, taking first the edit that mends the most entries. An edit
 * is offered only after the changed text has been read again, and the entries that it changes
 * judged.
 */
public final class CodeRepairs {
  /**
   * With more slips than this, the routine is some other element and no list of edits would help.
   */
  private static final int MOST_SLIPS = 12;

  /** Bound the work for one slip, by count so that results repeat. */
  private static final int MOST_SITES = 40;

  private static final int MOST_TRIALS = 1200;

  /** A correction that was checked. */
  public record Found(Edit edit, LineChange change) {}

  /**
   * A changed routine that spoils no entry, and those that it mends. It {@code runs} unless it uses
   * a name that the routine is not given.
   */
  private record Trial(
      CodeEdit edit, ProgramCode code, List<Expr> formulas, List<Integer> mended, boolean runs) {}

  private final ClaimDomain domain;
  private final EntryTargets targets;
  private final Set<Integer> failing;
  private final List<Found> found = new ArrayList<>();
  private final SiblingClaims siblings;
  private final List<TextChange> changes = new ArrayList<>();
  private List<String> guesses;
  private ProgramCode code;
  private SlipSuspects suspects;
  private @Nullable Trial best;
  private int trials;

  public CodeRepairs(
      ClaimDomain domain, ProgramCode code, List<Failure> failures, SiblingClaims siblings) {
    this.domain = domain;
    this.siblings = siblings;
    guesses = code.value().assumptions();
    this.code = code;
    targets = new EntryTargets(domain, failures);
    failing = new TreeSet<>(targets.refuted());
    suspects = new SlipSuspects(code, failing);
  }

  /** The corrections, in the order in which they are to be made. */
  public List<Found> search() {
    while (!failing.isEmpty() && found.size() < MOST_SLIPS) {
      Optional<TextSpan> hinge =
          new BlockEdits(code.source(), suspects, targets, failing).zeroedHinge(code);
      if (hinge.isPresent()) {
        CodeEdit edit =
            new CodeEdit(
                Edit.Kind.HINGE,
                code.source().of(hinge.get()),
                "the other entries lack k[i,j] - k[i,h]*k[h,j]/k[h,h]",
                0,
                unchanged(hinge.get()));
        found.add(
            new Found(
                edit.described(targets.wanted(failing.iterator().next())),
                LineChange.of(code.source(), edit.change(), List.of())));
        failing.clear();
        break;
      }
      Trial trial = nextSlip();
      if (trial == null) {
        break;
      }
      List<String> places =
          trial.mended().stream()
              .map(entry -> targets.cell(entry).place())
              .filter(place -> !place.isEmpty())
              .toList();
      found.add(
          new Found(
              trial.edit().described(trial.formulas().get(trial.mended().get(0))),
              LineChange.of(
                  code.source(),
                  trial.runs() ? trial.edit().change() : unchanged(trial.edit().change().span()),
                  places)));
      changes.add(trial.edit().change());
      guesses = trial.code().value().assumptions();
      trial.mended().forEach(failing::remove);
      code = trial.code();
      suspects = new SlipSuspects(code, failing);
    }
    return found;
  }

  /** Names a line without offering a patch for it. */
  private TextChange unchanged(TextSpan place) {
    return new TextChange(place, code.source().of(place));
  }

  /** Where to look for what the search left unmended. */
  public Optional<String> remark() {
    if (failing.isEmpty()) {
      return Optional.empty();
    }
    String places =
        failing.stream().map(entry -> targets.cell(entry).place()).collect(Collectors.joining(" "));
    String finding =
        failing.stream().allMatch(targets::isFurtherEffect)
            ? "the code has terms at %s, where this element has none; if they are meant, leave those rows out with freedoms, and else look at %s"
            : failing.stream().allMatch(this::isAbsent)
                ? "the code has no term at %s; if it takes no such load or stiffness, leave those rows out with freedoms, and else look at %s"
                : "no single edit mends %s; look at %s";
    return Optional.of(finding.formatted(places.isEmpty() ? "it" : places, suspects.lines()));
  }

  /**
   * Whether the code has nothing for an entry, nor for its mirror image. To fill it in would invent
   * a term.
   */
  private boolean isAbsent(int entry) {
    List<Integer> index = targets.cell(entry).index();
    return IntStream.range(0, suspects.formulas().size())
        .filter(
            i ->
                i == entry
                    || (index.size() == 2
                        && targets.cell(i).index().equals(List.of(index.get(1), index.get(0)))))
        .allMatch(i -> suspects.formulas().get(i).equals(Exprs.ZERO));
  }

  private boolean invents(SlipSuspects.Suspect suspect) {
    Expr written = suspect.site().formula();
    return (written instanceof Expr.Num || written instanceof Expr.Sym)
        && suspects.values().number(suspect.site().term()).filter(Exprs.ZERO::equals).isPresent()
        && suspect.failing().stream().allMatch(this::isAbsent);
  }

  private @Nullable Trial nextSlip() {
    best = null;
    trials = 0;
    TextEdits texts = new TextEdits(code.source(), suspects, domain.statement().scope().size());
    texts.divisions().forEach(this::attempt);
    texts.sums().forEach(this::attempt);
    BlockEdits blocks = new BlockEdits(code.source(), suspects, targets, failing);
    blocks.transposes().forEach(this::attempt);
    Optional<String> flipped = blocks.flippedLines();
    flipped.ifPresent(lines -> blocks.oneSided().forEach(this::attempt));
    if (mended() == failing.size()) {
      return best;
    }
    SiteSearch search = new SiteSearch(domain, code, suspects, targets);
    List<SlipSuspects.Suspect> ranked =
        suspects.ranked().stream().filter(suspect -> !invents(suspect)).limit(MOST_SITES).toList();
    for (SlipSuspects.Suspect suspect : ranked) {
      boolean outdone =
          mended() > suspect.failing().size()
              || (mended() == suspect.failing().size() && suspect.sound() > 0);
      if (!outdone) {
        search.edit(suspect, edit -> attempt(edit) == suspect.failing().size());
      }
    }
    // A wrong index may pass for a wrong sign, and is then no better a repair.
    if (mended() < failing.size()) {
      Stream.of(
              texts.writes(failing.stream().map(targets::cell).toList()),
              flipped.flatMap(blocks::flipped).stream().toList(),
              blocks.shifts(),
              blocks.otherArrays(),
              blocks.oneSided(),
              texts.reads(),
              texts.operators(),
              new NameMixUps(code.source(), suspects).edits(),
              texts.bounds())
          .flatMap(List::stream)
          .takeWhile(edit -> mended() < failing.size())
          .forEach(this::attempt);
    }
    for (SlipSuspects.Suspect suspect : ranked) {
      if (mended() < suspect.failing().size() && suspect.sound() == 0) {
        search.rewrite(suspect, edit -> attempt(edit) == suspect.failing().size());
      }
    }
    return best;
  }

  private int mended() {
    return best == null ? 0 : best.mended().size();
  }

  /**
   * Reads the changed text, keeps it if it is the best so far, and says how many entries it mends.
   */
  private int attempt(CodeEdit edit) {
    TextChange change = edit.change();
    if (++trials > MOST_TRIALS
        || code.source().of(change.span()).lines().skip(1).count()
            != change.replacement().lines().skip(1).count()) {
      return 0;
    }
    try {
      ProgramCode changed = code.with(change);
      RoutineValue value = changed.value();
      List<Expr> formulas = value.entries().stream().map(RoutineValue.Entry::formula).toList();
      List<Expr> present = suspects.formulas();
      if (formulas.size() != present.size()) {
        return 0;
      }
      List<Integer> touched =
          IntStream.range(0, formulas.size())
              .filter(i -> !formulas.get(i).equals(present.get(i)))
              .boxed()
              .toList();
      if (!touched.stream()
          .allMatch(i -> failing.contains(i) || targets.fits(i, formulas.get(i)))) {
        return 0;
      }
      List<Integer> mended =
          touched.stream()
              .filter(i -> failing.contains(i) && targets.fits(i, formulas.get(i)))
              .toList();
      if (mended.stream().allMatch(targets::isFurtherEffect)) {
        return 0;
      }
      boolean runs =
          value.assumptions().stream()
              .noneMatch(
                  guess -> guess.contains(RoutineValue.FROM_OUTSIDE) && !guesses.contains(guess));
      boolean better =
          mended.size() > mended()
              || (best != null
                  && mended.size() == mended()
                  && (runs == best.runs() ? edit.weight() < best.edit().weight() : runs));
      if (better
          && touched.stream()
              .allMatch(
                  i ->
                      (failing.contains(i) && !mended.contains(i))
                          || targets.holds(i, formulas.get(i)))) {
        if (!siblings.survive(Stream.concat(changes.stream(), Stream.of(change)).toList())) {
          return 0;
        }
        best = new Trial(edit, changed, formulas, mended, runs);
      }
      return runs ? mended.size() : 0;
    } catch (InputException unreadable) {
      return 0;
    }
  }
}
