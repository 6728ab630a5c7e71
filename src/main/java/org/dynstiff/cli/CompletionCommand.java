package org.dynstiff.cli;

import java.util.concurrent.Callable;
import org.dynstiff.report.Json;
import picocli.AutoComplete;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;

/** The completion command. */
@Command(
    name = "completion",
    description = "Writes the script that completes commands and options in bash and zsh.",
    footer = {"%nExample:", "  source <(dynstiff completion)"})
final class CompletionCommand implements Callable<Integer> {
  @Mixin private Output output;

  @Override
  public Integer call() {
    boolean json = output.format("text", "json").equals("json");
    String script = AutoComplete.bash("dynstiff", Main.commandLine(Commands.NAMES));
    output.write(json ? Json.object(fields -> fields.writeStringField("script", script)) : script);
    return Main.DONE;
  }
}
