package org.dynstiff.symbolic.algebra;

import java.math.BigInteger;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.CancellationException;

/** A sum of products of polynomials, worked out over one common denominator in a single pass. */
public final class ProductSum {
  private record Product(Polynomial shorter, Polynomial longer, BigInteger denominator) {}

  /** A coefficient being added up. */
  private static final class Cell {
    private BigInteger value = BigInteger.ZERO;
  }

  private final List<Product> products = new ArrayList<>();

  public ProductSum add(Polynomial a, Polynomial b) {
    if (!a.isZero() && !b.isZero()) {
      BigInteger denominator = a.denominator.multiply(b.denominator);
      products.add(
          a.size() < b.size() ? new Product(a, b, denominator) : new Product(b, a, denominator));
    }
    return this;
  }

  public Polynomial total() {
    BigInteger common = BigInteger.ONE;
    for (Product product : products) {
      BigInteger remainder = common.remainder(product.denominator());
      if (remainder.signum() != 0) {
        common =
            common.multiply(product.denominator().divide(product.denominator().gcd(remainder)));
      }
    }
    Map<Powers, Cell> cells = new HashMap<>();
    for (Product product : products) {
      BigInteger scale = common.divide(product.denominator());
      Polynomial shorter = product.shorter();
      for (int i = 0; i < shorter.size(); i++) {
        accumulate(
            cells, shorter.powers[i], shorter.numerators[i].multiply(scale), product.longer());
      }
    }
    cells.values().removeIf(cell -> cell.value.signum() == 0);
    List<Map.Entry<Powers, Cell>> terms = new ArrayList<>(cells.entrySet());
    terms.sort(Map.Entry.comparingByKey());
    return Polynomial.inLowestTerms(
        terms.stream().map(Map.Entry::getKey).toArray(Powers[]::new),
        terms.stream().map(term -> term.getValue().value).toArray(BigInteger[]::new),
        common);
  }

  private static void accumulate(
      Map<Powers, Cell> cells, Powers shift, BigInteger factor, Polynomial other) {
    if (Thread.currentThread().isInterrupted()) {
      throw new CancellationException("the derivation was stopped");
    }
    for (int j = 0; j < other.size(); j++) {
      Cell cell = cells.computeIfAbsent(shift.plus(other.powers[j]), key -> new Cell());
      cell.value = cell.value.add(factor.multiply(other.numerators[j]));
    }
  }
}
