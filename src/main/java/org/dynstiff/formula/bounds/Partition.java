package org.dynstiff.formula.bounds;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.PriorityQueue;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.UnaryOperator;
import java.util.stream.DoubleStream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Interruption;

/**
 * The interval from 0 to 1, cut into cells on each of which some formulas are polynomials of degree
 * 19 to within rounding. That is shown by bounds and not by samples, so no narrow feature is
 * missed: a function that is at most M inside Bernstein's ellipse rho is within 4 M rho^-n/(rho -
 * 1) of its interpolant of degree n (Trefethen 2013, Approximation Theory and Approximation
 * Practice, theorem 8.2).
 */
public final class Partition {
  /** A cell's formulas are analytic this many half-widths from its middle, at the least. */
  public static final double REACH = 3;

  /** The reach is doubled up to this, as an entire function is bounded better on a wide disc. */
  public static final double WIDEST_REACH = 24;

  private static final int DEGREE = 19;
  private static final double LOG_TOLERANCE = Math.log(1e-14);

  /** A formula this far below its own peak, as in the tails of a lump, needs no resolving. */
  private static final double LOG_NEGLIGIBLE = Math.log(1e-30);

  /** A narrower cell has run into a singular point. */
  private static final double NARROWEST = 0x1p-42;

  /** Where a formula is singular at an end, as sqrt(x) is, a cell of this width is left rough. */
  private static final double END_CELL = 0x1p-8;

  /** More cells would take minutes to step through. */
  private static final int MOST_CELLS = 20_000;

  /** The search for a peak halves so many cells, none below this width. */
  private static final int PEAK_HALVINGS = 200;

  private static final double NARROWEST_PEAK = 0x1p-26;

  /**
   * One cell.
   *
   * @param smooth false if it holds a point where a formula may be singular, or lies past the limit
   *     on cells
   */
  public record Cell(double from, double to, boolean smooth) {
    public double middle() {
      return from + (to - from) / 2;
    }

    /** The variable over a disc of so many half-widths. */
    public Enclosure disc(double reach) {
      return Enclosure.around(middle(), reach * (to - from) / 2);
    }

    public boolean isAtEnd() {
      return from == 0 || to == 1;
    }

    private List<Cell> halves() {
      return List.of(new Cell(from, middle(), true), new Cell(middle(), to, true));
    }
  }

  /** One function to resolve, with its peak, which most never need. */
  private static final class Subject {
    private final UnaryOperator<Enclosure> function;
    private double peak = Double.NaN;

    Subject(UnaryOperator<Enclosure> function) {
      this.function = function;
    }

    Enclosure at(double t) {
      return function.apply(Enclosure.around(t, 0));
    }

    boolean isResolved(Cell cell) {
      double size =
          Math.max(at(cell.middle()).least(), Math.max(at(cell.from).least(), at(cell.to).least()));
      for (double reach = REACH; reach <= WIDEST_REACH; reach *= 2) {
        Enclosure values = function.apply(cell.disc(reach));
        if (!values.isSmooth()) {
          break;
        } else if (values.shape() == Enclosure.Shape.CONSTANT
            || values.most() - DEGREE * Math.log(ellipse(reach)) <= size + LOG_TOLERANCE) {
          return true;
        }
      }
      return isNegligible(function.apply(cell.disc(REACH)));
    }

    private boolean isNegligible(Enclosure values) {
      if (!values.isSmooth()) {
        return false;
      }
      peak = Double.isNaN(peak) ? logPeak(function) : peak;
      return values.most() <= peak + LOG_NEGLIGIBLE;
    }

    boolean isSingularAtEnd(Cell cell) {
      return cell.to - cell.from <= END_CELL
          && (cell.from == 0 && !at(0).isSmooth() || cell.to == 1 && !at(1).isSmooth());
    }
  }

  private final List<Cell> cells = new ArrayList<>();
  private int visited;

  private Partition() {}

