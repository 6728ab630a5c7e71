package org.dynstiff.report.plot;

/** An axis with its label. Its range follows the data. */
public record Axis(String label, boolean logarithmic) {
  public static Axis linear(String label) {
    return new Axis(label, false);
  }

  public static Axis log(String label) {
    return new Axis(label, true);
  }
}
