package org.dynstiff.element.doubles;

import java.util.Arrays;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/**
 * The matrix d2W/dh2 along a member: the rigidity of a section against the highest derivatives,
 * which short waves feel alone.
 */
final class SectionRigidity {
  private final MemberBehaviour behaviour;
  private final int fields;

  SectionRigidity(MemberBehaviour behaviour) {
    this.behaviour = behaviour;
    fields = behaviour.theory().energy().highest().size();
  }

  static boolean isElastic(Monomial term) {
    return !term.holds(Symbol.S) && !term.holds(Symbol.N);
  }

  /** See {@link MemberBehaviour#lostRigidity}. */
  double lost(double omega) {
    Profile[][] force = entries(term -> !term.holds(Symbol.S) && term.holds(Symbol.N));
    Profile[][] inertia = entries(term -> omega != 0 && term.holds(Symbol.S));
    if (Stream.of(force, inertia)
        .flatMap(Stream::of)
        .flatMap(Stream::of)
        .allMatch(Profile::isZero)) {
      return 0;
    }
    Profile[][] elastic = entries(SectionRigidity::isElastic);
    SectionCheck section = new SectionCheck(behaviour);
    int[] potentials = IntStream.range(0, fields).filter(section::isPotential).toArray();
    return Math.max(
        0,
        behaviour.peak(
            t -> {
              double[][] loss = at(inertia, t);
              for (int i = 0; i < fields; i++) {
                for (int j = 0; j < fields; j++) {
                  loss[i][j] = omega * omega * loss[i][j] - force[i][j].at(t);
                }
              }
              return share(loss, condensed(at(elastic, t), potentials));
            }));
  }

  /** With each potential left free to follow the other fields, and then set apart from them. */
  private double[][] condensed(double[][] matrix, int[] potentials) {
    for (int k : potentials) {
      double[] row = matrix[k].clone();
      for (int i = 0; i < fields; i++) {
        for (int j = 0; j < fields; j++) {
          matrix[i][j] = i == k || j == k ? 0 : matrix[i][j] - row[i] * row[j] / row[k];
        }
      }
      matrix[k][k] = -row[k];
    }
    return matrix;
  }

  /** The largest lambda in loss x = lambda elastic x. */
  private double share(double[][] loss, double[][] elastic) {
    if (!isDefinite(elastic)) {
      double[][] left =
          MatrixUtils.createRealMatrix(elastic)
              .subtract(MatrixUtils.createRealMatrix(loss))
              .getData();
      return isDefinite(left) ? 0 : Double.POSITIVE_INFINITY;
    } else if (isDiagonal(loss) && isDiagonal(elastic)) {
      return IntStream.range(0, fields)
          .mapToDouble(i -> loss[i][i] / elastic[i][i])
          .max()
          .orElse(0);
    }
    RealMatrix root = new EigenDecomposition(scaled(elastic, elastic)).getSquareRoot();
    RealMatrix over = MatrixUtils.inverse(root);
    RealMatrix reduced = over.multiply(scaled(loss, elastic)).multiply(over);
    return new EigenDecomposition(reduced.add(reduced.transpose())).getRealEigenvalue(0) / 2;
  }

  private boolean isDefinite(double[][] matrix) {
    for (int i = 0; i < fields; i++) {
      if (!(matrix[i][i] > 0) || !Arrays.stream(matrix[i]).allMatch(Double::isFinite)) {
        return false;
      }
    }
    return isDiagonal(matrix)
        || new EigenDecomposition(scaled(matrix, matrix)).getRealEigenvalue(fields - 1) > 0;
  }

  private boolean isDiagonal(double[][] matrix) {
    for (int i = 0; i < fields; i++) {
      for (int j = 0; j < i; j++) {
        if (matrix[i][j] != 0) {
          return false;
        }
      }
    }
    return true;
  }

  /** In the units that give another matrix a unit diagonal. */
  private RealMatrix scaled(double[][] matrix, double[][] by) {
    RealMatrix scaled = MatrixUtils.createRealMatrix(fields, fields);
    for (int i = 0; i < fields; i++) {
      for (int j = 0; j < fields; j++) {
        scaled.setEntry(i, j, matrix[i][j] / (Math.sqrt(by[i][i]) * Math.sqrt(by[j][j])));
      }
    }
    return scaled;
  }

  private Profile[][] entries(Predicate<Monomial> kept) {
    Profile[][] entries = new Profile[fields][fields];
    for (int i = 0; i < fields; i++) {
      for (int j = 0; j <= i; j++) {
        entries[i][j] = behaviour.profile(behaviour.theory().energy().rigidity(i, j).only(kept));
        entries[j][i] = entries[i][j];
      }
    }
    return entries;
  }

  private double[][] at(Profile[][] entries, double t) {
    double[][] values = new double[fields][fields];
    for (int i = 0; i < fields; i++) {
      for (int j = 0; j < fields; j++) {
        values[i][j] = entries[i][j].at(t);
      }
    }
    return values;
  }
}
