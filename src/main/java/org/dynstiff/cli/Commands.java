package org.dynstiff.cli;

import java.util.List;
import java.util.Locale;
import java.util.Optional;

/** The register of commands. Each is loaded only when needed, which shortens the start. */
final class Commands {
  static final List<String> NAMES =
      List.of(
          "derive",
          "matrix",
          "radius",
          "table",
          "audit",
          "check",
          "static",
          "modes",
          "buckling",
          "harmonic",
          "transient",
          "regenerate",
          "example",
          "completion");

  private Commands() {}

  /** The command "modes" is the class ModesCommand. */
  static Optional<Class<?>> named(String name) {
    String type = name.substring(0, 1).toUpperCase(Locale.ROOT) + name.substring(1) + "Command";
    try {
      return Optional.of(Class.forName("org.dynstiff.cli." + type));
    } catch (ClassNotFoundException e) {
      return Optional.empty();
    }
  }
}
