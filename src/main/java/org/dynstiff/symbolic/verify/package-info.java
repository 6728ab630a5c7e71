/**
 * Witnesses for a derived series that share no formula with it: closed forms, energy integrals,
 * limits and numbers.
 */
@NullMarked
package org.dynstiff.symbolic.verify;

import org.jspecify.annotations.NullMarked;
