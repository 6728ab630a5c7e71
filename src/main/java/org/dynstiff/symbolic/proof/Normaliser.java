package org.dynstiff.symbolic.proof;

import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.input.Numbers;

/** Turns formulas into forms. */
final class Normaliser extends Exponentials<Fraction> {
  private final FormField field = new FormField();
  private final Domain domain;
  private final Branches branches;

  /** Of z and -z, only the one that was met first gets Bessel values of its own. */
  private final Set<Fraction> besselArguments = new LinkedHashSet<>();

  Normaliser(Domain domain) {
    this.domain = domain;
    branches = new Branches(field, domain);
    // Knowing 1 + r from the start lets log(1 + 2 r + r^2) be seen as twice its logarithm.
    domain
        .real()
        .forEach(
            (name, range) -> {
              BigFraction low = range.low();
              if (low != null && !Rationals.isZero(low)) {
                field.split(field.minus(symbol(name), Fraction.of(low)));
              }
            });
  }

  boolean isReal(Fraction form) {
    return branches.isReal(form);
  }

  int sign(Fraction form) {
    return new Signs(domain).of(field.split(form));
  }

  /** Empty unless the form is a + i b with a and b real. */
  Optional<Fraction> imaginaryPart(Fraction form) {
    Fraction i = power(Fraction.of(-1), BigFraction.ONE_HALF);
    List<Fraction> parts = new ArrayList<>();
    for (Fraction term : isReal(form) ? List.<Fraction>of() : field.terms(form)) {
      Fraction turned = field.over(term, i);
      if (!isReal(term) && !isReal(turned)) {
        return Optional.empty();
      }
      parts.add(isReal(term) ? Fraction.ZERO : turned);
    }
    return Optional.of(field.sum(parts));
  }

  FormField field() {
    return field;
  }

  @Override
  Fraction constant(BigFraction value) {
    return Fraction.of(value);
  }

  @Override
  protected Fraction symbol(String name) {
    Interval range = Functions.isConstant(name) ? Interval.POSITIVE : domain.real().get(name);
    Atom.Values values;
    if (range != null) {
      values = range.isPositive() ? Atom.Values.POSITIVE : Atom.Values.REAL;
    } else {
      values =
          domain.rightHalfPlane().contains(name)
              ? Atom.Values.RIGHT_HALF_PLANE
              : Atom.Values.COMPLEX;
    }
    return field.valueOf(new Atom(Atom.Kind.SYMBOL, name, Fraction.ONE, values));
  }

  @Override
  protected Fraction sum(List<Fraction> terms) {
    return field.sum(terms);
  }

  @Override
  protected Fraction multiply(Fraction left, Fraction right) {
    return field.times(left, right);
  }

  @Override
  protected Fraction power(Fraction base, BigFraction exponent) {
    return branches.power(base, exponent);
  }

  @Override
  Fraction exp(Fraction argument) {
    return branches.exp(argument);
  }

  @Override
  Fraction log(Fraction argument) {
    return branches.log(argument);
  }

  @Override
  Fraction abs(Fraction argument) {
    return branches.abs(argument);
  }

  @Override
  boolean isZero(Fraction value) {
    return value.isZero();
  }

  /** In terms of I_f, I_(f+1) and K_f with 0 <= f < 1/2; the Wronskian gives K_(f+1). */
  @Override
  Fraction cylinder(boolean firstKind, BigFraction order, Fraction z) {
    if (z.isZero()) {
      boolean finite = firstKind && (Rationals.isWhole(order) || order.getNumerator().signum() > 0);
      return Rationals.isZero(order) && firstKind ? Fraction.ONE : field.pow(z, finite ? 1 : -1);
    }
    if (besselArguments.stream().anyMatch(met -> field.plus(met, z).isZero())) {
      return fromOpposite(firstKind, order, z);
    }
    besselArguments.add(z);
    BigFraction low = fractionalPart(order);
    if (low.compareTo(BigFraction.ONE_HALF) > 0) {
      BigFraction nu = order.negate();
      Fraction second = cylinder(false, nu, z);
      return firstKind ? add(cylinder(true, nu, z), multiply(reflection(nu), second)) : second;
    }
    Fraction lower = opaque("besseli", low, z);
    Fraction upper = opaque("besseli", low.add(1), z);
    if (firstKind) {
      return byRecurrence(true, order, z, low, lower, upper);
    }
    Fraction second = opaque("besselk", low, z);
    Fraction next = divide(field.minus(field.pow(z, -1), multiply(upper, second)), lower);
    return byRecurrence(false, order, z, low, second, next);
  }

  /** From the values at -z, by the series DLMF 10.25.2 and 10.31.1, and by 10.27.4. */
  private Fraction fromOpposite(boolean firstKind, BigFraction order, Fraction z) {
    Fraction opposite = z.negate();
    if (firstKind) {
      return multiply(powerRatio(z, opposite, order), cylinder(true, order, opposite));
    }
    if (!Rationals.isWhole(order)) {
      return divide(
          field.minus(cylinder(true, order.negate(), z), cylinder(true, order, z)),
          reflection(order));
    }
    return add(
        multiply(power(Fraction.of(-1), order), cylinder(false, order, opposite)),
        multiply(field.minus(log(opposite), log(z)), cylinder(true, order, opposite)));
  }

  private Fraction opaque(String function, BigFraction order, Fraction z) {
    String name = function + " " + Numbers.text(order);
    return field.valueOf(new Atom(Atom.Kind.OPAQUE, name, z, Atom.Values.COMPLEX));
  }
}
