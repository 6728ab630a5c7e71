/** Claims and their files: what a source prints, and what it should equal. */
@NullMarked
package org.dynstiff.audit.claim;

import org.jspecify.annotations.NullMarked;
