package org.dynstiff.input;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.net.URISyntaxException;
import java.net.URL;
import java.nio.charset.StandardCharsets;
import java.nio.file.FileSystem;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.Stream;

/** The starter files and schemas that ship inside the jar. */
public final class Examples {
  private static final Map<String, String> OTHER_NAMES =
      Map.of(
          "model", "examples/stepped-bar.yaml",
          "model-schema", "schemas/model.schema.json",
          "claims-schema", "schemas/claims.schema.json");

  private Examples() {}

  /** The resource behind each name. */
  private static SortedMap<String, String> resources() {
    SortedMap<String, String> resources = new TreeMap<>(OTHER_NAMES);
    for (String file : files()) {
      resources.put(file.replaceFirst("\\.yaml$", ""), "examples/" + file);
    }
    return resources;
  }

  public static List<String> names() {
    return List.copyOf(resources().keySet());
  }

  /** The text of an example, by its name with or without ".yaml". */
  public static String text(String name) {
    String resource = resources().get(name.toLowerCase(Locale.ROOT).replaceFirst("\\.yaml$", ""));
    if (resource == null) {
      throw new InputException(
          "unknown example " + Node.quote(name) + "; " + Spelling.remedy(name, names()));
    }
    try (InputStream in = url(resource).openStream()) {
      return new String(in.readAllBytes(), StandardCharsets.UTF_8);
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  /** The bundled CSV records that an example's text reads. */
  public static List<String> records(String text) {
    return files().stream().filter(file -> text.contains("csv: " + file)).toList();
  }

  private static URL url(String resource) {
    return Objects.requireNonNull(Examples.class.getResource("/" + resource), resource);
  }

  private static List<String> files() {
    try {
      if (url("examples").getProtocol().equals("file")) {
        return list(Path.of(url("examples").toURI()));
      }
      Path jar =
          Path.of(Examples.class.getProtectionDomain().getCodeSource().getLocation().toURI());
      try (FileSystem content = FileSystems.newFileSystem(jar)) {
        return list(content.getPath("examples"));
      }
    } catch (IOException | URISyntaxException e) {
      throw new IllegalStateException("the examples cannot be listed", e);
    }
  }

  private static List<String> list(Path folder) throws IOException {
    try (Stream<Path> files = Files.list(folder)) {
      return files
          .filter(Files::isRegularFile)
          .map(file -> String.valueOf(file.getFileName()))
          .toList();
    }
  }
}
