package org.dynstiff.report.table;

import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.audit.claim.Vocabulary;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Trees;
import org.dynstiff.formula.ball.NoResultException;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.report.Decimals;
import org.dynstiff.report.Table;
import org.dynstiff.theory.Symbol;

/**
 * Quantities over every combination of some ranges. As in the matrix command, symbols left out are
 * 1, except N and s, which are 0.
 *
 * @param quantities the heading of each formula
 * @param rows for each combination, with the first range changing slowest
 * @param gaps each reason for which cells are empty, with the first such cell
 */
public record Tabulation(
    List<ValueRange> ranges,
    List<String> quantities,
    List<String> formulas,
    List<Row> rows,
    List<String> gaps) {
  public static final int MOST_DIGITS = 200;

  private static final String SHAPE = Symbol.M.label();

  /** A value is absent for one of the reasons in {@link #gaps}. */
  public record Row(List<String> place, List<Optional<Rounded>> values) {}

  /**
   * Computes a table.
   *
   * @param elements the element for a value of m, or for none
   * @param quantities formulas as in a claim; a whole matrix stands for its upper triangle, and
   *     heading=formula names a column
   */
  public static Tabulation of(
      Function<Optional<String>, ProgramElement> elements,
      List<String> quantities,
      Map<String, String> fixed,
      List<ValueRange> ranges,
      int digits) {
    if (digits < 1 || digits > MOST_DIGITS) {
      throw new InputException(digits + " digits is outside the limits; use 1 to " + MOST_DIGITS);
    }
    List<Map<String, String>> points = combinations(fixed, ranges);
    // A theory's own symbol m is no shape factor.
    boolean shaped = elements.apply(Optional.empty()).theory().symbol(SHAPE).isEmpty();
    Function<Map<String, String>, ProgramElement> elementAt =
        point -> elements.apply(Optional.ofNullable(point.get(SHAPE)).filter(m -> shaped));
    ProgramElement first = elementAt.apply(points.get(0));
    List<String> entries =
        quantities.stream().flatMap(quantity -> entries(quantity.strip(), first.size())).toList();
    List<String> formulas =
        entries.stream().map(entry -> entry.substring(entry.indexOf('=') + 1)).toList();
    Set<String> used = new HashSet<>();
    formulas.forEach(formula -> used.addAll(symbols(formula)));
    List<Row> rows = new ArrayList<>();
    Map<String, String> gaps = new LinkedHashMap<>();
    for (Map<String, String> point : points) {
      ProgramElement element = elementAt.apply(point);
      List<String> own = new Vocabulary(element).symbols();
      SystemValues witness = new SystemValues();
      List<Optional<Rounded>> cells = new ArrayList<>();
      for (String formula : formulas) {
        // A value that no column uses stays, so that its misspelt name is refused.
        Set<String> needed = symbols(formula);
        Map<String, String> values = new LinkedHashMap<>();
        element.symbols().forEach(symbol -> values.put(symbol.label(), "1"));
        values.putAll(point);
        values
            .keySet()
            .removeIf(
                name ->
                    !own.contains(name)
                        && !needed.contains(name)
                        && (used.contains(name) || name.equals(SHAPE))
                        && !isUsedByValue(name, fixed));
        try {
          cells.add(
              Optional.of(Rounded.of(Rounded.context(element, values), formula, witness, digits)));
        } catch (NoResultException none) {
          cells.add(Optional.empty());
          gaps.putIfAbsent(
              String.valueOf(none.getMessage()), formula.strip() + place(ranges, point));
        }
      }
      rows.add(
          new Row(
              ranges.stream()
                  .map(range -> Objects.requireNonNull(point.get(range.name())))
                  .toList(),
              cells));
    }
    return new Tabulation(
        List.copyOf(ranges),
        entries.stream().map(entry -> entry.split("=", -1)[0]).toList(),
        formulas,
        List.copyOf(rows),
        gaps.entrySet().stream()
            .map(gap -> gap.getValue() + " is left empty: " + gap.getKey())
            .toList());
  }

  private static String place(List<ValueRange> ranges, Map<String, String> point) {
    return ranges.isEmpty()
        ? ""
        : ranges.stream()
            .map(range -> range.name() + " = " + point.get(range.name()))
            .collect(Collectors.joining(", ", " at ", ""));
  }

  private static List<Map<String, String>> combinations(
      Map<String, String> fixed, List<ValueRange> ranges) {
    List<Map<String, String>> points = List.of(fixed);
    for (ValueRange range : ranges) {
      if (points.get(0).containsKey(range.name())) {
        throw new InputException(range.name() + " is given twice; keep one");
      } else if ((long) points.size() * range.values().size() > ValueRange.MOST_ROWS) {
        throw new InputException(
            "the table is past the limit of " + ValueRange.MOST_ROWS + " rows; use longer steps");
      }
      List<Map<String, String>> more = new ArrayList<>();
      for (Map<String, String> point : points) {
        for (String value : range.values()) {
          more.add(new LinkedHashMap<>(point));
          more.get(more.size() - 1).put(range.name(), value);
        }
      }
      points = more;
    }
    return points;
  }

  private static Stream<String> entries(String quantity, int size) {
    Stream<Integer> rows = IntStream.rangeClosed(1, size).boxed();
    if (Vocabulary.VECTORS.contains(quantity)) {
      return rows.map(i -> quantity + "[" + i + "]");
    } else if (Vocabulary.MATRICES.contains(quantity) || quantity.matches("term\\([\\d, ]+\\)")) {
      return rows.flatMap(
          i -> IntStream.rangeClosed(i, size).mapToObj(j -> quantity + "[" + i + "," + j + "]"));
    }
    return Stream.of(quantity);
  }

  private static Set<String> symbols(String formula) {
    return Trees.symbols(Vocabulary.parse(formula));
  }

  private static boolean isUsedByValue(String name, Map<String, String> fixed) {
    return fixed.values().stream()
        .anyMatch(value -> ExactComplex.parse(value).isEmpty() && symbols(value).contains(name));
  }

  /** A quantity that is complex anywhere takes two columns. */
  public Table table() {
    List<String> header = new ArrayList<>(ranges.stream().map(ValueRange::name).toList());
    List<List<String>> lines =
        rows.stream().<List<String>>map(row -> new ArrayList<>(row.place())).toList();
    for (int n = 0; n < quantities.size(); n++) {
      int column = n;
      List<Optional<Rounded>> values = rows.stream().map(row -> row.values().get(column)).toList();
      boolean complex =
          values.stream().flatMap(Optional::stream).anyMatch(value -> value.im().signum() != 0);
      header.addAll(
          complex
              ? List.of("Re " + quantities.get(n), "Im " + quantities.get(n))
              : List.of(quantities.get(n)));
      for (int i = 0; i < values.size(); i++) {
        lines.get(i).add(values.get(i).map(value -> Decimals.asIs(value.re())).orElse(""));
        if (complex) {
          lines.get(i).add(values.get(i).map(value -> Decimals.asIs(value.im())).orElse(""));
        }
      }
    }
    return new Table(header, lines);
  }
}
