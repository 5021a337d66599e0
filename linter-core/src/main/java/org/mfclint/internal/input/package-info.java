/** The limits of every input, and the refusal of one that cannot be read. */
@NullMarked
package org.mfclint.internal.input;

import org.jspecify.annotations.NullMarked;
