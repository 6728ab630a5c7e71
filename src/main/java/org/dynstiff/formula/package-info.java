/** The formula language: its tree, parsers, printers and evaluators. */
@NullMarked
package org.dynstiff.formula;

import org.jspecify.annotations.NullMarked;