  /** The cells from left to right. Rough ones that touch are joined. */
  public static List<Cell> of(List<UnaryOperator<Enclosure>> functions) {
    Partition partition = new Partition();
    partition.divide(new Cell(0, 1, true), functions.stream().map(Subject::new).toList());
    return List.copyOf(partition.cells);
  }

  /**
   * A formula, and if it is singular at an end its functions too. They are then resolved even in
   * the cell that it leaves rough.
   */
  public static List<UnaryOperator<Enclosure>> withParts(
      Expr formula, Function<Enclosure, EnclosureArithmetic> over) {
    boolean plain =
        DoubleStream.of(0, 1)
            .allMatch(t -> over.apply(Enclosure.around(t, 0)).value(formula).isSmooth());
    return Trees.nodes(formula).stream()
        .filter(
            node ->
                node == formula
                    || !plain
                        && node instanceof Expr.Call call
                        && Functions.ARITY.containsKey(call.function()))
        .<UnaryOperator<Enclosure>>map(node -> t -> over.apply(t).value(node))
        .toList();
  }

  /** The sum of the half-axes of the largest ellipse with foci -1 and 1 inside a disc. */
  public static double ellipse(double reach) {
    return reach + Math.sqrt(reach * reach - 1);
  }

  /** The logarithm of a modulus that a function reaches, and that is near its largest. */
  public static double logPeak(UnaryOperator<Enclosure> function) {
    record Candidate(Cell cell, double most) {}

    PriorityQueue<Candidate> open = new PriorityQueue<>(Comparator.comparingDouble(c -> -c.most));
    open.add(new Candidate(new Cell(0, 1, true), Double.POSITIVE_INFINITY));
    double peak = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < PEAK_HALVINGS && !open.isEmpty() && open.peek().most > peak + 1; i++) {
      for (Cell half : open.remove().cell.halves()) {
        peak = Math.max(peak, function.apply(half.disc(0)).least());
        if (half.to - half.from > NARROWEST_PEAK) {
          open.add(new Candidate(half, function.apply(half.disc(1)).most()));
        }
      }
    }
    return peak;
  }

  private void divide(Cell cell, List<Subject> subjects) {
    Interruption.check();
    List<Subject> open = subjects.stream().filter(subject -> !subject.isResolved(cell)).toList();
    if (open.isEmpty()) {
      cells.add(cell);
    } else if (cell.to - cell.from < NARROWEST
        || ++visited > MOST_CELLS
        || open.stream().allMatch(subject -> subject.isSingularAtEnd(cell))) {
      boolean joins = !cells.isEmpty() && !cells.get(cells.size() - 1).smooth;
      cells.add(new Cell(joins ? cells.remove(cells.size() - 1).from : cell.from, cell.to, false));
    } else {
      cell.halves().forEach(half -> divide(half, open));
    }
  }

  /** The first rough cell that is more than a singular end, if there is one. */
  public static Optional<Cell> firstFault(List<Cell> cells) {
    return cells.stream()
        .filter(cell -> !cell.smooth && (!cell.isAtEnd() || cell.to - cell.from > END_CELL))
        .findFirst();
  }

  /**
   * A place at which a test on the values over a real interval fails, or cannot be shown to hold.
   * The test is given the variable over ever shorter intervals.
   */
  public static OptionalDouble firstFailure(Predicate<Enclosure> test) {
    Deque<Cell> open = new ArrayDeque<>(List.of(new Cell(0, 1, true)));
    for (int visited = 0; !open.isEmpty(); visited++) {
      Interruption.check();
      Cell cell = open.pop();
      if (!test.test(cell.disc(1))) {
        boolean narrow = cell.to - cell.from < NARROWEST * Math.max(cell.to, NARROWEST);
        if (narrow || visited > MOST_CELLS || !test.test(cell.disc(0))) {
          return OptionalDouble.of(cell.middle());
        }
        open.push(cell.halves().get(1));
        open.push(cell.halves().get(0));
      }
    }
    return OptionalDouble.empty();
  }
}
