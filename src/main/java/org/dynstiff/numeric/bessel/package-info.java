/** Modified Bessel functions of real order and complex argument. */
@NullMarked
package org.dynstiff.numeric.bessel;

import org.jspecify.annotations.NullMarked;
