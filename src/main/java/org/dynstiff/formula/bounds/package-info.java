/** Bounds on a formula over a whole interval, so that nothing between two samples is missed. */
@NullMarked
package org.dynstiff.formula.bounds;

import org.jspecify.annotations.NullMarked;
