/**
 * The public entry point: derive, evaluate, audit and analyse. Every value is immutable and every
 * method may be called from any thread. Bad input throws IllegalArgumentException, with the place,
 * the cause and the remedy. The other packages are internal, and may change.
 */
@NullMarked
package org.dynstiff.api;

import org.jspecify.annotations.NullMarked;
