/** Pages of prose, formulas and tables, as Markdown, LaTeX or HTML. */
@NullMarked
package org.dynstiff.report.page;

import org.jspecify.annotations.NullMarked;
