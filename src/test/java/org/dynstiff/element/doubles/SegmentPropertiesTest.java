package org.dynstiff.element.doubles;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.DoubleRange;
import net.jqwik.api.constraints.IntRange;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.precise.PreciseStiffness;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.input.Assignments;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.numeric.Complex;
import org.dynstiff.numeric.DenseMatrix;
import org.dynstiff.theory.Symbol;
import org.dynstiff.theory.Theories;
import org.dynstiff.theory.Theory;

class SegmentPropertiesTest {
  /** A random element of any theory and taper, with damping, at an s of any size and direction. */
  private record Sample(Element element, Point point, Complex s) {
    static Sample of(long seed, double reach) {
      Random random = new Random(seed);
      Theory theory =
          Theories.named(List.of("bar", "shaft", "beam", "timoshenko").get(random.nextInt(4)));
      Map<String, BigFraction> powers = new HashMap<>();
      if (random.nextInt(3) == 0) {
        powers.put(
            theory.sectionProperties().get(0).label(), new BigFraction(random.nextInt(9) - 2, 2));
      }
      BigFraction m = new BigFraction(random.nextInt(41) - 16, 4);
      Element element =
          random.nextInt(4) == 0 ? Element.uniform(theory) : Element.of(theory, m, powers);
      double angle = random.nextDouble(-Math.PI, Math.PI);
      Complex s = new Complex(Math.log(reach) * random.nextDouble(-1, 1), angle).exp();
      s = random.nextBoolean() ? s : new Complex(s.re() / s.abs(), s.im());
      String values = "L=1.3,E=2.1,rho=0.7,s=" + s.re() + (s.im() < 0 ? "" : "+") + s.im() + "i";
      values = theory == Theories.named("shaft") ? values.replace("E=", "G=") : values;
      values +=
          element.isTapered() ? ",r=" + Math.expm1(Math.pow(random.nextDouble(-1.2, 1.2), 3)) : "";
      values += theory.hasAxialForce() ? ",N=" + -random.nextDouble(3) : "";
      values += random.nextInt(3) == 0 && s.re() > 0 ? ",kelvin=0.01,viscous=0.2" : "";
      return new Sample(element, Point.of(element, Assignments.parse(values)), s);
    }

    DenseMatrix matrix(List<DistributedTerm> loads, double from, double to, Complex at) {
      SegmentEvaluator evaluator =
          new SegmentEvaluator(element.size() / 2, loads.size(), !loads.isEmpty());
      DenseMatrix matrix = evaluator.newMatrix();
      evaluator.stiffness(
          MemberSegment.of(MemberBehaviour.of(element, point), loads, from, to), at, matrix);
      return matrix;
    }
  }

  private static double difference(
      DenseMatrix expected, DenseMatrix actual, int rows, int from, int to) {
    double largest = 0;
    double difference = 0;
    for (int i = 0; i < rows; i++) {
      for (int j = from; j < to; j++) {
        largest = Math.max(largest, expected.at(i, j).abs());
        difference = Math.max(difference, expected.at(i, j).minus(actual.at(i, j)).abs());
      }
    }
    return difference / largest;
  }

  @Property(seed = "21", tries = 120)
  void doublesAgreeWithTheIndependentRoute(@ForAll long seed) {
    Sample sample = Sample.of(seed, 200);
    int size = sample.element.size();
    List<List<ComplexBall>> precise = PreciseStiffness.of(sample.element, sample.point, 15);
    DenseMatrix expected = new DenseMatrix(size, size);
    for (int i = 0; i < size * size; i++) {
      expected.set(i / size, i % size, precise.get(i / size).get(i % size).toComplex());
    }
    assertThat(difference(expected, sample.matrix(List.of(), 0, 1, sample.s), size, 0, size))
        .as("%s", sample)
        .isLessThan(1e-11);
  }

  @Property(seed = "22", tries = 300)
  void twoPartsJoinedEqualTheWholeWithTheirLoads(
      @ForAll long seed, @ForAll @DoubleRange(min = 0.3, max = 0.7) double cut) {
    Sample sample = Sample.of(seed, 2000);
    int size = sample.element.size();
    List<DistributedTerm> loads =
        List.of(
            new DistributedTerm(size / 2, (t, rest) -> Math.cos(3 * t)),
            new DistributedTerm(0, new Profile.Patch(0.2, 1, 1, 2)));
    DenseMatrix whole = sample.matrix(loads, 0, 1, sample.s);
    DenseMatrix joined = new DenseMatrix(size, size + 2);
    new MatrixForms(size / 2, size + 2)
        .join(
            sample.matrix(loads, 0, cut, sample.s), sample.matrix(loads, cut, 1, sample.s), joined);
    assertThat(difference(sample.matrix(List.of(), 0, 1, sample.s), joined, size, 0, size))
        .as("%s", sample)
        .isLessThan(1e-10);
    assertThat(difference(whole, joined, size, size, size + 2)).as("%s", sample).isLessThan(1e-10);
  }

