package org.dynstiff.model;

import org.jspecify.annotations.Nullable;

/**
 * A spring, dashpot or point inertia in one global freedom.
 *
 * @param other the second joint of a spring or dashpot; null for one that goes to ground
 */
public record Attachment(
    Kind kind, Joint joint, @Nullable Joint other, Freedom freedom, double value) {
  /** The kinds, in the order of the power of s that multiplies them. */
  public enum Kind {
    SPRING,
    DASHPOT,
    MASS
  }
}
