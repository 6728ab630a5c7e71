package org.dynstiff.analysis.frame;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.apache.commons.math3.util.MathArrays;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.ScatterSum;

/**
 * The shapes of one natural frequency, made orthonormal in the mass. Nothing is integrated along
 * the members: the exact mass matrix at a frequency is the derivative of S by s^2, and by
 * reciprocity the work of a distributed load on a shape is that of its exact nodal loads.
 */
public final class ModalMasses {
  /**
   * The derivative is the imaginary part of S after a turn of s by this angle (Squire and Trapp
   * 1998). No difference is taken, so the angle can be far too small to leave an error.
   */
  private static final double TURN = 1e-12;

  /**
   * A cable's closed form rounds its imaginary part, which this angle balances against its square.
   */
  private static final double CABLE_TURN = 4e-6;

  /** A participation below this share of the root of the total mass is rounding. */
  private static final double NO_PART = 1e-9;

  private final MeshSolver solver;
  private final Mesh mesh;

  /** The derivative by s^2 of each of the solver's values. */
  private final double[] rates;

  /** For each direction, the nodal loads of a unit acceleration. */
  private final List<double[]> inertia = new ArrayList<>();

  private final List<double[]> shapes = new ArrayList<>();

  /**
   * Takes the independent null vectors of a solver whose sources are {@link MovingMass#loading}.
   * The first shape gets all of the effective mass along x, the next all that is left along y, and
   * so on, so that the result does not depend on which null vectors were found.
   */
  public ModalMasses(MeshSolver solver, Complex s, List<double[]> nullVectors, MovingMass total) {
    this.solver = solver;
    mesh = solver.mesh;
    double[] before = solver.values.clone();
    Complex turned = s.times(new Complex(1, solver.hasLongPiece(s) ? CABLE_TURN : TURN));
    solver.evaluate(turned);
    rates = new double[before.length / 2];
    double step = turned.times(turned).im();
    for (int i = 0; i < rates.length; i++) {
      rates[i] = (solver.values[2 * i + 1] - before[2 * i + 1]) / step;
    }
    nullVectors.forEach(this::addOrthonormal);
    int placed = 0;
    for (int d = 0; d < total.directions().size(); d++) {
      double[] amplitudes = new double[solver.state.length];
      amplitudes[2 * mesh.source(d)] = 1;
      double[] loads = new double[amplitudes.length];
      mesh.loads.apply(solver.values, amplitudes, loads);
      inertia.add(loads);
      double least = NO_PART * Math.sqrt(total.along(total.directions().get(d)));
      placed += placed < shapes.size() && gather(placed, loads, least) ? 1 : 0;
    }
  }

  /** Gram and Schmidt's process, twice over so that rounding leaves nothing. */
  private void addOrthonormal(double[] vector) {
    double[] shape = vector.clone();
    for (int pass = 0; pass < 2 && !shapes.isEmpty(); pass++) {
      double[] momentum = timesMass(shape);
      for (double[] other : shapes) {
        double overlap = dot(other, momentum);
        Arrays.setAll(shape, i -> shape[i] - overlap * other[i]);
      }
    }
    shapes.add(MathArrays.scale(1 / Math.sqrt(dot(shape, timesMass(shape))), shape));
  }

  /** Turns the shapes from one on, so that the loads work on that one alone; false if on none. */
  private boolean gather(int first, double[] loads, double least) {
    double sum = 0;
    for (double[] shape : shapes.subList(first, shapes.size())) {
      sum = Math.hypot(sum, dot(shape, loads));
    }
    double[] kept = shapes.get(first);
    for (int j = first + 1; j < shapes.size() && sum > least; j++) {
      double[] other = shapes.get(j);
      double angle = Math.atan2(dot(other, loads), dot(kept, loads));
      double cos = Math.cos(angle);
      double sin = Math.sin(angle);
      for (int i = 0; i < kept.length; i++) {
        double own = kept[i];
        kept[i] = cos * own + sin * other[i];
        other[i] = cos * other[i] - sin * own;
      }
    }
    return sum > least;
  }

  private double[] timesMass(double[] shape) {
    double[] momentum = new double[shape.length];
    for (StiffnessBlock block : mesh.blocks.all) {
      ScatterSum entries = block.entries();
      for (int e = 0; e < entries.count(); e++) {
        LocalDisplacement row = block.ports()[entries.row(e)];
        LocalDisplacement column = block.ports()[entries.column(e)];
        double moved = 0;
        for (int j = 0; j < column.size(); j++) {
          moved += column.factors()[j] * shape[2 * mesh.index(column.unknowns()[j])];
        }
        double force = entries.factor(e) * rates[block.offset() + entries.value(e)] * moved;
        for (int i = 0; i < row.size(); i++) {
          momentum[2 * mesh.index(row.unknowns()[i])] += row.factors()[i] * force;
        }
      }
    }
    return momentum;
  }

  /** Of the real parts. */
  private static double dot(double[] one, double[] other) {
    double sum = 0;
    for (int i = 0; i < one.length; i += 2) {
      sum += one[i] * other[i];
    }
    return sum;
  }

  /** The effective mass of a shape, in one of the {@link MovingMass#directions} by its place. */
  public double effectiveMass(int shape, int direction) {
    double participation = dot(shapes.get(shape), inertia.get(direction));
    return participation * participation;
  }

  /** A shape whose generalised mass is 1. */
  public SolutionField field(int shape) {
    System.arraycopy(shapes.get(shape), 0, solver.state, 0, solver.state.length);
    return new SolutionField(solver);
  }
}
