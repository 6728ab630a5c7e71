package org.dynstiff.analysis;

import java.util.List;
import org.dynstiff.input.InputException;
import org.dynstiff.numeric.Workers;

/** The lowest natural frequencies or buckling factors, each as often as it is repeated. */
public record Modes(List<Mode> modes, List<String> warnings) {
  public static final int MOST_MODES = 10_000;

  public Modes {
    modes = List.copyOf(modes);
    warnings = List.copyOf(warnings);
  }

  /**
   * Which modes to find.
   *
   * @param count at most this many
   * @param limit only those up to this circular frequency or factor; may be infinite
   * @param points the number of points along each member in a shape; 0 for no shapes
   */
  public record Request(int count, double limit, int points, int threads) {
    public Request {
      if (count < 1 || count > MOST_MODES) {
        throw new InputException(
            "a count of %d modes is out of range; ask for 1 to the limit of %d"
                .formatted(count, MOST_MODES));
      }
      if (!(limit > 0)) {
        throw new InputException("the highest frequency must be positive");
      }
    }

    /** The lowest modes, without shapes. */
    public static Request lowest(int count) {
      return new Request(count, Double.POSITIVE_INFINITY, 0, Workers.ALL_THREADS);
    }
  }

  /** The frequencies or factors alone. */
  public double[] values() {
    return modes.stream().mapToDouble(Mode::value).toArray();
  }
}
