/** Numerical tools that know nothing of structures. */
@NullMarked
package org.dynstiff.numeric;

import org.jspecify.annotations.NullMarked;
