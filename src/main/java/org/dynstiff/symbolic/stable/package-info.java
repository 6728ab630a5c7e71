/**
 * The series terms rearranged so that doubles keep their digits, as routines in no particular
 * language.
 */
@NullMarked
package org.dynstiff.symbolic.stable;

import org.jspecify.annotations.NullMarked;
