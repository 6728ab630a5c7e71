/** The auditor: claims in, findings out. */
@NullMarked
package org.dynstiff.audit;

import org.jspecify.annotations.NullMarked;
