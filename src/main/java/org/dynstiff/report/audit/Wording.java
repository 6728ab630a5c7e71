package org.dynstiff.report.audit;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.audit.Erratum;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.PrintedSide;
import org.dynstiff.audit.diagnosis.Diagnosis;
import org.dynstiff.audit.diagnosis.Fault;
import org.dynstiff.audit.judge.Counterexample;
import org.dynstiff.audit.judge.Verdict;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Formulas;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.Ball;
import org.dynstiff.formula.ball.ComplexBall;
import org.dynstiff.numeric.Complex;
import org.dynstiff.report.Decimals;
import org.dynstiff.report.Table;

/** The phrases and numbers that every format of the report shares. */
public final class Wording {
  public static final String AS_TRANSCRIBED =
      "Verdicts concern each text as transcribed: a fault may be the author's, the typesetter's or the scan's.";

  /** The columns of a terminal. */
  static final int WIDTH = 120;

  private static final int FEWEST_DIGITS = 6;

  /** Past this, the two values are shown with their difference instead of more digits. */
  private static final int MOST_DIGITS = 36;

  private Wording() {}

  /** A user's text on one line, with nothing that a terminal would act on. */
  static String line(String text) {
    return text.replaceAll("[\\p{Cc}\\p{Cf}\\p{Zl}\\p{Zp}]+", " ");
  }

  /** A text of at most so many characters, with dots where it was longer. */
  static String cut(String text, int most) {
    return text.length() <= most ? text : text.substring(0, most - "...".length()) + "...";
  }

  /** A line broken to the width of a terminal, at spaces where it has any. */
  static List<String> wrapped(String line, String indent) {
    List<String> lines = new ArrayList<>();
    String lead = "";
    int from = 0;
    while (lead.length() + line.length() - from > WIDTH) {
      int limit = from + WIDTH - lead.length();
      int space = line.substring(from, limit + 1).lastIndexOf(' ');
      int end = space > WIDTH / 2 ? from + space : limit;
      lines.add(lead + line.substring(from, end));
      from = line.charAt(end) == ' ' ? end + 1 : end;
      lead = indent;
    }
    lines.add(lead + line.substring(from));
    return lines;
  }

  public static String capitalised(String text) {
    return text.substring(0, 1).toUpperCase(Locale.ROOT) + text.substring(1);
  }

  /** Such as "equation 12", or "Table 1" as it stands. */
  public static String label(String equation) {
    return equation.matches("[A-Z]?\\d.*") ? "equation " + equation : equation;
  }

  /** Whether the claims that were read are all about code. */
  static boolean isOfCode(List<SourceAudit> audits) {
    return audits.stream()
        .allMatch(
            audit ->
                audit.source().claims().stream()
                    .allMatch(
                        claim ->
                            claim.statement().printed().code() != null
                                || audit.source().unreadable().containsKey(claim.id())));
  }

  static String notice(List<SourceAudit> audits) {
    return isOfCode(audits)
        ? "Verdicts concern the code as it is read, under whatever is listed as assumed."
        : AS_TRANSCRIBED;
  }

  /** What the claim is about, such as "M[2,2] of the bar, m = 1, at r = 1". */
  public static String subject(ClaimStatement statement) {
    StringBuilder text = new StringBuilder(Formulas.plain(statement.quantityAsWritten()));
    if (statement.scope().words().usesElement(statement.quantity())) {
      statement.scope().element().ifPresent(element -> text.append(" of the ").append(element));
    }
    Map<String, String> values = new LinkedHashMap<>();
    statement.scope().values().forEach((name, value) -> values.put(name, Formulas.plain(value)));
    text.append(values.isEmpty() ? "" : ", at " + assignments(values));
    ClaimStatement.Series series = statement.series();
    if (series != null) {
      text.append(", through ").append(series.variable()).append('^').append(series.through());
    }
    if (statement.relation() != ClaimStatement.Relation.EQUAL) {
      text.append(", is ")
          .append(statement.relation().name().toLowerCase(Locale.ROOT))
          .append(" than what is printed");
    }
    return text.toString();
  }

