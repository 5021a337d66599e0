/** What the holder of a key can reach through any sequence of commands that the card permits. */
@NullMarked
package org.mfclint.search;

import org.jspecify.annotations.NullMarked;
