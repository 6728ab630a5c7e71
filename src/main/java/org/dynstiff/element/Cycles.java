package org.dynstiff.element;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * The closed chains of couplings in a governing system. The product of the coefficients round a
 * chain of n couplings is the nth power of a wave number, whatever the units.
 */
public final class Cycles {
  private Cycles() {}

  /** Each chain once, as indices into {@link Theory#system()}. */
  public static List<int[]> of(Theory theory) {
    List<int[]> cycles = new ArrayList<>();
    for (int start = 0; start < theory.state().size(); start++) {
      extend(theory.system(), start, start, new int[0], cycles);
    }
    return cycles;
  }

  private static void extend(List<Coupling> system, int start, int at, int[] path, List<int[]> to) {
    for (int index = 0; index < system.size(); index++) {
      int next = system.get(index).column();
      if (system.get(index).row() != at || next < start) {
        continue;
      }
      int[] longer = Arrays.copyOf(path, path.length + 1);
      longer[path.length] = index;
      if (next == start) {
        to.add(longer);
      } else if (Arrays.stream(longer).noneMatch(step -> system.get(step).row() == next)) {
        extend(system, start, next, longer, to);
      }
    }
  }
}
