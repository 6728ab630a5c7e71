/** Reading model files. */
@NullMarked
package org.dynstiff.model.file;

import org.jspecify.annotations.NullMarked;
