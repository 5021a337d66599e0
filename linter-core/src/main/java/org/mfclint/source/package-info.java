/** Input files as bytes and text: limits, encodings, places in them, and why one is refused. */
@NullMarked
package org.mfclint.source;

import org.jspecify.annotations.NullMarked;
