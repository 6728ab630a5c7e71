package org.dynstiff.cli;

import java.io.File;
import java.nio.file.Path;
import java.util.concurrent.CompletableFuture;
import org.dynstiff.model.Model;
import org.dynstiff.model.file.ModelFile;
import org.jspecify.annotations.Nullable;

/**
 * Reads a command's model on another thread while the options are parsed. In a fresh Java each
 * takes about a fifth of a short run.
 */
final class ReadAhead implements Runnable {
  private static volatile @Nullable ReadAhead started;

  private final Path file;
  private final CompletableFuture<Model> model = new CompletableFuture<>();

  private ReadAhead(Path file) {
    this.file = file;
  }

  /** Starts on the word after the command, if it names a file. A pipe could not be read twice. */
  static void start(String[] words) {
    if (words.length > 1 && Commands.readsModel(words[0]) && new File(words[1]).isFile()) {
      ReadAhead reader = new ReadAhead(Path.of(words[1]));
      started = reader;
      Thread thread = new Thread(reader, "read-ahead");
      thread.setDaemon(true);
      thread.start();
    }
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
