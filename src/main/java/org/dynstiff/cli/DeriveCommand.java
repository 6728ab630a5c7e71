package org.dynstiff.cli;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.function.Function;
import org.apache.commons.math3.fraction.BigFraction;
import org.dynstiff.element.Element;
import org.dynstiff.element.Point;
import org.dynstiff.element.layout.ChoicesCheck;
import org.dynstiff.element.layout.PartDefinition;
import org.dynstiff.element.layout.PlacedPart;
import org.dynstiff.element.layout.ProgramElement;
import org.dynstiff.element.layout.TaperOptions;
import org.dynstiff.input.ExactComplex;
import org.dynstiff.input.InputException;
import org.dynstiff.report.code.Language;
import org.dynstiff.report.page.LatexPage;
import org.dynstiff.report.page.Markdown;
import org.dynstiff.report.series.Derived;
import org.dynstiff.report.series.SeriesData;
import org.dynstiff.report.series.SeriesPage;
import org.dynstiff.report.series.SeriesText;
import org.dynstiff.symbolic.Derivation;
import org.dynstiff.symbolic.Engine;
import org.dynstiff.symbolic.OrderLimit;
import org.dynstiff.symbolic.SampleValues;
import org.dynstiff.symbolic.SeriesExpansion;
import org.dynstiff.symbolic.layout.ProgramRoutines;
import org.dynstiff.symbolic.layout.ProgramSeries;
import org.dynstiff.symbolic.stable.Routine;
import org.dynstiff.symbolic.verify.Check;
import org.dynstiff.symbolic.verify.CheckedTerms;
import org.dynstiff.symbolic.verify.Steps;
import org.dynstiff.symbolic.verify.Verification;
import org.dynstiff.theory.Symbol;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;

/** The derive command. */
@Command(
    name = "derive",
    description = {
      "Derives K, M, A1, A2 and the terms in N or other symbols as exact formulas.",
      "Formats: text, json, csv, latex, markdown, and the code of java, c, python, fortran."
    },
    footer = {"%nExample:", "  dynstiff derive bar --m 1 --order 3 --verify"})
final class DeriveCommand implements Callable<Integer> {
  @Mixin private ElementOptions options;
  @Mixin private ProgramOptions program;

  @Option(
      names = "--order",
      paramLabel = "N",
      description =
          "Give every term whose powers add up to N or less. Default: 3, or 2 for long formulas.")
  private @Nullable Integer order;

  @Option(
      names = "--engine",
      paramLabel = "ENGINE",
      description =
          "symja or polynomial. Default: symja for the papers' elements through order 3 and where only it can, else polynomial.")
  private @Nullable String engine;

  @Option(names = "--verify", description = "Check the terms against independent witnesses.")
  private boolean verify;

  @Option(names = "--steps", description = "Show the papers' route: solutions, B, 1/B, products.")
  private boolean steps;

  @Option(
      names = "--name",
      paramLabel = "NAME",
      description = "The class or module of generated code.")
  private @Nullable String name;

  @Option(
      names = "--test",
      description = "Write a test of the generated code in place of the code.")
  private boolean test;

  @Mixin private Output output;

  @Override
  public Integer call() {
    String format =
        output.format("text", "json", "csv", "latex", "markdown", "java", "c", "python", "fortran");
    ProgramElement family = ChoicesCheck.checked(program.element(options));
    Map<Symbol, BigFraction> values = values(family);
    BigFraction m = values.remove(Symbol.M);
    ProgramElement element =
        m == null
            ? family
            : family
                .choices()
                .withTaper(new TaperOptions(m, false, family.choices().taper().powers()))
                .element();
    Point at = new Point(values, ExactComplex.ZERO, BigFraction.ZERO, BigFraction.ZERO);
    List<Element> exact =
        element.parts().stream()
            .map(PlacedPart::definition)
            .filter(part -> part.shapes().isExact())
            .map(PartDefinition::exact)
            .distinct()
            .toList();
    int highest =
        order != null ? order : exact.stream().mapToInt(OrderLimit::usual).min().orElse(1);
    boolean code = Language.NAMES.contains(format);
    checkFormat(format, code, at);
    checkRoute(element, exact, highest);
    for (PlacedPart part : element.parts()) {
      if (part.definition().shapes().isExact()) {
        SampleValues.ofMember(part.definition().exact(), part.own(at));
      }
    }
    Function<Element, Derivation> derivations =
        part ->
            Derivation.of(
                part, engine == null ? Engine.usual(part, highest) : Engine.named(engine));
    Function<List<Check>, String> result;
    if (code) {
      String source = code(format, element, ProgramRoutines.of(element, highest, derivations));
      result = checks -> source;
    } else {
      SeriesExpansion expansion =
          element.isPlain()
              ? expand(derivations.apply(element.main()), highest, at)
              : ProgramSeries.of(element, highest, at, derivations);
      Optional<Steps> route =
          steps
              ? Optional.of(Steps.of(derivations.apply(element.main()), highest))
              : Optional.empty();
      result = checks -> formulas(format, new Derived(expansion, route, checks));
    }
    List<Check> checks = new ArrayList<>();
    for (Element part : verify ? exact : List.<Element>of()) {
      Verification.of(derivations.apply(part), highest)
          .forEach(
              check ->
                  checks.add(
                      element.isPlain()
                          ? check
                          : new Check(
                              part.theory() + ": " + check.witness(),
                              check.passed(),
                              check.detail())));
    }
    output.write(result.apply(checks));
    if (!verify) {
      exact.forEach(
          part -> CheckedTerms.objection(derivations.apply(part), highest).ifPresent(checks::add));
    }
    checks.stream()
        .filter(c -> !c.passed())
        .forEach(c -> output.warn(c.witness() + ": " + c.detail()));
    return checks.stream().allMatch(Check::passed) ? Main.DONE : Main.NOT_MET;
  }

