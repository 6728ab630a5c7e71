package org.dynstiff.analysis.laplace;

import java.util.Arrays;
import org.dynstiff.model.History;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.Fourier;

/**
 * The transform of a long piecewise linear record at all the frequencies of an inversion, in n log
 * n time. The period is cut into bins; within each, exp(-s t) is a Taylor series whose terms meet
 * exact moments of the record, and each moment is summed over the bins by one FFT.
 */
final class RecordSpectrum implements LoadSpectrum {
  /** A record with more points than this is cheaper this way than point by point. */
  static final int LONG = 24;

  /** With two bins a frequency, |s| times half a bin is below pi/2, and this many terms suffice. */
  private static final int TERMS = 21;

  private static final double WORK = 6000;

  private final History.Polyline record;
  private final double abscissa;
  private final double period;
  private double[] band = new double[0];
  private int bandStart;

  RecordSpectrum(History.Polyline record, BromwichContour contour) {
    this.record = record;
    abscissa = contour.abscissa();
    period = contour.period();
  }

  @Override
  public double work(int from) {
    return WORK;
  }

  @Override
  public double[] at(int from, int to) {
    return Arrays.copyOfRange(band, 2 * (from - bandStart), 2 * (to - bandStart));
  }

  @Override
  public void startBand(int from, int to) {
    int bins = 2 * to;
    double half = period / bins / 2;
    Fourier fourier = new Fourier(bins);
    double[] spectrum = new double[2 * (to - from)];
    double[] moments = new double[2 * bins];
    for (int power = TERMS - 1; power >= 0; power--) {
      moments(record, half, power, moments);
      for (int bin = 0; bin < bins; bin++) {
        moments[2 * bin] *= Math.exp(-abscissa * half * (2 * bin + 1));
      }
      fourier.synthesise(moments);
      for (int k = from; k < to; k++) {
        Complex step = new Complex(abscissa, 2 * Math.PI * k / period).times(-half / (power + 1));
        Complex.at(spectrum, k - from)
            .times(step)
            .plus(Complex.at(moments, k).conjugate())
            .store(spectrum, k - from);
      }
    }
    // The record is cut at the period and held there; what follows cannot reach the result.
    double last = valueAt(record, period) * Math.exp(-abscissa * period);
    for (int k = from; k < to; k++) {
      Complex tail = new Complex(abscissa, 2 * Math.PI * k / period).inverse().times(last);
      Complex.at(spectrum, k - from)
          .times(new Complex(0, -Math.PI * k / bins).exp())
          .times(half)
          .plus(tail)
          .store(spectrum, k - from);
    }
    band = spectrum;
    bandStart = from;
  }

  private static double valueAt(History.Polyline record, double time) {
    int point = 0;
    while (point + 1 < record.size() && record.time(point + 1) < time) {
      point++;
    }
    return time < record.time(0) ? 0 : along(record, point, time);
  }

  /** The value on the segment that starts at a point. */
  private static double along(History.Polyline record, int point, double time) {
    if (point + 1 == record.size()) {
      return record.value(point);
    }
    double share = (time - record.time(point)) / (record.time(point + 1) - record.time(point));
    return record.value(point) + share * (record.value(point + 1) - record.value(point));
  }

  /** For each bin, the integral of the record times x^power, where x runs from -1 to 1. */
  private static void moments(History.Polyline record, double half, int power, double[] moments) {
    Arrays.fill(moments, 0);
    int bins = moments.length / 2;
    double time = record.time(0);
    int bin = (int) Math.min(bins, time / (2 * half));
    for (int point = 0; bin < bins; ) {
      double next = point + 1 < record.size() ? record.time(point + 1) : Double.POSITIVE_INFINITY;
      double edge = 2 * half * (bin + 1);
      double end = Math.min(next, edge);
      if (end > time) {
        double centre = half * (2 * bin + 1);
        double from = time == 2 * half * bin ? -1 : (time - centre) / half;
        double to = end == edge ? 1 : (end - centre) / half;
        moments[2 * bin] +=
            moment(from, to, along(record, point, time), along(record, point, end), power);
        time = end;
      }
      point += next <= edge ? 1 : 0;
      bin += next <= edge ? 0 : 1;
    }
  }

  /** The integral of a straight line times x^power, in a form that a steep line cannot cancel. */
  private static double moment(double from, double to, double start, double end, int power) {
    double sum = 0;
    if (from == -1 && to == 1) {
      return power % 2 == 0 ? (start + end) / (power + 1) : (end - start) / (power + 2);
    }
    double raised = 1;
    for (int i = 0; i <= power; i++) {
      sum = sum * from + raised * (start * (power - i + 1) + end * (i + 1));
      raised *= to;
    }
    return sum * (to - from) / ((power + 1) * (power + 2));
  }
}
