package org.dynstiff.element.exact;

/** A distributed term of unit amplitude in the governing system: {@code y[row]' += shape(x)}. */
public record Forcing(int row, Profile shape) {}
