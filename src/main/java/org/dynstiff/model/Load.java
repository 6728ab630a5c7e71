package org.dynstiff.model;

import org.dynstiff.element.exact.Profile;
import org.dynstiff.input.Location;

/** One action on the structure. Only a transient analysis looks at its history. */
public sealed interface Load {
  History history();

  Location where();

  /** A force or moment on a joint, in a global freedom. */
  record Nodal(Joint joint, Freedom freedom, double value, History history, Location where)
      implements Load {}

  /** A prescribed displacement of a supported freedom. */
  record Motion(Joint joint, Freedom freedom, double value, History history, Location where)
      implements Load {}

  /** A force or moment in a local freedom, at x/L = {@code at}. */
  record Concentrated(
      Member member, double at, Freedom freedom, double value, History history, Location where)
      implements Load {}

  /** A force or moment per length in a local freedom, of {@code value} times the shape. */
  record Distributed(
      Member member, Profile shape, Freedom freedom, double value, History history, Location where)
      implements Load {}

  /** A force on every unit of mass: gravity, or minus the acceleration of the ground. */
  record Body(Vector acceleration, History history, Location where) implements Load {}
}
