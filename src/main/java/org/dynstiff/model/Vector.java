package org.dynstiff.model;

/** A position or direction in space. */
public record Vector(double x, double y, double z) {
  public static final Vector ZERO = new Vector(0, 0, 0);

  /** The unit vector along global axis 0, 1 or 2. */
  public static Vector axis(int index) {
    return new Vector(index == 0 ? 1 : 0, index == 1 ? 1 : 0, index == 2 ? 1 : 0);
  }

  public double component(int index) {
    return index == 0 ? x : index == 1 ? y : z;
  }

  public Vector plus(Vector other) {
    return new Vector(x + other.x, y + other.y, z + other.z);
  }

  public Vector minus(Vector other) {
    return plus(other.times(-1));
  }

  public Vector times(double factor) {
    return new Vector(x * factor, y * factor, z * factor);
  }

  public double dot(Vector other) {
    return x * other.x + y * other.y + z * other.z;
  }

  public Vector cross(Vector other) {
    return new Vector(
        y * other.z - z * other.y, z * other.x - x * other.z, x * other.y - y * other.x);
  }

  public double length() {
    return Math.sqrt(dot(this));
  }

  public Vector unit() {
    double length = length();
    return new Vector(x / length, y / length, z / length);
  }

  /** The part at right angles to a unit vector. */
  public Vector across(Vector unit) {
    return minus(unit.times(dot(unit)));
  }
}
