/** Places in an input, and why an input cannot be read. */
@NullMarked
package org.mfclint.source;

import org.jspecify.annotations.NullMarked;
