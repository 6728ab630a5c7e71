package org.dynstiff.theory;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.dynstiff.formula.Expr;
import org.dynstiff.input.InputException;

/**
 * Turns an energy W(q, h) into the first-order system for y = (q, p), where p are the forces
 * conjugate to the freedoms q. With q' = C q + B h,
 *
 * <pre>B^T p = dW/dh        p' = dW/dq - C^T p</pre>
 *
 * and the first equation is solved for h. This runs without Symja, which the model commands never
 * load. Symja derives the same equations by itself, so each is a witness of the other.
 */
final class GoverningSystem {
  private final Energy energy;
  private final Damping damping;
  private final List<Symbol> expandIn;
  private final Function<Expr, Dimension> dimensions;
  private final int n;

  /** The entries of A that hold no inverse of d2W/dh2. */
  private final Coefficient[][] direct;

  private final List<Coupling> couplings = new ArrayList<>();

  private GoverningSystem(
      Energy energy, Damping damping, List<Symbol> expandIn, Function<Expr, Dimension> dimensions) {
    this.energy = energy;
    this.damping = damping;
    this.expandIn = expandIn;
    this.dimensions = dimensions;
    n = energy.freedoms().size();
    direct = new Coefficient[2 * n][2 * n];
    for (Coefficient[] row : direct) {
      Arrays.fill(row, Coefficient.ZERO);
    }
    for (int i = 0; i < n; i++) {
      int slope = energy.slopeOf(i);
      if (slope < n) {
        direct[i][slope] = Coefficient.ONE;
        direct[n + slope][n + i] = Coefficient.ONE.negate();
      }
      for (int j = 0; j < n; j++) {
        direct[n + i][j] = energy.at(i, j);
      }
    }
  }

  /** The terms of A in y' = A y, by row and then by column. */
  static List<Coupling> of(
      Energy energy, Damping damping, List<Symbol> expandIn, Function<Expr, Dimension> dimensions) {
    return new GoverningSystem(energy, damping, expandIn, dimensions).derive();
  }

  private List<Coupling> derive() {
    // Viscous damping must find the mass as it was written, so nothing cancels against it.
    Coefficient inertia = direct[n][0].only(term -> term.holds(Symbol.S));
    direct[n][0] = direct[n][0].minus(inertia);
    add(n, 0, inertia, true, List.of());
    groups().forEach(this::eliminate);
    for (int row = 0; row < 2 * n; row++) {
      for (int column = 0; column < 2 * n; column++) {
        add(row, column, direct[row][column], false, List.of());
      }
    }
    couplings.sort(Comparator.comparingInt(term -> 2 * n * term.row() + term.column()));
    return List.copyOf(couplings);
  }

  private void add(
      int row, int column, Coefficient sum, boolean viscous, List<WeightedCoefficient> softening) {
    for (WeightedCoefficient factor : damping.split(sum, viscous)) {
      couplings.add(new Coupling(row, column, factor, softening));
    }
  }

  /** The sets of fields whose highest derivatives multiply each other; each is solved alone. */
  private List<List<Integer>> groups() {
    List<Integer> left =
        new ArrayList<>(IntStream.range(0, energy.highest().size()).boxed().toList());
    List<List<Integer>> groups = new ArrayList<>();
    while (!left.isEmpty()) {
      List<Integer> group = new ArrayList<>(List.of(left.remove(0)));
      for (int i = 0; i < group.size(); i++) {
        int field = group.get(i);
        left.stream().filter(other -> !energy.rigidity(field, other).isZero()).forEach(group::add);
        left.removeAll(group);
      }
      groups.add(group);
    }
    return groups;
  }

  /** Solves for the h of one group by Cramer's rule, and puts them into the system. */
  private void eliminate(List<Integer> group) {
    Coefficient determinant = minor(group, group);
    Coefficient over = reciprocalOfLead(determinant, group);
    List<WeightedCoefficient> softening =
        damping.split(lead(determinant).minus(determinant).times(over), false);
    for (int column = 0; column < 2 * n; column++) {
      List<Coefficient> solved = new ArrayList<>();
      for (int i = 0; i < group.size(); i++) {
        solved.add(solve(group, i, column));
      }
      for (int row = 0; row < 2 * n; row++) {
        Coefficient above = Coefficient.ZERO;
        for (int i = 0; i < group.size(); i++) {
          above = above.plus(effect(row, group.get(i)).times(solved.get(i)));
        }
        add(row, column, cancelled(row, column, above, determinant).times(over), false, softening);
      }
    }
  }

