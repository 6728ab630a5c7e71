package org.dynstiff.audit.diagnosis;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.judge.Failure;
import org.dynstiff.audit.judge.Sample;
import org.dynstiff.audit.judge.Setting;
import org.dynstiff.element.Symbol;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.ExactComplex;

/** Finds a wrong dimension by changing the units of force, length and time, one at a time. */
final class Dimensions {
  private static final List<String> UNITS = List.of("force", "length", "time");
  private static final double CLOSE = 1e-6;
  private static final int DIGITS = 8;

  /** Exponents of a dimension are multiples of a quarter, as in the wave number of a beam. */
  private static final int PARTS = 4;

  private Dimensions() {}

  static Optional<String> remark(Setting setting, Failure failure) {
    // A value given to a symbol with a dimension hides that dimension.
    boolean hidden =
        setting.statement().scope().values().entrySet().stream()
            .anyMatch(
                value ->
                    !powers(value.getKey()).equals(List.of(0, 0, 0))
                        && !value.getValue().equals(Exprs.ZERO));
    Optional<List<BigFraction>> right = hidden ? Optional.empty() : of(setting, failure.right());
    if (right.isEmpty() || failure.counterexample().printed().isZero()) {
      return Optional.empty();
    }
    Optional<List<BigFraction>> printed = of(setting, failure.printed());
    if (printed.isEmpty()) {
      return Optional.of(
          "wrong dimension: the printed formula joins terms of different dimensions");
    }
    return Optional.of(
            "wrong dimension: %s is printed where %s is needed"
                .formatted(words(printed.get()), words(right.get())))
        .filter(text -> !printed.equals(right));
  }

  private static List<Integer> powers(String name) {
    return switch (name) {
      case Vocabulary.OMEGA -> List.of(0, 0, -1);
      case Vocabulary.KELVIN -> List.of(0, 0, 1);
      default ->
          Stream.of(Symbol.values())
              .filter(symbol -> symbol.label().equals(name))
              .map(Symbol::dimension)
              .map(dimension -> List.of(dimension.force(), dimension.length(), dimension.time()))
              .findAny()
              .orElse(List.of(0, 0, 0));
    };
  }

  /** The powers of the units; empty if the formula has no one dimension. */
  private static Optional<List<BigFraction>> of(Setting setting, Expr formula) {
    Sample sample = new Sample(setting.domain(), 0);
    double before = setting.value(formula, sample, DIGITS).size();
    List<BigFraction> powers = new ArrayList<>();
    for (int unit = 0; unit < UNITS.size(); unit++) {
      Sample scaled = sample;
      for (String name : Trees.symbols(formula)) {
        scaled =
            scaled.with(
                name,
                ExactComplex.real(
                    sample.value(name).re().multiply(BigFraction.TWO.pow(powers(name).get(unit)))));
      }
      double parts = PARTS * (setting.value(formula, scaled, DIGITS).size() - before);
      if (!(Math.abs(parts - Math.rint(parts)) < CLOSE)) {
        return Optional.empty();
      }
      powers.add(new BigFraction((int) Math.rint(parts), PARTS));
    }
    return Optional.of(powers);
  }

  private static String words(List<BigFraction> powers) {
    List<Expr> above = new ArrayList<>();
    List<Expr> below = new ArrayList<>();
    for (int unit = 0; unit < UNITS.size(); unit++) {
      BigFraction power = powers.get(unit);
      (power.getNumerator().signum() > 0 ? above : below)
          .add(Exprs.pow(Exprs.sym(UNITS.get(unit)), Exprs.num(power.abs())));
    }
    Expr dimension = Exprs.over(Exprs.product(above), Exprs.product(below));
    return dimension.equals(Exprs.ONE) ? "a pure number" : Formulas.plain(dimension);
  }
}
