package org.dynstiff.numeric.sparse;

import java.util.Arrays;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.ScatterSum;

/**
 * The factors L D L^T of a symmetric matrix, by the multifrontal method. A pivot that is too small
 * waits for a later front. One thread reuses one instance, which allocates only while it grows.
 */
public final class LdlFactors {
  private static final double[] UNIT = {1, 0};

  private final Sparsity sparsity;
  private final boolean real;
  private final FrontMatrix front;
  private final FrontStorage factors = new FrontStorage();
  private final FrontStorage stack = new FrontStorage();
  private final double[] scales;
  private final double[] diagonal;
  private final int[] places;
  private final int[] orders;
  private final int[] eliminated;
  private final int[] waiting;
  private final int[] stacked;

  /** For each unknown, whether it leads a pivot of order 2. */
  private final boolean[] paired;

  private int height;
  private int negatives;
  private double mantissa;
  private long exponent;

  /** With {@code real}, the values' imaginary parts must be zero, and pivots are counted. */
  public LdlFactors(Sparsity sparsity, boolean real) {
    this.sparsity = sparsity;
    this.real = real;
    front = new FrontMatrix(real);
    scales = new double[sparsity.size];
    diagonal = new double[2 * sparsity.size];
    places = new int[sparsity.size];
    paired = new boolean[sparsity.size];
    orders = new int[sparsity.fronts.length];
    eliminated = new int[orders.length];
    waiting = new int[orders.length];
    stacked = new int[orders.length];
  }

  /** Factorises the matrix with these values, real and imaginary parts in turn. */
  public void factorise(double[] values) {
    factors.clear();
    stack.clear();
    height = 0;
    negatives = 0;
    mantissa = 1;
    exponent = 0;
    Arrays.fill(diagonal, 0);
    sparsity.diagonal.apply(values, UNIT, diagonal);
    for (int i = 0; i < scales.length; i++) {
      double size = sparsity.weights[i] + Math.abs(diagonal[2 * i]) + Math.abs(diagonal[2 * i + 1]);
      scales[i] = 1 / Math.sqrt(size);
      multiplyDeterminant(size);
    }
    for (int f = 0; f < orders.length; f++) {
      eliminate(f, assemble(f, values));
    }
  }

  /** Builds a front, and returns the number of its unknowns that are ready for elimination. */
  private int assemble(int f, double[] values) {
    Sparsity.Front plan = sparsity.fronts[f];
    int delayed = 0;
    for (int child = 1; child <= plan.children(); child++) {
      delayed += waiting[stacked[height - child]];
    }
    int[] own = plan.unknowns();
    front.reset(delayed + own.length);
    for (int k = 0; k < own.length; k++) {
      front.unknowns[delayed + k] = own[k];
      places[own[k]] = delayed + k;
    }
    ScatterSum entries = sparsity.entries;
    for (int e = f == 0 ? 0 : sparsity.entryEnds[f - 1]; e < sparsity.entryEnds[f]; e++) {
      int row = entries.row(e);
      int column = entries.column(e);
      double factor = entries.factor(e) * scales[own[row]] * scales[own[column]];
      front.re[delayed + row][delayed + column] += factor * values[2 * entries.value(e)];
      if (!real) {
        front.im[delayed + row][delayed + column] += factor * values[2 * entries.value(e) + 1];
      }
    }
    for (int child = 0, placed = 0; child < plan.children(); child++) {
      placed = absorb(stacked[--height], placed);
    }
    return delayed + plan.pivots();
  }

  /** Adds what a child left over, and returns the number of delayed unknowns placed so far. */
  private int absorb(int child, int placed) {
    int order = orders[child] - eliminated[child];
    stack.places -= order;
    stack.values -= (int) ((long) order * (order + 1) / 2);
    int[] targets = stack.unknowns;
    int base = stack.places;
    for (int k = 0; k < order; k++) {
      if (k < waiting[child]) {
        front.unknowns[placed + k] = targets[base + k];
      }
      targets[base + k] = k < waiting[child] ? placed + k : places[targets[base + k]];
    }
    // Delayed unknowns come first and boundaries keep their order, so the triangle stays upper.
    scatter(stack.re, order, front.re);
    if (!real) {
      scatter(stack.im, order, front.im);
    }
    return placed + waiting[child];
  }

  /** Adds the triangle that has just left the stack to a front's rows. */
  private void scatter(double[] triangle, int order, double[][] rows) {
    int[] targets = stack.unknowns;
    int end = stack.places + order;
    for (int i = stack.places, source = stack.values; i < end; i++) {
      double[] row = rows[targets[i]];
      for (int j = i; j < end; j++) {
        row[targets[j]] += triangle[source++];
      }
    }
  }

