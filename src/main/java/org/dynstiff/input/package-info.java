/** Reading what users type and save, and refusing it clearly. */
@NullMarked
package org.dynstiff.input;

import org.jspecify.annotations.NullMarked;
