package org.dynstiff.bench;

import org.matheclipse.core.eval.ExprEvaluator;

/** Starts Symja and simplifies one fraction: the least that a program built on it must do. */
public final class SymjaStart {
  private SymjaStart() {}

  public static void main(String[] args) {
    System.out.println(new ExprEvaluator(false, (short) 10).eval("Together(1/r + 1/(1 + r))"));
    // An idle thread of Symja would otherwise keep the process alive for a minute.
    System.exit(0);
  }
}
