/** A model as a sparse system of exact members: numbering, assembly and solution at one s. */
@NullMarked
package org.dynstiff.analysis.frame;

import org.jspecify.annotations.NullMarked;
