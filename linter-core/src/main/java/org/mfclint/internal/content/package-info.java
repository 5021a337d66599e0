/** What a card's bytes mean: identity, values, the directory, NDEF, and copies of keys. */
@NullMarked
package org.mfclint.internal.content;

import org.jspecify.annotations.NullMarked;
