package org.dynstiff.input;

import java.math.BigDecimal;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.jspecify.annotations.Nullable;

/**
 * A value in a YAML or JSON file. Scalars stay as they were typed until a reader asks for a type,
 * so N is no boolean and 18.60 keeps its zero. Each accessor refuses with the file and the line.
 */
public final class Node {
  /** What a node holds. */
  enum Shape {
    SCALAR("a single value"),
    NULL("null"),
    LIST("a list, as in [a, b]"),
    MAP("keys with values, as in {key: value}");

    private final String description;

    Shape(String description) {
      this.description = description;
    }
  }

  /** The key whose value is a program's code, in which blanks count. */
  static final String VERBATIM = "text";

  /** Longer text is cut when a message quotes it. */
  private static final int MOST_QUOTED = 60;

  private final String file;
  private final int line;
  private final String key;
  private final Shape shape;
  private final String text;
  private final List<Node> children;

  Node(String file, int line, String key, Shape shape, String text, List<Node> children) {
    this.file = file;
    this.line = line;
    this.key = key;
    this.shape = shape;
    this.text = text;
    this.children = List.copyOf(children);
  }

  /** The same value under another key, for an alias. */
  Node as(String otherKey) {
    return new Node(file, line, otherKey, shape, text, children);
  }

  public Location location() {
    return new Location(file, line);
  }

  /** The key that holds this value. An item of a list has the list's key. */
  public String key() {
    return key;
  }

  public InputException fault(String causeAndRemedy) {
    return new InputException(location(), causeAndRemedy);
  }

  /** Runs a check that knows no file, and gives its fault this node's place. */
  public <T> T locate(Supplier<T> step) {
    try {
      return step.get();
    } catch (InputException fault) {
      String message = String.valueOf(fault.getMessage());
      throw message.startsWith(file + ":") ? fault : fault(message);
    }
  }

  public boolean isScalar() {
    return shape == Shape.SCALAR || isNull();
  }

  public boolean isList() {
    return shape == Shape.LIST;
  }

  public boolean isMap() {
    return shape == Shape.MAP;
  }

  /** Whether the value is null, which says that it is left out. */
  public boolean isNull() {
    return shape == Shape.NULL;
  }

  /** Whether nothing follows the key, or only null. */
  public boolean isBlank() {
    return isScalar() && text.isEmpty();
  }

  /** The scalar as typed, without surrounding spaces. It is never empty. */
  public String text() {
    if (isBlank()) {
      throw fault(name() + " has no value; give it one");
    }
    require(Shape.SCALAR);
    return text.strip();
  }

  /** The same with its tabs and its first line's indent, under the key that keeps them. */
  public String verbatim() {
    return text().isEmpty() ? "" : text;
  }

  /** The choice that the scalar names, in any letter case. */
  public String keyword(Collection<String> choices) {
    String choice = match(text(), choices);
    if (choice == null) {
      throw fault(name() + " cannot be " + quote(text) + "; " + Spelling.remedy(text, choices));
    }
    return choice;
  }

  public boolean bool() {
    return List.of("true", "yes").contains(keyword(List.of("true", "false", "yes", "no")));
  }

  /** The number exactly; 3/2 is allowed. */
  public BigFraction fraction() {
    return Numbers.fraction(text()).orElseThrow(this::notNumber);
  }

  /** A finite number; 3/2 is allowed. */
  public double number() {
    BigDecimal decimal = Numbers.decimal(text()).orElse(null);
    double value = decimal != null ? decimal.doubleValue() : Numbers.toDouble(fraction());
    if (!Double.isFinite(value) || value == 0 && fraction().getNumerator().signum() != 0) {
      throw fault(name() + " = " + quote(text) + " is outside the range of a double; change units");
    }
    return value;
  }

  public double positive() {
    double value = number();
    if (value <= 0) {
      throw fault(name() + " is " + text + "; it must be positive");
    }
    return value;
  }

  public double notNegative() {
    double value = number();
    if (value < 0) {
      throw fault(name() + " is " + text + "; it must not be negative");
    }
    return value;
  }

  public int integer(int least, int most) {
    double value = number();
    if (value != Math.rint(value) || value < least || value > most) {
      throw fault(
          name()
              + " is "
              + text
              + "; use a whole number from "
              + least
              + " to the limit of "
              + most);
    }
    return (int) value;
  }

  /** The items of a list. A key with nothing after it is an empty list. */
  public List<Node> list() {
    if (!isBlank()) {
      require(Shape.LIST);
    }
    return children;
  }

  /** The items of a list, of which a single one may stand without its brackets. */
  public List<Node> items() {
    return isScalar() && !isBlank() ? List.of(this) : list();
  }

  /** The values of a map whose keys are the user's own names, in order; see {@link #key}. */
  public List<Node> entries() {
    if (!isBlank()) {
      require(Shape.MAP);
    }
    return children;
  }

  /** A map whose keys must be among those allowed, in any letter case. Nulls are left out. */
  public Fields fields(String... allowed) {
    return fields(List.of(allowed));
  }

  public Fields fields(Collection<String> allowed) {
    Faults faults = new Faults();
    Fields fields = fields(allowed, faults);
    faults.throwIfAny();
    return fields;
  }

  /** The same, but an unknown key is only noted, so that reading can go on. */
  public Fields fields(Collection<String> allowed, Faults faults) {
    Map<String, Node> values = new LinkedHashMap<>();
    for (Node child : entries()) {
      String known = match(child.key, allowed);
      if (known == null) {
        faults.add(
            child.fault(
                "unknown key " + quote(child.key) + "; " + Spelling.remedy(child.key, allowed)));
      } else if (!child.isNull() && values.putIfAbsent(known, child) != null) {
        faults.add(child.fault("the key '" + known + "' is repeated; keep one"));
      }
    }
    return new Fields(this, values);
  }

  private static @Nullable String match(String typed, Collection<String> choices) {
    if (choices.contains(typed)) {
      return typed;
    }
    List<String> alike = choices.stream().filter(typed::equalsIgnoreCase).toList();
    return alike.size() == 1 ? alike.get(0) : null;
  }

  private void require(Shape wanted) {
    if (shape != wanted) {
      throw fault(name() + " must be " + wanted.description);
    }
  }

  private InputException notNumber() {
    return fault(name() + " = " + quote(text) + " is not a number; " + Numbers.remedy(text));
  }

  private String name() {
    return key.isEmpty() ? "the file's content" : quote(key);
  }

  /** Quotes a user's text for a message: on one line, and cut if it is long. */
  public static String quote(String typed) {
    String head = typed.length() > MOST_QUOTED ? typed.substring(0, MOST_QUOTED) + "..." : typed;
    return "'" + head.replaceAll("\\p{Cntrl}", " ") + "'";
  }
}
