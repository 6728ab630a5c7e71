package org.dynstiff.audit.claim;

import java.math.BigDecimal;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Latex;
import org.dynstiff.formula.LeftSide;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.Faults;
import org.dynstiff.input.Node;
import org.dynstiff.input.NumberTable;
import org.dynstiff.input.Numbers;
import org.dynstiff.input.Spelling;
import org.dynstiff.program.ProgramCode;
import org.dynstiff.program.interpreter.ProgramInputs;
import org.dynstiff.program.interpreter.RoutineValue;
import org.jspecify.annotations.Nullable;

/** Puts a statement together from typed text, and checks it. It derives nothing. */
public final class StatementBuilder {
  /** A formula as it was read, with the text for its faults. */
  private record Read(PrintedSide.Cell cell, TypedText typed) {}

  private final ClaimContext context;
  private final TypedText quantity;

  /** What a few constants that are written to a double's last digit may leave of an error. */
  private static final BigFraction LAST_DIGITS = new BigFraction(10).pow(-13);

  private final Vocabulary words;
  private final int size;
  private final Faults faults = new Faults();
  private final List<Read> factors = new ArrayList<>();
  private final Map<TypedText, List<LeftSide>> leftSides = new LinkedHashMap<>();
  private List<List<Read>> rows = List.of();
  private Abbreviations abbreviations;
  private ClaimStatement.Relation relation = ClaimStatement.Relation.EQUAL;
  private ClaimStatement.@Nullable Series series;
  private @Nullable BigFraction tolerance;
  private @Nullable String ambiguity;
  private boolean hasFactor;
  private @Nullable PrintedCode code;

  public StatementBuilder(ClaimContext context, TypedText quantity) {
    this.context = context;
    this.quantity = quantity;
    words = context.words(quantity);
    size = words.size();
    abbreviations = context.abbreviationsBeside(words);
  }

  /** Give this before the printed side, whose LaTeX may use the variable. */
  public StatementBuilder series(TypedText variable, int through) {
    String name = variable.locate(() -> Abbreviations.name(variable.text()));
    if (through < 0 || through > ClaimStatement.Series.HIGHEST) {
      throw variable.fault(
          "a series cannot go through that power; use 0 to the limit of "
              + ClaimStatement.Series.HIGHEST);
    }
    series = new ClaimStatement.Series(name, through);
    if (!words.symbols().contains(name)) {
      abbreviations = abbreviations.without(name);
    }
    return this;
  }

  public StatementBuilder tolerance(TypedText relative) {
    tolerance =
        Numbers.fraction(relative.text())
            .filter(
                value -> value.getNumerator().signum() >= 0 && value.compareTo(BigFraction.ONE) < 0)
            .orElseThrow(
                () ->
                    relative.fault(
                        "the tolerance cannot be "
                            + Node.quote(relative.text())
                            + "; it is relative, so give a number below 1, such as 1e-3"));
    return this;
  }

  public StatementBuilder relation(ClaimStatement.Relation chosen) {
    relation = chosen;
    return this;
  }

  public StatementBuilder factor(TypedText formula) {
    faults.attempt(() -> factors.add(plain(formula)));
    hasFactor = true;
    return this;
  }

  /** The printed side as rows of plain formulas; a single formula is one row of one. */
  public StatementBuilder printed(List<List<TypedText>> formulas) {
    rows =
        formulas.stream()
            .map(
                row ->
                    row.stream().flatMap(cell -> faults.read(() -> plain(cell)).stream()).toList())
            .toList();
    return this;
  }

  private static Read plain(TypedText typed) {
    return new Read(PrintedSide.cell(typed.formula(), typed.text()), typed);
  }

  /** The printed side as rows of formulas in LaTeX, or as one text that holds a whole matrix. */
  public StatementBuilder latex(List<List<TypedText>> formulas) {
    Map<String, Expr> names = new HashMap<>();
    Stream.of(words.symbols(), declared(), Trees.symbols(quantity.formula()))
        .flatMap(Collection::stream)
        .filter(name -> words.quantity(name).isEmpty())
        .forEach(name -> names.put(name, Exprs.sym(name)));
    names.putAll(abbreviations.asWritten());
    List<List<Read>> read = new ArrayList<>();
    for (List<TypedText> row : formulas) {
      List<Read> cells = new ArrayList<>();
      for (TypedText typed : row) {
        Latex latex = typed.locate(() -> Latex.parse(typed.text(), names));
        noteAmbiguity(latex.ambiguity(), typed);
        leftSides.put(typed, latex.left());
        if (!latex.remainders().isEmpty()) {
          ClaimStatement.Series stated = series;
          ClaimStatement.Series meant =
              typed.locate(() -> Remainders.series(latex.remainders(), stated));
          series(new TypedText(meant.variable(), typed.where()), meant.through());
        }
        List<List<Read>> own =
            latex.rows().stream()
                .map(
                    line ->
                        line.stream()
                            .map(f -> new Read(PrintedSide.cell(f, typed.text()), typed))
                            .toList())
                .toList();
        factors.add(new Read(PrintedSide.cell(latex.factor(), ""), typed));
        if (formulas.size() == 1 && row.size() == 1) {
          rows = own;
          return this;
        }
        own.forEach(cells::addAll);
      }
      read.add(cells);
    }
    rows = read;
    return this;
  }

