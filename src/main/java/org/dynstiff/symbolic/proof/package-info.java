/**
 * Exact algebra on formulas: a zero test that minds branch cuts, series, derivatives and integrals.
 */
@NullMarked
package org.dynstiff.symbolic.proof;

import org.jspecify.annotations.NullMarked;
