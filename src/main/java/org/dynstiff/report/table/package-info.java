/** Quantities tabulated over ranges, correct to every digit shown. */
@NullMarked
package org.dynstiff.report.table;

import org.jspecify.annotations.NullMarked;
