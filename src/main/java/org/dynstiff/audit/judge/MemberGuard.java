package org.dynstiff.audit.judge;

import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.element.Point;
import org.dynstiff.element.doubles.NoMemberException;
import org.dynstiff.element.doubles.SectionCheck;
import org.dynstiff.element.layout.PartDefinition;
import org.dynstiff.element.layout.PlacedPart;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;

/** Keeps a claim about an element to the values that describe a member, by {@link SectionCheck}. */
final class MemberGuard {
  /** Values that are not rational are checked at so many digits. */
  private static final int DIGITS = 20;

  private final ClaimDomain setting;
  private final List<PlacedPart> doubtful;
  private final boolean onlyTerms;
  private final Map<List<Point>, Optional<String>> known = new HashMap<>();
  private @Nullable SamplePoint plain;

  MemberGuard(ClaimDomain setting) {
    this.setting = setting;
    Set<String> used =
        setting.symbols().stream()
            .flatMap(name -> setting.words().quantity(name).stream())
            .collect(Collectors.toSet());
    onlyTerms = Collections.disjoint(used, List.of("S", "Su", "Sc", Vocabulary.RADIUS));
    doubtful =
        setting.words().element().stream()
            .flatMap(element -> element.parts().stream())
            .filter(
                part ->
                    !part.definition().vary().isEmpty()
                        || !part.definition().shapes().formulas().isEmpty()
                        || !SectionCheck.alwaysHolds(part.definition().theory()))
            .toList();
  }

  /** Why a sample describes no member; empty if it describes one. */
  Optional<String> fault(SamplePoint sample) {
    return fault(sample, setting.values());
  }

  /** The first sample that describes a member, or the very first if none does. */
  SamplePoint plain() {
    if (plain == null) {
      plain =
          samples(setting.domain())
              .filter(sample -> fault(sample).isEmpty())
              .findFirst()
              .orElse(new SamplePoint(setting.domain(), 0));
    }
    return plain;
  }

  /** Throws unless some values of the free symbols describe a member at this place of a formula. */
  void require(Surroundings place) {
    if (!doubtful.isEmpty()
        && samples(place.free()).allMatch(sample -> fault(sample, place.values()).isPresent())) {
      throw new InputException(
          fault(new SamplePoint(place.free(), 0), place.values()).orElseThrow());
    }
  }

  private static Stream<SamplePoint> samples(Domain domain) {
    return IntStream.range(0, SamplePoint.COUNT).mapToObj(index -> new SamplePoint(domain, index));
  }

  private Optional<String> fault(SamplePoint sample, Map<String, Expr> values) {
    if (doubtful.isEmpty()) {
      return Optional.empty();
    }
    try {
      List<Point> points = doubtful.stream().map(part -> point(part, sample, values)).toList();
      return known.computeIfAbsent(points, this::check);
    } catch (InputException | NoValueException noPoint) {
      return Optional.of(String.valueOf(noPoint.getMessage()));
    }
  }

  private Optional<String> check(List<Point> points) {
    try {
      for (int i = 0; i < points.size(); i++) {
        PartDefinition part = doubtful.get(i).definition();
        if (part.shapes().isExact()) {
          SectionCheck.require(part.exact().at(points.get(i)), points.get(i));
        } else {
          SectionCheck.requireBounded(
              part.theory(), part.formulasAlong(), PartDefinition.XBAR, points.get(i));
        }
      }
      return Optional.empty();
    } catch (NoMemberException none) {
      return Optional.of(String.valueOf(none.getMessage()));
    }
  }

  /** A term of the series belongs to the member in which the symbols of expandIn are 0. */
  private Point point(PlacedPart part, SamplePoint sample, Map<String, Expr> values) {
    PartDefinition definition = part.definition();
    Stream<Symbol> symbols =
        definition.shapes().isExact()
            ? definition.exact().symbols().stream()
            : Stream.concat(
                definition.element().symbols().stream(), setting.element().symbols().stream());
    Point point = Point.NONE;
    PointValues probe = setting.probe(sample, DIGITS);
    for (Symbol symbol :
        Stream.concat(symbols, Stream.of(Symbol.N).filter(n -> definition.theory().hasAxialForce()))
            .toList()) {
      Expr value =
          onlyTerms && definition.theory().expandIn().contains(symbol)
              ? Exprs.ZERO
              : Trees.substitute(Exprs.sym(part.nameOf(symbol.label())), values);
      point = point.with(symbol, probe.exactly(value, DIGITS).re());
    }
    return point;
  }
}