  private void checkFormat(String format, boolean code, Point at) {
    if (code && !at.given().isEmpty()) {
      throw new InputException("generated code takes every symbol as an argument; leave out --at");
    } else if (!code && (test || name != null)) {
      throw new InputException(
          "--test and --name belong to generated code; add --format java, c, python or fortran");
    } else if (steps && (code || format.equals("csv"))) {
      throw new InputException(
          format + " has no place for --steps; use text, json, latex or markdown");
    }
  }

  private SeriesExpansion expand(Derivation derivation, int highest, Point at) {
    try (ProgressBar bar =
        new ProgressBar(output.errors(), ProgressBar.isOnTerminal(), System::nanoTime, "entries")) {
      return derivation.expand(highest, at, bar);
    }
  }

  private String formulas(String format, Derived derived) {
    return switch (format) {
      case "json" -> SeriesData.json(derived);
      case "csv" -> {
        Derived.exclusion(derived.expansion()).ifPresent(output::warn);
        yield SeriesData.csv(derived.expansion());
      }
      case "latex" -> LatexPage.of(SeriesPage.of(derived));
      case "markdown" -> Markdown.of(SeriesPage.of(derived));
      default -> SeriesText.of(derived);
    };
  }

  /** The steps and the witnesses are those of one exact theory. */
  private void checkRoute(ProgramElement element, List<Element> exact, int highest) {
    if (steps && !element.isPlain()) {
      throw new InputException(
          "--steps shows one theory alone; leave out --frame, --freedoms, --releases, --shapes and --vary");
    } else if (exact.isEmpty() && (verify || engine != null || highest < 0)) {
      throw new InputException(
          "on assumed shapes there is no engine or witness, and the order is 0 or 1; leave out the option");
    }
    exact.forEach(part -> OrderLimit.check(part, highest));
  }

  /** The values that the terms hold. */
  private Map<Symbol, BigFraction> values(ProgramElement element) {
    Map<String, ExactComplex> given = new LinkedHashMap<>(options.values());
    given.forEach(element::check);
    if (given.keySet().removeAll(List.of("s", "omega", "N", "kelvin", "viscous"))) {
      output.warn("the terms hold no s, N or damping, so those values are not used; see 'matrix'");
    }
    for (Symbol symbol : element.expandIn()) {
      if (given.remove(symbol.label()) != null) {
        output.warn("the series runs in " + symbol + ", so its value is not used; see 'matrix'");
      }
    }
    Map<Symbol, BigFraction> values = new HashMap<>();
    element
        .symbols()
        .forEach(
            symbol ->
                Optional.ofNullable(given.get(symbol.label()))
                    .ifPresent(value -> values.put(symbol, value.re())));
    return values;
  }

  private String code(String language, ProgramElement element, List<Routine> routines) {
    if (test) {
      return Language.test(language, element, routines, name);
    }
    // A public Java class must be named as its file is.
    Optional<String> file =
        output
            .file()
            .map(path -> String.valueOf(path.getFileName()))
            .filter(f -> f.matches("[A-Za-z]\\w*\\.java"));
    return Language.library(
        language,
        element,
        routines,
        name != null ? name : file.map(f -> f.replace(".java", "")).orElse(null));
  }
}
