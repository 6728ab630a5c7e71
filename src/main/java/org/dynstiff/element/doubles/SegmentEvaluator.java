package org.dynstiff.element.doubles;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.DenseMatrix;

/**
 * Evaluates segments at any s. It owns its working storage, so each thread needs its own. It takes
 * the segments that have its number of freedoms and of loads.
 */
public final class SegmentEvaluator {
  /**
   * The longest interval, in radians of phase, that one transfer matrix may span. A longer one
   * loses digits to its growing solutions, and may hold a pole.
   */
  public static final double SHORT = 1.5;

  /** More steps than this in one evaluation would take many seconds. */
  private static final long MOST_STEPS = 4_000_000;

  /**
   * The nanoseconds that one entry of a step takes: by Taylor's series, and once it is prepared.
   */
  private static final int TAYLOR_WORK = 600;

  private static final int PREPARED_WORK = 40;

  /** The same for an entry of a closed form, and of two stiffness matrices that are joined. */
  private static final int FORMULA_WORK = 60;

  private static final int JOIN_WORK = 35;

  /** Which ends of an interval matter, should it prove opaque. */
  private enum EndsWanted {
    A,
    B,
    BOTH
  }

  private final int freedoms;
  private final int columns;
  private final boolean repeated;
  private final WeightValues weights = new WeightValues();
  private final TaylorStep taylor;
  private final MatrixForms forms;
  private final List<DenseMatrix> spare = new ArrayList<>();
  private final double[] scratch = new double[8];
  private boolean preparing;
  private int taken;
  private long steps;
  private long stepCost;
  private long otherCost;

  /** With {@code repeated}, it prepares each segment for being evaluated at many s. */
  public SegmentEvaluator(int freedoms, int loads, boolean repeated) {
    this.repeated = repeated;
    this.freedoms = freedoms;
    columns = 2 * freedoms + loads;
    taylor = new TaylorStep(2 * freedoms, columns);
    forms = new MatrixForms(freedoms, columns);
  }

  /** Room for a stiffness or a transfer matrix, with its loads. */
  public DenseMatrix newMatrix() {
    return new DenseMatrix(2 * freedoms, columns);
  }

  /** Room for the mixed form, with its loads. */
  public DenseMatrix newMixedMatrix() {
    return new DenseMatrix(3 * freedoms, freedoms + columns);
  }

  /** The cost of the latest evaluation, in about nanoseconds. */
  public long cost() {
    return stepCost + otherCost;
  }

  /** The part of it that preparing a segment saves on: the steps, without formulas and joins. */
  long stepCost() {
    return stepCost;
  }

  private void start(MemberSegment segment, Complex s) {
    weights.set(segment.system, s.re(), s.im());
    taken = 0;
    steps = 0;
    stepCost = 0;
    otherCost = 0;
    // A real s is statics or a single probe, which would not repay the preparation.
    preparing = repeated && s.im() != 0;
  }

  /** A bound on the segment's phase: up to {@link #SHORT}, its stiffness has no pole. */
  public double bound(MemberSegment segment, Complex s) {
    start(segment, s);
    return segment.length.bound(weights);
  }

  /** The dynamic stiffness S, followed by the equivalent nodal loads P of each forcing. */
  public void stiffness(MemberSegment segment, Complex s, DenseMatrix result) {
    start(segment, s);
    stiffness(segment, EndsWanted.BOTH, result);
  }

  /** The same with the force on end b as a further unknown, for very stiff segments. */
  public void mixed(MemberSegment segment, Complex s, DenseMatrix result) {
    start(segment, s);
    DenseMatrix work = take();
    if (segment.length.phase(weights) <= SHORT) {
      transfer(segment, work);
      forms.mixedFromTransfer(work, result);
    } else {
      stiffness(segment, EndsWanted.BOTH, work);
      forms.mixedFromStiffness(work, result);
    }
  }

  /** The transfer matrix of a short segment, followed by what each forcing adds at end b. */
  public void transfer(MemberSegment segment, Complex s, DenseMatrix result) {
    start(segment, s);
    transfer(segment, result);
  }

