/** The immutable card: its memory, in which any byte can be unknown, its sectors and its keys. */
@NullMarked
package org.mfclint.card;

import org.jspecify.annotations.NullMarked;
