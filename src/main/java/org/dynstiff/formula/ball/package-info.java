/** Arbitrary-precision numbers that carry a bound on their own error. */
@NullMarked
package org.dynstiff.formula.ball;

import org.jspecify.annotations.NullMarked;
