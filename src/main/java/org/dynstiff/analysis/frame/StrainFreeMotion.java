package org.dynstiff.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.QRDecomposition;
import org.apache.commons.math3.linear.RealMatrix;
import org.apache.commons.math3.linear.RealVector;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.apache.commons.math3.ode.FirstOrderDifferentialEquations;
import org.apache.commons.math3.ode.FirstOrderIntegrator;
import org.apache.commons.math3.ode.nonstiff.DormandPrince853Integrator;
import org.apache.commons.math3.util.MathArrays;
import org.dynstiff.element.doubles.MemberBehaviour;
import org.dynstiff.element.doubles.Profile;

/**
 * The motions of a span that its theory does not resist, found from the energy. With each highest
 * derivative at the value that makes the strain energy least, the freedoms follow q' = F q, and
 * what is left of the energy is q^T R q / 2. A motion is free if it obeys the first and R q = 0 all
 * along. Each row of R is taken at unit length, so the softest foundation holds as the stiffest
 * does.
 */
final class StrainFreeMotion implements FirstOrderDifferentialEquations {
  /** A row this small, far out in the tail of a lump, has lost its digits to underflow. */
  private static final double UNDERFLOW = 1e-250;

  /** Singular values below this are the error of following q along the span. */
  private static final double DEPENDENT = 1e-9;

  private static final double STEP_ERROR = 1e-13;

  private final MemberPart part;
  private final MemberSpan span;
  private final SectionEnergy energy;
  private final DoubleFunction<RealMatrix> strain;
  private final List<SectionEnergy.Station> stations;
  private final int n;
  private final double length;

  /** For each freedom, what makes it comparable with a displacement along this span. */
  private final double[] levers;

  StrainFreeMotion(MemberPart part, MemberBehaviour behaviour, MemberSpan span) {
    this.part = part;
    this.span = span;
    energy = new SectionEnergy(behaviour);
    strain = energy.matrix(SectionEnergy.STRAIN);
    stations = energy.stations(span);
    n = part.size();
    length = part.member().length() * span.share();
    levers = part.freedoms().stream().mapToDouble(freedom -> freedom.lever(length)).toArray();
  }

  /**
   * Rows over the span's end displacements that vanish for the free motions alone.
   *
   * @param inertia whether mass and viscous damping hold a motion too
   * @param reference the length at which every row is a displacement
   */
  List<double[]> constraints(boolean inertia, double reference) {
    DoubleFunction<RealMatrix> mass = energy.matrix(SectionEnergy.KINETIC);
    FirstOrderIntegrator integrator = new DormandPrince853Integrator(0, 1, STEP_ERROR, STEP_ERROR);
    double[] carried = new double[n * n];
    Arrays.setAll(carried, e -> e / n == e % n ? 1 : 0);
    List<double[]> resisted = new ArrayList<>();
    double at = 0;
    for (SectionEnergy.Station next : stations) {
      at = follow(integrator, at, carried, next.share());
      RealMatrix z = relaxed(at);
      observe(
          SectionEnergy.product(strain.apply(station(at)), z).getSubMatrix(0, n - 1, 0, n - 1),
          carried,
          resisted);
      if (inertia) {
        observe(SectionEnergy.product(mass.apply(station(at)), z), carried, resisted);
      }
      if (inertia && energy.behaviour().viscous() > 0) {
        observe(z.getRowMatrix(0), carried, resisted);
      }
    }
    follow(integrator, at, carried, 1);
    double[] units = part.freedoms().stream().mapToDouble(f -> f.lever(reference)).toArray();
    List<double[]> rows = atStart(resisted, units);
    for (int i = 0; i < n; i++) {
      double[] row = new double[2 * n];
      for (int j = 0; j < n; j++) {
        row[j] = -units[i] * carried[i * n + j] * levers[j] / levers[i];
      }
      row[n + i] = units[i];
      rows.add(row);
    }
    return rows;
  }

