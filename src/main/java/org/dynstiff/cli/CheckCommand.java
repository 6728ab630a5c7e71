package org.dynstiff.cli;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.Callable;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.dynstiff.audit.Auditor;
import org.dynstiff.audit.Finding;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.Claim;
import org.dynstiff.audit.claim.ClaimContext;
import org.dynstiff.audit.claim.ClaimStatement;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.audit.claim.StatementBuilder;
import org.dynstiff.audit.claim.TypedText;
import org.dynstiff.audit.judge.ClaimDomain;
import org.dynstiff.audit.judge.SystemValues;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.report.audit.AuditReport;
import org.dynstiff.report.audit.TextReport;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "check",
    description = "Audits one formula, or a matrix of numbers, without a claims file.",
    footer = {"%nExample:", "  dynstiff check bar --m 1 'K[1,1]' 'E*A*r/(L*log(1+r))'"})
final class CheckCommand implements Callable<Integer> {
  @Mixin private ElementOptions element;
  @Mixin private ProgramOptions program;

  @Parameters(
      index = "1",
      paramLabel = "QUANTITY",
      description = "Such as K[1,1], M, S[2,1] or radius.")
  private String quantity;

  @Parameters(
      index = "2",
      arity = "0..1",
      paramLabel = "PRINTED",
      description = "A plain formula, LaTeX, pasted code, or the name of a .csv file of numbers.")
  private @Nullable String printed;

  @Option(names = "--latex", description = "Read the formula as LaTeX even if it has no backslash.")
  private boolean latex;

  @Option(
      names = "--csv",
      paramLabel = "FILE",
      description = "A matrix of numbers, in place of PRINTED.")
  private @Nullable Path csv;

  @Option(
      names = "--let",
      paramLabel = "NAME=FORMULA",
      description = "An abbreviation. May be repeated.")
  private List<String> abbreviations = new ArrayList<>();

  @Option(names = "--factor", paramLabel = "FORMULA", description = "Multiplies what is printed.")
  private @Nullable String factor;

  @Option(
      names = "--series",
      paramLabel = "NAME=POWER",
      description = "Compare the coefficients up to a power, as in omega=4.")
  private @Nullable String series;

  @Option(
      names = "--tolerance",
      paramLabel = "RELATIVE",
      description = "Default: a printed number is judged to its last digit.")
  private @Nullable String tolerance;

  @Mixin private CodeOptions code;

  @Option(names = "--strict", description = "Code that holds only under a guess is undecided.")
  private boolean strict;

  @Mixin private TimeLimitOption timeLimit;
  @Mixin private Output output;

  @Override
  public Integer call() {
    String format = output.format(AuditReport.FORMATS.toArray(String[]::new));
    Auditor auditor = timeLimit.auditor(strict);
    Claim claim = new Claim("check", "", "", false, statement());
    new ClaimDomain(claim.statement(), new SystemValues()).requireMember();
    Finding finding = auditor.audit(claim);
    SourceAudit audit =
        new SourceAudit(
            new ClaimsSource("command line", "", List.of(claim), List.of()), List.of(finding));
    output.write(
        format.equals("text")
            ? TextReport.of(finding)
            : AuditReport.of(List.of(audit), format, true));
    return finding.isAsExpected() ? Main.DONE : Main.NOT_MET;
  }

  /** Whether a word was read as a part of the claim. */
  boolean judges(String word) {
    return word.equals(printed)
        || word.equals(factor)
        || (word.equals(quantity) && (printed != null || csv != null || code.namesFile()));
  }

  private ClaimContext context() {
    ClaimContext context = ClaimContext.EMPTY.withElement(program.element(element));
    for (String definition : abbreviations) {
      // The name may be a condition, such as n==1.
      String[] sides = definition.split("=(?=[^=]*$)", 2);
      if (sides.length < 2) {
        throw new InputException(
            "--let " + Node.quote(definition) + " defines nothing; write it as l=log(1+r)");
      }
      context = context.withAbbreviation(sides[0].strip(), TypedText.of(sides[1]));
    }
    for (Map.Entry<String, String> value : element.typedValues().entrySet()) {
      context = context.withValue(value.getKey(), TypedText.of(value.getValue()));
    }
    return context;
  }

  private ClaimStatement statement() {
    CommandWords.refuseIfOption(quantity, "check");
    if (printed != null) {
      CommandWords.refuseIfOption(printed, "check");
    }
    StatementBuilder builder = new StatementBuilder(context(), TypedText.of(quantity));
    if (series != null) {
      Matcher parts = Pattern.compile("(.+)=\\s*(\\d{1,6})\\s*").matcher(series);
      if (!parts.matches()) {
        throw new InputException(
            "--series " + Node.quote(series) + " names no power; write it as omega=4");
      }
      builder.series(TypedText.of(parts.group(1).strip()), Integer.parseInt(parts.group(2)));
    }
    Optional.ofNullable(tolerance).map(TypedText::of).ifPresent(builder::tolerance);
    Optional.ofNullable(factor).map(TypedText::of).ifPresent(builder::factor);
    if (code.namesFile() && printed == null && csv == null) {
      return builder.code(code.file(output), TypedText.of("")).build();
    }
    if (printed == null && csv != null && !code.isGiven()) {
      return numbers(builder, csv);
    }
    if (printed == null || csv != null || code.namesFile()) {
      throw new InputException(
          "check needs one thing to compare; give a formula after the quantity, or --csv FILE, or --code FILE");
    }
    if (printed.matches("(?i)[^*?<>|\\x00]+\\.csv")) {
      return numbers(builder, Path.of(printed));
    }
    List<List<TypedText>> formula = List.of(List.of(TypedText.of(printed)));
    boolean looksLikeLatex = Pattern.compile("\\\\[A-Za-z]|\\$").matcher(printed).find();
    if (code.isGiven() || (!latex && !looksLikeLatex && CodeOptions.looksLikeCode(printed))) {
      return builder.code(code.pasted(printed), TypedText.of("")).build();
    }
    return (latex || looksLikeLatex ? builder.latex(formula) : builder.printed(formula)).build();
  }

  private ClaimStatement numbers(StatementBuilder builder, Path file) {
    if (latex) {
      throw new InputException("--latex is for a formula, not a file of numbers; leave it out");
    }
    output.protect(file);
    return builder.csv(file).build();
  }
}
