/** Shows cards, trailers, plans and differences. */
@NullMarked
package org.mfclint.internal.render.card;

import org.jspecify.annotations.NullMarked;
