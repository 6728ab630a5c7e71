package org.dynstiff.program.language;

import java.math.BigInteger;
import java.util.Collections;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The type of a number, or of what holds one. Arithmetic gives the later of two types. */
public enum NumberType {
  BOOLEAN(0, 1),
  /** Any narrow integer that may have no sign. */
  BYTE(0, Byte.MAX_VALUE),
  SMALL(Byte.MIN_VALUE, Byte.MAX_VALUE),
  INTEGER(Integer.MIN_VALUE, Integer.MAX_VALUE),
  LONG(Long.MIN_VALUE, Long.MAX_VALUE),
  /** A negative one has wrapped round, and is right again only in a signed integer. */
  UNSIGNED(Integer.MIN_VALUE, Integer.MAX_VALUE),
  /** Python's integers. */
  UNBOUNDED,
  /** A whole number, of which it is not known whether it is an integer or a real. */
  DOUBTFUL,
  SINGLE,
  REAL,
  COMPLEX,
  /** A variable that holds whatever it is given. */
  ANY,
  /** A variable whose declaration is not in sight. */
  UNSEEN;

  private final @Nullable BigInteger least;
  private final @Nullable BigInteger most;

  NumberType() {
    least = null;
    most = null;
  }

  NumberType(long least, long most) {
    this.least = BigInteger.valueOf(least);
    this.most = BigInteger.valueOf(most);
  }

  public boolean isInteger() {
    return compareTo(UNBOUNDED) <= 0;
  }

  public boolean isFloating() {
    return this == SINGLE || this == REAL || this == COMPLEX;
  }

  /** Whether every type of this kind has room for a whole number. */
  public boolean holds(BigInteger value) {
    return least == null
        || most == null
        || (value.compareTo(least) >= 0 && value.compareTo(most) <= 0);
  }

  /** The type of a sum. */
  public NumberType with(NumberType other) {
    return Collections.max(List.of(this, other, INTEGER));
  }
}
