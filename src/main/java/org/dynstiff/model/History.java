package org.dynstiff.model;

/** How a load varies in time, from t = 0 on. */
public sealed interface History {
  History STEP = new Polyline(new double[] {0}, new double[] {1});
  History IMPULSE = new Impulse();

  /** A unit impulse at t = 0. */
  final class Impulse implements History {
    private Impulse() {}
  }

  /** sin(omega t) until the time {@code until}, which is infinite or half a period. */
  record Sine(double omega, double until) implements History {}

  /**
   * Straight lines between points: zero before the first, and the last value after the last. Two
   * points at one time make a jump.
   */
  final class Polyline implements History {
    private final double[] times;
    private final double[] values;

    /** The times must not fall. */
    public Polyline(double[] times, double[] values) {
      this.times = times.clone();
      this.values = values.clone();
    }

    public int size() {
      return times.length;
    }

    public double time(int point) {
      return times[point];
    }

    public double value(int point) {
      return values[point];
    }
  }
}
