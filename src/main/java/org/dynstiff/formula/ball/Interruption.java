package org.dynstiff.formula.ball;

import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import java.util.stream.Stream;

/** Lets a time limit stop long arithmetic: every unbounded loop calls {@link #check}. */
public final class Interruption {
  private Interruption() {}

  /** Throws a {@link CancellationException} if this thread has been told to stop. */
  public static void check() {
    check(Thread.currentThread());
  }

  /** The same for the thread on whose behalf this one works. */
  public static void check(Thread owner) {
    boolean told =
        owner.isInterrupted() || owner instanceof StoppableThread limited && limited.isStopping();
    if (told && !isLoadingClass(Thread.currentThread())) {
      throw new CancellationException("the work was interrupted");
    }
  }

  /** A class whose initialiser throws can never be used again, by any thread. */
  static boolean isLoadingClass(Thread thread) {
    return Stream.of(thread.getStackTrace())
        .anyMatch(frame -> frame.getMethodName().equals("<clinit>"));
  }

  /** Runs a library's work, which a time limit can stop only by interrupting its thread. */
  public static <T> T byInterrupt(Supplier<T> work) {
    if (!(Thread.currentThread() instanceof StoppableThread limited)) {
      return work.get();
    }
    limited.takeInterrupts(true);
    try {
      check();
      return work.get();
    } finally {
      limited.takeInterrupts(false);
    }
  }
}
