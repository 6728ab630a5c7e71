package org.dynstiff.symbolic.layout;

/**
 * A unit load whose equivalent nodal loads are known.
 *
 * @param freedom the freedom of a section along which it acts, counted from 0
 */
public record NodalLoad(Kind kind, int freedom) {
  /** How the load is spread. */
  public enum Kind {
    UNIFORM,
    /** At x = xbar L. */
    POINT
  }

  public boolean isUniform() {
    return kind == Kind.UNIFORM;
  }
}
