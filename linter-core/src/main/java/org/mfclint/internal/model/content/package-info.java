/** What a card's bytes mean: identity, values, the directory, NDEF, and where keys lie. */
@NullMarked
package org.mfclint.internal.model.content;

import org.jspecify.annotations.NullMarked;
