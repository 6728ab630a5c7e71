/** What is wrong with a refuted claim, and where a true formula is unsafe in doubles. */
@NullMarked
package org.dynstiff.audit.diagnosis;

import org.jspecify.annotations.NullMarked;
