package org.dynstiff.symbolic.proof;

import java.util.Collections;
import java.util.HashMap;
import java.util.HashSet;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dynstiff.formula.Interval;

/**
 * What is known of the symbols. Any other symbol may be any complex number.
 *
 * @param real the range of each real symbol
 * @param rightHalfPlane the complex symbols whose real part is positive
 */
public record Domain(Map<String, Interval> real, Set<String> rightHalfPlane) {
  public Domain {
    real = Collections.unmodifiableMap(new TreeMap<>(real));
    rightHalfPlane = Set.copyOf(rightHalfPlane);
  }

  /** This domain with another range for one symbol. */
  public Domain with(String name, Interval range) {
    Map<String, Interval> ranges = new HashMap<>(real);
    ranges.put(name, range);
    Set<String> complex = new HashSet<>(rightHalfPlane);
    complex.remove(name);
    return new Domain(ranges, complex);
  }

  /** This domain with nothing known of one symbol. */
  public Domain without(String name) {
    Domain onTheAxis = with(name, Interval.REAL);
    Map<String, Interval> ranges = new HashMap<>(onTheAxis.real);
    ranges.remove(name);
    return new Domain(ranges, onTheAxis.rightHalfPlane);
  }
}
