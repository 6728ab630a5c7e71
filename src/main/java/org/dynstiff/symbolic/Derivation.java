package org.dynstiff.symbolic;

import java.lang.ref.SoftReference;
import java.time.Duration;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.concurrent.CompletableFuture;
import java.util.concurrent.CompletionException;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.Function;
import java.util.function.Supplier;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.ball.Interruption;
import org.dynstiff.formula.ball.TimeLimit;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.series.ScaledSystem;
import org.dynstiff.symbolic.series.StiffnessSeries;
import org.dynstiff.symbolic.symja.NoClosedFormException;
import org.dynstiff.symbolic.symja.SymjaEngine;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;

/** The exact series of one element. It remembers what it has derived, and is thread-safe. */
public final class Derivation {
  /** Symja factors a steep exponential as a polynomial of huge degree, which would never end. */
  private static final Duration PATIENCE = Duration.ofSeconds(10);

  /** From this order on, the work repays the start of a second thread. */
  private static final int PARALLEL_ORDER = 8;

  /** Told how many entries are derived. Calls may come from several threads, one at a time. */
  @FunctionalInterface
  public interface Progress {
    void report(int done, int planned);
  }

  private record Key(Element element, Engine engine) {}

  private record Place(TermIndex index, int row, int column) {}

  private static final Map<Key, SoftReference<Derivation>> RECENT = new ConcurrentHashMap<>();

  private final Element element;
  private final Engine engine;

  /** Values that go into the energies before Symja starts; mostly none. */
  private final Map<Symbol, BigFraction> fixed;

  /** Null if the polynomial engine cannot take the element. */
  private final @Nullable StiffnessSeries series;

  private final Factoring factoring = new Factoring();
  private final Map<Place, Fraction> reduced = new ConcurrentHashMap<>();
  private @Nullable SymjaEngine symja;

  private Derivation(Element element, Engine engine, Map<Symbol, BigFraction> fixed) {
    this.element = element;
    this.engine = engine;
    this.fixed = fixed;
    Optional<String> obstacle = ScaledSystem.obstacle(element);
    if (obstacle.isPresent() && engine == Engine.POLYNOMIAL) {
      throw new InputException(
          "the polynomial engine cannot derive the %s: %s; leave out --engine"
              .formatted(element, obstacle.get()));
    }
    series = obstacle.isEmpty() ? new StiffnessSeries(ScaledSystem.of(element)) : null;
  }

  /** By the quickest engine. */
  public static Derivation of(Element element) {
    return of(element, Engine.quickest(element));
  }

  /** By the engine that {@code derive} takes for this order. */
  public static Derivation usual(Element element, int order) {
    return of(element, Engine.usual(element, order));
  }

  public static Derivation of(Element element, Engine engine) {
    RECENT.values().removeIf(reference -> reference.get() == null);
    Key key = new Key(element, engine);
    SoftReference<Derivation> known = RECENT.get(key);
    Derivation derivation = known == null ? null : known.get();
    if (derivation == null) {
      derivation = new Derivation(element, engine, Map.of());
      RECENT.put(key, new SoftReference<>(derivation));
    }
    return derivation;
  }

  public Element element() {
    return element;
  }

  public Engine engine() {
    return engine;
  }

  /** Whether the polynomial engine can take the element, whichever engine derives it here. */
  public boolean isPolynomial() {
    return series != null;
  }

  /** The polynomial engine, for an element that {@link #isPolynomial}. */
  public StiffnessSeries series() {
    return Objects.requireNonNull(series);
  }

  /** Symja's engine, which is started when first asked for. */
  public synchronized SymjaEngine symja() {
    if (symja == null) {
      Supplier<SymjaEngine> start =
          () ->
              fixed.isEmpty() ? SymjaEngine.of(element) : SymjaEngine.fromEnergies(element, fixed);
      symja =
          element.theory().energy().holdsFunction()
              ? TimeLimit.run(PATIENCE, start::get)
                  .orElseThrow(
                      () ->
                          NoClosedFormException.ofCoefficient(
                              "Symja does not finish solving the static equations"))
              : start.get();
    }
    return symja;
  }

  /** What turns an entry of {@link #scaled} into the real one; 1 unless {@link #isPolynomial}. */
  public Monomial unit(int row, int column, TermIndex index) {
    return series == null ? Monomial.ONE : series.system().unit(row, column, index.powers());
  }

  /** A term over its {@link #unit}, in lowest terms. */
  public Matrix<Fraction> scaled(TermIndex index) {
    OrderLimit.check(element, index.order());
    return Matrix.symmetric(element.size(), (i, j) -> entry(new Place(index, i, j)));
  }

