/** The entry point for programs that use mfclint as a library. */
@NullMarked
package org.mfclint;

import org.jspecify.annotations.NullMarked;
