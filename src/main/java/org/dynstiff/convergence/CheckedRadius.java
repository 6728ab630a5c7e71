package org.dynstiff.convergence;

import java.util.Locale;
import java.util.Optional;
import java.util.OptionalDouble;
import org.apache.commons.math3.exception.MaxCountExceededException;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.input.InputException;
import org.jspecify.annotations.Nullable;

/**
 * The nearest singularity, held against the ratio test.
 *
 * @param ratioEstimate the radius as the ratios of the coefficients give it, if they can be had
 * @param difference in what the routes differ, which the uncertainty then covers; null if they
 *     agree
 */
public record CheckedRadius(
    Singularity nearest, OptionalDouble ratioEstimate, @Nullable String difference) {
  /** The ratios give a lone pole to far better than this share. */
  private static final double AGREEMENT = 1e-6;

  /** With poles close together, or where they gather, 80 terms leave the ratios this far off. */
  private static final double CROWDED = 0.1;

  private static final double GATHERED = 0.25;

  /** Zeros of B are counted on circles this far inside and outside the radius. */
  private static final double BESIDE = 1e-5;

  public static CheckedRadius of(Element element, Point point) {
    Singularity found = Radius.inS(element, point);
    if (found.radius() == 0) {
      return new CheckedRadius(found, OptionalDouble.empty(), null);
    }
    LocalSystem system = new LocalSystem(element, point);
    // A power of two only scales the coefficients, and cannot pass the counted radius on.
    OptionalDouble ratio =
        RatioTest.estimate(system, Math.scalb(1.0, Math.getExponent(found.radius())));
    if (ratio.isEmpty() || isBorneOut(found, ratio.getAsDouble(), system)) {
      return new CheckedRadius(found, ratio, null);
    }
    // The count sees only real frequencies, and a mass that is not definite has others.
    Optional<Singularity> other =
        byZeros(element, point)
            .filter(zero -> Math.abs(ratio.getAsDouble() / zero.radius() - 1) <= CROWDED / 2);
    if (other.isPresent() && !isGathering(other.get())) {
      Singularity zero = other.get();
      return new CheckedRadius(
          new Singularity(zero.place(), zero.kind(), found.uncertainty()), ratio, null);
    }
    double gap = Math.abs(ratio.getAsDouble() / found.radius() - 1);
    return new CheckedRadius(
        new Singularity(found.place(), found.kind(), Math.max(gap, found.uncertainty())),
        ratio,
        String.format(
            Locale.ROOT,
            "the count of zeros gives the radius %.6g and the ratio test %.6g, so neither is vouched for",
            found.radius(),
            ratio.getAsDouble()));
  }

  private static Optional<Singularity> byZeros(Element element, Point point) {
    try {
      return Optional.of(Radius.byZeros(element, point));
    } catch (InputException tooDense) {
      return Optional.empty();
    }
  }

  private static boolean isGathering(Singularity found) {
    return found.kind() == Singularity.Kind.GATHERING
        || found.kind() == Singularity.Kind.RELAXATION;
  }

  /** Where the ratios are only near, B must have its first zero between two circles. */
  private static boolean isBorneOut(Singularity found, double ratio, LocalSystem system) {
    double gap = Math.abs(ratio / found.radius() - 1);
    if (gap <= Math.max(isGathering(found) ? GATHERED : AGREEMENT, 2 * found.uncertainty())) {
      return true;
    }
    ZeroCount zeros = new ZeroCount(system);
    try {
      return gap <= CROWDED
          && zeros.inside(found.radius() * (1 - BESIDE)) == 0
          && zeros.inside(found.radius() * (1 + BESIDE)) > 0;
    } catch (MaxCountExceededException tooDense) {
      return false;
    }
  }
}
