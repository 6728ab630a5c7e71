package org.dynstiff.symbolic;

import org.dynstiff.element.Element;
import org.dynstiff.formula.Rationals;
import org.dynstiff.input.InputException;

/** The highest order derived for each kind of element. Past it, formulas run to many megabytes. */
public final class OrderLimit {
  private OrderLimit() {}

  public static int of(Element element) {
    boolean rod = element.theory().freedoms() == 1;
    boolean ratios = !element.theory().ratios().isEmpty();
    if (!element.isTapered()) {
      return rod ? 200 : ratios ? 12 : 30;
    }
    boolean whole = element.powers().values().stream().allMatch(Rationals::isWhole);
    boolean usual =
        whole && element.shapeFactor().filter(m -> Math.abs(m.intValue()) <= 2).isPresent();
    if (rod) {
      return usual ? 60 : 20;
    }
    return ratios ? usual ? 4 : 3 : usual ? 8 : 4;
  }

  /** The order that is derived when none is asked for. */
  public static int usual(Element element) {
    return element.isTapered() && element.theory().freedoms() > 1 ? 2 : 3;
  }

  public static void check(Element element, int order) {
    if (order < 0 || order > of(element)) {
      throw new InputException(
          "order %d is outside the limits for the %s; use 0 to %d"
              .formatted(order, element, of(element)));
    }
  }
}
