package org.dynstiff.symbolic.symja;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.FractionReader;
import org.dynstiff.algebra.Polynomial;
import org.dynstiff.algebra.Powers;
import org.dynstiff.algebra.Variable;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.ball.NoResultException;
import org.matheclipse.core.expression.F;
import org.matheclipse.core.interfaces.IExpr;
import org.matheclipse.core.polynomials.longexponent.ExpVectorLong;
import org.matheclipse.core.polynomials.longexponent.ExprPolynomial;

/** Hands Symja's finished results over as fractions, which the rest of the program prints. */
final class FractionExport {
  private record GeneratorPower(int place, long exponent) {}

  private final SymjaTranslator names;
  private final ConstantArithmetic constants;
  private final FractionReader reader;
  private final Map<GeneratorPower, Fraction> powers = new HashMap<>();
  private final Map<Integer, Fraction> divisors = new HashMap<>();

  /** Results are written in these variables wherever they hold what one stands for. */
  FractionExport(SymjaTranslator names, ConstantArithmetic constants, List<Variable> variables) {
    this.names = names;
    this.constants = constants;
    reader = new FractionReader(variables);
  }

  Fraction of(SymjaConstant value) {
    Fraction quotient = of(value.numerator());
    for (Map.Entry<Integer, Integer> divisor : value.divisors().entrySet()) {
      Fraction below = divisors.computeIfAbsent(divisor.getKey(), n -> of(constants.divisor(n)));
      if (below.isZero()) {
        throw NoClosedFormException.ofZeroDivisor();
      }
      quotient = quotient.times(below.pow(-divisor.getValue()));
    }
    return quotient;
  }

  /** Powers and logarithms of xi are those of {@link Variable#XI}; the rest is in xbar. */
  Fraction of(FunctionOfX function, MemberAxis axis) {
    List<Fraction> terms = new ArrayList<>();
    function
        .terms()
        .forEach(
            (kind, coefficient) -> {
              IExpr number =
                  SymjaTranslator.termsOf(kind.power()).stream()
                      .filter(IExpr::isRational)
                      .findAny()
                      .orElse(F.C0);
              Powers plain =
                  Powers.of(Variable.XI, SymjaTranslator.fraction(number))
                      .plus(Powers.of(Variable.LOG_XI, kind.logs()));
              TermKind other = kind.with(FunctionArithmetic.plus(kind.power(), number.negate()), 0);
              terms.add(of(coefficient).times(Fraction.of(plain)).times(of(axis.written(other))));
            });
    return Fraction.sum(terms);
  }

  Fraction of(IExpr value) {
    Expr formula =
        names
            .toFormula(Symja.evaluate(() -> value))
            .orElseThrow(
                () -> NoClosedFormException.ofCoefficient("it holds a value that is not real"));
    try {
      return reader.read(formula);
    } catch (NoResultException divisionByZero) {
      throw NoClosedFormException.ofZeroDivisor();
    }
  }

  /** Terms that hold the same sums are added first, as plain polynomials. */
  private Fraction of(ExprPolynomial polynomial) {
    Map<Map<Polynomial, Integer>, List<Polynomial>> alike = new LinkedHashMap<>();
    for (Map.Entry<ExpVectorLong, IExpr> term : polynomial.getMap().entrySet()) {
      Fraction product = Fraction.of(SymjaTranslator.fraction(term.getValue()));
      for (int i = 0; i < term.getKey().length(); i++) {
        if (term.getKey().getVal(i) != 0) {
          product = product.times(power(new GeneratorPower(i, term.getKey().getVal(i))));
        }
      }
      alike
          .computeIfAbsent(product.factors(), key -> new ArrayList<>())
          .add(Polynomial.of(product.constant(), product.powers()));
    }
    List<Fraction> parts = new ArrayList<>();
    alike.forEach(
        (sums, terms) ->
            parts.add(
                Fraction.of(Polynomial.sum(terms))
                    .times(new Fraction(BigFraction.ONE, Powers.NONE, sums))));
    return parts.size() == 1 ? parts.get(0) : Fraction.sum(parts);
  }

  private Fraction power(GeneratorPower power) {
    return powers.computeIfAbsent(
        power, key -> of(F.Power(constants.ring().generator(key.place), F.ZZ(key.exponent))));
  }
}
