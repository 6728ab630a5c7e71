package org.dynstiff.report.audit;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import org.dynstiff.audit.Auditor;
import org.dynstiff.audit.Erratum;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Commentary;
import org.dynstiff.audit.impact.ErrorCurve;
import org.dynstiff.audit.impact.Impact;
import org.dynstiff.formula.Formulas;
import org.dynstiff.report.plot.Axis;
import org.dynstiff.report.plot.Chart;
import org.dynstiff.report.plot.Curve;
import org.dynstiff.report.plot.Figure;
import org.dynstiff.theory.Symbol;

/** What every report opens with: the findings, the gravest first. */
public record RankedSummary(List<Erratum> errata, boolean namesSources) {
  /** More curves than this could not be told apart. */
  private static final int MOST_PLOTTED = 5;

  /** Each try judges a claim again, so only the head of the list is tried. */
  private static final int MOST_TRIED = 12;

  public static RankedSummary of(List<SourceAudit> audits) {
    return new RankedSummary(Erratum.ranked(audits), audits.size() > 1);
  }

  /** Such as "9 refuted claims make 4 findings: 3 in results, and 1 probably the scan's." */
  public String count() {
    int claims = errata.stream().mapToInt(erratum -> erratum.findings().size()).sum();
    List<String> kinds = new ArrayList<>();
    for (Commentary.Standing standing : Commentary.Standing.values()) {
      long count = errata.stream().filter(erratum -> erratum.standing() == standing).count();
      if (count > 0) {
        kinds.add(
            count
                + " "
                + switch (standing) {
                  case RESULT -> "in results";
                  case STEP -> "that the results do not inherit";
                  case SCAN -> "probably the scan's";
                });
      }
    }
    boolean marked = errata.stream().anyMatch(e -> e.standing() != Commentary.Standing.RESULT);
    return (claims == 1 ? "1 refuted claim makes " : claims + " refuted claims make ")
        + (errata.size() == 1 ? "1 finding" : errata.size() + " findings")
        + (marked ? ": " + listed(kinds) : "")
        + ".";
  }

  private static String listed(List<String> items) {
    int last = items.size() - 1;
    return last == 0
        ? items.get(0)
        : String.join(", ", items.subList(0, last)) + " and " + items.get(last);
  }

  /** Such as "equations 27 and A3", after the source if there are several. */
  public String place(Erratum erratum) {
    return (namesSources ? erratum.source().name() + ", " : "") + equations(erratum);
  }

  /** The source's own labels, or the id where the claims have none. */
  public static String equations(Erratum erratum) {
    List<String> labels =
        erratum.findings().stream()
            .map(finding -> finding.claim().equation())
            .filter(label -> !label.isEmpty())
            .distinct()
            .toList();
    List<String> numbers =
        labels.stream().filter(label -> !Wording.label(label).equals(label)).toList();
    List<String> parts = new ArrayList<>(numbers);
    if (!parts.isEmpty()) {
      parts.set(0, (numbers.size() == 1 ? "equation " : "equations ") + parts.get(0));
    }
    labels.stream().filter(label -> !numbers.contains(label)).forEach(parts::add);
    return parts.isEmpty() ? erratum.id() : listed(parts);
  }

  /** Empty for a fault in a result. */
  public static String mark(Commentary.Standing standing) {
    return switch (standing) {
      case RESULT -> "";
      case STEP -> "the results do not inherit it";
      case SCAN -> "probably the scan's";
    };
  }

  /** The size, and the mark if there is one. */
  public static String weight(Erratum erratum) {
    String mark = mark(erratum.standing());
    return FaultSize.of(erratum) + (mark.isEmpty() ? "" : "; " + mark);
  }

  /** The file's words, or else the diagnosis of the gravest claim. */
  public static String words(Erratum erratum) {
    return erratum.summary().isEmpty() ? diagnosis(erratum.gravest()) : erratum.summary();
  }

  /** Where nothing was recognised, the counterexample says more than the verdict's reason. */
  static String diagnosis(Finding refuted) {
    return refuted.diagnosis().sentences().isEmpty() && !refuted.diagnosis().faults().isEmpty()
        ? Wording.counterexample(
            refuted.claim(), refuted.diagnosis().faults().get(0).counterexample())
        : refuted.explanation();
  }

  /** The errors of the gravest findings that vary with the taper or the frequency, if any do. */
  public Optional<Figure> figure() {
    Auditor auditor = new Auditor();
    Map<ErrorCurve.Sweep, List<Curve>> curves = new EnumMap<>(ErrorCurve.Sweep.class);
    Set<String> tapers = new TreeSet<>();
    int plotted = 0;
    for (int i = 0; i < Math.min(MOST_TRIED, errata.size()) && plotted < MOST_PLOTTED; i++) {
      Finding gravest = errata.get(i).gravest();
      Impact impact = gravest.impact();
      Optional<ErrorCurve> found =
          impact == null || impact.dependsOnUnits()
              ? Optional.empty()
              : auditor.curve(gravest.claim());
      if (found.isPresent()) {
        String label =
            gravest.claim().equation().isEmpty()
                ? gravest.claim().id()
                : Wording.label(gravest.claim().equation());
        curves
            .computeIfAbsent(found.get().sweep(), sweep -> new ArrayList<>())
            .add(line("finding " + (i + 1) + ": " + Wording.cut(label, 24), found.get()));
        tapers.add(Formulas.plain(SourceNotation.spelled(gravest.claim(), Symbol.R.written())));
        plotted++;
      }
    }
    List<Chart> charts = new ArrayList<>();
    curves.forEach(
        (sweep, lines) ->
            charts.add(
                Chart.of(
                    "The gravest findings, by "
                        + (sweep == ErrorCurve.Sweep.TAPER ? "taper" : "frequency"),
                    Axis.linear(
                        sweep == ErrorCurve.Sweep.TAPER
                            ? "taper ratio " + String.join(" or ", tapers)
                            : "frequency over the lowest one of the clamped member"),
                    Axis.log("error, in % of the right value"),
                    lines)));
    return charts.isEmpty() ? Optional.empty() : Optional.of(new Figure("", charts, 1));
  }

  private static Curve line(String label, ErrorCurve curve) {
    return Curve.line(
        label,
        curve.samples().stream().mapToDouble(ErrorCurve.Sample::at).toArray(),
        curve.samples().stream().mapToDouble(sample -> 100 * sample.error()).toArray());
  }
}
