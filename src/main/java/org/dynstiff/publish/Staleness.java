package org.dynstiff.publish;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.stream.Stream;

/** How a folder differs from what regenerate would write there. Paths are relative to it. */
public record Staleness(List<String> differing, List<String> foreign) {
  /**
   * Missing files count as differing. Hidden files, such as Jupyter's checkpoints, are passed over.
   */
  public static Staleness of(Path root, Map<String, String> files) throws IOException {
    List<String> differing = new ArrayList<>();
    for (Map.Entry<String, String> file : files.entrySet()) {
      Path path = root.resolve(file.getKey());
      if (!Files.isRegularFile(path)
          || !Arrays.equals(
              Files.readAllBytes(path), file.getValue().getBytes(StandardCharsets.UTF_8))) {
        differing.add(file.getKey());
      }
    }
    List<String> foreign = new ArrayList<>();
    for (String folder : List.of(Publication.DERIVATIONS, Publication.NOTEBOOKS)) {
      if (Files.isDirectory(root.resolve(folder))) {
        try (Stream<Path> present = Files.list(root.resolve(folder))) {
          present
              .map(path -> folder + "/" + path.getFileName())
              .filter(name -> !name.contains("/.") && !files.containsKey(name))
              .sorted()
              .forEach(foreign::add);
        }
      }
    }
    return new Staleness(List.copyOf(differing), List.copyOf(foreign));
  }

  public boolean isFresh() {
    return differing.isEmpty() && foreign.isEmpty();
  }
}
