package org.dynstiff.formula;

import static org.assertj.core.api.Assertions.assertThat;

import java.math.BigDecimal;
import java.util.Map;
import java.util.Random;
import java.util.function.BinaryOperator;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.apfloat.Apcomplex;
import org.apfloat.ApcomplexMath;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.formula.bounds.EnclosureArithmetic;
import org.dynstiff.numeric.Complex;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Whatever number an operand's ball holds, the result's ball holds its value by apfloat. */
class EnclosingTest {
  private static final int DIGITS = 50;
  private static final int TRIALS = 60;

  private record Case(String formula, BinaryOperator<Apcomplex> peer) {
    @Override
    public String toString() {
      return formula;
    }
  }

  static Stream<Case> functions() {
    Apcomplex third = number(1).divide(number(3));
    return Stream.of(
        new Case("z + w", Apcomplex::add),
        new Case("z - w", Apcomplex::subtract),
        new Case("z*w", Apcomplex::multiply),
        new Case("z/w", Apcomplex::divide),
        new Case("z^7", (z, w) -> ApcomplexMath.pow(z, 7)),
        new Case("z^(-2)", (z, w) -> ApcomplexMath.pow(z, -2)),
        new Case("z^(1/3)", (z, w) -> ApcomplexMath.pow(z, third)),
        new Case("z^w", ApcomplexMath::pow),
        new Case("sqrt(z)", (z, w) -> ApcomplexMath.sqrt(z)),
        new Case("exp(z)", (z, w) -> ApcomplexMath.exp(z)),
        new Case("log(z)", (z, w) -> ApcomplexMath.log(z)),
        new Case("sin(z)", (z, w) -> ApcomplexMath.sin(z)),
        new Case("cos(z)", (z, w) -> ApcomplexMath.cos(z)),
        new Case("sinh(z)", (z, w) -> ApcomplexMath.sinh(z)),
        new Case("cosh(z)", (z, w) -> ApcomplexMath.cosh(z)),
        new Case("tanh(z)", (z, w) -> ApcomplexMath.tanh(z)),
        new Case("coth(z)", (z, w) -> number(1).divide(ApcomplexMath.tanh(z))),
        new Case(
            "1/(1 + exp(z*w))",
            (z, w) -> number(1).divide(number(1).add(ApcomplexMath.exp(z.multiply(w))))),
        new Case("besseli(1/3, z)", (z, w) -> ApcomplexMath.besselI(third, z)),
        new Case("besselk(1/3, z)", (z, w) -> besselK(third, z)),
        new Case("besselj(2, z)", (z, w) -> ApcomplexMath.besselJ(number(2), z)));
  }

  /** By DLMF 10.27.4, as apfloat's own is slow. */
  private static Apcomplex besselK(Apcomplex order, Apcomplex z) {
    Apfloat pi = ApfloatMath.pi(DIGITS);
    return ApcomplexMath.besselI(order.negate(), z)
        .subtract(ApcomplexMath.besselI(order, z))
        .multiply(pi)
        .divide(number(2).multiply(ApcomplexMath.sin(pi.multiply(order))));
  }

  private static Apfloat number(double value) {
    return new Apfloat(new BigDecimal(value), DIGITS);
  }

  private static Apcomplex number(Complex value) {
    return new Apcomplex(number(value.re()), number(value.im()));
  }

  private static double sized(Random random) {
    return random.nextGaussian() * Math.pow(10, random.nextDouble(-3, 0.7));
  }

  /** A ball, and a number on its rim, where a bound that is too tight shows first. */
  private record Operand(ComplexBall ball, Apcomplex member) {
    static Operand of(Random random, boolean real) {
      Complex centre = new Complex(sized(random), real ? 0 : sized(random));
      int error = Math.getExponent(centre.abs()) - random.nextInt(4, 90);
      UnaryOperator<Apfloat> rim =
          part -> part.add(number(Math.scalb(random.nextBoolean() ? 1.0 : -1.0, error)));
      Ball re = Ball.of(centre.re(), 70).widened(error);
      return real
          ? new Operand(ComplexBall.of(re), rim.apply(number(centre.re())))
          : new Operand(
              new ComplexBall(re, Ball.of(centre.im(), 70).widened(error)),
              new Apcomplex(rim.apply(number(centre.re())), rim.apply(number(centre.im()))));
    }
  }

  private static void assertHolds(Ball ball, Apfloat part, Apcomplex whole) {
    BigDecimal miss = new BigDecimal(part.toString()).subtract(ball.toBigDecimal(DIGITS)).abs();
    assertThat(miss.doubleValue())
        .isLessThanOrEqualTo(
            Math.pow(2, ball.error()) + 1e-35 * ApcomplexMath.abs(whole).doubleValue());
  }

  @ParameterizedTest
  @MethodSource("functions")
  void ballsEnclose(Case function) {
    Random random = new Random(function.formula.hashCode());
    int answered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      Operand z = Operand.of(random, trial % 2 == 0);
      Operand w = Operand.of(random, trial % 3 == 0);
      ComplexBall result;
      try {
        result =
            new BallArithmetic(70, Map.of(), name -> name.equals("z") ? z.ball : w.ball)
                .value(Formulas.parse(function.formula));
      } catch (NoValueException onACut) {
        continue;
      }
      Apcomplex value = function.peer.apply(z.member, w.member);
      assertHolds(result.re(), value.real(), value);
      assertHolds(result.im(), value.imag(), value);
      answered += result.hasDigits(1) ? 1 : 0;
    }
    assertThat(answered).as("balls narrow enough to say something").isGreaterThan(TRIALS * 2 / 3);
  }

  @ParameterizedTest
  @MethodSource("functions")
  void boundsOverADiscEnclose(Case function) {
    Random random = new Random(function.formula.hashCode());
    int answered = 0;
    for (int trial = 0; trial < TRIALS; trial++) {
      double centre = Math.abs(sized(random));
      double radius = centre * Math.pow(10, random.nextDouble(-6, 0.5));
      double w = sized(random);
      double angle = random.nextDouble(2 * Math.PI);
      Complex z =
          new Complex(
              centre + radius * Math.cos(angle) * (1 - 1e-9),
              radius * Math.sin(angle) * (1 - 1e-9));
      Enclosure bounds =
          new EnclosureArithmetic(
                  name -> name.equals("z") ? Enclosure.around(centre, radius) : Enclosure.of(w))
              .value(Formulas.parse(function.formula));
      Apcomplex value = function.peer.apply(number(z), number(w));
      assertThat(ApfloatMath.log(ApcomplexMath.abs(value)).doubleValue())
          .isBetween(bounds.least(), bounds.most());
      if (Double.isFinite(bounds.radius())) {
        assertThat(ApcomplexMath.abs(value.subtract(number(bounds.centre()))).doubleValue())
            .isLessThanOrEqualTo(bounds.radius());
        answered++;
      }
    }
    assertThat(answered).isGreaterThan(TRIALS * 2 / 3);
  }
}