  /** One such claim in a file is left undecided, so that the file's other claims are judged. */
  private void noteAmbiguity(@Nullable String readings, TypedText typed) {
    if (readings != null && typed.where() == null) {
      throw typed.fault(readings);
    }
    ambiguity = ambiguity == null ? readings : ambiguity;
  }

  /** A left side that is more than a label divides the right one, or leaves the claim undecided. */
  private void divideByLeftSide(TypedText typed, List<LeftSide> sides, Expr written) {
    Optional<Expr> scale = LeftScale.of(sides, written, words);
    if (scale.equals(Optional.of(Exprs.ONE))) {
      return;
    }
    // It may repeat the claim's own factor, turn an inequality round or shift a series' powers.
    boolean alone =
        !hasFactor && leftSides.size() == 1 && relation == ClaimStatement.Relation.EQUAL;
    ClaimStatement.Series expansion = series;
    if (scale.isPresent()
        && alone
        && (expansion == null || isFixedIn(expand(scale.get(), typed), expansion))) {
      factors.add(new Read(PrintedSide.cell(scale.get(), ""), typed));
    } else {
      noteAmbiguity(
          "the left side %s is more than a label, and what it makes of the quantity is not clear; write it as the quantity, and give the right side alone"
              .formatted(
                  Node.quote(
                      sides.stream().map(LeftSide::text).collect(Collectors.joining(" = ")))),
          typed);
    }
  }

  /** Values may tie a symbol to the variable, as s is tied to omega. */
  private boolean isFixedIn(Expr scale, ClaimStatement.Series expansion) {
    return Trees.symbols(scale).stream()
        .noneMatch(
            name ->
                List.of(expansion.variable(), Vocabulary.S, Vocabulary.OMEGA).contains(name)
                    || Optional.ofNullable(context.values().get(name))
                        .filter(value -> !Trees.symbols(value.formula()).isEmpty())
                        .isPresent());
  }

  /** The printed side as numbers that a program printed; {@code origin} names them in faults. */
  public StatementBuilder numbers(List<List<BigDecimal>> values, TypedText origin) {
    if (values.stream().mapToInt(List::size).sum() > Math.max(1, size * size)) {
      throw origin.fault(
          "there are more numbers than the quantity has entries; give one matrix, without labels");
    }
    rows =
        PrintedSide.cells(values).stream()
            .map(row -> row.stream().map(cell -> new Read(cell, origin)).toList())
            .toList();
    return this;
  }

  /** The printed side as a CSV file of numbers. */
  public StatementBuilder csv(Path file) {
    List<NumberTable.Row> table = NumberTable.readLabelled(file).rows();
    List<List<BigDecimal>> values = table.stream().map(NumberTable.Row::values).toList();
    return numbers(RowNumbers.removed(values, size), new TypedText("", table.get(0).where()));
  }

  /** The printed side as the value that a routine leaves; {@code origin} places its faults. */
  public StatementBuilder code(CodeRequest request, TypedText origin) {
    // Under let, a symbol's name is the routine's input, and the formulas keep the element's own.
    words.symbols().forEach(name -> abbreviations = abbreviations.without(name));
    int indices =
        quantity.locate(() -> IndexCheck.indices(expandQuantity(quantity.formula(), true), words));
    ProgramInputs inputs = new LetInputs(context, words, abbreviations, declared());
    ProgramCode program = origin.locate(() -> request.program(inputs, indices, size));
    RoutineValue value = origin.locate(program::value);
    code = new PrintedCode(program, value.assumptions());
    tolerance = tolerance == null && value.rounded() ? LAST_DIGITS : tolerance;
    rows =
        value.rows().stream()
            .map(
                row ->
                    row.stream()
                        .map(
                            entry ->
                                new Read(
                                    new PrintedSide.Cell(List.of(), entry.formula(), null), origin))
                        .toList())
            .toList();
    return this;
  }

