package org.dynstiff.bench;

import java.util.concurrent.TimeUnit;
import java.util.stream.IntStream;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.bessel.Bessel;
import org.openjdk.jmh.annotations.Benchmark;
import org.openjdk.jmh.annotations.BenchmarkMode;
import org.openjdk.jmh.annotations.Mode;
import org.openjdk.jmh.annotations.OperationsPerInvocation;
import org.openjdk.jmh.annotations.OutputTimeUnit;
import org.openjdk.jmh.annotations.Scope;
import org.openjdk.jmh.annotations.State;

/** The four scaled Bessel values of an m = 1 bar, over the arguments that the SciPy peer uses. */
@State(Scope.Thread)
@BenchmarkMode(Mode.AverageTime)
@OutputTimeUnit(TimeUnit.NANOSECONDS)
public class BesselBenchmark {
  private static final int COUNT = 200_000;

  private final Bessel bessel = new Bessel(0);
  private final double[] values = new double[8];
  private final double[] heights =
      IntStream.range(0, COUNT).mapToDouble(i -> 0.01 * Math.pow(1e5, i / (COUNT - 1.0))).toArray();

  @Benchmark
  @OperationsPerInvocation(COUNT)
  public double fourValues() {
    double sum = 0;
    for (double height : heights) {
      bessel.scaled(new Complex(0.5, height), values);
      for (double value : values) {
        sum += value;
      }
    }
    return sum;
  }
}
