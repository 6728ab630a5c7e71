/**
 * Exact polynomials, fractions and power series. Symja's Series gives wrong answers without
 * warning, and its Expand is too slow for long series, so series arithmetic is done here on
 * integers.
 */
@NullMarked
package org.dynstiff.symbolic.algebra;

import org.jspecify.annotations.NullMarked;
