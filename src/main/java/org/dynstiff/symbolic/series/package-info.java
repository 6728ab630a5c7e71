/** The series of the dynamic stiffness, by repeated integration of the governing system. */
@NullMarked
package org.dynstiff.symbolic.series;

import org.jspecify.annotations.NullMarked;
