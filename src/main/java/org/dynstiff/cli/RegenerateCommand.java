package org.dynstiff.cli;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.concurrent.Callable;
import org.dynstiff.input.InputException;
import org.dynstiff.publish.Publication;
import org.dynstiff.publish.Staleness;
import org.dynstiff.report.Json;
import org.dynstiff.report.OutputFile;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The regenerate command. */
@Command(
    name = "regenerate",
    description = {
      "Writes derivations/ and notebooks-export/ from the governing equations.",
      "They go into the folder that --out names; without it, into this one if it has derivations/, or else the checkout. Formats: text, json."
    },
    footer = {"%nExample:", "  dynstiff regenerate --check"})
final class RegenerateCommand implements Callable<Integer> {
  @Option(names = "--check", description = "Write nothing, and exit 1 if the files are stale.")
  private boolean check;

  @Mixin private Output output;

  @Override
  public Integer call() {
    boolean json = output.formatAlone("text", "json").equals("json");
    Path root = root();
    if (Files.exists(root) && !Files.isDirectory(root)) {
      throw new InputException(root + " is a file; name a folder");
    }
    Map<String, String> files = Publication.files(RegenerateCommand::run);
    try {
      Staleness before = Staleness.of(root, files);
      for (String name : check ? List.<String>of() : before.differing()) {
        Files.createDirectories(root.resolve(name).getParent());
        OutputFile.write(root.resolve(name), Objects.requireNonNull(files.get(name)));
      }
      output.print(json ? json(before, files.size()) : text(before, files.size(), root));
      return !check || before.isFresh() ? Main.DONE : Main.NOT_MET;
    } catch (IOException e) {
      throw new InputException(
          "cannot use " + root + ": " + e.getMessage() + "; choose another folder");
    }
  }

  private Path root() {
    String checkout = System.getenv("DYNSTIFF_CHECKOUT");
    boolean here = checkout == null || Files.isDirectory(Path.of(Publication.DERIVATIONS));
    return output.file().orElse(Path.of(here ? "." : checkout));
  }

  private static String run(List<String> arguments) {
    StringWriter out = new StringWriter();
    StringWriter err = new StringWriter();
    if (Main.run(new PrintWriter(out), new PrintWriter(err), arguments.toArray(String[]::new))
        != Main.DONE) {
      throw new IllegalStateException("a notebook's command failed: " + arguments + ": " + err);
    }
    return out.toString();
  }

  private String text(Staleness before, int count, Path root) {
    StringBuilder text = new StringBuilder();
    before
        .differing()
        .forEach(name -> text.append(check ? "stale: " : "wrote: ").append(name).append('\n'));
    before
        .foreign()
        .forEach(name -> text.append("not generated, so remove it: ").append(name).append('\n'));
    int current = check ? count - before.differing().size() : count;
    return text
        + "%s of %s files in %s are up to date%s\n"
            .formatted(current, count, root, current < count ? "; run 'dynstiff regenerate'" : "");
  }

  private String json(Staleness before, int count) {
    return Json.object(
        json -> {
          json.writeNumberField("files", count);
          json.writeFieldName(check ? "stale" : "written");
          json.writeArray(before.differing().toArray(String[]::new), 0, before.differing().size());
          json.writeFieldName("foreign");
          json.writeArray(before.foreign().toArray(String[]::new), 0, before.foreign().size());
        });
  }
}