  private void eliminate(int f, int summed) {
    int k = 0;
    while (k < summed) {
      int order = front.choosePivot(k, summed);
      if (order == 0 && summed < front.order) {
        break;
      }
      paired[front.unknowns[k]] = order == 2;
      if (order == 2) {
        Complex off = front.at(k, k + 1);
        Complex determinant = front.at(k, k).times(front.at(k + 1, k + 1)).minus(off.times(off));
        negatives += determinant.re() < 0 ? 1 : front.re[k][k] < 0 ? 2 : 0;
        multiplyDeterminant(determinant.re());
        paired[front.unknowns[k + 1]] = false;
        front.eliminatePair(k++, determinant);
      } else {
        negatives += front.re[k][k] < 0 ? 1 : 0;
        multiplyDeterminant(front.re[k][k]);
        front.eliminate(k);
      }
      k++;
    }
    orders[f] = front.order;
    eliminated[f] = k;
    waiting[f] = summed - k;
    factors.push(front, 0, k);
    if (summed < front.order) {
      stack.push(front, k, front.order);
      stacked[height++] = f;
    }
  }

  private void multiplyDeterminant(double factor) {
    if (real) {
      mantissa *= Math.abs(factor);
      int scale = Math.getExponent(mantissa);
      exponent += scale;
      mantissa =
          Double.longBitsToDouble(Double.doubleToRawLongBits(mantissa) - ((long) scale << 52));
    }
  }

  /** The number of negative eigenvalues of a real matrix, by Sylvester's law of inertia. */
  public int negatives() {
    return negatives;
  }

  /** The logarithm of the modulus of a real matrix's determinant. */
  public double logDeterminant() {
    return Math.log(mantissa) + exponent * Math.log(2);
  }

  /** Replaces the right-hand side, which starts the array, by the solution. */
  public void solve(double[] x) {
    rescale(x);
    int base = 0;
    int row = 0;
    for (int f = 0; f < orders.length; base += orders[f++]) {
      for (int k = 0; k < eliminated[f]; row += orders[f] - k++) {
        forward(x, base + k, orders[f] - k, row, k > 0 && paired[factors.unknowns[base + k - 1]]);
      }
    }
    for (int f = orders.length - 1; f >= 0; f--) {
      base -= orders[f];
      for (int k = eliminated[f] - 1; k >= 0; k--) {
        row -= orders[f] - k;
        backward(x, base + k, orders[f] - k, row);
      }
    }
    rescale(x);
  }

  private void rescale(double[] x) {
    for (int i = 0; i < scales.length; i++) {
      x[2 * i] *= scales[i];
      x[2 * i + 1] *= scales[i];
    }
  }

  private Complex stored(int index) {
    return new Complex(factors.re[index], factors.im[index]);
  }

  private void forward(double[] x, int place, int width, int row, boolean secondOfPair) {
    int[] unknowns = factors.unknowns;
    Complex value = Complex.at(x, unknowns[place]);
    double[] re = factors.re;
    double[] im = factors.im;
    for (int j = paired[unknowns[place]] ? 2 : 1; j < width; j++) {
      int target = 2 * unknowns[place + j];
      x[target] -= re[row + j] * value.re() - im[row + j] * value.im();
      x[target + 1] -= re[row + j] * value.im() + im[row + j] * value.re();
    }
    if (secondOfPair) {
      Complex first = Complex.at(x, unknowns[place - 1]);
      Complex off = stored(row - width);
      first.times(stored(row - width - 1)).plus(value.times(off)).store(x, unknowns[place - 1]);
      first.times(off).plus(value.times(stored(row))).store(x, unknowns[place]);
    } else if (!paired[unknowns[place]]) {
      value.times(stored(row)).store(x, unknowns[place]);
    }
  }

  private void backward(double[] x, int place, int width, int row) {
    int[] unknowns = factors.unknowns;
    double re = 0;
    double im = 0;
    for (int j = paired[unknowns[place]] ? 2 : 1; j < width; j++) {
      int source = 2 * unknowns[place + j];
      re -= factors.re[row + j] * x[source] - factors.im[row + j] * x[source + 1];
      im -= factors.re[row + j] * x[source + 1] + factors.im[row + j] * x[source];
    }
    new Complex(re, im).addTo(x, unknowns[place]);
  }
}
