/** Values of S and of its loads, from one route and borne out by the other. */
@NullMarked
package org.dynstiff.element.checked;

import org.jspecify.annotations.NullMarked;
