package org.dynstiff.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;

/** Gives a theory a further mass per length, which has no stiffness and no rotary inertia. */
public final class AddedMass {
  /** No theory file can write this name, so it clashes with none. */
  public static final Symbol SYMBOL =
      new Symbol(
          "added mass",
          Dimension.of(1, -2, 2),
          Symbol.FIRST_NEW_RANK + TheoryConstants.MOST_SYMBOLS,
          null);

  private AddedMass() {}

  /** The theory with {@link #SYMBOL} moving along with each of these freedoms, by their places. */
  public static Theory to(Theory theory, List<Integer> freedoms) {
    Energy own = theory.energy();
    List<List<Coefficient>> hessian = new ArrayList<>(own.hessian());
    Expr kinetic = theory.energies().kinetic();
    hessian.replaceAll(row -> row.stream().map(AddedMass::carried).toList());
    for (int i : freedoms) {
      List<Coefficient> row = new ArrayList<>(hessian.get(i));
      row.set(i, row.get(i).plus(Coefficient.of(Monomial.of(SYMBOL, Symbol.S, Symbol.S))));
      hessian.set(i, List.copyOf(row));
      Expr rate = Exprs.call(EnergyText.DOT, Exprs.sym(own.freedoms().get(i).label()));
      kinetic =
          Exprs.plus(
              kinetic, Exprs.over(Exprs.times(SYMBOL.written(), Exprs.pow(rate, 2)), Exprs.num(2)));
    }
    Energy energy =
        new Energy(own.freedoms(), own.highest(), List.copyOf(hessian), own.variesWithX());
    Coefficient onFirst =
        freedoms.contains(0) ? Coefficient.of(Monomial.of(SYMBOL)) : Coefficient.ZERO;
    Damping damping = new Damping(theory.damping().moduli(), theory.damping().mass().plus(onFirst));
    TheoryConstants constants = theory.constants();
    return new Theory(
        theory.heading(),
        new TheoryConstants(
            Stream.concat(theory.symbols().stream(), Stream.of(SYMBOL)).toList(),
            constants.ranges(),
            constants.expandIn(),
            constants.moduli()),
        new Theory.Energies(
            theory.energies().strain(),
            kinetic,
            energy,
            theory.energies().leavesOutRotaryInertia()),
        damping,
        GoverningSystem.of(
            energy,
            damping,
            constants.expandIn(),
            formula ->
                Dimension.of(
                    formula,
                    leaf -> theory.symbol(Formulas.plain(leaf)).orElse(SYMBOL).dimension())),
        theory.naming(),
        null);
  }

  /** An integral of the mass rho A, as in a centrifugal force, takes in the added mass too. */
  private static Coefficient carried(Coefficient entry) {
    Symbol density = KnownSymbols.get("rho");
    Symbol area = KnownSymbols.get("A");
    Coefficient sum = entry;
    for (Coefficient.Term term : entry.only(product -> product.power(density) == 1).terms()) {
      for (Symbol factor : term.monomial().powers().keySet()) {
        MemberIntegral own = factor.integral();
        if (own != null && own.integrand().power(area) == 1) {
          Symbol added = new MemberIntegral(own.integrand().over(area), own.span()).symbol();
          sum =
              sum.plus(
                  Coefficient.of(
                      term.number(),
                      term.monomial().over(density, factor).times(Monomial.of(SYMBOL, added))));
        }
      }
    }
    return sum;
  }
}
