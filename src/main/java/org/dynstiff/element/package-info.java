/** Theories and tapers: the one description of an element that every route starts from. */
@NullMarked
package org.dynstiff.element;

import org.jspecify.annotations.NullMarked;
