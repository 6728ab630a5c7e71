package org.dynstiff.audit.claim;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Theories;
import org.dynstiff.element.Theory;
import org.dynstiff.input.Faults;
import org.dynstiff.input.Fields;
import org.dynstiff.input.Node;
import org.dynstiff.input.Numbers;
import org.dynstiff.symbolic.proof.Range;

/** Reads the keys that a file and a claim share: element, let, at and range. */
final class ContextReader {
  static final List<String> ELEMENT_KEYS = List.of("type", "m", "powers", "rotary");

  private ContextReader() {}

  /** Empty if a fault was noted, in which case the formulas would only give false alarms. */
  static Optional<Context> read(Context outer, Fields fields, Faults faults) {
    List<UnaryOperator<Context>> steps = new ArrayList<>();
    fields
        .optional("element")
        .ifPresent(node -> steps.add(context -> context.withElement(element(node))));
    for (Node node : entries(fields, "let")) {
      steps.add(context -> context.withAbbreviation(node.key(), Typed.of(node)));
    }
    for (Node node : entries(fields, "at")) {
      steps.add(context -> context.withValue(node.key(), Typed.of(node)));
    }
    for (Node node : entries(fields, "range")) {
      steps.add(context -> node.locate(() -> context.withRange(node.key(), range(node))));
    }
    Context context = outer;
    boolean sound = true;
    for (UnaryOperator<Context> step : steps) {
      Context before = context;
      Optional<Context> after = faults.read(() -> step.apply(before));
      sound &= after.isPresent();
      context = after.orElse(before);
    }
    return sound ? Optional.of(context) : Optional.empty();
  }

  private static List<Node> entries(Fields fields, String key) {
    return fields.optional(key).map(Node::entries).orElse(List.of());
  }

  private static Element element(Node node) {
    if (node.isScalar()) {
      return node.locate(() -> Element.uniform(Theories.named(node.text())));
    }
    Fields fields = node.fields(ELEMENT_KEYS);
    Node type = fields.required("type");
    Theory theory = type.locate(() -> Theories.named(type.text()));
    boolean rotary = fields.optional("rotary").map(Node::bool).orElse(true);
    Map<String, BigFraction> powers = new LinkedHashMap<>();
    entries(fields, "powers").forEach(power -> powers.put(power.key(), power.fraction()));
    BigFraction m = fields.optional("m").map(Node::fraction).orElse(null);
    return node.locate(
        () -> Element.of(rotary ? theory : Theories.withoutRotaryInertia(theory), m, powers));
  }

  private static Range range(Node node) {
    List<Node> ends = node.list();
    if (ends.size() == 2) {
      BigFraction low =
          Numbers.plainMinus(ends.get(0).text()).matches("(?i)-\\.?inf")
              ? null
              : ends.get(0).fraction();
      BigFraction high = ends.get(1).text().matches("(?i)\\.?inf") ? null : ends.get(1).fraction();
      BigFraction least = Vocabulary.range(node.key()).orElse(Range.REAL).low();
      if (least != null && (low == null || low.compareTo(least) < 0)) {
        throw node.fault(
            node.key()
                + " cannot be that low; start its range at "
                + Numbers.text(least)
                + " or above");
      }
      if (low == null || high == null || low.compareTo(high) < 0) {
        return new Range(low, high);
      }
    }
    throw node.fault("a range needs a lower and then a higher end; write it as [0, 2] or [0, inf]");
  }
}
