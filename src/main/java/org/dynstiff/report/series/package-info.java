/** Derived series, their checks and their convergence, as text, JSON, LaTeX and Markdown. */
@NullMarked
package org.dynstiff.report.series;

import org.jspecify.annotations.NullMarked;
