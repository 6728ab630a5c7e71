package org.dynstiff.program.interpreter;

import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.stream.Collectors;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Location;
import org.dynstiff.input.Node;
import org.dynstiff.program.syntax.SourceText;

/**
 * The result rests on something that the reading could not follow. It names all inputs that are
 * missing.
 */
public final class RefusedCodeException extends InputException {
  private static final long serialVersionUID = 1L;

  /** What programs often call a symbol, in lower case and without underscores. */
  private static final Map<String, String> USUAL_NAMES =
      Map.of(
          "L", "l|le|el|xl|len|length|span|ell|h",
          "A", "a|area|ar|ax",
          "E", "e|young|youngs|youngsmodulus|modulus|emod|ym",
          "G", "g|shearmodulus|gmod",
          "I", "i|inertia|iz|izz|i1|i33|moi",
          "Iy", "iyy|i2|i22",
          "Iz", "izz|i1|i33",
          "J", "jx|ix|it|torsion",
          "rho", "density|dens|den|ro",
          "As", "sheararea|av|avy|ash");

  private final boolean unreadable;

  private RefusedCodeException(Location where, String causeAndRemedy, boolean unreadable) {
    super(where, causeAndRemedy);
    this.unreadable = unreadable;
  }

  /** Whether the text fits no grammar of its language, and so may be in another. */
  public boolean isUnreadable() {
    return unreadable;
  }

  static RefusedCodeException of(Unknown cause, SourceText source, ProgramInputs inputs) {
    List<String> missing = cause.missing();
    String reason = cause.reason();
    if (reason.isEmpty()) {
      List<String> quoted = missing.stream().map(Node::quote).toList();
      reason =
          missing.size() == 1
              ? "nothing says what " + quoted.get(0) + " is; name it under let"
              : "nothing says what %s and %s are; name them under let"
                  .formatted(
                      String.join(", ", quoted.subList(0, quoted.size() - 1)),
                      quoted.get(quoted.size() - 1));
    }
    String completion =
        missing.stream()
            .map(
                name ->
                    (name.matches("[\\p{L}_][\\p{L}\\d_.]*")
                            ? name
                            : '"' + name.replace("\\", "\\\\").replace("\"", "\\\"") + '"')
                        + ": "
                        + likely(name, inputs.symbols()).orElse("?"))
            .collect(
                Collectors.joining(", ", ". To complete the claim, check and add let: {", "}"));
    return new RefusedCodeException(
        source.location(cause.span()),
        reason + (missing.isEmpty() ? "" : completion),
        reason.contains(Unknown.UNREADABLE));
  }

  /** A symbol by one of its usual names, or a product of symbols such as EI. */
  static Optional<String> likely(String path, Set<String> symbols) {
    String name =
        path.replace("()", "")
            .replaceFirst(".*\\.", "")
            .replace("_", "")
            .replaceFirst("^(get|give)(?=.)", "");
    return symbols.stream()
        .filter(
            symbol -> symbol.equals(name) || (name.length() > 1 && symbol.equalsIgnoreCase(name)))
        .findFirst()
        .or(
            () ->
                symbols.stream()
                    .filter(
                        symbol ->
                            name.toLowerCase(Locale.ROOT)
                                .matches(USUAL_NAMES.getOrDefault(symbol, "(?!)")))
                    .findFirst())
        .or(
            () ->
                symbols.stream()
                    .flatMap(
                        first ->
                            symbols.stream()
                                .filter(
                                    second ->
                                        first.matches("E|G|rho")
                                            && second.matches("[AIJ].*")
                                            && name.equalsIgnoreCase(first + second))
                                .map(second -> first + "*" + second))
                    .findFirst());
  }
}
