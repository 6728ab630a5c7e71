package org.dynstiff.symbolic.symja;

import java.lang.reflect.Field;
import java.time.Duration;
import java.util.List;
import java.util.Optional;
import java.util.Properties;
import java.util.concurrent.CancellationException;
import java.util.function.Supplier;
import org.apfloat.ApfloatContext;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.formula.ball.TimeLimit;
import org.matheclipse.core.basic.Config;
import org.matheclipse.core.eval.EvalEngine;
import org.matheclipse.core.eval.exception.AbortException;
import org.matheclipse.core.eval.exception.IterationLimitExceeded;
import org.matheclipse.core.eval.exception.RecursionLimitExceeded;
import org.matheclipse.core.eval.exception.TimeoutException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.parser.client.math.MathException;

/** The one way into Symja's evaluator. It takes expressions, never text. */
public final class Symja {
  private static final Object LOCK = new Object();

  private static boolean started;

  private Symja() {}

  /** Starts Symja on another thread, so that its second of start-up overlaps other work. */
  public static void warmUp() {
    Thread starter = new Thread(Symja::start, "symja-start");
    starter.setDaemon(true);
    // A short run may end while Symja is starting. A real failure shows again in evaluate.
    starter.setUncaughtExceptionHandler((thread, failure) -> {});
    starter.start();
  }

  static void start() {
    synchronized (LOCK) {
      if (!started) {
        load();
        started = true;
      }
    }
  }

  /** Symja rewrites the ApfloatContext of the thread that loads it, so it is lent a spare one. */
  private static void load() {
    ApfloatContext hosts = ApfloatContext.getThreadContext();
    ApfloatContext.setThreadContext(new SpareContext());
    try {
      Config.JAS_NO_THREADS = true;
      F.initSymbols();
    } finally {
      if (hosts == null) {
        ApfloatContext.removeThreadContext();
      } else {
        ApfloatContext.setThreadContext(hosts);
      }
    }
  }

  /**
   * In Symja 3.0.0, F.initSymbols does nothing but run the scripts in a folder of the working
   * directory, and no setting stops it. So it is marked as done.
   */
  private static void skipAutoload() {
    try {
      for (String name : List.of("isSystemStarted", "systemInitialized")) {
        Field flag = F.class.getDeclaredField(name);
        flag.setAccessible(true);
        flag.setBoolean(null, true);
      }
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException("cannot start this Symja safely; use version 3.0.0", e);
    }
  }

  /**
   * Builds an expression and evaluates it. The builder runs after the start, because touching
   * Symja's classes from two threads while they load can deadlock.
   */
  public static IExpr evaluate(Supplier<IExpr> builder) {
    start();
    Interruption.check();
    return Interruption.byInterrupt(() -> evaluateNow(builder));
  }

  private static IExpr evaluateNow(Supplier<IExpr> builder) {
    EvalEngine engine = EvalEngine.get();
    engine.setQuietMode(true);
    try {
      return engine.evaluate(builder.get());
    } catch (TimeoutException | AbortException stopped) {
      // This is how Symja answers an interrupt, whose flag it clears.
      Thread.currentThread().interrupt();
      throw new CancellationException("the derivation was interrupted");
    } catch (StackOverflowError | IterationLimitExceeded | RecursionLimitExceeded endless) {
      // The engine's own counts of depth are spoilt by it.
      EvalEngine.remove();
      throw NoClosedFormException.ofCoefficient("Symja recurses without end on a coefficient");
    }
  }

  /** The same for work that may not end. Empty if it takes too long, or Symja gives up. */
  static Optional<IExpr> evaluateWithin(Duration patience, Supplier<IExpr> builder) {
    return TimeLimit.run(
            patience,
            () -> {
              try {
                return Optional.of(evaluate(builder));
              } catch (MathException | NoClosedFormException givenUp) {
                return Optional.<IExpr>empty();
              }
            })
        .flatMap(result -> result);
  }

  static IExpr substitute(IExpr formula, IExpr symbol, IExpr value) {
    return evaluate(() -> F.subst(formula, part -> part == symbol ? value : F.NIL));
  }

  /**
   * Takes Symja's settings. It is also the one chance to skip the scripts: as the class F loads, it
   * clears its marks, then sets up apfloat, and then calls initSymbols itself.
   */
  private static final class SpareContext extends ApfloatContext {
    /** Not a clone, which would share the host's shutdown hook, and Symja removes that. */
    SpareContext() {
      super(withoutShutdownHook());
    }

    private static Properties withoutShutdownHook() {
      Properties settings = new Properties();
      settings.setProperty(CLEANUP_AT_EXIT, "false");
      return settings;
    }

    @Override
    public void setCleanupAtExit(boolean cleanup) {
      super.setCleanupAtExit(cleanup);
      // The constructor comes here too, before the context is lent.
      if (getThreadContext() == this) {
        skipAutoload();
      }
    }
  }
}
