package org.dynstiff.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.dynstiff.input.Examples;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class Rehearsal {
  private Rehearsal() {}

  public static void main(String[] args) throws IOException {
    Path bar = example("stepped-bar");
    Path frame = example("gable-frame");
    List<String> lines =
        List.of(
            "--help",
            "derive|beam|--m|1|--order|1|--verify",
            "derive|bar|--m|1|--order|9|--format|json",
            "matrix|beam|--m|1|--at|s=1+4i",
            "radius|bar|--m|1",
            "audit|" + example("claims"),
            "static|" + frame,
            "modes|" + bar,
            "modes|" + example("space-frame") + "|--format|json",
            "transient|" + bar,
            "transient|" + bar + "|--format|json",
            "transient|" + bar + "|--format|csv");
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    lines.forEach(line -> Main.run(nowhere, nowhere, line.split("\\|")));
    System.exit(Main.DONE);
  }

  private static Path example(String name) throws IOException {
    Path file = Files.createTempFile("dynstiff-", ".yaml");
    file.toFile().deleteOnExit();
    return Files.writeString(file, Examples.text(name));
  }
}
