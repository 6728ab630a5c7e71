package org.dynstiff.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.DoubleToIntFunction;
import java.util.function.Supplier;
import org.dynstiff.analysis.EigenvalueBracket.Trial;
import org.dynstiff.analysis.frame.MeshSolver;
import org.dynstiff.analysis.frame.MovingMass;
import org.dynstiff.numeric.Workers;

/**
 * The search for eigenvalues by the count of Wittrick and Williams (1971), one octave at a time. In
 * each octave the members are cut into exact pieces that have no pole there. The count is then the
 * number of negative pivots, and a mode in which no joint moves is like any other.
 */
final class EigenvalueSearch {
  /** An eigenvalue problem in one positive parameter. */
  interface Problem {
    /** Makes the workers that can factorise at any value up to {@code top}. */
    Supplier<DoubleFunction<MeshSolver>> band(double top);

    /** The same for shapes that are followed along the members, which may need shorter pieces. */
    default Supplier<DoubleFunction<MeshSolver>> shapes(double top) {
      return band(top);
    }

    /** What gives the modes their effective masses, if they have any. */
    default Optional<MovingMass> mass() {
      return Optional.empty();
    }

    /** The top of the band after this one; no higher than it when the search should end. */
    double above(double top);
  }

  /** Keeps the bands' edges off the round numbers at which test problems have their eigenvalues. */
  private static final double OFFSET = 0.9189385;

  /** Eigenvalues this far below the start of the search are zeros, moved by rounding. */
  private static final double FLOOR = 1e-10;

  /** An octave is first cut into at most this many intervals, which threads then share. */
  private static final int INTERVALS = 8;

  /** Eigenvalues that agree to this share have their shapes found together. */
  private static final double REPEATED = 1e-9;

  /** Shapes are found this far beside the eigenvalue, so that no pivot is exactly zero. */
  private static final double BESIDE = 1e-12;

  /** A list that ends among repeated modes looks at no more than this many of the others. */
  private static final int MOST_UNLISTED = 32;

  private final Problem problem;
  private final ModeShapes shapes;
  private final Modes.Request request;
  private final List<Mode> modes = new ArrayList<>();
  private final double[] values;
  private double low;
  private int zeros;

  /**
   * Searches from about {@code start}, given the number of eigenvalues that are known to be zero.
   */
  EigenvalueSearch(Problem problem, Modes.Request request, double start, int knownZeros) {
    this.problem = problem;
    this.request = request;
    shapes = new ModeShapes(request, problem.mass());
    values = new double[request.count()];
    low = Math.min(start, request.limit()) * OFFSET;
    zeros = count(low);
    while (zeros > knownZeros && low > FLOOR * start) {
      low /= 8;
      zeros = count(low);
    }
    zeros = Math.max(zeros, knownZeros);
  }

  private int count(double at) {
    return problem.band(at).get().apply(at).count();
  }

  /** A value below every eigenvalue that is not zero. */
  double lowerBound() {
    return low;
  }

  /** Finds the modes. The shapes of zero eigenvalues come from a nearly singular solver. */
  List<Mode> modes(Supplier<MeshSolver> nearZero) {
    collect(
        Math.min(zeros, values.length), new Workers<>(1, () -> at -> nearZero.get()), at -> zeros);
    while (modes.size() < values.length) {
      double top = Math.min(problem.above(low), request.limit());
      if (!(top > low)) {
        break;
      }
      search(new Workers<>(request.threads(), problem.band(top)), top);
      low = top;
    }
    return modes;
  }

  private void search(Workers<DoubleFunction<MeshSolver>> workers, double top) {
    Trial last = trial(workers.own(), top);
    int wanted = Math.min(last.count(), values.length);
    if (wanted <= modes.size()) {
      return;
    }
    int intervals = Math.min(INTERVALS, last.count() - modes.size());
    Trial[] edges = new Trial[intervals + 1];
    edges[intervals] = last;
    workers.run(
        intervals, (worker, i) -> edges[i] = trial(worker, low + (top - low) * i / intervals));
    // An eigenvalue on an edge may be counted on either side of it, so the counts are put in order.
    for (int i = 0, least = modes.size(); i < intervals; i++) {
      least = Math.min(last.count(), Math.max(least, edges[i].count()));
      edges[i] = new Trial(edges[i].at(), least, edges[i].logDeterminant());
    }
    Arrays.fill(values, modes.size(), wanted, low);
    workers.run(
        intervals,
        (worker, i) ->
            new EigenvalueBracket(at -> trial(worker, at), values)
                .search(
                    edges[i],
                    edges[i + 1],
                    i > 0 ? edges[i - 1] : intervals > 1 ? edges[2] : null));
    // The fields along the members share the frame's evaluators, so one thread finds them all.
    collect(
        wanted,
        request.points() > 0 ? new Workers<>(1, problem.shapes(top)) : workers,
        at -> workers.own().apply(at * (1 + REPEATED)).count());
  }

  private static Trial trial(DoubleFunction<MeshSolver> worker, double at) {
    MeshSolver solver = worker.apply(at);
    return new Trial(at, solver.count(), solver.logDeterminant());
  }

  /** Makes modes of the values up to a number, with their shapes and masses if those are wanted. */
  private void collect(
      int end, Workers<DoubleFunction<MeshSolver>> workers, DoubleToIntFunction countUpTo) {
    if (!shapes.needsVectors()) {
      Arrays.stream(values, modes.size(), end)
          .forEach(value -> modes.add(new Mode(value, Optional.empty(), Map.of())));
      return;
    }
    List<Repeats> groups = new ArrayList<>();
    for (int first = modes.size(), next = first; first < end; first = next) {
      while (next < end && values[next] <= values[first] * (1 + REPEATED)) {
        next++;
      }
      boolean cut = next == values.length && problem.mass().isPresent();
      int unlisted = cut ? countUpTo.applyAsInt(values[first]) - next : 0;
      groups.add(
          new Repeats(
              first, next, Math.max(0, Math.min(MOST_UNLISTED, unlisted)), new ArrayList<>()));
    }
    workers.run(groups.size(), (worker, g) -> findShapes(worker, groups.get(g)));
    groups.forEach(group -> modes.addAll(group.found));
  }

  /** The equal eigenvalues from one to just before another, and how many more the list lacks. */
  private record Repeats(int first, int end, int unlisted, List<Mode> found) {}

  private void findShapes(DoubleFunction<MeshSolver> worker, Repeats group) {
    double[] equal = Arrays.copyOfRange(values, group.first, group.end);
    MeshSolver solver = worker.apply(equal[0] * (1 - BESIDE));
    group.found.addAll(shapes.of(solver, equal, equal.length + group.unlisted, group.first));
  }
}
