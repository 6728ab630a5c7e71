package org.dynstiff.analysis.laplace;

import java.util.concurrent.atomic.AtomicLong;

/**
 * The work of a run, in about nanoseconds of one core. It is counted in operations and never timed,
 * so that a result does not depend on the machine.
 */
final class WorkLimit {
  /** A run that gives up has spent between half of this and all of it: about a minute. */
  static final double DEFAULT = 9e10;

  /** Ends a step of the run that has passed the limit. */
  static final class Exceeded extends RuntimeException {
    private static final long serialVersionUID = 1;

    Exceeded() {
      super(null, null, false, false);
    }
  }

  private final double most;
  private final AtomicLong spent = new AtomicLong();
  private final AtomicLong solves = new AtomicLong();

  WorkLimit(double most) {
    this.most = most;
  }

  void add(double work) {
    spent.addAndGet((long) work);
  }

  void addSolves(int count, double work) {
    solves.addAndGet(count);
    add(work);
  }

  double spent() {
    return spent.get();
  }

  double left() {
    return most - spent();
  }

  /** How often the structure has been factorised. */
  long solves() {
    return solves.get();
  }
}
