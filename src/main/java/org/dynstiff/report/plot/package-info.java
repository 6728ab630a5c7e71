/**
 * Line charts and drawings, as SVG or PNG. The layout uses no font metrics, so an SVG is the same
 * on every machine.
 */
@NullMarked
package org.dynstiff.report.plot;

import org.jspecify.annotations.NullMarked;
