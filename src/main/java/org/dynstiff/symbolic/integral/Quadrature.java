package org.dynstiff.symbolic.integral;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.DoubleFunction;
import java.util.function.Function;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.formula.ball.NoValueException;
import org.dynstiff.formula.ball.SecantRoot;
import org.dynstiff.formula.bounds.Enclosure;
import org.dynstiff.formula.bounds.EnclosureArithmetic;
import org.dynstiff.formula.bounds.Partition;
import org.dynstiff.symbolic.proof.BeyondAlgebraException;

/**
 * An integral that has no closed form here. It stands in a formula as a call, so that substitution
 * reaches its symbols, and its variable is no symbol. Its interval is cut at every kink, cut and
 * singular point, and then into cells on which bounds show the integrand to be smooth.
 */
public final class Quadrature {
  private static final String CALL = "quadrature";
  private static final Expr POSITION = Exprs.call("position", Exprs.ZERO);

  /** The name of the position while the integrand is bounded; no user's symbol can have it. */
  private static final String VARIABLE = "position'";

  /** More cells or singular points than these would take many seconds at each sample. */
  private static final int MOST_CELLS = 1500;

  private static final int MOST_CUTS = 24;

  /** Rules have a multiple of this many nodes, so that few are kept. */
  private static final int NODE_STEP = 8;

  private static final int SPARE_BITS = 8;

  /** A singular end is looked at from 2^-12 and 2^-24 of its cell, for a gain of over 4 bits. */
  private static final int STRIDE_BITS = 12;

  private static final int NOTICED_BITS = 4;

  private final int bits;
  private final Function<Expr, ComplexBall> values;
  private final Map<String, Enclosure> constants = new HashMap<>();

  private Quadrature(int bits, Function<Expr, ComplexBall> values) {
    this.bits = bits;
    this.values = values;
  }

  public static Expr of(Expr integrand, String variable, Expr from, Expr to) {
    if (occursIn(integrand)) {
      throw new BeyondAlgebraException(
          "an integral without a closed form cannot be integrated again");
    }
    Expr width = Exprs.minus(to, from);
    return Exprs.times(
        width,
        Exprs.call(
            CALL,
            Trees.substitute(
                integrand, Map.of(variable, Exprs.plus(from, Exprs.times(width, POSITION))))));
  }

  public static boolean isOne(Expr node) {
    return node instanceof Expr.Call call && call.function().equals(CALL);
  }

  public static boolean occursIn(Expr formula) {
    return Trees.nodes(formula).stream().anyMatch(Quadrature::isOne);
  }

  /** The integrand of such a call, at a share of the way between its limits. */
  public static Expr integrandAt(Expr call, Expr share) {
    return Trees.rewrite(Trees.children(call).get(0), node -> node.equals(POSITION) ? share : node);
  }

  /**
   * The value of such a call, or a {@link NoIntegralException}.
   *
   * @param values evaluates formulas to so many bits
   */
  public static ComplexBall value(Expr call, int bits, Function<Expr, ComplexBall> values) {
    return new Quadrature(bits, values).whole(integrandAt(call, Exprs.sym(VARIABLE)));
  }

  private ComplexBall whole(Expr integrand) {
    List<Partition.Cell> cells = cells(integrand);
    if (cells.size() > MOST_CELLS) {
      return sum(integrand, cells);
    }
    List<Expr> cuts = new ArrayList<>(List.of(Exprs.ZERO));
    for (Partition.Cell cell : cells) {
      if (Partition.firstFault(List.of(cell)).isPresent()) {
        cuts.add(singularPoint(integrand, cell));
      }
      if (cuts.size() > MOST_CUTS) {
        throw new NoIntegralException();
      }
    }
    if (cuts.size() == 1) {
      return sum(integrand, cells);
    }
    cuts.add(Exprs.ONE);
    ComplexBall sum = ComplexBall.ZERO;
    for (int i = 1; i < cuts.size(); i++) {
      Expr width = Exprs.minus(cuts.get(i), cuts.get(i - 1));
      Expr piece =
          at(integrand, Exprs.plus(cuts.get(i - 1), Exprs.times(width, Exprs.sym(VARIABLE))));
      sum = sum.plus(sum(piece, cells(piece)).times(values.apply(width)));
    }
    return sum;
  }

  private static Expr at(Expr integrand, Expr place) {
    return Trees.substitute(integrand, Map.of(VARIABLE, place));
  }

  private EnclosureArithmetic over(Enclosure position) {
    return new EnclosureArithmetic(
        name ->
            name.equals(VARIABLE)
                ? position
                : constants.computeIfAbsent(
                    name, key -> Enclosure.of(values.apply(Exprs.sym(key)))));
  }

  private List<Partition.Cell> cells(Expr integrand) {
    return Partition.of(Partition.withParts(integrand, this::over));
  }

