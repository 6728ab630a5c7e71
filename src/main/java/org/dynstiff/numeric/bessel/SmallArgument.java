package org.dynstiff.numeric.bessel;

import org.apache.commons.math3.special.Gamma;
import org.dynstiff.numeric.Complex;

/** The power series of I, and Temme's (1975) series for K of an order mu between -1/2 and 1/2. */
final class SmallArgument {
  private static final int TERMS = 22;

  private final double mu;
  private final double order;
  private final double gammaOdd;
  private final double gammaEven;
  private final double halfGammaPlus;
  private final double halfGammaMinus;

  /** For each power k of z^2/4, the reciprocals that its terms need. */
  private final double[] overK = new double[TERMS];

  private final double[] overMinus = new double[TERMS];
  private final double[] overPlus = new double[TERMS];
  private final double[] lowerI = new double[TERMS];
  private final double[] upperI = new double[TERMS];

  SmallArgument(double mu, int steps) {
    this.mu = mu;
    order = mu + steps;
    double plus = mu == 0 ? 0 : Gamma.invGamma1pm1(mu);
    double minus = mu == 0 ? 0 : Gamma.invGamma1pm1(-mu);
    double sine = mu == 0 ? 1 : Math.PI * mu / Math.sin(Math.PI * mu);
    gammaOdd = mu == 0 ? -Gamma.GAMMA : sine * (minus - plus) / (2 * mu);
    gammaEven = sine * (1 + (minus + plus) / 2);
    halfGammaPlus = 0.5 / (1 + plus);
    halfGammaMinus = 0.5 / (1 + minus);
    lowerI[0] = 1 + plus;
    for (int n = 1; n <= steps; n++) {
      lowerI[0] /= mu + n;
    }
    upperI[0] = lowerI[0] / (order + 1);
    for (int k = 1; k < TERMS; k++) {
      overK[k] = 1.0 / k;
      overMinus[k] = 1 / (k - mu);
      overPlus[k] = 1 / (k + mu);
      lowerI[k] = lowerI[k - 1] / (order + k);
      upperI[k] = lowerI[k] / (order + k + 1);
    }
  }

  /** Writes I of the full order and K of the order mu, each with its successor. */
  void scaled(Complex z, double modulus, double[] values) {
    Complex half = z.times(0.5);
    Complex log = half.log();
    Complex grow = z.exp();
    Complex decay = grow.inverse();
    int terms = Math.min(TERMS, 6 + (int) (5.8 * Math.sqrt(modulus)));
    if (mu == 0) {
      sum(half, terms, log.negate().plus(gammaOdd), Complex.ONE, Complex.ONE, values);
    } else {
      Complex riseLess1 = log.times(-mu).expm1();
      Complex rise = log.times(-mu).exp();
      Complex fall = rise.inverse();
      Complex sinh = riseLess1.times(fall.plus(1)).times(0.5);
      Complex f = rise.plus(fall).times(0.5 * gammaOdd).plus(sinh.times(gammaEven / mu));
      sum(half, terms, f, rise, fall, values);
    }
    if (order != 0) {
      decay = decay.times(log.times(order).exp());
    }
    Complex.at(values, Bessel.I).times(decay).store(values, Bessel.I);
    Complex.at(values, Bessel.I + 1).times(decay).times(half).store(values, Bessel.I + 1);
    Complex.at(values, Bessel.K).times(grow).store(values, Bessel.K);
    Complex.at(values, Bessel.K + 1).times(grow).over(half).store(values, Bessel.K + 1);
  }

  /** All four sums share the powers of z^2/4. */
  private void sum(
      Complex half, int terms, Complex first, Complex rise, Complex fall, double[] values) {
    Complex square = half.times(half);

    double fRe = first.re();
    double fIm = first.im();
    double p = halfGammaPlus;
    double q = halfGammaMinus;
    double lowerRe = lowerI[0];
    double lowerIm = 0;
    double upperRe = upperI[0];
    double upperIm = 0;
    double kRe = fRe;
    double kIm = fIm;
    double nextRe = p * rise.re();
    double nextIm = p * rise.im();
    double powerRe = 1;
    double powerIm = 0;
    for (int k = 1; k < terms; k++) {
      double both = overMinus[k] * overPlus[k];
      fRe = (k * fRe + p * rise.re() + q * fall.re()) * both;
      fIm = (k * fIm + p * rise.im() + q * fall.im()) * both;
      p *= overMinus[k];
      q *= overPlus[k];
      Complex term = new Complex(powerRe, powerIm).times(square.times(overK[k]));
      powerRe = term.re();
      powerIm = term.im();
      lowerRe += powerRe * lowerI[k];
      lowerIm += powerIm * lowerI[k];
      upperRe += powerRe * upperI[k];
      upperIm += powerIm * upperI[k];
      kRe += powerRe * fRe - powerIm * fIm;
      kIm += powerRe * fIm + powerIm * fRe;
      double hRe = p * rise.re() - k * fRe;
      double hIm = p * rise.im() - k * fIm;
      nextRe += powerRe * hRe - powerIm * hIm;
      nextIm += powerRe * hIm + powerIm * hRe;
    }
    new Complex(lowerRe, lowerIm).store(values, Bessel.I);
    new Complex(upperRe, upperIm).store(values, Bessel.I + 1);
    new Complex(kRe, kIm).store(values, Bessel.K);
    new Complex(nextRe, nextIm).store(values, Bessel.K + 1);
  }
}
