package org.dynstiff.symbolic.proof;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Fraction;
import org.dynstiff.algebra.Polynomial;
import org.dynstiff.formula.Rationals;

/**
 * Forms that are not zero as polynomials in their atoms, yet vanish on a whole region, as abs(b) +
 * b does for every negative b.
 */
final class ZeroDivisors {
  private final Normaliser forms;

  ZeroDivisors(Normaliser forms) {
    this.forms = forms;
  }

  boolean holdsOne(Fraction form) {
    return form.factors().keySet().stream().anyMatch(this::isOne);
  }

  /** With a square root q, u + v q is one only if (u + v q)(u - v q) is zero or is one. */
  private boolean isOne(Polynomial factor) {
    List<Atom> branching =
        Atom.all(factor.variables()).stream()
            .filter(atom -> atom.values() == Atom.Values.COMPLEX)
            .filter(atom -> !atom.argument().variables().isEmpty())
            .toList();
    // Of two logarithms, one may be a multiple of the other on one side of a cut.
    if (branching.stream().filter(atom -> atom.kind() == Atom.Kind.LOG).count() > 1) {
      return true;
    }
    Optional<Atom> root =
        branching.stream()
            .filter(atom -> atom.kind() == Atom.Kind.ROOT && isSquareRoot(atom, factor))
            .max(Comparator.comparingInt(Atom::rank));
    if (root.isEmpty()) {
      return false;
    }
    Atom q = root.get();
    List<Fraction> u = new ArrayList<>();
    List<Fraction> v = new ArrayList<>();
    for (Polynomial.Term term : factor.terms()) {
      (Rationals.isZero(term.powers().exponent(q)) ? u : v)
          .add(Fraction.of(term.powers().without(q)).times(term.coefficient()));
    }
    FormField field = forms.field();
    Fraction norm =
        field.minus(
            field.pow(field.sum(u), 2), field.times(field.pow(field.sum(v), 2), q.argument()));
    return norm.isZero() || holdsOne(norm);
  }

  private static boolean isSquareRoot(Atom atom, Polynomial factor) {
    return factor.terms().stream()
        .map(term -> term.powers().exponent(atom))
        .allMatch(power -> Rationals.isZero(power) || power.equals(BigFraction.ONE_HALF));
  }
}
