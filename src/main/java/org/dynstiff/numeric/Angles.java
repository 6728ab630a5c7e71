package org.dynstiff.numeric;

/**
 * Circular functions from small tables, right to about two units in the last place of 1. They take
 * a fraction of the time of the JDK's, which would otherwise dominate a Bessel function.
 */
final class Angles {
  private static final int SECTORS = 64;

  /**
   * A sector's angle in two parts. The first has 33 bits, so its multiples below 2^20 are exact.
   */
  private static final double SECTOR_HEAD = 0x1.921fb544p-4;

  private static final double SECTOR_TAIL = 0x1.0b4611a626331p-38;
  private static final double LARGEST_ANGLE = 1e5;
  private static final int SLOPES = 16;
  private static final double[] SINES = new double[SECTORS];
  private static final double[] ARCTANGENTS = new double[SLOPES + 1];

  static {
    for (int k = 1; k <= SECTORS / 4; k++) {
      double sine = Math.sin(2 * Math.PI * k / SECTORS);
      SINES[k] = sine;
      SINES[SECTORS / 2 - k] = sine;
      SINES[SECTORS / 2 + k] = -sine;
      SINES[SECTORS - k] = -sine;
    }
    for (int k = 0; k <= SLOPES; k++) {
      ARCTANGENTS[k] = Math.atan((double) k / SLOPES);
    }
  }

  private Angles() {}

  /** The complex number of this modulus and angle. */
  static Complex polar(double modulus, double angle) {
    double cos;
    double sin;
    if (Math.abs(angle) < LARGEST_ANGLE) {
      double sectors = Math.rint(angle * (SECTORS / (2 * Math.PI)));
      double r = angle - sectors * SECTOR_HEAD - sectors * SECTOR_TAIL;
      double q = r * r;
      double rise = r - r * q * (1.0 / 6 - q * (1.0 / 120 - q * (1.0 / 5040)));
      double fall = q * (0.5 - q * (1.0 / 24 - q * (1.0 / 720 - q * (1.0 / 40_320))));
      double x = SINES[((int) sectors + SECTORS / 4) & (SECTORS - 1)];
      double y = SINES[(int) sectors & (SECTORS - 1)];
      cos = x - (x * fall + y * rise);
      sin = y - (y * fall - x * rise);
    } else {
      cos = Math.cos(angle);
      sin = Math.sin(angle);
    }
    return new Complex(modulus * cos, modulus * sin);
  }

  /** The angle of a point other than the origin, from -pi to pi. */
  static double of(double x, double y) {
    boolean steep = Math.abs(y) > Math.abs(x);
    double slope = Math.abs(steep ? x / y : y / x);
    int k = (int) (slope * SLOPES + 0.5);
    double r = (SLOPES * slope - k) / (SLOPES + slope * k);
    double q = r * r;
    double angle =
        ARCTANGENTS[k] + (r - r * q * (1.0 / 3 - q * (0.2 - q * (1.0 / 7 - q * (1.0 / 9)))));
    angle = steep ? Math.PI / 2 - angle : angle;
    return Math.copySign(x < 0 ? Math.PI - angle : angle, y);
  }
}