  /** The zero, in a rough cell, of the real or imaginary part of some part of the integrand. */
  private Expr singularPoint(Expr integrand, Partition.Cell cell) {
    for (Expr part : Trees.nodes(integrand)) {
      if (Trees.symbols(part).contains(VARIABLE) && over(cell.disc(1)).value(part).isSmooth()) {
        for (Function<ComplexBall, Ball> component :
            List.<Function<ComplexBall, Ball>>of(ComplexBall::re, ComplexBall::im)) {
          Optional<BigDecimal> zero =
              SecantRoot.between(
                  place -> component.apply(values.apply(at(part, new Expr.Num(place)))),
                  new BigDecimal(cell.from()),
                  new BigDecimal(cell.to()),
                  (int) (bits * Math.log10(2)) + 2);
          if (zero.isPresent()) {
            return new Expr.Num(zero.get());
          }
        }
      }
    }
    throw new NoIntegralException();
  }

  private ComplexBall sum(Expr integrand, List<Partition.Cell> cells) {
    if (cells.size() > MOST_CELLS) {
      throw NoValueException.definite("an integrand varies too quickly for quadrature");
    } else if (Partition.firstFault(cells).isPresent()) {
      throw new NoIntegralException();
    }
    ComplexBall sum = ComplexBall.ZERO;
    for (Partition.Cell cell : cells) {
      Expr from = new Expr.Num(new BigDecimal(cell.from()));
      Expr width = new Expr.Num(new BigDecimal(cell.to() - cell.from()));
      Function<Expr, ComplexBall> inCell =
          share -> values.apply(at(integrand, Exprs.plus(from, Exprs.times(width, share))));
      if (!cell.smooth()) {
        requireNothingHidden(integrand, cell);
      }
      ComplexBall mean =
          cell.smooth()
              ? byGauss(inCell, reach -> over(cell.disc(reach)).value(integrand))
              : TanhSinhRule.integral(bits, inCell);
      sum = sum.plus(mean.times(values.apply(width)));
    }
    return sum;
  }

  /**
   * A term of a sum that is still small close to a singular end, but is gaining on the others,
   * takes over where no node can see it. So does the peak of 1 + 1e-45/(1e-90 + t^2).
   */
  private void requireNothingHidden(Expr integrand, Partition.Cell cell) {
    for (Expr node : Trees.nodes(integrand)) {
      if (node instanceof Expr.Sum sum && Trees.symbols(sum).contains(VARIABLE)) {
        double[] far = shares(sum, cell, 1);
        double[] near = shares(sum, cell, 2);
        for (int i = 0; i < near.length; i++) {
          if (near[i] < -NOTICED_BITS && near[i] > far[i] + NOTICED_BITS) {
            throw new NoIntegralException();
          }
        }
      }
    }
  }

  /**
   * Each term against the largest, in bits, so many strides towards a cell's end of the interval.
   */
  private double[] shares(Expr.Sum sum, Partition.Cell cell, int strides) {
    double distance = Math.scalb(cell.to() - cell.from(), -STRIDE_BITS * strides);
    Expr place = new Expr.Num(new BigDecimal(cell.from() == 0 ? distance : 1 - distance));
    double[] sizes =
        Trees.children(sum).stream()
            .map(term -> values.apply(at(term, place)))
            .mapToDouble(value -> value.isNonZero() ? value.size() : Double.NaN)
            .toArray();
    double largest = Arrays.stream(sizes).filter(Double::isFinite).max().orElse(0);
    return Arrays.stream(sizes).map(size -> size - largest).toArray();
  }

  /**
   * With n nodes the mean is within 32 M rho^(2 - 2n)/(15 (rho^2 - 1)), where M bounds the
   * integrand in Bernstein's ellipse rho (Trefethen 2013, theorem 19.3).
   */
  private ComplexBall byGauss(
      Function<Expr, ComplexBall> integrand, DoubleFunction<Enclosure> bound) {
    Enclosure near = bound.apply(Partition.REACH);
    if (near.isZero()) {
      return ComplexBall.ZERO;
    }
    double error = near.most() / Math.log(2) - bits + SPARE_BITS;
    double nodes = Double.POSITIVE_INFINITY;
    for (double reach = Partition.REACH; reach <= Partition.WIDEST_REACH; reach *= 2) {
      Enclosure around = bound.apply(reach);
      if (around.isSmooth()) {
        nodes =
            Math.min(
                nodes,
                1
                    + (around.most() - error * Math.log(2))
                        / (2 * Math.log(Partition.ellipse(reach))));
      }
    }
    if (!(nodes < bits)) {
      throw new NoIntegralException();
    }
    ComplexBall sum = ComplexBall.ZERO;
    for (QuadratureNode node : GaussRule.of(NODE_STEP * (int) Math.ceil(nodes / NODE_STEP), bits)) {
      sum = sum.plus(integrand.apply(node.place()).times(node.weight()));
    }
    return sum.widened(error, sum.isReal());
  }
}
