/** What the cards of one run have in common that they should not: keys and UIDs. */
@NullMarked
package org.mfclint.fleet;

import org.jspecify.annotations.NullMarked;
