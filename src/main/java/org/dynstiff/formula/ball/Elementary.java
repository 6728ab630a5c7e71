package org.dynstiff.formula.ball;

import java.math.BigInteger;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;
import java.util.function.IntFunction;
import org.apache.commons.math3.fraction.BigFraction;
import org.apfloat.Apfloat;
import org.apfloat.ApfloatMath;
import org.apfloat.Apint;
import org.dynstiff.numeric.Complex;

/** Elementary functions of balls, with principal branches, and the two constants. */
public final class Elementary {
  private static final int GUARD_BITS = 24;

  /** An exponential's argument is halved to 2^-12 or less, where its series is short. */
  private static final int REDUCED_BITS = 12;

  /** An argument past 2^40 would give a result whose exponent no ball holds. */
  private static final int LARGEST_ARGUMENT_BITS = 40;

  /** Constants are computed to the next multiple of this, so that few are kept. */
  private static final int CONSTANT_STEP = 512;

  private static final Map<Integer, Ball> PI = new ConcurrentHashMap<>();
  private static final Map<Integer, Ball> EULER = new ConcurrentHashMap<>();

  private Elementary() {}

  public static ComplexBall pi(int bits) {
    return constant(PI, bits, ApfloatMath::pi);
  }

  public static ComplexBall euler(int bits) {
    return constant(EULER, bits, ApfloatMath::euler);
  }

  private static ComplexBall constant(
      Map<Integer, Ball> known, int bits, IntFunction<Apfloat> toDigits) {
    Ball value =
        known.computeIfAbsent(
            (bits / CONSTANT_STEP + 1) * CONSTANT_STEP,
            wide -> {
              Apfloat shifted =
                  toDigits.apply(wide / 3 + 10).multiply(new Apint(BigInteger.ONE.shiftLeft(wide)));
              return Ball.of(shifted.truncate().toBigInteger(), wide)
                  .scaled(-wide)
                  .widened(1 - wide);
            });
    return ComplexBall.of(value.withBits(bits));
  }

  public static ComplexBall exp(ComplexBall z) {
    if (z.isZero()) {
      return ComplexBall.ONE.withBits(z.bits());
    }
    if (z.error() > 0) {
      throw NoValueException.atThisPrecision("the argument of a function has no certain digit");
    }
    if (z.bound() > LARGEST_ARGUMENT_BITS) {
      throw NoValueException.definite("the argument of a function is too large");
    }
    int halvings = (int) Math.max(0, Math.ceil(z.bound()) + REDUCED_BITS);
    int bits = z.bits() + 2 * halvings + GUARD_BITS;
    ComplexBall small = z.withBits(bits).scaled(-halvings);
    ComplexBall term = ComplexBall.ONE;
    ComplexBall sum = term;
    for (int k = 1; term.bound() > -bits; k++) {
      Interruption.check();
      term = term.times(small).over(ComplexBall.of(k));
      sum = sum.plus(term);
    }
    sum = sum.widened(term.bound(), z.isReal());
    for (int i = 0; i < halvings; i++) {
      sum = sum.times(sum);
    }
    return sum.withBits(z.bits());
  }

  /** Corrects the logarithm in doubles, y, by the series of log(z exp(-y)). */
  public static ComplexBall log(ComplexBall z) {
    if (z.isZero()) {
      throw NoValueException.definite("the logarithm of zero");
    }
    if (z.isReal() && z.re().sign() < 0) {
      return log(z.negate()).plus(pi(z.bits()).timesI());
    }
    if (z.re().sign() <= 0 && z.im().sign() == 0) {
      throw NoValueException.atThisPrecision("a value lies at zero or on a branch cut");
    }
    int bits = z.bits() + GUARD_BITS;
    long scale = Math.round(z.size());
    Complex near = z.scaled(-scale).toComplex();
    double angle = Math.copySign(near.log().im(), z.im().mantissa().signum());
    ComplexBall guess =
        ComplexBall.of(new Complex(Math.log(near.abs()) + scale * Math.log(2), angle), bits);
    ComplexBall rest = ComplexBall.ONE.minus(z.times(exp(guess.negate())));
    if (rest.bound() > -2) {
      throw NoValueException.atThisPrecision("the argument of a logarithm has no certain digit");
    }
    ComplexBall power = rest;
    ComplexBall sum = guess.minus(rest);
    for (int k = 2; power.bound() > -bits; k++) {
      Interruption.check();
      power = power.times(rest);
      sum = sum.minus(power.over(ComplexBall.of(k)));
    }
    return sum.widened(power.bound(), z.isReal()).withBits(z.bits());
  }

  public static ComplexBall sqrt(ComplexBall z) {
    if (!z.isNonZero()) {
      return ComplexBall.ZERO.withBits(z.bits()).widened(z.bound() / 2, false);
    }
    if (!z.isReal()) {
      return exp(log(z).scaled(-1));
    }
    return z.re().sign() > 0 ? ComplexBall.of(z.re().sqrt()) : sqrt(z.negate()).timesI();
  }

  public static ComplexBall abs(ComplexBall z) {
    // Even beside zero, where a root may be imaginary, a modulus is real.
    return ComplexBall.of(sqrt(ComplexBall.of(z.norm())).re());
  }

  /** The principal value of a power. */
  public static ComplexBall pow(ComplexBall base, ComplexBall exponent) {
    if (base.isZero() && exponent.re().sign() > 0) {
      return base;
    }
    return exp(exponent.times(log(base)));
  }

  /** A rational power, which keeps whole and half powers of a real number on their axes. */
  public static ComplexBall pow(ComplexBall base, BigFraction exponent) {
    if (exponent.getNumerator().bitLength() < 30 && exponent.getDenominator().bitLength() < 30) {
      int below = exponent.getDenominatorAsInt();
      if (below <= 2) {
        return (below == 1 ? base : sqrt(base)).pow(exponent.getNumeratorAsInt());
      }
    }
    return pow(base, ComplexBall.of(Ball.of(exponent, base.bits())));
  }

  public static ComplexBall sinh(ComplexBall z) {
    return hyperbolic(z, true);
  }

  public static ComplexBall cosh(ComplexBall z) {
    return hyperbolic(z, false);
  }

  public static ComplexBall sin(ComplexBall z) {
    return sinh(z.timesI()).timesI().negate();
  }

  public static ComplexBall cos(ComplexBall z) {
    return cosh(z.timesI());
  }

  /** By parts, so that a real or imaginary argument gives a real or imaginary value. */
  private static ComplexBall hyperbolic(ComplexBall z, boolean odd) {
    Ball rising = exp(ComplexBall.of(z.re())).re();
    Ball falling = Ball.ONE.over(rising);
    Ball sinh = rising.minus(falling).scaled(-1);
    Ball cosh = rising.plus(falling).scaled(-1);
    ComplexBall turn = exp(ComplexBall.of(z.im()).timesI());
    return new ComplexBall(
        (odd ? sinh : cosh).times(turn.re()), (odd ? cosh : sinh).times(turn.im()));
  }
}
