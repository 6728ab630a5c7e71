package org.dynstiff.audit.diagnosis;

import org.dynstiff.audit.judge.Counterexample;
import org.dynstiff.formula.Expr;
import org.jspecify.annotations.Nullable;

/**
 * A formula, entry or coefficient that fails.
 *
 * @param place such as [2,1] or omega^4; empty for a single formula
 * @param printed as written, or for a series the coefficient in plain symbols
 * @param right what should stand there: a single formula as repaired, or else as derived; null if
 *     it has no closed form
 */
public record Fault(
    String place, Expr printed, @Nullable Expr right, Counterexample counterexample) {}
