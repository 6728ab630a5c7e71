package org.dynstiff.cli;

import java.io.FileDescriptor;
import java.io.IOException;
import java.io.PrintWriter;
import java.io.Writer;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import org.dynstiff.input.Examples;

/** Runs the common commands once, so that the launcher can archive the classes that they load. */
public final class ClassArchiveWarmup {
  private ClassArchiveWarmup() {}

  /** The argument is "models" or "formulas". */
  public static void main(String[] args) throws IOException {
    Launcher.followIfKilled();
    Locale.setDefault(Locale.ROOT);
    StandardStream.writer(FileDescriptor.out).flush();
    PrintWriter nowhere = new PrintWriter(Writer.nullWriter());
    for (String line : args[0].equals("models") ? models() : formulas()) {
      Main.run(nowhere, nowhere, line.split("\\|"));
    }
    System.exit(Main.DONE);
  }

  private static List<String> models() throws IOException {
    Path bar = example("stepped-bar");
    Path frame = example("space-frame");
    ReadAhead.start(new String[] {"modes", frame.toString()});
    return List.of(
        "modes|" + frame + "|--format|json",
        "static|" + example("gable-frame"),
        "transient|" + example("ground-motion") + "|--max-frequencies|8192",
        "transient|" + bar + "|--format|json",
        "transient|" + bar + "|--format|csv");
  }

  private static List<String> formulas() throws IOException {
    return List.of(
        "--help",
        "derive|beam|--m|1|--order|1|--verify",
        "derive|bar|--m|1",
        "derive|horn|--order|1",
        "derive|bar|--m|1|--order|9|--format|json",
        "matrix|beam|--m|1|--at|s=1+4i",
        "radius|bar|--m|1",
        "check|timoshenko|K[1,1]|1",
        "check|beam|--m|1|M[1,1]|1",
        "check|bar|--at|L=1|radius|pi",
        "audit|" + example("claims"));
  }

  private static Path example(String name) throws IOException {
    Path folder = Files.createTempDirectory("dynstiff-");
    folder.toFile().deleteOnExit();
    for (String record : Examples.records(Examples.text(name))) {
      copy(record, folder);
    }
    return copy(name + ".yaml", folder);
  }

  private static Path copy(String example, Path folder) throws IOException {
    Path file = folder.resolve(example);
    file.toFile().deleteOnExit();
    return Files.writeString(file, Examples.text(example));
  }
}
