/** Turns a card into another format, and finds out what that would invent or lose. */
@NullMarked
package org.mfclint.convert;

import org.jspecify.annotations.NullMarked;
