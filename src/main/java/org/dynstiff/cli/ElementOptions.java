package org.dynstiff.cli;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Theories;
import org.dynstiff.element.Theory;
import org.dynstiff.input.Assignments;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The options that name an element and give values to its symbols. */
final class ElementOptions {
  @Parameters(index = "0", paramLabel = "ELEMENT", description = "bar, shaft, beam or timoshenko.")
  private String type;

  @Option(
      names = "--m",
      paramLabel = "M",
      description =
          "Shape factor of the taper, such as 1 or 3/2. Without it the element is uniform.")
  private @Nullable String m;

  @Option(
      names = "--powers",
      paramLabel = "A=1,I=1",
      description = "A power of xi for each section property.")
  private String powers = "";

  @Option(
      names = "--rotary",
      arity = "0..1",
      fallbackValue = "true",
      paramLabel = "true|false",
      description = "Whether a timoshenko beam has rotary inertia. Default: true.")
  private boolean rotary = true;

  @Option(names = "--no-rotary", description = "The same as --rotary false.")
  private boolean noRotary;

  @Option(names = "--at", paramLabel = "NAME=VALUE,...", description = "Values for symbols.")
  private List<String> at = new ArrayList<>();

  Element element() {
    return element(Optional.empty());
  }

  /** The element with a shape factor that a range gives. */
  Element element(Optional<String> ranged) {
    if (ranged.isPresent() && m != null) {
      throw new InputException("m is given twice; keep one");
    }
    String shape = ranged.orElse(m);
    Theory theory = Theories.named(type);
    Map<String, BigFraction> given = new LinkedHashMap<>();
    Assignments.split(powers).forEach((name, text) -> given.put(name, power(name, text)));
    return Element.of(
        rotary && !noRotary ? theory : Theories.withoutRotaryInertia(theory),
        shape == null ? null : power("m", shape),
        given);
  }

  /** The values of every {@code --at}, by name. */
  Map<String, ExactComplex> values() {
    return Assignments.parse(String.join(",", at));
  }

  /** The same as typed, for a command that also takes formulas. */
  Map<String, String> typedValues() {
    return Assignments.split(String.join(",", at));
  }

  private static BigFraction power(String name, String text) {
    return Numbers.fraction(text)
        .orElseThrow(
            () ->
                new InputException(
                    name + " = '" + text + "' is not a number; write 1, 1.5 or 3/2"));
  }
}
