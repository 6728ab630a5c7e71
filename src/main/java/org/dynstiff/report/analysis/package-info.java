/** The results of the numeric commands as text, JSON, CSV and plots. */
@NullMarked
package org.dynstiff.report.analysis;

import org.jspecify.annotations.NullMarked;
