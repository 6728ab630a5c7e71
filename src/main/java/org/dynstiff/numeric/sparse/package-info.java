/** Sparse symmetric systems, real or complex, definite or not. */
@NullMarked
package org.dynstiff.numeric.sparse;

import org.jspecify.annotations.NullMarked;
