/** The languages that are read. Each has one file under resources/languages, with no defaults. */
@NullMarked
package org.dynstiff.program.language;

import org.jspecify.annotations.NullMarked;
