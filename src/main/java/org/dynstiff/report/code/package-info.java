/** Routines as Java, C, Python or Fortran. */
@NullMarked
package org.dynstiff.report.code;

import org.jspecify.annotations.NullMarked;
