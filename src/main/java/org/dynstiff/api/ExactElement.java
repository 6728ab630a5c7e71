package org.dynstiff.api;

import java.math.BigDecimal;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.StringJoiner;
import java.util.TreeMap;
import java.util.function.Supplier;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.analysis.ElementMatrix;
import org.dynstiff.audit.Auditor;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimContext;
import org.dynstiff.audit.claim.StatementBuilder;
import org.dynstiff.audit.claim.TypedText;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.convergence.CheckedRadius;
import org.dynstiff.convergence.Radius;
import org.dynstiff.convergence.Singularity;
import org.dynstiff.element.Point;
import org.dynstiff.element.layout.AssumedShapes;
import org.dynstiff.element.layout.ElementChoices;
import org.dynstiff.element.layout.EndFreedom;
import org.dynstiff.element.layout.FrameKind;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.element.layout.TaperOptions;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.Assignments;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Numbers;
import org.dynstiff.report.table.Rounded;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.verify.CheckedTerms;
import org.dynstiff.theory.Symbol;

/**
 * An element, with values for some of its symbols. Each method that changes it returns a new one.
 * No symbol has a default but N and s, which are 0: a forgotten L is an error, not a 1.
 */
public final class ExactElement {
  /** Enough to round to the nearest double. */
  private static final int DIGITS = 20;

  private final ProgramElement element;
  private final Map<String, String> values;

  ExactElement(ProgramElement element, Map<String, String> values) {
    this.element = element;
    this.values = Map.copyOf(values);
  }

  /** With areas that vary as (1 + r x/L)^m, and second moments as its power m + 2. */
  public ExactElement tapered(double m) {
    return changed(choices -> choices.withTaper(new TaperOptions(exact("m", m), false, Map.of())));
  }

  /** With a power of 1 + r x/L for each section property, such as {@code Map.of("I", 1.0)}. */
  public ExactElement tapered(Map<String, Double> powers) {
    Map<String, BigFraction> exact = new HashMap<>();
    powers.forEach((property, power) -> exact.put(property, exact(property, power)));
    return changed(choices -> choices.withTaper(new TaperOptions(null, false, exact)));
  }

  /** As {@link #tapered(double)}, with the shape factor left as the symbol m. */
  public ExactElement taperedByAnyShape() {
    return changed(choices -> choices.withTaper(new TaperOptions(null, true, Map.of())));
  }

  /** With a property over its value at end a as a formula in xbar, such as "1 + a1*xbar". */
  public ExactElement vary(String property, String law) {
    Map<String, Expr> laws = new LinkedHashMap<>(element.choices().vary());
    laws.put(property, Formulas.parse(law));
    return changed(choices -> choices.withVary(laws));
  }

  /** The 6 x 6 element of a "plane" frame, or the 12 x 12 one of a "space" frame. */
  public ExactElement frame(String kind) {
    return changed(choices -> choices.withFrame(FrameKind.named(kind)));
  }

  /** With these rows, such as "a.uy" and "-a.rz": any order, any subset and either sense. */
  public ExactElement freedoms(String... rows) {
    return changed(choices -> choices.withFreedoms(EndFreedom.parseAll(String.join(",", rows))));
  }

  /** With these freedoms, such as "a.rz", condensed out. Their rows and columns are zero. */
  public ExactElement releases(String... freedoms) {
    return changed(
        choices -> choices.withReleases(EndFreedom.parseAll(String.join(",", freedoms))));
  }

  /** Ritz's approximation: "uniform", "lumped", or a formula in xbar for each freedom. */
  public ExactElement shapes(String... shapes) {
    return changed(choices -> choices.withShapes(AssumedShapes.parse(String.join(",", shapes))));
  }

  private ExactElement changed(UnaryOperator<ElementChoices> change) {
    return new ExactElement(change.apply(element.choices()).element(), values);
  }

  /** A Timoshenko beam without the inertia of its sections' rotation. */
  public ExactElement withoutRotaryInertia() {
    return changed(choices -> choices.withTheory(choices.theory().leavingOutRotaryInertia()));
  }

