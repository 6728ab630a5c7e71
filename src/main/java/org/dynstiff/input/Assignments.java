package org.dynstiff.input;

import java.util.LinkedHashMap;
import java.util.Map;

/** Lists such as {@code r=1/2,L=2,s=1+4i}. */
public final class Assignments {
  private Assignments() {}

  /** The text after each name, in the order given. */
  public static Map<String, String> split(String text) {
    Map<String, String> values = new LinkedHashMap<>();
    for (String item : text.split(",", -1)) {
      if (item.isBlank()) {
        continue;
      }
      String[] sides = item.split("=", -1);
      if (sides.length != 2 || sides[0].isBlank()) {
        throw new InputException(
            "'%s' in '%s' is not name=value; write it as r=0.5,L=2, with decimal points"
                .formatted(item.strip(), text));
      }
      if (values.put(sides[0].strip(), sides[1].strip()) != null) {
        throw new InputException(sides[0].strip() + " is given twice; keep one");
      }
    }
    return values;
  }

  /** The exact value of each name, in the order given. */
  public static Map<String, ExactComplex> parse(String text) {
    Map<String, ExactComplex> values = new LinkedHashMap<>();
    split(text).forEach((name, value) -> values.put(name, number(name, value)));
    return values;
  }

  /** Reads the value of one name. */
  public static ExactComplex number(String name, String text) {
    return ExactComplex.parse(text)
        .orElseThrow(
            () ->
                new InputException(
                    "%s = '%s' is not a number; write it as 2, 1/2, 1e-3 or 1+4i"
                        .formatted(name, text)));
  }
}
