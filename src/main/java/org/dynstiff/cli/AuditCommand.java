package org.dynstiff.cli;

import java.nio.file.Files;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.concurrent.Callable;
import org.dynstiff.audit.Auditor;
import org.dynstiff.audit.SourceAudit;
import org.dynstiff.audit.claim.BundledSources;
import org.dynstiff.audit.claim.ClaimsFile;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.input.Faults;
import org.dynstiff.input.InputException;
import org.dynstiff.input.Node;
import org.dynstiff.input.Spelling;
import org.dynstiff.report.audit.AuditReport;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

@Command(
    name = "audit",
    description =
        "Compares printed formulas with derived ones, and says what each wrong one should be.",
    footer = {"%nExample:", "  dynstiff audit paz-chapter-18 --format html --out errata.html"})
final class AuditCommand implements Callable<Integer> {
  @Parameters(
      paramLabel = "FILE|SOURCE",
      description =
          "Claims files, or bundled sources: spyrakos-chen-1990, spyrakos-1987, al-gahtani-1996, paz-chapter-18. Default: all four.")
  private List<String> names = new ArrayList<>();

  @Option(names = "--all", description = "List every claim in full, and what is not checkable.")
  private boolean all;

  @Option(names = "--strict", description = "Code that holds only under a guess is undecided.")
  private boolean strict;

  @Mixin private TimeLimitOption timeLimit;
  @Mixin private Output output;

  @Override
  public Integer call() {
    String format = output.format(AuditReport.FORMATS.toArray(String[]::new));
    Auditor auditor = timeLimit.auditor(strict);

    Faults faults = new Faults();
    List<ClaimsSource> sources = new ArrayList<>();
    for (String name : names.isEmpty() ? BundledSources.IDS : names) {
      faults.attempt(() -> sources.add(source(name)));
    }
    faults.throwIfAny();
    List<SourceAudit> audits = auditor.audit(sources);
    List<InputException> unreadable =
        sources.stream().flatMap(source -> source.unreadable().values().stream()).toList();
    boolean judged =
        unreadable.size() < sources.stream().mapToInt(source -> source.claims().size()).sum();
    if (judged || !format.equals("text") || output.file().isPresent()) {
      output.write(AuditReport.of(audits, format, all));
    }
    unreadable.forEach(faults::add);
    faults.throwIfAny();
    return audits.stream().allMatch(SourceAudit::isAsExpected) ? Main.DONE : Main.NOT_MET;
  }

  private ClaimsSource source(String name) {
    String id = name.toLowerCase(Locale.ROOT);
    if (BundledSources.IDS.contains(id)) {
      return BundledSources.source(id);
    }
    Path file;
    try {
      file = Path.of(name);
    } catch (InvalidPathException e) {
      throw new InputException(Node.quote(name) + " is not the name of a file; correct it");
    }
    if (!Files.exists(file) && name.matches("[\\w-]*")) {
      throw new InputException(
          "there is no file or bundled source "
              + Node.quote(name)
              + "; "
              + Spelling.remedy(name, BundledSources.IDS));
    }
    output.protect(file);
    return ClaimsFile.readEach(file);
  }
}