  /** Carries q on, unless the way is too short for the integrator to take a step. */
  private double follow(FirstOrderIntegrator integrator, double from, double[] carried, double to) {
    return to - from < DEPENDENT ? from : integrator.integrate(this, from, carried, to, carried);
  }

  /** The stiffness that R gives one freedom over the whole span, as a foundation's k L. */
  double bedding(int freedom) {
    return length
        * meanModulus(
            share ->
                SectionEnergy.product(strain.apply(station(share)), relaxed(share))
                    .getEntry(freedom, freedom));
  }

  /** The mean modulus of a profile over the span, to a few digits. */
  double mean(Profile profile) {
    return meanModulus(share -> profile.at(station(share)));
  }

  private double meanModulus(DoubleUnaryOperator value) {
    return energy.behaviour().isUniform()
        ? Math.abs(value.applyAsDouble(0.5))
        : stations.stream()
            .mapToDouble(cell -> cell.weight() * Math.abs(value.applyAsDouble(cell.share())))
            .sum();
  }

  private double station(double share) {
    return span.from() + span.share() * Math.min(1, share);
  }

  /** The matrix that gives z from q, where the highest derivatives make the energy least. */
  private RealMatrix relaxed(double share) {
    RealMatrix all = strain.apply(station(share));
    int last = energy.size() - 1;
    RealMatrix z = MatrixUtils.createRealIdentityMatrix(last + 1).getSubMatrix(0, last, 0, n - 1);
    RealMatrix highest =
        SectionEnergy.solver(all.getSubMatrix(n, last, n, last))
            .solve(all.getSubMatrix(n, last, 0, n - 1));
    z.setSubMatrix(highest.scalarMultiply(-1).getData(), n, 0);
    return z;
  }

  @Override
  public int getDimension() {
    return n * n;
  }

  /** The rate of the matrix that carries q, times its levers, from the start of the span. */
  @Override
  public void computeDerivatives(double share, double[] carried, double[] rates) {
    RealMatrix z = relaxed(share);
    Arrays.fill(rates, 0);
    for (int i = 0; i < n; i++) {
      double[] slope = z.getRow(energy.form().slopeOf(i));
      for (int e = 0; e < n * n; e++) {
        rates[i * n + e % n] += length * levers[i] * slope[e / n] / levers[e / n] * carried[e];
      }
    }
  }

  /** Adds rows over q at a point as unit rows over q at the start. */
  private void observe(RealMatrix rows, double[] carried, List<double[]> resisted) {
    for (double[] row : rows.getData()) {
      RealVector start = new ArrayRealVector(n);
      for (int e = 0; e < n * n; e++) {
        start.addToEntry(e % n, row[e / n] / levers[e / n] * carried[e]);
      }
      if (start.getLInfNorm() > UNDERFLOW) {
        resisted.add(start.mapDivide(start.getLInfNorm()).toArray());
      }
    }
  }

  /** As few rows as say the same, at right angles in the given units. */
  private List<double[]> atStart(List<double[]> resisted, double[] units) {
    List<double[]> rows = new ArrayList<>();
    if (resisted.isEmpty()) {
      return rows;
    }
    SingularValueDecomposition parts =
        new SingularValueDecomposition(
            MatrixUtils.createRealMatrix(resisted.toArray(new double[0][])));
    int rank =
        (int) Arrays.stream(parts.getSingularValues()).filter(value -> value > DEPENDENT).count();
    RealMatrix basis = parts.getV().getSubMatrix(0, n - 1, 0, rank - 1);
    for (int i = 0; i < n; i++) {
      basis.setRowVector(i, basis.getRowVector(i).mapMultiply(levers[i] / units[i]));
    }
    RealMatrix square = new QRDecomposition(basis).getQ();
    for (int k = 0; k < rank; k++) {
      rows.add(Arrays.copyOf(MathArrays.ebeMultiply(square.getColumn(k), units), 2 * n));
    }
    return rows;
  }
}