  /** An entry from a Symja engine, over its unit and in the theory's ratios, as those are. */
  public Fraction scaled(SymjaEngine source, int row, int column, TermIndex index) {
    Fraction entry =
        source
            .entry(row, column, index.powers())
            .over(Fraction.of(unit(row, column, index).exponents()));
    return series == null ? entry : series.system().inRatios(entry);
  }

  private Fraction entry(Place place) {
    Fraction entry = reduced.get(place);
    if (entry == null) {
      entry =
          reduce(
              engine == Engine.SYMJA
                  ? scaled(symja(), place.row, place.column, place.index)
                  : series().entry(place.row, place.column, place.index.powers()));
      reduced.put(place, entry);
    }
    return entry;
  }

  public Fraction reduce(Fraction fraction) {
    return factoring.reduce(fraction);
  }

  /** One term's matrix, in the element's symbols and nothing else. */
  public Matrix<Expr> term(TermIndex index) {
    return term(index, Point.NONE);
  }

  /** The same with values put in. Where they make a formula 0/0, as r = 0 does, it is the limit. */
  public Matrix<Expr> term(TermIndex index, Point at) {
    SeriesExpansion expansion = expand(List.of(index), at);
    return expansion.writtenOut(expansion.terms().get(0));
  }

  /** The matrix that multiplies s^(2j) and the k-th power of the first of {@code expandIn}. */
  public Matrix<Expr> term(int j, int k) {
    return term(j, k, Point.NONE);
  }

  /** The same with values put in. It is zero for a power of a symbol that the theory lacks. */
  public Matrix<Expr> term(int j, int k, Point at) {
    if (j >= 0 && k > 0 && element.theory().expandIn().isEmpty()) {
      return Matrix.symmetric(element.size(), (row, column) -> Exprs.ZERO);
    }
    return term(TermIndex.of(element.theory(), j, k), at);
  }

  /** Every term whose powers add up to the order or less. */
  public SeriesExpansion expand(int order, Point at) {
    return expand(order, at, (done, planned) -> {});
  }

  /** The same for a derivation that may be long. An interrupt of the thread stops it. */
  public SeriesExpansion expand(int order, Point at, Progress progress) {
    OrderLimit.check(element, order);
    Derivation source = suiting(at);
    source.derive(order, progress);
    return new TermWriter(source, at).write(TermIndex.upTo(element, order));
  }

  /** The chosen terms. */
  public SeriesExpansion expand(List<TermIndex> indices, Point at) {
    return new TermWriter(suiting(at), at).write(indices);
  }

  /**
   * Formulas in exp(b) or in a symbolic m are 0/0 at some values, such as b = 0 or m = 1. So values
   * go into the energies, where they do no harm, and the element is derived anew.
   */
  private Derivation suiting(Point at) {
    Map<Symbol, BigFraction> values = new HashMap<>(at.given());
    element.theory().expandIn().forEach(values::remove);
    return series != null || values.isEmpty() ? this : new Derivation(element, engine, values);
  }

  private void derive(int order, Progress progress) {
    List<TermIndex> indices = TermIndex.upTo(element, order);
    int planned = indices.size() * element.size() * (element.size() + 1) / 2;
    AtomicInteger done = new AtomicInteger();
    Thread caller = Thread.currentThread();
    Function<Place, Fraction> step =
        place -> {
          Interruption.check(caller);
          Fraction entry = entry(place);
          synchronized (done) {
            progress.report(done.incrementAndGet(), planned);
          }
          return entry;
        };
    if (order < PARALLEL_ORDER || engine == Engine.SYMJA) {
      for (TermIndex index : indices) {
        Matrix.symmetric(element.size(), (i, j) -> step.apply(new Place(index, i, j)));
      }
      return;
    }
    try {
      // A thread for each entry: a pool of two would leave the last of a rod's three running alone.
      List<CompletableFuture<Void>> threads =
          Matrix.symmetric(
                  element.size(),
                  (i, j) ->
                      CompletableFuture.runAsync(
                          () -> indices.forEach(index -> step.apply(new Place(index, i, j))),
                          task -> new Thread(task).start()))
              .entries();
      // All are awaited, so that none works or reports on after a stopped derivation has returned.
      CompletableFuture.allOf(threads.toArray(CompletableFuture<?>[]::new)).join();
    } catch (CompletionException failure) {
      throw failure.getCause() instanceof RuntimeException cause ? cause : failure;
    }
  }

  /** The theory's ratios that the values leave symbolic. */
  public List<Abbreviation> ratios(Point at) {
    return new TermWriter(this, at).ratios();
  }
}
