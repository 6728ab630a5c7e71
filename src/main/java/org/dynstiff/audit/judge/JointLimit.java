package org.dynstiff.audit.judge;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.numeric.Complex;
import org.dynstiff.symbolic.integral.Integrand;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;
import org.dynstiff.symbolic.proof.Domain;
import org.dynstiff.symbolic.proof.Singularities;

/**
 * Checks a limit that was taken one symbol after another against the values along other paths. A
 * symbol of the element moves only if its value makes a divisor vanish, so N = 0 in (S - K)/s^2
 * just chooses the member.
 */
final class JointLimit {
  /**
   * One symbol comes in as these powers of the step. The last also says how near a pole is passed.
   */
  private static final List<Integer> POWERS = List.of(1, 2, 3, 4, 9);

  /** A path that is still further than this from its value at a step of 10^-6 leads elsewhere. */
  private static final double NEAR = 1e-2;

  private static final int TRIAL_DECADES = 6;

  /** The step of the symbols that wait while another comes in. */
  private static final Expr AWAY = Exprs.num(new BigFraction(1, 73));

  private final ClaimDomain setting;
  private final Domain domain;
  private final Expr formula;
  private final Map<String, Expr> values;
  private final SamplePoint sample;

  JointLimit(ClaimDomain setting, Domain domain, Expr formula, Map<String, Expr> values) {
    this.setting = setting;
    this.domain = domain;
    this.formula = formula;
    this.values = new TreeMap<>(values);
    this.values.keySet().retainAll(Trees.symbols(formula));
    sample = setting.members().plain();
  }

  /** Throws unless every path that has values leads to the limit. */
  void require(Expr limit) {
    if (values.size() < 2) {
      return;
    }
    List<Expr> divisors =
        Singularities.poles(formula).stream().filter(divisor -> vanishes(divisor, values)).toList();
    List<String> moving =
        values.keySet().stream()
            .filter(
                name ->
                    !setting.words().symbols().contains(name)
                        || divisors.stream().anyMatch(divisor -> needs(divisor, name)))
            .toList();
    if (moving.size() < 2) {
      return;
    }
    if (Trees.nodes(formula).stream().anyMatch(this::isZeroToZero)) {
      throw noLimit(moving);
    }
    List<Map<String, Expr>> paths = new ArrayList<>();
    for (Map<String, Integer> sides : orthants(moving)) {
      for (String steep : moving) {
        POWERS.forEach(power -> paths.add(path(sides, steep, power)));
      }
      for (Expr divisor : divisors) {
        paths.addAll(besideZeros(divisor, sides));
        requireNoPole(divisor, sides);
      }
    }
    for (Map<String, Expr> path : paths.stream().distinct().toList()) {
      if (new Approach(setting, Exprs.minus(Trees.substitute(formula, path), limit), 1).at(sample)
          == Approach.Trend.REMAINS) {
        throw noLimit(moving);
      }
    }
  }

  private static BeyondAlgebraException noLimit(Collection<String> names) {
    return new BeyondAlgebraException(
        "a formula has no value at the given %s, and no limit was found that is the same along every path; use subs to take one after the other"
            .formatted(String.join(" and ", names)));
  }

  private boolean isZeroToZero(Expr node) {
    return node instanceof Expr.Power power
        && Trees.symbols(power.exponent()).stream().anyMatch(values::containsKey)
        && vanishes(power.base(), values)
        && vanishes(power.exponent(), values);
  }

  /**
   * Where a divisor has one moving symbol, that alone must have a limit while the others are still
   * away. If not, as in a^10/b, some path is steep enough to lead elsewhere.
   */
  private void requireNoPole(Expr divisor, Map<String, Integer> sides) {
    List<String> names = sides.keySet().stream().filter(Trees.symbols(divisor)::contains).toList();
    if (names.size() != 1) {
      return;
    }
    Function<Integer, Expr> along =
        power -> {
          Map<String, Expr> path = path(sides, names.get(0), power);
          path.replaceAll(
              (name, place) ->
                  name.equals(names.get(0))
                      ? place
                      : Trees.rewrite(place, node -> node.equals(Approach.STEP) ? AWAY : node));
          return Trees.substitute(formula, path);
        };
    if (new Approach(setting, Exprs.minus(along.apply(1), along.apply(2)), 1).at(sample)
        == Approach.Trend.REMAINS) {
      throw noLimit(sides.keySet());
    }
  }

  private boolean vanishes(Expr divisor, Map<String, Expr> at) {
    try {
      return !setting
          .probe(sample, Comparison.WORKING_DIGITS)
          .value(Trees.substitute(divisor, at))
          .isNonZero();
    } catch (NoValueException none) {
      return true;
    }
  }

