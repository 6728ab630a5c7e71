package org.dynstiff.symbolic.layout;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.dynstiff.algebra.Matrix;
import org.dynstiff.element.Element;
import org.dynstiff.element.layout.PartDefinition;
import org.dynstiff.element.layout.PlacedPart;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.formula.Expr;
import org.dynstiff.formula.Exprs;
import org.dynstiff.formula.Functions;
import org.dynstiff.formula.Rationals;
import org.dynstiff.formula.Trees;
import org.dynstiff.input.InputException;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.TermIndex;
import org.dynstiff.symbolic.stable.CodeStatement;
import org.dynstiff.symbolic.stable.Routine;
import org.dynstiff.symbolic.stable.Routines;
import org.dynstiff.symbolic.stable.SmallParameter;
import org.dynstiff.theory.Symbol;

/**
 * The routines of a program's element. An exact part brings its own safe statements, and releases
 * are condensed from their values, so the whole is as safe as its parts.
 */
public final class ProgramRoutines {
  private final ProgramElement element;
  private final List<List<Routine>> ofParts;
  private final List<CodeStatement> statements = new ArrayList<>();
  private final Set<String> taken = new HashSet<>();
  private Optional<SmallParameter> small = Optional.empty();

  /** Writes one routine, given those of each exact part. */
  private ProgramRoutines(ProgramElement element, List<List<Routine>> ofParts) {
    this.element = element;
    this.ofParts = ofParts;
  }

  /** One for each term, then Pu and Pc. On assumed shapes the terms end with the first order. */
  public static List<Routine> of(
      ProgramElement element, int order, Function<Element, Derivation> derivations) {
    if (element.isPlain()) {
      return Routines.of(derivations.apply(element.main()), order);
    }
    boolean exact = element.choices().shapes().isExact();
    Map<Element, List<Routine>> known = new HashMap<>();
    List<List<Routine>> ofParts =
        element.parts().stream()
            .filter(part -> exact)
            .map(
                part ->
                    known.computeIfAbsent(
                        part.definition().exact(),
                        own -> Routines.of(derivations.apply(own), order, loadedFreedoms(part))))
            .toList();
    List<Routine> routines = new ArrayList<>();
    for (TermIndex index : TermIndex.upTo(element.main(), exact ? order : Math.min(order, 1))) {
      routines.add(
          new ProgramRoutines(element, ofParts)
              .routine(
                  Routines.heading(index),
                  formulas ->
                      Matrix.symmetric(
                          element.size(),
                          (i, j) ->
                              Exprs.times(
                                  Exprs.num(index.isGeometric() ? -1 : 1),
                                  formulas.term(index, i, j)))));
    }
    for (NodalLoad.Kind load : NodalLoad.Kind.values()) {
      routines.add(
          new ProgramRoutines(element, ofParts)
              .routine(
                  heading(load),
                  formulas ->
                      Matrix.of(1, element.size(), (i, j) -> formulas.staticLoad(load, j))));
    }
    return routines;
  }

  private static List<Integer> loadedFreedoms(PlacedPart part) {
    return IntStream.concat(
            IntStream.of(0), IntStream.range(0, part.local().size()).map(part::loadedFreedom))
        .distinct()
        .boxed()
        .toList();
  }

  private static Routines.Heading heading(NodalLoad.Kind load) {
    return load == NodalLoad.Kind.UNIFORM ? Routines.UNIFORM_LOAD : Routines.POINT_LOAD;
  }

  private Routine routine(
      Routines.Heading heading, Function<ProgramFormulas, Matrix<Expr>> entries) {
    Matrix<Expr> exact = entries.apply(new ProgramFormulas(element));
    Matrix<Expr> computed =
        ofParts.isEmpty() ? exact.map(this::safe) : entries.apply(inStatements());
    // An entry that condensation cancels would otherwise be left with its rounding.
    Matrix<Expr> result =
        Matrix.of(
            exact.height(),
            exact.width(),
            (i, j) -> exact.get(i, j).equals(Exprs.ZERO) ? Exprs.ZERO : computed.get(i, j));
    List<String> parameters =
        Stream.concat(element.symbols().stream().map(Symbol::label), heading.parameters().stream())
            .toList();
    return new Routine(
            heading.name(), heading.purpose(), parameters, statements, result, exact, small)
        .pruned();
  }

  /** The integrals of a polynomial law have no 0/0. Those of other laws cancel as it flattens. */
  private Expr safe(Expr entry) {
    for (Expr node : Trees.nodes(ProgramSeries.closed(entry))) {
      boolean irrational =
          node instanceof Expr.Call
              || node instanceof Expr.Power power
                  && Rationals.value(power.exponent()).filter(Rationals::isWhole).isEmpty();
      if (node.equals(Functions.IMAGINARY_UNIT)
          || irrational && !Set.of(PartDefinition.XBAR).containsAll(Trees.symbols(node))) {
        throw new InputException(
            "code on assumed shapes would lose its digits where these integrals are 0/0; use polynomial shapes and laws, or the exact element");
      }
    }
    return entry instanceof Expr.Neg neg ? Exprs.neg(named("e", neg.operand())) : named("e", entry);
  }

  private Expr named(String stem, Expr value) {
    return Trees.children(value).isEmpty()
        ? value
        : statements.stream()
            .filter(
                statement ->
                    statement instanceof CodeStatement.Let let && let.value().equals(value))
            .findFirst()
            .map(statement -> Exprs.sym(statement.name()))
            .orElseGet(
                () -> CodeStatement.let(statements, unused(stem + (statements.size() + 1)), value));
  }

  private String unused(String wanted) {
    String name = wanted;
    for (int n = 2; !taken.add(name); n++) {
      name = wanted + "_" + n;
    }
    return name;
  }

  private ProgramFormulas inStatements() {
    List<PartFormulas> parts = new ArrayList<>();
    for (PlacedPart part : element.parts()) {
      List<Routine> own = ofParts.get(parts.size());
      Map<String, Matrix<Expr>> included = new HashMap<>();
      Function<Routines.Heading, Matrix<Expr>> values =
          heading ->
              included.computeIfAbsent(
                  heading.name(),
                  name ->
                      include(
                          part,
                          own.stream()
                              .filter(routine -> routine.name().equals(name))
                              .findAny()
                              .orElseThrow()));
      GivenTerms held =
          new GivenTerms(
              index ->
                  values
                      .apply(Routines.heading(index))
                      .map(entry -> index.isGeometric() ? Exprs.neg(entry) : entry),
              load ->
                  values.apply(Routines.along(heading(load.kind()), load.freedom())).rows().get(0));
      parts.add(
          ReleasedPart.of(
              held,
              part.definition(),
              () ->
                  new PartAlgebra(
                      part.definition(), formula -> named("c", part.renamed(formula)))));
    }
    return new ProgramFormulas(element, parts::get);
  }

  /** Copies a part's statements, with its first freedom after each name, and returns its result. */
  private Matrix<Expr> include(PlacedPart part, Routine routine) {
    String suffix = element.parts().size() > 1 ? "_" + part.local().get(0).name() : "";
    Map<String, String> names = new HashMap<>(part.names());
    routine
        .statements()
        .forEach(
            statement ->
                names.put(
                    statement.name(),
                    CodeStatement.local(
                        unused(statement.name().replace(CodeStatement.local(""), "") + suffix))));
    Routine renamed = routine.renamed(names);
    statements.addAll(renamed.statements());
    small = small.or(routine::small);
    return renamed.result();
  }
}
