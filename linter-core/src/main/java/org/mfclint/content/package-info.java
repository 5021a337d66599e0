/** What a card's data means: its identity, values, application directory and NDEF message. */
@NullMarked
package org.mfclint.content;

import org.jspecify.annotations.NullMarked;
