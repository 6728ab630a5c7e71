package org.dynstiff.analysis.laplace;

import java.util.Optional;
import org.dynstiff.model.History;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Fourier;
import org.dynstiff.numeric.PeriodicTable;

/**
 * The transform along the contour of a record with a constant time step. Such a record is a sum of
 * equal hat functions, so its transform is that of one hat times a trigonometric sum. One FFT
 * tabulates that sum for every frequency, as it is periodic.
 */
final class EvenRecord implements LoadSpectrum {
  /** With this many entries a sample, a {@link PeriodicTable} is right to rounding. */
  private static final int OVERSAMPLING = 16;

  /** The table of a longer record would take too much memory. */
  private static final int MOST_SAMPLES = 1 << 18;

  /** Times that miss their places by no more than this share of the last are even. */
  private static final double EVEN = 1e-15;

  /** Up to this many points after the even ones, such as a drop to zero, are summed apart. */
  private static final int MOST_TRAILING = 3;

  private static final double TABLE_WORK = 50;

  private final BromwichContour contour;
  private final double step;
  private final double[] table;

  /** The entries of the table from one frequency to the next. */
  private final double stride;

  private final DelayFactors oneStep;
  private final DelayFactors start;

  /** What the inner samples leave: half a hat at each end, and any trailing points. */
  private final CornerSpectrum ends;

  private EvenRecord(History.Polyline record, BromwichContour contour, int last) {
    this.contour = contour;
    step = (record.time(last) - record.time(0)) / last;
    int oversampled = 2 * OVERSAMPLING * Integer.highestOneBit(last - 1);
    long inPeriod = Math.round(contour.period() / step);
    // Where the samples are those of the output, the frequencies fall on the entries.
    boolean aligned =
        Long.bitCount(inPeriod) == 1
            && inPeriod >= last
            && inPeriod <= oversampled
            && Math.abs(inPeriod * step / contour.period() - 1) <= EVEN;
    int size = aligned ? (int) inPeriod : oversampled;
    stride = aligned ? 1 : size * (step / contour.period());
    table = new double[2 * size];
    for (int j = 1; j < last; j++) {
      table[2 * j] = record.value(j) * Math.exp(-contour.abscissa() * step * j);
    }
    new Fourier(size).synthesise(table);
    oneStep = new DelayFactors(contour, step);
    start = new DelayFactors(contour, record.time(0));
    ends = new CornerSpectrum(ends(record, last, contour.period()), contour);
  }

  /** What follows the period cannot reach the result, and is left out. */
  private static History.Polyline ends(History.Polyline record, int last, double period) {
    int trailing = record.time(last) >= period ? 0 : record.size() - 1 - last;
    double[] times = new double[4 + trailing];
    double[] values = new double[times.length];
    for (int i = 0; i < times.length; i++) {
      int point = i < 2 ? i : last - 3 + i;
      times[i] = record.time(point);
      values[i] = i == 1 || i == 2 ? 0 : record.value(point);
    }
    return new History.Polyline(times, values);
  }

  /** Empty unless the record is even up to the end of the period, or up to its last few points. */
  static Optional<LoadSpectrum> of(History.Polyline record, BromwichContour contour) {
    double step = record.time(1) - record.time(0);
    int last = 1;
    while (last + 1 < record.size()
        && record.time(last) < contour.period()
        && Math.abs(record.time(last + 1) - record.time(last) - step) < step / 1024) {
      last++;
    }
    boolean even =
        last > RecordSpectrum.LONG
            && last <= MOST_SAMPLES
            && (record.time(last) >= contour.period() || record.size() - 1 - last <= MOST_TRAILING);
    for (int j = 1; j < last && even; j++) {
      double place = record.time(0) + (record.time(last) - record.time(0)) * j / last;
      even = Math.abs(record.time(j) - place) <= EVEN * record.time(last);
    }
    return even ? Optional.of(new EvenRecord(record, contour, last)) : Optional.empty();
  }

  @Override
  public double work(int from) {
    return TABLE_WORK + ends.work(from);
  }

  @Override
  public double[] at(int from, int to) {
    double[] pairs = ends.at(from, to);
    double[] hats = hats(from, to);
    double[] delays = start.at(from, to);
    int size = table.length / 2;
    for (int i = 0, k = from; k < to; i += 2, k++) {
      double place = k * stride;
      Complex sum = PeriodicTable.pairAt(table, place - size * (double) (long) (place / size));
      double re = hats[i] * sum.re() + hats[i + 1] * sum.im();
      double im = hats[i + 1] * sum.re() - hats[i] * sum.im();
      pairs[i] += re * delays[i] - im * delays[i + 1];
      pairs[i + 1] += re * delays[i + 1] + im * delays[i];
    }
    return pairs;
  }

  /** The transform of a hat around t = 0: (exp(z) - 2 + exp(-z)) / (step s^2), with z = s step. */
  private double[] hats(int from, int to) {
    double[] pairs = oneStep.at(from, to);
    double[] steps = contour.stepTransforms(from, to);
    double rise = Math.exp(2 * contour.abscissa() * step);
    double rate = 1 / step;
    for (int i = 0; i < pairs.length; i += 2) {
      double re = rate * ((1 + rise) * pairs[i] - 2);
      double im = rate * (1 - rise) * pairs[i + 1];
      double x = steps[i] * steps[i] - steps[i + 1] * steps[i + 1];
      double y = 2 * steps[i] * steps[i + 1];
      pairs[i] = re * x - im * y;
      pairs[i + 1] = re * y + im * x;
    }
    // Within a radian of the origin, that form cancels.
    for (int k = from; k < to && contour.frequency(k) * step < 1; k++) {
      Complex z = contour.at(k).times(step);
      Complex fall = z.negate().expm1();
      Complex mean = fall.over(z);
      mean.times(mean).over(fall.plus(1)).times(step).store(pairs, k - from);
    }
    return pairs;
  }
}
