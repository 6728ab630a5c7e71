package org.dynstiff.audit.impact;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.convergence.Radius;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.layout.PlacedPart;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;
import org.dynstiff.theory.Dimension;
import org.dynstiff.theory.KnownSymbols;
import org.dynstiff.theory.Symbol;

/**
 * The values at which a fault is measured: a steel member in SI units with r = 1, under a frequency
 * and a load of half their radii of convergence, unless the claim says otherwise.
 */
final class TypicalMember {
  private static final double LENGTH = 2;

  /** The section at end a is 0.1 m wide and 0.2 m deep. */
  private static final Map<String, Double> STEEL =
      Map.of(
          "L", LENGTH, "E", 2.1e11, "G", 8.1e10, "rho", 7850.0, "A", 0.02, "As", 0.0167, "I",
          6.67e-5, "J", 4.58e-5, "Ip", 8.33e-5);

  /** Its E I/L^2 and L^2 sqrt(rho A/(E I)), which scale the constants of any other theory. */
  private static final double FORCE = 3.5e6;

  private static final double TIME = 0.0134;

  /** Twice a damping ratio of 5 %. */
  private static final double LOSS = 0.1;

  private static final MathContext DIGITS = new MathContext(13);

  /**
   * The pure numbers of a member.
   *
   * @param position of a point load
   * @param share of the radius, for the frequency and the load
   * @param other the value of a symbol with no known meaning, and of the shape factor
   */
  record Proportions(double taper, double position, double share, double other) {
    static final Proportions USUAL = new Proportions(1, 0.5, 0.5, 1);

    static final Proportions NUDGED = new Proportions(1, 0.5, 0.5001, 1);

    /** For a fault that the usual values hide, as they do a wrong power of r. */
    static final Proportions UNEVEN = new Proportions(0.5, 0.3, 0.4, 1.5);
  }

  private final ClaimDomain setting;
  private final List<PlacedPart> parts;
  private final Set<String> free;
  private final Map<String, Expr> stated;
  private final Map<String, Dimension> dimensions = new HashMap<>();
  private final Map<String, Double> constants = new HashMap<>();

  /**
   * @param free the symbols that need a value
   * @param stated the claim's own typical values
   */
  TypicalMember(ClaimDomain setting, Set<String> free, Map<String, Expr> stated) {
    this.setting = setting;
    this.free = free;
    this.stated = stated;
    parts = setting.words().element().map(ProgramElement::parts).orElse(List.of());
    // A claim may use a constant that its element lacks, as a shaft's may use E.
    KnownSymbols.names().forEach(name -> add(name, KnownSymbols.get(name)));
    add(Symbol.L.label(), Symbol.L);
    for (PlacedPart part : parts) {
      part.definition().element().symbols().forEach(own -> add(part.nameOf(own.label()), own));
    }
    for (String name : setting.words().symbols()) {
      setting.words().dimension(name).ifPresent(dimension -> dimensions.put(name, dimension));
    }
    dimensions.put(Vocabulary.VISCOUS, Dimension.of(1, twists() ? 0 : -2, 1));
  }

  private void add(String name, Symbol symbol) {
    dimensions.put(name, symbol.dimension());
    constants.remove(name);
    if (symbol.equals(Symbol.L) || KnownSymbols.of(symbol).isPresent()) {
      constants.put(name, STEEL.get(symbol.label()));
    } else if (!symbol.dimension().equals(Dimension.NONE)) {
      constants.put(name, size(symbol.dimension(), FORCE, LENGTH, TIME));
    }
  }

  private boolean twists() {
    return !setting.words().symbols().contains("A");
  }

  boolean hasFrequency() {
    return !parts.isEmpty() && (free.contains(Vocabulary.S) || free.contains(Vocabulary.OMEGA));
  }

  SamplePoint at(Proportions proportions) {
    SamplePoint point = new SamplePoint(setting.domain(), 0);
    for (String name : setting.symbols()) {
      point = with(point, name, constant(name, proportions));
    }
    point = withStated(point);
    if (free.contains(Symbol.N.label()) && setting.words().symbols().contains(Symbol.N.label())) {
      point = withStated(with(point, Symbol.N.label(), proportions.share() * bucklingLoad(point)));
    }
    if (hasFrequency()) {
      double radius = radius(point);
      double inertia = real(point, "rho") * real(point, twists() ? "Ip" : "A");
      point = with(point, Vocabulary.KELVIN, LOSS / radius);
      point = with(point, Vocabulary.VISCOUS, LOSS * radius * inertia);
      point = with(point, Vocabulary.OMEGA, proportions.share() * radius);
      point = withStated(with(point, Vocabulary.S, proportions.share() * radius));
    }
    return point;
  }

  /** The same, but empty if the claim's range keeps the taper, or else the frequency, from it. */
  Optional<SamplePoint> exactlyAt(Proportions proportions, boolean taper) {
    Map<String, Interval> ranges = setting.statement().scope().ranges();
    boolean inside =
        taper
            ? ranges
                .getOrDefault(Symbol.R.label(), Interval.REAL)
                .contains(exact(proportions.taper()))
            : !ranges.containsKey(Vocabulary.S) && !ranges.containsKey(Vocabulary.OMEGA);
    return inside ? Optional.of(at(proportions)) : Optional.empty();
  }

