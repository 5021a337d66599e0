/** Hex, numbers and lists as people type and read them. Knows nothing of cards. */
@NullMarked
package org.mfclint.text;

import org.jspecify.annotations.NullMarked;
