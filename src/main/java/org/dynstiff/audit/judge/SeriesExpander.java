package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.SortedMap;
import java.util.function.Function;
import java.util.function.IntFunction;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.RoutesDifferException;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.integral.Quadrature;
import org.dynstiff.symbolic.proof.Algebra;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.symbolic.proof.Singularities;

/**
 * Series of formulas that may hold S or the radius. Values at small arguments must bear each out.
 */
final class SeriesExpander {
  /** The step of central differences is 10^-30, so their error is near 10^-60. */
  private static final int STEP_DIGITS = 30;

  /** The error that a coefficient from differences is given, as a power of ten. */
  private static final int ERROR_DIGITS = 45;

  /** The directions in which a complex variable comes to zero: along the real axis and steeply. */
  private static final List<Integer> SLOPES = List.of(0, 3, -3);

  private final ClaimDomain setting;
  private final Domain domain;
  private final String variable;

  SeriesExpander(ClaimDomain setting, Domain domain, String variable) {
    this.setting = setting;
    this.domain = domain;
    this.variable = variable;
  }

  /**
   * Whether a root, logarithm or modulus may give a formula another series on each side of zero.
   */
  boolean isSided(Expr formula) {
    Surroundings zero = new Surroundings(domain, Map.of(variable, Exprs.ZERO), domain);
    return Singularities.branches(formula).stream()
        .anyMatch(
            argument ->
                Trees.symbols(argument).contains(variable) && zero.sign(zero.at(argument)) <= 0);
  }

  /** The coefficients of the variable's powers, above zero for the side 1 and below it for -1. */
  SortedMap<BigFraction, Expr> of(Expr formula, int through, int side) {
    if (side > 0 || !isSided(formula)) {
      return fromAbove(formula, through);
    }
    Map<String, Expr> mirror = Map.of(variable, Exprs.neg(Exprs.sym(variable)));
    SortedMap<BigFraction, Expr> terms = fromAbove(Trees.substitute(formula, mirror), through);
    // Below zero, (-v)^p is (-1)^(-p) v^p.
    terms.replaceAll(
        (power, term) ->
            Exprs.times(
                Rationals.isWhole(power)
                    ? Exprs.num(power.getNumerator().testBit(0) ? -1 : 1)
                    : Exprs.pow(Exprs.num(-1), Exprs.num(power.negate())),
                Trees.substitute(term, mirror)));
    return terms;
  }

  private SortedMap<BigFraction, Expr> fromAbove(Expr formula, int through) {
    Map<String, Map<Integer, Expr>> used = new HashMap<>();
    Map<String, IntFunction<Expr>> given = new HashMap<>();
    Map<String, Expr> hidden = new HashMap<>();
    UnaryOperator<Expr> hide =
        value -> {
          String name = "value " + hidden.size();
          hidden.put(name, value);
          return Exprs.sym(name);
        };
    Expr plain =
        Trees.rewrite(
            formula,
            node -> {
              if (Quadrature.isOne(node)) {
                if (Trees.symbols(node).contains(variable)) {
                  throw new BeyondAlgebraException(
                      "an integral without a closed form has no series here");
                }
                return hide.apply(node);
              } else if (!ImplicitQuantity.isOne(node)) {
                return node;
              }
              Optional<Expr> closed = setting.closedForm(node);
              if (!Trees.symbols(node).contains(variable)) {
                return closed.orElseGet(() -> hide.apply(node));
              }
              Optional<IntFunction<Expr>> terms = fromTerms(setting.implicit(node));
              Optional<Expr> usable =
                  closed.filter(form -> terms.isEmpty()).flatMap(form -> expandable(form, node));
              if (usable.isPresent()) {
                return usable.get();
              }
              String name = "series " + given.size();
              IntFunction<Expr> coefficients = terms.orElse(k -> byDifferences(node, k, hide));
              Map<Integer, Expr> known = new HashMap<>();
              used.put(name, known);
              given.put(name, k -> known.computeIfAbsent(k, coefficients::apply));
              return Exprs.sym(name);
            });
    SortedMap<BigFraction, Expr> terms = Algebra.series(plain, domain, variable, through, given);
    Map<String, Expr> polynomials = new HashMap<>();
    used.forEach(
        (name, known) ->
            polynomials.put(
                name,
                Exprs.sum(
                    known.entrySet().stream()
                        .map(term -> monomial(term.getValue(), new BigFraction(term.getKey())))
                        .toList())));
    witness(Trees.substitute(plain, polynomials), terms, through);
    terms.replaceAll((power, term) -> Trees.substitute(term, hidden));
    return terms;
  }

  private Expr monomial(Expr coefficient, BigFraction power) {
    return Exprs.times(coefficient, Exprs.pow(Exprs.sym(variable), Exprs.num(power)));
  }

  /** What the terms leave of the formula must vanish faster than the last power. */
  private void witness(Expr formula, SortedMap<BigFraction, Expr> terms, int through) {
    Expr sum =
        Exprs.sum(
            terms.entrySet().stream()
                .map(term -> monomial(term.getValue(), term.getKey()))
                .toList());
    Expr rest = monomial(Exprs.minus(formula, sum), new BigFraction(-through));
    boolean turns =
        domain.rightHalfPlane().contains(variable) && Singularities.branchesIn(formula, variable);
    boolean signed =
        isSided(formula)
            || Singularities.branches(formula).stream()
                .flatMap(argument -> Trees.symbols(argument).stream())
                .filter(name -> !name.equals(variable))
                .map(domain.real()::get)
                .anyMatch(range -> range != null && !range.isPositive());
    for (int slope : turns ? SLOPES : List.of(0)) {
      Expr ray =
          Exprs.times(
              Exprs.plus(Exprs.ONE, Exprs.times(Exprs.num(slope), Functions.IMAGINARY_UNIT)),
              Approach.STEP);
      Approach approach =
          new Approach(setting, Trees.substitute(rest, Map.of(variable, ray)), through);
      List<Approach.Trend> trends =
          (signed ? Stream.of(0, SamplePoint.PLAIN) : Stream.of(0))
              .map(index -> approach.at(new SamplePoint(domain, index)))
              .toList();
      if (trends.contains(Approach.Trend.REMAINS) || !trends.contains(Approach.Trend.VANISHES)) {
        throw new RoutesDifferException(
            "small %svalues of %s do not bear out the series in it"
                .formatted(slope == 0 ? "" : "complex ", variable));
      }
    }
  }

