package org.dynstiff.theory;

import org.dynstiff.algebra.Variable;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.jspecify.annotations.Nullable;

/**
 * A factor in the coefficients of a theory: a named quantity, or a compound one such as exp(b*x/L)
 * that is no product of those. Section properties are the values at end a.
 *
 * @param label the name in formulas and options, or the text of a compound symbol
 * @param rank its place in a written product, so that rho A L reads as engineers say it
 * @param formula what a compound symbol stands for, in named symbols
 * @param integral what it is, if that formula is an integral along the member
 */
public record Symbol(
    String label,
    Dimension dimension,
    int rank,
    @Nullable Expr formula,
    @Nullable MemberIntegral integral)
    implements Variable, Comparable<Symbol> {
  /** The symbols that theory files may use undeclared rank below this, and new ones from it on. */
  static final int FIRST_NEW_RANK = 100;

  private static final int LENGTH_RANK = 1000;

  public static final Symbol L = new Symbol("L", Dimension.LENGTH, LENGTH_RANK, null);

  /** The taper of an element. A theory's own symbol of that name is another. */
  public static final Symbol R = new Symbol("r", Dimension.NONE, LENGTH_RANK + 1, null);

  /** The shape factor of a taper, where it is left as a symbol. */
  public static final Symbol M = new Symbol("m", Dimension.NONE, LENGTH_RANK + 2, null);

  /** The axial force, compression positive. */
  public static final Symbol N = new Symbol("N", Dimension.FORCE, LENGTH_RANK + 3, null);

  /** The Laplace variable. */
  public static final Symbol S = new Symbol("s", Dimension.of(0, 0, -1), LENGTH_RANK + 4, null);

  /** The distance from end a. */
  public static final Symbol X = new Symbol("x", Dimension.LENGTH, LENGTH_RANK + 5, null);

  private static final int LAST_RANK = LENGTH_RANK + 6;

  public Symbol(String label, Dimension dimension, int rank, @Nullable Expr formula) {
    this(label, dimension, rank, formula, null);
  }

  static Symbol compound(Expr formula, Dimension dimension) {
    return new Symbol("(" + Formulas.plain(formula) + ")", dimension, LAST_RANK, formula);
  }

  /** A field or one of its derivatives, while an energy is multiplied out. */
  static Symbol unknown(String label, Dimension dimension) {
    return new Symbol(label, dimension, LAST_RANK + 1, null);
  }

  boolean isUnknown() {
    return rank > LAST_RANK;
  }

  public boolean isCompound() {
    return formula != null;
  }

  /** Whether this is a property of the cross-section, which a taper makes vary. */
  public boolean isSectionProperty() {
    return KnownSymbols.of(this).filter(known -> known.taper() != null).isPresent();
  }

  /** Whether it may vary along a member: it holds x, or a property that a taper acts on. */
  public boolean mayVary() {
    return Trees.symbols(written()).stream()
        .anyMatch(
            name ->
                name.equals(X.label)
                    || KnownSymbols.named(name).filter(Symbol::isSectionProperty).isPresent());
  }

  /** Its name, or its formula if it is compound. */
  @Override
  public Expr written() {
    return formula == null ? Exprs.sym(label) : formula;
  }

  /** Whether this is the other symbol, or a compound one that holds it. */
  public boolean holds(Symbol other) {
    return formula == null ? equals(other) : Trees.symbols(formula).contains(other.label);
  }

  @Override
  public int compareTo(Symbol other) {
    return rank != other.rank ? Integer.compare(rank, other.rank) : label.compareTo(other.label);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return this == other
        || other instanceof Symbol that && compareTo(that) == 0 && dimension.equals(that.dimension);
  }

  @Override
  public int hashCode() {
    return label.hashCode();
  }

  @Override
  public String toString() {
    return label;
  }
}
