/** The analyses of a model, and the checked matrix of one element. */
@NullMarked
package org.dynstiff.analysis;

import org.jspecify.annotations.NullMarked;