  /** With a value for one of the element's symbols, or for N, omega, xbar, kelvin or viscous. */
  public ExactElement with(String symbol, double value) {
    Map<String, String> more = new HashMap<>(values);
    more.put(symbol, Numbers.text(exact(symbol, value)));
    return new ExactElement(element, more);
  }

  /** The decimal that the double prints as, so that 0.1 is one tenth. */
  private static BigFraction exact(String name, double value) {
    if (!Double.isFinite(value)) {
      throw new InputException(name + " is " + value + "; give a finite number");
    }
    return Numbers.exact(BigDecimal.valueOf(value));
  }

  /**
   * The matrix that multiplies s^(2j) N^k, as rows of formulas, with the values put in. K is (0,
   * 0), M is (1, 0), and (0, 1) is minus Kg.
   */
  public List<List<String>> term(int j, int k) {
    return term(List.of(j, k));
  }

  /** The same with the power of s^2, and then one for each symbol of the theory's expandIn. */
  public List<List<String>> term(int j, int k, int... more) {
    return term(IntStream.concat(IntStream.of(j, k), IntStream.of(more)).boxed().toList());
  }

  private List<List<String>> term(List<Integer> powers) {
    if (powers.get(1) > 0 && element.expandIn().isEmpty()) {
      throw new InputException("the " + element + " has no terms in N; use k = 0");
    }
    TermIndex index = TermIndex.of(element.theory(), powers);
    return vouched(index.bareName(), () -> term(index));
  }

  private List<List<String>> term(TermIndex index) {
    if (element.isPlain()) {
      return new CheckedTerms(element.main()).term(index, point()).map(Formulas::plain).rows();
    }
    return Matrix.of(
            element.size(),
            element.size(),
            (i, j) ->
                Formulas.plain(
                    Rounded.formula(Rounded.given(element, values), entry(index.call(), i, j))))
        .rows();
  }

  private static String entry(String matrix, int row, int column) {
    return matrix + "[" + (row + 1) + "," + (column + 1) + "]";
  }

  /** A real matrix, such as "K", "Kg", "term(1,1)" or "S", to the nearest doubles. A new array. */
  public double[][] matrix(String quantity) {
    SystemValues witness = new SystemValues();
    double[][] matrix = new double[element.size()][element.size()];
    for (int i = 0; i < matrix.length; i++) {
      for (int j = 0; j < matrix.length; j++) {
        matrix[i][j] = real(entry(quantity, i, j), witness);
      }
    }
    return matrix;
  }

  /** One real value, such as "M[2,2]" or "Pu[1]", to the nearest double. */
  public double value(String quantity) {
    return real(quantity, new SystemValues());
  }

  private Rounded rounded(Map<String, String> at, String quantity, SystemValues witness) {
    return vouched(
        quantity, () -> Rounded.of(Rounded.context(element, at), quantity, witness, DIGITS));
  }

  /** A caller is promised one kind of exception, whatever keeps a result from being given. */
  private static <T> T vouched(String quantity, Supplier<T> work) {
    try {
      return work.get();
    } catch (NoResultException none) {
      throw new InputException(
          quantity + " has no value here: " + none.getMessage() + "; change the values");
    }
  }

  private double real(String quantity, SystemValues witness) {
    Rounded value = rounded(values, quantity, witness);
    if (value.im().signum() != 0) {
      throw new InputException(quantity + " is complex here; use stiffness(re, im)");
    }
    return value.re().doubleValue();
  }

  /**
   * The rows of the dynamic stiffness S at s = re + i im, to the precision of doubles. A pole is
   * refused.
   */
  public List<List<ComplexNumber>> stiffness(double re, double im) {
    ExactComplex s = new ExactComplex(exact("s", re), exact("s", im));
    if (!element.isPlain()) {
      Map<String, String> at = new HashMap<>(values);
      at.remove(Vocabulary.OMEGA);
      at.put(
          Vocabulary.S, "%s + (%s)*sqrt(-1)".formatted(Numbers.text(s.re()), Numbers.text(s.im())));
      SystemValues witness = new SystemValues();
      return Matrix.of(
              element.size(), element.size(), (i, j) -> rounded(at, entry("S", i, j), witness))
          .map(z -> new ComplexNumber(z.re().doubleValue(), z.im().doubleValue()))
          .rows();
    }
    ElementMatrix matrix =
        ElementMatrix.of(element.main().at(completePoint()), completePoint().with(s));
    if (matrix.difference() != null) {
      throw new InputException(matrix.difference() + "; change the values a little");
    }
    return matrix.rows().stream()
        .map(
            row ->
                row.stream()
                    .map(z -> new ComplexNumber(z.re().doubleValue(), z.im().doubleValue()))
                    .toList())
        .toList();
  }

