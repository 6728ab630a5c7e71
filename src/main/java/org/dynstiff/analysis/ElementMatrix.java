package org.dynstiff.analysis;

import java.math.BigDecimal;
import java.util.List;
import java.util.Locale;
import java.util.function.Function;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.checked.CheckedValues;
import org.dynstiff.element.checked.StiffnessInDoubles;
import org.dynstiff.element.precise.PreciseStiffness;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Complex;
import org.jspecify.annotations.Nullable;

/**
 * S(s, N) of one element, by both routes. Where doubles would lose digits, as they do beside a pole
 * or at an extreme taper, the matrix comes from the arbitrary-precision route.
 *
 * @param warnings what the user should know of this result
 * @param difference in what the two routes differ; null if they agree
 */
public record ElementMatrix(
    List<List<Entry>> rows, List<String> warnings, @Nullable String difference) {
  /** One complex entry. */
  public record Entry(BigDecimal re, BigDecimal im) {}

  /** The change, as a share of the largest entry, that stirring the rounding may cause. */
  private static final double TRUSTED = 3e-12;

  /** The change of length that shows a pole, by the fall of the entries. */
  private static final double ASIDE = 1e-7;

  /** The fall for a pole nearer than the rounding of sixteen typed digits. */
  private static final double AT_POLE = 1e7;

  private static final double NEAR_POLE = 2;
  private static final int DOUBLE_DIGITS = 17;

  public ElementMatrix {
    rows = rows.stream().map(List::copyOf).toList();
    warnings = List.copyOf(warnings);
  }

  /** To the precision of doubles. A pole is refused. */
  public static ElementMatrix of(Element element, Point point) {
    StiffnessInDoubles doubles = new StiffnessInDoubles(element, point);
    double doubt = doubles.doubt();
    if (doubt <= TRUSTED) {
      return new ElementMatrix(
          entries(doubles.rows()),
          List.of(),
          CheckedValues.witness(element, point)
              .flatMap(rows -> CheckedValues.difference(doubles, rows))
              .orElse(null));
    }
    List<List<ComplexBall>> rows;
    try {
      rows = PreciseStiffness.of(element, point, DOUBLE_DIGITS);
    } catch (InputException tooLong) {
      if (!(doubt < 1)) {
        throw tooLong;
      }
      String warning =
          String.format(
              Locale.ROOT,
              "rounding s or L to doubles moves this matrix by about %.0e of its largest entry",
              doubt);
      return new ElementMatrix(entries(doubles.rows()), List.of(warning), null);
    }
    if (fall(doubles, rows) > AT_POLE) {
      throw new InputException(
          "s and N are at a pole of the matrix: the clamped member vibrates or buckles there;"
              + " move them, or use --digits to evaluate at exactly the typed values");
    }
    return precise(doubles, rows, DOUBLE_DIGITS);
  }

  /** To a number of digits, at exactly the given values. */
  public static ElementMatrix of(Element element, Point point, int digits) {
    return precise(
        new StiffnessInDoubles(element, point),
        PreciseStiffness.of(element, point, digits),
        digits);
  }

  private static ElementMatrix precise(
      StiffnessInDoubles doubles, List<List<ComplexBall>> rows, int digits) {
    Function<ComplexBall, Entry> entry =
        z -> new Entry(decimal(z.re(), digits), decimal(z.im(), digits));
    return new ElementMatrix(
        rows.stream().map(row -> row.stream().map(entry).toList()).toList(),
        fall(doubles, rows) > NEAR_POLE
            ? List.of(
                "s and N are very near a pole, so the matrix is sensitive to their last digits")
            : List.of(),
        CheckedValues.difference(doubles, rows).orElse(null));
  }

  private static double fall(StiffnessInDoubles doubles, List<List<ComplexBall>> rows) {
    double here =
        rows.stream()
            .flatMap(List::stream)
            .mapToDouble(entry -> entry.toComplex().abs())
            .max()
            .orElseThrow();
    return here / StiffnessInDoubles.largest(doubles.stretched(ASIDE));
  }

  private static List<List<Entry>> entries(List<List<Complex>> rows) {
    Function<Complex, Entry> entry =
        z -> new Entry(BigDecimal.valueOf(z.re()), BigDecimal.valueOf(z.im()));
    return rows.stream().map(row -> row.stream().map(entry).toList()).toList();
  }

  /** With every asked digit, trailing zeros too. */
  private static BigDecimal decimal(Ball part, int digits) {
    BigDecimal value = part.toBigDecimal(digits);
    return value.signum() == 0
        ? BigDecimal.ZERO
        : value.setScale(value.scale() + digits - value.precision());
  }
}