  /** With two variables in play, the closed form has roots that vanish unseen by the algebra. */
  private Optional<Expr> expandable(Expr closed, Expr node) {
    ImplicitQuantity implicit = setting.implicit(node);
    if (implicit.variables().stream().filter(name -> !implicit.isZero(name)).count() > 1) {
      return Optional.empty();
    }
    // Tidying joins exponentials whose arguments grow without bound while their difference does
    // not.
    for (boolean tidied : List.of(false, true)) {
      try {
        Expr form =
            tidied ? Algebra.tidy(closed, domain.with(variable, Interval.POSITIVE)) : closed;
        Algebra.series(form, domain, variable, 0, Map.of());
        return Optional.of(form);
      } catch (BeyondAlgebraException e) {
        continue;
      }
    }
    return Optional.empty();
  }

  /**
   * The derived terms, which serve when s and those of expandIn are multiples of the variable or of
   * its square.
   */
  private Optional<IntFunction<Expr>> fromTerms(ImplicitQuantity implicit) {
    if (implicit.kind() != ImplicitQuantity.Kind.STIFFNESS || implicit.isDamped()) {
      return Optional.empty();
    }
    Map<String, Expr> fixed = new HashMap<>(implicit.arguments());
    List<Integer> degrees = new ArrayList<>();
    for (String name : implicit.variables()) {
      Expr once = overVariable(implicit.argument(name));
      boolean linear = !Trees.symbols(once).contains(variable);
      fixed.put(name, linear ? once : overVariable(once));
      degrees.add(linear ? 1 : 2);
    }
    ImplicitForms forms = new ImplicitForms(implicit);
    if (fixed.values().stream().anyMatch(value -> Trees.symbols(value).contains(variable))
        || forms.atRest().isEmpty()) {
      return Optional.empty();
    }
    return Optional.of(
        power ->
            Exprs.sum(
                TermIndex.upTo(implicit.element(), power).stream()
                    .filter(index -> degree(index, degrees) == power)
                    .filter(
                        index ->
                            Trees.symbols(index.power()).stream()
                                .map(fixed::get)
                                .noneMatch(Exprs.ZERO::equals))
                    .map(
                        index ->
                            Exprs.times(forms.term(index), Trees.substitute(index.power(), fixed)))
                    .toList()));
  }

  private Expr overVariable(Expr formula) {
    return Algebra.tidy(
        Exprs.over(formula, Exprs.sym(variable)), domain.with(variable, Interval.POSITIVE));
  }

  /** The power of the variable in a term, from its powers in s and the symbols of expandIn. */
  private static int degree(TermIndex index, List<Integer> degrees) {
    return IntStream.range(0, degrees.size())
        .map(i -> (i == 0 ? 2 : 1) * index.powers().get(i) * degrees.get(i))
        .sum();
  }

  /** The k-th Taylor coefficient of a value that has no usable formula, with its error. */
  private Expr byDifferences(Expr node, int k, UnaryOperator<Expr> hide) {
    Function<BigFraction, Expr> at =
        value -> Trees.substitute(node, Map.of(variable, Exprs.num(value)));
    Expr centre = at.apply(BigFraction.ZERO);
    if (k == 0) {
      return setting.closedForm(centre).orElseGet(() -> hide.apply(centre));
    }
    ImplicitQuantity implicit = setting.implicit(node);
    boolean onlyInS =
        implicit.arguments().entrySet().stream()
            .allMatch(
                entry ->
                    entry.getKey().equals(Vocabulary.S)
                        || !Trees.symbols(entry.getValue()).contains(variable));
    if (k % 2 == 1 && onlyInS && !implicit.isDamped() && isOdd(implicit.argument(Vocabulary.S))) {
      return Exprs.ZERO;
    }
    BigFraction step = new BigFraction(10).pow(-STEP_DIGITS);
    BigFraction weight = step.pow(-k);
    for (int j = 1; j <= k; j++) {
      weight = weight.divide(j);
    }
    List<Expr> terms = new ArrayList<>();
    for (int j = 0; j <= k; j++) {
      terms.add(
          Exprs.times(Exprs.num(weight), at.apply(step.multiply(new BigFraction(k - 2 * j, 2)))));
      weight = weight.multiply(new BigFraction(j - k, j + 1));
    }
    Expr estimate = Exprs.sum(terms);
    Expr error = Exprs.times(Exprs.num(new BigFraction(10).pow(-ERROR_DIGITS)), estimate);
    Expr floor = Exprs.times(Exprs.num(new BigFraction(10).pow(-ERROR_DIGITS - 10)), centre);
    return hide.apply(
        Exprs.plus(
            estimate,
            Exprs.call(PointValues.WITHIN, error),
            Exprs.call(PointValues.WITHIN, floor)));
  }

  private boolean isOdd(Expr formula) {
    Expr mirrored = Trees.substitute(formula, Map.of(variable, Exprs.neg(Exprs.sym(variable))));
    return Algebra.tidy(Exprs.plus(formula, mirrored), domain).equals(Exprs.ZERO);
  }
}
