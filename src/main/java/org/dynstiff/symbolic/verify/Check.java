package org.dynstiff.symbolic.verify;

/** One comparison of a derived series with a witness, and what came of it. */
public record Check(String witness, boolean passed, String detail) {}
