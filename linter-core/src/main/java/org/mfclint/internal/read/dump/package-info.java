/** Reads the dump formats. */
@NullMarked
package org.mfclint.internal.read.dump;

import org.jspecify.annotations.NullMarked;