  /** How the printed side was read, as a plain formula, or as a factor times rows. */
  public static String reading(PrintedSide printed) {
    if (printed.isScalar()) {
      return Formulas.plain(Exprs.times(printed.factor(), printed.cells().get(0).formula()));
    }
    String factor =
        printed.factor().equals(Exprs.ONE) ? "" : Formulas.plain(printed.factor()) + " times ";
    return factor
        + rows(printed).stream()
            .map(row -> row.stream().map(cell -> Formulas.plain(cell.formula())).toList())
            .toList();
  }

  /** A corrected claim's printed side, with whatever else it changes. */
  static String correction(ClaimStatement claim, ClaimStatement corrected) {
    Map<String, Expr> before = abbreviations(claim);
    Map<String, String> changed = new LinkedHashMap<>();
    abbreviations(corrected)
        .forEach(
            (name, formula) -> {
              if (!formula.equals(before.getOrDefault(name, formula))) {
                changed.put(name, Formulas.plain(formula));
              }
            });
    return reading(corrected.printed())
        + (changed.isEmpty() ? "" : ", with " + assignments(changed))
        + (subject(corrected).equals(subject(claim)) ? "" : ", for " + subject(corrected));
  }

  static Collection<List<PrintedSide.Cell>> rows(PrintedSide printed) {
    return printed.cells().stream()
        .collect(
            Collectors.groupingBy(cell -> cell.index().get(0), TreeMap::new, Collectors.toList()))
        .values();
  }

  /** The abbreviations that the claim uses, as written. */
  static Map<String, Expr> abbreviations(ClaimStatement statement) {
    List<Expr> formulas =
        new ArrayList<>(List.of(statement.quantityAsWritten(), statement.printed().factor()));
    statement.printed().cells().forEach(cell -> formulas.add(cell.formula()));
    return statement.scope().abbreviationsIn(formulas);
  }

  private static String assignments(Map<String, String> values) {
    return String.join(
        ", ",
        values.entrySet().stream()
            .map(entry -> entry.getKey() + " = " + entry.getValue())
            .toList());
  }

  /** The point, in the form that --at takes. */
  static Map<String, String> point(Counterexample counterexample) {
    Map<String, String> point = new LinkedHashMap<>();
    counterexample
        .at()
        .forEach(
            (name, value) ->
                point.put(name, complex(decimal(value.re()), decimal(value.im()), MOST_DIGITS)));
    return point;
  }

  /** In the form that --at takes. */
  static String number(Complex value) {
    return complex(BigDecimal.valueOf(value.re()), BigDecimal.valueOf(value.im()), MOST_DIGITS);
  }

  private static BigDecimal decimal(BigFraction value) {
    return new BigDecimal(value.getNumerator())
        .divide(new BigDecimal(value.getDenominator()), new MathContext(MOST_DIGITS));
  }

  private static String complex(BigDecimal re, BigDecimal im, int digits) {
    String imaginary =
        im.signum() == 0 ? "" : (im.signum() > 0 ? "+" : "") + Decimals.of(im, digits) + "i";
    return Decimals.of(re, digits) + imaginary;
  }

  /** One of a counterexample's values, with enough digits to show that the two differ. */
  static String value(ComplexBall value, Counterexample counterexample) {
    return value(
        value, Math.min(MOST_DIGITS, Math.max(FEWEST_DIGITS, sharedDigits(counterexample) + 3)));
  }

  static String difference(Counterexample counterexample) {
    return value(counterexample.difference(), 3);
  }

  private static int sharedDigits(Counterexample counterexample) {
    return (int)
        Math.min(
            Short.MAX_VALUE,
            (counterexample.right().size() - counterexample.difference().size()) * Math.log10(2));
  }