  private Set<String> declared() {
    Set<String> names = new LinkedHashSet<>(context.values().keySet());
    names.addAll(new TreeSet<>(context.ranges().keySet()));
    if (series != null) {
      names.add(series.variable());
    }
    return names;
  }

  public ClaimStatement build() {
    if (code == null) {
      faults.attempt(context::checkWithoutCode);
    }
    Optional<Expr> read = faults.read(quantity::formula);
    faults.throwIfAny();
    Expr written = read.orElseThrow();
    List<Read> cells = rows.stream().flatMap(List::stream).toList();
    if (cells.isEmpty()) {
      throw quantity.fault(
          "nothing is printed for this quantity; give a formula under printed or latex");
    }
    Expr expanded = expandQuantity(written, cells.size() > 1);
    leftSides.forEach((typed, sides) -> divideByLeftSide(typed, sides, written));
    List<Read> parts = Stream.concat(factors.stream(), cells.stream()).toList();
    List<Expr> printed =
        parts.stream().map(part -> expand(part.cell().formula(), part.typed())).toList();
    SymbolCheck symbols = new SymbolCheck(words, abbreviations, declared());
    symbols.admit(expanded, printed);
    faults.attempt(() -> symbols.check(written, expanded, quantity));
    for (int i = 0; i < parts.size(); i++) {
      Read part = parts.get(i);
      Expr formula = printed.get(i);
      faults.attempt(() -> checkPrinted(part, formula, symbols));
    }
    Set<String> used =
        Trees.symbols(
            Exprs.call(
                "all", Stream.concat(Stream.of(expanded), printed.stream()).toArray(Expr[]::new)));
    Optional<Map<String, Expr>> values =
        faults.read(
            () -> new ValueCheck(context, words, abbreviations, symbols).values(used, series));
    faults.throwIfAny();
    checkSeries(expanded, used);
    int indices = quantity.locate(() -> IndexCheck.indices(expanded, words));
    Expr factor = Exprs.product(factors.stream().map(part -> part.cell().formula()).toList());
    List<List<PrintedSide.Cell>> laidOut =
        rows.stream().map(row -> row.stream().map(Read::cell).toList()).toList();
    return new ClaimStatement(
        new NameScope(words, abbreviations, values.orElseThrow(), context.ranges()),
        expanded,
        written,
        relation,
        cells
            .get(0)
            .typed()
            .locate(() -> PrintedSide.of(factor, laidOut, indices, size))
            .with(ambiguity, code),
        series,
        tolerance);
  }

  private Expr expand(Expr formula, TypedText typed) {
    return typed.locate(() -> abbreviations.expand(formula, words));
  }

  /**
   * Beside a printed matrix, S is the matrix even if the source or the theory uses it for a number.
   */
  private Expr expandQuantity(Expr written, boolean matrix) {
    Expr expanded = words.asQuantity(expand(written, quantity));
    if (!matrix || words.usesElement(expanded)) {
      return expanded;
    }
    Abbreviations others = abbreviations;
    for (String name : Vocabulary.MATRICES) {
      others = others.without(name);
    }
    Abbreviations rest = others;
    return quantity.locate(() -> Trees.rewrite(rest.expand(written, words), words::asQuantity));
  }

  private void checkPrinted(Read part, Expr expanded, SymbolCheck symbols) {
    symbols.check(part.cell().formula(), expanded, part.typed());
    if (part.typed().locate(() -> IndexCheck.indices(expanded, words)) > 0) {
      throw part.typed()
          .fault("a printed formula holds a whole matrix; pick an entry, as in K[1,1]");
    }
  }

  private void checkSeries(Expr expanded, Set<String> used) {
    if (series == null) {
      return;
    }
    if (relation != ClaimStatement.Relation.EQUAL) {
      throw quantity.fault("a series cannot be greater or less; remove relation or series");
    }
    String name = series.variable();
    boolean meant =
        words.symbols().contains(name)
            || Trees.symbols(expanded).contains(name)
            || (used.contains(name) && !words.usesElement(expanded))
            || context.values().values().stream()
                .anyMatch(value -> Trees.symbols(value.formula()).contains(name));
    if (!meant) {
      throw quantity.fault(
          "unknown symbol %s for the series: the quantity does not depend on it; %s"
              .formatted(Node.quote(name), Spelling.remedy(name, words.symbols())));
    }
  }
}
