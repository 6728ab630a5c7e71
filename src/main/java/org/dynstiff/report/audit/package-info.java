/** Findings as text, JSON, CSV, LaTeX, JUnit XML and one HTML page. */
@NullMarked
package org.dynstiff.report.audit;

import org.jspecify.annotations.NullMarked;
