package org.dynstiff.audit.claim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.UnaryOperator;
import org.dynstiff.formula.Interval;
import org.dynstiff.input.Faults;
import org.dynstiff.input.Fields;
import org.dynstiff.input.Node;

/** Reads the keys that a file and a claim share: element, let, at and range. */
final class ContextReader {

  private ContextReader() {}

  /** Empty if a fault was noted, in which case the formulas would only give false alarms. */
  static Optional<ClaimContext> read(
      ClaimContext outer, Fields fields, Path folder, Faults faults) {
    List<UnaryOperator<ClaimContext>> steps = new ArrayList<>();
    fields
        .optional("element")
        .ifPresent(
            node -> steps.add(context -> context.withElement(ElementReader.read(node, folder))));
    for (Node node : entries(fields, "let")) {
      steps.add(
          context ->
              context.withAbbreviation(node.key(), new TypedText(flowText(node), node.location())));
    }
    for (Node node : entries(fields, "at")) {
      steps.add(context -> context.withValue(node.key(), TypedText.of(node)));
    }
    for (Node node : entries(fields, "range")) {
      steps.add(context -> node.locate(() -> context.withRange(node.key(), range(node, context))));
    }
    ClaimContext context = outer;
    boolean sound = true;
    for (UnaryOperator<ClaimContext> step : steps) {
      ClaimContext before = context;
      Optional<ClaimContext> after = faults.read(() -> step.apply(before));
      sound &= after.isPresent();
      context = after.orElse(before);
    }
    return sound ? Optional.of(context) : Optional.empty();
  }

  private static List<Node> entries(Fields fields, String key) {
    return fields.optional(key).map(Node::entries).orElse(List.of());
  }

  private static Interval range(Node node, ClaimContext context) {
    return Interval.read(node, context.words().range(node.key()).orElse(Interval.REAL));
  }

  /** A list as it would be typed on one line. */
  private static String flowText(Node node) {
    return node.isList()
        ? node.list().stream().map(ContextReader::flowText).toList().toString()
        : node.isNull() ? "None" : node.text();
  }
}
