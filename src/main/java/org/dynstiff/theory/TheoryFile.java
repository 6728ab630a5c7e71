package org.dynstiff.theory;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.Document;
import org.dynstiff.input.Faults;
import org.dynstiff.input.Fields;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;

/** Reads a theory from YAML or JSON, checks it, and derives its governing system. */
public final class TheoryFile {
  public static final List<String> KEYS =
      List.of(
          "$schema",
          "format",
          "name",
          "title",
          "source",
          "symbols",
          "range",
          "fields",
          "let",
          "strain",
          "kinetic",
          "expandIn",
          "local",
          "moduli",
          "rotary",
          "ratios",
          "state");

  /** Abbreviations that use each other can otherwise double a formula again and again. */
  private static final int LARGEST_FORMULA = 20_000;

  /** A longer file is some result, and parsing it to find that out would be slow. */
  private static final int LARGEST_FILE = 100_000;

  /** A name goes into file names and generated code. */
  private static final Pattern NAME = Pattern.compile("\\p{L}[\\p{L}\\d_. -]{0,59}");

  private final Fields keys;
  private final TheoryConstants constants;
  private final List<FieldDerivative> fields = new ArrayList<>();
  private final Map<String, Symbol> names = new HashMap<>();
  private final Map<String, Expr> abbreviations = new HashMap<>();
  private final EnergyExpander expander;

  private TheoryFile(Node root) {
    keys = root.fields(KEYS);
    keys.checkFormat();
    constants = TheoryConstants.read(keys);
    Stream.concat(constants.symbols().stream(), Stream.of(Symbol.N, Symbol.X))
        .forEach(symbol -> names.put(symbol.label(), symbol));
    readFields(keys.required("fields"));
    for (Node node : entries("let")) {
      abbreviations.put(newName(node), formula(node));
    }
    List<Symbol> exposed = new ArrayList<>(constants.expandIn());
    exposed.addAll(constants.moduli());
    exposed.add(Symbol.N);
    expander = new EnergyExpander(names, exposed);
  }

  public static Theory read(Path file) {
    String stem = String.valueOf(file.getFileName()).replaceFirst("\\.[^.]*$", "");
    return of(Document.read(file), NAME.matcher(stem).matches() ? stem : "theory");
  }

  /** Whether a file exists and is meant as a theory, sound or not. */
  public static boolean holdsTheory(Path file) {
    if (!Files.isRegularFile(file) || file.toFile().length() > LARGEST_FILE) {
      return false;
    }
    try {
      Fields keys = Document.read(file).fields(KEYS);
      return keys.has("strain") && keys.has("kinetic");
    } catch (InputException somethingElse) {
      return false;
    }
  }

  /** Parses text that messages will call {@code name}, as they will a theory without its own. */
  public static Theory parse(String text, String name) {
    return of(Document.parse(text, name), name);
  }

  static Theory of(Node root, String defaultName) {
    return new TheoryFile(root).theory(defaultName, false);
  }

  private List<Node> entries(String key) {
    return keys.optional(key).map(Node::entries).orElse(List.of());
  }

  private String newName(Node node) {
    String name = node.locate(() -> TheoryConstants.freeName(node.key()));
    if (names.containsKey(name) || abbreviations.containsKey(name)) {
      throw node.fault("the name " + name + " is taken; choose another");
    }
    return name;
  }

  private void readFields(Node map) {
    if (map.entries().isEmpty() || map.entries().size() > Energy.MOST_FIELDS) {
      throw map.fault(
          "there are %d fields; give from 1 to the limit of %d, as in {v: length, phi: 1}"
              .formatted(map.entries().size(), Energy.MOST_FIELDS));
    }
    for (Node node : map.entries()) {
      FieldDerivative field =
          new FieldDerivative(newName(node), node.locate(() -> Dimension.parse(node.text())), 0);
      fields.add(field);
      for (int order = 0; order <= Energy.HIGHEST_DERIVATIVE; order++) {
        names.put(field.ofOrder(order).label(), field.ofOrder(order).symbol());
      }
    }
  }

  private Expr formula(Node node) {
    Expr formula =
        Trees.substitute(node.locate(() -> EnergyText.parse(node.text())), abbreviations);
    if (Trees.size(formula) > LARGEST_FORMULA) {
      throw node.fault(
          "written out, this is past the limit of %d parts; shorten it".formatted(LARGEST_FORMULA));
    }
    return formula;
  }

