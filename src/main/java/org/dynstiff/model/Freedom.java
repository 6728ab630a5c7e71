package org.dynstiff.model;

import java.util.List;

/** A displacement along an axis or a rotation about it, with the names of its force and rate. */
public enum Freedom {
  UX("ux", "fx", "vx"),
  UY("uy", "fy", "vy"),
  UZ("uz", "fz", "vz"),
  RX("rx", "mx", "wx"),
  RY("ry", "my", "wy"),
  RZ("rz", "mz", "wz");

  public static final List<Freedom> ALL = List.of(values());

  private final String label;
  private final String force;
  private final String velocity;

  Freedom(String label, String force, String velocity) {
    this.label = label;
    this.force = force;
    this.velocity = velocity;
  }

  /** The freedoms of a model whose nodes have 1, 2 or 3 coordinates. */
  public static List<Freedom> in(int dimension) {
    return dimension == 1 ? List.of(UX, RX) : dimension == 2 ? List.of(UX, UY, RZ) : ALL;
  }

  public static Freedom of(boolean rotation, int axis) {
    return ALL.get(axis + (rotation ? 3 : 0));
  }

  public String label() {
    return label;
  }

  public String force() {
    return force;
  }

  public String velocity() {
    return velocity;
  }

  public boolean isRotation() {
    return ordinal() >= 3;
  }

  public int axis() {
    return ordinal() % 3;
  }
}
