/** A structure with its loads and the results asked of it, as immutable values. */
@NullMarked
package org.dynstiff.model;

import org.jspecify.annotations.NullMarked;
