/** Results as text, JSON, CSV, LaTeX, HTML, code and plots. */
@NullMarked
package org.dynstiff.report;

import org.jspecify.annotations.NullMarked;
