/** The commands. They read options and write results, and hold no mathematics. */
@NullMarked
package org.dynstiff.cli;

import org.jspecify.annotations.NullMarked;
