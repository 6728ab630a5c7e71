package org.dynstiff.symbolic.proof;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.Set;
import java.util.regex.Pattern;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.BallArithmetic;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Interval;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.input.Assignments;
import org.dynstiff.input.ExactComplex;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AlgebraTest {
  private static final Domain DOMAIN =
      new Domain(
          Map.of(
              "r", new Interval(BigFraction.MINUS_ONE, null),
              "t", new Interval(BigFraction.ZERO, BigFraction.ONE),
              "x", Interval.REAL,
              "y", Interval.REAL,
              "a", Interval.POSITIVE,
              "b", Interval.POSITIVE),
          Set.of("s"));

  private static boolean proved(Expr left, String right) {
    return Algebra.tidy(Exprs.minus(left, Formulas.parse(right)), DOMAIN).equals(Exprs.ZERO);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "(x^3 - y^3)/(x - y) = x^2 + x*y + y^2",
        "log(1 + 2*r + r^2) = 2*log(1 + r)",
        "log((1 + r*t)/(1 + r)) = log(1 + r*t) - log(1 + r)",
        "log(1 + r) = 2*atanh(r/(2 + r))",
        "log(12/a) = 2*log(2) + log(3) - log(a)",
        "sqrt(8*a*s^2) = 2*s*sqrt(2)*a^(1/2)",
        "(1 + r)^(1/3)*(1 + r)^(1/6) = sqrt(1 + r)",
        "(1 + r)^(x + 2) = exp(x*log(1 + r))*(1 + r)^2",
        "(1 + r)^(18/17) = (1 + r)^(9/17)*(1 + r)^(9/17)",
        "sin(x + y) = sin(x)*cos(y) + cos(x)*sin(y)",
        "tan(x/2) = (1 - cos(x))/sin(x)",
        "cos(x + pi/2) = -sin(x)",
        "cosh(sqrt(-1)*x) = cos(x)",
        "coth(log(a)) = (a^2 + 1)/(a^2 - 1)",
        "1/(1 + sqrt(x)) = (1 - sqrt(x))/(1 - x)",
        "abs(x)^2 = x^2",
        "besseli(1, a) + besseli(1, -a) = 0",
        "(a^(1/1009))^2 = a^(2/1009)",
        "besseli(-3/2, a) = sqrt(2/(pi*a))*(sinh(a) - cosh(a)/a)",
        "besselk(5/2, s) = sqrt(pi/(2*s))*exp(-s)*(1 + 3/s + 3/s^2)",
        "besseli(0, s)*besselk(-1, s) + besseli(-1, s)*besselk(0, s) = 1/s",
        "besseli(-1/4, s)*besselk(5/4, s) + besseli(-5/4, s)*besselk(1/4, s) = 1/s"
      })
  void identitiesAreProved(String left, String right) {
    assertThat(proved(Formulas.parse(left), right)).isTrue();
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '=',
      value = {
        "sqrt(r^2) = r",
        "log(x^2) = 2*log(x)",
        "sqrt(x*y) = sqrt(x)*sqrt(y)",
        "sqrt(1/x) = 1/sqrt(x)",
        "(x^3)^(1/3) = x",
        "sqrt(s^4) = s^2",
        "log(exp(s)) = s",
        "sqrt(exp(2*s)) = exp(s)",
        "sqrt(-s^2) = sqrt(-1)*s",
        "sqrt((1 - r)^2) = 1 - r",
        "sqrt(log(a)^2) = log(a)",
        "abs(s)^2 = s^2"
      })
  void whatFailsOnAnotherBranchIsNotProved(String left, String right) {
    assertThat(proved(Formulas.parse(left), right)).isFalse();
  }

  /** The range of n is everything below -2. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "n + 2; -1",
        "n + 3; 0",
        "1 - t; 1",
        "1 - 2*t; 0",
        "1 - sqrt(a); 0",
        "r; 0",
        "1 + x^2; 1",
        "s; 0",
        "1 - pi; -1"
      })
  void aSignIsGivenOnlyIfItHoldsThroughout(String formula, int sign) {
    assertThat(
            Algebra.sign(
                Formulas.parse(formula), DOMAIN.with("n", new Interval(null, new BigFraction(-2)))))
        .isEqualTo(sign);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x*y + log(a); true",
        "abs(s); true",
        "sqrt(x); false",
        "log(x); false",
        "s + 1; false"
      })
  void onlyWhatIsRealThroughoutIsCalledSo(String formula, boolean real) {
    assertThat(Algebra.isReal(Formulas.parse(formula), DOMAIN)).isEqualTo(real);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "abs(x) + x; true",
        "sqrt(x*y) - sqrt(x)*sqrt(y); true",
        "log(x^2) - 2*log(x); true",
        "abs(x) + 2*x; false",
        "1 + sqrt(x); false",
        "1 + log(x); false",
        "x - y; false"
      })
  void whatVanishesOnARegionIsFound(String formula, boolean vanishes) {
    assertThat(Algebra.mayVanishOnRegion(Formulas.parse(formula), DOMAIN)).isEqualTo(vanishes);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "x^2/(y*(1 + a)); y|1 + a; ''",
        "sqrt(x)*y^(-2); y; x",
        "x^(1/3) + abs(y); ''; x|y",
        "log(x)*besselk(0, a); x|a; x|a",
        "besseli(1, x)*besseli(1/2, y); y; y",
        "tan(x); cos(x); ''"
      })
  void polesAndBranchesAreListed(String text, String poles, String branches) {
    Expr formula = Formulas.parse(text);
    assertThat(
            Singularities.poles(formula).stream()
                .filter(pole -> !(pole instanceof Expr.Num))
                .map(Formulas::plain))
        .containsExactlyInAnyOrder(poles.isEmpty() ? new String[0] : poles.split("\\|"));
    assertThat(Singularities.branches(formula).stream().map(Formulas::plain))
        .containsExactlyInAnyOrder(branches.isEmpty() ? new String[0] : branches.split("\\|"));
    assertThat(Singularities.branchesIn(formula, "x")).isEqualTo(branches.contains("x"));
  }

  /** The expected series are those of Abramowitz and Stegun, chapters 4 and 9. */
  @ParameterizedTest
  @CsvSource(
      delimiter = ';',
      value = {
        "a*cot(a); 4; 1 - a^2/3 - a^4/45",
        "a/log(1 + a); 3; 1 + a/2 - a^2/12 + a^3/24",
        "1/(1 - cos(a)*cosh(a)); 0; 6/a^4 + 1/70",
        "sqrt(a + a^2); 2; sqrt(a)*(1 + a/2)",
        "sqrt(-1 + sqrt(-1)*a); 1; sqrt(-1) + a/2",
        "sqrt(-1 - sqrt(-1)*a); 1; -sqrt(-1) + a/2",
        "sqrt(1 - sqrt(-1)*a); 1; 1 - sqrt(-1)*a/2",
        "log(-1 - sqrt(-1)*a); 1; sqrt(-1)*(a - pi)",
        "abs(a - b); 1; b - a",
        "exp(b + a); 2; exp(b)*(1 + a + a^2/2)",
        "besselk(0, a); 2; -(euler + log(a/2))*(1 + a^2/4) + a^2/4",
        "besselk(1, a); 1; 1/a + a/2*(log(a/2) + euler - 1/2)",
        "besseli(0, b + a); 1; besseli(0, b) + a*besseli(1, b)",
        "besseli(1/3, a)*besselk(1/3, a)*besseli(-1/3, a)/besselk(-1/3, a); 0; sin(pi/3)/(pi/3)",
        "((1 + a)^10 - 1 - 10*a)/a^2; 1; 45 + 120*a"
      })
  void seriesAreRight(String formula, int through, String expected) {
    List<Expr> terms = new ArrayList<>();
    Algebra.series(Formulas.parse(formula), DOMAIN, "a", through, Map.of())
        .forEach(
            (power, term) ->
                terms.add(Exprs.times(term, Exprs.pow(Exprs.sym("a"), Exprs.num(power)))));
    assertThat(proved(Exprs.sum(terms), expected)).as(Formulas.plain(Exprs.sum(terms))).isTrue();
  }

  @Test
  void tidyingKeepsTheValueOnEveryBranch() {
    Random random = new Random(3);
    List<String> points = List.of("r=-0.7,x=-1.3,a=2.2,s=0.3-2.9i", "r=4.1,x=0.6,a=0.4,s=0.1+4.3i");
    int compared = 0;
    for (int run = 0; run < 1500; run++) {
      Expr formula = Formulas.parse(formula(random, 4));
      Map<String, ExactComplex> point = Assignments.parse(points.get(run % 2));
      try {
        Expr both = Exprs.minus(formula, Algebra.tidy(formula, DOMAIN));
        ComplexBall difference =
            new BallArithmetic(300, Map.of(), name -> ComplexBall.of(point.get(name), 300))
                .value(both);
        assertThat(difference.isNonZero()).as(Formulas.plain(formula)).isFalse();
        compared++;
      } catch (NoValueException singular) {
        continue;
      }
    }
    assertThat(compared).isGreaterThan(1200);
  }

  private static String formula(Random random, int depth) {
    List<String> leaves = List.of("r", "x", "a", "s", "1 + r", "-2", "pi");
    List<String> shapes =
        List.of(
            "#*#",
            "#/#",
            "# + #",
            "-#",
            "#^2",
            "#^(-1/2)",
            "#^(1/3)",
            "sqrt#",
            "log#",
            "exp#",
            "cos#",
            "abs#",
            "besselk(3/2, #)",
            "besseli(-2/3, #)");
    List<String> choices = depth == 0 || random.nextInt(5) == 0 ? leaves : shapes;
    return Pattern.compile("#")
        .matcher(choices.get(random.nextInt(choices.size())))
        .replaceAll(hole -> "(" + formula(random, depth - 1) + ")");
  }

  @Test
  void anEssentialSingularityHasNoSeries() {
    assertThatThrownBy(() -> Algebra.series(Formulas.parse("exp(1/a)"), DOMAIN, "a", 2, Map.of()))
        .isInstanceOf(BeyondAlgebraException.class);
  }

  @Test
  void derivativesFollowTheRules() {
    assertThat(proved(Derivative.of(Formulas.parse("a*besselk(1, a)"), "a"), "-a*besselk(0, a)"))
        .isTrue();
    assertThat(
            proved(
                Derivative.of(Formulas.parse("tan(a)/b + a^a"), "a"),
                "sec(a)^2/b + a^a*(1 + log(a))"))
        .isTrue();
  }

  @Test
  void anAntiderivativeDifferentiatesBack() {
    String integrand = "(1 + a*log(a))^2/(a*(1 + r)) + sqrt(a)*log(a)^3 + log(a)/a";
    Expr integral = Algebra.antiderivative(Formulas.parse(integrand), DOMAIN, "a");
    assertThat(proved(Derivative.of(integral, "a"), integrand)).isTrue();
  }
}
