package org.dynstiff.api;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.dynstiff.audit.Auditor;
import org.dynstiff.audit.claim.BundledSources;
import org.dynstiff.audit.claim.ClaimsFile;
import org.dynstiff.audit.claim.ClaimsSource;
import org.dynstiff.element.layout.ElementChoices;
import org.dynstiff.model.file.ModelFile;
import org.dynstiff.theory.Theories;
import org.dynstiff.theory.TheoryFile;

/** Where a Java program starts. */
public final class Dynstiff {
  private Dynstiff() {}

  /** An untapered element of a bundled theory, such as "bar" or "winkler", or of a theory file. */
  public static ExactElement element(String type) {
    return new ExactElement(ElementChoices.of(Theories.named(type)).element(), Map.of());
  }

  /** An untapered element of the theory in a file. Its symbols have no values yet. */
  public static ExactElement element(Path theory) {
    return new ExactElement(ElementChoices.of(TheoryFile.read(theory)).element(), Map.of());
  }

  /** Reads a model file, in YAML or JSON. */
  public static Structure model(Path file) {
    return new Structure(ModelFile.read(file));
  }

  /**
   * Judges every claim of a claims file. One that cannot be read is undecided, unless none can be.
   */
  public static List<AuditedClaim> audit(Path file) {
    ClaimsSource source = ClaimsFile.readEach(file);
    return audit(source.unreadable().size() < source.claims().size() ? source : source.whole());
  }

  /** Judges every claim of a bundled source, such as "paz-chapter-18". */
  public static List<AuditedClaim> auditSource(String id) {
    return audit(BundledSources.source(id));
  }

  private static List<AuditedClaim> audit(ClaimsSource source) {
    return new Auditor()
        .audit(List.of(source)).get(0).findings().stream().map(AuditedClaim::of).toList();
  }
}