  /** The same member in other units. Empty if the claim's own values have fixed the units. */
  Optional<SamplePoint> inOtherUnits(SamplePoint point) {
    for (Map.Entry<String, Expr> given : setting.values().entrySet()) {
      if (!dimensions.getOrDefault(given.getKey(), Dimension.NONE).equals(Dimension.NONE)
          && Rationals.value(given.getValue()).filter(v -> !Rationals.isZero(v)).isPresent()) {
        return Optional.empty();
      }
    }
    SamplePoint changed = point;
    for (Map.Entry<String, Dimension> symbol : dimensions.entrySet()) {
      BigFraction scale = exact(size(symbol.getValue(), 5, 2, 10));
      ExactComplex value = point.value(symbol.getKey());
      changed =
          changed.with(
              symbol.getKey(),
              new ExactComplex(value.re().multiply(scale), value.im().multiply(scale)));
    }
    for (Map.Entry<String, Expr> value : stated.entrySet()) {
      if (!dimensions.containsKey(value.getKey())) {
        changed = withFormula(changed, value.getKey(), value.getValue());
      }
    }
    return Optional.of(changed);
  }

  private double constant(String name, Proportions proportions) {
    if (setting.words().isTaper(name)) {
      return proportions.taper();
    }
    return name.equals(Vocabulary.XBAR)
        ? proportions.position()
        : constants.getOrDefault(name, proportions.other());
  }

  private static double size(Dimension dimension, double force, double length, double time) {
    return StrictMath.pow(force, dimension.force().doubleValue())
        * StrictMath.pow(length, dimension.length().doubleValue())
        * StrictMath.pow(time, dimension.time().doubleValue());
  }

  /** A value outside the claim's range gives way to one inside. An s without a range is i omega. */
  private SamplePoint with(SamplePoint point, String name, double value) {
    Interval range = setting.domain().real().get(name);
    BigFraction exact = exact(value);
    if (range == null) {
      return point.with(
          name,
          name.equals(Vocabulary.S)
              ? new ExactComplex(BigFraction.ZERO, exact)
              : ExactComplex.real(exact));
    }
    BigFraction low = range.low();
    BigFraction high = range.high();
    if (range.contains(exact) || exact.equals(high)) {
      return point.with(name, ExactComplex.real(exact));
    }
    return low != null && high != null
        ? point.with(name, ExactComplex.real(low.add(high).divide(2)))
        : point.with(
            name,
            range.contains(exact.negate())
                ? ExactComplex.real(exact.negate())
                : new SamplePoint(setting.domain(), 0).value(name));
  }

  private SamplePoint withStated(SamplePoint point) {
    SamplePoint changed = point;
    for (Map.Entry<String, Expr> value : stated.entrySet()) {
      changed = withFormula(changed, value.getKey(), value.getValue());
    }
    return changed;
  }

  /** Either of s and omega sets both, since the claim may be written in the other. */
  private SamplePoint withFormula(SamplePoint point, String name, Expr formula) {
    Complex value = value(setting.atValues(setting.resolve(formula)), point);
    BigFraction re = exact(value.re());
    BigFraction im = exact(value.im());
    SamplePoint changed = point.with(name, new ExactComplex(re, im));
    return switch (name) {
      case Vocabulary.OMEGA -> changed.with(Vocabulary.S, new ExactComplex(im.negate(), re));
      case Vocabulary.S -> changed.with(Vocabulary.OMEGA, new ExactComplex(im, re.negate()));
      default -> changed;
    };
  }

  private Complex value(Expr formula, SamplePoint point) {
    return setting.probe(point, ErrorGauge.DIGITS).value(formula).toComplex();
  }

  private double real(SamplePoint point, String name) {
    return value(setting.values().getOrDefault(name, Exprs.sym(name)), point).re();
  }

  /** The lowest of the clamped parts. */
  private double bucklingLoad(SamplePoint point) {
    return parts.stream()
        .filter(part -> part.definition().theory().hasAxialForce())
        .mapToDouble(part -> Radius.inN(part.definition().exact(), undamped(part, point, false)))
        .min()
        .orElseThrow();
  }

  /** At the claim's axial force, unless that depends on the frequency itself. */
  private double radius(SamplePoint point) {
    String force = Symbol.N.label();
    Expr given = setting.values().get(force);
    boolean loaded =
        given == null
            ? free.contains(force)
            : Collections.disjoint(Trees.symbols(given), List.of(Vocabulary.S, Vocabulary.OMEGA));
    return parts.stream()
        .mapToDouble(
            part -> Radius.inS(part.definition().exact(), undamped(part, point, loaded)).radius())
        .min()
        .orElseThrow();
  }

  private Point undamped(PlacedPart part, SamplePoint point, boolean loaded) {
    Element member = part.definition().exact();
    Map<String, ExactComplex> values = new HashMap<>();
    for (Symbol own : member.symbols()) {
      values.put(own.label(), ExactComplex.real(exact(real(point, part.nameOf(own.label())))));
    }
    if (loaded && member.theory().hasAxialForce()) {
      values.put(Symbol.N.label(), ExactComplex.real(exact(real(point, Symbol.N.label()))));
    }
    return Point.of(member, values);
  }

  private static BigFraction exact(double value) {
    if (!Double.isFinite(value)) {
      throw NoValueException.definite("the typical member has no finite value");
    }
    return Numbers.exact(new BigDecimal(value, DIGITS).stripTrailingZeros());
  }
}
