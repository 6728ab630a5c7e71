/** Where the series converges: the nearest zero of B, the ratio test, and ranges of validity. */
@NullMarked
package org.dynstiff.convergence;

import org.jspecify.annotations.NullMarked;
