package org.dynstiff.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import java.util.regex.Pattern;
import org.dynstiff.model.Model;
import org.dynstiff.model.file.ModelFile;
import org.dynstiff.symbolic.symja.Symja;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's model, or starts Symja, on another thread while the options are parsed. In a
 * fresh Java each takes a fifth of a short run, or more.
 */
final class ReadAhead implements Runnable {
  private static final Pattern TERM = Pattern.compile("\\b(Kg?|M|A[12]|P[uc]|term)\\b");

  private static volatile @Nullable ReadAhead started;

  private final Path file;
  private final CompletableFuture<Model> model = new CompletableFuture<>();

  private ReadAhead(Path file) {
    this.file = file;
  }

  /** Starts on the word after the command, if it names a file. A pipe could not be read twice. */
  static void start(String[] words) {
    if (needsSymja(words)) {
      Symja.warmUp();
    }
    if (words.length > 1 && Commands.readsModel(words[0]) && new File(words[1]).isFile()) {
      ReadAhead reader = new ReadAhead(Path.of(words[1]));
      started = reader;
      Thread thread = new Thread(reader, "read-ahead");
      thread.setDaemon(true);
      thread.start();
    }
  }

  /** A guess, on which only the speed depends. */
  private static boolean needsSymja(String[] words) {
    if (words.length > 0 && words[0].equals("check")) {
      return TERM.matcher(String.join(" ", words)).find();
    }
    return words.length > 0 && words[0].equals("audit");
  }

  @Override
  public void run() {
    try {
      model.complete(ModelFile.read(file));
    } catch (RuntimeException | Error fault) {
      model.completeExceptionally(fault);
    }
  }

  /** The model in a file, whether or not it was read ahead. */
  static Model read(Path file) {
    ReadAhead reader = started;
    started = null;
    return reader != null && reader.file.equals(file) ? reader.model.join() : ModelFile.read(file);
  }
}
