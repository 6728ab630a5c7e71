package org.dynstiff.symbolic.proof;

import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/** An open interval of the real line. A missing end is infinite. */
public record Range(@Nullable BigFraction low, @Nullable BigFraction high) {
  public static final Range REAL = new Range(null, null);
  public static final Range POSITIVE = new Range(BigFraction.ZERO, null);

  public boolean contains(BigFraction value) {
    return (low == null || value.compareTo(low) > 0) && (high == null || value.compareTo(high) < 0);
  }

  public boolean isPositive() {
    return low != null && low.getNumerator().signum() >= 0;
  }
}
