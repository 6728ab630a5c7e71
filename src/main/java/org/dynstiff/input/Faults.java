package org.dynstiff.input;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;

/** Collects the faults of a file, so that its author learns of several at once. */
public final class Faults {
  /** After this many, more of the same would only hide the first. */
  private static final int MOST = 20;

  private final List<InputException> found = new ArrayList<>();

  public void add(InputException fault) {
    if (found.stream().noneMatch(f -> String.valueOf(f.getMessage()).equals(fault.getMessage()))) {
      found.add(fault);
    }
    if (found.size() >= MOST) {
      throwIfAny();
    }
  }

  /** Runs a step, noting its fault instead of stopping. */
  public void attempt(Runnable step) {
    read(
        () -> {
          step.run();
          return true;
        });
  }

  /** The step's value, or nothing if it has a fault, which is noted. */
  public <T> Optional<T> read(Supplier<T> step) {
    try {
      return Optional.of(step.get());
    } catch (InputException fault) {
      if (found.size() >= MOST) {
        throw fault;
      }
      add(fault);
      return Optional.empty();
    }
  }

  public void throwIfAny() {
    if (!found.isEmpty()) {
      throw new InputException(found);
    }
  }
}