  private Theory theory(String defaultName, boolean withoutRotary) {
    Faults faults = new Faults();
    Optional<Coefficient> strain = faults.read(() -> energy(keys.required("strain"), false));
    Optional<Coefficient> kinetic = faults.read(() -> energy(keys.required("kinetic"), true));
    faults.throwIfAny();
    Coefficient moving = kinetic.orElseThrow();
    Expr written = formula(keys.required("kinetic"));
    if (withoutRotary) {
      moving = moving.minus(energy(keys.required("rotary"), true));
      written = Exprs.minus(written, formula(keys.required("rotary")));
    }
    Coefficient total = strain.orElseThrow().plus(moving);
    Node place = keys.required("strain");
    Energy energy = place.locate(() -> Energy.of(fields, total));

    checkExpandIn(energy);
    Coefficient perRate = Coefficient.of(Monomial.ONE.over(Symbol.S, Symbol.S));
    Damping damping =
        new Damping(
            constants.moduli(), energy.at(0, 0).only(term -> term.holds(Symbol.S)).times(perRate));
    Theory theory =
        new Theory(
            new Theory.Heading(
                keys.optional("name").map(TheoryFile::name).orElse(defaultName),
                keys.optional("title").map(Node::text).orElse(""),
                keys.optional("source").map(Node::text).orElse("")),
            constants,
            new Theory.Energies(formula(place), written, energy, withoutRotary),
            damping,
            place.locate(
                () ->
                    GoverningSystem.of(energy, damping, constants.expandIn(), expander::dimension)),
            new Theory.Naming(
                state(energy.freedoms()),
                keys.optional("local")
                    .map(n -> LocalFreedom.read(n, energy.freedoms()))
                    .orElse(List.of()),
                entries("ratios").stream().map(this::ratio).toList()),
            keys.has("rotary") && !withoutRotary ? theory(defaultName, true) : null);
    checkStiffness(theory, place);
    return theory;
  }

  private Coefficient energy(Node node, boolean kinetic) {
    return node.locate(() -> expander.energy(formula(node), kinetic));
  }

  /** A slip of sign in the main stiffness would give negative matrices and no modes. */
  private void checkStiffness(Theory theory, Node place) {
    Energy energy = theory.energy();
    for (int field = 0; field < fields.size(); field++) {
      List<Coefficient.Term> terms =
          energy.rigidity(field, field).only(term -> !term.holds(Symbol.S)).terms();
      boolean potential = fields.size() > 1 && theory.mayBePotential(field);
      if (!potential && !terms.isEmpty() && terms.stream().allMatch(this::isNegative)) {
        throw place.fault(
            "the stiffness against %s is negative; mend its sign"
                .formatted(energy.highest().get(field).label()));
      }
    }
  }

  private boolean isNegative(Coefficient.Term term) {
    return term.number().getNumerator().signum() < 0
        && term.monomial().powers().keySet().stream()
            .allMatch(symbol -> constants.range(symbol).isPositive());
  }

  private void checkExpandIn(Energy energy) {
    for (Symbol symbol : constants.expandIn()) {
      if (!energy.holds(symbol)) {
        throw keys.required("expandIn").fault("no energy holds " + symbol + "; remove it here");
      }
    }
  }

  private static String name(Node node) {
    if (!NAME.matcher(node.text()).matches()) {
      throw node.fault(
          Node.quote(node.text())
              + " cannot be a name; use up to 60 letters, digits and hyphens, as in my-beam");
    }
    return node.text();
  }

  private List<String> state(List<FieldDerivative> freedoms) {
    List<String> state = new ArrayList<>();
    Optional<Node> given = keys.optional("state");
    if (given.isEmpty()) {
      freedoms.forEach(freedom -> state.add(freedom.label()));
      freedoms.forEach(freedom -> state.add("p" + (state.size() - freedoms.size() + 1)));
      return state;
    }
    given.get().list().forEach(item -> state.add(item.locate(() -> EnergyText.name(item.text()))));
    if (state.size() != 2 * freedoms.size() || Set.copyOf(state).size() != state.size()) {
      throw given
          .get()
          .fault(
              "state needs %d different names; list the freedoms of an end and then their forces"
                  .formatted(2 * freedoms.size()));
    }
    return state;
  }

  private Theory.Ratio ratio(Node node) {
    Expr formula = formula(node);
    return node.locate(() -> expander.expand(formula))
        .single()
        .filter(term -> constants.symbols().containsAll(term.monomial().powers().keySet()))
        .filter(term -> !term.monomial().equals(Monomial.ONE))
        .filter(term -> expander.dimension(formula).equals(Dimension.NONE))
        .map(term -> new Theory.Ratio(newName(node), term.number(), term.monomial()))
        .orElseThrow(
            () ->
                node.fault(
                    "a ratio must be a pure number; write a product of powers of the symbols, as in"
                        + " I/(A*L^2)"));
  }
}