  /**
   * The number of natural frequencies below omega with both ends clamped and no damping. Past a
   * point where they gather it is {@link Long#MAX_VALUE}.
   */
  long clampedCount(MemberSegment segment, double omega) {
    if (segment.system.behaviour.lostRigidity(omega) >= 1) {
      return Long.MAX_VALUE;
    }
    start(segment, new Complex(0, omega));
    return count(
        segment, Collections.frequency(segment.system.behaviour.potentials(), true), take());
  }

  private long matrixWork(int perEntry) {
    return 2L * freedoms * columns * perEntry;
  }

  private DenseMatrix take() {
    if (taken == spare.size()) {
      spare.add(newMatrix());
    }
    return spare.get(taken++);
  }

  private void transfer(MemberSegment segment, DenseMatrix result) {
    PolynomialFit fit = segment.fit;
    if (fit != null) {
      if (++steps > MOST_STEPS) {
        throw new UnresolvedException("the member is more than a million wavelengths long");
      }
      boolean prepared = preparing && segment.system.soleWeight >= 0;
      stepCost += matrixWork(prepared ? PREPARED_WORK : TAYLOR_WORK);
      if (prepared) {
        segment.series(fit, taylor, result).transfer(weights, result);
      } else {
        taylor.transfer(segment.system, fit, weights, result);
      }
      return;
    }
    DenseMatrix left = take();
    DenseMatrix right = take();
    MemberSegment.Halves parts = Objects.requireNonNull(segment.parts);
    transfer(parts.left(), left);
    transfer(parts.right(), right);
    forms.chain(left, right, result);
    taken -= 2;
  }

  private void shortStiffness(MemberSegment segment, DenseMatrix result) {
    DenseMatrix work = take();
    transfer(segment, work);
    forms.stiffnessFromTransfer(work, result);
    taken--;
  }

  private void stiffness(MemberSegment segment, EndsWanted need, DenseMatrix result) {
    if (segment.length.phase(weights) <= SHORT) {
      shortStiffness(segment, result);
    } else if (segment.direct(weights, scratch, result)) {
      otherCost += matrixWork(FORMULA_WORK);
    } else {
      joinHalves(segment.halves(preparing), need, result);
    }
  }

  private void joinHalves(MemberSegment.Halves halves, EndsWanted need, DenseMatrix result) {
    otherCost += matrixWork(JOIN_WORK);
    DenseMatrix left = take();
    DenseMatrix right = take();
    if (halves.left() == halves.right()) {
      stiffness(halves.left(), EndsWanted.BOTH, left);
      forms.join(left, left, result);
    } else if (need == EndsWanted.B) {
      stiffness(halves.right(), EndsWanted.B, right);
      if (forms.isOpaque(right)) {
        forms.apart(right, right, result);
      } else {
        stiffness(halves.left(), EndsWanted.B, left);
        forms.join(left, right, result);
      }
    } else {
      stiffness(halves.left(), EndsWanted.A, left);
      if (!forms.isOpaque(left)) {
        stiffness(halves.right(), need, right);
        forms.join(left, right, result);
      } else if (need == EndsWanted.A) {
        forms.apart(left, left, result);
      } else {
        joinHalves(halves, EndsWanted.B, right);
        forms.apart(left, right, result);
      }
    }
    taken -= 2;
  }

  /**
   * Wittrick and Williams (1971): the counts of the halves plus the joint's negative pivots. A
   * potential has one at every frequency, which is no mode.
   */
  private long count(MemberSegment segment, int potentials, DenseMatrix result) {
    if (segment.length.bound(weights) <= SHORT) {
      shortStiffness(segment, result);
      return 0;
    }
    MemberSegment.Halves halves = segment.halves(true);
    boolean alike = halves.left() == halves.right();
    DenseMatrix left = take();
    DenseMatrix right = alike ? left : take();
    long count = count(halves.left(), potentials, left);
    count += alike ? count : count(halves.right(), potentials, right);
    count += forms.join(left, right, result) - potentials;
    taken -= alike ? 1 : 2;
    return count;
  }
}
