package org.dynstiff.element;

import java.util.List;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Spelling;

/** The register of theories. */
public final class Theories {
  public static final List<Theory> ALL =
      List.of(Rods.BAR, Rods.SHAFT, EulerBernoulli.BEAM, Timoshenko.BEAM);

  private Theories() {}

  /** Finds a theory by name, in any letter case. */
  public static Theory named(String name) {
    for (Theory theory : ALL) {
      if (theory.name().equalsIgnoreCase(name.strip())) {
        return theory;
      }
    }
    List<String> names = ALL.stream().map(Theory::name).toList();
    throw new InputException("unknown element '" + name + "'; " + Spelling.remedy(name, names));
  }

  /** The same theory without rotary inertia. */
  public static Theory withoutRotaryInertia(Theory theory) {
    if (!theory.name().equals(Timoshenko.BEAM.name())) {
      throw new InputException(
          "a " + theory.name() + " has no rotary inertia to leave out; remove the option");
    }
    return Timoshenko.WITHOUT_ROTARY_INERTIA;
  }
}
