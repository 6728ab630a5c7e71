/** Exact series and closed forms. The only package tree that imports Symja. */
@NullMarked
package org.dynstiff.symbolic;

import org.jspecify.annotations.NullMarked;
