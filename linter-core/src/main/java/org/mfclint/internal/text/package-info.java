/** Words, numbers, hex and encodings. It knows nothing of cards. */
@NullMarked
package org.mfclint.internal.text;

import org.jspecify.annotations.NullMarked;
