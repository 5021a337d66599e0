/** The host of the native build. */
@NullMarked
package org.mfclint.linux;

import org.jspecify.annotations.NullMarked;
