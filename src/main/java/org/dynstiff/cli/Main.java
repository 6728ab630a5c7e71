package org.dynstiff.cli;

import java.io.FileDescriptor;
import java.io.PrintWriter;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.CompletionException;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Spelling;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.ParameterException;
import picocli.CommandLine.ScopeType;

/** The entry point, and the one place that turns a failure into a message and an exit status. */
@Command(
    name = "dynstiff",
    description =
        "Derives, audits and applies the exact dynamic stiffness of bars, shafts and beams.",
    footer = {"%nExample:", "  dynstiff derive bar --m 1"},
    versionProvider = Main.Version.class,
    sortOptions = false,
    scope = ScopeType.INHERIT)
public final class Main {
  static final int DONE = 0;

  /** A verdict differs from what its claim expects, or a tolerance was not reached. */
  static final int NOT_MET = 1;

  static final int BAD_INPUT = 2;
  static final int INTERNAL_ERROR = 3;

  // Neither has a short name here, or picocli would find it in a formula such as -V*E/L^3.
  @Option(
      names = "--help",
      usageHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show this help. Also -h.")
  private boolean help;

  @Option(
      names = "--version",
      versionHelp = true,
      scope = ScopeType.INHERIT,
      description = "Show the version. Also -V.")
  private boolean version;

  private Main() {}

  public static void main(String[] args) {
    System.setProperty("java.awt.headless", "true");
    Locale.setDefault(Locale.ROOT);
    // No option is a date, and looking for their converters slows every start.
    System.setProperty("picocli.converters.excludes", "java.sql.*,java.time.*");
    // Looking for Groovy would open every jar.
    System.setProperty("picocli.disable.closures", "true");
    // Symja's apfloat keeps no files here, and its hook would collect all garbage before each exit.
    System.setProperty("apfloat.cleanupAtExit", "false");
    // Symja logs nothing that users should see, and Log4j would search every jar for a logger.
    System.setProperty(
        "log4j2.loggerContextFactory",
        "org.apache.logging.log4j.simple.SimpleLoggerContextFactory");
    System.setProperty("log4j2.simplelogLevel", "OFF");
    ReadAhead.start(args);
    Launcher.followIfKilled();
    int status =
        run(
            StandardStream.writer(FileDescriptor.out),
            StandardStream.writer(FileDescriptor.err),
            args);
    System.exit(Launcher.encoded(status));
  }

  /** Runs one command line and returns its exit status. */
  public static int run(PrintWriter out, PrintWriter err, String... args) {
    try {
      int status = execute(out, err, args.length == 0 ? List.of("--help") : List.of(args));
      if (out.checkError()) {
        throw new InputException(
            "cannot write to standard output, so the result is incomplete; is the disk full?");
      }
      return status;
    } catch (RuntimeException | Error fault) {
      // Left to Java, an error would exit with 1, the status of a verdict.
      return report(fault, err);
    } finally {
      out.flush();
      err.flush();
    }
  }

  private static int execute(PrintWriter out, PrintWriter err, List<String> words) {
    String first = words.get(0);
    boolean named = !first.startsWith("-");
    if (named && !Commands.NAMES.contains(first)) {
      throw new InputException(
          "unknown command '" + first + "'; " + Spelling.remedy(first, Commands.NAMES));
    }
    CommandWords typed = new CommandWords(words);
    return typed
        .parser()
        .setOut(out)
        .setErr(err)
        .setParameterExceptionHandler((fault, all) -> misuse(fault, err))
        .setExecutionExceptionHandler((fault, command, parsed) -> report(fault, err))
        .execute(typed.spelledOut());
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
