package org.dynstiff.element;

/** The symbols in which elements are described. Section properties are values at end a. */
public enum Symbol {
  E("E", Kind.MODULUS, 1, -2, 0),
  G("G", Kind.MODULUS, 1, -2, 0),
  A("A", Kind.AREA, 0, 2, 0),
  AS("As", Kind.AREA, 0, 2, 0),
  I("I", Kind.SECOND_MOMENT, 0, 4, 0),
  J("J", Kind.SECOND_MOMENT, 0, 4, 0),
  IP("Ip", Kind.SECOND_MOMENT, 0, 4, 0),
  RHO("rho", Kind.OTHER, 1, -4, 2),
  L("L", Kind.OTHER, 0, 1, 0),
  R("r", Kind.OTHER, 0, 0, 0),
  N("N", Kind.OTHER, 1, 0, 0),
  S("s", Kind.OTHER, 0, 0, -1);

  /** How a symbol takes part in damping and taper. */
  public enum Kind {
    MODULUS,
    AREA,
    SECOND_MOMENT,
    OTHER
  }

  /** Powers of force, length and time. */
  public record Dimension(int force, int length, int time) {}

  private final String label;
  private final Kind kind;
  private final Dimension dimension;

  Symbol(String label, Kind kind, int force, int length, int time) {
    this.label = label;
    this.kind = kind;
    this.dimension = new Dimension(force, length, time);
  }

  /** The name in formulas and options. */
  public String label() {
    return label;
  }

  public Kind kind() {
    return kind;
  }

  public Dimension dimension() {
    return dimension;
  }

  /** Whether this is a property of the cross-section, which may vary along the member. */
  public boolean isSectionProperty() {
    return kind == Kind.AREA || kind == Kind.SECOND_MOMENT;
  }
}
