package org.dynstiff.symbolic;

import java.util.function.Supplier;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.ExprEvaluator;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;

/** The one way into Symja's evaluator. It takes expressions, never text. */
public final class Symja {
  /** With no history, the evaluator throws on first use. */
  private static final short HISTORY = 10;

  private static final Object LOCK = new Object();

  private Symja() {}

  /** Starts Symja on another thread, so that its second of start-up overlaps other work. */
  public static void warmUp() {
    Thread starter = new Thread(Symja::start, "symja-start");
    starter.setDaemon(true);
    // A short run may end while Symja is starting. A real failure shows again in evaluate.
    starter.setUncaughtExceptionHandler((thread, failure) -> {});
    starter.start();
  }

  private static void start() {
    synchronized (LOCK) {
      Config.JAS_NO_THREADS = true;
      F.initSymbols();
    }
  }

  /**
   * Builds an expression and evaluates it. The builder runs after the start, because touching
   * Symja's classes from two threads while they load can deadlock.
   */
  public static IExpr evaluate(Supplier<IExpr> builder) {
    start();
    return new ExprEvaluator(false, HISTORY).eval(builder.get());
  }
}
