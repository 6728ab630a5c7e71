/** Transient response: load transforms, and Durbin's inversion with its error estimate. */
@NullMarked
package org.dynstiff.analysis.laplace;

import org.jspecify.annotations.NullMarked;
