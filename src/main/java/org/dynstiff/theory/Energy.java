package org.dynstiff.theory;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.Stream;
import org.dynstiff.input.InputException;

/**
 * W = strain + s^2 kinetic, as the quadratic form z^T H z / 2. The vector z holds the freedoms q at
 * a section, and then the highest derivative h of each field.
 *
 * @param freedoms field by field, the field and its derivatives below the highest
 * @param hessian H
 * @param variesWithX whether a coefficient holds x itself, apart from any taper
 */
public record Energy(
    List<FieldDerivative> freedoms,
    List<FieldDerivative> highest,
    List<List<Coefficient>> hessian,
    boolean variesWithX) {
  /** These three limits keep the symbolic inverse of d2W/dh2, and the matrices, small. */
  public static final int MOST_FIELDS = 6;

  public static final int MOST_FREEDOMS = 8;
  public static final int HIGHEST_DERIVATIVE = 4;

  /** Sorts the terms of a quadratic by the two derivatives that each holds. */
  static Energy of(List<FieldDerivative> fields, Coefficient quadratic) {
    List<FieldDerivative> freedoms = new ArrayList<>();
    List<FieldDerivative> highest = new ArrayList<>();
    for (FieldDerivative field : fields) {
      int order = HIGHEST_DERIVATIVE;
      while (order >= 0 && !quadratic.holds(field.ofOrder(order).symbol())) {
        order--;
      }
      if (order < 0) {
        throw new InputException(
            "no energy holds the field " + field.label() + "; use it, or remove it from fields");
      }
      for (int below = 0; below < order; below++) {
        freedoms.add(field.ofOrder(below));
      }
      highest.add(field.ofOrder(order));
    }
    if (freedoms.isEmpty() || freedoms.size() > MOST_FREEDOMS) {
      throw new InputException(
          ("the energies give %d freedoms at an end, one for each derivative such as u' or v'';"
                  + " have from 1 to the limit of %d")
              .formatted(freedoms.size(), MOST_FREEDOMS));
    }
    List<Symbol> unknowns =
        Stream.concat(freedoms.stream(), highest.stream()).map(FieldDerivative::symbol).toList();
    List<List<Coefficient>> hessian = new ArrayList<>();
    for (Symbol first : unknowns) {
      Coefficient slope = derivative(quadratic, first);
      hessian.add(unknowns.stream().map(second -> derivative(slope, second)).toList());
    }
    return new Energy(
        List.copyOf(freedoms),
        List.copyOf(highest),
        List.copyOf(hessian),
        quadratic.holds(Symbol.X));
  }

  private static Coefficient derivative(Coefficient polynomial, Symbol by) {
    Coefficient sum = Coefficient.ZERO;
    for (Coefficient.Term term : polynomial.terms()) {
      int power = term.monomial().power(by);
      if (power != 0) {
        sum = sum.plus(Coefficient.of(term.number().multiply(power), term.monomial().over(by)));
      }
    }
    return sum;
  }

  /** The entries of z. */
  public List<FieldDerivative> variables() {
    return Stream.concat(freedoms.stream(), highest.stream()).toList();
  }

  /** An entry of H. */
  public Coefficient at(int row, int column) {
    return hessian.get(row).get(column);
  }

  /** An entry of d2W/dh2, by two fields. Modes gather where that matrix stops being definite. */
  public Coefficient rigidity(int field, int other) {
    return at(freedoms.size() + field, freedoms.size() + other);
  }

  /** The place in z of the slope of a freedom: the next freedom, or its field's h. */
  public int slopeOf(int freedom) {
    FieldDerivative own = freedoms.get(freedom);
    String label = own.ofOrder(own.order() + 1).label();
    return variables().stream().map(FieldDerivative::label).toList().indexOf(label);
  }

  /**
   * Whether a coefficient holds a function, a divisor or an integral that may vary along a member.
   */
  public boolean holdsFunction() {
    return factors().anyMatch(symbol -> symbol.isCompound() && symbol.mayVary()) || variesWithX;
  }

  /** The factors of every term. */
  public Stream<Symbol> factors() {
    return hessian.stream()
        .flatMap(List::stream)
        .flatMap(entry -> entry.terms().stream())
        .flatMap(term -> term.monomial().powers().keySet().stream());
  }

  public boolean holds(Symbol symbol) {
    return hessian.stream().flatMap(List::stream).anyMatch(entry -> entry.holds(symbol));
  }
}
