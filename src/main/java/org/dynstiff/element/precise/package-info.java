/** The dynamic stiffness to any number of digits, by Taylor steps on the governing system. */
@NullMarked
package org.dynstiff.element.precise;

import org.jspecify.annotations.NullMarked;
