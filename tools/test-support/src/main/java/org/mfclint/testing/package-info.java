/** Made-up cards and a card simulator, written from the data sheet and not from mfclint's code. */
@NullMarked
package org.mfclint.testing;

import org.jspecify.annotations.NullMarked;
