/** What regenerate writes: the coefficient tables, the errata and the notebooks. */
@NullMarked
package org.dynstiff.publish;

import org.jspecify.annotations.NullMarked;