  private static String value(ComplexBall value, int digits) {
    if (value.isNonZero() && Math.abs(value.size()) > Ball.bitsFor(1_000_000)) {
      return "about 1e" + (long) (value.size() * Math.log10(2));
    }
    Function<Ball, BigDecimal> part =
        ball ->
            ball.sign() == 0 || ball.size() < value.size() - Ball.bitsFor(digits)
                ? BigDecimal.ZERO
                : ball.toBigDecimal(digits);
    return complex(part.apply(value.re()), part.apply(value.im()), digits);
  }

  /** What the side that a claim gives is called. */
  static String side(Claim claim) {
    return claim.statement().printed().code() == null ? "printed" : "computed";
  }

  /** Such as "at r = 1.3 the printed value is 2.5 and the right one 1.7". */
  public static String counterexample(Claim claim, Counterexample counterexample) {
    return (counterexample.at().isEmpty() ? "" : "at " + assignments(point(counterexample)) + " ")
        + "the "
        + side(claim)
        + " value is "
        + value(counterexample.printed(), counterexample)
        + " and the right one "
        + value(counterexample.right(), counterexample)
        + (sharedDigits(counterexample) + 3 > MOST_DIGITS
            ? "; they differ by " + difference(counterexample)
            : "");
  }

  /** Whether a fault is best shown by its numbers: a printed number at a given point. */
  public static boolean isNumeric(Fault fault) {
    return fault.counterexample().at().isEmpty()
        && Trees.symbols(fault.printed()).isEmpty()
        && Trees.size(fault.printed()) <= 2;
  }

  /** What should stand in a fault's place: a formula, a number, or else the counterexample. */
  public static String right(Claim claim, Fault fault) {
    Counterexample counterexample = fault.counterexample();
    Expr right = fault.right();
    if (right != null && !isNumeric(fault)) {
      return Formulas.plain(right);
    }
    return counterexample.at().isEmpty()
        ? value(counterexample.right(), counterexample)
        : counterexample(claim, counterexample);
  }

  /**
   * The number of claims of each source by verdict and its findings, and in all if there are
   * several sources.
   */
  public static Table totals(List<SourceAudit> audits) {
    List<List<String>> rows = new ArrayList<>();
    audits.forEach(audit -> rows.add(totals(line(audit.source().name()), List.of(audit))));
    if (audits.size() > 1) {
      rows.add(totals("all", audits));
    }
    return new Table(
        List.of(
            "source",
            "claims",
            "proved",
            "agrees",
            "refuted",
            "undecided",
            "not checkable",
            "findings"),
        rows);
  }

  private static List<String> totals(String name, List<SourceAudit> audits) {
    Stream<java.util.function.ToIntFunction<SourceAudit>> counts =
        Stream.of(
            audit -> audit.findings().size(),
            audit -> audit.with(Verdict.PROVED).size(),
            audit -> audit.with(Verdict.AGREES).size(),
            audit -> audit.with(Verdict.REFUTED).size(),
            audit -> audit.with(Verdict.UNDECIDED).size(),
            audit -> audit.source().notCheckable().size(),
            audit -> Erratum.ranked(List.of(audit)).size());
    return Stream.concat(
            Stream.of(name),
            counts.map(count -> String.valueOf(audits.stream().mapToInt(count).sum())))
        .toList();
  }

  /**
   * The faults of a diagnosis. Of those that one corrected line mends, the first stands for all.
   */
  static List<Fault> faultsToShow(Diagnosis diagnosis) {
    Set<String> repeated =
        diagnosis.repairs().stream()
            .flatMap(repair -> Stream.ofNullable(repair.change()))
            .flatMap(change -> change.entries().stream().skip(1))
            .collect(Collectors.toSet());
    return diagnosis.faults().stream().filter(fault -> !repeated.contains(fault.place())).toList();
  }
}
