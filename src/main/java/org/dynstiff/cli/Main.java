package org.dynstiff.cli;

import java.io.FileDescriptor;
import java.io.FileOutputStream;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, and the one place that turns a failure into a message and an exit status. */
@Command(
    name = "dynstiff",
    description =
        "Derives, audits and applies the exact dynamic stiffness of bars, shafts and beams.",
    footer = {"%nExample:", "  dynstiff derive bar --m 1"},
    mixinStandardHelpOptions = true,
    versionProvider = Main.Version.class,
    sortOptions = false,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;

  /** A verdict differs from what its claim expects, or a tolerance was not reached. */
  static final int NOT_MET = 1;

  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    // No option is a date, and looking for their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    System.exit(run(writer(FileDescriptor.out), writer(FileDescriptor.err), args));
  }

  private static PrintWriter writer(FileDescriptor stream) {
    return new PrintWriter(new FileOutputStream(stream), true, StandardCharsets.UTF_8);
  }

  /** Runs one command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      boolean named = args.length > 0 && !args[0].startsWith("-");
      if (named && !Commands.NAMES.contains(args[0])) {
        throw new InputException(
            "unknown command '" + args[0] + "'; " + Spelling.remedy(args[0], Commands.NAMES));
      }
      return commandLine(named ? List.of(args[0]) : Commands.NAMES)
          .setOut(out)
          .setErr(err)
          .setExpandAtFiles(false)
          .setUnmatchedOptionsArePositionalParams(named && args[0].equals("check"))
          .setParameterExceptionHandler((fault, typed) -> misuse(fault, err))
          .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err))
          .execute(args.length == 0 ? new String[] {"--help"} : args);
    } catch (RuntimeException | OutOfMemoryError | StackOverflowError fault) {
      return report(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  static CommandLine commandLine(List<String> names) {
    CommandLine root = new CommandLine(new Main());
    names.forEach(name -> root.addSubcommand(Commands.named(name)));
    return root;
  }

  private static int misuse(ParameterException fault, PrintWriter err) {
    String command = fault.getCommandLine().getCommandSpec().qualifiedName();
    err.println("dynstiff: " + fault.getMessage() + "; see '" + command + " --help'");
    return BAD_INPUT;
  }

  private static int report(Throwable fault, PrintWriter err) {
    if (fault instanceof CompletionException && fault.getCause() != null) {
      return report(fault.getCause(), err);
    }
    if (fault instanceof InputException) {
      String.valueOf(fault.getMessage()).lines().forEach(line -> err.println("dynstiff: " + line));
      return BAD_INPUT;
    }
    if (fault instanceof OutOfMemoryError) {
      err.println("dynstiff: out of memory; give Java more, as in JAVA_OPTS=-Xmx4g");
    } else if (System.getenv("DYNSTIFF_TRACE") != null) {
      fault.printStackTrace(err);
    } else {
      err.println("dynstiff: internal error: " + fault + "; set DYNSTIFF_TRACE=1 for details");
    }
    return INTERNAL_ERROR;
  }

  /** Reads the version from the jar. */
  static final class Version implements CommandLine.IVersionProvider {
    @Override
    public String[] getVersion() {
      String version = Main.class.getPackage().getImplementationVersion();
      return new String[] {"dynstiff " + (version == null ? "(not packaged)" : version)};
    }
  }
}
