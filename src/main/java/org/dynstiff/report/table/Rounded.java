package org.dynstiff.report.table;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.dynstiff.audit.claim.ClaimContext;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.StatementBuilder;
import org.dynstiff.audit.claim.TypedText;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.SamplePoint;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.input.InputException;
import org.dynstiff.theory.Symbol;

/** A complex value whose parts are each correctly rounded to a number of significant digits. */
public record Rounded(BigDecimal re, BigDecimal im) {
  /** Further digits to work with, each tried if the last left a rounding in doubt. */
  private static final List<Integer> GUARDS = List.of(-1, 1, 12, 40, 120);

  /** An element at some values. N and s are 0 unless they are among them. */
  public static ClaimContext context(ProgramElement element, Map<String, String> values) {
    Map<String, String> all = new TreeMap<>(values);
    if (element.hasAxialForce()) {
      all.putIfAbsent(Symbol.N.label(), "0");
    }
    if (!all.containsKey(Vocabulary.OMEGA)) {
      all.putIfAbsent(Vocabulary.S, "0");
    }
    return given(element, all);
  }

  /** An element at these values and no others. */
  public static ClaimContext given(ProgramElement element, Map<String, String> values) {
    ClaimContext context = ClaimContext.EMPTY.withElement(element);
    for (Map.Entry<String, String> value : new TreeMap<>(values).entrySet()) {
      context = context.withValue(value.getKey(), TypedText.of(value.getValue()));
    }
    return context;
  }

  private static ClaimStatement statement(ClaimContext context, String quantity) {
    return new StatementBuilder(context, TypedText.of(quantity))
        .printed(List.of(List.of(TypedText.of("0"))))
        .build();
  }

  /** The formula of a quantity, with the given values put in. */
  public static Expr formula(ClaimContext context, String quantity) {
    ClaimStatement statement = statement(context, quantity);
    ClaimDomain setting = new ClaimDomain(statement, new SystemValues());
    return setting
        .explicit(setting.right(statement.printed().cells().get(0)))
        .orElseThrow(() -> new InputException(quantity + " has no closed form; ask for its value"));
  }

  /** A quantity in the language of claims, or a {@link NoResultException} that says why not. */
  public static Rounded of(
      ClaimContext context, String quantity, SystemValues witness, int digits) {
    return of(statement(context, quantity), witness, digits);
  }

  /** The value of a statement's quantity, all of whose symbols have values. */
  public static Rounded of(ClaimStatement statement, SystemValues witness, int digits) {
    ClaimDomain setting = new ClaimDomain(statement, witness);
    Expr formula = setting.right(statement.printed().cells().get(0));
    Set<String> free = Trees.symbols(formula);
    if (!free.isEmpty()) {
      throw new InputException("no value for " + String.join(", ", free) + "; give each one");
    }
    ComplexBall value = ComplexBall.ZERO;
    for (int guard : GUARDS) {
      value = setting.value(formula, new SamplePoint(setting.domain(), 0), digits + guard);
      if (isSettled(value.re(), digits) && isSettled(value.im(), digits)) {
        break;
      }
    }
    setting.requireBorneOut(formula, new SamplePoint(setting.domain(), 0), value);
    // A doubt that outlasts the last guard means an exact zero or an exact tie.
    return new Rounded(round(value.re(), digits), round(value.im(), digits));
  }

  /** Whether both ends of the enclosure round to the same digits. */
  private static boolean isSettled(Ball part, int digits) {
    if (part.sign() == 0) {
      return part.isZero();
    }
    BigDecimal centre = centre(part, digits);
    BigDecimal error =
        BigDecimal.valueOf(2)
            .pow(
                (int) Math.max(part.error() + 1, part.size() - Ball.bitsFor(2 * digits + 200)),
                MathContext.DECIMAL32);
    MathContext shown = new MathContext(digits, RoundingMode.HALF_EVEN);
    return centre.subtract(error).round(shown).compareTo(centre.add(error).round(shown)) == 0;
  }

  private static BigDecimal centre(Ball part, int digits) {
    return part.toBigDecimal(digits + GUARDS.get(GUARDS.size() - 1) / 2);
  }

  private static BigDecimal round(Ball part, int digits) {
    if (part.sign() == 0) {
      return BigDecimal.ZERO;
    }
    BigDecimal rounded =
        centre(part, digits).round(new MathContext(digits, RoundingMode.HALF_EVEN));
    return rounded.setScale(rounded.scale() + digits - rounded.precision());
  }
}
