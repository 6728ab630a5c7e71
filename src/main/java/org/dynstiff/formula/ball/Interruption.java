package org.dynstiff.formula.ball;

import java.util.concurrent.CancellationException;

/** Lets a time limit stop long arithmetic: every unbounded loop calls {@link #check}. */
public final class Interruption {
  private Interruption() {}

  /** Throws a {@link CancellationException} if this thread has been interrupted. */
  public static void check() {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the work was interrupted");
    }
  }
}
