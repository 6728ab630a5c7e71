/** The search for the smallest edit that makes a refuted formula true. */
@NullMarked
package org.dynstiff.audit.repair;

import org.jspecify.annotations.NullMarked;
