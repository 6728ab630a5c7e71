package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.IdentityHashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Judge;
import org.dynstiff.audit.judge.PointValues;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.DoubleArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Complex;

/**
 * Finds one name that stands for another, or two that are exchanged, in several entries at once.
 */
final class NameMixups {
  private static final int DIGITS = 20;

  /** Doubles only pick the candidates, and a formula may lose many digits in them. */
  private static final double CLOSE = 1e-6;

  /** Bounds the pairs of names that are tried. */
  private static final int MOST_NAMES = 80;

  private final ClaimDomain setting;
  private final Expr factor;
  private final PointValues probe;
  private final Map<String, Complex> values = new LinkedHashMap<>();

  /** A change of names, and the failing entries that it mends. */
  private record Candidate(String name, String other, boolean exchange, List<Failure> mended) {
    Map<String, Expr> change() {
      return exchange
          ? Map.of(name, Exprs.sym(other), other, Exprs.sym(name))
          : Map.of(name, Exprs.sym(other));
    }
  }

  NameMixups(ClaimDomain setting, Expr factor, SamplePoint sample) {
    this.setting = setting;
    this.factor = factor;
    probe = setting.probe(sample, DIGITS);
    Stream.concat(
            setting.symbols().stream(), setting.statement().scope().abbreviationNames().stream())
        .distinct()
        .limit(MOST_NAMES)
        .forEach(this::note);
  }

  private void note(String name) {
    try {
      Expr meaning = setting.statement().scope().expand(Exprs.sym(name));
      if (setting.words().isPlain(meaning)
          && setting.symbols().containsAll(Trees.symbols(meaning))) {
        values.put(
            name, probe.value(setting.atValues(setting.resolve(Exprs.sym(name)))).toComplex());
      }
    } catch (NoResultException | InputException unusable) {
      values.remove(name);
    }
  }

  /** The change that mends the most entries, and two at least. */
  Optional<CommonCause> find(List<Failure> failures) {
    return asWritten(failures).or(() -> throughout(failures));
  }

  private Optional<CommonCause> asWritten(List<Failure> failures) {
    Map<Failure, Complex> wanted = new IdentityHashMap<>();
    Complex scale = probe.value(setting.atValues(setting.resolve(factor))).toComplex();
    failures.forEach(
        failure -> wanted.put(failure, probe.value(failure.right()).toComplex().over(scale)));
    List<Candidate> candidates = new ArrayList<>();
    for (String name :
        failures.stream()
            .flatMap(failure -> Trees.symbols(failure.cell().formula()).stream())
            .distinct()
            .toList()) {
      List<Failure> holding =
          failures.stream()
              .filter(failure -> Trees.symbols(failure.cell().formula()).contains(name))
              .toList();
      for (String other : values.keySet()) {
        Interruption.check();
        Predicate<Failure> renamed = failure -> fits(failure, Map.of(name, other), wanted);
        Predicate<Failure> exchanged =
            failure -> fits(failure, Map.of(name, other, other, name), wanted);
        if (!other.equals(name)) {
          candidates.add(
              new Candidate(name, other, false, holding.stream().filter(renamed).toList()));
          candidates.add(
              new Candidate(
                  name,
                  other,
                  true,
                  holding.stream().anyMatch(exchanged)
                      ? failures.stream().filter(exchanged).toList()
                      : List.of()));
        }
      }
    }
    return candidates.stream()
        .filter(candidate -> candidate.mended.size() > 1)
        .min(
            Comparator.comparingInt((Candidate candidate) -> -candidate.mended.size())
                .thenComparing(Candidate::exchange))
        .filter(
            best ->
                holds(
                    factor,
                    best.mended.stream().map(Failure::cell).toList(),
                    formula -> Trees.substitute(formula, best.change())))
        .map(best -> cause(best, CommonCause.places(best.mended)));
  }

  private boolean fits(Failure failure, Map<String, String> change, Map<Failure, Complex> wanted) {
    try {
      Complex right = Objects.requireNonNull(wanted.get(failure));
      return new DoubleArithmetic(
                  name -> values.getOrDefault(change.getOrDefault(name, name), Complex.NAN))
              .value(failure.cell().formula())
              .minus(right)
              .abs()
          < CLOSE * right.abs();
    } catch (NoResultException noValue) {
      return false;
    }
  }

  /** Two of the element's symbols, exchanged in the abbreviations and in the factor too. */
  private Optional<CommonCause> throughout(List<Failure> failures) {
    Failure first = failures.get(0);
    for (String name : Trees.symbols(first.printed())) {
      for (String other : Trees.symbols(first.right())) {
        Candidate candidate = new Candidate(name, other, true, failures);
        boolean alike =
            !name.equals(other)
                && setting.words().dimension(name).equals(setting.words().dimension(other));
        if (alike
            && failures.stream()
                .allMatch(
                    failure ->
                        !probe
                            .value(
                                Exprs.minus(
                                    Trees.substitute(failure.printed(), candidate.change()),
                                    failure.right()))
                            .isNonZero())
            && holds(
                Exprs.ONE,
                setting.statement().printed().cells(),
                formula ->
                    Trees.substitute(
                        setting.statement().scope().expand(Exprs.times(factor, formula)),
                        candidate.change()))) {
          return Optional.of(cause(candidate, "every formula"));
        }
      }
    }
    return Optional.empty();
  }

  private boolean holds(Expr common, List<PrintedSide.Cell> cells, UnaryOperator<Expr> change) {
    return Judge.of(
            setting,
            new PrintedSide(
                common,
                cells.stream()
                    .map(
                        cell ->
                            new PrintedSide.Cell(
                                cell.index(), change.apply(cell.formula()), cell.rounding()))
                    .toList()))
        .verdict()
        .holds();
  }

  private static CommonCause cause(Candidate found, String place) {
    Expr first = found.mended.get(0).cell().formula();
    Expr name =
        Trees.nodes(first).stream()
            .filter(Exprs.sym(found.name)::equals)
            .findFirst()
            .orElse(Exprs.sym(found.name));
    Edit edit =
        new Edit(
            found.exchange ? Edit.Kind.EXCHANGE : Edit.Kind.SYMBOL,
            name,
            Exprs.sym(found.other),
            Trees.substitute(first, found.change()));
    return new CommonCause(new Repair(place, List.of(edit)), found.mended);
  }
}
