package org.dynstiff.numeric;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.concurrent.ForkJoinPool;
import java.util.concurrent.ForkJoinTask;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReference;
import java.util.function.ObjIntConsumer;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Shares numbered tasks among threads, each of which has its own working storage. The tasks must
 * not depend on which thread runs them, so that the number of threads cannot change a result.
 */
public final class Workers<W> {
  /** One thread for each core. */
  public static final int ALL_THREADS = Runtime.getRuntime().availableProcessors();

  private final Supplier<W> factory;
  private final List<@Nullable W> storage;

  public Workers(int threads, Supplier<W> factory) {
    this.factory = factory;
    storage = new ArrayList<>(Collections.nCopies(threads, null));
  }

  /** The calling thread's storage, for work between runs. */
  public W own() {
    return storage(0);
  }

  private W storage(int thread) {
    W worker = storage.get(thread);
    if (worker == null) {
      worker = factory.get();
      storage.set(thread, worker);
    }
    return worker;
  }

  /** Runs tasks 0 to count - 1, and returns when all are done. */
  public void run(int count, ObjIntConsumer<W> task) {
    AtomicInteger next = new AtomicInteger();
    AtomicReference<Throwable> failure = new AtomicReference<>();
    List<ForkJoinTask<?>> helpers = new ArrayList<>();
    for (int thread = Math.min(count, storage.size()) - 1; thread >= 0; thread--) {
      int index = thread;
      Runnable loop =
          () -> {
            try {
              for (int i = next.getAndIncrement(); i < count; i = next.getAndIncrement()) {
                task.accept(storage(index), i);
              }
            } catch (RuntimeException | Error fault) {
              failure.compareAndSet(null, fault);
              next.set(count);
            }
          };
      if (thread > 0) {
        helpers.add(ForkJoinPool.commonPool().submit(loop));
      } else {
        loop.run();
      }
    }
    for (ForkJoinTask<?> helper : helpers) {
      helper.join();
    }
    if (failure.get() instanceof RuntimeException fault) {
      throw fault;
    } else if (failure.get() instanceof Error fault) {
      throw fault;
    }
  }
}
