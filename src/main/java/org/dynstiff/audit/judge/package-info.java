/** Verdicts: exact algebra for proofs, and certain digits for counterexamples. */
@NullMarked
package org.dynstiff.audit.judge;

import org.jspecify.annotations.NullMarked;
