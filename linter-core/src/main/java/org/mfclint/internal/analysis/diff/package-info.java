/** Compares a card with another card, or with a design. */
@NullMarked
package org.mfclint.internal.analysis.diff;

import org.jspecify.annotations.NullMarked;
