package org.dynstiff.analysis.frame;

import java.util.Arrays;
import java.util.List;
import java.util.function.DoubleFunction;
import java.util.function.Predicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.EigenDecomposition;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.dynstiff.element.doubles.MemberBehaviour;
import org.dynstiff.element.doubles.Profile;
import org.dynstiff.theory.Energy;
import org.dynstiff.theory.Monomial;
import org.dynstiff.theory.Symbol;

/**
 * The energy of a behaviour with its values put in, as matrices over z: the freedoms q of a
 * section, and then the highest derivative h of each field.
 */
record SectionEnergy(MemberBehaviour behaviour) {
  static final Predicate<Monomial> KINETIC = term -> term.holds(Symbol.S);
  static final Predicate<Monomial> STRAIN = KINETIC.negate();

  /** A sum below this share of its terms is a zero that rounding has missed. */
  static final double CANCELLED = 1e-12;

  /** The sign of a tapered section's energy is looked at in this many equal steps. */
  private static final int SAMPLES = 64;

  /** An energy is read at this many points or more, so that no motion hides between them. */
  private static final int STATIONS = 2 * Energy.MOST_FREEDOMS;

  /** The middle of a cell and its width, both as shares of a span. */
  record Station(double share, double weight) {}

  /** Cells of a span, in order, so fine that their middles miss no feature of a coefficient. */
  List<Station> stations(MemberSpan span) {
    double[] ends =
        DoubleStream.concat(
                IntStream.rangeClosed(0, STATIONS).mapToDouble(k -> (double) k / STATIONS),
                behaviour.knots().stream()
                    .mapToDouble(knot -> (knot - span.from()) / span.share())
                    .filter(share -> share > 0 && share < 1))
            .sorted()
            .distinct()
            .toArray();
    return IntStream.range(1, ends.length)
        .mapToObj(k -> new Station((ends[k - 1] + ends[k]) / 2, ends[k] - ends[k - 1]))
        .toList();
  }

  Energy form() {
    return behaviour.theory().energy();
  }

  int freedoms() {
    return form().freedoms().size();
  }

  /** The length of z. */
  int size() {
    return form().hessian().size();
  }

  /** Some terms of one entry, along the member. */
  Profile entry(int row, int column, Predicate<Monomial> kept) {
    return behaviour.profile(form().at(row, column).only(kept));
  }

  /** Some terms of every entry, as a function of x/L. */
  DoubleFunction<RealMatrix> matrix(Predicate<Monomial> kept) {
    int size = size();
    Profile[] entries = new Profile[size * size];
    Arrays.setAll(entries, e -> entry(e / size, e % size, kept));
    return t -> {
      RealMatrix matrix = MatrixUtils.createRealMatrix(size, size);
      for (int e = 0; e < entries.length; e++) {
        matrix.setEntry(e / size, e % size, entries[e].at(t));
      }
      return matrix;
    };
  }

  /**
   * Whether some shape of some section may have a negative strain energy, as under compression. A
   * formula in x could dip between any samples.
   */
  boolean mayBeNegative() {
    if (form().variesWithX()) {
      return true;
    }
    DoubleFunction<RealMatrix> strain = matrix(STRAIN);
    int last = behaviour.isUniform() ? 0 : SAMPLES;
    return IntStream.rangeClosed(0, last)
        .anyMatch(i -> isIndefinite(strain.apply((double) i / SAMPLES)));
  }

  private static boolean isIndefinite(RealMatrix matrix) {
    int size = matrix.getRowDimension();
    RealMatrix scaled = matrix.copy();
    for (int e = 0; e < size * size; e++) {
      double entry = matrix.getEntry(e / size, e % size);
      double unit =
          Math.sqrt(matrix.getEntry(e / size, e / size))
              * Math.sqrt(matrix.getEntry(e % size, e % size));
      if (entry != 0 && !(unit > 0)) {
        return true;
      }
      scaled.setEntry(e / size, e % size, entry == 0 ? 0 : entry / unit);
    }
    RealMatrix symmetric = scaled.add(scaled.transpose());
    return Arrays.stream(new EigenDecomposition(symmetric).getRealEigenvalues())
        .anyMatch(value -> value < -CANCELLED);
  }

  /** The freedom whose slope is an entry of z; -1 if that entry is a field itself. */
  int below(int variable) {
    for (int i = 0; i < freedoms(); i++) {
      if (form().slopeOf(i) == variable) {
        return i;
      }
    }
    return -1;
  }

  /** A product of matrices, in which every entry that cancels is exactly zero. */
  static RealMatrix product(RealMatrix left, RealMatrix right) {
    RealMatrix product = left.multiply(right);
    for (int i = 0; i < product.getRowDimension(); i++) {
      for (int j = 0; j < product.getColumnDimension(); j++) {
        double terms = left.getRowVector(i).ebeMultiply(right.getColumnVector(j)).getL1Norm();
        if (Math.abs(product.getEntry(i, j)) < CANCELLED * terms) {
          product.setEntry(i, j, 0);
        }
      }
    }
    return product;
  }

  /** Solves a system whose unknowns have any units, so that no pivot counts as too small. */
  static DecompositionSolver solver(RealMatrix matrix) {
    return new LUDecomposition(matrix, Double.MIN_NORMAL).getSolver();
  }
}
