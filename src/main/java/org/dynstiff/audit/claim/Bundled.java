package org.dynstiff.audit.claim;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Objects;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.input.Spelling;

/** The sources whose claims come with the program. */
public final class Bundled {
  public static final List<String> IDS =
      List.of("spyrakos-chen-1990", "spyrakos-1987", "al-gahtani-1996", "paz-chapter-18");

  private Bundled() {}

  /** The text of a source's claims file. */
  public static String text(String id) {
    if (!IDS.contains(id)) {
      throw new InputException(
          "unknown source " + Node.quote(id) + "; " + Spelling.remedy(id, IDS));
    }
    try (InputStream stream = Bundled.class.getResourceAsStream("/claims/" + id + ".yaml")) {
      return new String(Objects.requireNonNull(stream, id).readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  public static Source source(String id) {
    return ClaimsFile.parse(text(id), id);
  }

  public static List<Source> all() {
    return IDS.stream().map(Bundled::source).toList();
  }
}
