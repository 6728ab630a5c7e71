package org.dynstiff.analysis.frame;

import java.util.Arrays;
import java.util.IdentityHashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.dynstiff.element.doubles.CutSeries;
import org.dynstiff.element.doubles.SegmentEvaluator;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.DenseMatrix;
import org.dynstiff.numeric.sparse.LdlFactors;
import org.dynstiff.theory.RayleighDamping;

/** Solves a mesh at one s after another, reusing its storage. Each thread needs its own. */
public final class MeshSolver {
  /** Each pass of inverse iteration, this near an eigenvalue, gains many digits. */
  private static final int PASSES = 3;

  final Mesh mesh;
  final double[] values;
  final double[] state;
  private final Mesh.Kernel[] kernels;
  private final SegmentEvaluator[] evaluators;
  private final DenseMatrix[] matrices;
  private final LdlFactors factors;
  private Complex s = Complex.ZERO;
  private long stepWork;

  /** With {@code real}, the matrix must be real at every s, and its pivots are counted. */
  public MeshSolver(Mesh mesh, boolean real) {
    this.mesh = mesh;
    values = new double[2 * mesh.blocks.values];
    state = new double[2 * mesh.source(mesh.division.loading.sources().size())];
    factors = new LdlFactors(mesh.sparsity, real);
    kernels = mesh.blocks.kernels.toArray(new Mesh.Kernel[0]);
    evaluators = new SegmentEvaluator[kernels.length];
    matrices = new DenseMatrix[kernels.length];
    EvaluatorPool shared = new EvaluatorPool(true);
    Map<SegmentEvaluator, DenseMatrix[]> room = new IdentityHashMap<>();
    for (int k = 0; k < kernels.length; k++) {
      SegmentEvaluator evaluator = shared.of(kernels[k].segment());
      if (!room.containsKey(evaluator)) {
        room.put(evaluator, new DenseMatrix[] {evaluator.newMatrix(), evaluator.newMixedMatrix()});
      }
      evaluators[k] = evaluator;
      matrices[k] = room.get(evaluator)[kernels[k].mixed() ? 1 : 0];
    }
  }

  /** Evaluates every distinct member at s, assembles them, and factorises the whole. */
  public void factorise(Complex at) {
    evaluate(at);
    factors.factorise(values);
  }

  /** Evaluates the members alone, and leaves the factors as they are. */
  void evaluate(Complex at) {
    s = at;
    Complex.ONE.store(values, 0);
    rayleigh().velocity(s).store(values, 1);
    rayleigh().inertia(s).store(values, 2);
    stepWork = 0;
    for (int k = 0; k < kernels.length; k++) {
      Mesh.Kernel kernel = kernels[k];
      CutSeries series = kernel.series();
      if (series != null) {
        series.stiffness(s, matrices[k]);
      } else if (kernel.mixed()) {
        evaluators[k].mixed(kernel.segment(), s, matrices[k]);
      } else {
        evaluators[k].stiffness(kernel.segment(), s, matrices[k]);
      }
      stepWork += evaluators[k].cost();
      matrices[k].copyTo(values, kernel.offset());
    }
  }

  /** Whether any piece is long at this s, as only a cable in a mesh without poles can be. */
  boolean hasLongPiece(Complex at) {
    for (int k = 0; k < kernels.length; k++) {
      if (evaluators[k].bound(kernels[k].segment(), at) > SegmentEvaluator.SHORT) {
        return true;
      }
    }
    return false;
  }

  /** The real part of the amplitude that a source has in the present state. */
  double amplitude(int source) {
    return state[2 * mesh.source(source)];
  }

  public Complex s() {
    return s;
  }

  /**
   * The cost of the members' steps and formulas in the latest factorisation, in about nanoseconds.
   */
  public long stepWork() {
    return stepWork;
  }

  /**
   * The number of eigenvalues below this s (Wittrick and Williams 1971). No piece has a pole there,
   * so it is the number of negative pivots.
   */
  public int count() {
    return factors.negatives() - mesh.blocks.inherentNegatives();
  }

  public double logDeterminant() {
    return factors.logDeterminant();
  }

  /** Solves for these amplitudes of the sources, real and imaginary parts in turn. */
  public void solve(double[] amplitudes) {
    Arrays.fill(state, 0);
    System.arraycopy(amplitudes, 0, state, 2 * mesh.source(0), amplitudes.length);
    reduceForces();
    mesh.motions.apply(values, state, state);
    mesh.loads.apply(values, state, state);
    factors.solve(state);
  }

  RayleighDamping rayleigh() {
    return mesh.division.frame.structure.rayleigh;
  }

  /** The matrix has been divided by Rayleigh's factor, so every load that is a force must be. */
  private void reduceForces() {
    List<LoadSource> sources = rayleigh().beta() == 0 ? List.of() : mesh.division.loading.sources();
    for (int i = 0; i < sources.size(); i++) {
      if (sources.get(i).isForce()) {
        rayleigh().reduced(Complex.at(state, mesh.source(i)), s).store(state, mesh.source(i));
      }
    }
  }

  /** Solves with every load at its full value. */
  public void solve() {
    double[] amplitudes = new double[state.length - 2 * mesh.source(0)];
    for (int i = 0; i < amplitudes.length; i += 2) {
      amplitudes[i] = 1;
    }
    solve(amplitudes);
  }

  /**
   * Makes the state a null vector of a nearly singular real matrix, by inverse iteration. It is
   * independent of the vectors found before, and joins them.
   */
  public void findNullVector(List<double[]> found) {
    double[] weights = mesh.blocks.weights();
    mesh.blocks.forces.stream().forEach(force -> weights[force] = 0);
    Random random = new Random(found.size());
    Arrays.fill(state, 0);
    for (int i = 0; i < weights.length; i++) {
      state[2 * i] = weights[i] == 0 ? 0 : random.nextGaussian() / Math.sqrt(weights[i]);
    }
    for (int pass = 0; pass < PASSES; pass++) {
      for (int i = 0; i < weights.length; i++) {
        state[2 * i] *= weights[i];
      }
      factors.solve(state);
      for (int twice = 0; twice < 2; twice++) {
        for (double[] other : found) {
          add(-product(other, weights), other);
        }
      }
      double scale = 1 / Math.sqrt(product(state, weights));
      for (int i = 0; i < state.length; i++) {
        state[i] *= scale;
      }
    }
    found.add(state.clone());
  }

  private double product(double[] other, double[] weights) {
    double sum = 0;
    for (int i = 0; i < weights.length; i++) {
      sum += state[2 * i] * weights[i] * other[2 * i];
    }
    return sum;
  }

  private void add(double factor, double[] other) {
    Arrays.setAll(state, i -> state[i] + factor * other[i]);
  }
}