  /** The share of y[column] in one h, times the determinant. */
  private Coefficient solve(List<Integer> group, int i, int column) {
    Coefficient sum = Coefficient.ZERO;
    for (int j = 0; j < group.size(); j++) {
      int field = group.get(j);
      Coefficient source =
          column < n ? energy.at(n + field, column).negate() : effect(column - n, field);
      if (!source.isZero()) {
        Coefficient share = minor(without(group, j), without(group, i)).times(source);
        sum = (i + j) % 2 == 0 ? sum.plus(share) : sum.minus(share);
      }
    }
    return sum;
  }

  /** The multiplier of a field's h in one row of the system. */
  private Coefficient effect(int row, int field) {
    if (row >= n) {
      return energy.at(row - n, n + field);
    }
    return energy.slopeOf(row) == n + field ? Coefficient.ONE : Coefficient.ZERO;
  }

  /**
   * Moves over the common denominator each direct term that cancels there. In a slender Timoshenko
   * beam G As - (G As)^2/(G As - N) would otherwise lose most of its digits.
   */
  private Coefficient cancelled(int row, int column, Coefficient above, Coefficient determinant) {
    Coefficient moved =
        direct[row][column].only(
            term -> !above.isZero() && determinant.times(Coefficient.of(term)).overlaps(above));
    direct[row][column] = direct[row][column].minus(moved);
    return above.plus(moved.times(determinant));
  }

  /** The elastic part of a determinant, which the rest is said to soften. */
  private Coefficient lead(Coefficient determinant) {
    Coefficient still = determinant.only(term -> !term.holds(Symbol.S));
    Coefficient unloaded = still.only(term -> expandIn.stream().noneMatch(term::holds));
    Coefficient candidates = unloaded.isZero() ? still : unloaded;
    int most =
        candidates.terms().stream()
            .mapToInt(term -> damping.modulusPower(term.monomial()))
            .max()
            .orElse(0);
    return candidates.only(term -> damping.modulusPower(term) == most);
  }

  private Coefficient reciprocalOfLead(Coefficient determinant, List<Integer> group) {
    Coefficient lead = lead(determinant);
    if (lead.isZero()) {
      String names =
          String.join(" and ", group.stream().map(i -> energy.highest().get(i).label()).toList());
      throw new InputException(
          "the equations cannot be solved for the highest derivatives, as the strain energy does"
              + " not resist "
              + (group.size() > 1 ? "every combination of " : "")
              + names
              + "; add the missing stiffness, or choose fields that are independent");
    }
    if (lead.single().isPresent()) {
      return lead.pow(-1);
    }
    Expr sum = lead.written();
    if (MemberIntegral.occursIn(sum)) {
      throw new InputException(
          "the equations would divide by a sum that holds an integral; write the integral out, or list its factor under expandIn");
    }
    return Coefficient.of(Monomial.ONE.over(Symbol.compound(sum, dimensions.apply(sum))));
  }

  /** The determinant of some rows and columns of d2W/dh2, by Laplace's expansion. */
  private Coefficient minor(List<Integer> rows, List<Integer> columns) {
    Coefficient sum = rows.isEmpty() ? Coefficient.ONE : Coefficient.ZERO;
    for (int j = 0; j < columns.size(); j++) {
      Coefficient entry = energy.rigidity(rows.get(0), columns.get(j));
      if (!entry.isZero()) {
        Coefficient product = entry.times(minor(without(rows, 0), without(columns, j)));
        sum = j % 2 == 0 ? sum.plus(product) : sum.minus(product);
      }
    }
    return sum;
  }

  private static List<Integer> without(List<Integer> items, int place) {
    List<Integer> rest = new ArrayList<>(items);
    rest.remove(place);
    return rest;
  }
}
