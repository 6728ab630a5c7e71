package org.dynstiff.element.doubles;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.DenseMatrix;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;

/** The dynamic stiffness of one element in doubles, and the count of its poles. Thread-safe. */
public final class ExactStiffness {
  private final MemberBehaviour behaviour;
  private volatile @Nullable MemberSegment whole;

  private ExactStiffness(MemberBehaviour behaviour) {
    this.behaviour = behaviour;
  }

  /** The element at a point's values, axial force and damping. The point's s plays no part. */
  public static ExactStiffness of(Element element, Point point) {
    return new ExactStiffness(MemberBehaviour.of(element, point));
  }

  /** The same element under another axial force, compression positive. */
  public ExactStiffness withAxialForce(double force) {
    return new ExactStiffness(behaviour.with(Symbol.N, Profile.constant(force)));
  }

  /** The same element at another length. */
  public ExactStiffness withLength(double length) {
    return new ExactStiffness(
        new MemberBehaviour(
            behaviour.theory(),
            length,
            behaviour.values(),
            behaviour.kelvin(),
            behaviour.viscous()));
  }

  /** A bound on the radians of its shortest wave that the member spans, at a frequency. */
  public double phase(double omega) {
    return new SegmentEvaluator(behaviour.theory().freedoms(), 0, false)
        .bound(elastic(), new Complex(0, omega));
  }

  private MemberSegment elastic() {
    boolean damped = behaviour.kelvin() != 0 || behaviour.viscous() != 0;
    return damped ? MemberSegment.of(behaviour.undamped(), List.of(), 0, 1) : whole();
  }

  private MemberSegment whole() {
    MemberSegment known = whole;
    if (known == null) {
      known = MemberSegment.of(behaviour, List.of(), 0, 1);
      whole = known;
    }
    return known;
  }

  /** The rows of S(s). At a pole the entries are huge or not finite. */
  public List<List<Complex>> at(Complex s) {
    int size = 2 * behaviour.theory().freedoms();
    SegmentEvaluator evaluator = new SegmentEvaluator(size / 2, 0, false);
    DenseMatrix matrix = evaluator.newMatrix();
    evaluator.stiffness(whole(), s, matrix);
    List<List<Complex>> rows = new ArrayList<>();
    for (int i = 0; i < size; i++) {
      List<Complex> row = new ArrayList<>();
      for (int j = 0; j < size; j++) {
        row.add(matrix.at(Math.min(i, j), Math.max(i, j)));
      }
      rows.add(List.copyOf(row));
    }
    return List.copyOf(rows);
  }

  /** The equivalent nodal loads of a unit uniform load along one freedom of a section. */
  public List<Complex> uniformLoad(Complex s, int loaded) {
    int n = behaviour.theory().freedoms();
    SegmentEvaluator evaluator = new SegmentEvaluator(n, 1, false);
    DenseMatrix matrix = evaluator.newMatrix();
    List<DistributedTerm> load = List.of(new DistributedTerm(n + loaded, Profile.constant(-1)));
    evaluator.stiffness(MemberSegment.of(behaviour, load, 0, 1), s, matrix);
    return IntStream.range(0, 2 * n).mapToObj(i -> matrix.at(i, 2 * n)).toList();
  }

  /** The same of a unit point load at x = xbar L; empty if it stands at an end. */
  public List<Complex> pointLoad(Complex s, int loaded, double xbar) {
    if (!(xbar > 0 && xbar < 1)) {
      return List.of();
    }
    int n = behaviour.theory().freedoms();
    SegmentEvaluator evaluator = new SegmentEvaluator(n, 1, false);
    List<DistributedTerm> none = List.of(new DistributedTerm(n, Profile.constant(0)));
    DenseMatrix left = evaluator.newMatrix();
    DenseMatrix right = evaluator.newMatrix();
    DenseMatrix whole = evaluator.newMatrix();
    evaluator.stiffness(MemberSegment.of(behaviour, none, 0, xbar), s, left);
    evaluator.stiffness(MemberSegment.of(behaviour, none, xbar, 1), s, right);
    left.set(n + loaded, 2 * n, Complex.ONE);
    new MatrixForms(n, 2 * n + 1).join(left, right, whole);
    return IntStream.range(0, 2 * n).mapToObj(i -> whole.at(i, 2 * n)).toList();
  }

  /**
   * The number of natural frequencies below omega, with both ends clamped and no damping. Modes
   * that have buckled count too, so at omega = 0 this counts the buckling loads below N. Past a
   * point where modes gather, as at N = G As, the count is {@link Long#MAX_VALUE}.
   */
  public long clampedCount(double omega) {
    // No interval can be fitted across a section that has lost its rigidity.
    return behaviour.shearShare() >= 1
        ? Long.MAX_VALUE
        : new SegmentEvaluator(behaviour.theory().freedoms(), 0, false)
            .clampedCount(elastic(), omega);
  }
}