  /** Whether a divisor vanishes only with this symbol's value. */
  private boolean needs(Expr divisor, String name) {
    Map<String, Expr> others = new HashMap<>(values);
    others.remove(name);
    return Trees.symbols(divisor).contains(name) && !vanishes(divisor, others);
  }

  /** All from their first side, all from their last, and each alone from its last. */
  private List<Map<String, Integer>> orthants(List<String> moving) {
    return Stream.concat(Stream.of(List.<String>of(), moving), moving.stream().map(List::of))
        .map(
            turned -> {
              Map<String, Integer> chosen = new TreeMap<>();
              for (String name : moving) {
                List<Integer> sides = Surroundings.sides(domain, name, value(name));
                chosen.put(name, sides.get(turned.contains(name) ? sides.size() - 1 : 0));
              }
              return chosen;
            })
        .distinct()
        .toList();
  }

  private Expr value(String name) {
    return Objects.requireNonNull(values.get(name));
  }

  /** The symbols move at unequal speeds, so that the path does not run along a = b. */
  private Map<String, Expr> path(Map<String, Integer> sides, String steep, int power) {
    Map<String, Expr> path = new HashMap<>(values);
    int speed = 7;
    for (Map.Entry<String, Integer> side : sides.entrySet()) {
      Expr offset =
          Exprs.times(
              Exprs.num(new BigFraction(side.getValue() * speed, 11)),
              Exprs.pow(Approach.STEP, side.getKey().equals(steep) ? power : 1));
      path.put(side.getKey(), Exprs.plus(value(side.getKey()), offset));
      speed += 6;
    }
    return path;
  }

  /**
   * Paths that all but follow the curve on which a divisor of several moving symbols is zero. If
   * that lies outside the ranges, its mirror is where the divisor's terms balance.
   */
  private List<Map<String, Expr>> besideZeros(Expr divisor, Map<String, Integer> sides) {
    List<String> names = sides.keySet().stream().filter(Trees.symbols(divisor)::contains).toList();
    if (names.size() < 2) {
      return List.of();
    }
    List<Map<String, Expr>> paths = new ArrayList<>();
    boolean solved = false;
    for (String name : names) {
      Optional<List<Expr>> line = Integrand.of(divisor, name, domain).linear();
      if (line.isPresent()) {
        solved = true;
        Map<String, Expr> path = path(sides, name, 1);
        Expr zero =
            Trees.substitute(Exprs.neg(Exprs.over(line.get().get(0), line.get().get(1))), path);
        Expr mirror = Exprs.minus(Exprs.times(Exprs.num(2), value(name)), zero);
        Stream.of(zero, mirror)
            .filter(curve -> leadsToValue(name, curve))
            .findFirst()
            .ifPresent(
                curve -> {
                  path.put(
                      name,
                      Exprs.plus(curve, Exprs.pow(Approach.STEP, POWERS.get(POWERS.size() - 1))));
                  paths.add(path);
                });
      }
    }
    if (!solved
        && !setting.words().symbols().containsAll(names)
        && !isRound(divisor, names, sides)) {
      throw noLimit(names);
    }
    return paths;
  }

  /**
   * Whether a divisor is like a^2 + b^2: of one sign, and a sum of like powers of each symbol. It
   * is then as small on straight paths as on any.
   */
  private boolean isRound(Expr divisor, List<String> names, Map<String, Integer> sides) {
    Map<String, Expr> fixed = new HashMap<>(values);
    fixed.keySet().removeAll(names);
    Expr whole = Trees.substitute(divisor, fixed);
    Expr straight = Trees.substitute(whole, path(sides, "", 1));
    Expr rest = whole;
    for (String name : names) {
      Map<String, Expr> others = new HashMap<>(values);
      others.remove(name);
      Expr own = Trees.substitute(divisor, others);
      rest = Exprs.minus(rest, own);
      Expr share = Exprs.over(Trees.substitute(own, path(sides, "", 1)), straight);
      if (new Approach(setting, share, 1).at(sample) != Approach.Trend.REMAINS) {
        return false;
      }
    }
    Surroundings free = new Surroundings(domain, Map.of(), domain);
    return free.sign(whole) != 0 && free.isZero(rest);
  }

  private boolean leadsToValue(String name, Expr path) {
    Complex offset =
        new RoughValues(Approach.stepped(sample, TRIAL_DECADES)).of(Exprs.minus(path, value(name)));
    return offset.abs() < NEAR
        && offset.im() == 0
        && (offset.re() == 0
            || Surroundings.sides(domain, name, value(name))
                .contains((int) Math.signum(offset.re())));
  }
}
