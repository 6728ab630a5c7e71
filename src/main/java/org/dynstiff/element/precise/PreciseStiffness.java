package org.dynstiff.element.precise;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntFunction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * S(s, N) to any number of digits. It is an independent witness of the route in doubles: it fits no
 * polynomials and uses no closed form.
 */
public final class PreciseStiffness {
  public static final int MOST_DIGITS = 1000;

  private static final double BITS_PER_DIGIT = Math.log(10) / Math.log(2);
  private static final int GUARD_BITS = 48;

  /** Only a pole, or an input of thousands of digits beside one, could use up this many. */
  private static final int MOST_GUARD_BITS = 1 << 14;

  private PreciseStiffness() {}

  /**
   * The rows of S. The working precision rises until two runs agree, so that each entry is right to
   * {@code digits} digits of its own modulus.
   */
  public static List<List<ComplexBall>> of(Element element, Point point, int digits) {
    return of(element, point, digits, StepPlan.MOST_STEPS);
  }

  /** The same, or an {@link OutOfReachException} if it takes more than so many steps. */
  public static List<List<ComplexBall>> of(
      Element element, Point point, int digits, int mostSteps) {
    return refined(
        element,
        point,
        digits,
        bits -> new MemberSweep(element.at(point), point, bits, mostSteps).stiffness());
  }

  /** The same for any sweep along the member. */
  static List<List<ComplexBall>> refined(
      Element element, Point point, int digits, IntFunction<BigMatrix> sweep) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InputException(
          "%d digits is out of range; ask for 1 to %d".formatted(digits, MOST_DIGITS));
    }
    element
        .theory()
        .checkDamping(!Rationals.isZero(point.kelvin()), !Rationals.isZero(point.viscous()));
    int wanted = (int) Math.ceil((digits + 1) * BITS_PER_DIGIT);
    BigMatrix previous = null;
    for (int guard = GUARD_BITS; guard <= MOST_GUARD_BITS; guard *= 2) {
      BigMatrix current = attempt(sweep, wanted + guard);
      List<List<ComplexBall>> rows =
          previous == null || current == null ? null : agreed(previous, current, wanted);
      if (rows != null) {
        return rows;
      }
      previous = current;
    }
    throw new InputException(
        "s is at a pole of the matrix, a natural frequency of the clamped member; move s");
  }

  /** Null if rounding wiped out a pivot, which more bits will mend. */
  private static @Nullable BigMatrix attempt(IntFunction<BigMatrix> sweep, int bits) {
    try {
      return sweep.apply(bits);
    } catch (NoValueException none) {
      if (none.isDefinite()) {
        throw new InputException(
            "a coefficient has no value: " + none.getMessage() + "; check the values");
      }
      return null;
    }
  }

  /** The rows as balls; null unless two runs agree. */
  private static @Nullable List<List<ComplexBall>> agreed(
      BigMatrix first, BigMatrix second, int bits) {
    List<List<ComplexBall>> rows = new ArrayList<>();
    for (int i = 0; i < first.size(); i++) {
      List<ComplexBall> row = new ArrayList<>();
      for (int j = 0; j < first.size(); j++) {
        BigComplex entry = second.at(i, j);
        // An entry that underflows beside the diagonal ends the search, as it may be exactly zero.
        int floor = (second.at(i, i).scale() + second.at(j, j).scale()) / 2 - 5 * bits;
        BigComplex change = first.at(i, j).minus(entry);
        ComplexBall value = entry.toBall(bits);
        if (change.isZero() || change.scale() <= entry.scale() - bits) {
          row.add(value);
        } else if (change.scale() <= floor) {
          row.add(value.widened(floor, value.isReal()));
        } else {
          return null;
        }
      }
      rows.add(List.copyOf(row));
    }
    return List.copyOf(rows);
  }
}