  /** Without an axial force, damping keeps the quick route. Taylor's series is its witness. */
  @Property(seed = "24", tries = 100)
  void aDampedMemberPreparedOnceEqualsItsTaylorSteps(@ForAll long seed) {
    Sample sample = Sample.of(seed, 30);
    Point point =
        new Point(sample.point.given(), ExactComplex.ZERO, new BigFraction(1, 5), BigFraction.ZERO);
    int size = sample.element.size();
    MemberSegment segment =
        MemberSegment.of(
            MemberBehaviour.of(sample.element, point).with(Symbol.N, Profile.constant(0)),
            List.of(
                new DistributedTerm(size / 2, (t, rest) -> Math.cos(3 * t)),
                new DistributedTerm(size / 2 - 1, (t, rest) -> 1 + t)),
            0,
            1);
    Complex s = new Complex(Math.abs(sample.s.re()), sample.s.im());
    SegmentEvaluator stepped = new SegmentEvaluator(size / 2, 2, false);
    SegmentEvaluator prepared = new SegmentEvaluator(size / 2, 2, true);
    DenseMatrix expected = stepped.newMatrix();
    DenseMatrix actual = prepared.newMatrix();
    stepped.stiffness(segment, s, expected);
    prepared.stiffness(segment, s, actual);
    assertThat(prepared.stepCost()).isLessThanOrEqualTo(stepped.stepCost() / 10);
    for (int from : new int[] {0, size, size + 1}) {
      assertThat(difference(expected, actual, size, from, Math.max(size, from + 1)))
          .as("%s", sample)
          .isLessThan(1e-12);
    }
  }

  /** Work that is not counted would let a transient run past its limit. */
  @Property(seed = "25", tries = 100)
  void everyRouteToAStiffnessCountsItsWork(@ForAll long seed) {
    Sample sample = Sample.of(seed, 200);
    SegmentEvaluator evaluator = new SegmentEvaluator(sample.element.size() / 2, 0, true);
    MemberBehaviour behaviour = MemberBehaviour.of(sample.element, sample.point);
    MemberSegment segment = MemberSegment.of(behaviour, List.of(), 0, 1);
    evaluator.stiffness(segment, sample.s, evaluator.newMatrix());
    assertThat(evaluator.cost()).as("%s", sample).isPositive();
    WeightValues weights = new WeightValues();
    weights.set(segment.system, sample.s.re(), sample.s.im());
    if (segment.length.phase(weights) > SegmentEvaluator.SHORT) {
      // A long segment needs a closed form or a join.
      assertThat(evaluator.cost()).as("%s", sample).isGreaterThan(evaluator.stepCost());
    }
  }

  @Property(seed = "23", tries = 40)
  void theCutSeriesErrsByItsFirstMissingTerm(
      @ForAll long seed, @ForAll @IntRange(min = 1, max = 3) int terms) {
    Sample damped = Sample.of(seed, 1);
    Point point =
        new Point(damped.point.given(), ExactComplex.ZERO, BigFraction.ZERO, BigFraction.ZERO);
    Sample sample = new Sample(damped.element, point, Complex.ZERO);
    double omega = 1e-3;
    while (ExactStiffness.of(sample.element, point).clampedCount(20 * omega) == 0) {
      omega *= 1.1;
    }
    int size = sample.element.size();
    CutSeries series =
        new CutSeries(
            MemberSegment.of(MemberBehaviour.of(sample.element, point), List.of(), 0, 1), terms);
    double[] errors = new double[2];
    for (int half = 0; half < 2; half++) {
      Complex s = new Complex(0, omega / (1 + half));
      DenseMatrix cut = new DenseMatrix(size, size);
      series.stiffness(s, cut);
      errors[half] =
          sample.matrix(List.of(), 0, 1, s).at(0, size / 2).minus(cut.at(0, size / 2)).abs();
    }
    assertThat(errors[0] / errors[1]).isCloseTo(Math.pow(4, terms), withinPercentage(10));
  }
}
