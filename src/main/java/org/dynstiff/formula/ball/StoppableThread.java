package org.dynstiff.formula.ball;

import java.util.concurrent.locks.LockSupport;

/**
 * A thread that is asked to stop by a flag of its own. An interrupt would also reach libraries, and
 * one that answers it while a class of its own is loading leaves that class unusable for good.
 */
final class StoppableThread extends Thread {
  /** Room for the recursion over the deepest formula that the limits allow. */
  private static final long STACK_BYTES = 64L << 20;

  private static final long PAUSE_NANOSECONDS = 2_000_000;

  private final Object lock = new Object();
  private volatile boolean stopping;
  private boolean takesInterrupts;

  StoppableThread(Runnable work) {
    super(null, work, "dynstiff-limited", STACK_BYTES);
    setDaemon(true);
  }

  boolean isStopping() {
    return stopping;
  }

  void askToStop() {
    stopping = true;
    while (!interruptIfSafe()) {
      LockSupport.parkNanos(PAUSE_NANOSECONDS);
    }
  }

  private boolean interruptIfSafe() {
    synchronized (lock) {
      boolean safe = !takesInterrupts || !Interruption.isLoadingClass(this);
      if (takesInterrupts && safe) {
        interrupt();
      }
      return safe;
    }
  }

  /** Called on this thread, round work that only an interrupt can stop. */
  void takeInterrupts(boolean wanted) {
    synchronized (lock) {
      takesInterrupts = wanted;
      if (stopping) {
        Thread.interrupted();
      }
    }
  }
}
