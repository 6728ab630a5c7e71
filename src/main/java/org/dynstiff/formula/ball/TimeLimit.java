package org.dynstiff.formula.ball;

import java.time.Duration;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.Future;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/** Runs work on a thread of its own, and stops it when its time is up. */
public final class TimeLimit {
  /** A thread that waits looks this often whether it has been told to stop itself. */
  private static final long GLANCE_NANOSECONDS = 50_000_000;

  public static final Duration FOREVER = Duration.ofNanos(Long.MAX_VALUE);

  private TimeLimit() {}

  /** The result, or nothing if the time ran out. */
  public static <T> Optional<T> run(Duration limit, Callable<T> work) {
    FutureTask<T> task = new FutureTask<>(work);
    StoppableThread thread = new StoppableThread(task);
    thread.start();
    try {
      return await(task, limit);
    } finally {
      thread.askToStop();
    }
  }

  /** Waits for a task; empty if the time runs out first. */
  public static <T> Optional<T> await(Future<T> task, Duration limit) {
    long start = System.nanoTime();
    for (long left = limit.toNanos();
        left > 0;
        left = limit.toNanos() - (System.nanoTime() - start)) {
      Interruption.check();
      Optional<T> result = glance(task, Math.min(left, GLANCE_NANOSECONDS));
      if (result.isPresent()) {
        return result;
      }
    }
    return Optional.empty();
  }

  private static <T> Optional<T> glance(Future<T> task, long nanoseconds) {
    try {
      return Optional.of(task.get(nanoseconds, TimeUnit.NANOSECONDS));
    } catch (TimeoutException e) {
      return Optional.empty();
    } catch (InterruptedException e) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the work was interrupted");
    } catch (ExecutionException e) {
      if (e.getCause() instanceof Error error) {
        throw error;
      }
      throw e.getCause() instanceof RuntimeException fault
          ? fault
          : new IllegalStateException(e.getCause());
    }
  }
}
