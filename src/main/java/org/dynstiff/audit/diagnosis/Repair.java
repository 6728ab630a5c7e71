package org.dynstiff.audit.diagnosis;

import java.util.List;
import org.dynstiff.audit.repair.Edit;
import org.dynstiff.formula.Expr;

/**
 * Edits, in order, after which a printed formula was checked and found true.
 *
 * @param place the entry, the factor or a definition; empty for a single formula
 */
public record Repair(String place, List<Edit> edits) {
  public static final String FACTOR = "the factor";

  static final String DEFINITION = "the definition of ";

  public Repair {
    edits = List.copyOf(edits);
  }

  /** The repaired formula, with the source's own abbreviations. */
  public Expr formula() {
    return edits.get(edits.size() - 1).result();
  }

  public String description() {
    return (place.isEmpty() ? "" : "in " + place + ", ")
        + String.join(", and ", edits.stream().map(Edit::description).toList());
  }
}
