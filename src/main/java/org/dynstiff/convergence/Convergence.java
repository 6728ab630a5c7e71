package org.dynstiff.convergence;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.theory.Symbol;

/**
 * Where an element's series converges, and how far a few terms reach.
 *
 * @param radiusInN the radius in N at s = 0, for a theory whose series runs in N
 */
public record Convergence(CheckedRadius inS, OptionalDouble radiusInN, List<Validity> validity) {
  public static final List<Integer> TERMS = List.of(2, 3, 4, 5, 6);
  public static final List<Double> TOLERANCES = List.of(1e-2, 1e-3, 1e-4, 1e-6);

  /** So many terms stay within the tolerance up to the circular frequency omega. */
  public record Validity(int terms, double tolerance, double omega) {}

  public Convergence {
    validity = List.copyOf(validity);
  }

  public static Convergence of(Element element, Point point) {
    CheckedRadius inS = CheckedRadius.of(element, point);
    double radius = inS.nearest().radius();
    OptionalDouble inN =
        element.theory().expandIn().contains(Symbol.N)
            ? OptionalDouble.of(Radius.inN(element, point))
            : OptionalDouble.empty();
    if (radius == 0) {
      return new Convergence(inS, inN, List.of());
    }
    Truncation truncation = new Truncation(element, point, radius);
    List<Validity> validity = new ArrayList<>();
    for (int terms : TERMS) {
      TOLERANCES.forEach(t -> validity.add(new Validity(terms, t, truncation.validUpTo(terms, t))));
    }
    return new Convergence(inS, inN, validity);
  }

  public Singularity nearest() {
    return inS.nearest();
  }

  public OptionalDouble ratioEstimate() {
    return inS.ratioEstimate();
  }

  public double radius() {
    return nearest().radius();
  }
}
