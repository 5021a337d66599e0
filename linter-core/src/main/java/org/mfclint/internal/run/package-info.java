/** Checks many files, which it reaches only through {@code Host}. */
@NullMarked
package org.mfclint.internal.run;

import org.jspecify.annotations.NullMarked;
