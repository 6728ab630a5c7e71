package org.dynstiff.formula.bounds;

import java.math.BigDecimal;
import java.util.Map;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Arithmetic;
import org.dynstiff.formula.BesselKind;
import org.dynstiff.formula.DoubleArithmetic;
import org.dynstiff.formula.Evaluate;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.input.Numbers;
import org.dynstiff.numeric.Complex;

/** Formulas over a disc of their variable. An instance serves one disc and one thread. */
public class EnclosureArithmetic extends Arithmetic<Enclosure> {
  private static final Enclosure I = Enclosure.exactly(new Complex(0, 1));

  /** A Bessel function in doubles is right to far better than this share. */
  private static final double BESSEL_ERROR = 1e-13;

  private final Function<String, Enclosure> symbols;

  public EnclosureArithmetic(Function<String, Enclosure> symbols) {
    this.symbols = symbols;
  }

  @Override
  protected Enclosure number(BigDecimal value) {
    double near = value.doubleValue();
    return value.scale() == 0 && Math.abs(near) < Integer.MAX_VALUE
        ? Enclosure.of(near)
        : Enclosure.of(Numbers.exact(value));
  }

  @Override
  protected Enclosure symbol(String name) {
    return Functions.isConstant(name)
        ? Enclosure.of(Evaluate.toDouble(Exprs.sym(name), Map.of()))
        : symbols.apply(name);
  }

  @Override
  protected Enclosure negate(Enclosure operand) {
    return operand.negate();
  }

  @Override
  protected Enclosure add(Enclosure left, Enclosure right) {
    return left.plus(right);
  }

  @Override
  protected Enclosure multiply(Enclosure left, Enclosure right) {
    return left.times(right);
  }

  @Override
  protected Enclosure divide(Enclosure numerator, Enclosure denominator) {
    return numerator.times(denominator.inverse());
  }

  @Override
  protected Enclosure power(Enclosure base, BigFraction exponent) {
    return base.pow(Enclosure.of(exponent));
  }

  @Override
  protected Enclosure generalPower(Enclosure base, Enclosure exponent) {
    return base.pow(exponent);
  }

  /**
   * As a quotient of two huge values, tanh would be bounded only on discs as narrow as its step.
   */
  @Override
  protected Enclosure call(Expr.Call call) {
    if (!call.function().equals("tanh") && !call.function().equals("coth")) {
      return super.call(call);
    }
    Enclosure z = value(call.arguments().get(0));
    if (Math.abs(z.centre().re()) < 1) {
      return super.call(call);
    }
    Enclosure one = call.function().equals("tanh") ? Enclosure.ONE : Enclosure.ONE.negate();
    return Enclosure.ONE.minus(z.times(2).exp().plus(one).inverse().times(one).times(2));
  }

  @Override
  protected Enclosure function(Functions.Basic function, Enclosure z) {
    return switch (function) {
      case LOG -> z.log();
      case EXP -> z.exp();
      case ABS -> z.abs();
      case SINH -> hyperbolic(z, true);
      case COSH -> hyperbolic(z, false);
      case SIN -> hyperbolic(z.times(I), true).times(I).negate().asReal(z.real());
      case COS -> hyperbolic(z.times(I), false).asReal(z.real());
    };
  }

  private static Enclosure hyperbolic(Enclosure z, boolean odd) {
    double size = z.centre().abs() + z.radius();
    if (odd && size < 0x1p-20) {
      // The exponentials would cancel. Here sinh(z)/z is within z^2 of 1.
      return z.times(Enclosure.ONE.widened(size * size).asReal(z.real()));
    }
    Enclosure falling = z.negate().exp();
    return z.exp().plus(odd ? falling.negate() : falling).times(0.5);
  }

  /**
   * From the value and the slope at the centre. By Bessel's equation and Gronwall's inequality, w
   * and w'/k grow no faster than exp((k + 1/|z|) distance), where k^2 = 1 + order^2/|z|^2.
   */
  @Override
  protected Enclosure bessel(BesselKind kind, BigFraction order, Enclosure z) {
    if (z.isZero()) {
      Complex value = at(kind, order, Complex.ZERO);
      return value.isFinite() ? Enclosure.exactly(value) : Enclosure.UNKNOWN;
    } else if (!z.log().isSmooth()) {
      return Enclosure.UNKNOWN;
    }
    double nearest = Math.exp(z.least());
    double nu = Math.abs(order.doubleValue());
    double k = Math.hypot(1, nu / nearest);
    Complex value = at(kind, order, z.centre());
    // DLMF 10.6.2 and 10.29.2.
    double slope = at(kind, order.add(1), z.centre()).abs() + nu / nearest * value.abs();
    double size = Math.max(value.abs(), slope / k);
    double change = z.radius() * k * Math.exp((k + 1 / nearest) * z.radius());
    return Enclosure.exactly(value)
        .widened(size * (change + BESSEL_ERROR))
        .asReal(z.real() && value.im() == 0)
        .shapedLike(z);
  }

  private static Complex at(BesselKind kind, BigFraction order, Complex z) {
    return new DoubleArithmetic(name -> z)
        .value(Exprs.call(kind.function(), Exprs.num(order), Exprs.sym("z")));
  }
}
