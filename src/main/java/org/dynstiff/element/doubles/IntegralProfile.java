package org.dynstiff.element.doubles;

import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.dynstiff.numeric.Chebyshev;
import org.dynstiff.numeric.RealSeries;
import org.dynstiff.theory.MemberIntegral;

/**
 * The integral of a profile from one end to a section. It is summed from that end, so it keeps its
 * digits where it vanishes there.
 */
final class IntegralProfile implements Profile {
  /** A cell is halved until its integrand is a polynomial to this share, or it is this narrow. */
  private static final double TOLERANCE = 1e-14;

  private static final double NARROWEST = 0x1p-40;
  private static final int MOST_CELLS = 50_000;

  private final Profile integrand;
  private final double length;
  private final boolean fromB;

  /** The integral up to each break, by the break's distance from the starting end, over L. */
  private final NavigableMap<Double, Double> sums = new TreeMap<>(Map.of(0.0, 0.0));

  private IntegralProfile(Profile integrand, double length, boolean fromB, List<Double> knots) {
    this.integrand = integrand;
    this.length = length;
    this.fromB = fromB;
    Stream.concat(knots.stream().map(t -> fromB ? 1 - t : t).sorted(), Stream.of(1.0))
        .forEach(this::extend);
  }

  /** The knots bound cells on which the integrand is resolved. */
  static Profile of(
      Profile integrand, double length, MemberIntegral.Span span, List<Double> knots) {
    Profile profile =
        new IntegralProfile(integrand, length, span == MemberIntegral.Span.AFTER, knots);
    return span == MemberIntegral.Span.WHOLE ? Profile.constant(profile.at(1)) : profile;
  }

  private void extend(double to) {
    double from = sums.lastKey();
    double[] values = samples(from, to);
    double allowed = TOLERANCE * RealSeries.largest(values) / (to - from);
    if (to - from > NARROWEST
        && sums.size() < MOST_CELLS
        && Chebyshev.fit(values, allowed) == null) {
      extend((from + to) / 2);
      extend(to);
    } else {
      sums.put(to, upTo(to));
    }
  }

  private double[] samples(double from, double to) {
    return Chebyshev.sample(
        x -> {
          double distance = from + (to - from) * (1 + x) / 2;
          return fromB
              ? integrand.at(1 - distance, distance)
              : integrand.at(distance, 1 - distance);
        });
  }

  private double upTo(double distance) {
    Map.Entry<Double, Double> known = sums.floorEntry(Math.max(0, distance));
    double width = distance - known.getKey();
    return known.getValue()
        + (width == 0 ? 0 : width * length * Chebyshev.mean(samples(known.getKey(), distance)));
  }

  @Override
  public double at(double t, double rest) {
    return upTo(fromB ? rest : t);
  }
}
