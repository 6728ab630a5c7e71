package org.dynstiff.input;

import java.util.Collections;
import java.util.Map;
import java.util.Optional;
import java.util.Set;

/** The checked keys of one map in a file, under their proper spelling. */
public final class Fields {
  private final Node owner;
  private final Map<String, Node> values;

  Fields(Node owner, Map<String, Node> values) {
    this.owner = owner;
    this.values = values;
  }

  public Node required(String key) {
    return optional(key).orElseThrow(() -> owner.fault("the key '" + key + "' is missing; add it"));
  }

  public Optional<Node> optional(String key) {
    return Optional.ofNullable(values.get(key));
  }

  public boolean has(String key) {
    return values.containsKey(key);
  }

  /** The keys present, in the file's order. */
  public Set<String> keys() {
    return Collections.unmodifiableSet(values.keySet());
  }

  /** Refuses a file of a format that this release does not know. A file without one is format 1. */
  public void checkFormat() {
    optional("format")
        .filter(format -> format.number() != 1)
        .ifPresent(
            format -> {
              throw format.fault(
                  "this release reads format 1, not " + format.text() + "; use a newer dynstiff");
            });
  }
}
