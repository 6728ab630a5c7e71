package org.dynstiff.theory;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.formula.Interval;
import org.dynstiff.input.Fields;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.input.Numbers;
import org.dynstiff.input.Spelling;

/**
 * The constants that a theory file declares.
 *
 * @param symbols in the order of generated code, with L and without N
 * @param ranges those that the file gives
 * @param expandIn the symbols, besides s^2, in whose powers the series runs
 */
public record TheoryConstants(
    List<Symbol> symbols,
    Map<Symbol, Interval> ranges,
    List<Symbol> expandIn,
    List<Symbol> moduli) {
  /** More would make the formulas of even the first terms too long to use. */
  public static final int MOST_SYMBOLS = 24;

  public static final int MOST_EXPANDED = 4;

  /** Names that commands, claims and results already use. */
  private static final List<String> RESERVED =
      List.of("s", "s2", "omega", "x", "xbar", "kelvin", "viscous", "pi", "euler", EnergyText.DOT);

  static TheoryConstants read(Fields keys) {
    List<Symbol> symbols = symbols(keys.required("symbols"));
    Map<String, Symbol> byName = new LinkedHashMap<>();
    symbols.forEach(symbol -> byName.put(symbol.label(), symbol));
    byName.put(Symbol.N.label(), Symbol.N);
    Map<Symbol, Interval> ranges = new HashMap<>();
    for (Node node : keys.optional("range").map(Node::entries).orElse(List.of())) {
      Symbol symbol = declared(node, node.key(), byName);
      ranges.put(symbol, Interval.read(node, usualRange(symbol)));
    }
    byName.remove(Symbol.L.label());
    List<Symbol> expandIn = chosen(keys, "expandIn", byName).orElse(List.of());
    if (expandIn.size() > MOST_EXPANDED) {
      throw keys.required("expandIn")
          .fault("expandIn is past the limit of " + MOST_EXPANDED + " symbols; list fewer");
    }
    byName.remove(Symbol.N.label());
    List<Symbol> moduli =
        symbols.stream()
            .filter(
                symbol -> KnownSymbols.of(symbol).filter(KnownSymbols.Entry::isModulus).isPresent())
            .toList();
    return new TheoryConstants(
        symbols, Map.copyOf(ranges), expandIn, chosen(keys, "moduli", byName).orElse(moduli));
  }

  private static List<Symbol> symbols(Node list) {
    List<Symbol> symbols = new ArrayList<>();
    for (Node item : list.isMap() ? List.of(list) : list.list()) {
      for (Node node : item.isMap() ? item.entries() : List.of(item)) {
        Symbol symbol = node.locate(() -> symbol(node, item.isMap(), symbols.size()));
        if (symbols.stream().anyMatch(other -> other.label().equals(symbol.label()))) {
          throw node.fault("the symbol " + symbol + " is repeated; keep one");
        }
        symbols.add(symbol);
        if (symbols.size() > MOST_SYMBOLS) {
          throw node.fault(
              "this is past the limit of %d symbols; merge some, as EI for E1*I1 + E2*I2"
                  .formatted(MOST_SYMBOLS));
        }
      }
    }
    symbols.remove(Symbol.N);
    if (!symbols.contains(Symbol.L)) {
      symbols.add(Symbol.L);
    }
    return List.copyOf(symbols);
  }

  private static Symbol symbol(Node node, boolean keyed, int place) {
    String name = freeName(keyed ? node.key() : node.text());
    Optional<Symbol> fixed =
        Stream.of(Symbol.L, Symbol.N).filter(symbol -> symbol.label().equals(name)).findAny();
    Optional<Symbol> known = fixed.or(() -> KnownSymbols.named(name));
    if (!keyed || node.isBlank()) {
      return known.orElseThrow(
          () ->
              new InputException(
                  "%s is new, so it needs a dimension; write {%s: force/length^2}, or use one of %s"
                      .formatted(name, name, String.join(", ", KnownSymbols.names()))));
    }
    Dimension dimension = Dimension.parse(node.text());
    if (known.isPresent() && known.get().dimension().equals(dimension)) {
      return known.get();
    } else if (fixed.isPresent()) {
      throw new InputException(name + " is always the member's length or axial force; rename it");
    }
    return new Symbol(name, dimension, Symbol.FIRST_NEW_RANK + place, null);
  }

  /** A name for a symbol, a field or an abbreviation. */
  static String freeName(String typed) {
    String name = EnergyText.name(typed);
    if (RESERVED.contains(name) || name.contains("'")) {
      throw new InputException(Node.quote(name) + " already has a meaning; choose another name");
    }
    return name;
  }

  private static Optional<List<Symbol>> chosen(Fields keys, String key, Map<String, Symbol> from) {
    return keys.optional(key)
        .map(node -> node.isScalar() && !node.isBlank() ? List.of(node) : node.list())
        .map(items -> items.stream().map(i -> declared(i, i.text(), from)).distinct().toList());
  }

  private static Symbol declared(Node node, String typed, Map<String, Symbol> symbols) {
    Symbol symbol = symbols.get(node.locate(() -> EnergyText.name(typed)));
    if (symbol == null) {
      throw node.fault(
          Node.quote(typed) + " cannot stand here; " + Spelling.remedy(typed, symbols.keySet()));
    }
    return symbol;
  }

  private static Interval usualRange(Symbol symbol) {
    boolean positive = symbol.equals(Symbol.L) || KnownSymbols.of(symbol).isPresent();
    return positive ? Interval.POSITIVE : Interval.REAL;
  }

  /** The values that a symbol takes in a claim. */
  public Interval range(Symbol symbol) {
    return ranges.getOrDefault(symbol, usualRange(symbol));
  }

  /** Refuses a value that describes no member. The ends of a file's own range are allowed. */
  public void check(Symbol symbol, BigFraction value) {
    boolean mayVanish =
        expandIn.contains(symbol)
            || KnownSymbols.of(symbol).filter(KnownSymbols.Entry::mayVanish).isPresent();
    String stated = symbol + " = " + Numbers.text(value);
    if (usualRange(symbol).isPositive() && value.getNumerator().signum() < (mayVanish ? 0 : 1)) {
      throw new InputException(stated + " describes no member; use a positive value");
    }
    Interval range = range(symbol);
    boolean start = expandIn.contains(symbol) && value.equals(BigFraction.ZERO);
    if (!start
        && !range.contains(value)
        && !value.equals(range.low())
        && !value.equals(range.high())) {
      throw new InputException(stated + " is outside the theory's range; use a value in " + range);
    }
  }
}
