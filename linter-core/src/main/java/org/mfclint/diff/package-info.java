/** What changed between two cards, in terms of rights, keys, values and data. */
@NullMarked
package org.mfclint.diff;

import org.jspecify.annotations.NullMarked;