  /** The radius of convergence of the series in s. */
  public double radius() {
    if (!element.isPlain()) {
      return value(Vocabulary.RADIUS);
    }
    CheckedRadius checked = CheckedRadius.of(element.main().at(completePoint()), completePoint());
    Singularity nearest = checked.nearest();
    if (checked.difference() != null) {
      throw new InputException(checked.difference() + "; change the values a little");
    } else if (nearest.uncertainty() > Radius.ACCURACY) {
      throw new InputException("the radius cannot be had to 1e-10 here; change N or the damping");
    }
    return nearest.radius();
  }

  /** Judges a formula, in the plain language or as a program writes it, against a quantity. */
  public AuditedClaim check(String quantity, String formula) {
    ClaimContext context = Rounded.given(element, values);
    StatementBuilder builder =
        new StatementBuilder(context, TypedText.of(quantity))
            .printed(List.of(List.of(TypedText.of(formula))));
    return AuditedClaim.of(new Auditor().audit(new Claim("check", "", "", false, builder.build())));
  }

  /**
   * Fails, naming the entries, unless another program's matrix matches the exact one. An entry may
   * be off by the tolerance times its own size or, if that is larger, the geometric mean of the two
   * diagonal entries in its row and column. That makes the test the same in any units.
   *
   * @throws AssertionError which any test framework reports as a failure
   */
  public void assertMatches(String quantity, double[][] actual, double tolerance) {
    double[][] exact = matrix(quantity);
    int size = exact.length;
    if (actual.length != size || Arrays.stream(actual).anyMatch(row -> row.length != size)) {
      throw new AssertionError(
          quantity
              + " of the "
              + element
              + " is "
              + size
              + " x "
              + size
              + ", and this matrix is not");
    }
    StringJoiner faults =
        new StringJoiner("\n  ", quantity + " of the " + element + " differs:\n  ", "")
            .setEmptyValue("");
    for (int i = 0; i < size; i++) {
      for (int j = 0; j < size; j++) {
        double scale =
            Math.max(
                Math.abs(exact[i][j]),
                Math.sqrt(Math.abs(exact[i][i])) * Math.sqrt(Math.abs(exact[j][j])));
        if (!(Math.abs(actual[i][j] - exact[i][j]) <= tolerance * scale)) {
          faults.add(
              "["
                  + (i + 1)
                  + ","
                  + (j + 1)
                  + "] is "
                  + actual[i][j]
                  + " and should be "
                  + exact[i][j]);
        }
      }
    }
    if (faults.length() > 0) {
      throw new AssertionError(faults.toString());
    }
  }

  private Point point() {
    Map<String, ExactComplex> numbers = new HashMap<>();
    values.forEach((name, text) -> numbers.put(name, Assignments.number(name, text)));
    numbers.remove(Vocabulary.XBAR);
    return Point.of(element.main(), numbers);
  }

  private Point completePoint() {
    Point point = point();
    List<String> missing =
        element.symbols().stream()
            .filter(s -> !point.given().containsKey(s))
            .map(Symbol::label)
            .toList();
    if (!missing.isEmpty()) {
      throw new InputException("no value for " + String.join(", ", missing) + "; give each one");
    }
    return point;
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof ExactElement e && element.equals(e.element) && values.equals(e.values);
  }

  @Override
  public int hashCode() {
    return Objects.hash(element, values);
  }

  @Override
  public String toString() {
    return element + (values.isEmpty() ? "" : " at " + new TreeMap<>(values));
  }
}
